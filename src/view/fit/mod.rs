//! The Fourier fit view.

mod comparison;
mod formula;

use serde::Serialize;
use tsify::Tsify;

pub use comparison::FitComparison;
use comparison::measured_dates;
use formula::Formulas;

use crate::chart::{self, Figure};
use crate::message::Result;
use crate::monthly::{FitMethod, HARMONICS};
use crate::verbs::fit::{Fit, FitOptions, fit};
use crate::verbs::source::Source;

/// A fit and its charts.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FitView {
    fit: Fit,
    /// The harmonic at which the series stops.
    harmonics: usize,
    most_harmonics: usize,
    global: Figure,
    /// The amplitude of each harmonic, and what the last one adds. Steps have neither.
    of_harmonics: Option<(Figure, Figure)>,
    /// Beam and diffuse, the daily coefficients and the noon irradiance.
    parts: Vec<Figure>,
    formulas: Formulas,
}

impl FitView {
    pub fn new(source: &Source, options: &FitOptions) -> Result<Self> {
        let fit_with = |harmonics: usize| {
            source.run(fit, &FitOptions { harmonics: Some(harmonics as u32), ..options.clone() })
        };
        let (shown, harmonics) = (source.run(fit, options)?, options.fitting()?.harmonics);
        let is_series = shown.method != FitMethod::Step;
        let is_stopped = is_series && harmonics < HARMONICS;
        let whole = is_stopped.then(|| fit_with(HARMONICS)).transpose()?;
        let before = (is_stopped && harmonics > 0).then(|| fit_with(harmonics - 1)).transpose()?;
        let of_harmonics = is_series.then(|| {
            let amplitudes = chart::harmonics::amplitudes(&shown, whole.as_ref());
            (amplitudes, chart::harmonics::added(&shown, whole.as_ref(), before.as_ref()))
        });
        Ok(Self {
            harmonics,
            most_harmonics: HARMONICS,
            global: chart::fit::global(&shown, before.as_ref(), measured_dates(source, &shown)),
            of_harmonics,
            parts: chart::fit::parts(&shown),
            formulas: Formulas::new(&shown),
            fit: shown,
        })
    }
}
