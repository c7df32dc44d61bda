//! NREL's typical meteorological years, version 2, which have fields of fixed width.

use super::provider::{PLAIN, Provider};
use crate::read::options::Stamp;
use crate::read::reading::Source;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "tmy2", label: "TMY2" },
    marks: &["format tmy2"],
    stamp: Some(Stamp::End),
    zone_is_the_sites: true,
    rewrite: |text| Ok(as_table(text)),
    ..PLAIN
};

/// Each field's heading, and its first and last character from 1.
const FIELDS: [(&str, usize, usize); 11] = [
    ("month", 4, 5),
    ("day", 6, 7),
    ("hour", 8, 9),
    ("GHI (Wh/m2)", 18, 21),
    ("DNI (Wh/m2)", 24, 27),
    ("DHI (Wh/m2)", 30, 33),
    ("cloud (tenths)", 60, 61),
    ("dry bulb (0.1 C)", 68, 71),
    ("relative humidity (%)", 80, 82),
    ("pressure (hPa)", 85, 88),
    ("wind speed (0.1 m/s)", 96, 98),
];

fn as_table(text: &str) -> Option<String> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let site: Vec<&str> = lines.next().filter(|line| line.len() < 100)?.split_whitespace().collect();
    let [.., zone, north @ ("N" | "S"), lat, lat_minutes, east @ ("E" | "W"), lon, lon_minutes, height] =
        site[..]
    else {
        return None;
    };
    let mut table = format!(
        "Format: TMY2\nLatitude: {lat} {lat_minutes} {north}\nLongitude: {lon} {lon_minutes} {east}\nElevation: {height}\nTime zone: {zone}\nyear\t{}\n",
        FIELDS.map(|(heading, ..)| heading).join("\t")
    );
    for line in lines {
        // A row starts with a space, which an editor may have trimmed.
        let field =
            |first: usize, last: usize| line.trim_start().get(first - 2..last - 1).unwrap_or_default();
        table +=
            &format!("19{}\t{}\n", field(2, 3), FIELDS.map(|(_, first, last)| field(first, last)).join("\t"));
    }
    Some(table)
}
