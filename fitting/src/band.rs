//! The constants of the 80 % band, by quantile regression. It builds on the shape and the ceiling, so
//! fit those first.

use anyhow::{Context, Result};
use suncurve::internals::band::{Band, Constants, TERMS, terms};
use suncurve::internals::{ClearSky, ClearSkyChoice, Days, Measured, Shaper, mean_days};
use suncurve::{FitMethod, Shape, metrics};

use crate::least_squares::LeastSquares;
use crate::output::{print_table, save_constants};
use crate::stations::{Station, leaving_each_out};

/// Hours with less extraterrestrial irradiance than this, in W/m², are mostly twilight.
const LEAST_TOP: f64 = 50.0;

/// One station's hours, as expected from one kind of input.
struct Case<'a> {
    measured: &'a Measured,
    days: Days,
    expected: Vec<f64>,
    /// The hours to fit and judge on, each with its terms.
    rows: Vec<(usize, [f64; TERMS])>,
}

impl<'a> Case<'a> {
    fn new(measured: &'a Measured, days: Days) -> Result<Self> {
        let sky = &measured.sky;
        let expected =
            Shaper::new(sky, Shape::Auto, None, ClearSky::new(sky.site(), ClearSkyChoice::default())?)?
                .ghi(&days);
        let extraterrestrials = days.under(sky).flat_map(|(_, day)| day.hourly_extraterrestrial);
        let is_usable = |((hour, _), extraterrestrial): &((usize, _), f64)| {
            *extraterrestrial > LEAST_TOP && !measured.ghi[*hour].is_nan()
        };
        let rows = terms(sky, &days, &expected)
            .enumerate()
            .zip(extraterrestrials)
            .filter(is_usable)
            .map(|(row, _)| row)
            .collect();
        Ok(Self { measured, days, expected, rows })
    }

    /// The share of hours inside the band in percent, and its mean width in RMSEs.
    fn judge(&self, constants: &Constants) -> Result<[f64; 2]> {
        let Band { low, high } = Band::new(&self.measured.sky, &self.days, &self.expected, constants);
        let (hours, real) = (|| self.rows.iter().map(|(hour, _)| *hour), &self.measured.ghi);
        let (expected, observed): (Vec<f64>, Vec<f64>) =
            hours().map(|hour| (self.expected[hour], real[hour])).unzip();
        let inside = hours().filter(|hour| (low[*hour]..=high[*hour]).contains(&real[*hour])).count();
        let width = hours().map(|hour| high[hour] - low[hour]).sum::<f64>()
            / metrics::rmse(&expected, &observed).context("no hours")?;
        Ok([100.0 * inside as f64, width].map(|sum| sum / self.rows.len() as f64))
    }
}

/// Minimises the pinball loss by reweighted least squares. Each station counts alike, and so does
/// each hour, high sun or low: errors are taken relative to the first term, the cloudless sky.
fn quantile(cases: &[&Case], level: f64) -> Result<[f64; TERMS]> {
    let mut constants = [0.0; TERMS];
    for round in 0..40 {
        let mut problem = LeastSquares::new(TERMS);
        for case in cases {
            for (hour, terms) in &case.rows {
                let (relative, error) = (
                    terms.map(|term| term / terms[0]),
                    (case.measured.ghi[*hour] - case.expected[*hour]) / terms[0],
                );
                let miss = error - relative.iter().zip(constants).map(|(a, b)| a * b).sum::<f64>();
                let loss = if miss > 0.0 { level } else { 1.0 - level };
                let size = if round == 0 { 1.0 } else { miss.abs().max(1e-3) };
                problem.add(&relative, error, loss / size / case.rows.len() as f64);
            }
        }
        constants.copy_from_slice(&problem.solve()?);
    }
    Ok(constants)
}

fn fit(stations: &[&(&str, [Case; 2])]) -> Result<Constants> {
    let [days, means] = [0, 1].map(|kind| stations.iter().map(|(_, cases)| &cases[kind]).collect::<Vec<_>>());
    Ok(Constants {
        days_low: quantile(&days, 0.1)?,
        days_high: quantile(&days, 0.9)?,
        mean_days_low: quantile(&means, 0.1)?,
        mean_days_high: quantile(&means, 0.9)?,
    })
}

/// Prints how the band fares at each station with constants fitted to the others, and saves those fitted to all.
pub fn run(stations: &[Station]) -> Result<()> {
    let mut cases = Vec::new();
    for Station { name, measured, .. } in stations.iter().filter(|station| !station.is_spot) {
        let means = mean_days(measured, FitMethod::Smooth)?;
        cases.push((
            name.as_str(),
            [Case::new(measured, measured.days.clone())?, Case::new(measured, means)?],
        ));
    }
    let mut rows = Vec::new();
    for ((name, [days, means]), others) in leaving_each_out(&cases) {
        let constants = fit(&others)?;
        rows.push((*name, [days.judge(&constants)?, means.judge(&constants)?].concat()));
    }
    print_table(
        &[
            ("Inside, from days (%)", 1),
            ("Width ÷ RMSE", 2),
            ("Inside, from months (%)", 1),
            ("Width ÷ RMSE", 2),
        ],
        &rows,
    );

    let Constants { days_low, days_high, mean_days_low, mean_days_high } =
        fit(&cases.iter().collect::<Vec<_>>())?;
    let fields = [
        ("days_low", days_low),
        ("days_high", days_high),
        ("mean_days_low", mean_days_low),
        ("mean_days_high", mean_days_high),
    ];
    save_constants("band", &fields.each_ref().map(|(name, values)| (*name, values.as_slice())))
}
