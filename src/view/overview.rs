//! The headline figures of a profile.

use jiff::civil::Date;
use serde::Serialize;
use tsify::Tsify;

use crate::data::aggregate::mean;
use crate::data::calendar::{self, month_index};
use crate::data::{Listed, Profile, Quantity, QuantityInfo, TotalsBy};

/// A month with fewer complete days than this has no total.
const LEAST_DAYS: usize = 10;

/// What the Profile view says of the whole series.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    #[tsify(type = "string")]
    pub first_day: Date,
    /// The number of dates that it touches.
    pub days: usize,
    /// Whether the totals are for an average year; otherwise they are for the rows with values.
    pub per_year: bool,
    /// Whether it has gaps, or estimates in their place.
    pub has_gaps: bool,
    pub columns: Vec<ColumnOverview>,
}

/// One column in figures. Totals are in kWh/m² or kWh, and mean nothing for the weather.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ColumnOverview {
    #[serde(skip)]
    pub quantity: Quantity,
    pub info: QuantityInfo,
    pub total: f64,
    pub daily: f64,
    /// January to December of an average year.
    pub monthly: Vec<f64>,
    pub peak: f64,
    /// Twelve rows of 24 means.
    pub month_by_hour: Vec<Vec<f64>>,
}

impl Overview {
    pub fn new(profile: &Profile) -> Self {
        let (first_day, days) = (profile.start.date(), profile.days());
        let common_year = jiff::civil::date(calendar::COMMON_YEAR, 1, 1);
        let lengths = calendar::months_of(if days <= 366 { first_day } else { common_year })
            .map(|month| month.len() as f64);
        // Month by month, so that gaps or a part year do not tilt the total towards a season.
        let per_year = days >= 365
            && profile.month_by_hour(&profile.ghi).as_flattened().iter().all(|mean| !mean.is_nan());
        let complete_days = complete_days(profile);

        let column = |(quantity, values): (Quantity, &[f64])| {
            let table = profile.month_by_hour(values);
            let month_total = |month: usize| table[month].iter().sum::<f64>() * lengths[month] / 1000.0;
            let known = || values.iter().copied().filter(|value| !value.is_nan());
            let (total, daily) = if per_year {
                let year: f64 = (0..12).map(month_total).sum();
                (year, year / lengths.iter().sum::<f64>())
            } else {
                (
                    known().sum::<f64>() * f64::from(profile.step_minutes) / 60_000.0,
                    daily_mean(profile, values) / 1000.0,
                )
            };
            let has_total = |month: usize| per_year || complete_days[month] >= LEAST_DAYS;
            ColumnOverview {
                quantity,
                info: *quantity.info(),
                total,
                daily,
                monthly: (0..12)
                    .map(|month| if has_total(month) { month_total(month) } else { f64::NAN })
                    .collect(),
                peak: known().fold(0.0, f64::max),
                month_by_hour: table.iter().map(|hours| hours.to_vec()).collect(),
            }
        };
        let is_shown = |(quantity, _): &(Quantity, _)| {
            quantity.info().listed != Listed::Never && *quantity != Quantity::Estimated
        };
        let has_gaps =
            profile.column(Quantity::Estimated).is_some() || profile.ghi.iter().any(|value| value.is_nan());
        Self {
            first_day,
            days,
            per_year,
            has_gaps,
            columns: profile.columns().filter(is_shown).map(column).collect(),
        }
    }
}

/// For January to December, the days of any year that have no gap.
fn complete_days(profile: &Profile) -> [usize; 12] {
    let mut counts = [0; 12];
    let totals = profile.totals_of(Quantity::Ghi, &profile.ghi, TotalsBy::Day);
    for (date, total) in calendar::days_from(profile.start.date()).zip(totals) {
        counts[month_index(date)] += usize::from(!total.is_nan());
    }
    counts
}

/// In Wh/m², over complete days if there is one: gaps fall more often by day than by night.
fn daily_mean(profile: &Profile, values: &[f64]) -> f64 {
    let of_days = 1000.0 * mean(profile.totals_of(Quantity::Ghi, values, TotalsBy::Day));
    if of_days.is_nan() { 24.0 * mean(values.iter().copied()) } else { of_days }
}
