//! The constants of drawn minutes: fitted so that minutes drawn within measured hours vary as the measured ones do.

mod statistics;

use std::path::Path;

use anyhow::{Context, Result};
use suncurve::internals::constants::{CloudlessSky, DrawnMinutes, Named};
use suncurve::internals::minutes::Minutes;
use suncurve::internals::{CheckedRecord, FITTED, Irradiance, MeasuredMinutes};
use suncurve::{Clock, ProfileOptions, Record, Site, Timeline, Variable, profile};

use crate::hours;
use crate::least_squares::gauss_newton;
use crate::output::{print_table, save};
use crate::stations::{self, Listed, Station, leaving_each_out, listed};
use statistics::{Statistics, kind_of};

const RAMPS: &[(&str, usize)] = &[
    ("Mean ramp", 1),
    ("Off by, %", 0),
    ("Large ramp", 0),
    ("Off by, %", 0),
    ("Hidden peaks", 1),
    ("Off by, %", 0),
    ("Distance", 1),
    ("Mean ramp from 10 minutes, off by, %", 0),
];

const CLIPPING: &[(&str, usize)] = &[
    ("1.3, measured", 1),
    ("Drawn", 1),
    ("1.5, measured", 1),
    ("Drawn", 1),
    ("2, measured", 1),
    ("Drawn", 1),
];
const DC_AC: [f64; 3] = [1.3, 1.5, 2.0];

/// Round guesses to start from, and then how far each might be off.
const GUESSES: [DrawnMinutes; 2] = [
    DrawnMinutes {
        edge_width: 1.5,
        shade: 0.4,
        shade_depth: 12.0,
        enhancement: 0.3,
        enhancement_reach: 5.0,
        contrast: 0.0,
        contrast_by_sun: 1.0,
        contrast_by_roughness: 2.0,
        usual_roughness: 0.05,
        contrast_spread: 1.0,
        contrast_by_length: 0.0,
    },
    DrawnMinutes {
        edge_width: 0.7,
        shade: 0.15,
        shade_depth: 6.0,
        enhancement: 0.15,
        enhancement_reach: 2.5,
        contrast: 1.5,
        contrast_by_sun: 0.7,
        contrast_by_roughness: 1.0,
        usual_roughness: 0.02,
        contrast_spread: 0.7,
        contrast_by_length: 1.0,
    },
];

/// Darker hours, in W/m², are not compared.
const DARK: f64 = 20.0;

/// A station, and what its drawn minutes should be like.
struct Target<'a> {
    measured: &'a MeasuredMinutes,
    /// Its means over ten minutes.
    short_rows: Irradiance,
    minutes: Minutes<'a>,
    kinds: Vec<Option<usize>>,
    statistics: Statistics,
}

impl<'a> Target<'a> {
    fn new((name, measured): &'a (String, MeasuredMinutes), cloudless: CloudlessSky) -> Result<Self> {
        let minutes = Minutes::new(&measured.sky, cloudless);
        let hours = minutes.cloudiness(&measured.hours).into_iter().zip(&measured.hours.ghi);
        let kinds: Vec<_> = hours.map(|(hour, ghi)| hour.filter(|_| *ghi > DARK).map(kind_of)).collect();
        let statistics = Statistics::new(&measured.ghi, &kinds).with_context(|| name.clone())?;
        let (start, ghi) = (measured.hours.start, &measured.ghi);
        let rows = Irradiance { start, step_minutes: 1, ghi: ghi.clone(), dhi: ghi.clone() };
        Ok(Self {
            measured,
            short_rows: MeasuredMinutes::means(&measured.sky, rows, 10),
            minutes,
            kinds,
            statistics,
        })
    }

    fn draw(&self, within: &Irradiance, constants: &DrawnMinutes, seed: u32) -> Vec<f64> {
        self.minutes.draw(within.clone(), constants, seed, 1).ghi
    }

    /// What the inverter clips, in percent of the yield, with `ghi` at this step on a plane that faces the equator.
    fn clipping(&self, ghi: &[f64], step_minutes: u32, dc_ac: f64) -> Result<f64> {
        let MeasuredMinutes { sky, hours, .. } = self.measured;
        let clock = Clock::Offset(sky.offset_minutes().context("no clock")?);
        let record = Record::new(Timeline::Intervals { start: hours.start, step_minutes, clock });
        let mut options = ProfileOptions::default();
        (options.tilt, options.pv, options.dc_ac) =
            (Some(sky.site().latitude().abs().min(35.0)), Some(1.0), Some(dc_ac));
        let made = profile(sky.site(), &record.with(Variable::Ghi, ghi.to_vec())?, &options)?;
        let stages = made.pv_yield.context("no yield")?.stages;
        Ok(-stages.iter().find(|stage| stage.name == "clipping").context("no clipping")?.percent)
    }

