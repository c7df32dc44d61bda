//! The smooth curve as a Fourier series that stops at a chosen harmonic.
//!
//! From six harmonics on, the series has terms enough for twelve months. It is then the one that keeps them and lies
//! nearest to the whole curve. With fewer, it is the least-squares fit to the months, each weighted by its days.

use nalgebra::{DMatrix, DVector};

use super::smooth::waves;
use super::{Component, Months};
use crate::data::share::distribute;

/// The fewest harmonics that can keep twelve months.
pub const ENOUGH: usize = 6;

/// How much a day of the whole curve counts against a day of a month's mean. It only chooses among equal fits.
const CURVE_WEIGHT: f64 = 1e-7;

/// Holds at 0 what neither the months nor the curve decide, as where half a year is missing.
const RIDGE: f64 = 1e-12;

/// a0, a1, b1, … of the series for `whole`, and its value on each day. A gap stays a gap.
pub fn series(whole: &Component, months: &Months, harmonics: usize) -> (Vec<f64>, Vec<f64>) {
    let (days, terms, waves) = (whole.daily.len(), 1 + 2 * harmonics, waves(whole.daily.len()));
    let term = |day: usize, term: usize| if term == 0 { 1.0 } else { waves[day][term - 1] };
    let (mut normal, mut right) = (DMatrix::identity(terms, terms) * RIDGE, DVector::zeros(terms));
    let mut add = |row: DVector<f64>, value: f64, weight: f64| {
        if !value.is_nan() {
            normal.ger(weight, &row, &row, 1.0);
            right.axpy(weight * value, &row, 1.0);
        }
    };
    for (month, mean) in months.iter().zip(whole.monthly) {
        let length = month.len() as f64;
        let row = |place: usize, _| month.clone().map(|day| term(day, place)).sum::<f64>() / length;
        add(DVector::from_fn(terms, row), mean, length);
    }
    for (day, value) in whole.daily.iter().enumerate() {
        add(DVector::from_fn(terms, |place, _| term(day, place)), *value, CURVE_WEIGHT);
    }
    let solution = normal.lu().solve(&right).unwrap_or(right);
    let value = |day: usize| (0..terms).map(|place| solution[place] * term(day, place)).sum::<f64>();
    let daily = (0..days).map(|day| if whole.daily[day].is_nan() { f64::NAN } else { value(day) }).collect();
    (solution.iter().copied().collect(), daily)
}

/// `whole` as a series, held from 0 to `limit`, and the number of days on which it had to be held. With enough
/// harmonics, what holding takes from a month goes to its other days.
pub fn stopped(whole: &Component, limit: &[f64], months: &Months, harmonics: usize) -> (Component, usize) {
    let (coefficients, free) = series(whole, months, harmonics);
    let hold =
        |(value, limit): (&f64, &f64)| if value.is_nan() { *value } else { value.min(*limit).max(0.0) };
    let mut daily: Vec<f64> = free.iter().zip(limit).map(hold).collect();
    let held = free.iter().zip(&daily).filter(|(free, held)| (*free - *held).abs() > 1e-6).count();
    if harmonics >= ENOUGH {
        for (days, mean) in months.iter().zip(whole.monthly).filter(|(_, mean)| !mean.is_nan()) {
            distribute(mean * days.len() as f64, &mut daily[days.clone()], &limit[days.clone()]);
        }
    }
    (Component { monthly: whole.monthly, daily, coefficients: Some(coefficients) }, held)
}
