//! What a user can choose of a score.

use serde::Deserialize;

use crate::data::{Record, Site};
use crate::message::score::{BiasNote, in_other_source, of_other_source};
use crate::message::{Message, Result};
use crate::read::{ReadOptions, read};
use crate::verbs::source::Source;
use crate::weather::distance_km;

/// Another source for a place further away than this gets a warning. A cell of a coarse grid is as wide.
const FAR_KM: f64 = 100.0;

/// Options of [`score`](super::score()).
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ScoreOptions {
    /// Leaves out hours with the sun lower than this many degrees; Kambezidis (2025) uses 5. The
    /// default keeps every hour that the sun is up in.
    pub cutoff: Option<f64>,
    /// Another source for the same site. The fits are then made from its monthly means, and not from
    /// those of the measurements (Barbón et al. 2020, Section 4).
    #[serde(skip)]
    pub from: Option<Record>,
    /// What was said in reading that source.
    #[serde(skip)]
    pub(super) from_notes: Vec<Message>,
}

impl ScoreOptions {
    /// Reads `from` out of `data`: at the site that it states, or else at the `station`.
    pub(crate) fn read_from(&mut self, data: &[u8], mut options: ReadOptions, station: &Site) -> Result<()> {
        let at = |options: &ReadOptions| Source::try_from(read(data, options)?);
        let source = at(&options).or_else(|_| {
            options.site = station.place();
            at(&options).map_err(in_other_source)
        })?;
        let km = distance_km(&source.site.place(), station).unwrap_or(0.0).round();
        self.from_notes = source.notes.iter().map(of_other_source).collect();
        self.from_notes.extend((km > FAR_KM).then(|| BiasNote::FarAway { km }.into()));
        self.from = Some(source.record);
        Ok(())
    }
}
