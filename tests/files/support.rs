//! Short ways to read a sample and to look at the result.

use serde_json::{Value, json};
use suncurve::{Clock, Error, Reading, Result, Timeline, Variable};

pub const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
pub const DAYS: [f64; 12] = [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];
/// A mid-latitude year in kWh/m²/day.
pub const YEAR: [f64; 12] = [1.0, 1.5, 3.0, 4.5, 5.5, 6.0, 6.0, 5.0, 3.5, 2.5, 1.5, 1.0];

/// Reads with options as JavaScript gives them.
pub fn attempt(data: impl AsRef<[u8]>, options: Value) -> Result<Reading> {
    suncurve::read(data.as_ref(), &serde_json::from_value(options).unwrap())
}

#[track_caller]
pub fn read_with(data: impl AsRef<[u8]>, options: Value) -> Reading {
    match attempt(&data, options) {
        Ok(reading) => reading,
        Err(error) => panic!("{error}\n{:.600}", String::from_utf8_lossy(data.as_ref())),
    }
}

#[track_caller]
pub fn read(data: impl AsRef<[u8]>) -> Reading {
    read_with(data, json!({}))
}

#[track_caller]
pub fn refusal(data: impl AsRef<[u8]>) -> Error {
    match attempt(&data, json!({})) {
        Ok(reading) => {
            panic!("read as {}\n{:.600}", reading.report.summary, String::from_utf8_lossy(data.as_ref()))
        }
        Err(error) => error,
    }
}

/// One line for each month, from its number from 1, its name and its value in [`YEAR`].
pub fn months(line: impl Fn(usize, &str, f64) -> String) -> String {
    (0..12).map(|month| line(month + 1, MONTHS[month], YEAR[month]) + "\n").collect()
}

/// [`YEAR`] times `scale`, joined.
pub fn year(scale: f64, between: &str) -> String {
    YEAR.map(|value| (value * scale).to_string()).join(between)
}

#[track_caller]
pub fn assert_column(reading: &Reading, variable: Variable, expected: &[f64]) {
    let found = reading.record.column(variable).unwrap_or_default();
    let is_close = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-6 * b.abs() + 1e-9 || a.is_nan() && b.is_nan();
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(is_close),
        "{variable:?} is {found:?}, not {expected:?}\n{:?}",
        reading.report
    );
}

#[track_caller]
pub fn assert_year(reading: &Reading) {
    assert_column(reading, Variable::Ghi, &YEAR.map(|value| value * 1000.0));
}

pub fn days_from(start: &str) -> Timeline {
    Timeline::Days { start: start.parse().unwrap() }
}

pub fn hours_from(start: &str, clock: Clock) -> Timeline {
    Timeline::Intervals { start: start.parse().unwrap(), step_minutes: 60, clock }
}

pub fn has_note(notes: &[String], words: &str) -> bool {
    notes.iter().any(|note| note.contains(words))
}
