//! The average year of a profile, and what each row counts for in it.

use std::ops::Range;

use super::{Tally, TotalsBy};
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{MONTH_NAMES, month_index};
use crate::data::share::sum;
use crate::data::{Quantity, Summing};

/// How a profile's values cover the year.
///
/// A month's total is the mean of its totals in the years in which it has no gap, if those hold at least half of
/// its values. Otherwise it has none, and enters the year's total as an estimate: each missing row counts as the
/// mean of that time of day in that month.
pub struct Coverage {
    pub tally: Tally,
    /// For each day, its month and whether it counts.
    days: Vec<(usize, bool)>,
    /// For each month and slot of the day, the hours of the average year that one row stands for.
    hours: [Vec<f64>; 12],
    /// The hours with values in each month, over all years.
    hours_known: [f64; 12],
    /// The days of each month in the average year.
    lengths: [f64; 12],
    has_total: [bool; 12],
    has_year: bool,
}

/// One column in figures: irradiation in kWh/m², electricity in kWh, or the mean of the weather.
pub struct ColumnTotals {
    /// That of the average year if there is one, and otherwise that of the rows with values.
    pub total: f64,
    /// That of the mean day.
    pub daily: f64,
    /// January to December; NaN for a month with no total.
    pub monthly: [f64; 12],
}

/// One month of one year.
struct Month {
    index: usize,
    days: Vec<usize>,
    /// Its days in the calendar.
    length: usize,
    /// The slots that have a value.
    known: usize,
}

impl Coverage {
    /// For the profile of `tally`, whose global irradiance is `ghi`.
    pub fn new(tally: Tally, ghi: &[f64]) -> Self {
        let (ghi, rows) = (tally.slots(Quantity::Ghi, ghi), tally.days.rows);
        let (per_day, row_hours) = (rows.per_day(), f64::from(rows.step_minutes) / 60.0);
        let months = months_of(&tally, &ghi);
        let is_complete = |month: &Month| month.known == month.length * per_day;
        let known = |index: usize, is_wanted: &dyn Fn(&Month) -> bool| -> usize {
            months
                .iter()
                .filter(|month| month.index == index && is_wanted(month))
                .map(|month| month.known)
                .sum()
        };
        let all_known: [usize; 12] = std::array::from_fn(|index| known(index, &|_| true));
        let has_total =
            std::array::from_fn(|index| 2 * known(index, &is_complete) >= all_known[index].max(1));

        let (mut days, mut lengths) = (vec![(0, false); tally.days.count], [Mean::default(); 12]);
        let mut counts: [Vec<f64>; 12] = std::array::from_fn(|_| vec![0.0; per_day]);
        for month in &months {
            let counts_in = is_complete(month) || !has_total[month.index];
            lengths[month.index].add(month.length as f64, f64::from(counts_in));
            for &day in &month.days {
                days[day] = (month.index, counts_in);
                for (count, ghi) in counts[month.index].iter_mut().zip(&ghi[day * per_day..]) {
                    *count += f64::from(counts_in && !ghi.is_nan());
                }
            }
        }
        let has_year = days.len() >= 365 && counts.iter().flatten().all(|count| *count > 0.0);
        let (lengths, mut hours) = (lengths.map(Mean::value), counts);
        for (month, length) in hours.iter_mut().zip(lengths) {
            month.iter_mut().for_each(|count| *count = row_hours * length / *count);
        }
        let hours_known = all_known.map(|rows| rows as f64 * row_hours);
        Self { tally, days, hours, hours_known, lengths, has_total, has_year }
    }

    /// The hours with values in `month`, over all years.
    pub fn hours_known(&self, month: usize) -> f64 {
        self.hours_known[month]
    }

    /// Whether it spans a year, and has a value for each time of day in each month.
    pub fn has_year(&self) -> bool {
        self.has_year
    }

    /// Whether there is an average year, and some months enter it as estimates.
    pub fn is_estimate(&self) -> bool {
        self.has_year && self.has_total.contains(&false)
    }

    /// The months that have values, but too many gaps for a total.
    pub fn months_with_gaps(&self) -> Vec<&'static str> {
        let has_gaps = |month: &usize| !self.has_total[*month] && self.hours_known[*month] > 0.0;
        (0..12).filter(has_gaps).map(|month| MONTH_NAMES[month]).collect()
    }

    /// The hours of the average year that `row` stands for. Gaps then favour no season and no time of day.
    pub fn hours_of_year(&self, row: usize) -> f64 {
        self.share_of(row, true).1
    }

    /// The month of `row`, and its hours in a total: that of the average year if there is one, or else of all rows.
    pub fn share_of_total(&self, row: usize) -> (usize, f64) {
        self.share_of(row, self.has_year)
    }

    fn share_of(&self, row: usize, is_of_year: bool) -> (usize, f64) {
        let Some(slot) = self.tally.days.slot(row) else { return (0, 0.0) };
        let per_day = self.hours[0].len();
        self.share_of_slot(slot / per_day, slot % per_day, is_of_year)
    }

    fn share_of_slot(&self, day: usize, slot: usize, is_of_year: bool) -> (usize, f64) {
        match self.days[day] {
            (month, _) if !is_of_year => (month, f64::from(self.tally.days.rows.step_minutes) / 60.0),
            (month, counts_in) => (month, if counts_in { self.hours[month][slot] } else { 0.0 }),
        }
    }

    /// The figures of the column that has these `values`.
    pub fn totals(&self, quantity: Quantity, values: &[f64]) -> ColumnTotals {
        let (mut whole, mut months) = (Mean::default(), [0.0; 12]);
        for (day, slots) in self.tally.slots(quantity, values).chunks(self.hours[0].len()).enumerate() {
            for (slot, value) in slots.iter().enumerate() {
                whole.add(*value, self.share_of_slot(day, slot, self.has_year).1);
            }
            if let (month, true) = self.days[day] {
                months[month] += sum(slots) * self.hours[month][0];
            }
        }
        let month = |month: usize| {
            let hours = 24.0 * self.lengths[month];
            if self.has_total[month] { quantity.total(months[month] / hours, hours) } else { f64::NAN }
        };
        // Gaps fall more often by day than by night, so less than a year takes its mean day from the complete ones.
        let of_complete_days = (!self.has_year && quantity.info().summing != Summing::Mean)
            .then(|| mean(self.tally.totals(quantity, values, TotalsBy::Day)))
            .filter(|daily| !daily.is_nan());
        ColumnTotals {
            total: quantity.total(whole.value(), whole.weight()),
            daily: of_complete_days.unwrap_or(quantity.total(whole.value(), 24.0)),
            monthly: std::array::from_fn(month),
        }
    }
}

/// Each month in turn. Whole years that begin in the middle of a month have its other part at their end.
fn months_of(tally: &Tally, ghi: &[f64]) -> Vec<Month> {
    let known =
        |days: &Range<usize>| ghi[tally.days.slots(days.clone())].iter().filter(|ghi| !ghi.is_nan()).count();
    let mut months: Vec<Month> = Vec::new();
    for (first, days) in tally.periods(TotalsBy::Month) {
        let (index, length, known) = (month_index(first), TotalsBy::Month.days(first), known(&days));
        if tally.days.are_years && days.start > 0 && days.len() < length {
            months[0].days.extend(days);
            (months[0].length, months[0].known) = (months[0].days.len(), months[0].known + known);
        } else {
            months.push(Month { index, days: days.collect(), length, known });
        }
    }
    months
}
