//! The power of a PV system, by the PVWatts method (Dobos 2014), with the standard module of its version 8.

mod generator;
mod glass;
mod models;

pub use generator::{Air, Array, Energies, Generator, Powers};
pub use models::{Mounting, TEMPERATURE_COEFFICIENT};
