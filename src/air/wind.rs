//! Hourly wind speed from its means.

use super::heating::SolarHeating;
use super::periods::Periods;
use super::spans::{POSITIVE, combine};
use crate::hourly::Random;

/// The random stream of the wind, which no other model draws from.
const STREAM: u64 = 102;

/// The speed in m/s at 10 m where none is known: FAO-56's 2 m/s at 2 m, the mean of 2000 stations (Eq. 47).
pub const ASSUMED_SPEED: f64 = 2.7;

/// Strong winds are steadier. Above this mean speed in m/s, their standard deviation grows no further.
const STEADY_ABOVE: f64 = 8.0;

/// The wind rises as the sun stirs the air. With a seed, its square root also wanders as a normal variable
/// does, which gives nearly a Weibull distribution (Brown, Katz and Murphy 1984).
#[derive(Clone, Copy, Debug, Default)]
pub struct Variation {
    /// How much faster it blows, as a share, for each unit of solar heating above the day's mean.
    pub by_heating: f64,
    /// The standard deviation of the square root, over its mean.
    pub spread: f64,
    /// The correlation of one hour with the next.
    pub persistence: f64,
}

impl Variation {
    /// Speeds in m/s with exactly the `means` of the `periods`.
    pub fn hours(
        &self,
        solar: &SolarHeating,
        periods: &Periods,
        means: &[f64],
        seed: Option<u32>,
    ) -> Vec<f64> {
        let (days, spans) = (solar.days(), periods.spans.in_hours());
        let usual = days.curve(&days.means(&solar.lagged), POSITIVE);
        let by_sun = combine(&solar.lagged, &usual, |own, usual| 1.0 + self.by_heating * (own - usual));
        let smooth = spans.curve(means, POSITIVE);
        let mut hours = combine(&smooth, &by_sun, |mean, factor| mean * factor.max(0.1));
        if let Some(seed) = seed {
            let noise = Random::new(seed, STREAM).autoregression(hours.len(), self.persistence);
            let departures =
                combine(&noise, &smooth, |noise, mean| self.spread * noise * (STEADY_ABOVE / mean).min(1.0));
            hours =
                combine(&hours, &departures, |speed, departure| speed * (1.0 + departure).max(0.1).powi(2));
            spans.scale_towards(means, &mut hours);
        }
        spans.scale_to(means, &mut hours);
        hours
    }
}
