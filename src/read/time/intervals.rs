//! Rows shorter than a day: their step, their clock, and which moment of them a time names.

use std::borrow::Cow;
use std::collections::BTreeMap;

use jiff::civil::Date;

use super::dates::day_number;
use super::placed::{Assumed, Convention, NO_NUMBER, Placed, time_at};
use super::summer;
use crate::data::calendar::format_offset;
use crate::data::{Clock, Timeline};
use crate::message::read::{TimeError, TimeNote};
use crate::message::{Message, Result};
use crate::parse::time::Moment;
use crate::read::faults::Faults;
use crate::read::options::Stamp;

/// Places rows by their `dates` and their moments' times. `line` names a row by its place in them.
pub fn place(
    moments: &[Moment],
    dates: &[Date],
    convention: &Convention,
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    // Of a zone with summer time, the standard time is kept.
    let own_offset = moments.iter().filter_map(|moment| moment.offset).min();
    let is_overridden = |offset: &i16| {
        convention.clock_is_chosen && convention.clock != Some(Clock::Offset((*offset).into()))
    };
    notes.extend(own_offset.filter(is_overridden).map(|_| TimeNote::OffsetsOverridden.into()));
    let offset = own_offset.filter(|_| !convention.clock_is_chosen);
    let mut times = minutes_since_1970(moments, dates, offset);
    let step = step_of(&times)?;

    let mut clock = offset.map(|minutes| Clock::Offset(minutes.into())).or(convention.clock);
    let mut assumed = Assumed { other_clock: convention.other_clock, ..Assumed::default() };
    if let Some(zone) = convention.zone.as_ref().filter(|_| offset.is_none()) {
        let standard = summer::to_standard_time(&mut times, zone);
        notes.push(
            TimeNote::ZoneToStandardTime { zone: zone.name().to_owned(), offset: format_offset(standard) }
                .into(),
        );
        clock = Some(Clock::Offset(standard));
    } else {
        // People write CET for a clock that changes to CEST, but not UTC.
        let is_loose = offset.is_none()
            && !convention.clock_is_known
            && !convention.clock_is_chosen
            && !matches!(clock, Some(Clock::Offset(0) | Clock::Solar));
        assumed.clock = clock.is_none() || clock == Some(Clock::Local) && !convention.clock_is_chosen;
        assumed.standard_time = is_loose || clock == Some(Clock::Local);
        if assumed.standard_time {
            match summer::undo_by_stamps(&mut times, step) {
                Some(TimeNote::HourSkipped) => assumed.summer_note = Some(TimeNote::HourSkipped.into()),
                note => notes.extend(note.map(Message::from)),
            }
        }
    }

    let phase = most_common(times.iter().take(2000).map(|time| time.rem_euclid(step))).unwrap_or(0);
    let numbers = numbered(times, step, phase, line, notes)?;
    let known = || numbers.iter().filter(|number| **number != NO_NUMBER).map(|number| number * step + phase);
    let (first, last) = (known().min().unwrap_or(0), known().max().unwrap_or(0));
    let stamp = convention.stamp.unwrap_or_else(|| {
        let has = |minute: i16| moments.iter().any(|moment| moment.minute.unwrap_or(0) == minute);
        let spans_days = first.rem_euclid(1440) == step && last.rem_euclid(1440) == 0;
        let (stamp, note) = match offset {
            _ if has(1440) && !has(0) => (Stamp::End, Some(TimeNote::EndsBy24)),
            Some(_) => (Stamp::Start, None),
            None if spans_days => (Stamp::End, Some(TimeNote::EndsByMidnight)),
            None if step == 60 && phase == 30 && !convention.is_tidy => {
                (Stamp::Middle, Some(TimeNote::Middles))
            }
            None => (Stamp::Start, Some(TimeNote::Starts)),
        };
        (assumed.stamp, assumed.stamp_note) = (stamp != Stamp::End, note.map(Message::from));
        stamp
    });
    let timeline = Timeline::Intervals {
        start: time_at(first + i64::from(convention.shift) - stamp.minutes_in(step)),
        step_minutes: step as u32,
        clock: clock.unwrap_or(Clock::Local),
    };
    Ok(Placed { stamp: Some(stamp), assumed, ..Placed::new(&numbers, |_| timeline)? })
}

/// Each row's time, on the `standard` offset where the rows state theirs.
fn minutes_since_1970(moments: &[Moment], dates: &[Date], standard: Option<i16>) -> Vec<i64> {
    let mut times: Vec<i64> = Vec::with_capacity(moments.len());
    for day in dates.chunk_by(|a, b| a == b) {
        let midnight = day_number(day[0]) * 1440;
        times.extend(moments[times.len()..][..day.len()].iter().map(|moment| {
            let summer = moment.offset.zip(standard).map_or(0, |(own, standard)| own - standard);
            midnight + i64::from(moment.minute.unwrap_or(0) - summer)
        }));
    }
    times
}

/// `times` counted in steps from `phase`. A few that fall between the others are left out.
fn numbered(
    mut times: Vec<i64>,
    step: i64,
    phase: i64,
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Result<Vec<i64>> {
    let (mut number, mut faults) = (0, Faults::default());
    for (row, time) in times.iter_mut().enumerate() {
        // Most rows follow the one before, which saves a division.
        number = match *time - phase == (number + 1) * step {
            true => number + 1,
            false => (*time - phase + step / 2).div_euclid(step),
        };
        // A logger's clock may be a minute out.
        let miss = (*time - phase - number * step).abs();
        *time = if miss * 10 <= step || miss == 1 && step >= 5 {
            number
        } else {
            faults.add(|| TimeError::OffStep { place: line(row), step: step as usize });
            NO_NUMBER
        };
    }
    faults.settle(times.len(), notes)?;
    Ok(times)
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
    // Rows that are missing leave multiples of the step; rows that are a little late do not.
    let commonest = gaps.iter().rev().max_by_key(|(_, times)| **times).map_or(1, |(gap, _)| *gap);
    let is_step = |(gap, times): &(&i64, &usize)| {
        **gap <= 720
            && 1440 % **gap == 0
            && **times * 20 >= all
            && (commonest % **gap == 0 || commonest > 720)
    };
    gaps.iter().find(is_step).map(|(gap, _)| *gap).ok_or_else(|| TimeError::IrregularStep.into())
}
