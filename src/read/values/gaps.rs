//! Which cells are gaps: numbers that stand for "missing", and empty cells that stand for night.

use crate::data::calendar::{add_minutes, minute_of_day, month_index};
use crate::data::{Place, Record, Site, Timeline, Variable};
use crate::message::Result;
use crate::read::providers::Provider;
use crate::sun::Sky;

/// No quantity that we read can have these values.
const NEGATIVE_MARKS: [f64; 14] = [
    -99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -9900.0, -99999.0, -6999.0, -7999.0,
    -8888.0, -32768.0,
];
/// These are marks where they stand so many times higher than every other value.
const POSITIVE_MARKS: [(f64, f64); 6] =
    [(999.0, 10.0), (999.9, 2.0), (9999.0, 2.0), (9999.9, 2.0), (99999.0, 2.0), (999_999.0, 2.0)];

/// Turns marks for a missing value into gaps, and gives the first with how many there were.
///
/// −99 is left among values that `are_temperatures`, since in tenths of a degree it is one.
pub fn clear_marks(values: &mut [f64], are_temperatures: bool) -> Option<(f64, usize)> {
    let is_nines = |value: f64| value >= 999.0 && POSITIVE_MARKS.iter().any(|(mark, _)| *mark == value);
    let highest = values
        .iter()
        .copied()
        .fold(0.0, |highest, value| if value > highest && !is_nines(value) { value } else { highest });
    let mut cleared = None;
    for value in values.iter_mut().filter(|value| **value <= -99.0 || **value >= 999.0) {
        if NEGATIVE_MARKS.contains(value) && !(are_temperatures && *value == -99.0)
            || POSITIVE_MARKS.iter().any(|(mark, times)| mark == value && *mark > times * highest)
        {
            cleared.get_or_insert((*value, 0)).1 += 1;
            *value = f64::NAN;
        }
    }
    cleared
}

/// Less extraterrestrial irradiance than this, in W/m², leaves too little for a station to report.
const DUSK: f64 = 40.0;

/// The rows that are empty because it was night, in a column of radiation or sunshine.
///
/// That is so only where some hours of the night are empty as a rule, and on days that have a value: a day with
/// none is an outage. With no site, the nights are told by the other days.
pub fn empty_nights(timeline: Timeline, values: &[f64], site: Place, provider: &Provider) -> Vec<usize> {
    let Timeline::Intervals { start, step_minutes, clock } = timeline else { return Vec::new() };
    if values.iter().filter(|value| value.is_nan()).count() * 20 < values.len() {
        return Vec::new();
    }
    let absent = absent_times(timeline, values, |value| !value.is_nan());
    let is_absent = |row: usize| absent[row % absent.len()];
    let sky = Site::try_from(site).and_then(|site| Sky::on_clock(&site, clock));
    let is_dark: Vec<bool> = match sky {
        Ok(sky) => sky
            .intervals(start, step_minutes)
            .take(values.len())
            .map(|(_, sun)| sun.extraterrestrial < DUSK)
            .collect(),
        Err(_) if provider.blank_at_night || begins_and_ends_dim(values, &absent) => {
            dark_by_habit(timeline, values)
        }
        Err(_) => return Vec::new(),
    };
    let dark = || (0..values.len()).filter(|row| is_dark[*row]);
    let is_habit = dark().filter(|row| values[*row].is_nan()).count() * 4 >= dark().count() * 3
        || dark().filter(|row| is_absent(*row)).count() * 8 >= dark().count();
    if !provider.blank_at_night && !is_habit {
        return Vec::new();
    }
    let missed = (minute_of_day(start) / step_minutes) as usize;
    let day = |row: usize| (row + missed) / (1440 / step_minutes) as usize;
    let mut has_value = vec![false; day(values.len()) + 1];
    (0..values.len()).filter(|row| !values[*row].is_nan()).for_each(|row| has_value[day(row)] = true);
    dark().filter(|row| values[*row].is_nan() && has_value[day(*row)]).collect()
}

/// For each row of one day from the first row on, whether nine days in ten have no value at that time that
/// `counts`.
pub fn absent_times(timeline: Timeline, values: &[f64], counts: fn(f64) -> bool) -> Vec<bool> {
    let Timeline::Intervals { step_minutes, .. } = timeline else { return vec![false] };
    let mut known = vec![0_usize; 1440 / step_minutes as usize];
    for day in values.chunks(known.len()) {
        known.iter_mut().zip(day).for_each(|(known, value)| *known += usize::from(counts(*value)));
    }
    let most = known.iter().copied().max().unwrap_or(0);
    known.into_iter().map(|known| most > 1 && known * 10 <= most).collect()
}

/// Whether some times of day are `absent`, and the rows next to them have under a tenth of the highest value.
fn begins_and_ends_dim(values: &[f64], absent: &[bool]) -> bool {
    let is_edge =
        |row: usize| absent[(row + 1) % absent.len()] || absent[(row + absent.len() - 1) % absent.len()];
    let edge = (0..values.len()).filter(|row| is_edge(*row)).map(|row| values[row]).fold(0.0, f64::max);
    absent.contains(&true) && edge * 10.0 < values.iter().copied().fold(0.0, f64::max)
}

/// Whether each row is among four hours or more that stay under a twentieth of their month's peak.
fn dark_by_habit(timeline: Timeline, values: &[f64]) -> Vec<bool> {
    let Timeline::Intervals { start, step_minutes, .. } = timeline else { return Vec::new() };
    let cell = |row: usize| {
        let time = add_minutes(start, row as i64 * i64::from(step_minutes));
        (month_index(time.date()), time.hour() as usize)
    };
    let mut highest = [[0.0_f64; 24]; 12];
    for (row, value) in values.iter().enumerate() {
        let (month, hour) = cell(row);
        highest[month][hour] = highest[month][hour].max(*value);
    }
    let is_night = highest.map(|hours| {
        let peak = hours.into_iter().fold(0.0, f64::max);
        let four_dim_from = |from: usize| (from..from + 4).all(|hour| hours[hour % 24] < peak / 20.0);
        std::array::from_fn::<_, 24, _>(|hour| (hour + 21..=hour + 24).any(four_dim_from))
    });
    (0..values.len()).map(cell).map(|(month, hour)| is_night[month][hour]).collect()
}

/// Whole days of instants begin with one whose interval starts the evening before, and so end a
/// little short. This moves that row to the end, if it is night there too, or if the record
/// is a typical year, whose end runs on into its start.
pub fn close_last_day(record: Record, is_typical: bool) -> Result<Record> {
    let Timeline::Intervals { start, step_minutes, clock } = record.timeline() else { return Ok(record) };
    let is_dark = record.column(Variable::Ghi).is_some_and(|ghi| ghi[0] == 0.0 && ghi[ghi.len() - 1] == 0.0);
    let are_days = record.rows().is_multiple_of(1440 / step_minutes as usize);
    if !(is_dark || is_typical) || !are_days || minute_of_day(start) + step_minutes <= 1440 {
        return Ok(record);
    }
    let start = add_minutes(start, step_minutes.into());
    let mut closed =
        Record::new(Timeline::Intervals { start, step_minutes, clock }).given_in(record.given_unit());
    for (variable, values) in record.columns() {
        let last = if is_typical || variable.is_radiation() { values[0] } else { f64::NAN };
        closed = closed.with(variable, [&values[1..], &[last]].concat())?;
    }
    Ok(closed)
}
