//! A profile's rows, added up by the hour, the day and the month.

use std::borrow::Cow;
use std::ops::Range;

use jiff::civil::{Date, DateTime};

use super::{TotalsBy, WholeDays};
use crate::data::aggregate::Mean;
use crate::data::calendar::{minute_of_day, month_index};
use crate::data::share::sum;
use crate::data::{Quantity, Rows, Summing};

/// The most that a pyranometer reads in the dark, in W/m².
const NIGHT_READING: f64 = 5.0;

/// For so many minutes beyond the first and the last row, the weather counts as that row's.
const WEATHER_LASTS: usize = 180;

/// Adds up the columns of one profile. Every total that is shown or written comes from here.
///
/// A day or a month with a gap has no total. But on a day that has values, a row is known to have no light if the
/// sun is down, whether it is a gap or lies beyond the profile's ends.
#[derive(Clone, Debug)]
pub struct Tally {
    pub days: WholeDays,
    /// The slots that have no value and are known to be dark.
    dark_slots: Vec<usize>,
}

impl Tally {
    /// For `rows` with the global irradiance `ghi`. `is_dark` says whether the sun is down in a row that starts then.
    pub fn new(rows: Rows, ghi: &[f64], is_dark: &dyn Fn(DateTime) -> bool) -> Self {
        let all = WholeDays::of(rows);
        // A change of clock can push a few dark rows into a day of their own, which is no day of the data.
        let is_spill = |day: usize| {
            let own = || all.slots(day..day + 1).filter_map(|slot| Some((slot, all.row(slot)?)));
            let is_night = |(slot, row): (usize, usize)| {
                (ghi[row].is_nan() || ghi[row] <= NIGHT_READING) && is_dark(all.time(slot))
            };
            2 * own().count() < rows.per_day() && own().all(is_night)
        };
        let first = usize::from(all.count > 1 && is_spill(0));
        let days = all.only(first..all.count - usize::from(all.count > first + 1 && is_spill(all.count - 1)));

        let is_missing = |slot: &usize| days.row(*slot).is_none_or(|row| ghi[row].is_nan());
        let mut dark_slots = Vec::new();
        let has_gaps = sum(ghi).is_nan();
        for day in (0..days.count).filter(|day| has_gaps || *day == 0 || day + 1 == days.count) {
            let slots = days.slots(day..day + 1);
            if !slots.clone().all(|slot| is_missing(&slot)) {
                dark_slots.extend(slots.filter(|slot| is_missing(slot) && is_dark(days.time(*slot))));
            }
        }
        Self { days, dark_slots }
    }

    /// The `values` of a column, one for each slot of the whole days.
    pub fn slots<'a>(&self, quantity: Quantity, values: &'a [f64]) -> Cow<'a, [f64]> {
        let (days, all) = (&self.days, self.days.filled_out());
        if all == days.rows && self.dark_slots.is_empty() {
            return values.into();
        }
        // A load goes on in the dark, as the weather does. But less than a year is the sum of its own rows.
        let is_load = matches!(quantity, Quantity::Load | Quantity::Import);
        let is_weather =
            quantity.info().summing == Summing::Mean || quantity == Quantity::SkyInfrared || is_load;
        let reach = if is_load && days.count < 365 { 0 } else { WEATHER_LASTS / all.step_minutes as usize };
        let beyond = |slot: usize| match quantity {
            Quantity::Estimated => 0.0,
            _ if is_weather && days.row(slot + reach).is_some() => values[0],
            _ if is_weather && days.row(slot.saturating_sub(reach)).is_some() => values[values.len() - 1],
            _ => f64::NAN,
        };
        let mut slots: Vec<f64> = (0..all.count)
            .map(|slot| days.row(slot).map_or_else(|| beyond(slot), |row| values[row]))
            .collect();
        if !is_weather {
            self.dark_slots.iter().for_each(|slot| slots[*slot] = 0.0);
        }
        slots.into()
    }

    /// The mean of each hour of each day. A row that straddles two hours is shared between them.
    pub fn hours<'a>(&self, quantity: Quantity, values: &'a [f64]) -> Cow<'a, [f64]> {
        let (slots, all) = (self.slots(quantity, values), self.days.filled_out());
        if all.step_minutes == 60 && minute_of_day(all.start) == 0 {
            return slots;
        }
        let hours = Rows { start: self.days.first.into(), step_minutes: 60, count: 24 * self.days.count };
        all.means_over(hours, &slots, self.days.are_years).into()
    }

    /// The mean of a column for each month and hour of the day; NaN with no values.
    pub fn month_by_hour(&self, quantity: Quantity, values: &[f64]) -> [[f64; 24]; 12] {
        let mut means = [[Mean::default(); 24]; 12];
        for (date, hours) in self.days.dates().zip(self.hours(quantity, values).chunks(24)) {
            means[month_index(date)].iter_mut().zip(hours).for_each(|(mean, value)| mean.add(*value, 1.0));
        }
        means.map(|month| month.map(Mean::value))
    }

    /// Each day or month that it touches: its first date, and the numbers of the days that it has of it.
    pub fn periods(&self, by: TotalsBy) -> Vec<(Date, Range<usize>)> {
        let mut periods: Vec<(Date, Range<usize>)> = Vec::new();
        for (day, date) in self.days.dates().enumerate() {
            match (by, periods.last_mut()) {
                (TotalsBy::Month, Some((_, days))) if date.day() != 1 => days.end += 1,
                (TotalsBy::Month, _) => periods.push((date.first_of_month(), day..day + 1)),
                (TotalsBy::Day, _) => periods.push((date, day..day + 1)),
            }
        }
        periods
    }

    /// A column's total in each of [`Self::periods`]: in kWh/m² or kWh, or for the weather its mean.
    pub fn totals(&self, quantity: Quantity, values: &[f64], by: TotalsBy) -> Vec<f64> {
        let slots = self.slots(quantity, values);
        let total = |(first, days): (Date, Range<usize>)| {
            let (slots, hours) = (&slots[self.days.slots(days.clone())], 24.0 * days.len() as f64);
            match days.len() < by.days(first) {
                true => f64::NAN,
                false => quantity.total(sum(slots) / slots.len() as f64, hours),
            }
        };
        self.periods(by).into_iter().map(total).collect()
    }
}