    /// Its row of each table, with a seed that no fit uses.
    fn judge(&self, constants: &DrawnMinutes) -> Result<[Vec<f64>; 2]> {
        let (MeasuredMinutes { ghi: measured, hours, .. }, real) = (self.measured, &self.statistics);
        let [ghi, from_short] = [hours, &self.short_rows].map(|rows| self.draw(rows, constants, 1));
        let (drawn, from_short) =
            (Statistics::new(&ghi, &self.kinds)?, Statistics::new(&from_short, &self.kinds)?);
        let off = |drawn: f64, real: f64| 100.0 * (drawn / real - 1.0);
        let pairs = real.headlines().into_iter().zip(drawn.headlines());
        let mut ramps: Vec<f64> = pairs.flat_map(|(real, drawn)| [real, off(drawn, real)]).collect();
        ramps.extend([drawn.distance(real), off(from_short.headlines()[0], real.headlines()[0])]);

        let mut hidden = Vec::new();
        for dc_ac in DC_AC {
            let of_hours = self.clipping(&hours.ghi, 60, dc_ac)?;
            for minutes in [measured, &ghi] {
                hidden.push(self.clipping(minutes, 1, dc_ac)? - of_hours);
            }
        }
        Ok([ramps, hidden])
    }
}

/// Hours decide all constants but the last, and rows of ten minutes then decide that.
fn fit(stations: &[&(String, MeasuredMinutes)], cloudless: CloudlessSky) -> Result<DrawnMinutes> {
    let targets =
        stations.iter().map(|station| Target::new(station, cloudless)).collect::<Result<Vec<_>>>()?;
    let with = |values: &[f64]| DrawnMinutes::from_values(&mut values.iter().copied());
    let residuals = |values: &[f64], are_short: bool| {
        let mut all = Vec::new();
        for (target, seed) in targets.iter().zip(100..) {
            let rows = if are_short { &target.short_rows } else { &target.measured.hours };
            let drawn = Statistics::new(&target.draw(rows, &with(values), seed), &target.kinds)?;
            all.extend(drawn.differences(&target.statistics));
        }
        Ok(all)
    };
    let [guesses, doubts] = GUESSES.map(|set| set.values());
    let last = guesses.len() - 1;
    let first = gauss_newton(&guesses[..last], &doubts[..last], |values| residuals(values, false))?;
    let all = |rest: &[f64]| [&first, rest].concat();
    Ok(with(&all(&gauss_newton(&guesses[last..], &doubts[last..], |rest| residuals(&all(rest), true))?)))
}

fn load(folder: &Path) -> Result<Vec<(String, MeasuredMinutes)>> {
    let measured = |Listed { name, site, record, .. }| {
        let minutes = MeasuredMinutes::new(&site, &CheckedRecord::new(&site, &record)?.record)?;
        let minutes = minutes.filter(|minutes| minutes.step_minutes == 1);
        Ok((name, minutes.context("rows must be minutes")?))
    };
    listed(folder, &["minute"])?.into_iter().map(measured).collect()
}

/// The cloudless sky, fitted anew if `site` is among the `hourly` stations too.
fn cloudless_without(site: &Site, hourly: &[Station]) -> Result<CloudlessSky> {
    let is_elsewhere = |station: &&Station| (station.site.latitude() - site.latitude()).abs() > 0.01;
    let others: Vec<&Station> = hourly.iter().filter(is_elsewhere).collect();
    Ok(if others.len() < hourly.len() { hours::fit(&others)?.ceiling } else { FITTED.ceiling })
}

/// Saves the constants fitted to every station, and prints how each fares with constants fitted to the others.
pub fn run(folder: &Path) -> Result<()> {
    let stations = load(folder)?;
    let constants = fit(&stations.iter().collect::<Vec<_>>(), FITTED.ceiling)?;
    let text = format!(
        "//! Written by `cargo run --release -p fitting -- minutes STATIONS`.\n\n\
         use crate::hourly::constants::DrawnMinutes;\n\n\
         /// Fitted to every station with measured minutes in docs/accuracy.md.\n\
         #[rustfmt::skip]\npub const FITTED_MINUTES: DrawnMinutes = {constants:#.3?};\n"
    );
    save("src/hourly/minutes/fitted.rs", &text)?;

    let (hourly, mut tables) = (stations::load(folder)?, [Vec::new(), Vec::new()]);
    for (station @ (name, measured), others) in leaving_each_out(&stations) {
        eprintln!("fitting without {name}");
        let cloudless = cloudless_without(measured.sky.site(), &hourly)?;
        let rows = Target::new(station, cloudless)?.judge(&fit(&others, cloudless)?)?;
        tables.iter_mut().zip(rows).for_each(|(table, row)| table.push((name.as_str(), row)));
    }
    [RAMPS, CLIPPING].into_iter().zip(tables).for_each(|(columns, rows)| print_table(columns, &rows));
    Ok(())
}
