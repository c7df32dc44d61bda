//! Fits suncurve's own constants, and prints the tables of docs/accuracy.md.

mod band;
mod cities;
mod least_squares;
mod output;
mod shape;
mod split;
mod stations;
mod statistics;
mod tilt;
mod variability;
mod weather;

use anyhow::{Result, bail};

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["cities"] => cities::run(),
        ["shape", folder] => shape::run(&stations::load(folder.as_ref())?),
        ["split", folder] => split::run(&stations::load(folder.as_ref())?),
        ["variability", folder] => variability::run(&stations::load(folder.as_ref())?),
        ["band", folder] => band::run(&stations::load(folder.as_ref())?),
        ["tilt", folder] => tilt::run(&stations::load(folder.as_ref())?),
        ["weather", folder] => weather::run(folder.as_ref()),
        _ => bail!("usage: fitting cities | fitting (shape|split|variability|band|tilt|weather) STATIONS"),
    }
}
