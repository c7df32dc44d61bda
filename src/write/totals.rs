//! Tables of a profile's daily or monthly totals.

use super::cells::{push_date, push_number};
use super::csv::Marks;
use crate::data::{Profile, Summing, Totals, TotalsBy};
use crate::message::Message;
use crate::message::profile::TotalsNote;

/// `date` or `month`, then `ghi_kwh_m2` and the other columns' totals.
pub fn totals_csv(
    profile: &Profile,
    by: TotalsBy,
    (separator, decimal_mark): Marks,
    notes: &mut Vec<Message>,
) -> String {
    let Totals { dates, columns } = profile.totals(by);
    let mut text = String::from(if by == TotalsBy::Day { "date" } else { "month" });
    for (quantity, _) in &columns {
        text.push(separator);
        text.push_str(&quantity.total_name());
    }
    text.push('\n');
    for (row, date) in dates.iter().enumerate() {
        push_date(&mut text, *date);
        if by == TotalsBy::Month {
            text.truncate(text.len() - "-01".len());
        }
        for (_, values) in &columns {
            text.push(separator);
            push_number(&mut text, values[row], decimal_mark);
        }
        text.push('\n');
    }

    let rows = columns[0].1.iter().filter(|ghi| ghi.is_nan()).count();
    if rows > 0 {
        notes.push(
            Message::from(TotalsNote::Incomplete { rows, period: by.name() }).with_remedy("fillGaps", "true"),
        );
    }
    if profile.listed().any(|(quantity, _)| quantity.info().summing == Summing::Never) {
        notes.push(TotalsNote::NoBand.into());
    }
    text
}
