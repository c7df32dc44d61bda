//! Daily values through a year, beside the monthly means that they were fitted to.

use std::ops::Range;

use crate::data::aggregate::mean;

/// Each month's days, as indices into the year.
pub type Months = [Range<usize>; 12];

/// One component of radiation through the year.
#[derive(Clone, Debug)]
pub struct Component {
    /// The monthly means it was fitted to.
    pub monthly: [f64; 12],
    /// The value for each day.
    pub daily: Vec<f64>,
    /// Those of the series that the days come from, if they come from one: Barbón's, or one that stops early.
    pub coefficients: Option<Vec<f64>>,
}

/// The mean of each month's days.
pub fn monthly_means(daily: &[f64], months: &Months) -> [f64; 12] {
    months.each_ref().map(|days| mean(daily[days.clone()].iter().copied()))
}

/// The month whose fitted mean is furthest from the given one, and by how many percent.
pub fn largest_miss(component: &Component, months: &Months) -> (usize, f64) {
    let fitted = monthly_means(&component.daily, months);
    let misses = (0..12).map(|month| (month, 100.0 * (fitted[month] / component.monthly[month] - 1.0)));
    misses
        .filter(|(_, miss)| miss.is_finite())
        .max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))
        .unwrap_or((0, 0.0))
}
