//! Constants fitted to station measurements. `fitting/` writes these files; see docs/accuracy.md.

pub mod band;
pub mod shape;
pub mod variability;
