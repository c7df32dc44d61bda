//! The files of NREL's System Advisor Model and of HOMER.

use super::aligned::LEAP_DAY;
use super::cells::{push_number, push_whole};
use crate::text::count;
use crate::{Error, Profile, Result};

/// SAM CSV. Its minute is where SAM puts the sun, so it is the middle of the interval.
pub fn sam(profile: &Profile, notes: &mut Vec<String>) -> Result<String> {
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
    notes.push("Temperature and wind speed are left empty. SAM's PV models need both: fill them in from another source.".into());
    if rows != 365 * per_day {
        notes.push(format!(
            "SAM simulates one year of 365 days, but this file has {}.{}",
            count(rows / per_day, "day"),
            if rows > 366 * per_day { " Choose one year." } else { "" }
        ));
    } else if skips_leap_day {
        notes.push("SAM's year has 365 days, so 29 February is left out.".into());
    }
    notes.extend(aligned.gap_note("empty cells"));
    Ok(text)
}

/// 8760 lines of global horizontal irradiance in kW/m².
pub fn homer(profile: &Profile, notes: &mut Vec<String>) -> Result<String> {
    let hours = profile.aligned(60, 0, notes)?;
    let mut rows = hours.rows_by_hour_of_year(notes);
    if rows.drain(LEAP_DAY).any(|row| row.is_some()) {
        notes.push("HOMER's year has 365 days, so 29 February is left out.".into());
    }
    let lacking = rows.iter().filter(|row| row.is_none()).count();
    if lacking > 0 {
        let message = format!(
            "HOMER needs every hour of a year and has no mark for a gap, but {lacking} of the 8760 are missing. \
             Fill the gaps, as an estimate from weather can, or choose CSV."
        );
        return Err(Error::invalid_option("format", message));
    }
    let mut text = String::new();
    for row in rows.into_iter().flatten() {
        push_number(&mut text, hours.ghi[row] / 1000.0, '.');
        text.push('\n');
    }
    notes.push(format!(
        "Each line is an hour's global horizontal irradiance in kW/m², from 1 January 00:00 {}.",
        hours.clock_words()
    ));
    Ok(text)
}
