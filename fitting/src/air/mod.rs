//! Fits the constants of hourly temperature and wind, and prints the tables of docs/air.md.

mod design;
mod judge;
mod station;

use std::path::Path;

use anyhow::Result;
use suncurve::internals::air::humidity::dew_point;
use suncurve::internals::air::{Constants, SolarHeating, combine, known_or};
use suncurve::metrics::pearson;

use crate::least_squares::gauss_newton;
use crate::output::save;
use crate::stations::leaving_each_out;
use station::{Station, daily_means, daily_ranges, mean, percentile, spread};

/// A constant, a first guess at it, and how far off that guess might be.
type Unknown = (fn(&mut Constants) -> &mut f64, f64, f64);
/// How far a model misses at one station, in units of a miss that would just be noticed.
type Misses = fn(&Station, &SolarHeating, &Constants) -> Vec<f64>;

/// The types that the generated file names.
const TYPES: [&str; 8] = [
    "between_extremes::Night",
    "constants::Constants",
    "dew_spells::DewSpells",
    "heating::Response",
    "humidity::DewPointDepression",
    "range::Range",
    "spells::Spells",
    "wind::Variation",
];

/// The stages of the fit. Each builds on those before it.
const STAGES: [(&[Unknown], Misses); 8] = [
    (
        &[
            (|all| &mut all.response.exponent, 0.8, 0.1),
            (|all| &mut all.response.fast_hours, 1.5, 0.3),
            (|all| &mut all.response.slow_hours, 10.0, 2.0),
            (|all| &mut all.response.slow_share, 0.6, 0.1),
            (|all| &mut all.night.earlier_low, 0.2, 0.2),
            (|all| &mut all.night.later_high, 0.2, 0.2),
            (|all| &mut all.night.base, 0.1, 0.1),
            (|all| &mut all.night.by_heating, 1.0, 0.2),
        ],
        hour_misses,
    ),
    (
        &[(|all| &mut all.spells.sun_warms, 1.0, 1.0), (|all| &mut all.spells.clear_sky_cools, 5.0, 5.0)],
        daily_mean_misses,
    ),
    (
        &[
            (|all| &mut all.spells.base, 0.0, 0.3),
            (|all| &mut all.spells.by_annual_range, 0.02, 0.02),
            (|all| &mut all.spells.by_latitude, 0.8, 0.5),
            (|all| &mut all.spells.by_winter, 0.02, 0.02),
            (|all| &mut all.spells.skewness, 0.0, 0.5),
            (|all| &mut all.spells.persistence, 0.7, 0.1),
        ],
        spell_misses,
    ),
    (
        &[
            (|all| &mut all.range.at_half_clearness, 8.0, 2.0),
            (|all| &mut all.range.exponent, 1.0, 0.5),
            (|all| &mut all.range.inland, 0.2, 0.3),
            (|all| &mut all.range.by_clearness, 0.6, 0.2),
        ],
        range_misses,
    ),
    (
        &[(|all| &mut all.depression.base, 0.0, 2.0), (|all| &mut all.depression.by_warm_sun, 2.0, 2.0)],
        dew_point_misses,
    ),
    (
        &[
            (|all| &mut all.dew_spells.base, 0.5, 1.0),
            (|all| &mut all.dew_spells.by_depression, 0.15, 0.1),
            (|all| &mut all.dew_spells.persistence, 0.5, 0.2),
        ],
        dew_spell_misses,
    ),
    (&[(|all| &mut all.wind.by_heating, 1.0, 0.5)], wind_hour_misses),
    (
        &[(|all| &mut all.wind.spread, 0.25, 0.1), (|all| &mut all.wind.persistence, 0.9, 0.04)],
        wind_spread_misses,
    ),
];

/// Saves the constants fitted to all stations, and prints how each fares with those fitted to the others.
pub fn run(folder: &Path) -> Result<()> {
    let stations = station::load(folder)?;
    let constants = fit(&stations.iter().collect::<Vec<_>>())?;
    let imports = TYPES.map(|path| format!("use super::{path};\n")).concat();
    let text = format!(
        "//! Written by `cargo run -p fitting -- air STATIONS`.\n\n{imports}\n\
         /// Fitted to every station in docs/air.md.\n#[rustfmt::skip]\npub const FITTED: Constants = {constants:#.4?};\n"
    );
    save("src/air/fitted.rs", &text)?;
    let left_out = leaving_each_out(&stations).map(|(station, others)| Ok((station, fit(&others)?)));
    judge::print(&left_out.collect::<Result<Vec<_>>>()?)
}

