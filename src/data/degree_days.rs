//! Heating and cooling degree-days.

use serde::Serialize;

/// How far the daily mean temperature lies below and above a base, added up over the days, in K·day.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DegreeDays {
    /// The base temperature in °C, which is 18.
    pub base: f64,
    /// The heating degree-days of an average year, or of the days that have a temperature.
    pub heating: f64,
    /// The cooling degree-days of the same.
    pub cooling: f64,
    /// The mean temperature of the same, in °C.
    pub mean_temperature: f64,
    /// Whether the figures are for an average year. They are if every month has temperatures.
    pub is_yearly: bool,
    /// The number of days that have a temperature.
    pub days: usize,
}
