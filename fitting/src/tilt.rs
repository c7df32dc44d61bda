//! What making hours from monthly means costs on a tilted plane. Nothing is fitted here.

use anyhow::{Context, Result};
use suncurve::internals::Measured;
use suncurve::{Clock, Profile, ProfileOptions, Record, Timeline, Variable, profile};

use crate::output::print_table;
use crate::stations::Station;

/// January to December of one of a profile's columns, in Wh/m²/day, from the days with no gap.
fn monthly_means(profile: &Profile, column: &[f64]) -> Vec<f64> {
    let totals = column
        .chunks(24)
        .enumerate()
        .map(|(day, hours)| (profile.time(24 * day).month(), hours.iter().sum::<f64>()));
    let totals: Vec<_> = totals.filter(|(_, total)| !total.is_nan()).collect();
    let days = |month: i8| totals.iter().filter(move |(of, _)| *of == month).map(|(_, total)| total);
    (1..=12).map(|month| days(month).sum::<f64>() / days(month).count() as f64).collect()
}

/// The measured hours, without the days that lack any diffuse value.
fn measured_record(Measured { sky, days, ghi, dhi, .. }: &Measured) -> Result<Record> {
    let whole = |(ghi, dhi): (&[f64], &[f64])| {
        if dhi.iter().any(|dhi| dhi.is_nan()) { vec![f64::NAN; 24] } else { ghi.to_vec() }
    };
    let clock = Clock::Offset(sky.offset_minutes().context("no clock")?);
    let record = Record::new(Timeline::Intervals { start: days.start.into(), step_minutes: 60, clock });
    Ok(record
        .with(Variable::Ghi, ghi.chunks(24).zip(dhi.chunks(24)).flat_map(whole).collect())?
        .with(Variable::Dhi, dhi.clone())?)
}

/// Prints the bias of the year's total, for mean days and for a realistic year.
pub fn run(stations: &[Station]) -> Result<()> {
    let mut rows = Vec::new();
    let has_diffuse =
        |measured: &Measured| measured.dhi.chunks(24).any(|day| day.iter().all(|dhi| !dhi.is_nan()));
    for Station { name, site, measured, .. } in
        stations.iter().filter(|station| !station.is_spot && has_diffuse(&station.measured))
    {
        let hours = measured_record(measured)?;
        let real = profile(site, &hours, &ProfileOptions::default())?;
        let means = Record::new(Timeline::Climatology)
            .with(Variable::Ghi, monthly_means(&real, &real.ghi))?
            .with(Variable::Dhi, monthly_means(&real, &real.dhi))?;

        let total = |record: &Record, seed, planes: &[(f64, Option<f64>)]| -> Result<f64> {
            let mut sum = 0.0;
            for &(tilt, azimuth) in planes {
                let mut options = ProfileOptions::default();
                (options.seed, options.tilt, options.azimuth) = (seed, Some(tilt), azimuth);
                let result = profile(site, record, &options)?;
                sum += monthly_means(&result, result.poa.as_ref().context("no plane")?)
                    .iter()
                    .filter(|mean| !mean.is_nan())
                    .sum::<f64>();
            }
            Ok(sum)
        };
        let mut biases = Vec::new();
        for planes in [&[(site.latitude().abs(), None)][..], &[(90.0, Some(90.0)), (90.0, Some(270.0))]] {
            for seed in [None, Some(1)] {
                biases.push(100.0 * (total(&means, seed, planes)? / total(&hours, None, planes)? - 1.0));
            }
        }
        rows.push((name.as_str(), biases));
    }
    let headings = [
        "Latitude tilt, mean day",
        "Latitude tilt, drawn",
        "East and west walls, mean day",
        "East and west walls, drawn",
    ];
    print_table(&headings.map(|heading| (heading, 1)), &rows);
    Ok(())
}
