//! EnergyPlus weather files: with our radiation and weather, or with the radiation put into the user's own.

mod conditions;
mod credit;
mod daylight;
mod ground;
mod template;
mod weeks;

use std::fmt::Write;

use jiff::civil::DateTime;

use credit::credit;
pub use template::into_template;

use super::aligned::is_leap_day;
use super::cells::{comments, push_number, push_rounded};
use super::output::Output;
use super::place::PlaceName;
use crate::data::{Profile, Quantity};
use crate::message::write::WriteNote;
use crate::message::{Message, Result};
use crate::sun::Sky;

/// What one field of a row holds.
enum Field {
    /// A column times a factor, rounded to so many decimals if any are given; or else the mark of a missing value.
    Column(Quantity, f64, Option<i32>, &'static str),
    /// The extraterrestrial irradiance on the horizontal and facing the sun.
    Extraterrestrial,
    /// Illuminance and luminance.
    Daylight,
    /// The text for a file that is meant to run, and for any other.
    Either(&'static str, &'static str),
    /// Marks for missing values that neither EnergyPlus nor SAM reads.
    Unused(&'static str),
}

/// The fields of a row after its time, as the EnergyPlus Auxiliary Programs manual lists them.
const FIELDS: [Field; 19] = [
    Field::Unused("?"),
    Field::Column(Quantity::Temperature, 1.0, Some(2), "99.9"),
    Field::Column(Quantity::DewPoint, 1.0, Some(2), "99.9"),
    Field::Column(Quantity::Humidity, 1.0, Some(0), "999"),
    Field::Column(Quantity::Pressure, 100.0, Some(0), "999999"),
    Field::Extraterrestrial,
    Field::Column(Quantity::SkyInfrared, 1.0, Some(0), "9999"),
    Field::Column(Quantity::Ghi, 1.0, None, "9999"),
    Field::Column(Quantity::Dni, 1.0, None, "9999"),
    Field::Column(Quantity::Dhi, 1.0, None, "9999"),
    Field::Daylight,
    Field::Column(Quantity::WindDirection, 1.0, Some(0), "999"),
    Field::Column(Quantity::Wind, 1.0, Some(2), "999"),
    // Total and opaque cloud.
    Field::Column(Quantity::Cloud, 1.0, Some(0), "99"),
    Field::Column(Quantity::Cloud, 1.0, Some(0), "99"),
    // Visibility, ceiling, present weather, precipitable water and aerosol.
    Field::Unused("9999,99999,9,999999999,999,.999"),
    // Snow depth, days since snow and albedo.
    Field::Either("0,88,999", "999,99,999"),
    // The depth of rain, and the hours that it fell in.
    Field::Column(Quantity::Precipitation, 1.0, Some(3), "999"),
    Field::Either("1", "99"),
];

/// An EPW with the profile's radiation and weather, and its notes as the first comment.
pub fn bare(profile: &Profile, name: &PlaceName, out: &mut Output) -> Result<()> {
    let (latitude, longitude, offset) = profile.position("EPW")?;
    let hours = profile.aligned(60, 0, &mut out.notes)?;
    let rows = hours.january_first(&mut out.notes);
    let (first, last) = (hours.time(rows[0]), hours.time(rows[rows.len() - 1]));
    let day = |time: DateTime| match first.year() < last.year() {
        true => format!("{}/{}/{}", time.month(), time.day(), time.year()),
        false => format!("{}/{}", time.month(), time.day()),
    };
    let ground = ground::fields(&hours);
    let ground_note = ground.is_some().then(|| Message::from(WriteNote::Ground));
    out.text += &format!(
        "LOCATION,{},{},suncurve,999999,{latitude},{longitude},{},{}\n\
         DESIGN CONDITIONS,{}\nTYPICAL/EXTREME PERIODS,{}\nGROUND TEMPERATURES,{}\n\
         HOLIDAYS/DAYLIGHT SAVINGS,{},0,0,0\n\
         COMMENTS 1,{}\n{}\n\
         DATA PERIODS,1,1,Data,{:?},{},{}\n",
        name.town.as_deref().unwrap_or("Site"),
        name.region_and_country,
        f64::from(offset) / 60.0,
        profile.site.elevation.unwrap_or(0.0),
        profile.sizing.conditions.as_ref().map(conditions::fields).as_deref().unwrap_or("0"),
        weeks::fields(&hours, &rows).as_deref().unwrap_or("0"),
        ground.as_deref().unwrap_or("0"),
        if rows.iter().any(|row| is_leap_day(hours.time(*row))) { "Yes" } else { "No" },
        comments(&profile.notes),
        credit(profile, ground_note.as_ref()),
        first.weekday(),
        day(first),
        day(last),
    );
    let sky = hours.sky();
    for row in rows {
        let time = hours.time(row);
        // SAM puts the sun in the middle of an hour whose minute is 60, and at its start if it is 0.
        // Writing to a string cannot fail.
        _ = write!(out.text, "{},{},{},{},60", time.year(), time.month(), time.day(), time.hour() + 1);
        for field in &FIELDS {
            out.text.push(',');
            field.push(&mut out.text, &hours, sky.as_ref(), row);
        }
        out.end_line();
    }
    out.notes.extend(ground_note);
    out.notes.extend(hours.gap_note("9999"));
    Ok(())
}

impl Field {
    /// Appends its text for one row of `hours`.
    fn push(&self, text: &mut String, hours: &Profile, sky: Option<&Sky>, row: usize) {
        let value = |quantity| hours.column(quantity).map_or(f64::NAN, |values| values[row]);
        // Only a profile that was completed for a simulator has dew points.
        let is_complete = || hours.column(Quantity::DewPoint).is_some();
        match *self {
            Self::Column(quantity, factor, decimals, missing) => match (factor * value(quantity), decimals) {
                (value, _) if !value.is_finite() => text.push_str(missing),
                (value, Some(decimals)) => push_rounded(text, value, decimals),
                (value, None) => push_number(text, value, '.'),
            },
            Self::Extraterrestrial => daylight::push_extraterrestrial(text, hours, sky, row),
            Self::Daylight => daylight::push(text, hours, sky, Some(row), value(Quantity::DewPoint)),
            Self::Either(complete, other) => text.push_str(if is_complete() { complete } else { other }),
            Self::Unused(marks) => text.push_str(marks),
        }
    }
}
