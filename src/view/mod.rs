//! What each view of the page shows: a verb's result, with its headline figures and its charts.

#[cfg(feature = "wasm-engine")]
pub mod accuracy;
#[cfg(feature = "wasm-engine")]
pub mod balance;
#[cfg(feature = "wasm-engine")]
pub mod fit;
mod overview;
pub mod profile;
#[cfg(feature = "wasm-engine")]
pub mod shapes;
#[cfg(feature = "wasm-engine")]
pub mod weather;
