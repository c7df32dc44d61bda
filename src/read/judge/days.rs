//! How far the centre of each day's light lies from solar noon.

use std::f64::consts::TAU;
use std::ops::Range;

use jiff::civil::{Date, DateTime};

use crate::data::calendar::{add_minutes, minute_of_day};
use crate::data::order;
use crate::sun::{Sky, SkyDay};

/// Radians of hour angle in a minute.
const MINUTE: f64 = TAU / 1440.0;

/// With a greater misfit, values are noise and have no centre.
const NO_DAY: f64 = 1.0;

/// Radiation in any unit, at a regular step. NaN is a gap.
#[derive(Clone, Copy)]
pub struct Series<'a> {
    pub values: &'a [f64],
    pub start: DateTime,
    pub step_minutes: u32,
}

/// The rows from one night to the next.
pub struct Day {
    pub rows: Range<usize>,
    pub date: Date,
    /// `None` if it has gaps by day, or too little sun to have a centre.
    pub centre: Option<Centre>,
}

/// Where one day's light is centred.
#[derive(Clone, Copy)]
pub struct Centre {
    /// After solar noon.
    pub minutes: f64,
    /// How unlike a clear day's its shape is, from 0 to 2.
    pub misfit: f64,
}

/// Where the clearest days of a record are centred.
#[derive(Clone, Copy)]
pub struct Shift {
    /// After solar noon.
    pub minutes: f64,
    /// How far cloud alone could have moved them.
    pub margin: f64,
}

/// The same time of day, from −720 to 720 minutes.
pub fn wrapped(minutes: f64) -> f64 {
    (minutes + 720.0).rem_euclid(1440.0) - 720.0
}

/// The direction of the weighted mean of some angles.
fn mean_angle(weighted: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (sin, cos) =
        weighted.filter(|(_, weight)| *weight > 0.0).fold((0.0, 0.0), |(sin, cos), (angle, weight)| {
            (sin + weight * angle.sin(), cos + weight * angle.cos())
        });
    f64::atan2(sin, cos)
}

impl Series<'_> {
    /// The minutes from the first midnight to the middle of `row`.
    fn middle(&self, row: usize) -> f64 {
        f64::from(minute_of_day(self.start)) + (row as f64 + 0.5) * f64::from(self.step_minutes)
    }

    /// Its days from the first with light. They are cut where the values are darkest, whatever the clock says.
    pub fn days(self, sky: &Sky) -> impl Iterator<Item = Day> {
        let (per_day, length) = (1440 / self.step_minutes as usize, self.values.len());
        let first = self.values.iter().position(|value| *value > 0.0).unwrap_or(length);
        let early = first..length.min(first + 60 * per_day);
        let noon = mean_angle(early.map(|row| (self.middle(row) * MINUTE, self.values[row]))) / MINUTE;
        let since_night =
            (self.middle(first) - noon + 720.0).rem_euclid(1440.0) as usize / self.step_minutes as usize;
        (first + per_day - since_night..length + per_day).step_by(per_day).map(move |end| {
            let rows = end.saturating_sub(per_day)..end.min(length);
            let date = add_minutes(self.start, (end as i64) * i64::from(self.step_minutes) - 720).date();
            Day { centre: self.centre(rows.clone(), sky.day(date)), rows, date }
        })
    }

    fn centre(&self, rows: Range<usize>, day: &SkyDay) -> Option<Centre> {
        let values = &self.values[rows.clone()];
        let peak = values.iter().copied().fold(0.0, f64::max);
        let per_day = 1440 / self.step_minutes as usize;
        let has_lit_end = [values.first()?, values.last()?].iter().any(|end| **end > 0.02 * peak);
        let is_cut = values.len() * 2 < per_day || values.len() < per_day && has_lit_end;
        // Near a pole the sun circles at one height, and a day has no centre.
        if peak == 0.0 || is_cut || day.extraterrestrial < 500.0 || day.sun.cos_lat_cos_dec < 0.1 {
            return None;
        }
        let angles: Vec<f64> = rows.map(|row| (self.middle(row) - 60.0 * day.noon) * MINUTE).collect();
        // The logarithm makes dawn and dusk count, which cloud moves less than it moves the bright hours.
        let weight = |value: f64| (200.0 * (value / peak - 0.003).max(0.0)).ln_1p();
        let centre = mean_angle(angles.iter().zip(values).map(|(angle, value)| (*angle, weight(*value))));

        let clear: Vec<f64> =
            angles.iter().map(|angle| day.sun.cos_zenith(angle - centre).max(0.0).powf(1.2)).collect();
        let highest = clear.iter().copied().fold(0.0, f64::max);
        let has_gaps =
            values.iter().zip(&clear).any(|(value, clear)| value.is_nan() && *clear > 0.2 * highest);
        let (total, clear_total): (f64, f64) =
            (values.iter().map(|value| value.max(0.0)).sum(), clear.iter().sum());
        let misfit: f64 = values
            .iter()
            .zip(&clear)
            .map(|(value, clear)| (value.max(0.0) / total - clear / clear_total).abs())
            .sum();
        (!has_gaps && highest > 0.0 && misfit < NO_DAY).then_some(Centre { minutes: centre / MINUTE, misfit })
    }
}

/// The median centre of the clearest fifth of `days`. `None` with fewer than two.
pub fn shift<'a>(days: impl IntoIterator<Item = &'a Day>) -> Option<Shift> {
    let mut centres: Vec<Centre> = days.into_iter().filter_map(|day| day.centre).collect();
    order::sort_by(&mut centres, |centre| centre.misfit);
    let clearest = centres.get(..(centres.len() / 5).max(2))?;
    let (count, reference) = (clearest.len(), clearest[0].minutes);
    let mut apart: Vec<f64> = clearest.iter().map(|centre| wrapped(centre.minutes - reference)).collect();
    order::sort(&mut apart);
    let misfit = clearest.iter().map(|centre| centre.misfit).sum::<f64>() / count as f64;
    Some(Shift {
        minutes: wrapped(reference + (apart[(count - 1) / 2] + apart[count / 2]) / 2.0),
        // At 14 stations, about 99 in 100 spans of 2, 5 or 30 days stay within this.
        margin: (310.0 * misfit / (count as f64).sqrt()).max(10.0),
    })
}
