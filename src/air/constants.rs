//! The constants of our own models of the air.

use super::between_extremes::Night;
use super::humidity::Dryness;
use super::range::Range;
use super::spells::Spells;
use super::sunshine::Response;
use super::wind::Variation;

/// What `fitting/` adjusts until the hours match measured ones.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constants {
    /// How the air follows the sun.
    pub response: Response,
    /// How a day is laid between its extremes.
    pub night: Night,
    /// How far temperature moves in a day.
    pub range: Range,
    /// How the days of a month differ.
    pub spells: Spells,
    /// How dry the air is where nothing is known of that.
    pub dryness: Dryness,
    /// How wind varies about its mean.
    pub wind: Variation,
}
