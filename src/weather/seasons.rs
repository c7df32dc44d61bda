//! Ångström-Prescott's a and b through the year (Lan et al., Figs. 2 and 3).

use serde::Serialize;

use super::daily::Daily;
use super::{Fitted, Method, Trial};
use crate::data::calendar::{self, COMMON_YEAR};
use crate::sun::SolarDay;

/// The fewest days that a month's own line is fitted to.
const FEWEST_DAYS: usize = 15;

/// The coefficients of `H/H0 = a + b s` from January to December.
#[derive(Clone, Debug, Serialize, serde::Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Seasons {
    /// a and b fitted to each calendar month alone; `None` with under 15 days.
    pub monthly: Vec<Option<(f64, f64)>>,
    /// a and b in the middle of each month, each as `c0 + c1 sin δ`.
    pub smooth: Vec<(f64, f64)>,
}

impl Seasons {
    /// `None` without sunshine.
    pub(crate) fn new(trial: &Trial) -> Option<Self> {
        let [line, seasonal] = [Daily::AngstromPrescott, Daily::LinearDeclination]
            .map(|model| Method::Daily(model).plan(&trial.variables));
        let (line, c, months) = (line?, trial.fit(&seasonal?).coefficients(), trial.observations.months());
        let of_month = |month: usize| {
            let rows: Vec<usize> = trial.scored.iter().copied().filter(|row| months[*row] == month).collect();
            (rows.len() >= FEWEST_DAYS).then(|| {
                let c = Fitted::new(&line, trial.observations, trial.radiation, &rows).coefficients();
                (c[0], c[1])
            })
        };
        let smooth = calendar::months_of(jiff::civil::date(COMMON_YEAR, 1, 1)).map(|days| {
            let sine = SolarDay::new(0.0, (days.start + days.end + 1) as f64 / 2.0).declination.sin();
            (c[0] + c[1] * sine, c[2] + c[3] * sine)
        });
        Some(Self { monthly: (0..12).map(of_month).collect(), smooth: smooth.to_vec() })
    }
}
