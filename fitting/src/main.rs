//! Fits suncurve's own constants, and prints the tables of measured errors in the manual.

mod air;
mod band;
mod cities;
mod hours;
mod least_squares;
mod minutes;
mod outcomes;
mod output;
mod recovery;
mod shape;
mod split;
mod stations;
mod statistics;
mod tilt;
mod variability;
mod weather;
mod years;

use anyhow::{Result, bail};

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["cities"] => cities::run(),
        ["hours", folder] => hours::run(folder.as_ref()),
        ["accuracy", folder] => hours::print_accuracy(&stations::load(folder.as_ref())?),
        ["minutes", folder] => minutes::run(folder.as_ref()),
        ["years", folder] => years::print_accuracy(&years::load(folder.as_ref())?),
        ["split", folder] => split::run(&stations::load(folder.as_ref())?),
        ["recovery", folder] => recovery::run(&stations::load(folder.as_ref())?),
        ["air", folder] => air::run(folder.as_ref()),
        ["weather", folder] => weather::run(folder.as_ref()),
        _ => bail!(
            "usage: fitting cities | fitting (hours|accuracy|minutes|years|split|recovery|air|weather) STATIONS"
        ),
    }
}
