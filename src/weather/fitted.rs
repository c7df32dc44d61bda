//! A model with its coefficients found.

use serde::{Deserialize, Serialize};

use super::recipe::Kind;
use super::{Input, Method, Observations, Plan};
use crate::learn::{Column, Predictor, Range, Samples, pick, thin};

/// More rows than this make a fit slower and no better.
const MOST_ROWS: usize = 40_000;
/// The transmittance that Watanabe's model has until one is given.
pub const DEFAULT_TRANSMITTANCE: f64 = 0.7;

/// What was learned.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Fit {
    /// Of the method's equation.
    Coefficients(Vec<f64>),
    /// A predictor of the radiation itself.
    Radiation(Predictor),
    /// A predictor of the clearness index.
    Clearness(Predictor),
}

/// A model that can estimate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fitted {
    /// Which model.
    pub name: Method,
    /// What it takes.
    pub inputs: Vec<Input>,
    /// Each input's range in the training rows. A published model has none.
    ranges: Vec<Range>,
    fit: Fit,
}

impl Fitted {
    /// The equation of `method` with these `coefficients`.
    pub fn given(method: Method, coefficients: &[f64]) -> Self {
        let inputs = method.recipe().needs.to_vec();
        Self { name: method, inputs, ranges: Vec::new(), fit: Fit::Coefficients(coefficients.to_vec()) }
    }

    /// `method` as published, if it can do without calibration.
    pub fn published(method: Method) -> Option<Self> {
        let usual = method.takes_transmittance().then_some(&[DEFAULT_TRANSMITTANCE][..]);
        Some(Self::given(method, method.published().or(usual)?))
    }

    /// Fits `plan` to the `radiation` of `rows`, which are sunlit and have all its inputs.
    pub fn new(plan: &Plan, o: &Observations, radiation: &[f64], rows: &[usize]) -> Self {
        if let Some(coefficients) = plan.method.published() {
            return Self::given(plan.method, coefficients);
        }
        let rows = &thin(rows, MOST_ROWS);
        let columns: Vec<Column> = plan.inputs.iter().map(|input| pick(o.input(*input), rows)).collect();
        let ranges = columns.iter().map(|column| Range::of(column)).collect();
        let (radiation, extraterrestrial) =
            (pick(radiation, rows), pick(o.input(Input::Extraterrestrial), rows));
        let clearness = radiation
            .iter()
            .zip(&extraterrestrial)
            .map(|(radiation, extraterrestrial)| radiation / extraterrestrial)
            .collect();
        // An error in clearness, times the extraterrestrial, is the error in radiation.
        let weights: Column =
            extraterrestrial.iter().map(|extraterrestrial| extraterrestrial * extraterrestrial).collect();

        let fit = match plan.kind {
            // The literature fits the daily formulas to H/H0 unweighted, and users compare a and b with it.
            Kind::Formula(formula) if o.step.is_daily() => {
                Fit::Coefficients(formula.fit(&plan.inputs, &Samples::new(columns, clearness)))
            }
            Kind::Formula(formula) => Fit::Coefficients(
                formula.fit(&plan.inputs, &Samples::new(columns, clearness).weighted(&weights)),
            ),
            Kind::Tuned(learner) => {
                let samples = Samples::new(columns, radiation);
                Fit::Radiation(Predictor::fit(&samples, &[vec![learner.tune(&samples)]]))
            }
            Kind::Clearness(stages) => {
                let samples = Samples::new(columns, clearness).weighted(&weights);
                Fit::Clearness(Predictor::fit(&samples, &stages(rows.len())))
            }
        };
        Self { name: plan.method, inputs: plan.inputs.clone(), ranges, fit }
    }

    /// The radiation in `rows`, which are sunlit and have all its inputs: from 0 to the extraterrestrial,
    /// or NaN if the model's own numbers give none.
    pub fn estimate(&self, o: &Observations, rows: &[usize]) -> Column {
        let mut columns: Vec<Column> = self.inputs.iter().map(|input| pick(o.input(*input), rows)).collect();
        for (place, _, range) in self.held() {
            columns[place].iter_mut().for_each(|value| *value = range.hold(*value));
        }
        let values = match (&self.fit, self.name.recipe().kind) {
            (Fit::Coefficients(c), Kind::Formula(formula)) => formula.clearness(c, &self.inputs, &columns),
            (Fit::Coefficients(_), _) => vec![f64::NAN; rows.len()],
            (Fit::Radiation(predictor) | Fit::Clearness(predictor), _) => predictor.predict(&columns),
        };
        let is_share = !matches!(self.fit, Fit::Radiation(_));
        let bounded = |(value, extraterrestrial): (f64, f64)| {
            (if is_share { value * extraterrestrial } else { value }).clamp(0.0, extraterrestrial)
        };
        values.into_iter().zip(pick(o.input(Input::Extraterrestrial), rows)).map(bounded).collect()
    }

    /// The inputs that are kept within their training range, with their places. Inputs that scale the
    /// radiation stay free, or a model fitted in summer would give summer values in winter.
    fn held(&self) -> impl Iterator<Item = (usize, Input, Range)> {
        let is_learned_share = matches!(self.fit, Fit::Clearness(_));
        let inputs = self.inputs.iter().zip(&self.ranges).enumerate();
        inputs
            .map(|(place, (input, range))| (place, *input, *range))
            .filter(move |(_, input, _)| is_learned_share || !input.scales_radiation())
    }

    /// Each input with those of `rows` where it lies outside the training range, by over 1 % of that range.
    pub fn outside_range(&self, o: &Observations, rows: &[usize]) -> Vec<(Input, Vec<usize>)> {
        let outside = |(_, input, range): (usize, Input, Range)| {
            let is_out = |value: f64| (value - range.hold(value)).abs() > 0.01 * range.width();
            (input, rows.iter().copied().filter(|row| is_out(o.input(input)[*row])).collect())
        };
        self.held().map(outside).collect()
    }

    /// The coefficients of an equation or of a linear regression; none for any other learner.
    pub fn coefficients(&self) -> Vec<f64> {
        match &self.fit {
            Fit::Coefficients(coefficients) => coefficients.clone(),
            Fit::Radiation(predictor) | Fit::Clearness(predictor) => {
                predictor.linear_coefficients().unwrap_or_default()
            }
        }
    }

    /// Whether its parts agree with each other. One that was loaded may be damaged.
    pub fn is_sound(&self) -> bool {
        let (recipe, inputs) = (self.name.recipe(), self.inputs.len());
        let ranges_agree = (self.ranges.is_empty() || self.ranges.len() == inputs)
            && self.ranges.iter().all(|Range(least, most)| least <= most);
        let fit_agrees = match (&self.fit, recipe.kind) {
            (Fit::Coefficients(coefficients), Kind::Formula(formula)) => {
                self.inputs
                    .strip_prefix(recipe.needs)
                    .is_some_and(|more| more.iter().all(|input| recipe.takes.contains(input)))
                    && coefficients.len() == formula.count(inputs)
            }
            (Fit::Coefficients(_), _) | (_, Kind::Formula(_)) => false,
            (Fit::Radiation(predictor) | Fit::Clearness(predictor), _) => predictor.is_sound(inputs),
        };
        (1..=Input::ALL.len()).contains(&inputs) && ranges_agree && fit_agrees
    }
}
