//! From the moments of a table's rows to a regular timeline, and each row's place on it.

use jiff::civil::Date;

use super::dates::{are_months, day_number, join_in_one_year, month_number};
use super::placed::{Convention, NO_SLOT, Placed, time_at};
use super::{intervals, stray};
use crate::data::calendar::{COMMON_YEAR, MONTH_NAMES};
use crate::data::{Clock, Timeline};
use crate::message::read::{TimeError, TimeNote};
use crate::message::{Message, Result};
use crate::parse::time::Moment;
use crate::read::faults::Faults;
use crate::read::options::{ReadOptions, Stamp};

/// Places dated rows. `line` names a row by its place in `moments`.
pub fn place(
    moments: &mut [Moment],
    mut convention: Convention,
    options: &ReadOptions,
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    let is_mean_days =
        have_times(moments) && moments.iter().all(|moment| moment.day.is_none() && moment.month.is_some());
    if is_mean_days {
        for moment in moments.iter_mut() {
            (moment.year, moment.month, moment.day) =
                (Some(COMMON_YEAR), Some(1), moment.month.map(i16::from));
        }
        // Only their sums count, so the hours need only stay within their day.
        let ends = moments.iter().any(|moment| moment.minute == Some(1440));
        convention =
            Convention { stamp: Some(if ends { Stamp::End } else { Stamp::Start }), ..Convention::default() };
        notes.push(TimeNote::MeanDaysSummed.into());
    }
    let lacks_year =
        options.start.is_none() && moments.iter().all(|row| row.year.is_none() && row.day.is_some());
    let is_typical = join_in_one_year(moments, options, notes);
    let is_undated = is_typical || lacks_year;
    let (mut dates, left_out) = dates_of(moments, line, notes)?;
    let dated = || (0..moments.len()).filter(|row| left_out.binary_search(row).is_err());
    let span = stray::span_to_keep(&dates, &|at| line(dated().nth(at).unwrap_or(0)), notes);
    if left_out.is_empty() && span.is_none() {
        let placed = place_dated(moments, &dates, &convention, options, line, notes)?;
        return Ok(Placed { is_mean_days, is_typical, is_undated, ..placed });
    }
    let is_kept = |date: &Date| span.as_ref().is_none_or(|span| span.contains(date));
    let kept: Vec<usize> =
        dated().zip(&dates).filter_map(|(row, date)| is_kept(date).then_some(row)).collect();
    dates.retain(is_kept);
    let good: Vec<Moment> = kept.iter().map(|row| moments[*row]).collect();
    let placed = place_dated(&good, &dates, &convention, options, &|at| line(kept[at]), notes)?;
    let mut slots = vec![NO_SLOT; moments.len()];
    kept.iter().zip(&placed.slots).for_each(|(row, slot)| slots[*row] = *slot);
    Ok(Placed { slots, is_mean_days, is_typical, is_undated, ..placed })
}

/// Places rows as intervals, months or days.
fn place_dated(
    moments: &[Moment],
    dates: &[Date],
    convention: &Convention,
    options: &ReadOptions,
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    let has_times = have_times(moments);

    // Days stamped at local midnight in UTC move by an hour with summer time.
    let is_daily = !has_times || dates.len() > 30 && has_few_repeats(dates);
    if !is_daily {
        intervals::place(moments, dates, convention, line, notes)
    } else if moments[0].year.is_none() {
        let months: Vec<i64> = dates.iter().map(|date| date.month().into()).collect();
        match (1..=12).find(|month| !months.contains(month)) {
            Some(month) => Err(TimeError::MonthAbsent { month: MONTH_NAMES[month as usize - 1] }.into()),
            None => Placed::new(&months, |_| Timeline::Climatology),
        }
    } else if moments[0].day.is_none() || are_months(dates) {
        if moments[0].day.is_some() && convention.stamp.is_none() {
            notes.push(TimeNote::DatesAreMonths.into());
        }
        let months: Vec<i64> = dates.iter().map(|date| month_number(*date)).collect();
        Placed::new(&months, |first| Timeline::Months {
            start: jiff::civil::date((first / 12) as i16, (first % 12) as i8 + 1, 1),
        })
    } else {
        days(
            moments,
            dates,
            convention.clock,
            match moments[0].minute {
                Some(0) => options.stamp == Some(Stamp::End) || convention.midnight_ends_day,
                // A spreadsheet drops the 00:00.
                minute => minute.is_none() && convention.midnight_ends_day,
            },
            notes,
        )
    }
}

fn have_times(moments: &[Moment]) -> bool {
    moments.iter().any(|moment| moment.minute.unwrap_or(0) != moments[0].minute.unwrap_or(0))
}

/// The dates of `moments`, and the few rows that have none in the calendar.
fn dates_of(
    moments: &[Moment],
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Result<(Vec<Date>, Vec<usize>)> {
    let (mut dates, mut left_out, mut faults) =
        (Vec::with_capacity(moments.len()), Vec::new(), Faults::default());
    let parts = |moment: &Moment| (moment.year.is_some(), moment.day.is_some());
    let mut row = 0;
    for day in moments.chunk_by(|a, b| (a.year, a.month, a.day) == (b.year, b.month, b.day)) {
        let is_like_first = parts(&day[0]) == parts(&moments[0]);
        match day[0].date().filter(|date| is_like_first && (1..9998).contains(&date.year())) {
            Some(date) => dates.resize(dates.len() + day.len(), date),
            None => {
                for row in row..row + day.len() {
                    left_out.push(row);
                    faults.add(|| match (day[0].has_date(), is_like_first) {
                        (false, _) => TimeError::OnlyYears,
                        (_, false) => TimeError::UnlikeDates { place: line(row) },
                        _ => TimeError::NotInCalendar { place: line(row) },
                    });
                }
            }
        }
        row += day.len();
    }
    faults.settle(moments.len(), notes)?;
    Ok((dates, left_out))
}

fn has_few_repeats(dates: &[Date]) -> bool {
    let few = |dates: &[Date]| dates.windows(2).filter(|pair| pair[0] == pair[1]).count() * 50 < dates.len();
    few(dates) && {
        let mut sorted = dates.to_vec();
        sorted.sort_unstable();
        few(&sorted)
    }
}

fn days(
    moments: &[Moment],
    dates: &[Date],
    clock: Option<Clock>,
    ends_days: bool,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    let is_eve = |moment: &Moment| {
        moment.offset == Some(0)
            && moment.minute.is_some_and(|minute| {
                (780..=1380).contains(&minute) && minute % 15 == 0
                    || clock == Some(Clock::Offset(1440 - i32::from(minute)))
            })
    };
    let shift = if ends_days {
        notes.push(TimeNote::MidnightEndsDay.into());
        -1
    } else if moments.iter().all(is_eve) {
        notes.push(TimeNote::LocalMidnights.into());
        1
    } else {
        0
    };
    let numbers: Vec<i64> = dates.iter().map(|date| day_number(*date) + shift).collect();
    let placed = Placed::new(&numbers, |first| Timeline::Days { start: time_at(first * 1440).date() })?;
    if numbers.len() * 2 < placed.length {
        notes.push(TimeNote::SparseDays { rows: numbers.len(), days: placed.length }.into());
    }
    Ok(placed)
}
