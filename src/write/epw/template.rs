//! Our radiation, put into the user's own EPW.

use super::credit::credit;
use super::daylight;
use crate::data::Profile;
use crate::data::calendar::format_offset;
use crate::message::Result;
use crate::message::write::{WriteError, WriteNote};
use crate::sun::Sky;
use crate::write::aligned::{LEAP_DAY, hour_of_year};
use crate::write::cells::{inert, push_number};
use crate::write::output::Output;

/// The place of global radiation in a row. Direct normal, diffuse and four of daylight follow.
const GHI: usize = 13;
/// The place of the dew point.
const DEW_POINT: usize = 7;

/// `template` with its radiation replaced, hour by hour on its own clock.
pub fn into_template(
    profile: &Profile,
    template: &str,
    Output { text, notes, .. }: &mut Output,
) -> Result<()> {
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
    let rows = hours.rows_by_hour_of_year();
    for (at, line) in header.iter().enumerate() {
        // The second comment can describe the radiation that is no longer there.
        *text += &if at == 6 {
            credit(profile, None)
        } else {
            line.split(',').map(inert).collect::<Vec<_>>().join(",")
        };
        text.push('\n');
    }
    let (sky, mut all, mut gaps) = (hours.sky(), 0, 0);
    for line in lines {
        let fields: Vec<&str> = line.split(',').collect();
        let number = |at: usize| fields.get(at)?.trim().parse::<i8>().ok();
        let hour = (|| hour_of_year(number(1)?, number(2)?, number(3)?.checked_sub(1)?))()
            .filter(|_| fields.len() > GHI + 2);
        let hour = hour.ok_or(WriteError::TemplateRow { row: all + 1 })?;
        // With no 29 February of ours, the 28th serves twice.
        let row = rows[hour].or_else(|| rows[Some(hour).filter(|hour| LEAP_DAY.contains(hour))? - 24]);
        (all, gaps) = (all + 1, gaps + usize::from(row.is_none()));
        push_row(text, &fields, &hours, sky.as_ref(), row);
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
    let east = (its_longitude - longitude + 180.0).rem_euclid(360.0) - 180.0;
    if (its_latitude - latitude).abs().max(east.abs()) > 1.0 {
        notes.push(WriteNote::TemplateElsewhere { latitude: its_latitude, longitude: its_longitude }.into());
    }
    Ok(())
}

/// Appends a row with the radiation and the daylight of `row` in `profile`, and all else from `fields`.
fn push_row(text: &mut String, fields: &[&str], profile: &Profile, sky: Option<&Sky>, row: Option<usize>) {
    for (at, field) in fields.iter().enumerate() {
        match at.checked_sub(GHI) {
            Some(column @ 0..3) => {
                match row.map(|row| [&profile.ghi, &profile.dni, &profile.dhi][column][row]) {
                    Some(value) if !value.is_nan() => push_number(text, value, '.'),
                    _ => text.push_str("9999"),
                }
            }
            Some(3) => {
                let dew_point =
                    fields[DEW_POINT].trim().parse().ok().filter(|degrees| (-90.0..40.0).contains(degrees));
                daylight::push(text, profile, sky, row, dew_point.unwrap_or(f64::NAN));
            }
            Some(4..7) => continue,
            _ => text.push_str(&inert(field)),
        }
        text.push(',');
    }
    text.pop();
    text.push('\n');
}
