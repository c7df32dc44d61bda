//! The constants of the `auto` day shape.

use anyhow::{Context, Result};
use suncurve::internals::auto::{Constants, MORNING, Patterns, TERMS, Weather};
use suncurve::internals::{ClearSky, ClearSkyChoice, Days, Measured, Shaper, mean_days};
use suncurve::{FitMethod, Shape, Split, metrics};

use crate::least_squares::LeastSquares;
use crate::output::{print_table, save_constants};
use crate::stations::{Station, leaving_each_out};

/// Most stations have clearer mornings, but coasts and foggy valleys have the reverse, and nothing
/// in the totals tells which. Half the effect keeps three quarters of its gain, at under half the loss.
const MORNING_SHRINKAGE: f64 = 0.5;

/// A mean day has no neighbours to speak of, and its clearness spans too little for a parabola.
const MEAN_DAY_TERMS: [usize; 4] = [0, 1, 3, MORNING];

fn rmse(measured: &Measured, days: &Days, shape: Shape, constants: Constants) -> Result<f64> {
    let clear_sky = ClearSky::new(measured.sky.site(), ClearSkyChoice::default())?;
    let mut shaper = Shaper::new(&measured.sky, shape, None, clear_sky)?;
    shaper.constants = constants;
    metrics::rmse(&measured.compared(&shaper.hours(days, Split::Erbs).ghi), &measured.ghi).context("no hours")
}

/// Adds a station's hours, weighted so that each station counts alike whatever its length and climate.
fn add(problem: &mut LeastSquares, measured: &Measured, days: &Days) -> Result<()> {
    let hours = measured.compared(&measured.ghi).iter().filter(|ghi| !ghi.is_nan()).count() as f64;
    let weight = 1.0 / (hours * rmse(measured, days, Shape::Cprg, Constants::default())?.powi(2));
    let clearness = days.clearness(&measured.sky);
    for (index, ((_, day), ghi)) in days.under(&measured.sky).zip(measured.ghi.chunks(24)).enumerate() {
        if ghi[0].is_nan() || days.ghi[index].is_nan() {
            continue;
        }
        let (total, patterns) = (days.ghi[index], Patterns::new(day));
        let effects = patterns.effects(&Weather::on(&clearness, index));
        for hour in (0..24).filter(|hour| day.hours[*hour].is_lit()) {
            let terms: [f64; TERMS] = std::array::from_fn(|term| match effects[term] {
                _ if days.are_means && !MEAN_DAY_TERMS.contains(&term) => 0.0,
                (pattern, size) => total * size * patterns.patterns[pattern][hour],
            });
            problem.add(&terms, ghi[hour] - total * patterns.base[hour], weight);
        }
    }
    Ok(())
}

fn fit(stations: &[&Station]) -> Result<Constants> {
    let (mut real, mut means) = (LeastSquares::new(TERMS), LeastSquares::new(TERMS));
    for Station { measured, .. } in stations {
        add(&mut real, measured, &measured.days)?;
        add(&mut means, measured, &mean_days(measured, FitMethod::Smooth)?)?;
    }
    let shrunk = |constants: Vec<f64>| {
        std::array::from_fn(|term| constants[term] * if term == MORNING { MORNING_SHRINKAGE } else { 1.0 })
    };
    Ok(Constants { days: shrunk(real.solve()?), mean_days: shrunk(means.solve()?) })
}

/// Prints the hourly RMSE at each station with constants fitted to the others, and saves those fitted to all.
pub fn run(stations: &[Station]) -> Result<()> {
    let (mut from_days, mut from_months) = (Vec::new(), Vec::new());
    for (Station { name, measured, .. }, others) in leaving_each_out(stations) {
        let (constants, means) = (fit(&others)?, mean_days(measured, FitMethod::Smooth)?);
        for (rows, days) in [(&mut from_days, &measured.days), (&mut from_months, &means)] {
            let shapes = [Shape::LiuJordan, Shape::ClearSky, Shape::Cpr, Shape::Cprg, Shape::Auto];
            let mut errors = shapes
                .iter()
                .map(|shape| rmse(measured, days, *shape, constants))
                .collect::<Result<Vec<_>>>()?;
            errors.push(errors[4] / errors[3]);
            rows.push((name.as_str(), errors));
        }
    }
    let columns = [
        ("`liu-jordan`", 1),
        ("`clear-sky`", 1),
        ("`cpr`", 1),
        ("`cprg`", 1),
        ("`auto`", 1),
        ("`auto` ÷ `cprg`", 3),
    ];
    print_table(&columns, &from_days);
    print_table(&columns, &from_months);

    let Constants { days, mean_days } = fit(&stations.iter().collect::<Vec<_>>())?;
    save_constants("shape", &[("days", &days), ("mean_days", &mean_days)])
}
