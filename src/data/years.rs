//! What several years say about a bad one.

use serde::Serialize;

/// What several years say about a bad one.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct YearStatistics {}
