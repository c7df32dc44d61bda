//! SMHI, the weather service of Sweden.

use super::provider::{PLAIN, Provider, UTC};
use crate::data::Variable::*;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "smhi", label: "SMHI" },
    marks: &["stationsnamn & parameternamn"],
    columns: &[("global irradians", Role::GHI, "W/m2"), ("solskenstid", Value(Sunshine), "s")],
    clock: Some(UTC),
    stamp: Some(Stamp::End),
    rewrite: |text| Ok(with_latest_position(text)),
    ..PLAIN
};

/// A station that has moved lists each of its positions. This keeps the last.
fn with_latest_position(text: &str) -> Option<String> {
    let top =
        text.lines().take(12).position(|line| line.starts_with("Tidsperiod") && line.contains("Latitud"))?;
    let positions = text
        .lines()
        .skip(top + 1)
        .take_while(|line| line.starts_with(|first: char| first.is_ascii_digit()))
        .count();
    let kept = text.lines().enumerate().filter(|(place, _)| !(top + 1..top + positions).contains(place));
    (positions > 1).then(|| kept.flat_map(|(_, line)| [line, "\n"]).collect())
}
