//! Temperature, humidity, wind and pressure by the hour, from what is known of each day or month.
//!
//! The models work on whole days of 24 hourly means. A gap is NaN, and stays one.

pub mod atmosphere;
mod between_extremes;
mod constants;
mod degree_days;
pub mod design;
mod dew_spells;
mod fitted;
pub mod gaps;
mod heating;
pub mod humidity;
mod moist_air;
mod periods;
mod range;
mod rows;
pub mod spans;
mod spells;
pub mod temperature;
pub mod wind;

#[cfg(feature = "internals")]
pub use constants::Constants;
pub use degree_days::degree_days;
pub use fitted::FITTED;
pub use heating::{SolarHeating, extremes};
pub use periods::Periods;
pub use rows::resample;
pub use spans::{UNBOUNDED, combine, known_or};
