//! `xtask MODULE.wasm OUT_DIR NAME`: runs wasm-bindgen on a compiled module.
//!
//! The generator must match the `wasm-bindgen` crate to the patch version. As a workspace member it
//! is kept in step by `Cargo.lock`, with no tool to download.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, out_dir, name] = arguments.as_slice() else {
        bail!("usage: xtask MODULE.wasm OUT_DIR NAME");
    };
    Bindgen::new()
        .input_path(module)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(out_dir)
}
