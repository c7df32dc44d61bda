//! Meteonorm's hourly files (.dat), which have no dates and count west as positive.

use super::provider::{PLAIN, Provider};
use crate::parse::number;
use crate::read::reading::Source;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "meteonorm", label: "Meteonorm" },
    marks: &["format meteonorm dat"],
    zone_is_the_sites: true,
    rewrite: |text| Ok(as_table(text)),
    ..PLAIN
};

const HEADINGS: [&str; 4] = ["GHI (W/m2)", "DHI (W/m2)", "temp (C)", "wind (m/s)"];

/// The cells of `line`. A comma between digits is a decimal mark only where something else separates them.
fn cells(line: &str) -> Vec<&str> {
    let split = |marks: &[char]| {
        line.split(marks)
            .map(|cell| cell.trim_matches(','))
            .filter(|cell| !cell.is_empty())
            .take(20)
            .collect::<Vec<_>>()
    };
    Some(split(&[' ', '\t', ';']))
        .filter(|cells| cells.len() > 3)
        .unwrap_or_else(|| split(&[' ', '\t', ';', ',']))
}

fn numbers(line: &str) -> Option<Vec<f64>> {
    cells(line).into_iter().map(number::value).collect()
}

fn as_table(text: &str) -> Option<String> {
    let mut lines = text.lines().filter(|line| !line.trim_matches([' ', '\t', ',', ';']).is_empty());
    lines.next().filter(|name| name.len() < 200 && numbers(name).is_none())?;
    let site = numbers(lines.next()?)
        .filter(|site| (4..=5).contains(&site.len()) && site[0].abs() <= 90.0 && site[3].abs() <= 14.0)?;
    let is_monthly = |line: &&str| numbers(line).is_some_and(|values| matches!(values.len(), 12 | 13));
    let rows: Vec<&str> = lines.clone().skip_while(is_monthly).take(9000).collect();
    // The monthly values only repeat what the hours say.
    if !lines.next().is_some_and(|line| is_monthly(&line)) || numbers(rows.first()?)?.len() < HEADINGS.len() {
        return None;
    }
    let mut table = format!(
        "Format: Meteonorm dat\nLatitude: {}\nLongitude: {}\nElevation: {}\nTime zone: {}\n{}",
        site[0],
        0.0 - site[1],
        site[2],
        0.0 - site[3],
        HEADINGS.join("\t")
    );
    for row in rows {
        table += &format!("\n{}", cells(row).into_iter().take(HEADINGS.len()).collect::<Vec<_>>().join("\t"));
    }
    Some(table)
}
