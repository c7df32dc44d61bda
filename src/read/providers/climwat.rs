//! The station files (.pen) of FAO's CLIMWAT and CROPWAT.

use super::provider::{PLAIN, Provider};
use crate::parse::number;
use crate::read::reading::Source;
use crate::read::rows::{Rows, Separator};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "climwat", label: "CLIMWAT" },
    marks: &["format climwat"],
    rewrite: |text| Ok(as_table(text)),
    ..PLAIN
};

const HEADINGS: &str = "month\ttmax (C)\ttmin (C)\trh (%)\twind (km/day)\tsunshine (h/day)\tGHI (MJ/m2/day)";

fn as_table(text: &str) -> Option<String> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let site = Rows::new(lines.next().filter(|line| line.len() < 200)?, Separator::Mark(b',')).next()?;
    let hemisphere =
        site.cells.iter().position(|cell| ["N.L.", "S.L."].contains(cell)).filter(|place| *place >= 2)?;
    let latitude = number::value(site.cell(hemisphere - 1))?.abs()
        * if site.cell(hemisphere) == "S.L." { -1.0 } else { 1.0 };
    let (height, longitude) = (site.cell(hemisphere - 2), site.cell(hemisphere + 1));
    let mut table = format!(
        "Format: CLIMWAT\nLatitude: {latitude}\nLongitude: {longitude}\nElevation: {height}\n{HEADINGS}"
    );
    for (month, line) in (1..).zip(lines) {
        table += &line.split_whitespace().take(6).fold(format!("\n{month}"), |row, cell| row + "\t" + cell);
    }
    Some(table)
}
