//! Rows shorter than a day: their step, their clock, and which moment of them a time names.

use std::borrow::Cow;
use std::collections::BTreeMap;

use jiff::civil::{Date, Weekday};

use super::dates::day_number;
use super::placed::{Convention, Placed, time_at};
use crate::data::{Clock, Timeline};
use crate::message::read::{TimeError, TimeNote};
use crate::message::{Message, Result};
use crate::parse::time::Moment;
use crate::read::options::Stamp;

/// Places rows by their `dates` and their moments' times. `line` names a row by its place in them.
pub fn place(
    moments: &[Moment],
    dates: &[Date],
    convention: Convention,
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    // Of a zone with summer time, the standard time is kept.
    let zone =
        moments.iter().filter_map(|moment| moment.offset).min().filter(|_| !convention.clock_is_chosen);
    let clock = zone.map(|minutes| Clock::Offset(minutes.into())).or(convention.clock);
    let mut times: Vec<i64> = Vec::with_capacity(moments.len());
    for day in dates.chunk_by(|a, b| a == b) {
        let midnight = day_number(day[0]) * 1440;
        times.extend(moments[times.len()..][..day.len()].iter().map(|moment| {
            let summer = moment.offset.zip(zone).map_or(0, |(own, standard)| own - standard);
            midnight + i64::from(moment.minute.unwrap_or(0) - summer)
        }));
    }
    let step = step_of(&times)?;
    if clock.is_none_or(|clock| clock == Clock::Local) {
        notes.extend(undo_summer_time(&mut times, step).map(Message::from));
    }

    let phase = most_common(times.iter().take(2000).map(|time| time.rem_euclid(step))).unwrap_or(0);
    let (mut numbers, mut number) = (times, 0);
    for (row, time) in numbers.iter_mut().enumerate() {
        // Most rows follow the one before, which saves a division.
        number = match *time - phase == (number + 1) * step {
            true => number + 1,
            false => (*time - phase + step / 2).div_euclid(step),
        };
        if (*time - phase - number * step).abs() * 10 > step {
            return Err(TimeError::OffStep { place: line(row), step: step as usize }.into());
        }
        *time = number;
    }
    let first = numbers.iter().min().map_or(0, |first| first * step + phase);
    let last = numbers.iter().max().map_or(0, |last| last * step + phase);

    let stamp = convention.stamp.unwrap_or_else(|| {
        let has = |minute: i16| moments.iter().any(|moment| moment.minute == Some(minute));
        let spans_days = first.rem_euclid(1440) == step && last.rem_euclid(1440) == 0;
        let (stamp, reason) = match zone {
            _ if has(1440) && !has(0) => (Stamp::End, TimeNote::EndsBy24),
            Some(_) => return Stamp::Start,
            None if spans_days => (Stamp::End, TimeNote::EndsByMidnight),
            None if step == 60 && phase == 30 && !convention.is_tidy => (Stamp::Middle, TimeNote::Middles),
            None => (Stamp::Start, TimeNote::Starts),
        };
        notes.push(reason.into());
        stamp
    });
    let before = match stamp {
        Stamp::Start => 0,
        Stamp::Middle => step / 2,
        Stamp::End => step,
    };
    let start = first + i64::from(convention.shift) - before;
    let timeline = Timeline::Intervals {
        start: time_at(start),
        step_minutes: step as u32,
        clock: clock.unwrap_or(Clock::Local),
    };
    Ok(Placed { stamp: Some(stamp), ..Placed::new(&numbers, |_| timeline)? })
}

fn most_common(values: impl Iterator<Item = i64>) -> Option<i64> {
    tally(values).into_iter().rev().max_by_key(|(_, times)| *times).map(|(value, _)| value)
}

fn tally(values: impl Iterator<Item = i64>) -> BTreeMap<i64, usize> {
    let (mut tally, mut values) = (BTreeMap::new(), values.peekable());
    while let Some(value) = values.next() {
        *tally.entry(value).or_insert(0) += 1 + std::iter::from_fn(|| values.next_if_eq(&value)).count();
    }
    tally
}

/// The shortest common time between rows, in minutes.
fn step_of(times: &[i64]) -> Result<i64> {
    let mut sorted = Cow::from(times);
    if !times.is_sorted() {
        sorted.to_mut().sort_unstable();
    }
    let gaps = tally(sorted.windows(2).map(|pair| pair[1] - pair[0]).filter(|gap| *gap > 0));
    let all: usize = gaps.values().sum();
    let is_step = |(gap, times): &(&i64, &usize)| **gap <= 720 && 1440 % **gap == 0 && **times * 20 >= all;
    gaps.iter().find(is_step).map(|(gap, _)| *gap).ok_or_else(|| TimeError::IrregularStep.into())
}

/// Takes the hour back out of wall-clock times that skip one in spring and repeat one in autumn.
fn undo_summer_time(times: &mut [i64], step: i64) -> Option<TimeNote> {
    let change = |row: usize| {
        let jump = times[row] - times[row - 1] - step;
        let is_then = || {
            let time = time_at(times[row]);
            time.weekday() == Weekday::Sunday && time.hour() <= 4 && [3, 4, 9, 10, 11].contains(&time.month())
        };
        (jump.abs() == 60 && is_then()).then_some((row, jump))
    };
    let changes: Vec<(usize, i64)> = (1..times.len()).filter_map(change).collect();
    let alternate = changes.windows(2).all(|pair| pair[0].1 != pair[1].1);
    // A skipped hour alone could be a gap.
    if !alternate || changes.iter().all(|(_, jump)| *jump > 0) {
        let doubt = TimeNote::HourSkipped;
        return changes.first().map(|_| doubt);
    }
    let (mut ahead, mut changes) = (if changes[0].1 < 0 { 60 } else { 0 }, changes.into_iter().peekable());
    for (row, time) in times.iter_mut().enumerate() {
        ahead += changes.next_if(|(at, _)| *at == row).map_or(0, |(_, jump)| jump);
        *time -= ahead;
    }
    Some(TimeNote::SummerTimeUndone)
}
