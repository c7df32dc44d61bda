//! The extreme learning machine (Huang, Zhu and Siew 2006): a random hidden layer, then least squares.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use serde::{Deserialize, Serialize};

use super::linear::{Linear, dot};
use super::{Column, Samples};

/// Just enough to keep nearly equal hidden nodes from cancelling with huge weights.
const RIDGE: f64 = 0.001;

/// Sigmoid nodes on inputs from 0 to 1, and a linear output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Elm {
    hidden: Vec<Linear>,
    output: Linear,
}

impl Elm {
    /// Draws the hidden nodes, each steepest at a random point among the inputs, and fits the output.
    pub fn fit(samples: &Samples, nodes_per_input: usize) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(0);
        let inputs = samples.columns.len();
        let mut draw = |least: f64, most: f64| -> Vec<f64> {
            let share = |bits: u32| f64::from(bits) / f64::from(u32::MAX);
            (0..inputs).map(|_| least + (most - least) * share(random.next_u32())).collect()
        };
        let steepness = 2.5 / (inputs as f64).sqrt();
        let node = |_| {
            let slopes = draw(-steepness, steepness);
            Linear { intercept: -dot(&slopes, &draw(0.0, 1.0)), slopes }
        };
        let hidden: Vec<Linear> = (0..nodes_per_input * inputs).map(node).collect();
        let columns = activations(&hidden, &samples.columns, samples.rows());
        let layer = Samples { columns, target: samples.target.clone(), weights: samples.weights.clone() };
        Self { hidden, output: Linear::fit(&layer, RIDGE) }
    }

    /// Its value in each of `rows` rows.
    pub fn predict(&self, columns: &[Column], rows: usize) -> Column {
        self.output.predict(&activations(&self.hidden, columns, rows), rows)
    }

    /// Whether its parts agree with each other and with `inputs` inputs.
    pub fn is_sound(&self, inputs: usize) -> bool {
        self.output.slopes.len() == self.hidden.len()
            && self.hidden.iter().all(|node| node.slopes.len() == inputs)
    }
}

/// The sigmoid is `z / √(1 + z²)`, which vectorises and rounds alike on every processor.
fn activations(hidden: &[Linear], columns: &[Column], rows: usize) -> Vec<Column> {
    let activate = |node: &Linear| {
        let mut sums = node.predict(columns, rows);
        sums.iter_mut().for_each(|z| *z /= (1.0 + *z * *z).sqrt());
        sums
    };
    hidden.iter().map(activate).collect()
}
