//! Times that follow summer time, put back on standard time.

use jiff::civil::Weekday;

use super::placed::time_at;
use crate::data::zone::TimeZone;
use crate::message::read::TimeNote;

/// Puts `times`, which are legal times in `zone`, on its standard time, and gives that offset from UTC.
pub fn to_standard_time(times: &mut [i64], zone: &TimeZone) -> i32 {
    let (first, last) = (times.iter().copied().min().unwrap_or(0), times.iter().copied().max().unwrap_or(0));
    let (offsets, standard) = (
        zone.offsets(time_at(first - 2880), time_at(last + 2880)),
        zone.standard_offset(time_at(last).year()),
    );
    let offset_at = |utc: i64| i64::from(offsets.at(time_at(utc)));
    let mut latest = i64::MIN;
    for time in times {
        let (before, after) = (offset_at(*time - 1440), offset_at(*time + 1440));
        let holds = |offset: i64| offset_at(*time - offset) == offset;
        // A repeated hour comes first in summer time.
        let is_after = before != after && holds(after) && (!holds(before) || *time - before <= latest);
        latest = *time - if is_after { after } else { before };
        *time = latest + i64::from(standard);
    }
    standard
}

/// Takes the hour back out of `times` that skip one in spring and repeat one in autumn.
///
/// This knows changes in the night before a Sunday, which is the rule in most countries. The sun finds the others.
pub fn undo_by_stamps(times: &mut [i64], step: i64) -> Option<TimeNote> {
    let change = |row: usize| {
        let jump = times[row] - times[row - 1] - step;
        let is_then = || {
            let time = time_at(times[row] + 60);
            time.weekday() == Weekday::Sunday
                && time.hour() <= 5
                && [2, 3, 4, 9, 10, 11].contains(&time.month())
        };
        (jump.abs() == 60 && is_then()).then_some((row, jump))
    };
    let changes: Vec<(usize, i64)> = (1..times.len()).filter_map(change).collect();
    let alternate = changes.windows(2).all(|pair| pair[0].1 != pair[1].1);
    // A skipped hour alone could be a gap.
    if !alternate || changes.iter().all(|(_, jump)| *jump > 0) {
        return changes.first().map(|_| TimeNote::HourSkipped);
    }
    let (mut ahead, mut changes) = (if changes[0].1 < 0 { 60 } else { 0 }, changes.into_iter().peekable());
    for (row, time) in times.iter_mut().enumerate() {
        ahead += changes.next_if(|(at, _)| *at == row).map_or(0, |(_, jump)| jump);
        *time -= ahead;
    }
    Some(TimeNote::SummerTimeUndone)
}
