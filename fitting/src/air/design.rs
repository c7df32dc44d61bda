//! How far the design temperatures of a drawn year lie from a station's own.

use anyhow::Result;
use suncurve::internals::air::temperature;
use suncurve::internals::air::{Constants, combine, humidity};

use super::station::{Station, from_monthly_means, percentile};
use crate::output::print_table;

const SEEDS: u32 = 5;

/// Prints the size of each miss, for the stations that have most of the days of every month.
pub fn print(left_out: &[(&Station, Constants)]) -> Result<()> {
    let has_year =
        |station: &Station| station.by_month(&station.daily_totals()).iter().all(|days| days.len() >= 20);
    let mut rows = Vec::new();
    for (station, constants) in left_out.iter().filter(|(station, _)| has_year(station)) {
        rows.push((station.name.as_str(), misses(station, constants)?));
    }
    let headings = [
        "Cold, from normals",
        "Hot, from normals",
        "Humid, from normals",
        "Cold, from means",
        "Hot, from means",
        "Humid, from means",
    ];
    print_table(&headings.map(|heading| (heading, 1)), &rows);
    Ok(())
}

/// The temperatures that 0.4 % of the hours lie below and above, and the dew point that 0.4 % lie above.
fn design_values(temperatures: &[f64], humidities: &[f64]) -> [f64; 3] {
    let dew_points = combine(temperatures, humidities, humidity::dew_point);
    [percentile(temperatures, 0.004), percentile(temperatures, 0.996), percentile(&dew_points, 0.996)]
}

/// Normals are the monthly means of temperature, daily low, daily high and humidity.
fn misses(station: &Station, constants: &Constants) -> Result<Vec<f64>> {
    let (normals, humidities) = station.normals(|days| station.twelve(days));
    let (means, spells): (Vec<f64>, _) =
        (normals.iter().map(|month| month.mean).collect(), &constants.dew_spells);

    let mut drawn = vec![0.0; 6];
    for seed in (1..=SEEDS).map(Some) {
        let (_, solar, months) = station.year_from_months(seed, constants)?;
        let full = temperature::hours(&solar, &months, &normals, seed, constants).hours;
        let bare = from_monthly_means(&solar, &months, &means, seed, constants).hours;
        let own = [
            design_values(&full, &humidity::hours(&full, &months, &humidities, seed, spells)),
            design_values(&bare, &constants.depression.hours(&solar, &bare, seed, spells)),
        ];
        drawn = combine(&drawn, own.as_flattened(), |sum, own| sum + own / f64::from(SEEDS));
    }
    let real = design_values(&station.temperature, &station.humidity).repeat(2);
    Ok(combine(&drawn, &real, |drawn, real| (drawn - real).abs()))
}
