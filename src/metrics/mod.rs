//! Error metrics for any two series.
//!
//! A pair with a NaN on either side is left out. A metric that is undefined for the data, such as a
//! correlation with a constant, is `None`.
//!
//! ```
//! let metrics = suncurve::metrics::compare(&[1.0, 2.0, 5.0], &[1.0, 2.0, 2.0])?;
//! assert_eq!(metrics.mbe, 1.0);
//! # Ok::<(), suncurve::Error>(())
//! ```

mod association;
mod ranking;
mod regression;

use serde::{Deserialize, Serialize};

pub use association::{kolmogorov_smirnov, pearson, spearman};
pub use ranking::{aicc, gpi, rmse_reduction};
pub use regression::Regression;

use crate::message::Result;
use crate::message::score::MetricsError;

/// How estimates `e` compare with observations `o`. Errors are in the series' own unit unless in percent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Metrics {
    /// The number of pairs compared.
    pub count: usize,
    /// The number of pairs that `mape` and `rse` skip because `o` is 0.
    pub skipped_zeros: usize,
    /// Root mean square of `e − o`.
    pub rmse: f64,
    /// `rmse` in percent of the mean of `o`.
    pub rrmse: Option<f64>,
    /// Mean of `e − o`.
    pub mbe: f64,
    /// Mean of `|e − o|`, also called MABE.
    pub mae: f64,
    /// Mean of `|e − o| / |o|`, in percent.
    pub mape: Option<f64>,
    /// Root mean square of `(e − o) / o` (Li et al. 2023).
    pub rse: Option<f64>,
    /// `mbe` in percent of the mean of `o` (Kambezidis 2025, Eq. 18).
    pub pe: Option<f64>,
    /// The standard error of the mean of `e` (Kambezidis 2025, Eq. 19).
    pub se: f64,
    /// Errors of +10 % and −10 % in the mean of `e`, added in quadrature (Kambezidis 2025, Section 3.4).
    pub propagated_error: f64,
    /// Pearson's r.
    pub pearson: Option<f64>,
    /// The square of Pearson's r: the "R²" of He et al. (2020).
    pub r_squared: Option<f64>,
    /// Spearman's ρ.
    pub spearman: Option<f64>,
    /// Nash-Sutcliffe efficiency: the "R²" of Barbón et al. (2020) and Kambezidis (2025).
    pub nse: Option<f64>,
    /// Willmott's index of agreement d.
    pub willmott: Option<f64>,
    /// The Kolmogorov-Smirnov distance between the two distributions.
    pub ks: f64,
    /// `e` as a line in `o`.
    pub linear: Option<Regression>,
    /// `e` as a parabola in `o`.
    pub quadratic: Option<Regression>,
}

/// Every metric of `estimated` against `observed`.
///
/// # Errors
///
/// If the series differ in length, hold a value beyond ±10¹⁰⁰, or have no pair of numbers in common.
pub fn compare(estimated: &[f64], observed: &[f64]) -> Result<Metrics> {
    if estimated.len() != observed.len() {
        let (estimates, observations) = (estimated.len(), observed.len());
        return Err(MetricsError::UnequalLengths { estimates, observations }.into());
    }
    if let Some(&value) = estimated.iter().chain(observed).find(|value| value.abs() > 1e100) {
        return Err(MetricsError::TooLarge { value }.into());
    }
    let (e, o) = complete_pairs(estimated, observed);
    let (Some(rmse), Some(ks)) = (rmse(&e, &o), kolmogorov_smirnov(&e, &o)) else {
        return Err(MetricsError::NoPairs.into());
    };
    let pairs = || e.iter().zip(&o);
    let count = e.len() as f64;
    let (mean_e, mean_o) = (e.iter().sum::<f64>() / count, o.iter().sum::<f64>() / count);
    let relative: Vec<f64> = pairs().filter(|(_, o)| **o != 0.0).map(|(e, o)| (e - o) / o).collect();
    let relative_count = relative.len() as f64;
    let squared_error = rmse * rmse * count;
    let potential_error: f64 = pairs().map(|(e, o)| ((e - mean_o).abs() + (o - mean_o).abs()).powi(2)).sum();
    let mbe = pairs().map(|(e, o)| e - o).sum::<f64>() / count;
    let pearson = pearson(&e, &o);
    Ok(Metrics {
        count: e.len(),
        skipped_zeros: e.len() - relative.len(),
        rmse,
        rrmse: ratio(100.0 * rmse, mean_o),
        mbe,
        mae: pairs().map(|(e, o)| (e - o).abs()).sum::<f64>() / count,
        mape: ratio(100.0 * relative.iter().map(|error| error.abs()).sum::<f64>(), relative_count),
        rse: ratio(relative.iter().map(|error| error * error).sum(), relative_count).map(f64::sqrt),
        pe: ratio(100.0 * mbe, mean_o),
        se: scatter(&e).sqrt() / count,
        propagated_error: (0.1 * mean_e).hypot(0.1 * mean_e),
        pearson,
        r_squared: pearson.map(|r| r * r),
        spearman: spearman(&e, &o),
        nse: ratio(squared_error, scatter(&o)).map(|share| 1.0 - share),
        willmott: ratio(squared_error, potential_error).map(|share| 1.0 - share),
        ks,
        linear: Regression::fit(&o, &e, 1),
        quadratic: Regression::fit(&o, &e, 2),
    })
}

/// The root mean square error alone, without the sorting that [`compare`] needs.
pub fn rmse(estimated: &[f64], observed: &[f64]) -> Option<f64> {
    let squares =
        estimated.iter().zip(observed).map(|(e, o)| (e - o).powi(2)).filter(|square| !square.is_nan());
    let (sum, count) = squares.fold((0.0, 0.0), |(sum, count), square| (sum + square, count + 1.0));
    ratio(sum, count).map(f64::sqrt)
}

/// The mean of a metric over the cases where it is defined.
pub(crate) fn mean_of_defined(values: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    let (sum, count) = values.flatten().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    ratio(sum, count)
}

fn complete_pairs(a: &[f64], b: &[f64]) -> (Vec<f64>, Vec<f64>) {
    a.iter().zip(b).filter(|(a, b)| !a.is_nan() && !b.is_nan()).unzip()
}

fn ratio(numerator: f64, denominator: f64) -> Option<f64> {
    Some(numerator / denominator).filter(|quotient| quotient.is_finite())
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The sum of squares about the mean: exactly 0 for a constant, whatever the mean's rounding.
fn scatter(values: &[f64]) -> f64 {
    if values.windows(2).all(|pair| pair[0] == pair[1]) {
        return 0.0;
    }
    let mean = mean(values);
    values.iter().map(|value| (value - mean).powi(2)).sum()
}
