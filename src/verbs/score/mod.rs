//! The `score` verb: how well each model rebuilds a site's own measurements from their totals.

pub mod days;
pub mod hours;
pub mod measured;
mod shift;

use serde::{Deserialize, Serialize};

use crate::data::{Record, Site};
use crate::message::{Error, ErrorCode, Result};
use crate::metrics::Metrics;
use crate::verbs::checked::CheckedRecord;
use measured::Measured;

/// Options of [`score`].
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ScoreOptions {
    /// Leaves out hours with the sun lower than this many degrees; Kambezidis (2025) uses 5. The
    /// default keeps every hour that the sun is up in.
    pub cutoff: Option<f64>,
}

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
    /// For global radiation.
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
    /// How it was measured, and what looks wrong.
    pub notes: Vec<String>,
}

/// Rebuilds measured hours from their daily totals and monthly means with every model, or measured
/// days from their monthly means, and compares.
///
/// # Errors
///
/// If the record is monthly, has no complete day, or would be refused by [`profile`](crate::verbs::profile::profile()).
pub fn score(site: &Site, record: &Record, options: &ScoreOptions) -> Result<Score> {
    let input = CheckedRecord::new(site, record)?;
    let mut score = match Measured::new(site, &input.record, options.cutoff)? {
        Some(measured) => hours::score(&measured)?,
        None => days::score(&days::Validation::new(site, &input)?)?,
    };
    if score.models.iter().all(|model| model.hourly.is_none()) && options.cutoff.is_some() {
        score.notes.push(
            "The rows are longer than an hour, so whole days are scored and the cut-off is not used.".into(),
        );
    }
    score.notes.extend(crate::message::texts(&input.notes));
    Ok(score)
}

fn no_complete_day() -> Error {
    let message = "No day has a value for every hour of daylight, so there is no total to rebuild it from.";
    Error::new(ErrorCode::TooFewRows, message)
}
