//! The learners behind one interface: scaling, grid search, fitting and predicting.

use serde::{Deserialize, Serialize};

use super::elm::Elm;
use super::linear::{Linear, add_scaled};
use super::mars::Mars;
use super::svr::Svr;
use super::trees::Trees;
use super::{Column, Folds, Range, Samples, SvrSettings, TreeSettings, out_of_fold};
use crate::data::choice::choices;

choices! {
    /// A method of regression.
    // Each line gives its grid of settings, the usual ones first.
    #[derive(Default)]
    pub enum Learner for "learner" -> fn() -> Vec<Settings> {
        #[default]
        Mars("mars", "Multivariate adaptive regression splines") => || [2, 1].map(Settings::Mars).to_vec(),
        Elm("elm", "Extreme learning machine") => || [8, 4, 12].map(Settings::Elm).to_vec(),
        Svr("svr", "Support vector regression") => || {
            let at_cost = |cost| [0.3, 0.1, 0.9].map(|gamma| Settings::Svr(SvrSettings { cost, gamma, epsilon: 0.1, rows: 8000 }));
            [1.0, 4.0].map(at_cost).concat()
        },
        Gbdt("gbdt", "Gradient-boosted trees") => || {
            [3, 2, 5].map(|depth| Settings::Trees(TreeSettings { count: 200, depth, rate: 0.05 })).to_vec()
        },
        Mlr("mlr", "Multiple linear regression") => || vec![Settings::Linear(0.0)],
    }
}

/// The rows that a grid search looks at, and its folds.
const SEARCH_ROWS: usize = 1200;
const SEARCH_FOLDS: u8 = 2;

impl Learner {
    /// Grid search: the settings with the least error over blocks of `samples` held out in turn.
    pub(crate) fn tune(self, samples: &Samples) -> Settings {
        let grid = self.entry()();
        if grid.len() == 1 {
            return grid[0];
        }
        let samples = samples.thinned(SEARCH_ROWS);
        let all: Vec<usize> = (0..samples.rows()).collect();
        let folds = Folds::blocks(all.len(), &all, SEARCH_FOLDS);
        let loss = |settings: Settings| {
            samples.loss(&out_of_fold(&folds, &all, &all, |train, test| {
                Predictor::fit(&samples.select(train), &[vec![settings]])
                    .predict(&samples.select(test).columns)
            }))
        };
        let tried = grid.iter().map(|settings| (loss(*settings), *settings));
        tried.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(grid[0], |(_, settings)| settings)
    }
}

/// A learner with everything chosen.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Settings {
    /// Linear regression with this ridge, in rows.
    Linear(f64),
    /// Support vector regression.
    Svr(SvrSettings),
    /// Boosted trees.
    Trees(TreeSettings),
    /// MARS with at most this many hinges in a term.
    Mars(usize),
    /// An extreme learning machine with this many hidden nodes for each input.
    Elm(usize),
}

/// One fitted learner, on inputs from 0 to 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Machine {
    Linear(Linear),
    Svr(Svr),
    Trees(Trees),
    Mars(Mars),
    Elm(Elm),
}

impl Machine {
    fn fit(samples: &Samples, settings: Settings) -> Self {
        match settings {
            Settings::Linear(ridge) => Self::Linear(Linear::fit(samples, ridge)),
            Settings::Svr(settings) => Self::Svr(Svr::fit(samples, settings)),
            Settings::Trees(settings) => Self::Trees(Trees::fit(samples, settings)),
            Settings::Mars(degree) => Self::Mars(Mars::fit(samples, degree)),
            Settings::Elm(nodes) => Self::Elm(Elm::fit(samples, nodes)),
        }
    }

    fn predict(&self, columns: &[Column], rows: usize) -> Column {
        match self {
            Self::Linear(linear) => linear.predict(columns, rows),
            Self::Svr(svr) => svr.predict(columns, rows),
            Self::Trees(trees) => trees.predict(columns, rows),
            Self::Mars(mars) => mars.predict(columns, rows),
            Self::Elm(elm) => elm.predict(columns, rows),
        }
    }

    fn is_sound(&self, inputs: usize) -> bool {
        match self {
            Self::Linear(linear) => linear.slopes.len() == inputs,
            Self::Svr(svr) => svr.is_sound(inputs),
            Self::Trees(trees) => trees.is_sound(inputs),
            Self::Mars(mars) => mars.is_sound(inputs),
            Self::Elm(elm) => elm.is_sound(inputs),
        }
    }
}

/// Min-max scaling, then the sum of stages, each the mean of its learners.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Predictor {
    scaling: Vec<Range>,
    stages: Vec<Vec<Machine>>,
}

impl Predictor {
    /// Fits each stage to what the stages before it left unexplained. There must be an input and a row.
    pub fn fit(samples: &Samples, stages: &[Vec<Settings>]) -> Self {
        let scaling: Vec<Range> = samples.columns.iter().map(|column| Range::of(column)).collect();
        let columns = scaled(&scaling, &samples.columns);
        let mut left = Samples { columns, target: samples.target.clone(), weights: samples.weights.clone() };
        let mut fitted: Vec<Vec<Machine>> = Vec::new();
        for stage in stages {
            if let Some(before) = fitted.last() {
                add_stage(&mut left.target, -1.0, before, &left.columns);
            }
            fitted.push(stage.iter().map(|settings| Machine::fit(&left, *settings)).collect());
        }
        Self { scaling, stages: fitted }
    }

    /// Its value in each row of `columns`.
    pub fn predict(&self, columns: &[Column]) -> Column {
        let columns = scaled(&self.scaling, columns);
        let mut sum = vec![0.0; columns[0].len()];
        self.stages.iter().for_each(|stage| add_stage(&mut sum, 1.0, stage, &columns));
        sum
    }

    /// The constant and each unscaled input's slope, if it is a linear regression and nothing more.
    pub fn linear_coefficients(&self) -> Option<Vec<f64>> {
        let [stage] = &self.stages[..] else { return None };
        let [Machine::Linear(linear)] = &stage[..] else { return None };
        let origin: Vec<Column> = self.scaling.iter().map(|_| vec![0.0]).collect();
        let slopes = linear.slopes.iter().zip(&self.scaling).map(|(slope, range)| slope / range.width());
        Some(self.predict(&origin).into_iter().chain(slopes).collect())
    }

    /// Whether [`Predictor::predict`] can take `inputs` inputs. One that was loaded may be damaged.
    pub fn is_sound(&self, inputs: usize) -> bool {
        let stage_is_sound =
            |stage: &Vec<Machine>| !stage.is_empty() && stage.iter().all(|one| one.is_sound(inputs));
        inputs > 0
            && self.scaling.len() == inputs
            && !self.stages.is_empty()
            && self.stages.iter().all(stage_is_sound)
    }
}

fn scaled(scaling: &[Range], columns: &[Column]) -> Vec<Column> {
    scaling.iter().zip(columns).map(|(range, column)| range.scale(column)).collect()
}

fn add_stage(sum: &mut [f64], sign: f64, stage: &[Machine], columns: &[Column]) {
    for machine in stage {
        add_scaled(sum, sign / stage.len() as f64, &machine.predict(columns, sum.len()));
    }
}
