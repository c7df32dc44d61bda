//! The attenuation model of Li et al. (2023): radiation is the extraterrestrial less a share lost to weather.
//!
//! Their Eq. 12 works with every input scaled to 0–1 and its bracket read as the lost share. The paper
//! gives no ranges, so those in [`scaled`] are our inference.

use super::Input::{self, *};
use super::formula::{Row, polynomial};

/// RH, CC, W, S, r and V, in the order of Eq. 12.
pub const FACTORS: &[Input] = &[Humidity, Cloud, WeatherType, Sunshine, Precipitation, Visibility];

/// A factor from 0 to 1.
pub fn scaled(factor: Input, value: f64) -> f64 {
    let share = match factor {
        Humidity => value / 100.0,
        Cloud => value / 10.0,
        WeatherType => (value - 1.0) / 14.0,
        Precipitation | Visibility => value / 50.0,
        _ => value,
    };
    share.clamp(0.0, 1.0)
}

/// Eq. 12 to any degree: a constant, then each factor's coefficients from its first power up.
pub fn polynomials<const DEGREE: usize>(c: &[f64], x: &Row) -> f64 {
    let loss = |((factor, value), c): ((Input, f64), &[f64])| {
        let value = scaled(factor, value);
        value * polynomial(c, value)
    };
    1.0 - c[0] - x.iter().zip(c[1..].chunks_exact(DEGREE)).map(loss).sum::<f64>()
}

/// The weather types in which something falls (Appendix Table 2).
pub const FALLING: [(f64, &str); 7] = [
    (9.0, "drizzle"),
    (10.0, "rain"),
    (11.0, "sleet"),
    (12.0, "snow"),
    (13.0, "hail"),
    (14.0, "a hailstorm"),
    (15.0, "a thunderstorm"),
];

/// The share of the extraterrestrial by which a set of Table 5 makes an hour of `weather_type` brighter than a cloudy
/// one (type 4) whose other five factors are the same.
pub fn gain_on_cloudy(set: &[f64], weather_type: f64) -> f64 {
    let loss = |weather_type| {
        let value = scaled(WeatherType, weather_type);
        value * polynomial(&set[7..10], value)
    };
    loss(4.0) - loss(weather_type)
}

/// The exponential form of Section 3.2, which the paper does not print: `c0 + Σ cᵢ exp(xᵢ)`.
pub fn exponentials(c: &[f64], x: &Row) -> f64 {
    1.0 - c[0]
        - x.iter().zip(&c[1..]).map(|((factor, value), c)| c * scaled(factor, value).exp()).sum::<f64>()
}

/// Table 7: `c1 RH + c2 CC + c3 W`, then a coefficient for each product in `terms`. It has no constant.
pub fn interactions(c: &[f64], x: &Row, terms: &[&[Input]]) -> f64 {
    let product = |term: &[Input]| term.iter().map(|factor| scaled(*factor, x[*factor])).product::<f64>();
    let shared: [&[Input]; 3] = [&[Humidity], &[Cloud], &[WeatherType]];
    1.0 - shared.iter().chain(terms).zip(c).map(|(term, c)| c * product(term)).sum::<f64>()
}

/// Table 5: c0 to c18 at each station.
#[rustfmt::skip]
pub mod table_5 {
    pub const ISHIGAKIJIMA: &[f64] = &[
        0.395, 0.35, -0.574, 0.493, 0.69, -1.77, 1.37, -0.458, 1.229, -0.771,
        -0.653, 1.048, -0.609, 0.857, -2.229, 1.493, 0.108, -0.446, 0.362,
    ];
    pub const FUKUOKA: &[f64] = &[
        0.474, -0.236, 1.104, -0.648, -0.139, 0.07, 0.143, 0.53, -0.478, 0.051,
        -0.664, 1.148, -0.7, 0.714, -1.502, 0.946, 0.141, -0.458, 0.357,
    ];
    pub const HIROSHIMA: &[f64] = &[
        0.485, -0.68, 2.226, -1.262, 0.018, -0.347, 0.428, 0.135, 0.129, -0.253,
        -0.591, 0.944, -0.552, 0.342, -0.6, 0.359, 0.074, -0.123, 0.06,
    ];
    pub const TOKYO: &[f64] = &[
        0.649, 0.27, 0.062, -0.085, 0.16, -0.404, 0.333, -0.504, 1.119, -0.588,
        -0.87, 1.07, -0.602, 0.262, -0.498, 0.278, -0.23, 0.371, -0.156,
    ];
    pub const AKITA: &[f64] = &[
        0.495, -0.202, 0.678, -0.151, -0.193, 0.023, 0.224, 1.084, -2.23, 0.501,
        -0.677, 1.065, -0.62, 0.238, -0.245, 0.112, 0.286, -0.92, 0.759,
    ];
    pub const SAPPORO: &[f64] = &[
        0.414, 0.051, -0.013, 0.418, -0.254, 0.223, 0.082, 0.607, -0.462, -0.23,
        -0.617, 0.904, -0.498, 0.392, -0.785, 0.638, 0.436, -0.787, 0.416,
    ];
    pub const ABASHIRI: &[f64] = &[
        0.569, 0.663, -1.601, 1.218, 0.32, -0.758, 0.579, -0.67, 1.809, -1.336,
        -0.936, 1.116, -0.605, 1.233, -3.083, 2.168, 0.873, -2.546, 1.94,
    ];
}
