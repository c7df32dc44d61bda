//! Dates and times in options and JSON, which are written as in ISO 8601.
//!
//! jiff reads these too, but its parser and messages would be a tenth of the page's download.

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Deserializer};

use super::number::whole;
use super::time::{Moment, with_time};
use crate::data::calendar::add_minutes;
use crate::data::{Clock, Timeline};
use crate::message::Error;
use crate::message::parse::ParseError;

/// `2023-06-21`, or with a time such as `T12:00` and then perhaps `Z` or `+01:00`; the offset in minutes.
pub fn parse(text: &str) -> Option<(DateTime, Option<i32>)> {
    let (date, time) = text.trim().split_once(['T', ' ']).unwrap_or((text.trim(), "00:00"));
    let (year, rest) = date.split_once('-').filter(|(year, _)| year.len() == 4)?;
    let (month, day) = rest.split_once('-')?;
    let moment = with_time(Moment::on(whole(year)?, whole(month)?, whole(day)?)?, time)?;
    let date = Date::new(moment.year?, moment.month?, moment.day? as i8).ok()?;
    Some((add_minutes(date.into(), moment.minute?.into()), moment.offset.map(i32::from)))
}

/// Deserialises a date or a time by [`parse`].
fn deserialize<'de, D: Deserializer<'de>, T: From<DateTime>>(source: D) -> Result<T, D::Error> {
    let text = String::deserialize(source)?;
    match parse(&text) {
        Some((time, _)) => Ok(time.into()),
        None => Err(serde::de::Error::custom(Error::from(ParseError::Date { text }))),
    }
}

/// Deserialises an optional date by [`parse`].
pub fn optional_date<'de, D: Deserializer<'de>>(source: D) -> Result<Option<Date>, D::Error> {
    Ok(Option::<IsoDate>::deserialize(source)?.map(|date| date.0))
}

/// A date that deserialises by [`parse`].
#[derive(Deserialize)]
#[serde(transparent)]
pub struct IsoDate(#[serde(deserialize_with = "deserialize")] pub Date);

#[derive(Deserialize)]
#[serde(remote = "Timeline", rename_all = "camelCase", rename_all_fields = "camelCase")]
enum TimelineForm {
    Climatology,
    Months {
        #[serde(deserialize_with = "deserialize")]
        start: Date,
    },
    Days {
        #[serde(deserialize_with = "deserialize")]
        start: Date,
    },
    Intervals {
        #[serde(deserialize_with = "deserialize")]
        start: DateTime,
        step_minutes: u32,
        clock: Clock,
    },
}

impl<'de> Deserialize<'de> for Timeline {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        TimelineForm::deserialize(source)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn iso_times_are_read_and_the_rest_refused() {
        let noon = jiff::civil::date(2024, 2, 29).at(12, 30, 0, 0);
        assert_eq!(parse("2024-02-29T12:30-03:30"), Some((noon, Some(-210))));
        assert_eq!(parse("2024-02-29T12:30:00.000Z"), Some((noon, Some(0))));
        assert_eq!(parse("2024-02-29"), Some((add_minutes(noon, -750), None)));
        for text in [
            "",
            "2023-02-29",
            "01-02-03",
            "2023-1",
            "2023-01-01T25:00",
            "2023-01-01T01:00+9999:00",
            "2023-257-1",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
