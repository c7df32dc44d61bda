//! What a PV system makes, and where the rest of the energy goes.

use serde::Serialize;

/// What a PV system makes, and where the rest of the energy goes. Energies are in kWh.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PvYield {
    /// The size of all planes together.
    pub kwp: f64,
    /// Whether the energies are those of an average year. Otherwise they are sums over the rows with values.
    pub per_year: bool,
    /// The AC energy.
    pub kwh: f64,
    /// The same for each kWp.
    pub kwh_per_kwp: f64,
    /// The AC energy of January to December; NaN for a month with no values.
    pub monthly_kwh: Vec<f64>,
    /// Each plane's part, in the order that they were given.
    pub planes: Vec<PlaneYield>,
    /// The way from the light on level ground to the AC energy.
    pub stages: Vec<YieldStage>,
}

/// One plane's part of a yield.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PlaneYield {
    /// What a person reads, such as "30° facing east" or "Single-axis tracker".
    pub label: String,
    /// The size of the array on it.
    pub kwp: f64,
    /// Its AC energy. The planes share one inverter, whose output is divided by their DC power.
    pub kwh: f64,
    /// The same for each kWp.
    pub kwh_per_kwp: f64,
}

/// One line of the table of where the energy went.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct YieldStage {
    /// Which it is: `horizontal`, `orientation`, `horizon` if there is one, `reflection`, `temperature`,
    /// `system`, `inverter` or `clipping`.
    pub name: &'static str,
    /// What a person reads.
    pub label: &'static str,
    /// The change from the line before, in percent: a loss is negative. It is 0 in the first line.
    pub percent: f64,
    /// The energy that is left after it.
    pub kwh: f64,
}
