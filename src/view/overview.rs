//! The headline figures of a profile.

use jiff::civil::Date;
use serde::Serialize;
use tsify::Tsify;

use crate::data::totals::{ColumnTotals, Coverage};
use crate::data::{Listed, Profile, Quantity, QuantityInfo};

/// What the Profile view says of the whole series.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    #[tsify(type = "string")]
    pub first_day: Date,
    /// The number of its days.
    pub days: usize,
    /// Whether the totals are for an average year; otherwise they are for the rows with values.
    pub per_year: bool,
    /// Whether the totals include estimates: filled gaps, or the gaps of an average year.
    pub is_estimate: bool,
    /// Whether it has gaps, or estimates in their place.
    pub has_gaps: bool,
    pub columns: Vec<ColumnOverview>,
}

/// One column in figures. Totals are in kWh/m² or kWh, or for the weather its means.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ColumnOverview {
    pub info: QuantityInfo,
    pub total: f64,
    pub daily: f64,
    /// January to December of an average year; NaN for a month with gaps.
    pub monthly: Vec<f64>,
    pub peak: f64,
    /// Twelve rows of 24 means.
    pub month_by_hour: Vec<Vec<f64>>,
}

impl Overview {
    pub fn new(profile: &Profile, coverage: &Coverage) -> Self {
        let (tally, per_year) = (&coverage.tally, coverage.has_year());
        let column = |(quantity, values): (Quantity, &[f64])| {
            let ColumnTotals { total, daily, monthly } = coverage.totals(quantity, values);
            ColumnOverview {
                info: *quantity.info(),
                total,
                daily,
                monthly: monthly.into(),
                peak: values.iter().copied().fold(0.0, f64::max),
                month_by_hour: tally.month_by_hour(quantity, values).map(Vec::from).into(),
            }
        };
        let is_shown = |(quantity, _): &(Quantity, _)| {
            quantity.info().listed != Listed::Never && *quantity != Quantity::Estimated
        };
        let lacks_values =
            profile.ghi.iter().chain(&*tally.slots(Quantity::Ghi, &profile.ghi)).any(|ghi| ghi.is_nan());
        Self {
            first_day: tally.days.first,
            days: tally.days.count,
            per_year,
            is_estimate: profile.has_estimated_totals(coverage),
            has_gaps: profile.column(Quantity::Estimated).is_some() || lacks_values,
            columns: profile.columns().filter(is_shown).map(column).collect(),
        }
    }
}
