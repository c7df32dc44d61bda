//! The Fourier fit view.

use serde::Serialize;
use tsify::Tsify;

use crate::chart::{self, Figure};
use crate::message::Result;
use crate::verbs::fit::{Fit, FitOptions, fit};
use crate::verbs::source::Source;

/// A fit and its charts.
#[derive(Serialize, Tsify)]
pub struct FitView {
    pub fit: Fit,
    pub figures: Vec<Figure>,
}

impl FitView {
    pub fn new(source: &Source, options: &FitOptions) -> Result<Self> {
        let fit = source.run(fit, options)?;
        Ok(Self { figures: chart::fit::figures(&fit), fit })
    }
}
