//! What heating and cooling are sized by.

use serde::{Deserialize, Serialize};

/// What a profile knows for sizing, beyond its own rows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sizing {
    /// What its temperatures were made from, if that is known.
    pub source: Option<TemperatureSource>,
    /// The conditions of all the years that the profile is one of. Otherwise a file works them out from its rows.
    pub conditions: Option<DesignConditions>,
}

/// What hourly temperatures were made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum TemperatureSource {
    /// Measured hours, or each day's extremes.
    Measured,
    /// Each day's mean, with an estimated range.
    DailyMeans,
    /// Monthly values, with drawn spells.
    Drawn,
    /// Monthly values, with no spells.
    Smooth,
}

/// A value that a share of the hours pass, and the mean of another quantity in the hours that have it.
pub type Coincident = [f64; 2];

/// The annual design conditions of the ASHRAE Handbook of Fundamentals, chapter 14, in °C, m/s and kJ/kg.
///
/// Those of heating are for 99.6 and 99 % of the hours, and those of cooling for 0.4, 1 and 2 %.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct DesignConditions {
    /// The number of years that they are from.
    pub years: usize,
    /// The standard pressure at the site, in hPa.
    pub pressure: f64,
    /// The coldest month, from 1.
    pub coldest_month: u32,
    /// Dry bulbs for heating.
    pub heating: [f64; 2],
    /// Dew points for humidification, each with its dry bulb.
    pub humidification: [Coincident; 2],
    /// The winds of 0.4 and 1 % of the coldest month, each with its dry bulb.
    pub cold_winds: [Coincident; 2],
    /// The wind's speed and direction at the lower heating dry bulb.
    pub heating_wind: [f64; 2],
    /// The hottest month, from 1.
    pub hottest_month: u32,
    /// Its mean daily range, in K.
    pub daily_range: f64,
    /// Dry bulbs for cooling, each with its wet bulb.
    pub cooling: [Coincident; 3],
    /// Wet bulbs, each with its dry bulb.
    pub evaporation: [Coincident; 3],
    /// The wind's speed and direction at the highest cooling dry bulb.
    pub cooling_wind: [f64; 2],
    /// Dew points for dehumidification, each with its dry bulb.
    pub dehumidification: [Coincident; 3],
    /// The humidity ratios in g/kg at the dew points of humidification, and then of dehumidification.
    pub humidity_ratios: [f64; 5],
    /// Enthalpies, each with its dry bulb.
    pub enthalpy: [Coincident; 3],
    /// The hours of a year from 8:00 to 16:00 with 12.8 to 20.6 °C.
    pub mild_hours: f64,
    /// The winds of 1, 2.5 and 5 % of the hours.
    pub strong_winds: [f64; 3],
    /// The highest wet bulb.
    pub highest_wet_bulb: f64,
    /// The lowest and the highest dry bulb: their means over the years; and with enough years their standard
    /// deviations, and those of once in 5, 10, 20 and 50 years.
    pub yearly_extremes: Vec<[f64; 2]>,
}