fn fit(stations: &[&Station]) -> Result<Constants> {
    let with = |mut constants: Constants, unknowns: &[Unknown], values: &[f64]| {
        unknowns.iter().zip(values).for_each(|((field, ..), value)| *field(&mut constants) = *value);
        constants
    };
    let guesses =
        |unknowns: &[Unknown]| -> Vec<f64> { unknowns.iter().map(|(_, guess, _)| *guess).collect() };
    let mut constants = STAGES
        .iter()
        .fold(Constants::default(), |all, (unknowns, _)| with(all, unknowns, &guesses(unknowns)));
    for (unknowns, misses) in STAGES {
        let heatings: Vec<SolarHeating> = stations.iter().map(|station| station.solar(&constants)).collect();
        let doubts: Vec<f64> = unknowns.iter().map(|(.., doubt)| *doubt).collect();
        let values = gauss_newton(&guesses(unknowns), &doubts, |values| {
            let trial = with(constants, unknowns, values);
            let all = stations.iter().zip(&heatings).flat_map(|(station, sun)| misses(station, sun, &trial));
            Ok(all.map(|miss| known_or(miss, 0.0)).collect())
        })?;
        constants = with(constants, unknowns, &values);
    }
    Ok(constants)
}

/// The differences in `unit`s, scaled so that a short record counts as much as a long one.
fn paired(ours: &[f64], real: &[f64], unit: f64) -> Vec<f64> {
    let count = real.iter().filter(|value| !value.is_nan()).count() as f64;
    let pairs = ours.iter().zip(real).filter(|(_, real)| !real.is_nan());
    pairs.map(|(ours, real)| (ours - real) / unit * (365.0 / count).sqrt()).collect()
}

fn hour_misses(station: &Station, _: &SolarHeating, constants: &Constants) -> Vec<f64> {
    paired(&station.modelled_from_extremes(constants), &station.temperature, 0.5)
}

fn daily_mean_misses(station: &Station, solar: &SolarHeating, constants: &Constants) -> Vec<f64> {
    let ours = station.modelled_from_months(solar, None, constants);
    paired(&daily_means(&ours), &daily_means(&station.temperature), 5.0)
}

fn range_misses(station: &Station, solar: &SolarHeating, constants: &Constants) -> Vec<f64> {
    let ours = station.modelled_from_months(solar, Some(1), constants);
    paired(&daily_ranges(&ours), &daily_ranges(&station.temperature), 5.0)
}

/// The spread of `days` within each month, and how long their departures last.
fn spell_statistics(station: &Station, days: &[f64]) -> Vec<f64> {
    let anomalies = station.anomalies(days);
    let spreads = station.by_month(&anomalies).map(|days| spread(&days));
    [&spreads[..], &[autocorrelation(&anomalies, 1) / 0.05]].concat()
}

/// In those statistics of the daily means, and in their skewness.
fn spell_misses(station: &Station, solar: &SolarHeating, constants: &Constants) -> Vec<f64> {
    let statistics = |hours: &[f64]| {
        let days = daily_means(hours);
        let skewness = |days: Vec<f64>| {
            let deviation = spread(&days);
            mean(&days.iter().map(|day| (day / deviation).powi(3)).collect::<Vec<_>>())
        };
        let skewness = mean(&station.by_month(&station.anomalies(&days)).map(skewness));
        [spell_statistics(station, &days), vec![skewness / 0.3]].concat()
    };
    let real = statistics(&station.temperature);
    let drawn = |seed| statistics(&station.modelled_from_months(solar, Some(seed), constants));
    (1..=2).flat_map(|seed| combine(&drawn(seed), &real, |ours, real| ours - real)).collect()
}

fn dew_point_misses(station: &Station, solar: &SolarHeating, constants: &Constants) -> Vec<f64> {
    let ours = constants.depression.hours(solar, &station.temperature, None, &constants.dew_spells);
    paired(&station.daily_dew_points(&ours), &station.daily_dew_points(&station.humidity), 5.0)
}

/// In those statistics of the daily dew points, and in the dew point of the most humid hours.
fn dew_spell_misses(station: &Station, solar: &SolarHeating, constants: &Constants) -> Vec<f64> {
    let statistics = |dew_points: &[f64]| {
        [spell_statistics(station, &daily_means(dew_points)), vec![percentile(dew_points, 0.996) / 0.3]]
            .concat()
    };
    let real = statistics(&combine(&station.temperature, &station.humidity, dew_point));
    let drawn = |seed| statistics(&station.dew_points_from_normals(solar, seed, constants));
    (1..=2).flat_map(|seed| combine(&drawn(seed), &real, |ours, real| ours - real)).collect()
}

fn wind_hour_misses(station: &Station, solar: &SolarHeating, constants: &Constants) -> Vec<f64> {
    let ours = constants.wind.hours(solar, &station.days(), &daily_means(&station.wind), None);
    paired(&ours, &station.wind, mean(&station.wind))
}

/// In the spread of the hours, and in their likeness to those six hours later.
fn wind_spread_misses(station: &Station, solar: &SolarHeating, constants: &Constants) -> Vec<f64> {
    let means = station.months().pooled_means(&daily_means(&station.wind));
    let ours = constants.wind.hours(solar, &station.months(), &means, Some(1));
    let statistics = |hours: &[f64]| [spread(hours) / mean(hours) / 0.05, autocorrelation(hours, 6) / 0.1];
    combine(&statistics(&ours), &statistics(&station.wind), |ours, real| ours - real)
}

fn autocorrelation(values: &[f64], lag: usize) -> f64 {
    pearson(&values[lag..], &values[..values.len() - lag]).unwrap_or(f64::NAN)
}
