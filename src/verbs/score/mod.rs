//! The `score` verb: how well each model rebuilds a site's own measurements from their totals.

pub mod days;
pub mod hours;
pub mod measured;
mod result;
mod shift;

use serde::Deserialize;

pub use result::{Given, ModelScore, Score};

use crate::data::{Record, Site};
use crate::message::score::ScoreNote;
use crate::message::{Message, Noted, Result};
use crate::verbs::checked::CheckedRecord;
use days::DateMeans;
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

/// Rebuilds measured hours from their daily totals and monthly means with every model, or measured
/// days from their monthly means, and compares.
///
/// # Errors
///
/// If the record is monthly, has no complete day, or would be refused by [`profile`](crate::verbs::profile::profile()).
pub fn score(site: &Site, record: &Record, options: &ScoreOptions) -> Result<Score> {
    let (measurements, notes) = Measurements::new(site, record, options)?;
    let mut score = match &measurements {
        Measurements::Hours(measured) => hours::score(measured)?,
        Measurements::Days(means) => days::score(means)?,
    };
    score.messages.extend(notes);
    Ok(score.after(&[]))
}

/// What the models are compared with.
pub enum Measurements {
    Hours(Measured),
    Days(DateMeans),
}

impl Measurements {
    /// Hours if the rows of `record` make up whole hours, or else days; and the notes of checking them.
    pub fn new(site: &Site, record: &Record, options: &ScoreOptions) -> Result<(Self, Vec<Message>)> {
        let checked = CheckedRecord::new(site, record)?;
        if let Some(measured) = Measured::new(site, &checked.record, options.cutoff)? {
            return Ok((Self::Hours(measured), checked.notes));
        }
        let means = DateMeans::new(site, &checked)?;
        let unused = options.cutoff.map(|_| ScoreNote::CutoffUnused.into());
        Ok((Self::Days(means), unused.into_iter().chain(checked.notes).collect()))
    }
}
