//! A profile on the whole hours of a clock, as simulation tools want it.

use jiff::civil::DateTime;

use super::options::Format;
use crate::data::calendar::{add_minutes, format_date, format_offset, minute_of_day};
use crate::data::totals::WholeDays;
use crate::data::{Profile, Rows};
use crate::message::write::{WriteError, WriteNote};
use crate::message::{Error, Message, Result};

impl Profile {
    /// Means over intervals of `step` minutes that start on the hour, `shift` minutes ahead of its own clock.
    ///
    /// One year keeps the days that its totals have. Anything else loses a first or last interval that it only
    /// partly covers.
    pub(crate) fn aligned(&self, step: u32, shift: i32, notes: &mut Vec<Message>) -> Result<Profile> {
        let tally = self.tally();
        let is_year = tally.days.is_one_year();
        let own = if is_year { tally.days.filled_out() } else { Rows::of(self) };
        let own = Rows { start: add_minutes(own.start, shift.into()), ..own };
        let skipped =
            if is_year { 0 } else { (-i64::from(minute_of_day(own.start))).rem_euclid(step.into()) };
        let start = if is_year { tally.days.first.into() } else { add_minutes(own.start, skipped) };
        let minutes = (own.count * own.step_minutes as usize).saturating_sub(skipped as usize);
        let rows = Rows { start, step_minutes: step, count: minutes / step as usize };
        if rows.count == 0 {
            return Err(as_csv(WriteError::NoWholeHour));
        }
        notes.extend(self.resampling_note(step, shift));
        let mut aligned = Profile {
            site: self.site,
            start,
            offset_minutes: self.offset_minutes.map(|minutes| minutes + shift),
            step_minutes: step,
            ..Profile::default()
        };
        for (quantity, values) in self.columns() {
            let values = if is_year { tally.slots(quantity, values) } else { values.into() };
            aligned
                .set(quantity, quantity.through(&values, |values, _| own.means_over(rows, values, is_year)));
        }
        Ok(aligned)
    }

    /// Says how its rows become intervals of `step` minutes on the hours of a clock that is `shift` minutes ahead.
    pub(super) fn resampling_note(&self, step: u32, shift: i32) -> Option<Message> {
        if !minute_of_day(add_minutes(self.start, shift.into())).is_multiple_of(self.step_minutes.min(step)) {
            Some(WriteNote::RowsShared.into())
        } else {
            (step > self.step_minutes).then(|| WriteNote::RowsAveraged.into())
        }
    }

    /// The order in which a weather file holds its rows: a year begins with January, wherever it began.
    pub(super) fn january_first(&self, notes: &mut Vec<Message>) -> Vec<usize> {
        let mut rows: Vec<usize> = (0..self.ghi.len()).collect();
        let first = rows.partition_point(|row| self.time(*row).year() == self.start.year());
        if WholeDays::of(Rows::of(self)).is_one_year() && first < rows.len() {
            rows.rotate_left(first);
            notes.push(WriteNote::JanuaryFirst { first: format_date(self.start.date()) }.into());
        }
        rows
    }

    /// The latitude, the longitude and the clock's offset in minutes, without which `tool` is of no use.
    pub(super) fn position(&self, tool: &'static str) -> Result<(f64, f64, i32)> {
        match (self.site.latitude, self.site.longitude, self.offset_minutes) {
            (Some(latitude), Some(longitude), Some(offset)) => Ok((latitude, longitude, offset)),
            (_, Some(_), None) => Err(as_csv(WriteError::SolarTime { tool })),
            _ => Err(as_csv(WriteError::NoPosition { tool })),
        }
    }

    /// For each hour of a leap year, the first of its hourly rows that falls on it and has a value.
    pub(super) fn rows_by_hour_of_year(&self) -> Vec<Option<usize>> {
        let mut rows = vec![None; 366 * 24];
        for row in (0..self.ghi.len()).filter(|row| !self.ghi[*row].is_nan()) {
            let time = self.time(row);
            rows[hour_of_year(time.month(), time.day(), time.hour()).unwrap_or(0)].get_or_insert(row);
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

/// `error`, with CSV as the way out.
pub fn as_csv(error: WriteError) -> Error {
    Error::from(error).with_remedy("format", Format::Csv.name())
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
