//! Heating and cooling degree-days.

use serde::Serialize;

/// Heating and cooling degree-days.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DegreeDays {}
