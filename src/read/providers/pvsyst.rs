//! PVsyst's site files (.SIT), which have a line for each quantity.

use super::provider::{PLAIN, Provider};
use crate::read::reading::Source;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "pvsyst", label: "PVsyst site" },
    marks: &["format pvsyst site"],
    zone_is_the_sites: true,
    rewrite: |text| Ok(as_table(text)),
    ..PLAIN
};

/// The keys that hold twelve months and then the year, with their headings.
const LISTS: [(&str, &str); 5] = [
    ("GlobalH", "GHI (kWh/m2/month)"),
    ("DiffuseH", "DHI (kWh/m2/month)"),
    ("TAmb", "temp (C)"),
    ("WindVel", "wind (m/s)"),
    ("RelHum", "rh"),
];

fn as_table(text: &str) -> Option<String> {
    text.lines().take(3).find(|line| line.len() < 100 && line.contains("pvSite"))?;
    let value =
        |key: &str| text.lines().take(200).find_map(|line| line.trim().strip_prefix(key)?.strip_prefix('='));
    let mut table = "Format: PVsyst site\n".to_owned();
    for key in ["Latitude", "Longitude", "Altitude", "TimeZone"] {
        table.extend(value(key).map(|value| format!("{key}: {value}\n")));
    }
    let lists: Vec<(&str, Vec<&str>)> = LISTS
        .iter()
        .filter_map(|(key, heading)| Some((*heading, value(key)?.split(',').collect())))
        .collect();
    table += &lists.iter().fold("month".to_owned(), |line, (heading, _)| line + "\t" + heading);
    for month in 0..12 {
        table += &lists.iter().fold(format!("\n{}", month + 1), |line, (_, values)| {
            line + "\t" + values.get(month).unwrap_or(&"")
        });
    }
    Some(table)
}
