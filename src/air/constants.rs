//! The constants of our own models of the air.

use super::between_extremes::Night;
use super::dew_spells::DewSpells;
use super::heating::Response;
use super::humidity::DewPointDepression;
use super::range::Range;
use super::spells::Spells;
use super::wind::Variation;

/// What `fitting/` adjusts until the hours match measured ones.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constants {
    /// The lag of the air behind the solar heating.
    pub response: Response,
    /// The temperature at midnight, between given extremes.
    pub night: Night,
    /// The daily range of temperature.
    pub range: Range,
    /// How the days of a month differ.
    pub spells: Spells,
    /// The dew point where no humidity is known.
    pub depression: DewPointDepression,
    /// How the days of a month differ in their dew point.
    pub dew_spells: DewSpells,
    /// How wind varies about its mean.
    pub wind: Variation,
}
