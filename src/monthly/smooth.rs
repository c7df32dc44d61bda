//! A Fourier series, periodic over the year, that keeps each month's total (after Epstein 1991).
//!
//! The series is not of radiation but of its share of a limit: clearness for global radiation, the
//! beam's share of that for beam. So the seasons come from the sun, and polar night is exactly 0. Of
//! all series of 12 harmonics that give the monthly totals, it is the one that bends least.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};

use super::{Months, monthly_means};
use crate::data::share::distribute;

/// The most that a series has.
pub const HARMONICS: usize = 12;
const TERMS: usize = 2 * HARMONICS;

/// cos and sin of each harmonic in turn, in the middle of each day.
pub fn waves(days: usize) -> Vec<[f64; TERMS]> {
    let at = |day: usize| {
        let (sin, cos) = (TAU * (day as f64 + 0.5) / days as f64).sin_cos();
        let mut previous = [1.0, 0.0];
        let mut terms = [0.0; TERMS];
        for pair in terms.chunks_exact_mut(2) {
            previous = [previous[0] * cos - previous[1] * sin, previous[1] * cos + previous[0] * sin];
            pair.copy_from_slice(&previous);
        }
        terms
    };
    (0..days).map(at).collect()
}

/// a0, a1, b1, … a12, b12 of a year of daily values, with a0 the mean. Gaps count as 0.
pub fn fourier_coefficients(daily: &[f64]) -> Vec<f64> {
    let mut coefficients = vec![0.0; 1 + TERMS];
    for (value, waves) in daily.iter().zip(waves(daily.len())).filter(|(value, _)| !value.is_nan()) {
        let value = value / daily.len() as f64;
        coefficients[0] += value;
        coefficients[1..].iter_mut().zip(waves).for_each(|(sum, wave)| *sum += 2.0 * value * wave);
    }
    coefficients
}

/// A month that the series must match.
struct Constraint {
    month: usize,
    /// The month's total over the total of its limit.
    share: f64,
    /// Each wave's mean over the month, weighted by the limit.
    waves: [f64; TERMS],
}

/// Daily values between 0 and `limit` whose monthly means are `means`.
pub fn smooth(limit: &[f64], means: &[f64; 12], months: &Months) -> Vec<f64> {
    let mut daily = through_gaps(limit, means, months);
    for (days, _) in months.iter().zip(means).filter(|(_, mean)| mean.is_nan()) {
        daily[days.clone()].fill(f64::NAN);
    }
    daily
}

/// As [`smooth`], with the series running on through the months that are missing.
pub fn through_gaps(limit: &[f64], means: &[f64; 12], months: &Months) -> Vec<f64> {
    let (waves, mean_limit) = (waves(limit.len()), monthly_means(limit, months));
    let weight = |month: usize, day: usize| limit[day] / (mean_limit[month] * months[month].len() as f64);
    let weighted = |month: usize, value: &dyn Fn(usize) -> f64| -> f64 {
        months[month].clone().map(|day| weight(month, day) * value(day)).sum()
    };
    let constraints: Vec<Constraint> = (0..12)
        .filter(|month| mean_limit[*month] > 1e-9 && !means[*month].is_nan())
        .map(|month| Constraint {
            month,
            share: (means[month] / mean_limit[month]).min(1.0),
            waves: std::array::from_fn(|term| weighted(month, &|day| waves[day][term])),
        })
        .collect();

    let equations = normal_equations(&constraints).lu();

    // The curve may overshoot the months' own range by half the way to 0 or 1. Where it is cut off
    // there, the month falls short, so aim further and solve again.
    let shares = || constraints.iter().map(|constraint| constraint.share);
    let (floor, ceiling) = (shares().fold(1.0, f64::min) / 2.0, (1.0 + shares().fold(0.0, f64::max)) / 2.0);
    let mut aims = DVector::from_iterator(constraints.len() + 1, shares().chain([0.0]));
    let mut curve = Vec::new();
    for _ in 0..40 {
        let Some(solution) = equations.solve(&aims) else { return step(limit, means, months) };
        let amplitudes: [f64; TERMS] = std::array::from_fn(|term| {
            let pulls = constraints.iter().zip(solution.iter());
            inverse_roughness(term)
                * pulls.map(|(constraint, pull)| pull * constraint.waves[term]).sum::<f64>()
        });
        let series =
            |waves: &[f64; TERMS]| (0..TERMS).fold(0.0, |sum, term| sum + waves[term] * amplitudes[term]);
        curve = waves
            .iter()
            .map(|waves| (solution[constraints.len()] + series(waves)).clamp(floor, ceiling))
            .collect();

        let mut worst = 0.0f64;
        for (aim, constraint) in aims.iter_mut().zip(&constraints) {
            let shortfall = constraint.share - weighted(constraint.month, &|day| curve[day]);
            *aim += shortfall;
            worst = worst.max(shortfall.abs());
        }
        if worst < 1e-7 {
            break;
        }
    }

    let mut daily: Vec<f64> = curve.iter().zip(limit).map(|(share, limit)| share * limit).collect();
    for Constraint { month, .. } in constraints {
        let days = months[month].clone();
        distribute(means[month] * days.len() as f64, &mut daily[days.clone()], &limit[days]);
    }
    daily
}

/// The inverse of a term's cost in squared curvature, which grows as the harmonic's fourth power.
fn inverse_roughness(term: usize) -> f64 {
    ((term / 2 + 1) as f64).powi(-4)
}

/// Lagrange's conditions: one multiplier per month, and last the constant term, which costs nothing.
fn normal_equations(constraints: &[Constraint]) -> DMatrix<f64> {
    let size = constraints.len() + 1;
    DMatrix::from_fn(size, size, |row, column| match (constraints.get(row), constraints.get(column)) {
        (Some(a), Some(b)) => {
            (0..TERMS).map(|term| inverse_roughness(term) * a.waves[term] * b.waves[term]).sum()
        }
        (None, None) => 0.0,
        _ => 1.0,
    })
}

/// The same share of `limit` on every day of a month.
pub fn step(limit: &[f64], means: &[f64; 12], months: &Months) -> Vec<f64> {
    let mean_limit = monthly_means(limit, months);
    let month = |month: usize| {
        let share = if mean_limit[month] == 0.0 { means[month] } else { means[month] / mean_limit[month] };
        limit[months[month].clone()].iter().map(move |limit| limit * share.clamp(0.0, 1.0))
    };
    (0..12).flat_map(month).collect()
}
