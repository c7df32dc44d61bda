//! A profile on the whole hours of a clock, as simulation tools want it.

use jiff::civil::{Date, DateTime};

use crate::data::Profile;
use crate::data::calendar::{add_minutes, format_date, format_offset, minute_of_day};
use crate::message::write::{WriteError, WriteNote};
use crate::message::{Message, Result};

impl Profile {
    /// The number of rows that a year from its start has.
    pub(crate) fn rows_in_year(&self) -> usize {
        // A calendar year on another clock can begin in the last hours of December.
        let first = add_minutes(self.start, 720).date();
        let february = first.year() + i16::from(first.month() > 2);
        Date::new(february, 1, 1).map_or(365, Date::days_in_year) as usize * 1440 / self.step_minutes as usize
    }

    /// Whether it is one year long, from whichever day.
    fn is_year(&self) -> bool {
        self.ghi.len() == self.rows_in_year()
    }

    /// The midnight that its year begins with, if it is a calendar year give or take the hours between clocks.
    fn new_year(&self) -> Option<DateTime> {
        let year = DateTime::from(add_minutes(self.start, 1440).date().first_of_year());
        (self.start.duration_since(year).as_hours().abs() < 24 && self.is_year()).then_some(year)
    }

    /// Means over intervals of `step` minutes that start on the hour, `shift` minutes ahead of its
    /// own clock. A year stays one, with its ends joined. Anything else loses broken ends.
    pub(super) fn aligned(&self, step: u32, shift: i32, notes: &mut Vec<Message>) -> Result<Profile> {
        let (own, step_wide) = (i64::from(self.step_minutes), i64::from(step));
        let begins = add_minutes(self.start, shift.into());
        let on_step = add_minutes(begins, (-i64::from(minute_of_day(begins))).rem_euclid(step_wide));
        let start = self.new_year().unwrap_or(on_step);
        let skipped = start.duration_since(begins).as_mins();
        let rows = (self.ghi.len() as i64 * own - if self.is_year() { 0 } else { skipped }) / step_wide;
        if rows < 1 {
            return Err(WriteError::NoWholeHour.into());
        }
        if skipped % own != 0 {
            notes.push(WriteNote::RowsShared.into());
        } else if step > self.step_minutes {
            notes.push(WriteNote::RowsAveraged.into());
        }
        let mean = |values: &[f64]| -> Vec<f64> {
            let over = |from: i64| {
                let to = from + step_wide;
                let share =
                    |row: i64| (to.min((row + 1) * own) - from.max(row * own)) as f64 / step_wide as f64;
                let rows = from.div_euclid(own)..=(to - 1).div_euclid(own);
                rows.map(|row| share(row) * values[row.rem_euclid(values.len() as i64) as usize]).sum()
            };
            (0..rows).map(|row| over(skipped + row * step_wide)).collect()
        };
        let mut aligned = Profile {
            site: self.site,
            start,
            offset_minutes: self.offset_minutes.map(|minutes| minutes + shift),
            step_minutes: step,
            lists_weather: self.lists_weather,
            ..Profile::default()
        };
        for (quantity, values) in self.columns() {
            aligned.set(quantity, mean(values));
        }
        Ok(aligned)
    }

    /// The order in which a weather file holds its rows: a year begins with January, wherever it began.
    pub(super) fn january_first(&self, notes: &mut Vec<Message>) -> Vec<usize> {
        let mut rows: Vec<usize> = (0..self.ghi.len()).collect();
        let first = rows.partition_point(|row| self.time(*row).year() == self.start.year());
        if self.is_year() && first < rows.len() {
            rows.rotate_left(first);
            notes.push(WriteNote::JanuaryFirst { first: format_date(self.start.date()) }.into());
        }
        rows
    }

    /// Its notes as one field of a weather file, which has no way to quote a comma.
    pub(super) fn comments(&self) -> String {
        self.notes
            .join(" ")
            .replace(',', ";")
            .replace(|letter: char| !letter.is_ascii() || letter.is_control(), " ")
    }

    /// The latitude, the longitude and the clock's offset in minutes, without which `tool` is of no use.
    pub(super) fn position(&self, tool: &'static str) -> Result<(f64, f64, i32)> {
        match (self.site.latitude, self.site.longitude, self.offset_minutes) {
            (Some(latitude), Some(longitude), Some(offset)) => Ok((latitude, longitude, offset)),
            (_, Some(_), None) => Err(WriteError::SolarTime { tool }.into()),
            _ => Err(WriteError::NoPosition { tool }.into()),
        }
    }

    /// For each hour of a leap year, the first of its hourly rows that falls on it and has a value.
    pub(super) fn rows_by_hour_of_year(&self, notes: &mut Vec<Message>) -> Vec<Option<usize>> {
        let mut rows = vec![None; 366 * 24];
        for row in (0..self.ghi.len()).filter(|row| !self.ghi[*row].is_nan()) {
            let time = self.time(row);
            rows[hour_of_year(time.month(), time.day(), time.hour()).unwrap_or(0)].get_or_insert(row);
        }
        if self.ghi.len() > 366 * 24 {
            notes.push(WriteNote::OneYearOnly.into());
        }
        rows
    }

    /// Says which clock a file with no room for that is on.
    pub(super) fn clock_words(&self) -> String {
        self.offset_minutes
            .map_or("solar time".to_owned(), |minutes| format!("UTC{}", format_offset(minutes)))
    }

    /// Says how many rows are gaps, and the `mark` that they were written as.
    pub(super) fn gap_note(&self, mark: &'static str) -> Option<Message> {
        let rows = self.ghi.iter().filter(|value| value.is_nan()).count();
        (rows > 0).then(|| WriteNote::Gaps { rows, mark }.into())
    }
}

/// The hours of a leap year before this one. `None` if there is no such hour.
pub fn hour_of_year(month: i8, day: i8, hour: i8) -> Option<usize> {
    let time = DateTime::new(2024, month, day, hour, 0, 0, 0).ok()?;
    Some((time.day_of_year() as usize - 1) * 24 + hour as usize)
}

/// Whether `time` is on 29 February.
pub fn is_leap_day(time: DateTime) -> bool {
    (time.month(), time.day()) == (2, 29)
}

/// The hours of 29 February, as [`hour_of_year`] counts them.
pub const LEAP_DAY: std::ops::Range<usize> = 59 * 24..60 * 24;
