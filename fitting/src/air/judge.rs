//! How the models fare at a station that their constants were not fitted to.

use std::f64::consts::PI;

use anyhow::{Context, Result};
use suncurve::internals::air::{Constants, combine, degree_days, extremes, humidity};

use super::design;
use super::station::{Station, by_month, daily_means, daily_ranges, from_monthly_means, mean, rmse};
use crate::output::print_table;

/// Prints a table for daily input, one for monthly input, and one of the design temperatures of drawn years.
pub fn print(left_out: &[(&Station, Constants)]) -> Result<()> {
    let (mut daily, mut monthly) = (Vec::new(), Vec::new());
    for (station, constants) in left_out {
        daily.push((station.name.as_str(), from_days(station, constants)));
        monthly.push((station.name.as_str(), from_months(station, constants)?));
    }
    let columns = [
        ("RMSE (K)", 2),
        ("Textbook day (K)", 2),
        ("Humidity, RMSE (%)", 1),
        ("Flat humidity (%)", 1),
        ("Assumed dew point, RMSE (K)", 1),
        ("FAO-56 dew point (K)", 1),
    ];
    print_table(&columns, &daily);
    let columns = [
        ("Distance (K)", 2),
        ("In sunshine (K)", 2),
        ("Daily range (K)", 1),
        ("Measured range (K)", 1),
        ("Heating (K·day)", 0),
        ("Measured heating", 0),
        ("Cooling (K·day)", 0),
        ("Measured cooling", 0),
    ];
    print_table(&columns, &monthly);
    design::print(left_out)
}

fn from_days(station: &Station, constants: &Constants) -> Vec<f64> {
    let (ours, textbook) = (station.modelled_from_extremes(constants), textbook_days(station));
    let where_both =
        combine(&ours, &textbook, |ours, textbook| if textbook.is_nan() { textbook } else { ours });
    let (days, means) = (station.days(), daily_means(&station.humidity));
    let flat = days.spans.in_hours().steps(&means);
    let dew_point_error = |depression: humidity::DewPointDepression| {
        let assumed =
            depression.hours(&station.solar(constants), &station.temperature, None, &constants.dew_spells);
        rmse(&station.daily_dew_points(&assumed), &station.daily_dew_points(&station.humidity))
    };
    vec![
        rmse(&where_both, &station.temperature),
        rmse(&textbook, &station.temperature),
        rmse(
            &humidity::hours(&ours, &days, &humidity::Given::Relative(means), None, &constants.dew_spells),
            &station.humidity,
        ),
        rmse(&flat, &station.humidity),
        dew_point_error(constants.depression),
        dew_point_error(humidity::DewPointDepression::default()),
    ]
}

/// Half cosines between the minimum at sunrise and the maximum at 14:00 solar time.
fn textbook_days(station: &Station) -> Vec<f64> {
    let mut knots = Vec::new();
    for (day, (date, hours)) in
        station.days().starts.into_iter().zip(station.temperature.chunks(24)).enumerate()
    {
        let (sky, (low, high)) = (station.sky.day(date), extremes(hours));
        let noon = 24.0 * day as f64 + sky.noon;
        knots.extend([(noon - (sky.sun.day_length() / 2.0).clamp(2.0, 10.0), low), (noon + 2.0, high)]);
    }
    let at = |hour: usize| {
        let time = hour as f64 + 0.5;
        let next = knots.partition_point(|(knot, _)| *knot < time).clamp(1, knots.len() - 1);
        let ((from, first), (to, last)) = (knots[next - 1], knots[next]);
        first + (last - first) * (1.0 - (PI * ((time - from) / (to - from)).clamp(0.0, 1.0)).cos()) / 2.0
    };
    (0..station.hours.count).map(at).collect()
}

/// From twelve radiation and twelve temperature values: the mean over five drawn years, and the degree-days of
/// the smooth year.
fn from_months(station: &Station, constants: &Constants) -> Result<Vec<f64>> {
    let totals = station.daily_totals();
    let means = station.twelve(&daily_means(&station.temperature));
    let year = |seed: Option<u32>| {
        let (light, solar, months) = station.year_from_months(seed, constants)?;
        anyhow::Ok((from_monthly_means(&solar, &months, &means, seed, constants), light, months))
    };

    let mut figures = vec![0.0; 3];
    for seed in 1..=5 {
        let (drawn, light, months) = year(Some(seed))?;
        // Each drawn month counts as often as it was measured.
        let shares = station.by_month(&totals).into_iter().zip(by_month(light.start.date(), &[0.0; 365]));
        let shares: Vec<f64> = shares.map(|(real, all)| real.len() as f64 / all.len() as f64).collect();
        let weights = months.spans.in_hours().steps(&shares);
        let in_sunshine =
            weighted_mean(&drawn.hours, &combine(&weights, &light.ghi, |weight, ghi| weight * ghi));
        let own = [
            distance(&drawn.hours, &weights, &station.temperature),
            (in_sunshine - weighted_mean(&station.temperature, &station.ghi)).abs(),
            weighted_mean(&daily_ranges(&drawn.hours), &months.spans.steps(&shares)),
        ];
        figures = combine(&figures, &own, |sum, own| sum + own / 5.0);
    }
    figures.push(mean(&daily_ranges(&station.temperature)));

    let (mut smooth, light, months) = year(None)?;
    for (month, real) in months.spans.in_hours().ranges().zip(station.by_month(&totals)) {
        if real.is_empty() {
            smooth.hours[month].fill(f64::NAN);
        }
    }
    let ours = degree_days(light.start.date(), &smooth.hours, &smooth.undrawn_spread).context("no days")?;
    let real = degree_days(station.hours.start.date(), &station.temperature, &[]).context("no days")?;
    // A station that lacks a month has totals over all its days.
    let years = if real.is_yearly { 1.0 } else { real.days as f64 / ours.days as f64 };
    figures.extend([ours.heating, real.heating / years, ours.cooling, real.cooling / years]);
    Ok(figures)
}

fn weighted_mean(values: &[f64], weights: &[f64]) -> f64 {
    mean(&combine(values, weights, |value, weight| value * weight)) / mean(weights)
}

/// The Wasserstein distance between weighted values and real ones: the area between their distribution functions.
fn distance(ours: &[f64], weights: &[f64], real: &[f64]) -> f64 {
    let (all, real): (f64, Vec<&f64>) =
        (weights.iter().sum(), real.iter().filter(|value| !value.is_nan()).collect());
    let mut steps: Vec<(f64, f64)> =
        ours.iter().zip(weights).map(|(value, weight)| (*value, weight / all)).collect();
    steps.extend(real.iter().map(|value| (**value, -1.0 / real.len() as f64)));
    steps.sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
    let mut apart = 0.0;
    let area = |pair: &[(f64, f64)]| {
        apart += pair[0].1;
        f64::abs(apart) * (pair[1].0 - pair[0].0)
    };
    steps.windows(2).map(area).sum()
}
