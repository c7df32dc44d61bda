//! The constants of the `auto` day shape.

use anyhow::{Context, Result};
use suncurve::internals::auto::{Patterns, Weather};
use suncurve::internals::constants::{Constants, DayShape, Named};
use suncurve::internals::{Days, Region};
use suncurve::{Shape, metrics};

use crate::least_squares::{LeastSquares, unit_sets};
use crate::stations::Station;

/// Few stations are on mountains, and a high valley with morning fog has the reverse of their clear
/// mornings. A third of the effect keeps over half of its gain.
const MOUNTAIN_SHRINKAGE: f64 = 1.0 / 3.0;

pub const COLUMNS: &[(&str, usize)] = &[
    ("`liu-jordan`", 1),
    ("`clear-sky`", 1),
    ("`cpr`", 1),
    ("`cprg`", 1),
    ("`auto`", 1),
    ("`auto` ÷ `cprg`", 3),
];

fn rmse(station: &Station, days: &Days, shape: Shape, constants: &Constants) -> Result<f64> {
    let (measured, shaper) = (&station.measured, station.shaper(shape, constants)?);
    let ghi = match shape {
        Shape::ClearSky => shaper.hours(days, suncurve::Split::Erbs).ghi,
        _ => shaper.ghi(days),
    };
    metrics::rmse(&measured.compared(&ghi), &measured.ghi).context("no hours")
}

/// A mean day has no neighbours to speak of, and its clearness spans too little for a parabola.
fn for_mean_days(all: DayShape) -> DayShape {
    DayShape {
        peak_by_clearness_squared: 0.0,
        lean_by_trend: 0.0,
        lean_by_trend_and_clearness: 0.0,
        noon_by_dip: 0.0,
        noon_by_dip_and_clearness: 0.0,
        ..all
    }
}

/// Adds a station's hours, weighted so that neither its length nor its climate makes it count for more.
fn add(problem: &mut LeastSquares, station: &Station, days: &Days, units: &[DayShape]) -> Result<()> {
    let (measured, region) = (&station.measured, Region::of(&station.site));
    let hours = measured.compared(&measured.ghi).iter().filter(|ghi| !ghi.is_nan()).count() as f64;
    let weight = station.weight / (hours * rmse(station, days, Shape::Cprg, &Constants::default())?.powi(2));
    let clearness = days.clearness(&measured.sky);
    for (index, ((_, day), ghi)) in days.under(&measured.sky).zip(measured.ghi.chunks(24)).enumerate() {
        if ghi[0].is_nan() || days.ghi[index].is_nan() {
            continue;
        }
        let (total, patterns, weather) =
            (days.ghi[index], Patterns::new(day), Weather::on(&clearness, index));
        let effects: Vec<_> = units.iter().map(|unit| patterns.departures(&weather, &region, unit)).collect();
        for hour in (0..24).filter(|hour| day.hours[*hour].is_lit()) {
            let terms: Vec<f64> = effects.iter().map(|effect| total * effect[hour]).collect();
            problem.add(&terms, ghi[hour] - total * patterns.base[hour], weight);
        }
    }
    Ok(())
}

fn fit_one(stations: &[&Station], days: fn(&Station) -> &Days, units: &[DayShape]) -> Result<DayShape> {
    let mut problem = LeastSquares::new(units.len());
    for station in stations {
        add(&mut problem, station, days(station), units)?;
    }
    let shape = DayShape::from_values(&mut problem.solve()?.into_iter());
    Ok(DayShape { lean_on_mountains: MOUNTAIN_SHRINKAGE * shape.lean_on_mountains, ..shape })
}

/// By least squares on the measured hours.
pub fn fit(stations: &[&Station], constants: &mut Constants) -> Result<()> {
    let mean_day_units: Vec<DayShape> = unit_sets().into_iter().map(for_mean_days).collect();
    constants.day_shape = fit_one(stations, |station| &station.measured.days, &unit_sets())?;
    constants.mean_day_shape = fit_one(stations, |station| &station.mean_days, &mean_day_units)?;
    Ok(())
}

fn judge(station: &Station, days: &Days, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let shapes = [Shape::LiuJordan, Shape::ClearSky, Shape::Cpr, Shape::Cprg, Shape::Auto];
    let mut errors =
        shapes.iter().map(|shape| rmse(station, days, *shape, constants)).collect::<Result<Vec<_>>>()?;
    errors.push(errors[4] / errors[3]);
    Ok(Some(errors))
}

/// The hourly RMSE of each shape, from daily totals.
pub fn judge_days(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    judge(station, &station.measured.days, constants)
}

/// The same from each year's monthly means.
pub fn judge_months(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    judge(station, &station.mean_days, constants)
}
