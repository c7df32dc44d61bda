//! What making hours from monthly means costs in diffuse light and on a tilted plane. Nothing is fitted here.

use anyhow::{Context, Result};
use suncurve::internals::constants::Constants;
use suncurve::internals::variability::Generator;
use suncurve::internals::{Days, Expectation, Irradiance, MonthlyMeans, Year};
use suncurve::{Clock, FitMethod, ProfileOptions, Record, Shape, Split, Timeline, Variable, profile};

use crate::stations::Station;

pub const FROM_GLOBAL: &[(&str, usize)] = &[
    ("Tilted year", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
    ("Diffuse", 1),
    ("Tilted year, `erbs`", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
    ("Diffuse", 1),
];

pub const WITH_DIFFUSE: &[(&str, usize)] = &[
    ("Tilted year", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
    ("Tilted year, drawn", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
];

/// January to December in Wh/m²/day, from the days with no gap.
#[derive(Default)]
struct Months {
    ghi: [f64; 12],
    diffuse: [f64; 12],
    /// On a plane that faces the equator, tilted by the latitude.
    tilted: [f64; 12],
    /// On an east and a west wall.
    walls: [f64; 12],
}

impl Months {
    /// The mean of equally likely series of hours.
    fn of(station: &Station, outcomes: &[Irradiance]) -> Result<Self> {
        let mut months = Self::default();
        for hours in outcomes {
            let add = |sums: &mut [f64; 12], values: &[f64]| {
                let means = monthly_means(hours, values);
                sums.iter_mut().zip(means).for_each(|(sum, mean)| *sum += mean / outcomes.len() as f64);
            };
            add(&mut months.ghi, &hours.ghi);
            add(&mut months.diffuse, &hours.dhi);
            add(&mut months.tilted, &on_plane(station, hours, station.site.latitude().abs(), None)?);
            for azimuth in [90.0, 270.0] {
                add(&mut months.walls, &on_plane(station, hours, 90.0, Some(azimuth))?);
            }
        }
        Ok(months)
    }

    /// In percent: the tilted year, its darkest month, the walls and diffuse light.
    fn biases(&self, measured: &Self) -> [f64; 4] {
        let known = || (0..12).filter(|month| !measured.tilted[*month].is_nan());
        let year = |of: fn(&Self) -> &[f64; 12]| {
            known().map(|month| of(self)[month]).sum::<f64>()
                / known().map(|month| of(measured)[month]).sum::<f64>()
        };
        let darkest = known().min_by(|a, b| measured.tilted[*a].total_cmp(&measured.tilted[*b])).unwrap_or(0);
        let month = self.tilted[darkest] / measured.tilted[darkest];
        [year(|months| &months.tilted), month, year(|months| &months.walls), year(|months| &months.diffuse)]
            .map(|ratio| 100.0 * (ratio - 1.0))
    }
}

fn monthly_means(hours: &Irradiance, values: &[f64]) -> [f64; 12] {
    let mut sums = [(0.0, 0.0); 12];
    let dates = std::iter::successors(Some(hours.start.date()), |date| date.tomorrow().ok());
    for (date, total) in dates.zip(values.chunks(24).map(|day| day.iter().sum::<f64>())) {
        let (sum, days) = &mut sums[date.month() as usize - 1];
        if !total.is_nan() {
            (*sum, *days) = (*sum + total, *days + 1.0);
        }
    }
    sums.map(|(sum, days)| sum / days)
}

fn on_plane(station: &Station, hours: &Irradiance, tilt: f64, azimuth: Option<f64>) -> Result<Vec<f64>> {
    let clock = Clock::Offset(station.measured.sky.offset_minutes().context("no clock")?);
    let record = Record::new(Timeline::Intervals { start: hours.start, step_minutes: 60, clock })
        .with(Variable::Ghi, hours.ghi.clone())?
        .with(Variable::Dhi, hours.dhi.clone())?;
    let mut options = ProfileOptions::default();
    (options.tilt, options.azimuth) = (Some(tilt), azimuth);
    profile(&station.site, &record, &options)?.poa.context("no plane")
}

/// The months of the days that have all their diffuse values; `None` with no such day.
fn measured_months(station: &Station) -> Result<Option<Months>> {
    let measured = &station.measured;
    let whole = |values: &[f64]| -> Vec<f64> {
        let is_whole = |day: usize| measured.dhi[24 * day..24 * (day + 1)].iter().all(|dhi| !dhi.is_nan());
        (0..values.len()).map(|row| if is_whole(row / 24) { values[row] } else { f64::NAN }).collect()
    };
    let start = measured.days.start.into();
    let hours = Irradiance { start, step_minutes: 60, ghi: whole(&measured.ghi), dhi: whole(&measured.dhi) };
    let has_diffuse = !station.is_spot && hours.ghi.iter().any(|ghi| !ghi.is_nan());
    has_diffuse.then(|| Months::of(station, &[hours])).transpose()
}

fn mean_days(station: &Station, means: MonthlyMeans) -> Result<Days> {
    Ok(Year::fit(&station.measured.sky, means.start, means.ghi, means.diffuse, FitMethod::Smooth)?.into())
}

/// From twelve global values: the default mean days, and those of Erbs's monthly relation.
pub fn judge_from_global(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let Some(real) = measured_months(station)? else { return Ok(None) };
    let (shaper, expectation) =
        (station.shaper(Shape::Auto, constants)?, Expectation::new(&station.measured.sky, constants));
    let mut means = MonthlyMeans { start: station.usual_year.start, ghi: real.ghi, diffuse: [f64::NAN; 12] };
    let erbs = Months::of(station, &[shaper.hours(&mean_days(station, means)?, Split::Erbs)])?;
    means.expect_diffuse(&expectation);
    let days = mean_days(station, means)?;
    let expected = Months::of(station, &expectation.outcomes(&days, &shaper.ghi(&days)))?;
    Ok(Some([expected.biases(&real), erbs.biases(&real)].concat()))
}

/// From twelve global and twelve diffuse values: mean days, and the mean of five drawn years.
pub fn judge_with_diffuse(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let Some(real) = measured_months(station)? else { return Ok(None) };
    let (sky, shaper) = (&station.measured.sky, station.shaper(Shape::Auto, constants)?);
    let days = mean_days(
        station,
        MonthlyMeans { start: station.usual_year.start, ghi: real.ghi, diffuse: real.diffuse },
    )?;
    let expected = Expectation::new(sky, constants).outcomes(&days, &shaper.ghi(&days));
    let drawn: Vec<_> = (1..=5)
        .map(|seed| Generator::new(sky, *constants, seed).draw(&shaper, &days, Split::Dirint))
        .collect();
    let biases = |outcomes| anyhow::Ok(Months::of(station, outcomes)?.biases(&real)[..3].to_vec());
    Ok(Some([biases(&expected)?, biases(&drawn)?].concat()))
}
