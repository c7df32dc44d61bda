//! A load through time, from whatever is known of it.

use std::collections::BTreeMap;

use jiff::civil::{Date, DateTime};

use super::shape::Shaped;
use crate::data::Rows;
use crate::data::aggregate::mean;
use crate::data::calendar::{add_minutes, days_from, minute_of_day, month_index};
use crate::data::zone::TimeZone;

/// Mean powers in W over equal intervals that divide a day. NaN is a gap.
#[derive(Clone, Debug)]
pub struct Meter {
    pub start: DateTime,
    pub step_minutes: u32,
    pub watts: Vec<f64>,
}

/// What is known of a load. All numbers are mean powers in W, but for the year's.
#[derive(Clone, Debug)]
pub enum Demand {
    /// The kWh of each calendar year.
    Year(f64, Shaped),
    /// January to December.
    Months([f64; 12], Shaped),
    /// A meter's days.
    Days(Meter, Shaped),
    /// One day from midnight, which all days repeat.
    Day(Vec<f64>),
    Metered(Meter),
}

impl Demand {
    /// Whether it is a habit, which keeps to the clock on the wall, and not a record of known times.
    pub fn is_habit(&self) -> bool {
        !matches!(self, Self::Metered(_))
    }

    /// Its mean over each of `rows`, which are on its own clock. Given a `zone`, that is the zone's standard
    /// time, and the load moves with its summer time.
    pub fn over(&self, rows: Rows, zone: Option<&TimeZone>) -> Vec<f64> {
        let (step, phase) = match self {
            Self::Metered(meter) => (meter.step_minutes, minute_of_day(meter.start) % meter.step_minutes),
            Self::Day(watts) => (1440 / watts.len() as u32, 0),
            _ => (60, 0),
        };
        // With a day to spare at each end, for a phase or a summer time.
        let first = add_minutes(rows.start, -1440).date();
        let dates = days_from(first).take(rows.whole_days().count / 24 + 2);
        let mut means = BTreeMap::new();
        let watts: Vec<f64> = dates.flat_map(|date| self.day(date, &mut means)).collect();
        let own =
            Rows { start: add_minutes(first.into(), phase.into()), step_minutes: step, count: watts.len() };
        let Some(zone) = zone else { return own.means_over(rows, &watts, false) };

        let standard = zone.standard_offset(rows.start.year());
        let utc = |row: usize| add_minutes(own.time(row as i64), (-standard).into());
        let offsets = zone.offsets(utc(0), utc(own.count));
        let on_wall = |row: usize| {
            let ahead = (offsets.at(utc(row)) - standard) as isize / step as isize;
            watts[row.saturating_add_signed(ahead).min(own.count - 1)]
        };
        own.means_over(rows, &(0..own.count).map(on_wall).collect::<Vec<_>>(), false)
    }

    /// `means` keeps the shape's mean over each period, by its first day.
    fn day(&self, date: Date, means: &mut BTreeMap<Date, f64>) -> Vec<f64> {
        let (watts, shaped, first, days) = match self {
            Self::Day(watts) => return watts.clone(),
            Self::Metered(meter) => return meter.day(date),
            Self::Year(kwh, shaped) => {
                let days = date.days_in_year();
                (1000.0 * kwh / 24.0 / f64::from(days), shaped, date.first_of_year(), days)
            }
            Self::Months(watts, shaped) => {
                (watts[month_index(date)], shaped, date.first_of_month(), date.days_in_month().into())
            }
            Self::Days(meter, shaped) => (meter.day(date)[0], shaped, date, 1),
        };
        let of_period = || mean(days_from(first).take(days as usize).flat_map(|date| shaped.day(date)));
        let scale = watts / *means.entry(first).or_insert_with(of_period);
        shaped.day(date).map(|value| scale * value).into()
    }
}

impl Meter {
    fn rows(&self) -> Rows {
        Rows { start: self.start, step_minutes: self.step_minutes, count: self.watts.len() }
    }

    /// When its last row ends.
    pub fn end(&self) -> DateTime {
        self.rows().time(self.watts.len() as i64)
    }

    /// The intervals that start on `date`. What it lacks of them comes from that date in its other years, the latest first.
    fn day(&self, date: Date) -> Vec<f64> {
        let in_year = |year: i16| {
            Date::new(year, date.month(), date.day()).or_else(|_| Date::new(year, date.month(), 28)).ok()
        };
        let dates =
            [date].into_iter().chain((self.start.year()..=self.end().year()).rev().filter_map(in_year));
        let (per_day, lead) =
            (self.rows().per_day() as i64, i64::from(minute_of_day(self.start) / self.step_minutes));
        let firsts: Vec<i64> = dates
            .map(|date| date.duration_since(self.start.date()).as_hours() / 24 * per_day - lead)
            .collect();
        let known = |row: i64| self.watts.get(usize::try_from(row).ok()?).filter(|watts| !watts.is_nan());
        (0..per_day)
            .map(|slot| *firsts.iter().find_map(|first| known(first + slot)).unwrap_or(&f64::NAN))
            .collect()
    }

    /// The same, made at least a year long, with each gap filled from the nearest week that has that time of the week.
    pub fn filled(&self) -> Self {
        let per_day = self.rows().per_day();
        let (week, count) = (7 * per_day, self.watts.len().max(366 * per_day));
        let known = |row: Option<usize>| self.watts.get(row?).copied().filter(|watts| !watts.is_nan());
        let nearest = |row: usize, period: usize| {
            let at = |distance| known(row.checked_sub(distance)).or(known(Some(row + distance)));
            (0..count).step_by(period).find_map(at)
        };
        let watts =
            (0..count).map(|row| nearest(row, week).or_else(|| nearest(row, per_day)).unwrap_or(f64::NAN));
        Self { watts: watts.collect(), ..*self }
    }
}
