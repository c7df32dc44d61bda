//! Least squares, and multiple linear regression on it.

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};
use serde::{Deserialize, Serialize};
use wide::f64x4;

use super::{Column, Samples};

/// The sum of the products of `a` and `b`.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let lanes = a.iter().zip(b).fold(f64x4::ZERO, |sum, (a, b)| sum + f64x4::from(*a) * f64x4::from(*b));
    lanes.to_array().iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

/// Adds `factor` times `column` to `sum`.
pub fn add_scaled(sum: &mut [f64], factor: f64, column: &[f64]) {
    sum.iter_mut().zip(column).for_each(|(sum, value)| *sum += factor * value);
}

/// The normal equations of a weighted least-squares problem.
pub struct Normal {
    gram: DMatrix<f64>,
    moments: DVector<f64>,
}

impl Normal {
    /// For the combination of `columns` that comes nearest `target`.
    pub fn new(columns: &[Column], target: &[f64], weights: &[f64]) -> Self {
        let size = columns.len();
        let (mut gram, mut moments) = (DMatrix::zeros(size, size), DVector::zeros(size));
        for (i, column) in columns.iter().enumerate() {
            let weighted: Column = column.iter().zip(weights).map(|(value, weight)| value * weight).collect();
            moments[i] = dot(&weighted, target);
            for (j, other) in columns[..=i].iter().enumerate() {
                gram[(i, j)] = dot(&weighted, other);
                gram[(j, i)] = gram[(i, j)];
            }
        }
        Self { gram, moments }
    }

    /// The same problem with only some of its columns.
    pub fn keep(&self, columns: &[usize]) -> Self {
        let gram = DMatrix::from_fn(columns.len(), columns.len(), |i, j| self.gram[(columns[i], columns[j])]);
        Self { gram, moments: DVector::from_fn(columns.len(), |i, _| self.moments[columns[i]]) }
    }

    /// The coefficients, with the diagonal raised by the share `damping`. A trace of damping is always
    /// there, so that columns that repeat each other share a coefficient, and an empty one gets 0.
    pub fn solve(&self, damping: f64) -> Vec<f64> {
        let solution = self.factor(damping).map(|factor| factor.solve(&self.moments).as_slice().to_vec());
        let finite = |solution: &Vec<f64>| solution.iter().all(|value| value.is_finite());
        solution.filter(finite).unwrap_or_else(|| vec![0.0; self.moments.len()])
    }

    fn factor(&self, damping: f64) -> Option<Cholesky<f64, Dyn>> {
        let mut gram = self.gram.clone();
        for i in 0..gram.nrows() {
            gram[(i, i)] = gram[(i, i)] * (1.0 + damping + 1e-11) + 1e-20;
        }
        gram.cholesky()
    }

    /// For each column, how much less would be explained without it.
    pub fn contributions(&self) -> Vec<f64> {
        let inverse = self.factor(0.0).map(|factor| factor.inverse());
        let of = |(i, c): (usize, f64)| inverse.as_ref().map_or(0.0, |inverse| c * c / inverse[(i, i)]);
        self.solve(0.0).into_iter().enumerate().map(of).collect()
    }

    /// How much of the target's sum of squares the best combination explains.
    pub fn explained(&self) -> f64 {
        dot(&self.solve(0.0), self.moments.as_slice())
    }
}

/// A constant plus a multiple of each input.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Linear {
    /// The value where every input is 0.
    pub intercept: f64,
    /// One for each input.
    pub slopes: Vec<f64>,
}

impl Linear {
    /// Ridge regression: `ridge` pulls each slope towards 0 as that many rows with no trend would.
    pub fn fit(samples: &Samples, ridge: f64) -> Self {
        let centred = |values: &Column| {
            let (mean, _) = samples.moments(values);
            (mean, values.iter().map(|value| value - mean).collect::<Column>())
        };
        let (means, columns): (Vec<f64>, Vec<Column>) = samples.columns.iter().map(centred).unzip();
        let (level, target) = centred(&samples.target);
        let slopes = Normal::new(&columns, &target, &samples.weights).solve(ridge / samples.rows() as f64);
        Self { intercept: level - dot(&slopes, &means), slopes }
    }

    /// Its value in each of `rows` rows.
    pub fn predict(&self, columns: &[Column], rows: usize) -> Column {
        let mut sum = vec![self.intercept; rows];
        self.slopes.iter().zip(columns).for_each(|(slope, column)| add_scaled(&mut sum, *slope, column));
        sum
    }
}
