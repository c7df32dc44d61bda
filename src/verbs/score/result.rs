//! What a score holds.

use serde::Serialize;

use super::bias::Bias;
use crate::message::{Message, noted};
use crate::metrics::Metrics;

/// What a model was given to work from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Given {
    /// Each hour's global irradiance.
    Hours,
    /// Each day's total.
    Days,
    /// Each month's mean.
    Months,
}

/// One model's errors at each time scale that was measured.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ModelScore {
    /// A shape such as `cprg`, a fit such as `smooth`, both as `smooth+cprg`, or a split.
    pub name: String,
    /// What a person reads: its authors and year.
    pub label: String,
    /// What it worked from.
    pub given: Given,
    /// In W/m².
    pub hourly: Option<Metrics>,
    /// In Wh/m²/day.
    pub daily: Metrics,
    /// Of monthly means, in Wh/m²/day.
    pub monthly: Metrics,
}

/// How the models do at one site.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Score {
    /// For global radiation; empty if the measurements are monthly.
    pub models: Vec<ModelScore>,
    /// For beam radiation on the horizontal; empty unless diffuse or direct normal was measured.
    pub beam: Vec<ModelScore>,
    /// For diffuse radiation; empty likewise.
    pub diffuse: Vec<ModelScore>,
    /// The number of complete days compared.
    pub days: usize,
    /// From hours: how many minutes after the sun's noon the clearest days are centred.
    pub shift_minutes: Option<f64>,
    /// From hours: the site's own twelve coefficients of correction for the `cpr` shape.
    pub correction: Option<Vec<f64>>,
    /// With another source: how far its monthly means are from the measured ones.
    pub bias: Option<Bias>,
    /// How it was measured, and what looks wrong.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
}

noted!(Score);
