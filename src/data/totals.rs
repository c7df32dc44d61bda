//! A profile's totals for each day or month.

use jiff::civil::Date;

use super::calendar::{days_from, minute_of_day, months_from};
use super::choice::choices;
use super::{Profile, Quantity, Summing};

choices! {
    /// The time that each total covers.
    pub enum TotalsBy for "totals" {
        Day("day", "Daily totals"),
        Month("month", "Monthly totals"),
    }
}

/// Irradiation in kWh/m², electricity in kWh, and the means of the weather.
///
/// A day or a month with any gap in it, or which the profile only partly covers, is NaN.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Totals {
    /// The first day of each row.
    pub dates: Vec<Date>,
    /// A value for each row. The quantiles of hours have no total, and are left out.
    pub columns: Vec<(Quantity, Vec<f64>)>,
}

impl Profile {
    /// Its totals for each day or month, on its own clock.
    pub fn totals(&self, by: TotalsBy) -> Totals {
        let summed = self.listed().filter(|(quantity, _)| quantity.info().summing != Summing::Never);
        let columns = summed.map(|(quantity, values)| (quantity, self.totals_of(quantity, values, by)));
        Totals { dates: self.spans(by).map(|(first, _)| first).collect(), columns: columns.collect() }
    }

    /// The same for one of its columns.
    pub(crate) fn totals_of(&self, quantity: Quantity, values: &[f64], by: TotalsBy) -> Vec<f64> {
        let step = i64::from(self.step_minutes);
        let total = |(first, days): (Date, i64)| {
            let minutes =
                first.duration_since(self.start.date()).as_mins() - i64::from(minute_of_day(self.start));
            let (from, rows) = (-(-minutes).div_euclid(step), 1440 * days / step);
            let values = usize::try_from(from).ok().and_then(|from| values.get(from..from + rows as usize));
            let mean = values.map_or(f64::NAN, |values| values.iter().sum::<f64>() / rows as f64);
            if quantity.info().summing == Summing::Mean { mean } else { mean * 24.0 * days as f64 / 1000.0 }
        };
        self.spans(by).map(total).collect()
    }

    /// The first day and the number of days of each day or month that it touches.
    fn spans(&self, by: TotalsBy) -> impl Iterator<Item = (Date, i64)> {
        let (first, last) = (self.start.date(), self.time(self.ghi.len().saturating_sub(1)).date());
        let spans: Box<dyn Iterator<Item = (Date, i64)>> = match by {
            TotalsBy::Day => Box::new(days_from(first).map(|date| (date, 1))),
            TotalsBy::Month => Box::new(months_from(first).map(|date| (date, date.days_in_month().into()))),
        };
        spans.take_while(move |(date, _)| *date <= last)
    }
}

impl Quantity {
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
