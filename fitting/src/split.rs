//! The errors of the diffuse splits, which decide the default. Nothing is fitted here.

use anyhow::Result;
use suncurve::{Given, ScoreOptions, score};

use crate::output::print_table;
use crate::stations::Station;

/// Prints the hourly RMSE of diffuse irradiance and its bias in percent, and each station's shift in time.
pub fn run(stations: &[Station]) -> Result<()> {
    let (mut errors, mut biases, mut shifts, mut headings) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for Station { name, site, record, .. } in stations {
        let score = score(site, record, &ScoreOptions::default())?;
        shifts.push((name.as_str(), vec![score.days as f64, score.shift_minutes.unwrap_or(f64::NAN)]));
        if score.diffuse.is_empty() {
            continue;
        }
        let hourly = || score.diffuse.iter().filter_map(|model| model.hourly.as_ref());
        errors.push((name.as_str(), hourly().map(|metrics| metrics.rmse).collect()));
        biases.push((name.as_str(), hourly().map(|metrics| metrics.pe.unwrap_or(f64::NAN)).collect()));
        let source = |given| {
            if given == Given::Hours {
                "hours"
            } else if given == Given::Days {
                "days"
            } else {
                "months"
            }
        };
        headings = score
            .diffuse
            .iter()
            .map(|model| format!("`{}` from {}", model.name, source(model.given)))
            .collect();
    }
    let columns: Vec<_> = headings.iter().map(|heading| (heading.as_str(), 1)).collect();
    print_table(&columns, &errors);
    print_table(&columns, &biases);
    print_table(&[("Complete days", 0), ("Shift (minutes)", 0)], &shifts);
    Ok(())
}
