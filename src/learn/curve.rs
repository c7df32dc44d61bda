//! Fitting the coefficients of a given formula.

use super::linear::Normal;
use super::{Column, Samples};

/// A formula's value in each row, given its coefficients.
pub type Parametric<'a> = &'a dyn Fn(&[f64], &[Column]) -> Column;

/// The least-squares coefficients of a formula that is linear in all `count` of them.
pub fn fit_linear_form(formula: Parametric, count: usize, samples: &Samples) -> Vec<f64> {
    linearise(formula, &vec![0.0; count], 1.0, samples).solve(0.0)
}

/// The least-squares coefficients nearest `start`, by the method of Levenberg and Marquardt.
pub fn fit_curve(formula: Parametric, start: &[f64], samples: &Samples) -> Vec<f64> {
    // The first steps use only a thousand rows, which is faster and leads to the same place.
    let rough = descend(formula, start.to_vec(), &samples.thinned(1000), 60);
    descend(formula, rough, samples, 8)
}

fn descend(formula: Parametric, mut coefficients: Vec<f64>, samples: &Samples, steps: usize) -> Vec<f64> {
    let loss_at = |coefficients: &[f64]| samples.loss(&formula(coefficients, &samples.columns));
    let (mut loss, mut damping) = (loss_at(&coefficients), 1e-4);
    for _ in 0..steps {
        let normal = linearise(formula, &coefficients, 1e-6, samples);
        let before = loss;
        while damping < 1e6 {
            let trial: Vec<f64> =
                normal.solve(damping).iter().zip(&coefficients).map(|(a, b)| a + b).collect();
            let trial_loss = loss_at(&trial);
            if trial_loss <= loss {
                (coefficients, loss, damping) = (trial, trial_loss, damping / 10.0);
                break;
            }
            damping *= 10.0;
        }
        if before - loss <= 1e-4 * loss {
            break;
        }
    }
    coefficients
}

/// The problem whose solution is the best step from `at`, with slopes taken over `step`.
fn linearise(formula: Parametric, at: &[f64], step: f64, samples: &Samples) -> Normal {
    let here = formula(at, &samples.columns);
    let slope = |index: usize| {
        let mut moved = at.to_vec();
        moved[index] += step;
        formula(&moved, &samples.columns)
            .iter()
            .zip(&here)
            .map(|(there, here)| (there - here) / step)
            .collect()
    };
    let residuals: Column = samples.target.iter().zip(&here).map(|(target, here)| target - here).collect();
    Normal::new(&(0..at.len()).map(slope).collect::<Vec<_>>(), &residuals, &samples.weights)
}
