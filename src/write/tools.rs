//! The files of NREL's System Advisor Model and of HOMER.

use super::aligned::{LEAP_DAY, is_leap_day};
use super::cells::{push_number, push_whole};
use crate::data::calendar::add_minutes;
use crate::data::{Profile, Quantity};
use crate::message::write::{WriteError, WriteNote};
use crate::message::{Message, Result};

/// The headings of SAM's columns. Those after the fifth are written only if the profile has them.
const SAM_COLUMNS: [(Quantity, &str); 8] = [
    (Quantity::Ghi, "GHI"),
    (Quantity::Dni, "DNI"),
    (Quantity::Dhi, "DHI"),
    (Quantity::Temperature, "Temperature"),
    (Quantity::Wind, "Wind Speed"),
    (Quantity::DewPoint, "Dew Point"),
    (Quantity::Humidity, "Relative Humidity"),
    (Quantity::Pressure, "Pressure"),
];

/// SAM CSV, with the profile's notes as its description. Its minute is where SAM puts the sun, so it is the
/// middle of the interval.
pub fn sam(profile: &Profile, notes: &mut Vec<Message>) -> Result<String> {
    let (latitude, longitude, offset) = profile.position("SAM")?;
    let step = if 60_u32.is_multiple_of(profile.step_minutes) { profile.step_minutes } else { 60 };
    let aligned = profile.aligned(step, 0, notes)?;
    let (headings, columns): (Vec<&str>, Vec<Option<&[f64]>>) = (SAM_COLUMNS.iter().enumerate())
        .map(|(at, (quantity, heading))| (at, *heading, aligned.column(*quantity)))
        .filter_map(|(at, heading, column)| (at < 5 || column.is_some()).then_some((heading, column)))
        .unzip();
    let (zone, elevation) = (f64::from(offset) / 60.0, profile.site.elevation.unwrap_or(0.0).round());
    let mut text = format!(
        "Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,Description\n\
         suncurve,0,-,-,-,{latitude},{longitude},{zone},{elevation},{},{}\n\
         Year,Month,Day,Hour,Minute,{}\n",
        profile.site.utc_offset.unwrap_or(zone),
        Some(profile.comments()).filter(|comments| !comments.is_empty()).as_deref().unwrap_or("-"),
        headings.join(","),
    );
    let per_day = (1440 / step) as usize;
    let mut rows = aligned.january_first(notes);
    if rows.len() == 366 * per_day {
        rows.retain(|row| !is_leap_day(aligned.time(*row)));
    }
    for row in &rows {
        let time = aligned.time(*row);
        for part in [time.year() as u64, time.month() as u64, time.day() as u64, time.hour() as u64] {
            push_whole(&mut text, part, 1);
            text.push(',');
        }
        push_whole(&mut text, time.minute() as u64 + u64::from(step / 2), 1);
        for column in &columns {
            text.push(',');
            push_number(&mut text, column.map_or(f64::NAN, |values| values[*row]), '.');
        }
        text.push('\n');
    }
    if rows.len() != 365 * per_day {
        notes.push(not_one_year(&aligned, rows.len() / per_day));
    } else if rows.len() < aligned.ghi.len() {
        notes.push(WriteNote::NoLeapDay { tool: "SAM" }.into());
    }
    notes.extend(aligned.gap_note("empty cells"));
    Ok(text)
}

/// The warning for a SAM file of so many `days`, with its last whole calendar year as the way out.
fn not_one_year(profile: &Profile, days: usize) -> Message {
    let warning = Message::from(WriteNote::SamNotOneYear { days, too_long: days > 365 });
    // On another clock a year begins or ends some hours off.
    let [first, after] =
        [-1440, 1440 + 1440 * days as i64].map(|minutes| add_minutes(profile.start, minutes).year());
    if after - first > 1 { warning.with_remedy("year", (after - 1).to_string()) } else { warning }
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
