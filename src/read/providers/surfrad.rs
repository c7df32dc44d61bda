//! NOAA's SURFRAD and SOLRAD stations, whose daily files have no headings.

use super::provider::{PLAIN, Provider, UTC};
use crate::parse::number;
use crate::read::options::Stamp;
use crate::read::reading::Source;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "surfrad", label: "SURFRAD" },
    marks: &["format surfrad"],
    clock: Some(UTC),
    stamp: Some(Stamp::End),
    rewrite: |text| Ok(as_table(text)),
    ..PLAIN
};

/// The number of cells in a row that has weather too.
const WITH_WEATHER: usize = 48;

fn as_table(text: &str) -> Option<String> {
    let mut lines = text.lines();
    let site: Vec<&str> = lines
        .nth(1)
        .filter(|line| line.len() < 100 && line.contains("version"))?
        .split_whitespace()
        .collect();
    let [latitude, longitude, height] = [0, 1, 2].map(|place| number::value(site.get(place)?));
    let width = Some(lines.clone().next()?.split_whitespace().count())
        .filter(|width| [22, 31, WITH_WEATHER].contains(width))?;
    // Each value is followed by its flag, which is 0 if it is good.
    let measured: &[(&str, usize)] = match width {
        WITH_WEATHER => &[
            ("GHI (W/m2)", 8),
            ("DNI (W/m2)", 12),
            ("DHI (W/m2)", 14),
            ("temp (C)", 38),
            ("rh (%)", 40),
            ("wind (m/s)", 42),
            ("pressure (hPa)", 46),
        ],
        _ => &[("GHI (W/m2)", 8), ("DNI (W/m2)", 10), ("DHI (W/m2)", 12)],
    };
    // Every station is in the United States, and most files count west as positive.
    let mut table = format!(
        "Format: SURFRAD\nLatitude: {}\nLongitude: {}\nElevation: {}\nyear\tmonth\tday\thour\tminute",
        latitude?,
        -longitude?.abs(),
        height?
    );
    table.extend(measured.iter().map(|(heading, _)| format!("\t{heading}")));
    for line in lines {
        let cells: Vec<&str> = line.split_whitespace().collect();
        let cell = |place: usize| cells.get(place).copied().unwrap_or_default();
        let values = measured.iter().map(|(_, place)| if cell(place + 1) == "0" { cell(*place) } else { "" });
        table += &format!(
            "\n{}",
            [0, 2, 3, 4, 5].map(cell).into_iter().chain(values).collect::<Vec<_>>().join("\t")
        );
    }
    Some(table)
}
