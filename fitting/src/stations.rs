//! The measured hours that constants are fitted to. docs/accuracy.md describes the folder.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use flate2::read::GzDecoder;
use suncurve::internals::constants::Constants;
use suncurve::internals::{
    CheckedRecord, ClearSky, ClearSkyChoice, Days, Irradiance, Measured, Shaper, Year, mean_days,
};
use suncurve::{Clock, Date, DateTime, FitMethod, ReadOptions, Record, Shape, Site, Timeline};

/// The kinds of station that have hourly rows.
pub const HOURLY: [&str; 2] = ["hourly", "weather_hourly"];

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

    /// The hours of the days that have all their diffuse values. `None` with no such day.
    pub fn hours_with_diffuse(&self) -> Option<Irradiance> {
        let Measured { ghi, dhi, days, .. } = &self.measured;
        let is_whole = |day: usize| dhi[24 * day..24 * (day + 1)].iter().all(|dhi| !dhi.is_nan());
        let [ghi, dhi]: [Vec<f64>; 2] = [ghi, dhi].map(|values| {
            (0..values.len()).map(|row| if is_whole(row / 24) { values[row] } else { f64::NAN }).collect()
        });
        let has_diffuse = ghi.iter().any(|ghi| !ghi.is_nan());
        has_diffuse.then_some(Irradiance { start: days.start.into(), step_minutes: 60, ghi, dhi })
    }

    /// A record of hours from `start` on its clock, with no columns yet.
    pub fn empty_hours(&self, start: DateTime) -> Result<Record> {
        let clock = Clock::Offset(self.measured.sky.offset_minutes().context("no clock")?);
        Ok(Record::new(Timeline::Intervals { start, step_minutes: 60, clock }))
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
    listed(folder, &HOURLY)?.into_iter().map(Station::new).collect()
}

/// A station as the folder gives it.
pub struct Listed {
    pub name: String,
    pub site: Site,
    pub record: Record,
    is_spot: bool,
}

/// Every station of one of these `kinds`.
pub fn listed(folder: &Path, kinds: &[&str]) -> Result<Vec<Listed>> {
    let mut sites = csv::Reader::from_path(folder.join("sites.csv")).context("sites.csv")?;
    let headings = sites.headers()?.clone();
    let mut stations = Vec::new();
    for row in sites.records() {
        let row = row?;
        let cell = |heading| {
            headings.iter().position(|name| name == heading).map(|column| &row[column]).context(heading)
        };
        if !kinds.contains(&cell("kind")?) {
            continue;
        }
        let site = Site::new(cell("latitude")?.parse()?)?
            .with_longitude(cell("longitude")?.parse()?)?
            .with_elevation(cell("elevation_m")?.parse()?)?
            .with_utc_offset(cell("utc_offset")?.parse()?)?;
        let mut options = ReadOptions::default();
        options.site = site.place();
        let file = folder.join(cell("kind")?).join(cell("id")?).with_extension("csv");
        let path = || file.display().to_string();
        let record =
            suncurve::read(&bytes_of(&file).with_context(path)?, &options).with_context(path)?.record;
        let name = cell("name")?.split(',').next().unwrap_or_default().to_owned();
        stations.push(Listed { name, site, record, is_spot: cell("name")?.contains("spot readings") });
    }
    ensure!(!stations.is_empty(), "sites.csv lists no station of the kind {}", kinds.join(" or "));
    Ok(stations)
}

/// What `file` holds, or else the same file packed with gzip.
fn bytes_of(file: &Path) -> std::io::Result<Vec<u8>> {
    std::fs::read(file).or_else(|_| {
        let mut bytes = Vec::new();
        GzDecoder::new(File::open(file.with_extension("csv.gz"))?).read_to_end(&mut bytes)?;
        Ok(bytes)
    })
}

/// Each station, with all the others.
pub fn leaving_each_out<T>(stations: &[T]) -> impl Iterator<Item = (&T, Vec<&T>)> {
    let others = |left_out: usize| stations[..left_out].iter().chain(&stations[left_out + 1..]).collect();
    stations.iter().enumerate().map(move |(index, station)| (station, others(index)))
}
