//! What a user can choose of a score.

use serde::Deserialize;

use crate::data::declared::declare_options;
use crate::data::{Record, Site, Timeline};
use crate::message::score::{BiasNote, in_other_source, of_other_source};
use crate::message::{Error, Message, Result};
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
    /// The unit to read that source in.
    #[serde(skip)]
    pub(crate) from_unit: Option<String>,
    /// The tilt and the azimuth of the plane that its values lie on, in degrees.
    #[serde(skip)]
    pub(crate) from_tilt: Option<f64>,
    #[serde(skip)]
    pub(crate) from_azimuth: Option<f64>,
    /// Twelve diffuse values to read with it.
    #[serde(skip)]
    pub(crate) from_diffuse: Option<String>,
    /// What was said in reading it; `None` unless it was read from text.
    #[serde(skip)]
    pub(super) from_notes: Option<Vec<Message>>,
}

declare_options! {
    ScoreOptions, |options, is_read: bool| -> bool {
        // Where whole days are compared, it gets a note of its own that says why.
        cutoff("cutoff") => true,
        from_unit("fromUnit") => is_read,
        from_tilt("fromTilt") => is_read,
        from_azimuth("fromAzimuth") => is_read && options.from.as_ref().is_some_and(|from| from.plane().is_some()),
        from_diffuse("fromDiffuse") => is_read,
        // Another source is always used, and records cannot be compared with a default.
        ; from: _, from_notes: _,
    }
}

impl ScoreOptions {
    /// Reads `from` out of `data`: at the site that it states, or else at the `station`.
    pub(crate) fn read_from(&mut self, data: &[u8], station: &Source) -> Result<()> {
        let (diffuse, input_tilt, input_azimuth) =
            (self.from_diffuse.clone(), self.from_tilt, self.from_azimuth);
        let mut options = ReadOptions { diffuse, input_tilt, input_azimuth, ..ReadOptions::default() };
        if let Some(unit) = &self.from_unit {
            options.set_unit(unit).map_err(|error| in_other_source(error).without("fromUnit"))?;
        }
        let at = |options: &ReadOptions| Source::try_from(read(data, options)?);
        let source = at(&options).or_else(|_| {
            options.site = station.site.place();
            at(&options).map_err(|error| self.or_without(in_other_source(error), station.record.timeline()))
        })?;
        let km = distance_km(&source.site.place(), &station.site).unwrap_or(0.0).round();
        let far_away = (km > FAR_KM).then(|| BiasNote::FarAway { km }.into());
        self.from_notes = Some(source.notes.iter().map(of_other_source).chain(far_away).collect());
        self.from = Some(source.record);
        Ok(())
    }

    /// Offers to leave out the option that `error` is about. Measured months cannot do without another source.
    pub(crate) fn or_without(&self, error: Error, measured: Timeline) -> Error {
        let source = (!measured.is_monthly()).then_some("from");
        error.or_without(&[&self.keys_set(), source.as_slice()].concat())
    }

    /// Each option that is set, and whether it has an effect at `site`.
    pub(super) fn uses_at(&self, site: &Site) -> impl Iterator<Item = (&'static str, bool)> + use<> {
        self.uses(self.from_notes.is_some()).into_iter().chain(site.place().offset_use())
    }
}
