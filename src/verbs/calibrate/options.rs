//! What a user can choose of a calibration.

use serde::{Deserialize, Deserializer};

use crate::data::choice::choices;
use crate::data::declared::declare_options;
use crate::learn::Learner;
use crate::weather::{Family, Preset, Validation};

/// Options of [`calibrate`](super::calibrate()).
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct CalibrateOptions {
    /// Fit only the models of these names, parted by commas, and skip the study of inputs.
    #[serde(deserialize_with = "text_or_list")]
    #[cfg_attr(feature = "wasm", tsify(type = "string | string[]"))]
    pub only: Option<String>,
    /// The same for a whole family of models.
    pub family: Option<Family>,
    /// How rows are held out for testing.
    pub validation: Validation,
    /// What the models are ordered by.
    pub rank_by: Ranking,
    /// The inputs of the daily learners `mlr`, `svr`, `gbdt`, `mars` and `elm`, by name.
    pub inputs: Option<Vec<String>>,
    /// The same, as He et al. (2020) recommend them for a climate zone.
    pub preset: Option<Preset>,
    /// The learner that the study of inputs uses. He used `svr`, which is far slower.
    pub learner: Learner,
}

declare_options! {
    CalibrateOptions, |_, has_study: bool| -> bool {
        only("only") => true,
        family("family") => true,
        validation("validation") => true,
        rank_by("rankBy") => true,
        inputs("inputs") => true,
        preset("preset") => true,
        learner("learner") => has_study,
    }
}

impl CalibrateOptions {
    /// Whether every model competes, rather than some that were chosen.
    pub(super) fn takes_every_model(&self) -> bool {
        self.only.is_none() && self.family.is_none()
    }
}

fn text_or_list<'de, D: Deserializer<'de>>(source: D) -> Result<Option<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "a model's name, or a list of names, was expected")]
    enum Names {
        Text(String),
        List(Vec<String>),
    }
    Ok(Option::deserialize(source)?.map(|names| match names {
        Names::Text(text) => text,
        Names::List(names) => names.join(","),
    }))
}

choices! {
    /// What the models are ordered by.
    #[derive(Default)]
    pub enum Ranking for "rankBy" {
        #[default]
        Rmse("rmse", "Root mean square error"),
        /// As Lan et al.
        Gpi("gpi", "Global performance indicator"),
    }
}

impl Ranking {
    /// What a better model has less of.
    pub(super) fn loss(self, rmse: f64, gpi: f64) -> f64 {
        match self {
            Self::Rmse => rmse,
            Self::Gpi => -gpi,
        }
    }
}
