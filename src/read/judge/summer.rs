//! Summer time that the stamps do not show: for part of the year, the light comes an hour later by the clock.

use std::ops::Range;

use jiff::civil::Weekday;

use super::days::{Day, shift, wrapped};
use crate::data::aggregate::mean;
use crate::sun::Sky;

/// The cost of a change of the clock, in minutes by which clear days miss their centre. It is least where
/// a night lacks a row, and low on a Sunday, when most countries change.
const CHANGE_AT_GAP: f64 = 60.0;
const CHANGE_ON_SUNDAY: f64 = 120.0;
const CHANGE: f64 = 240.0;

/// The rows that are an hour ahead of the others, if `days` show that they follow summer time.
///
/// `filled` says which slots have a row, of which an `hour` has so many.
pub fn summers(days: &[Day], filled: &[bool], hour: usize, sky: &Sky) -> Option<Vec<Range<usize>>> {
    let overall = shift(days)?.minutes;
    // Where the rows resume after a skipped hour in the night before `day`.
    let after_gap = |day: &Day| {
        let mut night =
            day.rows.start.saturating_sub(4 * hour).max(hour)..filled.len().min(day.rows.start + 5 * hour);
        night.find(|row| filled[*row] && !filled[row - hour..*row].contains(&true))
    };
    let change_costs: Vec<f64> = (days.iter())
        .map(|day| match day.date.weekday() {
            _ if after_gap(day).is_some() => CHANGE_AT_GAP,
            Weekday::Sunday => CHANGE_ON_SUNDAY,
            _ => CHANGE,
        })
        .collect();
    let paths = (0..=6).map(|tens| cheapest_path(days, &change_costs, overall - 10.0 * f64::from(tens)));
    let (_, is_summer) = paths.min_by(|a, b| a.0.total_cmp(&b.0))?;

    let in_season =
        |wanted: bool| days.iter().zip(&is_summer).filter(move |(_, is)| **is == wanted).map(|(day, _)| day);
    let (summer, winter) = (shift(in_season(true))?, shift(in_season(false))?);
    let length = |wanted: bool| mean(in_season(wanted).map(|day| sky.day(day.date).sun.day_length()));
    let is_an_hour = (wrapped(summer.minutes - winter.minutes) - 60.0).abs() < 15.0
        && summer.margin.max(winter.margin) < 22.0;
    let changes: Vec<usize> = (1..days.len()).filter(|day| is_summer[*day] != is_summer[day - 1]).collect();
    if !is_an_hour || length(true) < length(false) || changes.windows(2).any(|pair| pair[1] - pair[0] < 28) {
        return None;
    }
    let row_of =
        |day: &usize| after_gap(&days[*day]).filter(|_| is_summer[*day]).unwrap_or(days[*day].rows.start);
    let mut edges: Vec<usize> =
        is_summer[0].then_some(0).into_iter().chain(changes.iter().map(row_of)).collect();
    edges.push(filled.len());
    Some(edges.chunks_exact(2).map(|pair| pair[0]..pair[1]).collect())
}

/// The cost of the likeliest run of seasons, and for each day whether it is in summer time, if days in
/// standard time are centred `standard` minutes after noon. Viterbi (1967).
fn cheapest_path(days: &[Day], change_costs: &[f64], standard: f64) -> (f64, Vec<bool>) {
    let (mut costs, mut changed) = ([0.0; 2], Vec::with_capacity(days.len()));
    for (day, change) in days.iter().zip(change_costs) {
        let changes = [0, 1].map(|season| costs[1 - season] + change < costs[season]);
        costs = [0, 1].map(|season| {
            let miss = day.centre.map_or(0.0, |centre| {
                let minutes = wrapped(centre.minutes - standard - 60.0 * season as f64).abs().min(60.0);
                minutes / (1.0 + (centre.misfit / 0.2).powi(2))
            });
            miss + if changes[season] { costs[1 - season] + change } else { costs[season] }
        });
        changed.push(changes);
    }
    let mut is_summer = costs[1] < costs[0];
    let mut path = vec![false; days.len()];
    for (day, changes) in path.iter_mut().zip(changed).rev() {
        *day = is_summer;
        is_summer ^= changes[usize::from(is_summer)];
    }
    (costs[0].min(costs[1]), path)
}
