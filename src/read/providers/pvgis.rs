//! PVGIS, of the European Commission's Joint Research Centre.

use super::provider::{AzimuthFrom, PLAIN, Provider, UTC};
use crate::data::Variable::*;
use crate::message::Message;
use crate::message::read::TimeNote;
use crate::parse::words::month;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::role::Role::{
    self, OptimalPlane, Other, PlaneBeam, PlaneDiffuse, PlaneReflected, Tilted, Value,
};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "pvgis", label: "PVGIS" },
    marks: &[
        "latitude decimal degrees & radiation database",
        "meteo data radiation db",
        "h h m",
        "h i m",
        "h i opt m",
        "hb n m",
        "time & g h & gb n",
        "time utc & g h",
        "time & g i",
        "time & gb i",
        "month & hh & hopt",
    ],
    columns: &[
        ("h h m", Role::GHI, "kWh/m2/month"),
        ("g h", Role::GHI, "W/m2"),
        ("hh", Role::GHI, "Wh/m2/day"),
        ("gd h", Value(Dhi), "W/m2"),
        ("hb n m", Value(Dni), "kWh/m2/month"),
        ("gb n", Value(Dni), "W/m2"),
        ("h i m|hm", Role::POA, "kWh/m2/month"),
        ("h i d|hd", Role::POA, "kWh/m2/day"),
        ("g i", Role::POA, "W/m2"),
        ("gb i", PlaneBeam, "W/m2"),
        ("gd i", PlaneDiffuse, "W/m2"),
        ("gr i", PlaneReflected, "W/m2"),
        ("h i opt m", OptimalPlane, "kWh/m2/month"),
        ("hopt", OptimalPlane, "Wh/m2/day"),
        ("g n", Tilted, "W/m2"),
        ("t24h", Value(Temperature), ""),
        ("sp", Value(Pressure), "Pa"),
        ("ir h", Value(SkyInfrared), ""),
        ("wd10m", Value(WindDirection), ""),
        ("sd m|sdm", Other, ""),
    ],
    clock: Some(UTC),
    stamp: Some(Stamp::Middle),
    adjust,
    rewrite: |text| Ok(mean_days(text)),
    ..PLAIN
};

fn adjust(provider: &mut Provider, header: &Header, notes: &mut Vec<Message>) {
    // The horizon is used unless it is turned off, and only JSON says which.
    provider.is_shaded = !header.mentions("use horizon: false");
    // Monthly radiation has no azimuth to choose.
    provider.azimuth_from =
        if header.mentions_column("year") { AzimuthFrom::Nowhere } else { AzimuthFrom::South };
    match header.number(&["irradiance time offset"]) {
        Some(hours) => provider.shift = minutes(hours),
        None if header.mentions_column("g h") => {
            provider.shift = 10;
            notes.push(TimeNote::PvgisUsualOffset.into());
        }
        None => {}
    }
}

/// An irradiance time offset in whole minutes.
pub fn minutes(hours: f64) -> i32 {
    (hours.clamp(-2.0, 2.0) * 60.0).round() as i32
}

/// Daily profiles, each under a line that names its month, as one table with a column of months.
fn mean_days(text: &str) -> Option<String> {
    const TITLE: &str = "Results for:";
    let start = text.lines().take(8).any(|line| line.starts_with(TITLE)).then(|| text.find(TITLE))??;
    let (mut joined, mut name, mut is_headed) = (text[..start].to_owned(), "", false);
    for line in text[start..].lines() {
        if let Some(rest) = line.strip_prefix(TITLE) {
            name = Some(rest.trim_matches([' ', '\t', ',', ';'])).filter(|name| month(name).is_some())?;
        } else if line.starts_with(|first: char| first.is_ascii_digit())
            || !is_headed && line.starts_with("time")
        {
            let marks = line.find(['\t', ',', ';']).map(|at| &line[at..])?;
            let separator = &marks[..marks.find(|mark| !"\t,;".contains(mark))?];
            joined += &format!("{}{separator}{line}\n", if is_headed { name } else { "month" });
            is_headed = true;
        } else if !is_headed {
            joined += &format!("{line}\n");
        }
    }
    Some(joined)
}
