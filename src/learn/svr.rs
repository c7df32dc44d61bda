//! ε-support vector regression with a Gaussian kernel (Vapnik 1995).

use serde::{Deserialize, Serialize};

use super::kernel::Points;
use super::smo::Problem;
use super::{Column, Samples};

/// Settings, for inputs and a target of standard deviation 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SvrSettings {
    /// C: what an error costs against the roughness of the fit.
    pub cost: f64,
    /// The kernel is `exp(−gamma · the mean square difference of the inputs)`.
    pub gamma: f64,
    /// Errors up to ε cost nothing.
    pub epsilon: f64,
    /// The most rows to fit on, since time grows with their square.
    pub rows: usize,
}

/// A constant plus a Gaussian bump around each support vector.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Svr {
    /// What each input is multiplied by before distances are taken.
    stretch: Vec<f64>,
    /// The stretched support vectors, one after the other.
    support: Vec<f32>,
    weights: Vec<f32>,
    intercept: f64,
}

impl Svr {
    /// Fits it. A row's weight scales its cost.
    pub fn fit(samples: &Samples, settings: SvrSettings) -> Self {
        let samples = &samples.thinned(settings.rows);
        let axes = samples.columns.len();
        let reach = (settings.gamma / axes as f64).sqrt();
        let stretch_of = |column: &Column| match samples.moments(column) {
            (_, spread) if spread > 1e-9 => reach / spread,
            _ => 0.0,
        };
        let stretch: Vec<f64> = samples.columns.iter().map(stretch_of).collect();
        let coordinates = stretched(&samples.columns, &stretch, samples.rows());
        let points: Vec<&[f32]> = coordinates.chunks_exact(axes).collect();

        let (mean, spread) = samples.moments(&samples.target);
        let target: Vec<f32> =
            samples.target.iter().map(|y| ((y - mean) / spread.max(1e-9)) as f32).collect();
        let limits: Vec<f32> = samples.weights.iter().map(|weight| (weight * settings.cost) as f32).collect();
        let problem =
            Problem { points: &points, target: &target, limits: &limits, epsilon: settings.epsilon as f32 };
        let (weights, bias) = problem.solve();

        let support = || points.iter().zip(&weights).filter(|(_, weight)| **weight != 0.0);
        Self {
            support: support().flat_map(|(point, _)| point.iter().copied()).collect(),
            weights: support().map(|(_, weight)| weight * spread as f32).collect(),
            intercept: mean + f64::from(bias) * spread,
            stretch,
        }
    }

    /// Its value in each of `rows` rows.
    pub fn predict(&self, columns: &[Column], rows: usize) -> Column {
        let axes = self.stretch.len();
        let support = Points::new(&self.support.chunks_exact(axes).collect::<Vec<_>>(), axes);
        let sums =
            support.weighted_sums(&self.weights, stretched(columns, &self.stretch, rows).chunks_exact(axes));
        sums.into_iter().map(|sum| self.intercept + f64::from(sum)).collect()
    }

    /// Whether its parts agree with each other and with `inputs` inputs.
    pub fn is_sound(&self, inputs: usize) -> bool {
        self.stretch.len() == inputs && Some(self.support.len()) == inputs.checked_mul(self.weights.len())
    }
}

/// The rows one after the other.
fn stretched(columns: &[Column], stretch: &[f64], rows: usize) -> Vec<f32> {
    let point = |row: usize| columns.iter().zip(stretch).map(move |(column, by)| (column[row] * by) as f32);
    (0..rows).flat_map(point).collect()
}
