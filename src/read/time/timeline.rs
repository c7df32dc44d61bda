//! From the moments of a table's rows to a regular timeline, and each row's place on it.

use jiff::civil::Date;

use super::dates::{are_months, day_number, join_in_one_year, month_number};
use super::intervals;
use super::placed::{Convention, Placed, time_at};
use crate::data::calendar::{COMMON_YEAR, MONTH_NAMES};
use crate::data::{Clock, Timeline};
use crate::message::read::{TimeError, TimeNote};
use crate::message::{Message, Result};
use crate::parse::time::Moment;
use crate::read::options::{ReadOptions, Stamp};

/// Places dated rows. `line` names a row by its place in `moments`.
pub fn place(
    moments: &mut [Moment],
    mut convention: Convention,
    options: &ReadOptions,
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    let has_times = moments.iter().any(|moment| moment.minute.unwrap_or(0) != moments[0].minute.unwrap_or(0));
    let is_mean_days =
        has_times && moments.iter().all(|moment| moment.day.is_none() && moment.month.is_some());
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
    let is_typical = join_in_one_year(moments, options, notes);
    let dates = dates_of(moments, line)?;

    // Days stamped at local midnight in UTC move by an hour with summer time.
    let is_daily = !has_times || dates.len() > 30 && has_few_repeats(&dates);
    if !is_daily {
        let placed = intervals::place(moments, &dates, convention, line, notes)?;
        Ok(Placed { is_mean_days, is_typical, ..placed })
    } else if moments[0].year.is_none() {
        let months: Vec<i64> = dates.iter().map(|date| date.month().into()).collect();
        match (1..=12).find(|month| !months.contains(month)) {
            Some(month) => Err(TimeError::MonthAbsent { month: MONTH_NAMES[month as usize - 1] }.into()),
            None => Placed::new(&months, |_| Timeline::Climatology),
        }
    } else if moments[0].day.is_none() || are_months(&dates) {
        if moments[0].day.is_some() && convention.stamp.is_none() {
            notes.push(TimeNote::DatesAreMonths.into());
        }
        let months: Vec<i64> = dates.iter().map(|date| month_number(*date)).collect();
        Placed::new(&months, |first| Timeline::Months {
            start: jiff::civil::date((first / 12) as i16, (first % 12) as i8 + 1, 1),
        })
    } else {
        days(moments, &dates, convention.clock, options, notes)
    }
}

/// The date of each moment.
fn dates_of(moments: &[Moment], line: &dyn Fn(usize) -> String) -> Result<Vec<Date>> {
    let mut dates = Vec::with_capacity(moments.len());
    for (row, moment) in moments.iter().enumerate() {
        let day = |moment: &Moment| (moment.year, moment.month, moment.day);
        if row > 0 && day(moment) == day(&moments[row - 1]) {
            dates.push(dates[row - 1]);
            continue;
        }
        let is_like_first = (moment.year.is_some(), moment.day.is_some())
            == (moments[0].year.is_some(), moments[0].day.is_some());
        let date = moment.date().filter(|date| is_like_first && (1..9998).contains(&date.year()));
        dates.push(date.ok_or_else(|| match (moment.has_date(), is_like_first) {
            (false, _) => TimeError::OnlyYears,
            (_, false) => TimeError::UnlikeDates { place: line(row) },
            _ => TimeError::NotInCalendar { place: line(row) },
        })?);
    }
    Ok(dates)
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
    options: &ReadOptions,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    let is_eve = |moment: &Moment| {
        moment.offset == Some(0)
            && moment.minute.is_some_and(|minute| {
                (780..=1380).contains(&minute) && minute % 15 == 0
                    || clock == Some(Clock::Offset(1440 - i32::from(minute)))
            })
    };
    let shift = if options.stamp == Some(Stamp::End) && moments[0].minute == Some(0) {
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
