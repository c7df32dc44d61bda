//! The study of He et al. (2020): which inputs are worth having, and which can stand in for which.

use serde::Serialize;

use super::Input::{self, *};
use super::daily::Daily;
use super::recipe::Kind;
use super::{Method, Plan, Trial};
use crate::data::aggregate::mean;
use crate::learn::Learner;
use crate::metrics::{aicc, pearson, rmse, rmse_reduction};

/// More inputs must lower the RMSE by this share to be recommended. He gives no rule; this one makes
/// the same choice as the paper in each of its four zones.
const WORTHWHILE: f64 = 0.005;

/// What the stepwise search may add. Day length repeats the extraterrestrial, and the rain flag beat the
/// amount of rain in He's Tables 1 and 3.
const FACTORS: [Input; 9] =
    [MaxTemperature, Temperature, MinTemperature, Range, Humidity, Rain, Wind, Cloud, Vapour];

/// He's Tables 1 to 3.
#[rustfmt::skip]
const TABLES: [(&str, &[&[Input]]); 3] = [
    ("Day length or extraterrestrial radiation", &[
        &[DayLength], &[Extraterrestrial], &[Sunshine, DayLength], &[Sunshine, Extraterrestrial], &[Sunshine, DayLength, Extraterrestrial],
    ]),
    ("Temperatures or their range", &[
        &[Extraterrestrial],
        &[Extraterrestrial, MaxTemperature],
        &[Extraterrestrial, MaxTemperature, Temperature],
        &[Extraterrestrial, MaxTemperature, MinTemperature],
        &[Extraterrestrial, MaxTemperature, Temperature, MinTemperature],
        &[Extraterrestrial, Range],
        &[Extraterrestrial, Range, MaxTemperature],
        &[Extraterrestrial, Range, MaxTemperature, MinTemperature],
        &[Extraterrestrial, Range, MaxTemperature, Temperature],
        &[Extraterrestrial, Range, MaxTemperature, Temperature, MinTemperature],
        &[Sunshine, Extraterrestrial],
        &[Sunshine, Extraterrestrial, MaxTemperature],
        &[Sunshine, Extraterrestrial, MaxTemperature, Temperature],
        &[Sunshine, Extraterrestrial, MaxTemperature, MinTemperature],
        &[Sunshine, Extraterrestrial, MaxTemperature, Temperature, MinTemperature],
        &[Sunshine, Extraterrestrial, Range],
        &[Sunshine, Extraterrestrial, Range, MaxTemperature],
        &[Sunshine, Extraterrestrial, Range, MaxTemperature, MinTemperature],
        &[Sunshine, Extraterrestrial, Range, MaxTemperature, Temperature],
        &[Sunshine, Extraterrestrial, Range, MaxTemperature, Temperature, MinTemperature],
    ]),
    ("Amount of rain or the rain flag", &[
        &[Extraterrestrial, Precipitation], &[Extraterrestrial, Rain],
        &[Extraterrestrial, Range, Precipitation], &[Extraterrestrial, Range, Rain], &[Extraterrestrial, Range, Precipitation, Rain],
        &[Sunshine, Extraterrestrial, Precipitation], &[Sunshine, Extraterrestrial, Rain], &[Sunshine, Extraterrestrial, Precipitation, Rain],
    ]),
];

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
}

/// Sets of inputs that say much the same thing.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Replacements {
    /// What is compared.
    pub title: String,
    /// Those of He's sets that the record has.
    pub combinations: Vec<Combination>,
}

/// Which inputs matter at a station.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Study {
    /// The learner that every set was tested with.
    pub learner: Learner,
    /// Sunshine, the extraterrestrial, then the other factors added in order of their correlation.
    pub steps: Vec<Combination>,
    /// The inputs of the first step whose RMSE is within 0.5 % of the least.
    pub recommended: Vec<String>,
    /// Which inputs can replace which.
    pub replacements: Vec<Replacements>,
}

