//! Generated files and Markdown tables.

use anyhow::{Context, Result};

/// Writes a file of the project, whose root is the working directory.
pub fn save(path: &str, text: &str) -> Result<()> {
    std::fs::write(path, text)
        .with_context(|| format!("cannot write {path}: run this in the project's root"))?;
    eprintln!("wrote {path}");
    Ok(())
}

/// Prints a row for each station and for several, one of means. Where some values are negative, a last row has
/// the means without their signs. Each column has a heading and a number of decimals.
pub fn print_table(columns: &[(&str, usize)], rows: &[(&str, Vec<f64>)]) {
    if rows.is_empty() {
        return;
    }
    let line = |name: &str, cells: Vec<String>| println!("| {name} | {} |", cells.join(" | "));
    let numbers = |values: &[f64]| {
        values.iter().zip(columns).map(|(value, (_, decimals))| format!("{value:.decimals$}")).collect()
    };
    println!();
    line("Station", columns.iter().map(|(heading, _)| heading.to_string()).collect());
    line("---", vec!["--:".to_owned(); columns.len()]);
    rows.iter().for_each(|(name, values)| line(name, numbers(values)));
    if rows.len() == 1 {
        return;
    }
    let means = |of: fn(f64) -> f64| {
        let sum = |column: usize| rows.iter().map(|(_, values)| of(values[column])).sum::<f64>();
        numbers(&(0..columns.len()).map(|column| sum(column) / rows.len() as f64).collect::<Vec<_>>())
    };
    line("**Mean**", means(|value| value));
    if rows.iter().flat_map(|(_, values)| values).any(|value| *value < 0.0) {
        line("**Mean absolute**", means(f64::abs));
    }
}
