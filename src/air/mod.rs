//! Temperature, humidity, wind and pressure by the hour, from what is known of each day or month.
//!
//! The models work on whole days of 24 hourly means. A gap is NaN, and stays one.

pub mod atmosphere;
mod between_extremes;
mod degree_days;
mod fitted;
pub mod gaps;
pub mod humidity;
mod periods;
mod rows;
pub mod spans;
mod sunshine;
pub mod temperature;
pub mod wind;

pub use between_extremes::Night;
pub use degree_days::degree_days;
pub use fitted::FITTED;
pub use periods::Periods;
pub use rows::{Rows, resample};
pub use spans::{UNBOUNDED, combine, known_or};
pub use sunshine::{Response, Sunshine, extremes};

/// What `fitting/` adjusts until the hours match measured ones.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constants {
    /// How the air follows the sun.
    pub response: Response,
    /// How a day is laid between its extremes.
    pub night: Night,
    /// How far temperature moves in a day.
    pub range: temperature::Range,
    /// How the days of a month differ.
    pub spells: temperature::Spells,
    /// How dry the air is where nothing is known of that.
    pub dryness: humidity::Dryness,
    /// How wind varies about its mean.
    pub wind: wind::Variation,
}
