//! One set of inputs in the study of He et al. (2020), and how surely it differs from another.

use serde::Serialize;

use super::daily::Daily;
use super::recipe::Kind;
use super::{Input, Method, Plan, Trial};
use crate::data::aggregate::mean;
use crate::learn::Learner;
use crate::metrics::{aicc, mean_of_defined, pearson, rmse, rmse_reduction};

/// Neighbouring days have like errors, so the tested days are cut into this many runs, which are taken as
/// independent of each other.
const RUNS: usize = 10;
/// Student's t for a 95 % interval, with one degree of freedom fewer than there are runs.
const STUDENT_T: f64 = 2.262;

/// One set of inputs, tested out of sample.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Combination {
    /// The inputs' names.
    pub inputs: Vec<String>,
    /// The learner's RMSE, in Wh/m²/day.
    pub rmse: f64,
    /// That of multiple linear regression on the same inputs.
    pub linear_rmse: f64,
    /// The square of Pearson's r.
    pub r_squared: Option<f64>,
    /// AICc, counting one parameter for each input and one more.
    pub aicc: Option<f64>,
    /// How far `rmse` lies below Ångström-Prescott's, in percent.
    pub rmse_reduction: Option<f64>,
    /// How far `rmse` lies below that of the set that it is held against, in Wh/m²/day.
    pub gain: Option<f64>,
    /// Half the width of the 95 % interval of `gain`, from how it varies over ten runs of the tested days.
    pub uncertainty: Option<f64>,
    /// The mean square error of each run.
    #[serde(skip)]
    runs: [f64; RUNS],
}

impl Combination {
    /// Tests `learner` on `inputs`, tuned and trained as on the leaderboard. `baseline` is Ångström-Prescott's RMSE.
    pub(super) fn test(trial: &Trial, learner: Learner, inputs: &[Input], baseline: Option<f64>) -> Self {
        let [estimated, linear] = [learner, Learner::Mlr].map(|learner| {
            trial.test(&Plan {
                method: Method::Daily(Daily::Mlr),
                inputs: inputs.to_vec(),
                kind: Kind::Tuned(learner),
            })
        });
        let measured = trial.measured();
        let [error, linear_rmse] =
            [&estimated, &linear].map(|values| rmse(values, &measured).unwrap_or(f64::MAX));
        let squares =
            estimated.iter().zip(&measured).map(|(estimated, measured)| (estimated - measured).powi(2));
        let squares: Vec<f64> = squares.filter(|square| !square.is_nan()).collect();
        let run = |run: usize| &squares[run * squares.len() / RUNS..(run + 1) * squares.len() / RUNS];
        Self {
            inputs: Input::names(inputs),
            rmse: error,
            linear_rmse,
            r_squared: pearson(&estimated, &measured).map(|r| r * r),
            aicc: aicc(error, squares.len(), inputs.len() + 1),
            rmse_reduction: baseline.and_then(|baseline| rmse_reduction(error, baseline)),
            gain: None,
            uncertainty: None,
            runs: std::array::from_fn(|place| mean(run(place).iter().copied())),
        }
    }

    /// The mean of one set's results at several stations. Their runs are averaged too, since neighbouring
    /// stations share their weather.
    pub(super) fn mean(each: &[&Self]) -> Self {
        Self {
            inputs: each[0].inputs.clone(),
            rmse: mean(each.iter().map(|set| set.rmse)),
            linear_rmse: mean(each.iter().map(|set| set.linear_rmse)),
            r_squared: mean_of_defined(each.iter().map(|set| set.r_squared)),
            aicc: mean_of_defined(each.iter().map(|set| set.aicc)),
            rmse_reduction: mean_of_defined(each.iter().map(|set| set.rmse_reduction)),
            gain: None,
            uncertainty: None,
            runs: std::array::from_fn(|run| mean(each.iter().map(|set| set.runs[run]))),
        }
    }

    /// Sets its gain on `other`, which was tested on the same days, and that gain's uncertainty.
    pub(super) fn set_against(&mut self, other: Option<&Self>) {
        self.gain = other.map(|other| other.rmse - self.rmse);
        self.uncertainty = other.map(|other| {
            // Dividing by the sum turns a difference of mean squares into one of RMSE: a² − b² = (a − b)(a + b).
            let sum = (other.rmse + self.rmse).max(1e-9);
            let gain = |run: usize| (other.runs[run] - self.runs[run]) / sum;
            let centre = mean((0..RUNS).map(gain));
            let variance = (0..RUNS).map(|run| (gain(run) - centre).powi(2)).sum::<f64>() / (RUNS - 1) as f64;
            STUDENT_T * (variance / RUNS as f64).sqrt()
        });
    }
}
