//! The study of He et al. (2020): which inputs are worth having, and which can stand in for which.

use serde::Serialize;

use super::Input::{self, *};
use super::{Combination, Trial};
use crate::data::aggregate::mean;
use crate::data::order;
use crate::learn::Learner;
use crate::metrics::pearson;

/// A factor must lower the RMSE by this share to be worth measuring, however sure its gain is. He gives no
/// rule; this one makes the same choice as the paper in each of its four zones.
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

/// Sets of inputs that say much the same thing.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Replacements {
    /// What is compared.
    pub title: String,
    /// Those of He's sets that the record has. Each gain is against the best of them, and so not above 0.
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
    /// Each gain is against the best step before it.
    pub steps: Vec<Combination>,
    /// The first input, and each later one whose gain passes both its uncertainty and 0.5 % of the RMSE.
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
        order::sort_by(&mut ranked, |(strength, _)| -strength);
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
            tested.push(Combination::test(trial, learner, set, baseline));
            advance(tested.len() as f64 / sets.len() as f64);
        }
        let results = |wanted: &[&[Input]]| -> Vec<Combination> {
            wanted.iter().filter_map(|set| Some(tested[sets.binary_search(set).ok()?].clone())).collect()
        };
        // Two sets with no weather between them compare nothing.
        let compared =
            tables.iter().filter(|(_, sets)| sets.len() > 2 || sets.iter().any(|set| set.contains(&Rain)));
        let tables = compared.map(|(title, sets)| Replacements::new(title, results(sets)));
        Self::from_parts(learner, results(&steps), tables.collect())
    }

    /// The means over several stations, of the sets that all of them tested.
    pub(crate) fn mean(studies: &[&Self]) -> Option<Self> {
        let first = studies.first()?;
        let mean_of = |set: &Combination| {
            let each = studies.iter().map(|study| study.combinations().find(|own| own.inputs == set.inputs));
            Some(Combination::mean(&each.collect::<Option<Vec<_>>>()?))
        };
        let table = |table: &Replacements| {
            Replacements::new(&table.title, table.combinations.iter().filter_map(mean_of).collect())
        };
        let tables = first.replacements.iter().map(table).filter(|table| table.combinations.len() > 1);
        Some(Self::from_parts(
            first.learner,
            first.steps.iter().filter_map(mean_of).collect(),
            tables.collect(),
        ))
    }

    fn combinations(&self) -> impl Iterator<Item = &Combination> {
        self.steps.iter().chain(self.replacements.iter().flat_map(|table| &table.combinations))
    }

    fn from_parts(learner: Learner, mut steps: Vec<Combination>, replacements: Vec<Replacements>) -> Self {
        for place in 0..steps.len() {
            let (earlier, rest) = steps.split_at_mut(place);
            rest[0].set_against(best_of(earlier));
        }
        let recommended =
            steps.iter().filter(|step| is_worth_adding(step.rmse, step.gain.zip(step.uncertainty)));
        let recommended = recommended.filter_map(|step| step.inputs.last().cloned()).collect();
        Self { learner, steps, recommended, replacements }
    }
}

impl Replacements {
    fn new(title: &str, mut combinations: Vec<Combination>) -> Self {
        let best = best_of(&combinations).cloned();
        for set in &mut combinations {
            set.set_against(best.as_ref().filter(|best| best.inputs != set.inputs));
        }
        Self { title: title.into(), combinations }
    }
}

fn best_of(sets: &[Combination]) -> Option<&Combination> {
    sets.iter().min_by(|a, b| a.rmse.total_cmp(&b.rmse))
}

/// Whether to recommend the factor of a step with this RMSE, gain and uncertainty. The first step has no gain.
fn is_worth_adding(rmse: f64, gain: Option<(f64, f64)>) -> bool {
    gain.is_none_or(|(gain, uncertainty)| gain > uncertainty && gain > WORTHWHILE * rmse)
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
            let added =
                errors.windows(2).filter(|pair| is_worth_adding(pair[1], Some((pair[0] - pair[1], 0.0))));
            assert_eq!(1 + added.count(), preset.inputs().len(), "{preset:?}");
        }
    }
}
