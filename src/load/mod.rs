//! What is consumed, and a battery between that and a PV system.

mod battery;
mod bdew;
mod demand;
mod shape;

pub use battery::{Battery, Flow};
pub use demand::{Demand, Meter};
pub use shape::{LoadShape, Shaped};
