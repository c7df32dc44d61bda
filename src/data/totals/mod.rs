//! A profile's totals: the one place that tiles, charts, tables, notes and files take them from.

mod coverage;
mod tally;
mod whole_days;

use jiff::civil::Date;

pub use coverage::{ColumnTotals, Coverage};
pub use tally::Tally;
pub use whole_days::WholeDays;

use super::choice::choices;
use super::{Profile, Quantity, Summing};

choices! {
    /// The time that each total covers.
    pub enum TotalsBy for "totals" {
        Day("day", "Daily totals"),
        Month("month", "Monthly totals"),
    }
}

impl TotalsBy {
    /// The number of days in the day or month that begins on `first`.
    pub(crate) fn days(self, first: Date) -> usize {
        if self == Self::Month { first.days_in_month() as usize } else { 1 }
    }
}

/// Irradiation in kWh/m², electricity in kWh, and the means of the weather.
///
/// A day or a month is NaN if it lacks a row in which the sun is up. Whole years that were moved to another clock
/// keep their days and months: the hours that they have to spare at one end count to the other.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Totals {
    /// The first day of each row.
    pub dates: Vec<Date>,
    /// A value for each row. The quantiles of hours have no total, and are left out.
    pub columns: Vec<(Quantity, Vec<f64>)>,
}

impl Totals {
    pub(crate) fn new(profile: &Profile, tally: &Tally, by: TotalsBy) -> Self {
        let columns =
            profile.summed().map(|(quantity, values)| (quantity, tally.totals(quantity, values, by)));
        Self {
            dates: tally.periods(by).into_iter().map(|(first, _)| first).collect(),
            columns: columns.collect(),
        }
    }
}

impl Profile {
    /// Whether its totals include estimates: filled gaps, or the gaps of its average year.
    pub(crate) fn has_estimated_totals(&self, coverage: &Coverage) -> bool {
        self.estimates().is_some() || coverage.is_estimate()
    }

    /// The listed columns that have totals.
    pub(crate) fn summed(&self) -> impl Iterator<Item = (Quantity, &[f64])> {
        self.listed().filter(|(quantity, _)| quantity.info().summing != Summing::Never)
    }
}

impl Quantity {
    /// What its `mean` over so many `hours` comes to: kWh/m² or kWh, or for the weather that mean.
    fn total(self, mean: f64, hours: f64) -> f64 {
        if self.info().summing == Summing::Mean { mean } else { mean * hours / 1000.0 }
    }

    /// Whether it is all the light that falls on a surface: the ground, or a plane.
    pub(crate) fn is_global(self) -> bool {
        self.info().summing == Summing::Irradiation && !matches!(self, Self::Dhi | Self::Dni)
    }

    /// The heading of its column in a table of totals: `ghi_kwh_m2`, `pv_kwh` or `temp`.
    pub(crate) fn total_name(self) -> String {
        match self.info().summing {
            Summing::Irradiation => format!("{}_kwh_m2", self.name()),
            Summing::Energy => format!("{}_kwh", self.name().trim_end_matches("_w")),
            Summing::Mean | Summing::Never => self.name().to_owned(),
        }
    }
}
