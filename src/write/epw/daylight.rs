//! The fields of an EPW's row that need the sun's position.

use crate::data::Profile;
use crate::sun::{Interval, Sky, SolarDay, daylight};
use crate::write::cells::push_rounded;

fn sun_in<'a>(hours: &Profile, sky: Option<&'a Sky>, row: usize) -> Option<(&'a SolarDay, Interval)> {
    sky?.intervals(hours.time(row), 60).next().map(|(day, sun)| (&day.sun, sun))
}

fn push_all(text: &mut String, values: &[f64]) {
    for (place, value) in values.iter().enumerate() {
        text.push_str(if place > 0 { "," } else { "" });
        push_rounded(text, *value, 0);
    }
}

/// Appends the three illuminances and the zenith's luminance of a `row` of `hours`, or their marks for a gap.
pub fn push(text: &mut String, hours: &Profile, sky: Option<&Sky>, row: Option<usize>, dew_point: f64) {
    let light = row.and_then(|row| {
        let (day, sun) = sun_in(hours, sky, row)?;
        Some(daylight(day, &sun, [hours.ghi[row], hours.dni[row], hours.dhi[row]], dew_point))
    });
    match light.filter(|light| light.iter().all(|value| value.is_finite())) {
        Some(light) => push_all(text, &light),
        None => text.push_str("999999,999999,999999,9999"),
    }
}

/// Appends the extraterrestrial irradiance on the horizontal and facing the sun.
pub fn push_extraterrestrial(text: &mut String, hours: &Profile, sky: Option<&Sky>, row: usize) {
    match sun_in(hours, sky, row) {
        Some((day, sun)) => push_all(text, &[sun.extraterrestrial, day.dni_extra * sun.lit_share]),
        None => text.push_str("9999,9999"),
    }
}
