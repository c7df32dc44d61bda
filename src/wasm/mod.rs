//! The boundary with JavaScript: the only code that names wasm-bindgen and its kin.
//!
//! Two modules are built from it. The *engine* has every verb, and serves the package, the command and the
//! page. The *page* module has only what the first chart needs. A verb takes one request, then a progress callback
//! if it has one.
//! No Rust object outlives a call: results are plain objects, with long columns as `Float64Array`s.

#[cfg(feature = "wasm-engine")]
mod accuracy;
#[cfg(feature = "wasm-bench")]
mod bench;
mod canvas;
mod convert;
#[cfg(feature = "wasm-engine")]
mod engine;
mod fields;
mod forms;
#[cfg(feature = "wasm-engine")]
mod keys;
mod menus;
#[cfg(feature = "wasm-page")]
mod page;
#[cfg(feature = "wasm-engine")]
mod profile;
#[cfg(feature = "wasm-engine")]
mod request;
mod start;
#[cfg(feature = "wasm-engine")]
mod svg;
#[cfg(feature = "wasm-engine")]
mod weather;
mod zones;
