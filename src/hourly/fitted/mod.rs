//! Constants fitted to station measurements. `fitting/` writes these files; see docs/accuracy.md.

#![allow(clippy::approx_constant, reason = "a fitted value may lie near a named one by chance")]

pub mod band;
pub mod shape;
pub mod variability;
