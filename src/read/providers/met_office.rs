//! The historic station data of the UK Met Office: months of sunshine, temperature and rain.

use super::provider::{PLAIN, Provider};
use crate::data::Variable::*;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{Other, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "met-office", label: "Met Office" },
    marks: &["yyyy mm tmax tmin af"],
    columns: &[
        ("sun", Value(Sunshine), "hours total"),
        ("rain", Value(Precipitation), "mm total"),
        ("af", Other, ""),
    ],
    rewrite: |text| Ok(as_table(text)),
    ..PLAIN
};

/// The file without its marks for estimated and provisional values, and with its height named.
fn as_table(text: &str) -> Option<String> {
    let is_top = |line: &str| line.split_whitespace().take(5).eq(["yyyy", "mm", "tmax", "tmin", "af"]);
    let top = text.lines().take(15).position(is_top)?;
    let mut table = String::new();
    // A station that has moved lists its latest position last.
    let position = text.lines().take(top).filter(|line| line.contains("Lat ")).last().unwrap_or_default();
    let position = position.rfind("Lat ").map_or("", |start| &position[start..]);
    let height = position.rsplit(',').next().filter(|height| height.contains("amsl")).unwrap_or_default();
    table += &format!("{position}\nElevation: {height}\n");
    for line in text
        .lines()
        .skip(top)
        .filter(|line| is_top(line) || line.trim_start().starts_with(|first: char| first.is_ascii_digit()))
    {
        let cells = line.split_whitespace().take(7).map(|cell| cell.trim_end_matches(['*', '#', '$']));
        table += &(cells.collect::<Vec<_>>().join("\t") + "\n");
    }
    Some(table)
}
