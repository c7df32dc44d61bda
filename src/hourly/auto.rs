//! Our own day shape: that of the extraterrestrial, corrected by the clearness of the day and its neighbours.
//!
//! A half-clear day peaks more than a clear or an overcast one, and a day between a dull one and a
//! bright one tends to clear up. Each such effect is a fixed pattern over the hours that sums to 0,
//! times a number that describes the day, times a fitted constant. The shape is linear in the
//! constants, so `fitting/` finds them by least squares.

use super::constants::{Constants, DayShape};
use super::region::Region;
use super::{Days, spread_totals};
use crate::sun::{ByDayOfYear, Sky, SkyDay};

/// Global irradiance for every hour of `days`. `patterns` keeps what a later call under the same sky can use.
pub fn hours(sky: &Sky, days: &Days, constants: &Constants, patterns: &ByDayOfYear<Patterns>) -> Vec<f64> {
    let (clearness, region) = (days.clearness(sky), Region::of(sky.site()));
    let constants = if days.are_means { &constants.mean_day_shape } else { &constants.day_shape };
    spread_totals(sky, days, |index, date, day| {
        let patterns = patterns.get(date, || Patterns::new(day));
        (days.ghi[index], patterns.shares(&Weather::on(&clearness, index), &region, constants))
    })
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
    patterns: [[f64; 24]; 3],
    noon_cos_zenith: f64,
}

impl Patterns {
    /// The patterns of one day.
    pub fn new(day: &SkyDay) -> Self {
        let sun = &day.sun;
        let base =
            day.hourly_extraterrestrial.map(|extraterrestrial| extraterrestrial / day.extraterrestrial);
        let mut patterns = [[0.0; 24]; 3];
        for (hour, interval) in day.hours.iter().enumerate() {
            interval.each_node(|(sin, cos), weight| {
                let cos_zenith = sun.sin_lat_sin_dec + sun.cos_lat_cos_dec * cos;
                let share = weight * sun.dni_extra * cos_zenith / day.extraterrestrial;
                patterns[0][hour] += share * (1.0 - 0.3 / (cos_zenith + 0.3));
                patterns[1][hour] += share * sin;
                patterns[2][hour] += share * cos;
            });
        }
        for pattern in &mut patterns {
            let mean: f64 = pattern.iter().sum();
            pattern.iter_mut().zip(&base).for_each(|(share, base)| *share -= mean * base);
        }
        Self { base, patterns, noon_cos_zenith: sun.cos_zenith(0.0) }
    }

    /// What the weather adds to each hour's share of the day's total.
    #[inline]
    pub fn departures(&self, weather: &Weather, region: &Region, constants: &DayShape) -> [f64; 24] {
        let (&Weather { clearness: k, trend, dip }, noon_sun) = (weather, self.noon_cos_zenith);
        let peak = constants.peak
            + (constants.peak_by_clearness + constants.peak_by_clearness_squared * k) * k
            + constants.peak_by_noon_sun * noon_sun
            + constants.peak_in_tropics * region.tropical
            + constants.peak_by_elevation * region.km.clamp(0.0, 2.0);
        // Below 1 km, morning fog is as likely as afternoon cloud, and the totals cannot tell which.
        let mountain = (region.km - 1.0).clamp(0.0, 1.0);
        let lean = (constants.lean_by_trend + constants.lean_by_trend_and_clearness * k) * trend
            + constants.lean_on_mountains * mountain * noon_sun * k * (0.85 - k);
        let noon = (constants.noon_by_dip + constants.noon_by_dip_and_clearness * k) * dip;
        let [to_high_sun, to_afternoon, to_noon] = &self.patterns;
        std::array::from_fn(|hour| {
            peak * to_high_sun[hour] + lean * to_afternoon[hour] + noon * to_noon[hour]
        })
    }

    /// Each hour's share of the day's total.
    pub fn shares(&self, weather: &Weather, region: &Region, constants: &DayShape) -> [f64; 24] {
        let departures = self.departures(weather, region, constants);
        std::array::from_fn(|hour| {
            // However dull the day, some light arrives while the sun is up.
            let (share, least) = (self.base[hour] + departures[hour], 0.1 * self.base[hour]);
            if share > least { share } else { least }
        })
    }
}
