//! The measured hours that constants are fitted to. docs/accuracy.md describes the folder.

use std::path::Path;

use anyhow::{Context, Result};
use suncurve::internals::{CheckedRecord, Measured};
use suncurve::{ReadOptions, Record, Site};

pub struct Station {
    pub name: String,
    pub site: Site,
    pub record: Record,
    pub measured: Measured,
    /// Whether its hours are averaged spot readings, which vary more than true hour means do.
    pub is_spot: bool,
}

/// Every station with hourly rows.
pub fn load(folder: &Path) -> Result<Vec<Station>> {
    let station = |Listed { name, site, record, is_spot }| {
        let measured = Measured::new(&site, &CheckedRecord::new(&site, &record)?.record, None)?
            .context("rows must be hours")?;
        Ok(Station { name, site, record, measured, is_spot })
    };
    listed(folder, "hourly")?.into_iter().map(station).collect()
}

/// A station as the folder gives it.
pub struct Listed {
    pub name: String,
    pub site: Site,
    pub record: Record,
    is_spot: bool,
}

/// Every station whose kind ends in `kind`.
pub fn listed(folder: &Path, kind: &str) -> Result<Vec<Listed>> {
    let mut sites = csv::Reader::from_path(folder.join("sites.csv")).context("sites.csv")?;
    let headings = sites.headers()?.clone();
    let mut stations = Vec::new();
    for row in sites.records() {
        let row = row?;
        let cell = |heading| {
            headings.iter().position(|name| name == heading).map(|column| &row[column]).context(heading)
        };
        if !cell("kind")?.ends_with(kind) {
            continue;
        }
        let site = Site::new(cell("latitude")?.parse()?)?
            .with_longitude(cell("longitude")?.parse()?)?
            .with_elevation(cell("elevation_m")?.parse()?)?
            .with_utc_offset(cell("utc_offset")?.parse()?)?;
        let mut options = ReadOptions::default();
        options.site = site.place();
        let file = folder.join(cell("kind")?).join(cell("id")?).with_extension("csv");
        let record = suncurve::read(&std::fs::read(&file)?, &options)
            .with_context(|| file.display().to_string())?
            .record;
        let name = cell("name")?.split(',').next().unwrap_or_default().to_owned();
        stations.push(Listed { name, site, record, is_spot: cell("name")?.contains("spot readings") });
    }
    Ok(stations)
}

/// Each station, with all the others.
pub fn leaving_each_out<T>(stations: &[T]) -> impl Iterator<Item = (&T, Vec<&T>)> {
    let others = |left_out: usize| stations[..left_out].iter().chain(&stations[left_out + 1..]).collect();
    stations.iter().enumerate().map(move |(index, station)| (station, others(index)))
}
