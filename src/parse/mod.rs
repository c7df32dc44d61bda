//! Text to numbers, angles and times.

pub mod decimal;
#[cfg(feature = "wasm")]
pub mod number;
