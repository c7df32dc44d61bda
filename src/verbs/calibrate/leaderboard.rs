//! Testing the models, ranking them, and choosing the best and its fallbacks.

use serde::Serialize;

use super::Ranking;
use super::skies::{Skies, SkyFits, SkyMetrics};
use crate::data::Variable;
use crate::data::order;
use crate::learn::Column;
use crate::message::weather::{CalibrateError, CalibrateNote};
use crate::message::{Message, Result};
use crate::metrics::{Metrics, compare, gpi, rmse_reduction};
use crate::weather::{Fitted, Input, Method, Plan, Trial};

/// On n days, a lead in RMSE of this over n is within chance: 15 % on 240 days.
const CHANCE_LEAD: f64 = 36.0;

/// One model's result.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct RankedModel {
    /// What the command and the API call it.
    pub name: String,
    /// What a person reads.
    pub label: String,
    /// The names of its inputs.
    pub inputs: Vec<String>,
    /// The columns that those are made from.
    pub columns: Vec<Variable>,
    /// An equation's coefficients, fitted to the whole record. A linear regression's are its constant
    /// and a slope for each input; other learners have none.
    pub coefficients: Vec<f64>,
    /// Out of sample, on the same rows as every other model. Hours count with the sun above 5°.
    pub metrics: Metrics,
    /// The global performance indicator. Higher is better.
    pub gpi: f64,
    /// How far its RMSE lies below Ångström-Prescott's for days, or refitted Zhang-Huang's for hours, in percent.
    pub rmse_reduction: Option<f64>,
    /// For hours with a weather type: the metrics under each sky.
    pub by_sky: Option<SkyMetrics>,
    /// Likewise: how its estimate of the radiation lost in the air follows the measured loss.
    pub loss_by_sky: Option<SkyFits>,
}

struct Entry {
    plan: Plan,
    estimated: Column,
    result: RankedModel,
}

/// The models tested so far.
pub struct Leaderboard<'a> {
    trial: &'a Trial<'a>,
    measured: Column,
    skies: Option<Skies>,
    entries: Vec<Entry>,
}

/// A finished leaderboard.
pub struct Outcome {
    pub models: Vec<RankedModel>,
    /// The best model, then its fallbacks.
    pub chain: Vec<Fitted>,
    /// The best model's estimate for each scored row.
    pub estimated: Column,
}

impl<'a> Leaderboard<'a> {
    pub fn new(trial: &'a Trial) -> Self {
        Self { trial, measured: trial.measured(), skies: Skies::new(trial), entries: Vec::new() }
    }

    /// The RMSE of the model that others are set against, once it has been tested.
    pub fn baseline(&self) -> Option<f64> {
        let baseline = Method::baseline(self.trial.observations.step);
        self.entries.iter().find(|entry| entry.plan.method == baseline).map(|entry| entry.result.metrics.rmse)
    }

    /// Tests `plan` and enters it, unless it gave no estimate at all.
    pub fn test(&mut self, plan: Plan) -> Option<RankedModel> {
        let estimated = self.trial.test(&plan);
        let metrics = compare(&estimated, &self.measured).ok()?;
        let is_baseline = plan.method == Method::baseline(self.trial.observations.step);
        let baseline = if is_baseline { Some(metrics.rmse) } else { self.baseline() };
        let result = RankedModel {
            name: plan.method.name().into(),
            label: plan.method.choice().label.into(),
            inputs: Input::names(&plan.inputs),
            columns: Input::variables(&plan.inputs),
            coefficients: if plan.has_coefficients() {
                self.trial.fit(&plan).coefficients()
            } else {
                Vec::new()
            },
            gpi: 0.0,
            rmse_reduction: baseline.and_then(|baseline| rmse_reduction(metrics.rmse, baseline)),
            by_sky: self.skies.as_ref().map(|skies| skies.metrics(&estimated)),
            loss_by_sky: self.skies.as_ref().map(|skies| skies.loss_fits(&estimated)),
            metrics,
        };
        self.entries.push(Entry { plan, estimated, result: result.clone() });
        Some(result)
    }

    /// Ranks the models, and fits the chosen ones to the whole record. The `reserves` are published
    /// models, which need no test to serve as the last fallbacks.
    pub fn close(mut self, ranking: Ranking, reserves: &[Plan], notes: &mut Vec<Message>) -> Result<Outcome> {
        let scores = gpi(&self.entries.iter().map(|entry| &entry.result.metrics).collect::<Vec<_>>());
        self.entries.iter_mut().zip(scores).for_each(|(entry, score)| entry.result.gpi = score);
        let loss = |entry: &Entry| ranking.loss(entry.result.metrics.rmse, entry.result.gpi);
        order::sort_by(&mut self.entries, loss);

        let best = self.best(notes).ok_or(CalibrateError::NothingTested)?;
        let mut chain = vec![&best.plan];
        for plan in self.entries.iter().map(|entry| &entry.plan).chain(reserves) {
            let variables = Input::variables(&plan.inputs);
            let serves_all_it_would =
                |earlier: &&Plan| Input::variables(&earlier.inputs).iter().all(|v| variables.contains(v));
            // A model that needs no weather would fill every gap with a guess.
            if !variables.is_empty() && !chain.iter().any(serves_all_it_would) {
                chain.push(plan);
            }
        }
        Ok(Outcome {
            chain: chain.into_iter().map(|plan| self.trial.fit(plan)).collect(),
            estimated: best.estimated.clone(),
            models: self.entries.into_iter().map(|entry| entry.result).collect(),
        })
    }

    /// The first model. But folds cannot show how a model fares in a season that the record lacks, so
    /// on less than a year the steadiest is kept unless it is clearly beaten.
    fn best(&self, notes: &mut Vec<Message>) -> Option<&Entry> {
        let (leader, days) = (self.entries.first()?, self.trial.days());
        if !self.trial.lacks_a_season() {
            return Some(leader);
        }
        let steadiest = Method::steadiest(self.trial.observations.step);
        let allowed = leader.result.metrics.rmse * (1.0 + CHANCE_LEAD / days as f64);
        let is_steady =
            |entry: &&Entry| entry.plan.method == steadiest && entry.result.metrics.rmse <= allowed;
        let best = self.entries.iter().find(is_steady).unwrap_or(leader);

        let (kept, first) = (best.plan.method.name(), leader.plan.method.name());
        notes.push(match kept == first {
            true => CalibrateNote::PartYear { days }.into(),
            false => CalibrateNote::SteadierKept { days, kept, first }.into(),
        });
        Some(best)
    }
}
