//! The weather of a model's grid cell, brought to the height of the site.

use crate::air::atmosphere::{LAPSE_RATE, standard_pressure};
use crate::data::Variable::*;
use crate::data::{Record, Site};
use crate::message::air::AirNote;
use crate::message::{Message, Result};

/// A smaller difference in metres moves the temperature by under 0.2 K, and is passed over.
const LEAST_HEIGHT: f64 = 30.0;

/// The `weather` of a `cell` at that elevation, at the site's. The relative humidity stays about what it was.
pub fn corrected(mut weather: Record, cell: f64, site: &Site, notes: &mut Vec<Message>) -> Result<Record> {
    let has_temperature = [Temperature, MinTemperature, MaxTemperature]
        .iter()
        .any(|variable| weather.column(*variable).is_some());
    // A site that was given no elevation has the cell's.
    let elevation = site.place().elevation.unwrap_or(cell);
    if (cell - elevation).abs() < LEAST_HEIGHT {
        notes.extend((has_temperature && elevation == cell).then(|| AirNote::OfCell { cell }.into()));
        return Ok(weather);
    }
    let (kelvin, ratio) =
        (LAPSE_RATE * (cell - elevation), standard_pressure(elevation) / standard_pressure(cell));
    for variable in [Temperature, MinTemperature, MaxTemperature, DewPoint, Pressure] {
        if let Some(values) = weather.column(variable) {
            let moved = values
                .iter()
                .map(|value| if variable == Pressure { value * ratio } else { value + kelvin })
                .collect();
            weather = weather.with(variable, moved)?;
        }
    }
    notes.extend(has_temperature.then(|| AirNote::HeightCorrected { cell, elevation, kelvin }.into()));
    Ok(weather)
}
