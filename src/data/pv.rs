//! What a PV system makes, and where the rest of the energy goes.

use serde::Serialize;

/// What a PV system makes, and where the rest of the energy goes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PvYield {}
