//! The half-range cosine series of Barbón et al. (2020), Section 2.3.
//!
//! It is kept as published, faults included: it misses monthly means, and jumps at New Year because
//! its period is two years.

use std::f64::consts::PI;

use super::{Component, Months, largest_miss};
use crate::data::calendar::MONTH_NAMES;
use crate::message::Message;
use crate::message::models::MonthlyNote;

/// a0 to a12 of the monthly steps: Eq. 25 integrated exactly, with a0 the annual mean as in Eq. 26.
pub fn coefficients(means: &[f64; 12], months: &Months) -> [f64; 13] {
    let year = months[11].end as f64;
    std::array::from_fn(|term| {
        let frequency = PI * term as f64 / year;
        let antiderivative = |day: usize| match term {
            0 => day as f64,
            _ => 2.0 * (frequency * day as f64).sin() / frequency,
        };
        let steps = months.iter().zip(means);
        steps.map(|(days, mean)| mean * (antiderivative(days.end) - antiderivative(days.start))).sum::<f64>()
            / year
    })
}

/// Eq. 26 on the day whose ordinal is `day`, from 1.
pub fn evaluate(coefficients: &[f64], day: usize, year: usize) -> f64 {
    let angle = PI * day as f64 / year as f64;
    coefficients.iter().enumerate().map(|(term, a)| a * (term as f64 * angle).cos()).sum()
}

/// Global and diffuse radiation, by a0 and so many `harmonics`, with beam and diffuse each held to what is physical.
pub fn fit(
    extraterrestrial: &[f64],
    ghi: [f64; 12],
    diffuse: [f64; 12],
    months: &Months,
    harmonics: usize,
    notes: &mut Vec<Message>,
) -> (Component, Component) {
    let [ghi_terms, diffuse_terms] =
        [ghi, diffuse].map(|means| coefficients(&means, months)[..=harmonics].to_vec());
    let mut held = 0;
    let day = |(index, &extraterrestrial): (usize, &f64)| {
        let [ghi, diffuse] =
            [&ghi_terms, &diffuse_terms].map(|terms| evaluate(terms, index + 1, months[11].end));
        let physical_diffuse = diffuse.clamp(0.0, extraterrestrial);
        let physical_ghi = ((ghi - diffuse).max(0.0) + physical_diffuse).min(extraterrestrial);
        held += usize::from((physical_ghi - ghi).abs() + (physical_diffuse - diffuse).abs() > 1e-6);
        (physical_ghi, physical_diffuse)
    };
    let (daily_ghi, daily_diffuse) = extraterrestrial.iter().enumerate().map(day).unzip();
    let ghi = Component { monthly: ghi, daily: daily_ghi, coefficients: Some(ghi_terms) };

    let (month, percent) = largest_miss(&ghi, months);
    let misses = Message::from(MonthlyNote::CosineMisses { month: MONTH_NAMES[month], percent });
    notes.push(misses.with_remedy("fit", ""));
    if held > 0 {
        notes.push(MonthlyNote::SeriesHeld { days: held }.into());
    }
    (ghi, Component { monthly: diffuse, daily: daily_diffuse, coefficients: Some(diffuse_terms) })
}
