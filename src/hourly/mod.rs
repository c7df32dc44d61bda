//! Daily totals to hours, and what follows from hours: the split and finer steps.
//!
//! Hourly values are in W/m², 24 to a day from midnight on the site's clock. A day that is a gap is
//! NaN in all its hours.

pub mod auto;
pub mod band;
mod ceiling;
pub mod constants;
mod dirint;
mod expected;
mod fitted;
pub mod gaps;
mod grid;
pub mod minutes;
mod months;
mod random;
mod refine;
mod region;
mod shape;
pub mod split;
pub mod variability;
pub mod years;

use std::ops::Range;

use jiff::civil::{Date, DateTime};

use crate::data::calendar::{days_from, minute_of_day};
use crate::data::share::distribute;
use crate::sun::{Sky, SkyDay};

pub use ceiling::Ceiling;
pub use expected::{Expectation, OUTCOMES, Outcome};
pub use fitted::FITTED;
pub use months::MonthlyMeans;
pub use random::Random;
pub use refine::{common_step, resample, resample_band};
#[cfg(feature = "internals")]
pub use region::Region;
pub use shape::{Correction, Shape, Shaper};
pub use split::Split;

/// Consecutive daily totals in Wh/m².
#[derive(Clone, Debug)]
pub struct Days {
    /// The first day.
    pub start: Date,
    /// Global totals; NaN is a gap.
    pub ghi: Vec<f64>,
    /// Diffuse totals; NaN where they are to be estimated.
    pub dhi: Vec<f64>,
    /// Whether each is the mean of many days' weather, as from monthly values, rather than one day's.
    pub are_means: bool,
}

impl Days {
    /// The date and geometry of each day.
    pub fn under<'a>(&self, sky: &'a Sky) -> impl Iterator<Item = (Date, &'a SkyDay)> + use<'a> {
        days_from(self.start).take(self.ghi.len()).map(|date| (date, sky.day(date)))
    }

    /// The days of each calendar month in turn.
    pub fn months(&self) -> Vec<Range<usize>> {
        let firsts = days_from(self.start)
            .take(self.ghi.len())
            .enumerate()
            .filter(|(index, date)| *index == 0 || date.day() == 1);
        let bounds: Vec<usize> = firsts.map(|(index, _)| index).chain([self.ghi.len()]).collect();
        bounds.windows(2).map(|pair| pair[0]..pair[1]).collect()
    }

    /// The days behind each total that the user gave: whole months, or single days.
    pub fn given_spans(&self) -> Vec<Range<usize>> {
        if self.are_means { self.months() } else { (0..self.ghi.len()).map(|day| day..day + 1).collect() }
    }

    /// Each day's total over the extraterrestrial one, at most 1; NaN for a gap and in polar night.
    pub fn clearness(&self, sky: &Sky) -> Vec<f64> {
        let of = |((_, day), ghi): ((Date, &SkyDay), &f64)| match day.extraterrestrial {
            0.0 => f64::NAN,
            extraterrestrial => (ghi / extraterrestrial).clamp(0.0, 1.0),
        };
        self.under(sky).zip(&self.ghi).map(of).collect()
    }
}

/// Global and diffuse irradiance at equal steps.
#[derive(Clone, Debug)]
pub struct Irradiance {
    /// The start of the first interval.
    pub start: DateTime,
    /// The length of each.
    pub step_minutes: u32,
    /// Global horizontal.
    pub ghi: Vec<f64>,
    /// Diffuse horizontal.
    pub dhi: Vec<f64>,
}

impl Irradiance {
    /// Direct normal irradiance: the beam over the interval's mean cos z.
    pub fn dni(&self, sky: &Sky) -> Vec<f64> {
        let mut dni: Vec<f64> = self.ghi.iter().zip(&self.dhi).map(|(ghi, dhi)| ghi - dhi).collect();
        let convert = |beam: &mut f64, day: &SkyDay, extraterrestrial: f64| {
            *beam = direct_normal(*beam, extraterrestrial, day.sun.dni_extra);
        };
        if self.step_minutes == 60 && minute_of_day(self.start) == 0 {
            // Whole days of hours are the usual case, and several times quicker taken a day at a time.
            for (hours, day) in dni.chunks_mut(24).zip(days_from(self.start.date()).map(|date| sky.day(date)))
            {
                hours
                    .iter_mut()
                    .zip(&day.hourly_extraterrestrial)
                    .for_each(|(beam, extraterrestrial)| convert(beam, day, *extraterrestrial));
            }
        } else {
            let intervals = sky.intervals(self.start, self.step_minutes);
            dni.iter_mut()
                .zip(intervals)
                .for_each(|(beam, (day, sun))| convert(beam, day, sun.extraterrestrial));
        }
        dni
    }
}

/// The direct normal irradiance of a horizontal `beam`, from the extraterrestrial irradiance on the horizontal and
/// that facing the sun.
#[inline]
pub fn direct_normal(beam: f64, extraterrestrial: f64, dni_extra: f64) -> f64 {
    if beam > 0.0 {
        dni_extra
            * if beam < extraterrestrial {
                beam / extraterrestrial
            } else {
                f64::from(extraterrestrial > 0.0)
            }
    } else {
        beam
    }
}

/// The hours of `days`. For each that is no gap, `shape` gives the total to spread and the weights of its hours.
fn spread_totals(
    sky: &Sky,
    days: &Days,
    shape: impl Fn(usize, Date, &SkyDay) -> (f64, [f64; 24]),
) -> Vec<f64> {
    let mut ghi = Vec::with_capacity(24 * days.ghi.len());
    for (index, (date, day)) in days.under(sky).enumerate() {
        if days.ghi[index].is_nan() {
            ghi.extend([f64::NAN; 24]);
            continue;
        }
        let (total, mut hours) = shape(index, date, day);
        let twilight = distribute(total, &mut hours, &day.hourly_extraterrestrial);
        add_twilight(&mut hours, day, twilight);
        ghi.extend(hours);
    }
    ghi
}

/// Adds what the extraterrestrial leaves no room for as a low hump six hours wide about solar noon.
fn add_twilight(hours: &mut [f64], day: &SkyDay, total: f64) {
    if total > 1e-9 {
        let weights =
            day.hours.map(|hour| (hour.hour_angle.cos() - std::f64::consts::FRAC_1_SQRT_2).max(0.0));
        let scale = total / weights.iter().sum::<f64>();
        hours.iter_mut().zip(weights).for_each(|(hour, weight)| *hour += scale * weight);
    }
}
