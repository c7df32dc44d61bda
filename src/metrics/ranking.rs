//! Figures that compare models with each other.

use super::{Metrics, ratio};
use crate::data::order;

/// Akaike's information criterion corrected for small samples, for normal errors:
/// `n ln(rmse²) + 2k + 2k(k + 1) / (n − k − 1)`. Lower is better.
///
/// `None` for a perfect fit, or with no more than `parameters + 1` observations.
pub fn aicc(rmse: f64, count: usize, parameters: usize) -> Option<f64> {
    let (n, k) = (count as f64, parameters as f64);
    let value = n * (rmse * rmse).ln() + 2.0 * k + 2.0 * k * (k + 1.0) / (n - k - 1.0);
    (n > k + 1.0 && value.is_finite()).then_some(value)
}

/// How far `rmse` lies below `baseline`, in percent of it.
pub fn rmse_reduction(rmse: f64, baseline: f64) -> Option<f64> {
    ratio(100.0 * (baseline - rmse), baseline)
}

/// The global performance indicator of each model among the others. Higher is better.
///
/// NSE, RMSE, MAE and |MBE| are each scaled to 0–1 across the models, and a model gains by how far it
/// lies on the good side of each median (Despotovic et al. 2015, as Lan et al. use it).
pub fn gpi(models: &[&Metrics]) -> Vec<f64> {
    let losses: [fn(&Metrics) -> f64; 4] =
        [|m| -m.nse.unwrap_or(0.0), |m| m.rmse, |m| m.mae, |m| m.mbe.abs()];
    let mut scores = vec![0.0; models.len()];
    for loss in losses {
        let mut sorted: Vec<f64> = models.iter().map(|model| loss(model)).collect();
        order::sort(&mut sorted);
        let (Some(least), Some(most)) = (sorted.first(), sorted.last()) else { break };
        let median = (sorted[(sorted.len() - 1) / 2] + sorted[sorted.len() / 2]) / 2.0;
        for (score, model) in scores.iter_mut().zip(models) {
            *score += ratio(median - loss(model), most - least).unwrap_or(0.0);
        }
    }
    scores
}
