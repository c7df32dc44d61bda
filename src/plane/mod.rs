//! Irradiance on fixed and tracking planes, under a horizon.
//!
//! A row's [`Light`] says how much is beam, isotropic diffuse and horizon brightening. View
//! factors say what share of each a plane receives. They depend on the sun's position alone, so one set
//! serves every year and every kind of weather.

mod horizon;
mod light;
mod mount;
mod slots;
mod surface;
mod tracker;
mod transposition;
mod vector;
mod year;

pub use horizon::Horizon;
pub use light::{Light, Sun};
pub use mount::{Exposure, Mount};
pub use slots::each_slot;
pub use surface::Plane;
pub use tracker::{SingleAxis, Tracker};
pub use transposition::SkyModel;
pub use year::YearLight;
