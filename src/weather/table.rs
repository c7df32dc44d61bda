//! Weather columns with the sun beside them.

use super::Step;
use super::sun::Sun;
use crate::data::aggregate::mean;
use crate::data::{Record, Site, Timeline, Variable, calendar};
use crate::learn::Column;
use crate::message::Result;
use crate::message::weather::ColumnError;

/// A century of hours. Each row gets some forty inputs, all held at once.
const MOST_ROWS: usize = 1_000_000;

/// Weather and sun for each row. In rows shorter than a day, sunshine and rain are per hour.
pub struct WeatherTable {
    /// The length of a row.
    pub step: Step,
    /// When each row begins.
    pub timeline: Timeline,
    pub(super) sun: Vec<Sun>,
    /// By [`Variable`]; empty where it is absent or not wanted.
    pub(super) weather: Vec<Column>,
    gaps: Column,
}

impl WeatherTable {
    /// The rows of `record` with their sun, and no weather yet.
    pub(super) fn new(site: &Site, record: &Record) -> Result<Self> {
        let (step, rows) = (Step::of(record.timeline()), record.rows());
        if rows > MOST_ROWS {
            return Err(ColumnError::TooManyRows { rows }.into());
        }
        Ok(Self {
            step,
            timeline: record.timeline(),
            sun: Sun::through(site, record)?,
            weather: vec![Column::new(); Variable::ALL.len()],
            gaps: vec![f64::NAN; rows],
        })
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.sun.len()
    }

    /// A cleaned column: all gaps if it is absent.
    pub fn weather(&self, variable: Variable) -> &[f64] {
        Some(&self.weather[variable as usize]).filter(|values| !values.is_empty()).unwrap_or(&self.gaps)
    }

    /// Whether `variable` has any value.
    pub fn has(&self, variable: Variable) -> bool {
        self.weather[variable as usize].iter().any(|value| !value.is_nan())
    }

    /// Whether `row` counts in the metrics: any day with a sunrise, and hours with the sun above 5°.
    pub fn is_daylight(&self, row: usize) -> bool {
        let sun = &self.sun[row];
        if self.step.is_daily() {
            sun.extraterrestrial > 0.0
        } else {
            sun.cos_zenith > 5_f64.to_radians().sin()
        }
    }

    /// The month of each row, from 0.
    pub fn months(&self) -> Vec<usize> {
        self.timeline.rows().take(self.rows()).map(|(start, _)| calendar::month_index(start.date())).collect()
    }

    /// One figure of the sun in each row.
    pub(super) fn sun(&self, figure: fn(&Sun) -> f64) -> Column {
        self.sun.iter().map(figure).collect()
    }

    /// Combines each of `values` with the one `distance` days or hours later, which may be a gap.
    pub(super) fn shifted(&self, values: &[f64], distance: isize, combine: fn(f64, f64) -> f64) -> Column {
        let rows = distance.signum() * self.step.rows_in(distance.unsigned_abs()) as isize;
        let other = |row: usize| row.checked_add_signed(rows).and_then(|row| values.get(row));
        let combined = |(row, own): (usize, &f64)| combine(*own, other(row).copied().unwrap_or(f64::NAN));
        values.iter().enumerate().map(combined).collect()
    }

    /// A neighbour's value. Where that is missing the row's own is used, so that no gap spreads.
    pub(super) fn beside(&self, values: &[f64], distance: isize) -> Column {
        self.shifted(values, distance, |own, other| if other.is_nan() { own } else { other })
    }

    /// A neighbour's value of `variable` less the row's own; 0 for a missing one.
    pub(super) fn change(&self, variable: Variable, distance: isize) -> Column {
        let values = self.weather(variable);
        self.beside(values, distance).iter().zip(values).map(|(other, own)| other - own).collect()
    }

    /// The mean of the `values` within `distance` days or hours.
    pub(super) fn around(&self, values: &[f64], distance: usize) -> Column {
        let reach = self.step.rows_in(distance);
        let window = |row: usize| &values[row.saturating_sub(reach)..values.len().min(row + reach + 1)];
        (0..values.len()).map(|row| mean(window(row).iter().copied())).collect()
    }
}
