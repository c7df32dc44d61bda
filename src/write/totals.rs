//! Tables of a profile's daily or monthly totals.

use super::cells::{push_date, push_number};
use super::csv::Marks;
use super::output::Output;
use crate::data::calendar::{MONTH_NAMES, month_index};
use crate::data::{Profile, Summing, Totals, TotalsBy};
use crate::message::Message;
use crate::message::profile::TotalsNote;

/// `date` or `month`, then `ghi_kwh_m2` and the other columns' totals.
pub fn totals_csv(
    profile: &Profile,
    by: TotalsBy,
    (separator, decimal_mark): Marks,
    Output { text, notes, .. }: &mut Output,
) {
    let tally = profile.tally();
    let Totals { dates, columns } = Totals::new(profile, &tally, by);
    text.push_str(if by == TotalsBy::Day { "date" } else { "month" });
    for (quantity, _) in &columns {
        text.push(separator);
        text.push_str(&quantity.total_name());
    }
    text.push('\n');
    for (row, date) in dates.iter().enumerate() {
        push_date(text, *date);
        if by == TotalsBy::Month {
            text.truncate(text.len() - "-01".len());
        }
        for (_, values) in &columns {
            text.push(separator);
            push_number(text, values[row], decimal_mark);
        }
        text.push('\n');
    }

    // Filling gaps adds no days, so it cannot complete a month that the data begins or ends in.
    let (mut rows, mut months) = (0, Vec::new());
    for (row, (first, days)) in tally.periods(by).into_iter().enumerate() {
        if days.len() < by.days(first) {
            months.push(format!("{} {}", MONTH_NAMES[month_index(first)], first.year()));
        } else {
            rows += usize::from(columns.iter().any(|(_, totals)| totals[row].is_nan()));
        }
    }
    if rows > 0 {
        notes.push(profile.offering_to_fill(TotalsNote::Incomplete { rows, period: by.name() }.into()));
    }
    if !months.is_empty() {
        notes.push(
            Message::from(TotalsNote::PartlyCovered { months }).with_remedy("totals", TotalsBy::Day.name()),
        );
    }
    if profile.listed().any(|(quantity, _)| quantity.info().summing == Summing::Never) {
        notes.push(TotalsNote::NoBand.into());
    }
}
