//! The times of a series.

use jiff::civil::DateTime;

use super::Profile;
use super::calendar::{add_minutes, minute_of_day};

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

    /// When the row numbered `row` begins. It may lie beyond either end.
    pub fn time(self, row: i64) -> DateTime {
        add_minutes(self.start, row * i64::from(self.step_minutes))
    }

    /// The number of rows in a day.
    pub fn per_day(self) -> usize {
        1440 / self.step_minutes.clamp(1, 1440) as usize
    }

    /// The mean of their `values` over each of the `other` rows, by how long the two overlap. Beyond their ends
    /// they start again if they `are_a_cycle`, and otherwise keep the value of that end.
    pub fn means_over(self, other: Self, values: &[f64], are_a_cycle: bool) -> Vec<f64> {
        let [own, step, count] = [self.step_minutes.into(), other.step_minutes.into(), self.count as i64];
        let value = |row: i64| {
            values[if are_a_cycle { row.rem_euclid(count) } else { row.clamp(0, count - 1) } as usize]
        };
        let over = |from: i64| {
            let share =
                |row: i64| ((from + step).min((row + 1) * own) - from.max(row * own)) as f64 / step as f64;
            (from.div_euclid(own)..=(from + step - 1).div_euclid(own))
                .map(|row| share(row) * value(row))
                .sum()
        };
        let lead = other.start.duration_since(self.start).as_mins();
        (0..other.count as i64).map(|row| over(lead + row * step)).collect()
    }

    /// The hours of the days that these rows touch.
    pub fn whole_days(self) -> Self {
        let minutes = minute_of_day(self.start) as usize + self.count * self.step_minutes as usize;
        Self { start: self.start.date().into(), step_minutes: 60, count: 24 * minutes.div_ceil(1440) }
    }
}
