//! Weighted linear least squares, gathered row by row so that stations can be added and left out.

use anyhow::{Context, Result};
use nalgebra::{DMatrix, DVector};
use suncurve::internals::constants::Named;

/// The normal equations so far.
pub struct LeastSquares {
    gram: DMatrix<f64>,
    moment: DVector<f64>,
}

impl LeastSquares {
    pub fn new(terms: usize) -> Self {
        Self { gram: DMatrix::zeros(terms, terms), moment: DVector::zeros(terms) }
    }

    pub fn add(&mut self, terms: &[f64], target: f64, weight: f64) {
        let terms = DVector::from_column_slice(terms);
        self.gram.ger(weight, &terms, &terms, 1.0);
        self.moment.axpy(weight * target, &terms, 1.0);
    }

    /// A term that is always 0 gets the coefficient 0.
    pub fn solve(mut self) -> Result<Vec<f64>> {
        for term in 0..self.moment.len() {
            if self.gram[(term, term)] == 0.0 {
                self.gram[(term, term)] = 1.0;
            }
        }
        Ok(self.gram.lu().solve(&self.moment).context("the terms are not independent")?.data.into())
    }
}

/// The values that make `residuals` small, by Gauss-Newton steps from `guesses`.
///
/// Each residual is in units of a miss that would just be noticed; larger ones get Huber's weights, so that
/// one odd station does not decide. `doubts` say how far each guess might be off, and keep a value that the
/// residuals say little about from running away.
pub fn gauss_newton(
    guesses: &[f64],
    doubts: &[f64],
    residuals: impl Fn(&[f64]) -> Result<Vec<f64>>,
) -> Result<Vec<f64>> {
    let (mut values, mut slopes) = (guesses.to_vec(), Vec::new());
    for (round, damping) in [2.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0].into_iter().enumerate() {
        let now = residuals(&values)?;
        // The slopes are nearly all of the work, and change little after the first steps.
        if round == 0 || round == 2 {
            let slope = |index: usize| {
                let (mut moved, by) = (values.clone(), 0.15 * doubts[index]);
                moved[index] += by;
                Ok(residuals(&moved)?.iter().zip(&now).map(|(after, before)| (after - before) / by).collect())
            };
            slopes = (0..values.len()).map(slope).collect::<Result<Vec<Vec<f64>>>>()?;
        }
        let mut step = LeastSquares::new(values.len());
        for (row, residual) in now.iter().enumerate() {
            let terms: Vec<f64> = slopes.iter().map(|slope| slope[row]).collect();
            step.add(&terms, -residual, 1.0 / residual.abs().max(1.0));
        }
        for (index, (guess, doubt)) in guesses.iter().zip(doubts).enumerate() {
            let only: Vec<f64> = (0..values.len()).map(|other| f64::from(other == index) / doubt).collect();
            step.add(&only, (guess - values[index]) / doubt, 2.0);
            step.add(&only, 0.0, damping);
        }
        values.iter_mut().zip(step.solve()?).for_each(|(value, step)| *value += step);
    }
    Ok(values)
}

/// For a model that is linear in its constants: the sets with a 1 for each constant in turn, and 0 for the
/// others. What the model makes of such a set is that constant's term.
pub fn unit_sets<T: Named>() -> Vec<T> {
    let unit = |index: usize| T::from_values(&mut (0..).map(|other| f64::from(other == index)));
    (0..T::default().values().len()).map(unit).collect()
}
