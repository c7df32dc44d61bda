//! Results as charts.
//!
//! A [`Figure`] says what to show and nothing of how, so it can be built in the worker, sent to the
//! page, and serve there for the drawing, the readout and the text alternative alike.

pub mod accuracy;
#[cfg(feature = "wasm-engine")]
pub mod balance;
pub mod draw;
#[cfg(feature = "wasm-engine")]
pub mod errors;
mod figure;
pub mod fit;
pub mod harmonics;
#[cfg(feature = "wasm-engine")]
pub mod network;
pub mod plane;
pub mod profile;
pub mod ramps;
#[cfg(feature = "wasm-engine")]
mod rows;
mod scatter;
pub mod shapes;
#[cfg(feature = "wasm-engine")]
pub mod stations;
pub mod totals;
#[cfg(feature = "wasm-engine")]
pub mod weather;

pub use figure::{Axis, Cells, Figure, Mark, Pin, Series, short_month, time_span};
#[cfg(feature = "wasm-engine")]
pub use figure::{FigureSet, Rows};
