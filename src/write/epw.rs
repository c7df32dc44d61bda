//! EnergyPlus weather files: with our radiation alone, or with it put into the user's own.

use std::fmt::Write;

use super::aligned::{LEAP_DAY, hour_of_year};
use super::cells::push_number;
use crate::data::Profile;
use crate::data::calendar::format_offset;
use crate::message::write::{WriteError, WriteNote};
use crate::message::{Message, Result};

/// The fields of a row from the source flags on, each with the format's mark for a missing value.
const MISSING: &str = "?,99.9,99.9,999,999999,9999,9999,9999,9999,9999,9999,999999,999999,999999,9999,999,999,99,99,\
                       9999,99999,9,999999999,999,.999,999,99,999,999,99";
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

/// An EPW with radiation, and every other field marked as missing.
pub fn bare(profile: &Profile, notes: &mut Vec<Message>) -> Result<String> {
    let (latitude, longitude, offset) = profile.position("EPW")?;
    let hours = profile.aligned(60, 0, notes)?;
    let (first, last) = (hours.start, hours.time(hours.ghi.len() - 1));
    let has_leap_day =
        (0..hours.ghi.len()).map(|row| hours.time(row)).any(|time| (time.month(), time.day()) == (2, 29));
    let day = |time: jiff::civil::DateTime| match first.year() == last.year() {
        true => format!("{}/{}", time.month(), time.day()),
        false => format!("{}/{}/{}", time.month(), time.day(), time.year()),
    };
    let mut text = format!(
        "LOCATION,Site,-,-,suncurve,999999,{latitude},{longitude},{},{}\n\
         DESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\n\
         HOLIDAYS/DAYLIGHT SAVINGS,{},0,0,0\n\
         COMMENTS 1,Every field but the radiation is marked as missing\n{COMMENT}\n\
         DATA PERIODS,1,1,Data,{:?},{},{}\n",
        f64::from(offset) / 60.0,
        profile.site.elevation.unwrap_or(0.0),
        if has_leap_day { "Yes" } else { "No" },
        first.weekday(),
        day(first),
        day(last),
    );
    let mut line = String::new();
    for row in 0..hours.ghi.len() {
        let time = hours.time(row);
        line.clear();
        // Writing to a string cannot fail.
        _ = write!(line, "{},{},{},{},0,{MISSING}", time.year(), time.month(), time.day(), time.hour() + 1);
        push_row(&mut text, &line.split(',').collect::<Vec<_>>(), &hours, Some(row));
    }
    notes.push(WriteNote::EpwWithoutWeather.into());
    notes.extend(hours.gap_note("9999"));
    Ok(text)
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
