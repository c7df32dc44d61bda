//! How the days of a month differ in their dew point.

use super::spans::{combine, known_or};
use crate::hourly::Random;

/// The random stream of these spells, which no other model draws from.
const STREAM: u64 = 103;

/// The dew point follows the day's lowest temperature, and has spells of its own. Those are largest in a dry
/// climate, which has humid days too.
#[derive(Clone, Copy, Debug, Default)]
pub struct DewSpells {
    /// The standard deviation in K of those spells, in saturated air. Below 0 there are none.
    pub base: f64,
    /// What is added for each kelvin that the usual dew point lies below the usual temperature.
    pub by_depression: f64,
    /// The correlation of one day with the next.
    pub persistence: f64,
}

impl DewSpells {
    /// Each day's dew point but for its usual distance from the day's low, from those `lows` and the usual
    /// `depressions`.
    pub fn days(&self, lows: &[f64], depressions: &[f64], seed: u32) -> Vec<f64> {
        let spells = Random::new(seed, STREAM).autoregression(lows.len(), self.persistence);
        let spread =
            |depression: f64| (self.base + self.by_depression * known_or(depression, 0.0).min(25.0)).max(0.0);
        let departures = combine(&spells, depressions, |spell, depression| spell * spread(depression));
        combine(lows, &departures, |low, departure| low + departure)
    }
}
