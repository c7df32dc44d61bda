//! The files of NREL's System Advisor Model and of HOMER.

use super::aligned::LEAP_DAY;
use super::cells::{push_number, push_whole};
use crate::data::Profile;
use crate::message::write::{WriteError, WriteNote};
use crate::message::{Message, Result};

/// SAM CSV. Its minute is where SAM puts the sun, so it is the middle of the interval.
pub fn sam(profile: &Profile, notes: &mut Vec<Message>) -> Result<String> {
    let (latitude, longitude, offset) = profile.position("SAM")?;
    let step = if 60_u32.is_multiple_of(profile.step_minutes) { profile.step_minutes } else { 60 };
    let aligned = profile.aligned(step, 0, notes)?;
    let (zone, elevation) = (f64::from(offset) / 60.0, profile.site.elevation.unwrap_or(0.0).round());
    let mut text = format!(
        "Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\n\
         suncurve,0,-,-,-,{latitude},{longitude},{zone},{elevation},{}\n\
         Year,Month,Day,Hour,Minute,GHI,DNI,DHI,Temperature,Wind Speed\n",
        profile.site.utc_offset.unwrap_or(zone)
    );
    let per_day = (1440 / step) as usize;
    let skips_leap_day = aligned.ghi.len() == 366 * per_day;
    let mut rows = 0;
    for row in 0..aligned.ghi.len() {
        let time = aligned.time(row);
        if skips_leap_day && (time.month(), time.day()) == (2, 29) {
            continue;
        }
        let middle = time.minute() as u64 + u64::from(step / 2);
        for part in [time.year() as u64, time.month() as u64, time.day() as u64, time.hour() as u64, middle] {
            push_whole(&mut text, part, 1);
            text.push(',');
        }
        for values in [&aligned.ghi, &aligned.dni, &aligned.dhi] {
            push_number(&mut text, values[row], '.');
            text.push(',');
        }
        text.push_str(",\n");
        rows += 1;
    }
    notes.push(WriteNote::SamWithoutWeather.into());
    if rows != 365 * per_day {
        notes.push(WriteNote::SamNotOneYear { days: rows / per_day, too_long: rows > 366 * per_day }.into());
    } else if skips_leap_day {
        notes.push(WriteNote::NoLeapDay { tool: "SAM" }.into());
    }
    notes.extend(aligned.gap_note("empty cells"));
    Ok(text)
}

/// 8760 lines of global horizontal irradiance in kW/m².
pub fn homer(profile: &Profile, notes: &mut Vec<Message>) -> Result<String> {
    let hours = profile.aligned(60, 0, notes)?;
    let mut rows = hours.rows_by_hour_of_year(notes);
    if rows.drain(LEAP_DAY).any(|row| row.is_some()) {
        notes.push(WriteNote::NoLeapDay { tool: "HOMER" }.into());
    }
    let lacking = rows.iter().filter(|row| row.is_none()).count();
    if lacking > 0 {
        return Err(WriteError::HomerGaps { hours: lacking }.into());
    }
    let mut text = String::new();
    for row in rows.into_iter().flatten() {
        push_number(&mut text, hours.ghi[row] / 1000.0, '.');
        text.push('\n');
    }
    notes.push(WriteNote::HomerLines { clock: hours.clock_words() }.into());
    Ok(text)
}
