//! Months and days. Months are numbered from 0 wherever they index an array.

use std::ops::Range;

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Deserializer};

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

/// `2023-06-21`, or with a time such as `T12:00` and then perhaps `Z` or `+01:00`; the offset in minutes.
///
/// jiff reads far more than this, but its parser and messages would be a tenth of the page's download.
pub fn parse_iso(text: &str) -> Option<(DateTime, Option<i32>)> {
    fn numbers(text: &str, separator: char) -> Option<Vec<i16>> {
        text.split(separator)
            .map(|digits| digits.parse().ok().filter(|number| (0..10_000).contains(number)))
            .collect()
    }
    let small = |number: i16| i8::try_from(number).ok();
    let (date, rest) = text.trim().split_once(['T', ' ']).unwrap_or((text.trim(), "00:00"));
    let (time, zone) = rest.split_at(rest.find(['Z', '+', '-']).unwrap_or(rest.len()));
    let offset = match zone.split_at(zone.len().min(1)) {
        ("", _) => None,
        ("Z", "") => Some(0),
        (sign, digits) => {
            let [hours @ 0..=14, minutes @ 0..60] = numbers(digits, ':')?[..] else { return None };
            Some(i32::from(60 * hours + minutes) * if sign == "-" { -1 } else { 1 })
        }
    };
    let [year, month, day] = numbers(date, '-').filter(|_| date.find('-') == Some(4))?[..] else {
        return None;
    };
    let (hour, minute, second) = match numbers(time.trim_end_matches(".000"), ':')?[..] {
        [hour, minute] => (hour, minute, 0),
        [hour, minute, second] => (hour, minute, second),
        _ => return None,
    };
    Some((
        DateTime::new(year, small(month)?, small(day)?, small(hour)?, small(minute)?, small(second)?, 0)
            .ok()?,
        offset,
    ))
}

/// Deserialises a date or a time by [`parse_iso`].
pub fn iso<'de, D: Deserializer<'de>, T: From<DateTime>>(source: D) -> std::result::Result<T, D::Error> {
    let text = String::deserialize(source)?;
    let invalid = || serde::de::Error::custom(format!("“{text}” is not a date. Write it like 2023-06-21."));
    parse_iso(&text).map(|(time, _)| time.into()).ok_or_else(invalid)
}

/// As [`iso`], for an option.
pub fn optional_iso<'de, D: Deserializer<'de>>(source: D) -> std::result::Result<Option<Date>, D::Error> {
    Ok(Option::<IsoDate>::deserialize(source)?.map(|date| date.0))
}

/// A date that deserialises by [`parse_iso`].
#[derive(Deserialize)]
#[serde(transparent)]
pub struct IsoDate(#[serde(deserialize_with = "iso")] pub Date);

/// "21 June 2023".
pub fn format_date(date: Date) -> String {
    format!("{} {} {}", date.day(), MONTH_NAMES[month_index(date)], date.year())
}

/// An offset from UTC as ISO 8601 writes it: "+05:45".
pub fn format_offset(minutes: i32) -> String {
    format!("{}{:02}:{:02}", if minutes < 0 { '-' } else { '+' }, minutes.abs() / 60, minutes.abs() % 60)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn iso_times_are_read_and_the_rest_refused() {
        let noon = jiff::civil::date(2024, 2, 29).at(12, 30, 0, 0);
        assert_eq!(parse_iso("2024-02-29T12:30-03:30"), Some((noon, Some(-210))));
        assert_eq!(parse_iso("2024-02-29T12:30:00.000Z"), Some((noon, Some(0))));
        assert_eq!(parse_iso("2024-02-29"), Some((add_minutes(noon, -750), None)));
        for text in [
            "",
            "2023-02-29",
            "01-02-03",
            "2023-1",
            "2023-01-01T25:00",
            "2023-01-01T01:00+9999:00",
            "2023-257-1",
        ] {
            assert_eq!(parse_iso(text), None, "{text}");
        }
    }
}
