//! Solar geometry, and extraterrestrial and clear-sky irradiance.
//!
//! Angles are in radians. The hour angle is 0 at solar noon and positive after it. Extraterrestrial
//! radiation is what reaches a horizontal plane at the top of the atmosphere.

mod air_mass;
mod clear_sky;
mod day;
mod daylight;
mod interval;
mod night;
mod odd_months;
mod plausible;
mod sky;
mod spencer;

pub use air_mass::{relative_air_mass, relative_pressure};
pub use clear_sky::{ClearSky, ClearSkyChoice, ClearSkyModel, Climate};
pub use day::SolarDay;
pub use daylight::{daylight, sky_class};
pub use interval::Interval;
pub use plausible::{check_totals, extraterrestrial_totals, odd_values, units_that_fit};
pub use sky::{ByDayOfYear, Sky, SkyDay};

/// `base.powf(exponent)` for a positive base. It gives up the last digit and takes a third of the time in wasm,
/// which matters in the air mass of every hour.
pub fn power(base: f64, exponent: f64) -> f64 {
    (exponent * base.ln()).exp()
}
