//! The measured hours that constants are fitted to. docs/accuracy.md describes the folder.

use std::path::Path;

use anyhow::{Context, Result};
use suncurve::internals::constants::Constants;
use suncurve::internals::{CheckedRecord, ClearSky, ClearSkyChoice, Days, Measured, Shaper, Year, mean_days};
use suncurve::{Date, FitMethod, ReadOptions, Record, Shape, Site};

pub struct Station {
    pub name: String,
    pub site: Site,
    pub record: Record,
    pub measured: Measured,
    /// Whether its hours are averaged spot readings, which vary more than true hour means do.
    pub is_spot: bool,
    /// Its weight in a fit: a half where a third of the days have gaps, since the others are then no fair sample.
    pub weight: f64,
    /// The measured days, as fitted from each year's monthly means.
    pub mean_days: Days,
    /// One year of mean days, from the monthly means of all years.
    pub usual_year: Days,
    /// How many times each month was measured.
    pub months_measured: [f64; 12],
}

impl Station {
    fn new(Listed { name, site, record, is_spot }: Listed) -> Result<Self> {
        let measured = Measured::new(&site, &CheckedRecord::new(&site, &record)?.record, None)?
            .context("rows must be hours")?;
        let (mut months_measured, mut complete_days) = ([0.0; 12], 0);
        for (date, _) in measured.dates().zip(&measured.days.ghi).filter(|(_, total)| !total.is_nan()) {
            months_measured[date.month() as usize - 1] += 1.0 / f64::from(date.days_in_month());
            complete_days += 1;
        }
        let weight = if 3 * complete_days < 2 * measured.days.ghi.len() { 0.5 } else { 1.0 };
        let start = Date::constant(2023, 1, 1);
        let means = measured.monthly_means(start, false);
        let usual_year = Year::fit(&measured.sky, start, means, [f64::NAN; 12], FitMethod::Smooth)?.into();
        let mean_days = mean_days(&measured, FitMethod::Smooth)?;
        Ok(Self { name, site, record, measured, is_spot, weight, mean_days, usual_year, months_measured })
    }

    /// A shape that takes these constants in place of the shipped ones.
    pub fn shaper(&self, shape: Shape, constants: &Constants) -> Result<Shaper<'_>> {
        let clear_sky = ClearSky::new(&self.site, ClearSkyChoice::default())?;
        let mut shaper = Shaper::new(&self.measured.sky, shape, None, clear_sky)?;
        shaper.constants = *constants;
        Ok(shaper)
    }
}

/// Every station with hourly rows.
pub fn load(folder: &Path) -> Result<Vec<Station>> {
    listed(folder, "hourly")?.into_iter().map(Station::new).collect()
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
