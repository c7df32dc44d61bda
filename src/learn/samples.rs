//! What a learner learns from.

use crate::data::order;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use serde::{Deserialize, Serialize};

/// One input's value in each row.
pub type Column = Vec<f64>;

/// The values of `column` in `rows`.
pub fn pick(column: &[f64], rows: &[usize]) -> Column {
    rows.iter().map(|row| column[*row]).collect()
}

/// At most `most` of `rows`, in order. They are drawn at random, because a fixed stride would meet the
/// same point of a cycle each time.
pub fn thin(rows: &[usize], most: usize) -> Vec<usize> {
    if rows.len() <= most {
        return rows.to_vec();
    }
    let (mut random, mut kept) = (ChaCha8Rng::seed_from_u64(0), Vec::new());
    for (place, row) in rows.iter().enumerate() {
        if random.next_u64() % ((rows.len() - place) as u64) < (most - kept.len()) as u64 {
            kept.push(*row);
        }
    }
    kept
}

/// `values` in blocks for vector arithmetic, the last filled up with `padding`.
pub fn blocks<T: Copy, const N: usize>(values: impl Iterator<Item = T>, padding: T) -> Vec<[T; N]> {
    let mut values: Vec<T> = values.collect();
    values.resize(values.len().next_multiple_of(N), padding);
    values.as_chunks().0.to_vec()
}

/// Rows with no gaps, in order of time.
#[derive(Clone, Debug)]
pub struct Samples {
    /// The inputs.
    pub columns: Vec<Column>,
    /// What is to be predicted.
    pub target: Column,
    /// How much each row's squared error counts. Their mean is 1.
    pub weights: Column,
}

impl Samples {
    /// Rows that all count the same.
    pub fn new(columns: Vec<Column>, target: Column) -> Self {
        Self { columns, weights: vec![1.0; target.len()], target }
    }

    /// The same rows, counting in proportion to `weights`.
    pub fn weighted(self, weights: &[f64]) -> Self {
        let mean = weights.iter().sum::<f64>() / weights.len() as f64;
        Self { weights: weights.iter().map(|weight| weight / mean).collect(), ..self }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.target.len()
    }

    /// Only `rows`.
    pub fn select(&self, rows: &[usize]) -> Self {
        let columns = self.columns.iter().map(|column| pick(column, rows)).collect();
        Self::new(columns, pick(&self.target, rows)).weighted(&pick(&self.weights, rows))
    }

    /// At most `most` rows.
    pub fn thinned(&self, most: usize) -> Self {
        self.select(&thin(&(0..self.rows()).collect::<Vec<_>>(), most))
    }

    /// The weighted mean and standard deviation of one value for each row.
    pub fn moments(&self, values: &[f64]) -> (f64, f64) {
        let mean_of = |term: &dyn Fn(f64) -> f64| {
            values.iter().zip(&self.weights).map(|(value, weight)| term(*value) * weight).sum::<f64>()
                / values.len() as f64
        };
        let mean = mean_of(&|value| value);
        (mean, mean_of(&|value| (value - mean).powi(2)).sqrt())
    }

    /// The weighted sum of squared errors.
    pub fn loss(&self, predicted: &[f64]) -> f64 {
        let rows = predicted.iter().zip(&self.target).zip(&self.weights);
        rows.map(|((predicted, target), weight)| weight * (predicted - target).powi(2)).sum()
    }
}

/// The least and greatest value of an input.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Range(pub f64, pub f64);

impl Range {
    /// The range of `values`.
    pub fn of(values: &[f64]) -> Self {
        let widen = |Self(least, most), value: &f64| Self(least.min(*value), most.max(*value));
        values.iter().fold(Self(f64::INFINITY, f64::NEG_INFINITY), widen)
    }

    /// The nearest value inside it.
    pub fn hold(self, value: f64) -> f64 {
        value.max(self.0).min(self.1)
    }

    /// What a value is divided by in [`Range::scale`]: 1 for a constant.
    pub fn width(self) -> f64 {
        if self.1 - self.0 > 1e-12 { self.1 - self.0 } else { 1.0 }
    }

    /// Min-max scaling: 0 at its least, 1 at its greatest (He et al. 2020, Eq. 8).
    pub fn scale(self, values: &[f64]) -> Column {
        let width = self.width();
        values.iter().map(|value| (value - self.0) / width).collect()
    }
}

/// Up to `count − 1` rising values that cut `values` into groups of about equal size, each halfway
/// between two neighbours. A value that many rows share gets a group of its own.
pub fn cut_points(values: &[f64], count: usize) -> Vec<f64> {
    let mut sorted = values.to_vec();
    order::sort(&mut sorted);
    let (mut cuts, mut start) = (Vec::new(), 0);
    while start < sorted.len() && cuts.len() + 1 < count {
        let size = (sorted.len() - start).div_ceil(count - cuts.len());
        let last = sorted[start + size - 1];
        let first_tie = sorted.partition_point(|value| *value < last);
        let past_ties = sorted.partition_point(|value| *value <= last);
        start = if first_tie > start && past_ties - first_tie >= size { first_tie } else { past_ties };
        if let Some(next) = sorted.get(start) {
            cuts.push((sorted[start - 1] + next) / 2.0);
        }
    }
    cuts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cuts_fall_between_values_and_set_ties_apart() {
        assert_eq!(cut_points(&[4.0, 1.0, 3.0, 2.0], 2), [2.5]);
        assert_eq!(cut_points(&[0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 2.0], 4), [0.5, 1.5]);
        assert_eq!(cut_points(&[0.0, 1.0, 1.0, 1.0, 1.0, 1.0], 3), [0.5]);
        assert!(cut_points(&[7.0; 5], 4).is_empty());
    }

    #[test]
    fn thinning_meets_every_point_of_a_cycle() {
        let hours: Column = (0..2400).map(|row| f64::from(row % 24)).collect();
        let thin = Samples::new(vec![], hours).thinned(200);
        assert_eq!(thin.rows(), 200);
        assert!((0..24).all(|hour| thin.target.contains(&f64::from(hour))));
    }
}
