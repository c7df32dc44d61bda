//! The files of NREL's System Advisor Model and of HOMER.

use super::aligned::{LEAP_DAY, as_csv, is_leap_day};
use super::caveats::mean_days;
use super::cells::{comments, push_number, push_whole};
use super::one_year::offering_one_year;
use super::options::Format;
use super::output::Output;
use super::place::PlaceName;
use crate::data::{Profile, Quantity};
use crate::message::write::{WriteError, WriteNote};
use crate::message::{Error, Result};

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
pub fn sam(profile: &Profile, name: &PlaceName, out: &mut Output) -> Result<()> {
    let (latitude, longitude, offset) = profile.position("SAM")?;
    let step = if 60_u32.is_multiple_of(profile.step_minutes) { profile.step_minutes } else { 60 };
    let aligned = profile.aligned(step, 0, &mut out.notes)?;
    let (headings, columns): (Vec<&str>, Vec<Option<&[f64]>>) = (SAM_COLUMNS.iter().enumerate())
        .map(|(at, (quantity, heading))| (at, *heading, aligned.column(*quantity)))
        .filter_map(|(at, heading, column)| (at < 5 || column.is_some()).then_some((heading, column)))
        .unzip();
    let (zone, elevation) = (f64::from(offset) / 60.0, profile.site.elevation.unwrap_or(0.0).round());
    let notes: Vec<_> =
        profile.notes.iter().cloned().chain(mean_days(profile).map(|note| note.text)).collect();
    out.text += &format!(
        "Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,Description\n\
         suncurve,0,{},{},{latitude},{longitude},{zone},{elevation},{},{}\n\
         Year,Month,Day,Hour,Minute,{}\n",
        name.town.as_deref().unwrap_or("-"),
        name.region_and_country,
        profile.site.utc_offset.unwrap_or(zone),
        Some(comments(&notes)).filter(|comments| !comments.is_empty()).as_deref().unwrap_or("-"),
        headings.join(","),
    );
    let per_day = (1440 / step) as usize;
    let mut rows = aligned.january_first(&mut out.notes);
    if rows.len() == 366 * per_day {
        rows.retain(|row| !is_leap_day(aligned.time(*row)));
    }
    for row in &rows {
        let time = aligned.time(*row);
        for part in [time.year() as u64, time.month() as u64, time.day() as u64, time.hour() as u64] {
            push_whole(&mut out.text, part, 1);
            out.text.push(',');
        }
        push_whole(&mut out.text, time.minute() as u64 + u64::from(step / 2), 1);
        for column in &columns {
            out.text.push(',');
            push_number(&mut out.text, column.map_or(f64::NAN, |values| values[*row]), '.');
        }
        out.end_line();
    }
    if rows.len() != 365 * per_day {
        let days = rows.len() / per_day;
        out.notes.push(offering_one_year(WriteNote::SamNotOneYear { days, too_long: days > 365 }, profile));
    } else if rows.len() < aligned.ghi.len() {
        out.notes.push(WriteNote::NoLeapDay { tool: "SAM" }.into());
    }
    out.notes.extend(aligned.gap_note("empty cells"));
    Ok(())
}

/// 8760 lines of global horizontal irradiance in kW/m².
pub fn homer(profile: &Profile, Output { text, notes, .. }: &mut Output) -> Result<()> {
    let tally = profile.tally();
    let ghi = tally.hours(Quantity::Ghi, &profile.ghi).into_owned();
    let hours = Profile { start: tally.days.first.into(), step_minutes: 60, ghi, ..Profile::default() };
    notes.extend(profile.resampling_note(60, 0));
    let mut rows = hours.rows_by_hour_of_year();
    if rows.drain(LEAP_DAY).any(|row| row.is_some()) {
        notes.push(WriteNote::NoLeapDay { tool: "HOMER" }.into());
    }
    let lacking = rows.iter().filter(|row| row.is_none()).count();
    if tally.days.dates().filter(|date| !is_leap_day((*date).into())).nth(364).is_none() {
        return Err(as_csv(WriteError::HomerShort { hours: lacking }));
    } else if lacking > 0 {
        let error = Error::from(WriteError::HomerGaps { hours: lacking }).with_remedy("fillGaps", "true");
        return Err(error.with_remedy("format", Format::Csv.name()));
    }
    for row in rows.into_iter().flatten() {
        push_number(text, hours.ghi[row] / 1000.0, '.');
        text.push('\n');
    }
    notes.push(WriteNote::HomerLines { clock: profile.clock_words() }.into());
    Ok(())
}
