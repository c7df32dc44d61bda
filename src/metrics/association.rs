//! How two series move together, and how alike their distributions are.

use super::{complete_pairs, mean, ratio, scatter};
use crate::data::order;

/// Pearson's correlation coefficient r.
pub fn pearson(a: &[f64], b: &[f64]) -> Option<f64> {
    let (a, b) = complete_pairs(a, b);
    let (mean_a, mean_b) = (mean(&a), mean(&b));
    let covariance = a.iter().zip(&b).map(|(a, b)| (a - mean_a) * (b - mean_b)).sum();
    ratio(covariance, scatter(&a).sqrt() * scatter(&b).sqrt()).map(|r| r.clamp(-1.0, 1.0))
}

/// Spearman's rank correlation ρ. Ties share their mean rank.
pub fn spearman(a: &[f64], b: &[f64]) -> Option<f64> {
    let (a, b) = complete_pairs(a, b);
    pearson(&ranks(&a), &ranks(&b))
}

/// The largest gap between two samples' cumulative distributions, from 0 to 1. They need not pair up.
pub fn kolmogorov_smirnov(a: &[f64], b: &[f64]) -> Option<f64> {
    let [a, b] = [a, b].map(|sample| {
        let mut sorted: Vec<f64> = sample.iter().copied().filter(|value| !value.is_nan()).collect();
        order::sort(&mut sorted);
        sorted
    });
    let (mut below_a, mut below_b, mut distance) = (0, 0, None::<f64>);
    while let (Some(next_a), Some(next_b)) = (a.get(below_a), b.get(below_b)) {
        let level = next_a.min(*next_b);
        below_a += a[below_a..].iter().take_while(|value| **value <= level).count();
        below_b += b[below_b..].iter().take_while(|value| **value <= level).count();
        let gap = (below_a as f64 / a.len() as f64 - below_b as f64 / b.len() as f64).abs();
        distance = Some(distance.map_or(gap, |widest| widest.max(gap)));
    }
    distance
}

fn ranks(values: &[f64]) -> Vec<f64> {
    let sorted = order::order_of(values.to_vec());
    let (mut ranks, mut below) = (vec![0.0; values.len()], 0);
    for tied in sorted.chunk_by(|a, b| values[*a] == values[*b]) {
        for &index in tied {
            ranks[index] = below as f64 + (tied.len() + 1) as f64 / 2.0;
        }
        below += tied.len();
    }
    ranks
}
