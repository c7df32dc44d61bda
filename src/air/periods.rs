//! The days or months that weather is given for.

use jiff::civil::Date;

use super::spans::Spans;
use crate::data::aggregate::Mean;
use crate::data::calendar::{days_from, month_index};

/// A run of days, cut into the periods that have one value each.
pub struct Periods {
    /// The days of each period.
    pub spans: Spans,
    /// The first day of each.
    pub starts: Vec<Date>,
    /// Whether they are months.
    pub are_months: bool,
    /// Whether the same twelve values serve every year.
    is_typical: bool,
}

impl Periods {
    /// Each of `count` days from `first`.
    pub fn days(first: Date, count: usize) -> Self {
        let starts = days_from(first).take(count).collect();
        Self { spans: Spans::even(count, 1), starts, are_months: false, is_typical: false }
    }

    /// The months that those days lie in.
    pub fn months(first: Date, count: usize, is_typical: bool) -> Self {
        let (mut starts, mut lengths) = (Vec::new(), Vec::new());
        for date in days_from(first).take(count) {
            match lengths.last_mut() {
                Some(days) if date.day() > 1 => *days += 1,
                _ => {
                    starts.push(date);
                    lengths.push(1);
                }
            }
        }
        let is_cyclic = is_typical && starts.len().is_multiple_of(12);
        Self { spans: Spans::new(lengths, is_cyclic), starts, are_months: true, is_typical }
    }

    /// The mean of a value of each day over each period. Where twelve values serve several years, it is
    /// the mean over that month of all the years, so that one January can be colder than another.
    pub fn pooled_means(&self, days: &[f64]) -> Vec<f64> {
        if !self.is_typical {
            return self.spans.means(days);
        }
        let months = self.calendar_means(days);
        self.starts.iter().map(|start| months[month_index(*start)]).collect()
    }

    /// The mean of a value of each day over January to December of all the years.
    pub fn calendar_means(&self, days: &[f64]) -> [f64; 12] {
        let mut months = [Mean::default(); 12];
        for ((start, span), mean) in self.starts.iter().zip(self.spans.ranges()).zip(self.spans.means(days)) {
            months[month_index(*start)].add(mean, span.len() as f64);
        }
        months.map(Mean::value)
    }
}
