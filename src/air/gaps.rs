//! Filling the gaps of a series that repeats itself roughly from day to day.

use std::ops::{Range, RangeInclusive};

use super::spans::known_or;

/// A gap of up to so many minutes is bridged by a straight line.
const SHORT_MINUTES: usize = 180;
/// Gaps are few if they are one row in so many, at most.
pub const FEW: usize = 10;

/// Each run of gaps.
fn runs(values: &[f64]) -> Vec<Range<usize>> {
    let (mut runs, mut start) = (Vec::new(), 0);
    for run in values.chunk_by(|one, next| one.is_nan() == next.is_nan()) {
        runs.extend(run[0].is_nan().then_some(start..start + run.len()));
        start += run.len();
    }
    runs
}

/// Whether filling would leave the series much as it was: at most a tenth of it lies in gaps that are not short.
pub fn are_few(values: &[f64], step_minutes: u32) -> bool {
    let lengths = runs(values).into_iter().map(|run| run.len());
    let in_long_gaps: usize = lengths.filter(|rows| rows * step_minutes as usize > SHORT_MINUTES).sum();
    in_long_gaps <= values.len() / FEW && values.iter().any(|value| !value.is_nan())
}

/// For each row, the row at the same time of the nearest day that has a value then. That is the row itself
/// if it has a value, or if no day has.
pub fn nearest_days(values: &[f64], step_minutes: u32) -> Vec<usize> {
    let per_day = 1440 / step_minutes as usize;
    let mut sources: Vec<usize> = (0..values.len()).collect();
    for time in 0..per_day.min(values.len()) {
        let days: Vec<f64> = values[time..].iter().step_by(per_day).copied().collect();
        for run in runs(&days) {
            let sides = [run.start.checked_sub(1), Some(run.end).filter(|day| *day < days.len())];
            for day in run {
                let nearest = sides.into_iter().flatten().min_by_key(|side| side.abs_diff(day));
                sources[time + day * per_day] = time + nearest.unwrap_or(day) * per_day;
            }
        }
    }
    sources
}

/// `values` with a straight line across each short gap.
pub fn bridged(values: &[f64], step_minutes: u32) -> Vec<f64> {
    let mut values = values.to_vec();
    bridge(&mut values, SHORT_MINUTES / step_minutes as usize);
    values
}

/// Gives each gap of over a week the values of the same dates in the nearest year that has them.
fn copy_other_years(values: &mut [f64], per_day: usize) {
    let years = values.len() / (365 * per_day);
    let shifts = (1..=years).map(|years| (years as f64 * 365.25) as isize * per_day as isize);
    let shifts: Vec<isize> = shifts.flat_map(|shift| [-shift, shift]).collect();
    for row in runs(values).into_iter().filter(|run| run.len() > 7 * per_day).flatten() {
        let mut others = shifts.iter().filter_map(|shift| values.get(row.wrapping_add_signed(*shift)));
        values[row] = others.find(|value| !value.is_nan()).copied().unwrap_or(f64::NAN);
    }
}

/// `values` with no gaps, unless all are gaps. A gap that is neither short nor known from another year takes the
/// course of the nearest day, moved to meet the values at both its ends.
pub fn fill(values: &[f64], step_minutes: u32, bounds: RangeInclusive<f64>) -> Vec<f64> {
    let (mut bridged, per_day) = (bridged(values, step_minutes), 1440 / step_minutes as usize);
    copy_other_years(&mut bridged, per_day);
    let mut filled = bridged.clone();
    let sources = nearest_days(&bridged, step_minutes);
    for run in runs(&bridged) {
        // How far the row beside the gap lies from the one beside the source. That fades within a day.
        let step_at = |end: usize, side: isize| {
            let beside = |row: usize| bridged.get(row.wrapping_add_signed(side)).copied().unwrap_or(f64::NAN);
            known_or(beside(end) - beside(sources[end]), 0.0)
        };
        let (before, after) = (step_at(run.start, -1), step_at(run.end - 1, 1));
        let weight = |rows: usize| (1.0 - rows as f64 / (run.len() + 1).min(per_day) as f64).max(0.0);
        for row in run.clone() {
            filled[row] =
                bridged[sources[row]] + before * weight(row + 1 - run.start) + after * weight(run.end - row);
        }
    }
    bridge(&mut filled, usize::MAX);
    filled.into_iter().map(|value| value.clamp(*bounds.start(), *bounds.end())).collect()
}

/// Draws a straight line across each gap of up to `most` rows. At an end of the series the line is level.
fn bridge(values: &mut [f64], most: usize) {
    for run in runs(values).into_iter().filter(|run| run.len() <= most) {
        let [before, after] =
            [run.start.wrapping_sub(1), run.end].map(|row| values.get(row).copied().unwrap_or(f64::NAN));
        let (before, after) = (known_or(before, after), known_or(after, before));
        for row in run.clone() {
            values[row] = before + (after - before) * (row + 1 - run.start) as f64 / (run.len() + 1) as f64;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A daily wave on a steady trend is the one series that the method should restore exactly.
    #[test]
    fn a_gap_takes_the_course_of_the_day_before_at_the_level_of_its_own() {
        let whole: Vec<f64> = (0..96).map(|hour| f64::from(hour % 24 * (24 - hour % 24) + hour)).collect();
        let mut broken = whole.clone();
        broken[30..44].fill(f64::NAN);
        assert!(
            fill(&broken, 60, 0.0..=1e3)
                .iter()
                .zip(whole)
                .all(|(filled, whole)| (filled - whole).abs() < 1e-9)
        );
    }

    #[test]
    fn a_missing_season_is_taken_from_another_year() {
        let whole: Vec<f64> = (0..2 * 730).map(|half_day| f64::from(half_day % 730)).collect();
        let mut broken = whole.clone();
        broken[100..400].fill(f64::NAN);
        assert_eq!(fill(&broken, 720, 0.0..=1e3), whole);
    }

    #[test]
    fn a_short_gap_is_a_line() {
        assert_eq!(fill(&[f64::NAN, 1.0, f64::NAN, f64::NAN, 4.0], 60, 0.0..=9.0), [1.0, 1.0, 2.0, 3.0, 4.0]);
    }
}
