//! How far another source's monthly means are from a station's.

use jiff::civil::Date;
use serde::Serialize;

use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{self, COMMON_YEAR, month_index};
use crate::data::{Record, Timeline, Variable};
use crate::message::score::{BiasNote, ScoreError};
use crate::message::{Message, Result};
use crate::metrics::{Metrics, compare};
use crate::monthly::whole_month_means;
use crate::sun::Sky;

/// A month of days counts if it has this many.
const FEWEST_DAYS: usize = 15;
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
    /// Whether only the months that both cover were compared. It takes a source with several dated years.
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

/// The mean of each month of a record that has enough days, by its first day.
pub struct MonthlySeries {
    months: Vec<(Date, f64)>,
    is_dated: bool,
}

impl MonthlySeries {
    pub fn new(sky: &Sky, record: &Record, variable: Variable) -> Self {
        let mut months: Vec<(Date, f64)> = match record.daily_totals(variable) {
            Some((start, totals)) => {
                let days: Vec<_> =
                    calendar::days_from(start).zip(totals).filter(|(_, total)| !total.is_nan()).collect();
                let whole = |days: &[(Date, f64)]| {
                    let first = days[0].0.first_of_month();
                    (
                        first,
                        whole_month_means(sky, first.first_of_year(), days.iter().copied())
                            [month_index(first)],
                    )
                };
                let by_month = days.chunk_by(|a, b| a.0.first_of_month() == b.0.first_of_month());
                by_month.filter(|days| days.len() >= FEWEST_DAYS).map(whole).collect()
            }
            None => record
                .monthly_means(variable)
                .into_iter()
                .flatten()
                .map(|(first, mean)| (first, mean.value()))
                .collect(),
        };
        months.retain(|(_, mean)| !mean.is_nan());
        Self { months, is_dated: record.timeline() != Timeline::Climatology }
    }

    /// January to December, each the mean of its years.
    pub fn climatology(&self) -> [f64; 12] {
        let mut means = [Mean::default(); 12];
        self.months.iter().for_each(|(first, value)| means[month_index(*first)].add(*value, 1.0));
        means.map(Mean::value)
    }

    /// Only the months that `other` has too.
    fn shared_with(&self, other: &Self) -> Self {
        let is_shared =
            |(first, _): &(Date, f64)| other.months.binary_search_by_key(first, |(first, _)| *first).is_ok();
        Self { months: self.months.iter().copied().filter(is_shared).collect(), is_dated: self.is_dated }
    }

    fn calendar_months(&self) -> usize {
        self.climatology().iter().filter(|mean| !mean.is_nan()).count()
    }
}

impl Bias {
    /// # Errors
    ///
    /// If no sunlit month is in both.
    pub fn new(source: &MonthlySeries, measured: &MonthlySeries) -> Result<Self> {
        let shared = [source.shared_with(measured), measured.shared_with(source)];
        // One year of dates may be a typical year, which is laid on a year that it is not from.
        let same_months = measured.is_dated
            && source.months.len() > 12
            && shared[1].calendar_months() == measured.calendar_months();
        let compared = if same_months { [&shared[0], &shared[1]] } else { [source, measured] };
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
            months: compared[1].months.iter().filter(|(first, _)| in_both(&month_index(*first))).count(),
            same_months,
            source: theirs.to_vec(),
            measured: ours.to_vec(),
            metrics: compare(&theirs, &ours)?,
            corrected: source.climatology().map(|mean| mean * factor).to_vec(),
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
