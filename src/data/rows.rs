//! The times of a series.

use jiff::civil::DateTime;

use super::Profile;
use super::calendar::minute_of_day;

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
