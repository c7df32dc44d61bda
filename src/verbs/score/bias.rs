//! How far another source's monthly means are from a station's.

use serde::Serialize;

use super::months::MonthlySeries;
use crate::data::aggregate::mean;
use crate::data::calendar::{self, COMMON_YEAR, month_index};
use crate::message::score::{BiasNote, ScoreError};
use crate::message::{Message, Result};
use crate::metrics::{Metrics, compare};

/// How much one year's total differs from the long-term mean, in percent. It is 5 to 7 at long stations.
const YEARLY_SPREAD: f64 = 6.0;

/// Another source against the measurements. Each list runs from January to December, in Wh/m²/day; NaN is a gap.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Bias {
    /// How far the source's total lies above the measured one, in percent.
    pub percent: f64,
    /// What the source must be multiplied by to match that total.
    pub factor: f64,
    /// The number of measured months behind it.
    pub months: usize,
    /// Whether only the months that both cover were compared. That is so whenever both have dates, and share a month.
    pub same_months: bool,
    /// The source's means, as compared.
    pub source: Vec<f64>,
    /// The measured means, as compared.
    pub measured: Vec<f64>,
    /// Of those means.
    pub metrics: Metrics,
    /// The source's means over all its years, times `factor`.
    pub corrected: Vec<f64>,
}

impl Bias {
    /// From the `compared` months of the source and of the measurements, and the source's means over `all_years`.
    ///
    /// # Errors
    ///
    /// If no sunlit month is in both.
    pub(super) fn new(
        compared: [&MonthlySeries; 2],
        same_months: bool,
        all_years: [f64; 12],
    ) -> Result<Self> {
        let [theirs, ours] = compared.map(MonthlySeries::climatology);

        let lengths = calendar::months_of(jiff::civil::date(COMMON_YEAR, 1, 1)).map(|days| days.len() as f64);
        let in_both = |month: &usize| !(theirs[*month] + ours[*month]).is_nan();
        let total =
            |means: &[f64; 12]| mean((0..12).filter(in_both).map(|month| means[month] * lengths[month]));
        let factor = total(&ours) / total(&theirs);
        if !factor.is_normal() {
            return Err(ScoreError::NoCommonMonth.into());
        }
        Ok(Self {
            percent: 100.0 * (1.0 / factor - 1.0),
            factor,
            months: compared[1].dates().filter(|first| in_both(&month_index(*first))).count(),
            same_months,
            source: theirs.to_vec(),
            measured: ours.to_vec(),
            metrics: compare(&theirs, &ours)?,
            corrected: all_years.map(|mean| mean * factor).to_vec(),
        })
    }

    /// What was found, how sure it is, and the corrected values.
    pub(super) fn notes(&self) -> Vec<Message> {
        let Self { percent, months, factor, .. } = *self;
        let chance = YEARLY_SPREAD / (months as f64 / 12.0).sqrt();
        let found = match self.same_months {
            true => BiasNote::SameMonths { percent, months },
            false => BiasNote::OtherYears { percent, months, chance },
        };
        let part_year =
            (self.metrics.count < 12).then_some(BiasNote::PartYear { months: self.metrics.count });
        let values: Vec<f64> = self.corrected.iter().map(|mean| mean / 1000.0).collect();
        let corrected =
            values.iter().all(|value| !value.is_nan()).then_some(BiasNote::Corrected { factor, values });
        [Some(found), part_year, corrected].into_iter().flatten().map(Message::from).collect()
    }
}
