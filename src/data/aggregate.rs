//! A record's radiation over longer periods, in Wh/m²/day.

use jiff::civil::Date;

use crate::data::calendar::{self, month_index};
use crate::data::unit::Period;
use crate::data::{Record, Timeline, Variable};

/// A running mean that passes over gaps.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mean {
    sum: f64,
    weight: f64,
}

impl Mean {
    /// Counts `value` in, `weight` times.
    pub fn add(&mut self, value: f64, weight: f64) {
        if !value.is_nan() {
            self.sum += value * weight;
            self.weight += weight;
        }
    }

    /// NaN if nothing was counted.
    pub fn value(self) -> f64 {
        self.sum / self.weight
    }

    /// How much was counted.
    pub fn weight(self) -> f64 {
        self.weight
    }
}

/// The mean of the values that are not gaps; NaN if all are.
pub fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut mean = Mean::default();
    values.into_iter().for_each(|value| mean.add(value, 1.0));
    mean.value()
}

/// Whether `values` are twelve months and then their sum or mean, to 1 % or as rounded to one decimal.
pub fn ends_with_annual(values: &[f64]) -> bool {
    let Some((last, months)) = values.split_last().filter(|(_, months)| months.len() == 12) else {
        return false;
    };
    let sum: f64 = months.iter().sum();
    [sum, sum / 12.0].iter().any(|annual| (last - annual).abs() < (0.01 * annual.abs()).max(0.051))
}

impl Record {
    /// The first date and each day's total, for a record of days or shorter rows. A day with any
    /// gap, or only partly covered, is a gap.
    pub(crate) fn daily_totals(&self, variable: Variable) -> Option<(Date, Vec<f64>)> {
        let values = self.column(variable)?;
        match self.timeline() {
            Timeline::Climatology | Timeline::Months { .. } => None,
            Timeline::Days { start } => Some((start, values.to_vec())),
            Timeline::Intervals { start, step_minutes, .. } => {
                let per_day = (1440 / step_minutes) as usize;
                let missed = (calendar::minute_of_day(start) / step_minutes) as usize;
                let (first, rest) = values.split_at(values.len().min(per_day - missed));
                let total = |day: &[f64]| match day.len() == per_day {
                    true => day.iter().sum::<f64>() * f64::from(step_minutes) / 60.0,
                    false => f64::NAN,
                };
                Some((start.date(), std::iter::once(first).chain(rest.chunks(per_day)).map(total).collect()))
            }
        }
    }

    /// Each month of the record in turn: its first day, and the mean of its complete days.
    pub(crate) fn monthly_means(&self, variable: Variable) -> Option<Vec<(Date, Mean)>> {
        let mut months: Vec<(Date, Mean)> = Vec::new();
        let mut add = |date: Date, value: f64, days: f64| {
            if months.last().is_none_or(|(first, _)| first.month() != date.month()) {
                months.push((date.first_of_month(), Mean::default()));
            }
            if let Some((_, mean)) = months.last_mut() {
                mean.add(value, days);
            }
        };
        if let Some((start, totals)) = self.daily_totals(variable) {
            calendar::days_from(start).zip(totals).for_each(|(date, total)| add(date, total, 1.0));
        } else {
            for (value, (start, period)) in self.column(variable)?.iter().zip(self.timeline().rows()) {
                if let Period::Month(days) = period {
                    add(start.date(), *value, days.into());
                }
            }
        }
        Some(months)
    }

    /// January to December, each the mean of that month's days in every year; NaN with none.
    pub(crate) fn climatology(&self, variable: Variable) -> Option<[f64; 12]> {
        let mut means = [Mean::default(); 12];
        for (date, month) in self.monthly_means(variable)? {
            means[month_index(date)].add(month.value(), month.weight());
        }
        Some(means.map(Mean::value))
    }
}
