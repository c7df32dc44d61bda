//! How the days of a month differ in their mean temperature.

use super::heating::{SolarHeating, extremes};
use super::periods::Periods;
use super::spans::{POSITIVE, UNBOUNDED, combine, known_or};
use crate::hourly::Random;

/// The random stream of the spells, which no other model draws from.
const STREAM: u64 = 101;

/// How a day's mean differs from its month's: with its sunshine, and in warm and cold spells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spells {
    /// Their standard deviation in K, at the equator and with no seasons.
    pub base: f64,
    /// What is added for each kelvin between the warmest and the coldest month.
    pub by_annual_range: f64,
    /// What is added times the sine of the latitude.
    pub by_latitude: f64,
    /// The share by which they are larger in the coldest month than in the warmest.
    pub in_winter: f64,
    /// The correlation of one day with the next.
    pub persistence: f64,
    /// The warming in K for each kWh/m² more than usual.
    pub sun_warms: f64,
    /// The cooling in K for each unit of clearness more than usual, as heat escapes to a clear sky.
    pub clear_sky_cools: f64,
}

impl Spells {
    /// The standard deviation on each day, from the smooth `means` of the days.
    pub fn spreads(&self, latitude: f64, means: &[f64]) -> Vec<f64> {
        let (coldest, warmest) = extremes(means);
        let spread = self.base
            + self.by_annual_range * (warmest - coldest)
            + self.by_latitude * latitude.to_radians().sin().abs();
        // A year with hardly any seasons has no winter either.
        let winter = |mean: &f64| ((coldest + warmest) / 2.0 - mean) / (warmest - coldest).max(8.0);
        means.iter().map(|mean| spread * (1.0 + self.in_winter * winter(mean))).collect()
    }

    /// Adds to the smooth `means` of the days what their sunshine does, and with a seed the spells.
    pub fn add(&self, solar: &SolarHeating, periods: &Periods, seed: Option<u32>, means: &mut [f64]) {
        let by_sun = |day: usize| {
            (solar.clearness[day] - solar.usual_clearness[day])
                * (self.sun_warms * solar.extraterrestrial[day] - self.clear_sky_cools)
        };
        let mut anomalies: Vec<f64> = (0..means.len()).map(by_sun).collect();
        if let Some(seed) = seed {
            let mut spells = Random::new(seed, STREAM).autoregression(means.len(), self.persistence);
            standardise(periods, &mut spells);
            for ((anomaly, spell), spread) in
                anomalies.iter_mut().zip(spells).zip(self.spreads(solar.latitude, means))
            {
                *anomaly += spell * known_or(spread, 0.0);
            }
        }
        centre(periods, &mut anomalies);
        means.iter_mut().zip(anomalies).for_each(|(mean, anomaly)| *mean += anomaly);
    }
}

/// Takes each month's mean out of `days`, with no step between months.
fn centre(periods: &Periods, days: &mut [f64]) {
    let means = periods.spans.curve(&periods.pooled_means(days), UNBOUNDED);
    days.iter_mut().zip(means).for_each(|(day, mean)| *day -= mean);
}

/// Gives each month a mean of 0 and a variance near 1, so that every seed gives a typical year.
fn standardise(periods: &Periods, days: &mut [f64]) {
    centre(periods, days);
    let variances = periods.pooled_means(&combine(days, days, |day, same| day * same));
    let factors: Vec<f64> = variances.iter().map(|variance| 1.0 / variance.sqrt().max(0.5)).collect();
    days.iter_mut().zip(periods.spans.curve(&factors, POSITIVE)).for_each(|(day, factor)| *day *= factor);
}
