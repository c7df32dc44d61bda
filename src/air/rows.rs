//! Resampling weather to another start or step.

use std::ops::RangeInclusive;

use super::spans::Spans;
use crate::data::Rows;
use crate::data::aggregate::mean;

/// The means over the rows `to` of `values` in the rows `from`, on the same clock. Shorter rows follow a
/// smooth curve within `bounds`. A row is a gap if no value falls in it.
pub fn resample(values: &[f64], from: Rows, to: Rows, bounds: RangeInclusive<f64>) -> Vec<f64> {
    if from == to {
        return values.to_vec();
    }
    let lead = to.start.duration_since(from.start).as_mins();
    let [from_step, to_step] = [from, to].map(|rows| i64::from(rows.step_minutes));
    let divides_all = |step: &i64| [from_step, to_step, lead].iter().all(|minutes| minutes % step == 0);
    let common = (1..=to_step).rfind(divides_all).unwrap_or(1);
    let fine = match (from_step / common) as usize {
        1 => values.to_vec(),
        parts => Spans::even(values.len(), parts).curve(values, bounds),
    };
    let edge = |row: usize| ((lead + row as i64 * to_step) / common).clamp(0, fine.len() as i64) as usize;
    (0..to.count).map(|row| mean(fine[edge(row)..edge(row + 1)].iter().copied())).collect()
}
