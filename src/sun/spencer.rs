//! The Earth's orbit as Fourier series in the day of the year (Spencer 1971).
//!
//! `day` is 1.0 at noon UTC on 1 January. The series ignore the four-year leap cycle, so the sun can
//! be half a degree from its true place near an equinox.

use std::f64::consts::TAU;

/// Mean extraterrestrial irradiance in W/m² (Kopp and Lean 2011).
pub const SOLAR_CONSTANT: f64 = 1361.0;

fn series(day: f64, mean: f64, harmonics: &[(f64, f64)]) -> f64 {
    let (sin, cos) = (TAU * (day - 1.0) / 365.0).sin_cos();
    let (mut sin_k, mut cos_k, mut sum) = (0.0, 1.0, mean);
    for (a, b) in harmonics {
        (sin_k, cos_k) = (sin_k * cos + cos_k * sin, cos_k * cos - sin_k * sin);
        sum += a * cos_k + b * sin_k;
    }
    sum
}

/// The sun's declination. Barbón et al. (2020), Eq. 1.
pub fn declination(day: f64) -> f64 {
    series(day, 0.006918, &[(-0.399912, 0.070257), (-0.006758, 0.000907), (-0.002697, 0.001480)])
}

/// Extraterrestrial irradiance facing the sun, in W/m². Barbón et al. (2020), Eq. 3 and 4.
pub fn normal_irradiance(day: f64) -> f64 {
    SOLAR_CONSTANT * series(day, 1.000110, &[(0.034221, 0.001280), (0.000719, 0.000077)])
}

/// Apparent minus mean solar time, in hours.
pub fn equation_of_time(day: f64) -> f64 {
    24.0 / TAU * series(day, 0.0000075, &[(0.001868, -0.032077), (-0.014615, -0.040849)])
}
