//! The boundary with JavaScript: the only code that names wasm-bindgen and its kin.
//!
//! Three modules are built from it. The *engine* has every verb, and serves the package, the command and the
//! page's worker. The *lite* engine has what a pasted table needs, and spares the worker most of that download.
//! The *page* module has only what the first chart needs.
//! No Rust object outlives a call: results are plain objects, with long columns as `Float64Array`s.

#[cfg(feature = "wasm-engine")]
mod accuracy;
#[cfg(feature = "wasm-bench")]
mod bench;
#[cfg(feature = "wasm-page")]
mod canvas;
mod convert;
#[cfg(feature = "wasm-engine")]
mod engine;
mod forms;
#[cfg(feature = "wasm-lite")]
mod lite;
#[cfg(any(feature = "wasm-page", feature = "wasm-engine"))]
mod menus;
#[cfg(feature = "wasm-page")]
mod page;
#[cfg(feature = "wasm-lite")]
mod request;
mod shared;
#[cfg(feature = "wasm-engine")]
mod svg;
#[cfg(feature = "wasm-engine")]
mod weather;
mod zones;
