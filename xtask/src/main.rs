//! `xtask MODULE.wasm OUT_DIR [--keep-panics]`: runs wasm-bindgen on a compiled module.
//!
//! The generator must match the `wasm-bindgen` crate to the patch version. As a workspace member it
//! is kept in step by `Cargo.lock`, with no tool to download.

mod panics;

use std::fs;
use std::path::Path;

use anyhow::{Result, bail};
use walrus::{Import, Module};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (module, out_dir, keeps_panics) = match arguments.as_slice() {
        [module, out_dir] => (module, out_dir, false),
        [module, out_dir, flag] if flag == "--keep-panics" => (module, out_dir, true),
        _ => bail!("usage: xtask MODULE.wasm OUT_DIR [--keep-panics]"),
    };
    let mut output = Bindgen::new()
        .input_path(module)
        .out_name("module")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate_output()?;
    if !keeps_panics {
        panics::trap_at_once(output.wasm_mut());
        panics::blank_locations(output.wasm_mut());
    }
    let imports = shorten_imports(output.wasm_mut());
    output.emit(out_dir)?;

    let path = Path::new(out_dir).join("module.js");
    let rename = |script: String, (long, short): &(String, String)| {
        script.replace(&format!(" {long}:"), &format!(" {short}:"))
    };
    Ok(fs::write(&path, imports.iter().fold(fs::read_to_string(&path)?, rename))?)
}

/// Numbers the imports, and gives each old name with its new one. The old ones end in hashes, which gzip
/// cannot shrink, and stand in both the module and its script.
fn shorten_imports(module: &mut Module) -> Vec<(String, String)> {
    let rename = |(number, import): (usize, &mut Import)| {
        (std::mem::replace(&mut import.name, format!("i{number}")), import.name.clone())
    };
    module.imports.iter_mut().enumerate().map(rename).collect()
}
