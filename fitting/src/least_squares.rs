//! Weighted linear least squares, gathered row by row so that stations can be added and left out.

use anyhow::{Context, Result};
use nalgebra::{DMatrix, DVector};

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
