//! The errors of recovering horizontal radiation from tilted values. Nothing is fitted here.

use anyhow::{Context, Result};
use suncurve::internals::Irradiance;
use suncurve::metrics::{Metrics, compare};
use suncurve::{InputPlane, ProfileOptions, Record, Timeline, Variable, profile};

use crate::stations::Station;
use crate::tilt::{daily_totals, monthly_means, on_plane};

/// What the tilted values are given for.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Input {
    Months,
    Days,
    Hours,
}

/// Each plane's name, its tilt unless that is the latitude, its azimuth unless it faces the equator, and its inputs.
type Plane = (&'static str, Option<f64>, Option<f64>, &'static [Input]);

const PLANES: [Plane; 3] = [
    ("At the latitude, to the equator", None, None, &[Input::Months, Input::Days, Input::Hours]),
    ("30°, to the east", Some(30.0), Some(90.0), &[Input::Days, Input::Hours]),
    ("A west wall", Some(90.0), Some(270.0), &[Input::Days, Input::Hours]),
];

/// Prints the range of the errors over the stations that measure diffuse or direct light.
pub fn run(stations: &[Station]) -> Result<()> {
    let measured: Vec<_> = stations
        .iter()
        .filter(|station| !station.is_spot)
        .filter_map(|station| Some((station, station.hours_with_diffuse()?)))
        .collect();
    println!("\n| Plane | Input | Bias of the total | RMSE of one value |\n| --- | --- | --: | --: |");
    for (name, tilt, azimuth, inputs) in PLANES {
        for &input in inputs {
            let errors = measured.iter().map(|(station, hours)| {
                let plane = InputPlane { tilt: tilt.unwrap_or(station.site.latitude().abs()), azimuth };
                errors(station, hours, plane, input).with_context(|| format!("{}, {name}", station.name))
            });
            let errors = errors.collect::<Result<Vec<_>>>()?;
            let range = |of: fn(&Metrics) -> Option<f64>| {
                let values = errors.iter().filter_map(of);
                values.fold((f64::NAN, f64::NAN), |(low, high), value| (low.min(value), high.max(value)))
            };
            let (least, most) = range(|errors| errors.pe);
            let ((low, high), unit, decimals) = match input {
                Input::Hours => (range(|errors| Some(errors.rmse)), "W/m²", 0),
                _ => (range(|errors| errors.rrmse), "%", 1),
            };
            println!(
                "| {name} | {input:?} | {least:+.1} to {most:+.1} % | {low:.decimals$} to {high:.decimals$} {unit} |"
            );
        }
    }
    Ok(())
}

/// Puts the measured `hours` on `plane`, recovers the horizontal values, and compares them with the measured ones.
fn errors(station: &Station, hours: &Irradiance, plane: InputPlane, input: Input) -> Result<Metrics> {
    let poa = on_plane(station, hours, (plane.tilt, plane.azimuth), None)?.poa.context("no plane")?;
    let values = |hours: &[f64], start| match input {
        Input::Hours => hours.to_vec(),
        Input::Days => daily_totals(hours),
        Input::Months => monthly_means(start, hours).to_vec(),
    };
    let record = match input {
        Input::Hours => station.empty_hours(hours.start)?,
        Input::Days => Record::new(Timeline::Days { start: hours.start.date() }),
        Input::Months => Record::new(Timeline::Climatology),
    };
    let record = record.with(Variable::Poa, values(&poa, hours.start))?.on_plane(plane);
    let recovered = profile(&station.site, &record, &ProfileOptions::default())?;
    let measured =
        if input == Input::Hours { station.measured.compared(&hours.ghi) } else { hours.ghi.clone() };
    Ok(compare(&values(&recovered.ghi, recovered.start), &values(&measured, hours.start))?)
}
