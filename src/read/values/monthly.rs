//! Sunshine and precipitation in rows of months, which a record holds as daily means.

use crate::data::unit::Period;
use crate::data::{Timeline, Variable};
use crate::message::Message;
use crate::message::read::AmountNote;

/// Turns the monthly totals of `column` into daily means. Where no heading says whether they `are_totals`, their size does.
pub fn to_daily_means(
    variable: Variable,
    values: &mut [f64],
    timeline: Timeline,
    are_totals: Option<bool>,
    column: &str,
    notes: &mut Vec<Message>,
) {
    // Larger values cannot be daily means, so they are monthly totals.
    let most = match (variable, timeline) {
        (_, Timeline::Days { .. } | Timeline::Intervals { .. }) => return,
        (Variable::Sunshine, _) => 20.0,
        (Variable::Precipitation, _) => 25.0,
        _ => return,
    };
    let are_totals = are_totals.unwrap_or_else(|| {
        let are_totals = values.iter().any(|value| *value > most);
        notes.push(AmountNote::MonthlyAmountsBySize { column: column.to_owned(), are_totals }.into());
        are_totals
    });
    for (value, (_, period)) in values.iter_mut().zip(timeline.rows()) {
        if let (Period::Month(days), true) = (period, are_totals) {
            *value /= f64::from(days);
        }
    }
}
