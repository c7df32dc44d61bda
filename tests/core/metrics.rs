//! The metrics against NumPy and SciPy, and against closed forms.

use suncurve::ErrorCode;
use suncurve::metrics::{aicc, compare, gpi, rmse_reduction};

const ESTIMATED: [f64; 9] = [2.0, 1.0, 4.0, 3.0, 7.0, 5.0, 9.0, 4.0, 1.0];
const OBSERVED: [f64; 9] = [0.0, 2.0, 3.0, 3.0, 5.0, 8.0, 7.0, 6.0, f64::NAN];

#[track_caller]
fn assert_near(got: impl Into<Option<f64>>, expected: f64) {
    let got = got.into().unwrap();
    assert!((got - expected).abs() < 1e-7, "{got} is not {expected}");
}

/// Expected: the definitions in NumPy; SciPy's `sem`, `pearsonr`, `spearmanr` and `ks_2samp`.
#[test]
fn each_metric_matches_scipy() {
    let metrics = compare(&ESTIMATED, &OBSERVED).unwrap();
    assert_eq!((metrics.count, metrics.skipped_zeros), (8, 1));
    assert_near(metrics.rmse, 1.83711731);
    assert_near(metrics.rrmse, 100.0 * 1.837117307 / 4.25);
    assert_near(metrics.mbe, 0.125);
    assert_near(metrics.mae, 1.625);
    assert_near(metrics.mape, 31.81972789);
    assert_near(metrics.rse, 0.34938310);
    assert_near(metrics.pe, 12.5 / 4.25);
    assert_near(metrics.se, 0.86489703);
    assert_near(metrics.propagated_error, 0.4375 * 2f64.sqrt());
    assert_near(metrics.pearson, 0.73004563);
    assert_near(metrics.r_squared, 0.73004563 * 0.73004563);
    assert_near(metrics.spearman, 0.82530120);
    assert_near(metrics.nse, 0.47572816);
    assert_near(metrics.willmott, 0.84460432);
    assert_near(metrics.ks, 0.125);
}

/// Expected: SciPy's `linregress` and `f.sf`, and NumPy's `polyfit`.
#[test]
fn regressions_match_scipy() {
    let metrics = compare(&ESTIMATED, &OBSERVED).unwrap();
    let (line, parabola) = (metrics.linear.unwrap(), metrics.quadratic.unwrap());
    let coefficients = line.coefficients.iter().chain(&parabola.coefficients);
    for (got, expected) in coefficients.zip([1.38349515, 0.70388350, 1.02763104, 0.98164703, -0.0336584]) {
        assert_near(*got, expected);
    }
    assert_near(line.p_value, 0.03976240);
    assert_near(parabola.r_squared, 0.53975137);
    assert_near(parabola.p_value, 0.14370811);
}

#[test]
fn what_is_undefined_is_none_and_never_nan() {
    let metrics = compare(&[0.1, 0.2, 0.3], &[0.0; 3]).unwrap();
    assert_eq!([metrics.mape, metrics.pe, metrics.pearson, metrics.nse], [None; 4]);
    assert_eq!(metrics.linear, None);
    assert_eq!(compare(&[1.0], &[1.0, 2.0]).unwrap_err().code(), ErrorCode::InvalidData);
    assert_eq!(compare(&[f64::NAN], &[1.0]).unwrap_err().code(), ErrorCode::TooFewRows);
}

/// Closed forms. Offsets of 1, 2 and 3 scale to 0, 1/2 and 1 in three metrics, and to 0, 3/8 and 1 in NSE.
#[test]
fn models_are_ranked_as_defined() {
    assert_near(aicc(1.0, 10, 2), 4.0 + 12.0 / 7.0);
    assert_eq!(aicc(1.0, 3, 2), None);
    assert_near(rmse_reduction(1.5, 2.0), 25.0);
    let models = [1.0, 2.0, 3.0].map(|offset| compare(&ESTIMATED.map(|x| x + offset), &ESTIMATED).unwrap());
    for (got, expected) in gpi(&models.each_ref()).into_iter().zip([1.875, 0.0, -2.125]) {
        assert_near(got, expected);
    }
}
