//! How each weather factor goes with the radiation and with the others.

use serde::Serialize;

use super::Input::{self, *};
use super::{Trial, li, screening};
use crate::learn::{Column, Predictor, Samples, Settings};
use crate::metrics::{mean_of_defined, pearson, spearman};

/// Correlations over the rows that models are compared on. The first factor is what is estimated: a
/// day's radiation (He et al. 2020, Fig. 2), or an hour's clearness index (Li et al. 2023, Fig. 3).
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Correlations {
    /// Each factor's name.
    pub names: Vec<String>,
    /// Each factor as a person reads it.
    pub labels: Vec<String>,
    /// Pearson's r between each two factors; `None` for a constant.
    pub pearson: Vec<Vec<Option<f64>>>,
    /// Spearman's ρ between each factor and the first.
    pub spearman: Vec<Option<f64>>,
}

impl Correlations {
    pub(crate) fn new(trial: &Trial) -> Self {
        let (first, others) = match trial.observations.step.is_daily() {
            true => (("ghi", "Radiation", trial.measured()), screening::daily_factors(trial)),
            false => (("clearness", "Clearness", clearness(trial)), screening::hourly_factors(trial)),
        };
        let (names, labels, columns): (Vec<String>, Vec<String>, Vec<Column>) = std::iter::once(first)
            .chain(others)
            .map(|(name, label, values)| (name.into(), label.into(), values))
            .collect();
        Self {
            names,
            labels,
            pearson: columns.iter().map(|a| columns.iter().map(|b| pearson(a, b)).collect()).collect(),
            spearman: columns.iter().map(|column| spearman(&columns[0], column)).collect(),
        }
    }

    /// The means over several stations, for the factors that all of them have.
    pub(crate) fn mean(each: &[&Self]) -> Self {
        // For each shared factor, its place at each station.
        let places =
            |name: &String| each.iter().map(|one| one.names.iter().position(|own| own == name)).collect();
        let factors: Vec<Vec<usize>> = each[0].names.iter().filter_map(places).collect();
        let stations = || each.iter().enumerate();
        let pearson =
            |a: &[usize], b: &[usize]| mean_of_defined(stations().map(|(at, one)| one.pearson[a[at]][b[at]]));
        let spearman = |a: &Vec<usize>| mean_of_defined(stations().map(|(at, one)| one.spearman[a[at]]));
        Self {
            names: factors.iter().map(|places| each[0].names[places[0]].clone()).collect(),
            labels: factors.iter().map(|places| each[0].labels[places[0]].clone()).collect(),
            pearson: factors.iter().map(|a| factors.iter().map(|b| pearson(a, b)).collect()).collect(),
            spearman: factors.iter().map(spearman).collect(),
        }
    }
}

fn clearness(trial: &Trial) -> Column {
    trial
        .measured()
        .iter()
        .zip(trial.scored_values(Extraterrestrial))
        .map(|(ghi, extraterrestrial)| ghi / extraterrestrial)
        .collect()
}

/// How well each form of one factor alone follows the radiation lost in the air, as Pearson's r of the
/// fit (Li et al. 2023, Fig. 4). It describes the record, and ranks nothing.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FormFits {
    /// The factor's name.
    pub input: String,
    /// `c0 + c1 x`.
    pub linear: Option<f64>,
    /// Up to x².
    pub quadratic: Option<f64>,
    /// Up to x³.
    pub cubic: Option<f64>,
    /// `c0 + c1 exp(x)`.
    pub exponential: Option<f64>,
}

impl FormFits {
    /// One for each of Li's factors that the record has.
    pub(crate) fn all(trial: &Trial) -> Vec<Self> {
        let extraterrestrial = trial.scored_values(Extraterrestrial);
        let share: Column = clearness(trial).iter().map(|clearness| 1.0 - clearness).collect();
        let in_watts = |shares: &[f64]| {
            shares
                .iter()
                .zip(&extraterrestrial)
                .map(|(share, extraterrestrial)| share * extraterrestrial)
                .collect::<Column>()
        };
        let (lost, weights) = (in_watts(&share), in_watts(&extraterrestrial));
        let of = |input: Input| {
            let values = trial.scored_values(input);
            let fit = |terms: &[fn(f64) -> f64]| {
                let column =
                    |term: &fn(f64) -> f64| values.iter().map(|x| term(li::scaled(input, *x))).collect();
                let samples =
                    Samples::new(terms.iter().map(column).collect(), share.clone()).weighted(&weights);
                let fitted =
                    Predictor::fit(&samples, &[vec![Settings::Linear(0.0)]]).predict(&samples.columns);
                pearson(&in_watts(&fitted), &lost)
            };
            let powers: [fn(f64) -> f64; 3] = [|x| x, |x| x * x, |x| x * x * x];
            let [linear, quadratic, cubic] = [1, 2, 3].map(|degree| fit(&powers[..degree]));
            Self { input: input.name().into(), linear, quadratic, cubic, exponential: fit(&[f64::exp]) }
        };
        li::FACTORS.iter().copied().filter(|input| trial.has(*input)).map(of).collect()
    }
}
