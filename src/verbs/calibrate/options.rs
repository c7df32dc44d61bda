//! What a user can choose of a calibration.

use serde::Deserialize;

use crate::data::choice::choices;
use crate::learn::Learner;
use crate::weather::{Preset, Validation};

/// Options of [`calibrate`](super::calibrate()).
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct CalibrateOptions {
    /// Fit only the model of this name, and skip the study of inputs.
    pub only: Option<String>,
    /// How rows are held out for testing.
    pub validation: Validation,
    /// What the models are ordered by.
    pub rank_by: Ranking,
    /// The inputs of the daily learners `mlr`, `svr`, `gbdt`, `mars` and `elm`, by name.
    pub inputs: Option<Vec<String>>,
    /// The same, as He et al. (2020) recommend them for a climate zone.
    pub preset: Option<Preset>,
    /// The learner that the study of inputs uses. He used `svr`, which takes some ten times as long.
    pub learner: Learner,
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
