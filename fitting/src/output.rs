//! Generated files and Markdown tables.

use std::path::Path;

use anyhow::Result;

/// Writes a file of the project.
pub fn save(path: &str, text: &str) -> Result<()> {
    std::fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path), text)?;
    eprintln!("wrote {path}");
    Ok(())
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