impl Study {
    /// Sunshine, the extraterrestrial, then the factors that all `trials` have, by their mean correlation
    /// with the radiation.
    pub(crate) fn order(trials: &[&Trial]) -> Vec<Input> {
        let is_shared = |input: &Input| trials.iter().all(|trial| trial.has(*input));
        let strength = |input: Input| {
            let at = |trial: &&Trial| pearson(&trial.scored_values(input), &trial.measured());
            (mean(trials.iter().filter_map(at)).abs(), input)
        };
        let mut ranked: Vec<(f64, Input)> = FACTORS.into_iter().filter(is_shared).map(strength).collect();
        ranked.retain(|(strength, _)| !strength.is_nan());
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        // Any two of these give the third.
        let is_extreme = |(_, input): &(f64, Input)| matches!(input, MaxTemperature | MinTemperature | Range);
        if let Some((third, _)) = ranked.iter().enumerate().filter(|(_, factor)| is_extreme(factor)).nth(2) {
            ranked.remove(third);
        }
        [Sunshine, Extraterrestrial]
            .into_iter()
            .filter(is_shared)
            .chain(ranked.into_iter().map(|(_, input)| input))
            .collect()
    }

    /// Runs it, telling `advance` the share done. `baseline` is Ångström-Prescott's RMSE.
    pub(crate) fn new(
        trial: &Trial,
        learner: Learner,
        order: &[Input],
        baseline: Option<f64>,
        advance: &mut dyn FnMut(f64),
    ) -> Self {
        let steps: Vec<&[Input]> = (1..=order.len()).map(|count| &order[..count]).collect();
        let tables = TABLES.map(|(title, sets)| {
            (
                title,
                sets.iter()
                    .copied()
                    .filter(|set| set.iter().all(|input| trial.has(*input)))
                    .collect::<Vec<_>>(),
            )
        });
        let mut sets: Vec<&[Input]> =
            steps.iter().chain(tables.iter().flat_map(|(_, sets)| sets)).copied().collect();
        sets.sort_unstable();
        sets.dedup();

        let mut tested = Vec::new();
        for set in &sets {
            tested.push(test(trial, learner, set, baseline));
            advance(tested.len() as f64 / sets.len() as f64);
        }
        let results = |wanted: &[&[Input]]| -> Vec<Combination> {
            wanted.iter().filter_map(|set| Some(tested[sets.binary_search(set).ok()?].clone())).collect()
        };
        let steps = results(&steps);
        // Two sets with no weather between them compare nothing.
        let compared =
            tables.iter().filter(|(_, sets)| sets.len() > 2 || sets.iter().any(|set| set.contains(&Rain)));
        Self {
            learner,
            recommended: steps[recommend(&steps.iter().map(|step| step.rmse).collect::<Vec<_>>())]
                .inputs
                .clone(),
            steps,
            replacements: compared
                .map(|(title, sets)| Replacements { title: (*title).into(), combinations: results(sets) })
                .collect(),
        }
    }
}

fn test(trial: &Trial, learner: Learner, inputs: &[Input], baseline: Option<f64>) -> Combination {
    let [estimated, linear] = [learner, Learner::Mlr].map(|learner| {
        trial.test(&Plan {
            method: Method::Daily(Daily::Mlr),
            inputs: inputs.to_vec(),
            kind: Kind::Fixed(learner.usual()),
        })
    });
    let measured = trial.measured();
    let [error, linear_rmse] =
        [&estimated, &linear].map(|values| rmse(values, &measured).unwrap_or(f64::MAX));
    Combination {
        inputs: Input::names(inputs),
        rmse: error,
        linear_rmse,
        r_squared: pearson(&estimated, &measured).map(|r| r * r),
        aicc: aicc(error, estimated.iter().filter(|value| !value.is_nan()).count(), inputs.len() + 1),
        rmse_reduction: baseline.and_then(|baseline| rmse_reduction(error, baseline)),
    }
}

/// The first place in `errors` that is about as good as any.
pub fn recommend(errors: &[f64]) -> usize {
    let least = errors.iter().copied().fold(f64::INFINITY, f64::min);
    errors.iter().position(|error| *error <= least * (1.0 + WORTHWHILE)).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::weather::Preset;

    /// The SVM column of He's Table 4, against the combination that the paper recommends for each zone.
    #[test]
    fn the_rule_makes_the_papers_four_choices() {
        let table_4 = [
            [4.057, 2.632, 2.615, 2.587, 2.558, 2.526, 2.524, 2.523],
            [3.260, 2.610, 2.485, 2.445, 2.356, 2.332, 2.314, 2.293],
            [3.864, 2.332, 2.266, 2.229, 2.187, 2.148, 2.126, 2.120],
            [3.771, 2.075, 2.048, 2.024, 1.985, 1.964, 1.957, 1.959],
        ];
        for (errors, preset) in table_4.iter().zip(Preset::ALL) {
            assert_eq!(recommend(errors) + 1, preset.inputs().len(), "{preset:?}");
        }
    }
}
