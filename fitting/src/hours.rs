//! All the constants of `src/hourly/`: fitted stage by stage, and judged at stations left out of every stage.

use std::path::Path;

use anyhow::Result;
use suncurve::internals::constants::Constants;

use crate::output::{print_table, save};
use crate::stations::{self, Station, leaving_each_out};
use crate::{band, outcomes, shape, tilt, variability, years};

/// A table of docs/accuracy.md or docs/pv.md: its columns, and what gives a station's row, if it has one.
type Table = (&'static [(&'static str, usize)], fn(&Station, &Constants) -> Result<Option<Vec<f64>>>);

const TABLES: [Table; 9] = [
    (shape::COLUMNS, shape::judge_days),
    (shape::COLUMNS, shape::judge_months),
    (variability::COLUMNS, variability::judge),
    (band::COLUMNS, band::judge),
    (tilt::FROM_GLOBAL, tilt::judge_from_months),
    (tilt::WITH_DIFFUSE, tilt::judge_with_diffuse),
    (tilt::FROM_GLOBAL, tilt::judge_from_days),
    (tilt::ARCTIC_WINTER, tilt::judge_arctic_winter),
    (tilt::YIELD, tilt::judge_yield),
];

/// Each stage starts from guesses, and sees only these stations and the stages before it.
pub fn fit(stations: &[&Station]) -> Result<Constants> {
    let mut constants = Constants::default();
    shape::fit(stations, &mut constants)?;
    let true_means: Vec<&Station> = stations.iter().copied().filter(|station| !station.is_spot).collect();
    variability::fit(&true_means, &mut constants)?;
    outcomes::fit(&true_means, &mut constants)?;
    band::fit(&true_means, &mut constants)?;
    Ok(constants)
}

/// Saves the constants fitted to every station.
pub fn run(folder: &Path) -> Result<()> {
    let mut constants = fit(&stations::load(folder)?.iter().collect::<Vec<_>>())?;
    years::fit(&years::load(folder)?.iter().collect::<Vec<_>>(), &mut constants);
    let text = format!(
        "//! Written by `cargo run --release -p fitting -- hours STATIONS`.\n\n\
         #![allow(clippy::approx_constant, reason = \"a fitted value may lie near a named one by chance\")]\n\n\
         use super::constants::*;\n\n\
         /// Fitted to every station in docs/accuracy.md.\n\
         #[rustfmt::skip]\npub const FITTED: Constants = {constants:#.4?};\n"
    );
    save("src/hourly/fitted.rs", &text)
}

/// Prints how each station fares with constants fitted to the others.
pub fn print_accuracy(stations: &[Station]) -> Result<()> {
    let mut tables = TABLES.map(|_| Vec::new());
    for (station, others) in leaving_each_out(stations) {
        eprintln!("fitting without {}", station.name);
        let constants = fit(&others)?;
        for (rows, (_, judge)) in tables.iter_mut().zip(TABLES) {
            rows.extend(judge(station, &constants)?.map(|figures| (station.name.as_str(), figures)));
        }
    }
    tables.iter().zip(TABLES).for_each(|(rows, (columns, _))| print_table(columns, rows));
    Ok(())
}
