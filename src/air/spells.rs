//! How the days of a month differ in their mean temperature.

use super::heating::{SolarHeating, extremes};
use super::periods::Periods;
use super::spans::{POSITIVE, UNBOUNDED, combine, known_or};
use crate::hourly::Random;

/// The random stream of the spells, which no other model draws from.
const STREAM: u64 = 101;

/// The rule is not carried beyond the widest annual range of the stations that it is fitted to, in K.
const WIDEST_YEAR: f64 = 33.0;

/// Nor beyond the latitude of the storm tracks, in degrees.
const STORM_TRACKS: f64 = 50.0;

/// How a day's mean differs from its month's: with its sunshine, and in warm and cold spells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spells {
    /// The logarithm of their standard deviation in K within a month, at the equator and with no seasons.
    pub base: f64,
    /// What is added to it for each kelvin between the warmest and the coldest month.
    pub by_annual_range: f64,
    /// What is added times the sine of the latitude.
    pub by_latitude: f64,
    /// What is added for each kelvin that the season is colder than the warmest month.
    pub by_winter: f64,
    /// Their skewness up to 30° of latitude, where cold air comes from further away than warm air. It is gone at 45°.
    pub skewness: f64,
    /// The correlation of one day with the next.
    pub persistence: f64,
    /// The warming in K for each kWh/m² more than usual.
    pub sun_warms: f64,
    /// The cooling in K for each unit of clearness more than usual, as heat escapes to a clear sky.
    pub clear_sky_cools: f64,
}

impl Spells {
    /// The standard deviation on each day, from the smooth `means` of the days.
    pub fn spreads(&self, latitude: f64, periods: &Periods, means: &[f64]) -> Vec<f64> {
        let (coldest, warmest) = extremes(&periods.calendar_means(means));
        let in_summer = self.base
            + self.by_annual_range * (warmest - coldest).min(WIDEST_YEAR)
            + self.by_latitude * latitude.abs().min(STORM_TRACKS).to_radians().sin();
        let spread =
            |mean: &f64| (in_summer + self.by_winter * (warmest - mean).clamp(0.0, WIDEST_YEAR)).exp();
        means.iter().map(spread).collect()
    }

    /// Adds to the smooth `means` of the days what their sunshine does. With a seed, spells make that up to `spreads`.
    pub fn add(
        &self,
        solar: &SolarHeating,
        periods: &Periods,
        seed: Option<u32>,
        spreads: &[f64],
        means: &mut [f64],
    ) {
        let by_sun = |day: usize| {
            (solar.clearness[day] - solar.usual_clearness[day])
                * (self.sun_warms * solar.extraterrestrial[day] - self.clear_sky_cools)
        };
        let mut anomalies: Vec<f64> = (0..means.len()).map(by_sun).collect();
        if let Some(seed) = seed {
            let skewness = self.skewness * ((45.0 - solar.latitude.abs()) / 15.0).clamp(0.0, 1.0);
            // Cornish and Fisher's expansion, to its first term.
            let skewed = |normal: f64| normal + skewness / 6.0 * (normal * normal - 1.0);
            let normals = Random::new(seed, STREAM).autoregression(means.len(), self.persistence);
            let by_sun = combine(&anomalies, spreads, |anomaly, spread| known_or(anomaly / spread, 0.0));
            let mut spells = combine(&normals, &by_sun, |normal, by_sun| skewed(normal) + by_sun);
            standardise(periods, &mut spells);
            anomalies = combine(&spells, spreads, |spell, spread| known_or(spell * spread, 0.0));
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

/// Gives each month a mean of 0 and a variance near 1, so that every seed gives a typical year. Where one January
/// can be colder than another, that comes on top.
fn standardise(periods: &Periods, days: &mut [f64]) {
    centre(periods, days);
    let own_means = periods.spans.steps(&periods.spans.means(days));
    let variances = periods.pooled_means(&combine(days, &own_means, |day, mean| (day - mean).powi(2)));
    let factors: Vec<f64> = variances.iter().map(|variance| 1.0 / variance.sqrt().max(0.5)).collect();
    days.iter_mut().zip(periods.spans.curve(&factors, POSITIVE)).for_each(|(day, factor)| *day *= factor);
}
