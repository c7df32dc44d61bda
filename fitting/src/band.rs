//! The constants of the 80 % band, by quantile regression.

use anyhow::{Context, Result};
use suncurve::internals::Days;
use suncurve::internals::band::{Band, Outlook, outlooks};
use suncurve::internals::constants::{BandEdge, BandEdges, Constants, Named};
use suncurve::{Shape, metrics};

use crate::least_squares::{LeastSquares, unit_sets};
use crate::stations::Station;

pub const COLUMNS: &[(&str, usize)] = &[
    ("Inside, from days (%)", 1),
    ("Width ÷ RMSE", 2),
    ("Inside, clear days (%)", 1),
    ("Inside, from months (%)", 1),
    ("Width ÷ RMSE", 2),
];

/// Hours with less extraterrestrial irradiance than this, in W/m², are mostly twilight.
const LEAST_EXTRATERRESTRIAL: f64 = 50.0;

/// About so many hours of each station are enough for the regression.
const SAMPLE: usize = 3000;

/// One measured hour.
struct Hour {
    row: usize,
    outlook: Outlook,
    /// The measured irradiance less the expected.
    error: f64,
}

impl Hour {
    fn is_of_clear_day(&self) -> bool {
        self.outlook.day_index > 0.97
    }
}

/// One station's hours, as expected from one kind of input.
struct Case<'a> {
    station: &'a Station,
    days: &'a Days,
    expected: Vec<f64>,
    hours: Vec<Hour>,
}

impl<'a> Case<'a> {
    fn new(station: &'a Station, days: &'a Days, constants: &Constants) -> Result<Self> {
        let (sky, expected) = (&station.measured.sky, station.shaper(Shape::Auto, constants)?.ghi(days));
        let extraterrestrials = days.under(sky).flat_map(|(_, day)| day.hourly_extraterrestrial);
        let hours = (outlooks(sky, days, &expected, constants).enumerate().zip(extraterrestrials))
            .filter(|(_, extraterrestrial)| *extraterrestrial > LEAST_EXTRATERRESTRIAL)
            .map(|((row, outlook), _)| Hour {
                row,
                outlook,
                error: station.measured.ghi[row] - expected[row],
            })
            .filter(|hour| !hour.error.is_nan())
            .collect();
        Ok(Self { station, days, expected, hours })
    }

    /// The share of hours inside the band in percent, its mean width in RMSEs, and that share on clear days.
    fn judge(&self, constants: &Constants) -> Result<[f64; 3]> {
        let (real, rows) = (&self.station.measured.ghi, || self.hours.iter().map(|hour| hour.row));
        let Band { low, high } = Band::new(&self.station.measured.sky, self.days, &self.expected, constants);
        let inside = |counts: fn(&Hour) -> bool| {
            let rows = || self.hours.iter().filter(|hour| counts(hour)).map(|hour| hour.row);
            100.0 * rows().filter(|row| (low[*row]..=high[*row]).contains(&real[*row])).count() as f64
                / rows().count() as f64
        };
        let (expected, observed): (Vec<f64>, Vec<f64>) =
            rows().map(|row| (self.expected[row], real[row])).unzip();
        let width = rows().map(|row| high[row] - low[row]).sum::<f64>() / self.hours.len() as f64;
        let rmse = metrics::rmse(&expected, &observed).context("no hours")?;
        Ok([inside(|_| true), width / rmse, inside(Hour::is_of_clear_day)])
    }

    /// What 80 % of the errors stay below on clear days; `None` with few such days.
    fn shape_error(&self) -> Option<f64> {
        let clear = self.hours.iter().filter(|hour| hour.is_of_clear_day());
        let errors: Vec<f64> =
            clear.map(|hour| hour.error.abs() / hour.outlook.shape_error_factor()).collect();
        (errors.len() >= 200).then(|| quantile_of(errors, 0.8))
    }
}

fn quantile_of(mut values: Vec<f64>, level: f64) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get((level * values.len() as f64) as usize).copied().unwrap_or_default()
}

/// Minimises the pinball loss by reweighted least squares. A long record counts no more than a short one,
/// and a high sun no more than a low one: errors are shares of the cloudless sky.
fn edge(cases: &[Case], level: f64) -> Result<BandEdge> {
    let (units, mut rows) = (unit_sets::<BandEdge>(), Vec::new());
    for Case { station, hours, .. } in cases {
        // Steps of the golden ratio pick evenly, with no rhythm that could follow the hours of the day.
        let is_picked =
            |hour: &&Hour| (hour.row as f64 * 0.618_034).fract() * (hours.len() as f64) < SAMPLE as f64;
        rows.extend(hours.iter().filter(is_picked).map(|Hour { outlook, error, .. }| {
            let terms: Vec<f64> = units.iter().map(|unit| outlook.offset(unit)).collect();
            (terms, error / outlook.clear, station.weight)
        }));
    }
    let mut constants = vec![0.0; units.len()];
    for round in 0..25 {
        let mut problem = LeastSquares::new(units.len());
        for (terms, error, weight) in &rows {
            let miss = error - terms.iter().zip(&constants).map(|(a, b)| a * b).sum::<f64>();
            let loss = if miss > 0.0 { level } else { 1.0 - level };
            problem.add(terms, *error, weight * loss / if round == 0 { 1.0 } else { miss.abs().max(2e-3) });
        }
        constants = problem.solve()?;
    }
    Ok(BandEdge::from_values(&mut constants.into_iter()))
}

pub fn fit(stations: &[&Station], constants: &mut Constants) -> Result<()> {
    let cases = |days: fn(&Station) -> &Days| -> Result<Vec<Case>> {
        stations.iter().map(|station| Case::new(station, days(station), constants)).collect()
    };
    let (days, months) = (cases(|station| &station.measured.days)?, cases(|station| &station.mean_days)?);
    // At most stations even the clearest days have some clouds. The lower quartile has the shape's error alone.
    let shape_error = quantile_of(days.iter().filter_map(Case::shape_error).collect(), 0.25);
    let edges = |cases: &[Case]| {
        anyhow::Ok(BandEdges { low: edge(cases, 0.1)?, high: edge(cases, 0.9)?, shape_error })
    };
    (constants.day_band, constants.mean_day_band) = (edges(&days)?, edges(&months)?);
    Ok(())
}

pub fn judge(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let figures = |days| Case::new(station, days, constants)?.judge(constants);
    let (days, months) = (figures(&station.measured.days)?, figures(&station.mean_days)?);
    Ok((!station.is_spot).then(|| [&days[..], &months[..2]].concat()))
}
