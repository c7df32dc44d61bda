//! The range that holds an hour's real irradiance 80 % of the time.
//!
//! Each edge is a share of the cloudless sky, linear in a few terms that describe the hour. `fitting/`
//! finds their constants by quantile regression on measured hours.

use super::Days;
use super::variability::{self, Ceiling};
use crate::sun::Sky;

pub use super::fitted::band::FITTED;

/// The number of terms.
pub const TERMS: usize = 10;

/// One constant for each term, for each edge, and for each kind of input.
#[derive(Clone, Copy, Debug)]
pub struct Constants {
    /// The 10 % quantile, given the day's total.
    pub days_low: [f64; TERMS],
    /// The 90 % quantile, given the day's total.
    pub days_high: [f64; TERMS],
    /// The 10 % quantile, given the month's mean.
    pub mean_days_low: [f64; TERMS],
    /// The 90 % quantile, given the month's mean.
    pub mean_days_high: [f64; TERMS],
}

/// For each hour of `days`, what each term adds to its `expected` irradiance for a constant of 1.
pub fn terms<'a>(
    sky: &'a Sky,
    days: &'a Days,
    expected: &'a [f64],
) -> impl Iterator<Item = [f64; TERMS]> + 'a {
    let ceiling = Ceiling::new(sky, &variability::FITTED);
    days.under(sky).zip(expected.chunks_exact(24)).flat_map(move |((date, day), expected)| {
        let clear = *ceiling.on(date);
        let daily = (expected.iter().sum::<f64>() / clear.iter().sum::<f64>()).min(1.0);
        // A broken sky leaves most open, and the longer the day, the less its total says of one hour.
        let (broken, summer) = (daily * (1.0 - daily), day.sun.cos_zenith(0.0));
        (0..24).map(move |hour| {
            let (low_sun, index) =
                (1.0 - day.hours[hour].lit_cos_zenith(), (expected[hour] / clear[hour]).min(1.0));
            let terms = [
                1.0,
                daily,
                broken,
                broken * daily,
                index,
                low_sun,
                low_sun * daily,
                low_sun * broken,
                summer * broken,
                low_sun * low_sun * broken,
            ];
            terms.map(|term| term * clear[hour])
        })
    })
}

/// Hourly quantiles, in W/m².
pub struct Band {
    /// The 10 % quantile.
    pub low: Vec<f64>,
    /// The 90 % quantile.
    pub high: Vec<f64>,
}

impl Band {
    /// The band about the `expected` hours of `days`. It always holds them, and is physical where they are.
    pub fn new(sky: &Sky, days: &Days, expected: &[f64], constants: &Constants) -> Self {
        let edges = match days.are_means {
            true => [&constants.mean_days_low, &constants.mean_days_high],
            false => [&constants.days_low, &constants.days_high],
        };
        let extraterrestrials = days.under(sky).flat_map(|(_, day)| day.hourly_extraterrestrial);
        let hour = |((terms, &expected), extraterrestrial): (([f64; TERMS], &f64), f64)| {
            if expected.is_nan() || expected == 0.0 {
                return (expected, expected);
            }
            let [low, high] = edges
                .map(|constants| expected + terms.iter().zip(constants).map(|(a, b)| a * b).sum::<f64>());
            (
                low.clamp(0.05 * expected, expected),
                high.min(extraterrestrial).min(4.0 * expected).max(expected),
            )
        };
        let (low, high) = terms(sky, days, expected).zip(expected).zip(extraterrestrials).map(hour).unzip();
        Self { low, high }
    }
}
