//! EnergyPlus weather files: with our radiation and weather, or with the radiation put into the user's own.

use std::fmt::Write;

use jiff::civil::DateTime;

use super::aligned::{LEAP_DAY, hour_of_year, is_leap_day};
use super::cells::{push_number, push_whole};
use crate::data::calendar::format_offset;
use crate::data::{Profile, Quantity};
use crate::message::write::{WriteError, WriteNote};
use crate::message::{Message, Result};

/// What one field of a row holds.
enum Field {
    /// A column times a factor, rounded to so many decimals if any are given; or else the mark of a missing value.
    Column(Quantity, f64, Option<i32>, &'static str),
    /// A direction that turns steadily, in a file that is meant to run.
    WindDirection,
    /// The text for a file that is meant to run, and for any other.
    Either(&'static str, &'static str),
    /// Marks for missing values that neither EnergyPlus nor SAM reads.
    Unused(&'static str),
}

/// The fields of a row after its time, as the EnergyPlus Auxiliary Programs manual lists them.
const FIELDS: [Field; 18] = [
    Field::Unused("?"),
    Field::Column(Quantity::Temperature, 1.0, Some(2), "99.9"),
    Field::Column(Quantity::DewPoint, 1.0, Some(2), "99.9"),
    Field::Column(Quantity::Humidity, 1.0, Some(0), "999"),
    Field::Column(Quantity::Pressure, 100.0, Some(0), "999999"),
    // Extraterrestrial radiation.
    Field::Unused("9999,9999"),
    Field::Column(Quantity::SkyInfrared, 1.0, Some(0), "9999"),
    Field::Column(Quantity::Ghi, 1.0, None, "9999"),
    Field::Column(Quantity::Dni, 1.0, None, "9999"),
    Field::Column(Quantity::Dhi, 1.0, None, "9999"),
    // Illuminance and luminance.
    Field::Unused("999999,999999,999999,9999"),
    Field::WindDirection,
    Field::Column(Quantity::Wind, 1.0, Some(2), "999"),
    // Total and opaque cloud.
    Field::Column(Quantity::Cloud, 1.0, Some(0), "99"),
    Field::Column(Quantity::Cloud, 1.0, Some(0), "99"),
    // Visibility, ceiling, present weather, precipitable water and aerosol.
    Field::Unused("9999,99999,9,999999999,999,.999"),
    // Snow depth, days since snow and albedo; then the depth of rain and its hours.
    Field::Either("0,88,999", "999,99,999"),
    Field::Either("0,1", "999,99"),
];
/// The place of global radiation in a row. Direct normal, diffuse and four of daylight follow.
const GHI: usize = 13;
const COMMENT: &str = "COMMENTS 2,Radiation by suncurve";

/// Appends a row with the radiation of `row` in `profile`, and all else from `fields`.
fn push_row(text: &mut String, fields: &[&str], profile: &Profile, row: Option<usize>) {
    for (at, field) in fields.iter().enumerate() {
        match at.checked_sub(GHI) {
            Some(column @ 0..3) => {
                match row.map(|row| [&profile.ghi, &profile.dni, &profile.dhi][column][row]) {
                    Some(value) if !value.is_nan() => push_number(text, value, '.'),
                    _ => text.push_str("9999"),
                }
            }
            Some(3..6) => text.push_str("999999"),
            Some(6) => text.push_str("9999"),
            _ => text.push_str(inert(field)),
        }
        text.push(if at + 1 < fields.len() { ',' } else { '\n' });
    }
}

/// `field` without a start that a spreadsheet would take for a formula's.
fn inert(field: &str) -> &str {
    let is_harmless = field.trim() == "-" || field.trim().parse::<f64>().is_ok();
    let bare = field.trim_start_matches(['=', '+', '-', '@', '"', ' ', '\t']);
    if is_harmless || !field[..field.len() - bare.len()].contains(['=', '+', '-', '@']) {
        field
    } else {
        bare.trim_end_matches('"')
    }
}

/// An EPW with the profile's radiation and weather, and its notes as the first comment.
pub fn bare(profile: &Profile, notes: &mut Vec<Message>) -> Result<String> {
    let (latitude, longitude, offset) = profile.position("EPW")?;
    let hours = profile.aligned(60, 0, notes)?;
    let rows = hours.january_first(notes);
    let (first, last) = (hours.time(rows[0]), hours.time(rows[rows.len() - 1]));
    let day = |time: DateTime| match first.year() < last.year() {
        true => format!("{}/{}/{}", time.month(), time.day(), time.year()),
        false => format!("{}/{}", time.month(), time.day()),
    };
    let mut text = format!(
        "LOCATION,Site,-,-,suncurve,999999,{latitude},{longitude},{},{}\n\
         DESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\n\
         HOLIDAYS/DAYLIGHT SAVINGS,{},0,0,0\n\
         COMMENTS 1,{}\n{COMMENT}\n\
         DATA PERIODS,1,1,Data,{:?},{},{}\n",
        f64::from(offset) / 60.0,
        profile.site.elevation.unwrap_or(0.0),
        if rows.iter().any(|row| is_leap_day(hours.time(*row))) { "Yes" } else { "No" },
        profile.comments(),
        first.weekday(),
        day(first),
        day(last),
    );
    for row in rows {
        let time = hours.time(row);
        // Writing to a string cannot fail.
        _ = write!(text, "{},{},{},{},0", time.year(), time.month(), time.day(), time.hour() + 1);
        for field in &FIELDS {
            text.push(',');
            field.push(&mut text, &hours, row);
        }
        text.push('\n');
    }
    notes.extend(hours.gap_note("9999"));
    Ok(text)
}

impl Field {
    /// Appends its text for one row of `hours`.
    fn push(&self, text: &mut String, hours: &Profile, row: usize) {
        // Only a profile that was completed for a simulator has the sky's infrared.
        let is_complete = || hours.column(Quantity::SkyInfrared).is_some();
        match *self {
            Self::Column(quantity, factor, decimals, missing) => {
                let value = factor * hours.column(quantity).map_or(f64::NAN, |values| values[row]);
                match decimals.map(|decimals| 10f64.powi(decimals)) {
                    _ if !value.is_finite() => text.push_str(missing),
                    Some(scale) => push_number(text, (value * scale).round() / scale, '.'),
                    None => push_number(text, value, '.'),
                }
            }
            Self::WindDirection if is_complete() => push_whole(text, 7 * row as u64 % 360, 1),
            Self::WindDirection => text.push_str("999"),
            Self::Either(complete, other) => text.push_str(if is_complete() { complete } else { other }),
            Self::Unused(marks) => text.push_str(marks),
        }
    }
}

/// `template` with its radiation replaced, hour by hour on its own clock.
pub fn into_template(profile: &Profile, template: &str, notes: &mut Vec<Message>) -> Result<String> {
    let (latitude, longitude, offset) = profile.position("EPW")?;
    let mut lines =
        template.trim_start_matches('\u{feff}').split(['\r', '\n']).filter(|line| !line.trim().is_empty());
    let header: Vec<&str> = lines.by_ref().take(8).collect();
    let location: Vec<f64> = header
        .iter()
        .take(1)
        .flat_map(|line| line.split(',').skip(6))
        .map_while(|field| field.trim().parse().ok())
        .collect();
    let begins =
        |line: usize, word: &str| header.get(line).is_some_and(|line| line.to_uppercase().starts_with(word));
    let (&[its_latitude, its_longitude, zone @ -12.0..=14.0, ..], true) =
        (&location[..], begins(0, "LOCATION") && begins(7, "DATA PERIODS"))
    else {
        return Err(WriteError::TemplateHeader.into());
    };
    if header[7].split(',').nth(2).is_some_and(|per_hour| per_hour.trim() != "1") {
        return Err(WriteError::TemplateNotHourly.into());
    }

    let zone = (zone * 60.0).round() as i32;
    let hours = profile.aligned(60, zone - offset, notes)?;
    let rows = hours.rows_by_hour_of_year(notes);
    let mut text = String::with_capacity(template.len());
    for (at, line) in header.iter().enumerate() {
        // The second comment can describe the radiation that is no longer there.
        text += &if at == 6 {
            COMMENT.to_owned()
        } else {
            line.split(',').map(inert).collect::<Vec<_>>().join(",")
        };
        text.push('\n');
    }
    let (mut all, mut gaps) = (0, 0);
    for line in lines {
        let fields: Vec<&str> = line.split(',').collect();
        let number = |at: usize| fields.get(at)?.trim().parse::<i8>().ok();
        let hour = (|| hour_of_year(number(1)?, number(2)?, number(3)?.checked_sub(1)?))()
            .filter(|_| fields.len() > GHI + 2);
        let hour = hour.ok_or(WriteError::TemplateRow { row: all + 1 })?;
        // With no 29 February of ours, the 28th serves twice.
        let row = rows[hour].or_else(|| rows[Some(hour).filter(|hour| LEAP_DAY.contains(hour))? - 24]);
        (all, gaps) = (all + 1, gaps + usize::from(row.is_none()));
        push_row(&mut text, &fields, &hours, row);
    }
    if gaps == all {
        return Err(WriteError::TemplateApart.into());
    }

    notes.push(WriteNote::TemplateWeatherKept.into());
    if zone != offset {
        notes.push(WriteNote::TemplateClock { offset: format_offset(zone) }.into());
    }
    if gaps > 0 {
        notes.push(WriteNote::TemplateGaps { hours: gaps }.into());
    }
    if (its_latitude - latitude).abs().max((its_longitude - longitude).abs()) > 1.0 {
        notes.push(WriteNote::TemplateElsewhere { latitude: its_latitude, longitude: its_longitude }.into());
    }
    Ok(text)
}
