//! Global radiation from weather observations, by the month, the day or the hour.
//!
//! A record becomes [`Observations`], which give each [`Input`]. A [`Method`] is a line in the daily
//! or hourly table; a [`Trial`] tests it on rows it was not fitted to; [`Fitted`] is what is saved.

mod cleaning;
mod combination;
mod daily;
#[cfg(feature = "wasm-engine")]
mod example;
mod factors;
mod family;
mod fitted;
mod formula;
mod hourly;
mod input;
pub mod li;
mod method;
mod observations;
mod quality;
mod recipe;
mod saved;
mod screening;
mod seasons;
mod step;
mod study;
mod sun;
mod table;
mod trial;

pub use combination::Combination;
pub use daily::Preset;
#[cfg(feature = "wasm-engine")]
pub use example::Example;
pub use factors::{Correlations, FormFits};
pub use family::Family;
pub use fitted::{DEFAULT_TRANSMITTANCE, Fitted};
pub use input::{Input, describe_columns};
pub use method::{Method, Plan};
pub use observations::Observations;
pub use quality::sound_rows;
pub use saved::{Calibrated, WeatherModel, distance_km};
pub use seasons::Seasons;
pub use step::Step;
pub use study::{Replacements, Study};
pub use trial::{Trial, Validation};
