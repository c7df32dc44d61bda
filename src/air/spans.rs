//! Interpolation that keeps the mean of each span, such as each day of a series of hours.

use std::ops::{Range, RangeInclusive};

use crate::data::aggregate::mean;

/// The bounds of a quantity that has none.
pub const UNBOUNDED: RangeInclusive<f64> = f64::MIN..=f64::MAX;
/// The bounds of a quantity that cannot be negative.
pub const POSITIVE: RangeInclusive<f64> = 0.0..=f64::MAX;

/// A series cut into spans that follow each other, such as hours into days or days into months.
#[derive(Clone, Debug)]
pub struct Spans {
    lengths: Vec<usize>,
    /// Whether the first span also follows the last, as in a typical year.
    is_cyclic: bool,
}

impl Spans {
    /// Spans of these lengths.
    pub fn new(lengths: Vec<usize>, is_cyclic: bool) -> Self {
        Self { lengths, is_cyclic }
    }

    /// `count` spans of one length.
    pub fn even(count: usize, length: usize) -> Self {
        Self::new(vec![length; count], false)
    }

    /// The same spans, with each day counted as 24 hours.
    pub fn in_hours(&self) -> Self {
        Self::new(self.lengths.iter().map(|days| 24 * days).collect(), self.is_cyclic)
    }

    /// Where each span lies in the series.
    pub fn ranges(&self) -> impl Iterator<Item = Range<usize>> {
        self.lengths.iter().scan(0, |end, length| {
            *end += length;
            Some(*end - length..*end)
        })
    }

    /// The mean of `series` over each span, leaving out gaps.
    pub fn means(&self, series: &[f64]) -> Vec<f64> {
        self.ranges().map(|span| mean(series[span].iter().copied())).collect()
    }

    /// A series that holds each span's value throughout the span.
    pub fn steps(&self, values: &[f64]) -> Vec<f64> {
        let mut series = Vec::with_capacity(self.lengths.iter().sum());
        self.ranges().zip(values).for_each(|(span, value)| series.resize(span.end, *value));
        series
    }

    /// A continuous series with exactly these `means`: a parabola in each span (Colella and Woodward 1984).
    /// A parabola that would leave `bounds` is flattened until it does not.
    pub fn curve(&self, means: &[f64], bounds: RangeInclusive<f64>) -> Vec<f64> {
        let mut series = self.steps(means);
        for (index, span) in self.ranges().enumerate() {
            let (own, length) = (means[index], span.len() as f64);
            let [first, last] = [index, index + 1].map(|edge| self.edge(means, edge, own));
            // The mean of x (1 − x) over the middles of the span's parts.
            let bulge = (own - (first + last) / 2.0) / (1.0 / 6.0 + 1.0 / (12.0 * length * length));
            let (parts, mut kept) = (&mut series[span], 1.0_f64);
            for (part, value) in parts.iter_mut().enumerate() {
                let x = (part as f64 + 0.5) / length;
                *value = first + x * (last - first) + bulge * x * (1.0 - x);
                if *value < *bounds.start() || *value > *bounds.end() {
                    let bound = value.clamp(*bounds.start(), *bounds.end());
                    kept = kept.min(((bound - own) / (*value - own)).max(0.0));
                }
            }
            if kept < 1.0 {
                let flatter = |value: f64| (own + kept * (value - own)).clamp(*bounds.start(), *bounds.end());
                parts.iter_mut().for_each(|value| *value = flatter(*value));
            }
        }
        series
    }

    /// The value where the span numbered `edge` begins; `own` if there is no mean on one side of it.
    fn edge(&self, means: &[f64], edge: usize, own: f64) -> f64 {
        let at = |offset: isize| {
            let index = edge as isize + offset;
            let index = if self.is_cyclic { index.rem_euclid(means.len() as isize) } else { index };
            means.get(index as usize).copied().unwrap_or(f64::NAN)
        };
        let (near, far) = (at(-1) + at(0), at(-2) + at(1));
        known_or((7.0 * near - far) / 12.0, known_or(near / 2.0, own))
    }

    /// Multiplies a positive `series` by the smooth curve that brings it near to these `means`.
    pub fn scale_towards(&self, means: &[f64], series: &mut [f64]) {
        let factors = self.curve(&self.ratios(means, series), POSITIVE);
        series.iter_mut().zip(factors).for_each(|(value, factor)| *value *= factor);
    }

    /// Multiplies each span of a positive `series` by the number that gives it exactly its mean.
    pub fn scale_to(&self, means: &[f64], series: &mut [f64]) {
        let factors = self.steps(&self.ratios(means, series));
        series.iter_mut().zip(factors).for_each(|(value, factor)| *value *= factor);
    }

    fn ratios(&self, means: &[f64], series: &[f64]) -> Vec<f64> {
        combine(means, &self.means(series), |wanted, got| known_or(wanted / got, 1.0))
    }
}

/// For each of `days`, the mean of the 31 around it.
pub fn usual(days: &[f64]) -> Vec<f64> {
    let around = |day: usize| &days[day.saturating_sub(15)..days.len().min(day + 16)];
    (0..days.len()).map(|day| mean(around(day).iter().copied())).collect()
}

/// `value`, or `otherwise` if it is a gap or infinite.
pub fn known_or(value: f64, otherwise: f64) -> f64 {
    if value.is_finite() { value } else { otherwise }
}

/// `join` of each pair of values.
pub fn combine(first: &[f64], second: &[f64], join: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    first.iter().zip(second).map(|(first, second)| join(*first, *second)).collect()
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    /// The expected values are those of the sine whose means were given.
    #[test]
    fn twelve_means_of_a_sine_give_the_sine_back() {
        let sine: Vec<f64> = (0..360).map(|day| 10.0 * (TAU * f64::from(day) / 360.0).cos()).collect();
        let months = Spans::new(vec![30; 12], true);
        let curve = months.curve(&months.means(&sine), UNBOUNDED);
        assert!(curve.iter().zip(&sine).all(|(ours, sine)| (ours - sine).abs() < 0.03));
    }

    #[test]
    fn a_curve_keeps_its_means_its_bounds_and_its_gaps() {
        let (spans, means) = (Spans::even(6, 7), [9.0, 0.0, 0.1, 10.0, f64::NAN, 3.0]);
        let curve = spans.curve(&means, 0.0..=10.0);
        assert!(curve.iter().all(|value| value.is_nan() || (0.0..=10.0).contains(value)));
        for (got, given) in spans.means(&curve).into_iter().zip(means) {
            assert!((got - given).abs() < 1e-12 || got.is_nan() && given.is_nan());
        }
    }
}
