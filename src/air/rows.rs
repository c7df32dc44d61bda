//! Weather from one set of rows to another.

use std::ops::RangeInclusive;

use jiff::civil::DateTime;

use super::spans::Spans;
use crate::data::Profile;
use crate::data::aggregate::mean;
use crate::data::calendar::minute_of_day;

/// Equal intervals that follow each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rows {
    /// When the first begins.
    pub start: DateTime,
    /// The length of each.
    pub step_minutes: u32,
    /// How many there are.
    pub count: usize,
}

impl Rows {
    /// The rows of `profile`.
    pub fn of(profile: &Profile) -> Self {
        Self { start: profile.start, step_minutes: profile.step_minutes, count: profile.ghi.len() }
    }

    /// The hours of the days that these rows touch.
    pub fn whole_days(self) -> Self {
        let minutes = minute_of_day(self.start) as usize + self.count * self.step_minutes as usize;
        Self { start: self.start.date().into(), step_minutes: 60, count: 24 * minutes.div_ceil(1440) }
    }
}

/// The means over the rows `to` of `values` in the rows `from`, on the same clock. Shorter rows follow a
/// smooth curve within `bounds`. A row is a gap if no value falls in it.
pub fn resample(values: &[f64], from: Rows, to: Rows, bounds: RangeInclusive<f64>) -> Vec<f64> {
    if from == to {
        return values.to_vec();
    }
    let lead = to.start.duration_since(from.start).as_mins();
    let [from_step, to_step] = [from, to].map(|rows| i64::from(rows.step_minutes));
    let divides_all = |step: &i64| [from_step, to_step, lead].iter().all(|minutes| minutes % step == 0);
    let common = (1..=to_step).rfind(divides_all).unwrap_or(1);
    let fine = match (from_step / common) as usize {
        1 => values.to_vec(),
        parts => Spans::even(values.len(), parts).curve(values, bounds),
    };
    let edge = |row: usize| ((lead + row as i64 * to_step) / common).clamp(0, fine.len() as i64) as usize;
    (0..to.count).map(|row| mean(fine[edge(row)..edge(row + 1)].iter().copied())).collect()
}
