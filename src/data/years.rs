//! What several years say about a bad one.

use serde::Serialize;

use super::Quantity;

/// What a profile's years say about a bad one.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct YearStatistics {
    /// The calendar years that are complete enough to count. There are at least five.
    pub years: Vec<i16>,
    /// Those of them whose totals include estimates: filled gaps, or missing days that count as their month's mean.
    pub estimated: Vec<i16>,
    /// The standard uncertainty of the input in percent, which the P90 of each year and month includes. With none,
    /// the input is taken as exact.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uncertainty: Option<f64>,
    /// Global irradiation first; then that on each plane, and AC energy, where the profile has them.
    pub columns: Vec<ColumnYears>,
}

/// The years of one column.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ColumnYears {
    /// Which column it is.
    pub quantity: Quantity,
    /// The unit of its totals: kWh/m², or kWh for AC power.
    pub unit: &'static str,
    /// The total of each of [`YearStatistics::years`].
    pub totals: Vec<f64>,
    /// The total of a year.
    pub year: Exceedance,
    /// The total of each month, January to December.
    pub months: Vec<Exceedance>,
    /// The mean daily total of a year's darkest seven days. `None` for mean days, which have no dark spells.
    pub darkest_week: Option<Exceedance>,
    /// For three sizes of load, smallest first. Empty for mean days, and where a month has no sun.
    pub storage: Vec<Storage>,
}

/// A figure in an ordinary year and in bad ones. A bad year has a lower total, and needs more storage.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Exceedance {
    /// Half of the years are worse than this.
    pub p50: f64,
    /// One year in ten is worse than this.
    pub p90: f64,
    /// The worst of the years.
    pub worst: f64,
}

/// The storage that carries a steady load through the dark season, with no losses.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Storage {
    /// The load, as a share of the darkest month's mean day: 0.5, 0.7 or 0.9.
    pub share: f64,
    /// The load of one day, in [`ColumnYears::unit`].
    pub load: f64,
    /// The storage needed, in days of that load.
    pub days: Exceedance,
}
