//! How the days of a month differ in their dew point.

use super::spans::{known_or, usual};
use crate::hourly::Random;

/// The random stream of these spells, which no other model draws from.
const STREAM: u64 = 103;

/// The dew point follows warm and cold spells only in part, and has spells of its own. Those are largest in a dry
/// climate, which has humid days too.
#[derive(Clone, Copy, Debug, Default)]
pub struct DewSpells {
    /// The share of a change in the day's lowest temperature that the dew point follows.
    pub follows_low: f64,
    /// The standard deviation in K of its own spells, in saturated air.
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
        let day = |(day, usual): (usize, f64)| {
            let spread = self.base + self.by_depression * known_or(depressions[day], 0.0).clamp(0.0, 25.0);
            usual + self.follows_low * (lows[day] - usual) + spread * spells[day]
        };
        usual(lows).into_iter().enumerate().map(day).collect()
    }
}
