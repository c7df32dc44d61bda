//! Irradiance through time: what `profile` gives and `write` takes.

use jiff::civil::DateTime;

use crate::Place;
use crate::aggregate::Mean;
use crate::calendar::{add_minutes, minute_of_day, month_index, spell_offset};

/// Irradiance in W/m², each value the mean over its interval. NaN is a gap.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Profile {
    /// The site, as far as it was given.
    pub site: Place,
    /// The start of the first interval.
    pub start: DateTime,
    /// Minutes that the clock is ahead of UTC, or `None` for solar time.
    pub offset_minutes: Option<i32>,
    /// The length of each interval.
    pub step_minutes: u32,
    /// Global horizontal irradiance.
    pub ghi: Vec<f64>,
    /// Diffuse horizontal irradiance.
    pub dhi: Vec<f64>,
    /// Direct normal irradiance.
    pub dni: Vec<f64>,
    /// Global irradiance on the tilted plane, if one was asked for.
    pub poa: Option<Vec<f64>>,
    /// The tilt in degrees that would gather most over the year at that azimuth, if a plane was
    /// asked for and there are values for every month.
    pub best_tilt: Option<f64>,
    /// What the real `ghi` stays below one time in ten, if the band was asked for.
    pub ghi_p10: Option<Vec<f64>>,
    /// What the real `ghi` stays below nine times in ten, if the band was asked for.
    pub ghi_p90: Option<Vec<f64>>,
    /// What was assumed, changed or left out.
    pub notes: Vec<String>,
}

impl Profile {
    /// The start of the interval numbered `row`.
    pub fn time(&self, row: usize) -> DateTime {
        add_minutes(self.start, row as i64 * i64::from(self.step_minutes))
    }

    /// [`Profile::time`] with its offset: `2023-06-21T12:00+01:00`, or no offset for solar time.
    pub(crate) fn stamp(&self, row: usize) -> String {
        let time = self.time(row);
        let offset = self.offset_minutes.map(spell_offset).unwrap_or_default();
        format!("{}T{:02}:{:02}{offset}", time.date(), time.hour(), time.minute())
    }

    /// The columns it has, named and ordered as in a CSV file.
    pub(crate) fn columns(&self) -> impl Iterator<Item = (&'static str, &[f64])> {
        let always = [("ghi", &self.ghi), ("dhi", &self.dhi), ("dni", &self.dni)];
        let asked_for = [("poa", &self.poa), ("ghi_p10", &self.ghi_p10), ("ghi_p90", &self.ghi_p90)];
        let present = asked_for.into_iter().filter_map(|(name, values)| Some((name, values.as_ref()?)));
        always.into_iter().chain(present).map(|(name, values)| (name, values.as_slice()))
    }

    /// The mean of one of its columns for each month and hour of the day; NaN with no values.
    pub(crate) fn month_by_hour(&self, values: &[f64]) -> [[f64; 24]; 12] {
        let mut means = [[Mean::default(); 24]; 12];
        let (mut date, mut minute) = (self.start.date(), minute_of_day(self.start));
        for value in values {
            if minute >= 1440 {
                (date, minute) = (date.tomorrow().unwrap_or(date), minute - 1440);
            }
            means[month_index(date)][minute as usize / 60].add(*value, 1.0);
            minute += self.step_minutes;
        }
        means.map(|month| month.map(Mean::value))
    }
}
