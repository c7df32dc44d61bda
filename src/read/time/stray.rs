//! Dates that lie far from all the others, as one with a mistyped year does.

use std::ops::RangeInclusive;

use jiff::civil::Date;

use super::dates::day_number;
use crate::data::calendar::format_date;
use crate::message::Message;
use crate::message::read::TimeNote;

/// So many dates at one end of a table can be slips of the pen, if they are at most a quarter of all.
const MOST_SLIPS: usize = 3;

/// Dates are in doubt if they lie more than so many days, and so many usual steps, from the rest.
const DOUBTED_DAYS: i64 = 90;
const DOUBTED_STEPS: i64 = 10;

/// From so many days on, it is their year that is wrong, and a few such dates are left out.
const WRONG_YEAR_DAYS: i64 = 300;

/// More dates are doubted from ten years on, if that is longer than the rest spans, and left out from fifty.
const DOUBTED_RUN_DAYS: i64 = 3652;
const WRONG_RUN_DAYS: i64 = 18_262;

/// The dates to keep, if some of `dates` stray too far to be meant. `line` names the row of one of them.
pub fn span_to_keep(
    dates: &[Date],
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Option<RangeInclusive<Date>> {
    let mut sorted: Vec<Date> = dates.chunk_by(|one, next| one == next).map(|run| run[0]).collect();
    sorted.sort_unstable();
    sorted.dedup();
    let mut kept = &sorted[..];
    for is_late in [false, true] {
        let mut from_end: Vec<i64> = kept.iter().map(|date| day_number(*date)).collect();
        if is_late {
            from_end.reverse();
        }
        let Some((count, is_left_out)) = strays(&from_end) else { continue };
        let (early, late) = kept.split_at(if is_late { kept.len() - count } else { count });
        let (stray, rest) = if is_late { (late, early) } else { (early, late) };
        let place = line(dates.iter().position(|date| *date == stray[0]).unwrap_or(0));
        let [date, nearest] = [stray[0], rest[if is_late { rest.len() - 1 } else { 0 }]].map(format_date);
        notes.push(TimeNote::StrayDates { place, date, others: count - 1, nearest, is_left_out }.into());
        kept = if is_left_out { rest } else { kept };
    }
    (kept.len() < sorted.len()).then(|| kept[0]..=kept[kept.len() - 1])
}

/// How many of the first of `days`, which are in order, stray from the rest, and whether they are to be left out.
fn strays(days: &[i64]) -> Option<(usize, bool)> {
    let steps: Vec<i64> = days.windows(2).map(|pair| (pair[1] - pair[0]).abs()).collect();
    let mut ranked = steps.clone();
    ranked.sort_unstable();
    let usual = *ranked.get(ranked.len().saturating_sub(1) / 2)?;
    let verdict = |count: usize| {
        let (apart, rest) = (steps[count - 1], (days[days.len() - 1] - days[count]).abs());
        let (doubted, wrong) = match count {
            ..=MOST_SLIPS => (DOUBTED_DAYS, WRONG_YEAR_DAYS),
            _ => (DOUBTED_RUN_DAYS.max(rest), WRONG_RUN_DAYS),
        };
        (apart > doubted.max(DOUBTED_STEPS * usual)).then_some((count, apart > wrong))
    };
    // The most that are left out, or else the most that are doubted.
    (1..=(days.len() / 4).max(usize::from(days.len() > 2)))
        .filter_map(verdict)
        .max_by_key(|(_, is_left_out)| *is_left_out)
}
