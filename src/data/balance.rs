//! How far a PV system and a battery cover a load.

use serde::Serialize;

use super::Exceedance;

/// How far a PV system and a battery cover a load. Energies are in kWh, and shares in percent.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Balance {
    /// Whether the figures are those of an average year. Otherwise they are of the rows with values.
    pub per_year: bool,
    /// Whether there is no grid, so that imports are unmet load and exports are spilled.
    pub off_grid: bool,
    /// What the load takes.
    pub load_kwh: f64,
    /// What is bought, or unmet.
    pub import_kwh: f64,
    /// What is sold, or spilled.
    pub export_kwh: f64,
    /// The same for January to December; NaN for a month with gaps.
    pub monthly_import_kwh: Vec<f64>,
    /// Likewise.
    pub monthly_export_kwh: Vec<f64>,
    /// The share of the yield that is not exported. The battery's losses are part of it.
    pub self_consumption: f64,
    /// The share of the load that is not imported.
    pub self_sufficiency: f64,
    /// What the battery can hold; 0 if there is none.
    pub battery_kwh: f64,
    /// What it gives up, in multiples of that.
    pub cycles: f64,
    /// The days on which it is empty while the load lacks power.
    pub empty_days: f64,
    /// The self-sufficiency that is aimed at.
    pub target: f64,
    /// The smallest battery that reaches it with this array; `None` if one that holds 30 days of the load does not.
    pub smallest_battery_kwh: Option<f64>,
    /// The same in ordinary and bad years, if the profile has five or more.
    pub years: Option<BalanceYears>,
    /// Whether the load was spread by a standard profile.
    #[serde(skip)]
    pub(crate) is_shaped: bool,
}

/// A [`Balance`] in ordinary and bad years. It takes the input as exact.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BalanceYears {
    /// The share of the load that is not imported.
    pub self_sufficiency: Exceedance,
    /// What is bought, or unmet.
    pub import_kwh: Exceedance,
    /// The days on which the battery is empty while the load lacks power.
    pub empty_days: Exceedance,
}
