//! Months and days. Months are numbered from 0 wherever they index an array.

use std::ops::Range;

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use crate::message::Result;
use crate::message::data::RecordError;

/// The year that stands for "any year" with no 29 February.
pub const COMMON_YEAR: i16 = 2023;

/// The months in English.
pub const MONTH_NAMES: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// The first day of `year`, or of [`COMMON_YEAR`].
pub fn new_year(year: Option<i32>) -> Result<Date> {
    match year.unwrap_or(COMMON_YEAR.into()) {
        year @ 1..=9998 => Ok(jiff::civil::date(year as i16, 1, 1)),
        year => Err(RecordError::YearOutOfRange { year }.into()),
    }
}

/// The month of `date`, from 0.
pub fn month_index(date: Date) -> usize {
    date.month() as usize - 1
}

/// For each month, its days as indices into the year of `date`.
pub fn months_of(date: Date) -> [Range<usize>; 12] {
    std::array::from_fn(|month| {
        let first = jiff::civil::date(date.year(), month as i8 + 1, 1);
        let start = first.day_of_year() as usize - 1;
        start..start + first.days_in_month() as usize
    })
}

/// `start` and the days after it.
pub fn days_from(start: Date) -> impl Iterator<Item = Date> + Clone {
    std::iter::successors(Some(start), |date| date.tomorrow().ok())
}

/// The first of the month of `start`, and of each month after it.
pub fn months_from(start: Date) -> impl Iterator<Item = Date> + Clone {
    std::iter::successors(Some(start.first_of_month()), |date| date.last_of_month().tomorrow().ok())
}

/// `time` moved by `minutes`, stopping at the ends of the calendar.
pub fn add_minutes(time: DateTime, minutes: i64) -> DateTime {
    let minutes = i64::from(minute_of_day(time)) + minutes;
    let date = time.date().saturating_add(SignedDuration::from_hours(24 * minutes.div_euclid(1440)));
    let minute = minutes.rem_euclid(1440);
    date.at((minute / 60) as i8, (minute % 60) as i8, time.second(), 0)
}

/// The minutes since midnight.
pub fn minute_of_day(time: DateTime) -> u32 {
    time.hour() as u32 * 60 + time.minute() as u32
}

/// "21 June 2023".
pub fn format_date(date: Date) -> String {
    format!("{} {} {}", date.day(), MONTH_NAMES[month_index(date)], date.year())
}

/// An offset from UTC as ISO 8601 writes it: "+05:45".
pub fn format_offset(minutes: i32) -> String {
    format!("{}{:02}:{:02}", if minutes < 0 { '-' } else { '+' }, minutes.abs() / 60, minutes.abs() % 60)
}
