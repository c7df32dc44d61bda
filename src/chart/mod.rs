//! Results as charts.
//!
//! A [`Figure`] says what to show and nothing of how, so it can be built in the worker, sent to the
//! page, and serve there for the drawing, the readout and the text alternative alike.

pub mod accuracy;
pub mod draw;
mod figure;
pub mod fit;
pub mod harmonics;
pub mod plane;
pub mod profile;
mod scatter;
pub mod shapes;
pub mod totals;
#[cfg(feature = "wasm-engine")]
pub mod weather;

pub use figure::{Axis, Cells, Figure, Mark, Pin, Series, short_month, time_span};
