//! Our own day shape: the extraterrestrial's, bent by what the daily totals tell of the weather.
//!
//! A half-clear day peaks more than a clear or an overcast one, and a day between a dull one and a
//! bright one tends to clear up. Each such effect is a fixed pattern over the hours that sums to 0,
//! times a number that describes the day, times a fitted constant. The shape is linear in the
//! constants, so `fitting/` finds them by least squares.

use super::Days;
use crate::sun::SkyDay;

pub use super::fitted::shape::FITTED;

/// The number of effects.
pub const TERMS: usize = 9;

/// The index of the effect that makes mornings brighter than afternoons.
pub const MORNING: usize = 6;

/// One constant for each effect.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constants {
    /// For the total of a real day.
    pub days: [f64; TERMS],
    /// For the mean day of a month.
    pub mean_days: [f64; TERMS],
}

impl Constants {
    /// The set for this kind of day.
    pub fn of(&self, days: &Days) -> &[f64; TERMS] {
        if days.are_means { &self.mean_days } else { &self.days }
    }
}

/// What the totals tell of one day.
pub struct Weather {
    clearness: f64,
    /// Tomorrow's clearness less yesterday's.
    trend: f64,
    /// How much clearer both neighbours are.
    dip: f64,
}

impl Weather {
    /// A neighbour that is missing counts as no different from the day.
    pub fn on(clearness: &[f64], index: usize) -> Self {
        let today = clearness[index];
        let [before, after] = [index.wrapping_sub(1), index + 1]
            .map(|neighbour| clearness.get(neighbour).copied().filter(|k| !k.is_nan()).unwrap_or(today));
        Self { clearness: today.min(0.85), trend: after - before, dip: before + after - 2.0 * today }
    }
}

/// The part of the shape that depends on the sun alone.
pub struct Patterns {
    /// Each hour's share of the extraterrestrial total.
    pub base: [f64; 24],
    /// Moves energy to high sun, to the afternoon, and to the hours about noon.
    pub patterns: [[f64; 24]; 3],
    noon_cos_zenith: f64,
}

impl Patterns {
    /// The patterns of one day.
    pub fn new(day: &SkyDay) -> Self {
        let sun = &day.sun;
        let base =
            day.hourly_extraterrestrial.map(|extraterrestrial| extraterrestrial / day.extraterrestrial);
        let weighted = day.hours.map(|hour| {
            hour.nodes().fold([0.0; 3], |sums, (at, weight)| {
                let (sin, cos) = at.sin_cos();
                let cos_zenith = sun.level + sun.swing * cos;
                let (share, high_sun) =
                    (weight * sun.normal * cos_zenith / day.extraterrestrial, 1.0 - 0.3 / (cos_zenith + 0.3));
                [sums[0] + share * high_sun, sums[1] + share * sin, sums[2] + share * cos]
            })
        });
        let patterns = [0, 1, 2].map(|effect| {
            let mean: f64 = weighted.iter().map(|hour| hour[effect]).sum();
            std::array::from_fn(|hour| weighted[hour][effect] - mean * base[hour])
        });
        Self { base, patterns, noon_cos_zenith: sun.cos_zenith(0.0) }
    }

    /// Each effect's index into `patterns`, and its size on a day with this weather.
    pub fn effects(&self, &Weather { clearness: k, trend, dip }: &Weather) -> [(usize, f64); TERMS] {
        let ([high_sun, afternoon, noon], height) = ([0, 1, 2], self.noon_cos_zenith);
        [
            (high_sun, 1.0),
            (high_sun, k),
            (high_sun, k * k),
            (high_sun, height),
            (afternoon, trend),
            (afternoon, trend * k),
            // Heating builds clouds through the day: most under a high sun and a broken sky.
            (afternoon, height * k * (0.85 - k)),
            (noon, dip),
            (noon, dip * k),
        ]
    }

    /// Each hour's share of the day's total.
    pub fn shares(&self, weather: &Weather, constants: &[f64; TERMS]) -> [f64; 24] {
        let mut sizes = [0.0; 3];
        for ((pattern, size), constant) in self.effects(weather).into_iter().zip(constants) {
            sizes[pattern] += constant * size;
        }
        let [high_sun, afternoon, noon] = &self.patterns;
        std::array::from_fn(|hour| {
            let share = self.base[hour]
                + sizes[0] * high_sun[hour]
                + sizes[1] * afternoon[hour]
                + sizes[2] * noon[hour];
            // However dull the day, some light arrives while the sun is up.
            let least = 0.1 * self.base[hour];
            if share > least { share } else { least }
        })
    }
}
