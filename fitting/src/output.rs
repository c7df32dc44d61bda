//! Generated files and Markdown tables.

use std::path::Path;

use anyhow::Result;

/// Writes a file of the project.
pub fn save(path: &str, text: &str) -> Result<()> {
    std::fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path), text)?;
    eprintln!("wrote {path}");
    Ok(())
}

/// Writes `src/hourly/fitted/NAME.rs`, with one array of constants to a field.
pub fn save_constants(name: &str, fields: &[(&str, &[f64])]) -> Result<()> {
    let module = if name == "shape" { "auto" } else { name };
    let mut text = format!(
        "//! Written by `cargo run -p fitting -- {name} STATIONS`.\n\nuse crate::hourly::{module}::Constants;\n\n\
         /// Fitted to every station in docs/accuracy.md.\n#[rustfmt::skip]\npub const FITTED: Constants = Constants {{\n"
    );
    for (field, values) in fields {
        let values: Vec<String> = values.iter().map(|value| format!("{value:.4}")).collect();
        text += &format!("    {field}: [{}],\n", values.join(", "));
    }
    save(&format!("src/hourly/fitted/{name}.rs"), &(text + "};\n"))
}

/// Prints a row for each station and one of means. Each column has a heading and a number of decimals.
pub fn print_table(columns: &[(&str, usize)], rows: &[(&str, Vec<f64>)]) {
    let line = |name: &str, cells: Vec<String>| println!("| {name} | {} |", cells.join(" | "));
    let numbers = |values: &[f64]| {
        values.iter().zip(columns).map(|(value, (_, decimals))| format!("{value:.decimals$}")).collect()
    };
    println!();
    line("Station", columns.iter().map(|(heading, _)| heading.to_string()).collect());
    line("---", vec!["--:".to_owned(); columns.len()]);
    rows.iter().for_each(|(name, values)| line(name, numbers(values)));
    let mean = |column: usize| rows.iter().map(|(_, values)| values[column]).sum::<f64>() / rows.len() as f64;
    line("**Mean**", numbers(&(0..columns.len()).map(mean).collect::<Vec<_>>()));
}
