//! The estimates as a polynomial in the observations, with its significance.

use serde::{Deserialize, Serialize};
use special::Beta;

use super::{mean, ratio, scatter};

/// A least-squares polynomial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Regression {
    /// From the constant term up.
    pub coefficients: Vec<f64>,
    /// The share of the variance that it explains.
    pub r_squared: f64,
    /// The F-test's chance of so good a fit to unrelated, independent values.
    pub p_value: f64,
}

impl Regression {
    /// Fits `y` in `x` to degree 1 or 2, on orthogonal polynomials so that no system needs solving.
    pub(crate) fn fit(x: &[f64], y: &[f64], degree: usize) -> Option<Self> {
        let freedom = x.len().checked_sub(degree + 1).filter(|freedom| *freedom > 0)?;
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let (centre, spread) = (mean(x), scatter(x));
        let line: Vec<f64> = x.iter().map(|x| x - centre).collect();
        let slope = ratio(dot(&line, y), spread)?;
        let mut coefficients = vec![mean(y) - slope * centre, slope];
        let mut explained = slope * slope * spread;

        if degree == 2 {
            let square: Vec<f64> = line.iter().map(|u| u * u).collect();
            let (level, skew) = (mean(&square), dot(&square, &line) / spread);
            let bend: Vec<f64> =
                square.iter().zip(&line).map(|(square, u)| square - level - skew * u).collect();
            // With only two distinct x, what is left of the square is rounding error.
            let size = Some(dot(&bend, &bend)).filter(|size| *size > 1e-18 * dot(&square, &square))?;
            let curvature = ratio(dot(&bend, y), size)?;
            coefficients[0] += curvature * (centre * centre + skew * centre - level);
            coefficients[1] -= curvature * (2.0 * centre + skew);
            coefficients.push(curvature);
            explained += curvature * curvature * size;
        }

        let r_squared = ratio(explained, scatter(y))?.clamp(0.0, 1.0);
        let (a, b) = (freedom as f64 / 2.0, degree as f64 / 2.0);
        Some(Self { coefficients, r_squared, p_value: (1.0 - r_squared).inc_beta(a, b, a.ln_beta(b)) })
    }
}
