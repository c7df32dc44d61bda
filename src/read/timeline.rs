//! From the moments of a table's rows to a regular timeline, and each row's place on it.

use jiff::civil::{Date, DateTime};

use super::dates::{are_months, day_number, join_in_one_year, month_number};
use super::moment::Moment;
use super::{ReadOptions, Stamp, intervals, invalid, too_large};
use crate::data::calendar::{self, COMMON_YEAR, MONTH_NAMES, add_minutes};
use crate::data::record::MAX_ROWS;
use crate::data::{Clock, Timeline};
use crate::message::phrase::count;
use crate::message::{Error, ErrorCode, Result};

/// What a file says of its times, outside the cells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Convention {
    /// The clock of times that name none.
    pub clock: Option<Clock>,
    /// Whether that holds even for those that do.
    pub clock_is_chosen: bool,
    /// The moment that they name.
    pub stamp: Option<Stamp>,
    /// Minutes to add to them.
    pub shift: i32,
    /// Whether times on the half hour can be meant as starts, as they are in what we write.
    pub is_tidy: bool,
}

/// A timeline, and where on it the rows belong.
pub struct Placed {
    /// When each slot begins.
    pub timeline: Timeline,
    /// How many slots there are.
    pub length: usize,
    /// For each row, its slot.
    pub slots: Vec<u32>,
    /// The moment that times were taken to name, for slots shorter than a day.
    pub stamp: Option<Stamp>,
    /// Whether its twelve days are the months' mean days.
    pub is_mean_days: bool,
    /// Whether it is a typical year, whose end runs on into its start.
    pub is_typical: bool,
}

impl Placed {
    /// Slots from `numbers` that count them from anywhere. `timeline` is given the least.
    pub fn new(numbers: &[i64], timeline: impl FnOnce(i64) -> Timeline) -> Result<Self> {
        let (least, most) = numbers
            .iter()
            .fold((i64::MAX, i64::MIN), |(least, most), number| (least.min(*number), most.max(*number)));
        if most - least >= MAX_ROWS as i64 {
            return Err(too_large(
                "From its first date to its last, this table passes the limit of 5 million rows.",
            ));
        }
        let slots = numbers.iter().map(|number| (number - least) as u32).collect();
        Ok(Self {
            timeline: timeline(least),
            length: (most - least + 1) as usize,
            slots,
            stamp: None,
            is_mean_days: false,
            is_typical: false,
        })
    }
}

/// The time so many minutes after 1970 began.
pub fn time_at(minutes: i64) -> DateTime {
    add_minutes(jiff::civil::date(1970, 1, 1).into(), minutes)
}

/// Places dated rows. `line` names a row by its place in `moments`.
pub fn place(
    moments: &mut [Moment],
    mut convention: Convention,
    options: &ReadOptions,
    line: &dyn Fn(usize) -> String,
    notes: &mut Vec<String>,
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
        notes.push("Each month's mean day was summed to its daily total.".to_owned());
    }
    let is_typical = join_in_one_year(moments, options, notes);
    let mut dates = Vec::with_capacity(moments.len());
    for (row, moment) in moments.iter().enumerate() {
        let day = |moment: &Moment| (moment.year, moment.month, moment.day);
        if row > 0 && day(moment) == day(&moments[row - 1]) {
            dates.push(dates[row - 1]);
            continue;
        }
        let is_like_first = (moment.year.is_some(), moment.day.is_some())
            == (moments[0].year.is_some(), moments[0].day.is_some());
        dates.push(moment.date().filter(|date| is_like_first && (1..9998).contains(&date.year())).ok_or_else(|| {
            invalid(match (moment.has_date(), is_like_first) {
                (false, _) => "The table has years but no months or days. Give monthly, daily or hourly values.".to_owned(),
                (_, false) => format!("{} is not dated in the same way as the first row. Write all dates alike.", line(row)),
                _ => format!("{} has a date that is not in the calendar. Correct it, or choose the order of day and month.", line(row)),
            })
        })?);
    }

    // Days stamped at local midnight in UTC move by an hour with summer time.
    let is_daily = !has_times || dates.len() > 30 && has_few_repeats(&dates);
    if !is_daily {
        let placed = intervals::place(moments, &dates, convention, line, notes)?;
        Ok(Placed { is_mean_days, is_typical, ..placed })
    } else if moments[0].year.is_none() {
        let months: Vec<i64> = dates.iter().map(|date| date.month().into()).collect();
        match (1..=12).find(|month| !months.contains(month)) {
            Some(month) => Err(invalid(format!(
                "{} is not among the months. A year needs all 12.",
                MONTH_NAMES[month as usize - 1]
            ))),
            None => Placed::new(&months, |_| Timeline::Climatology),
        }
    } else if moments[0].day.is_none() || are_months(&dates) {
        if moments[0].day.is_some() && convention.stamp.is_none() {
            notes.push("There is one date in each month, so each row was read as a month.".to_owned());
        }
        let months: Vec<i64> = dates.iter().map(|date| month_number(*date)).collect();
        Placed::new(&months, |first| Timeline::Months {
            start: jiff::civil::date((first / 12) as i16, (first % 12) as i8 + 1, 1),
        })
    } else {
        days(moments, &dates, convention.clock, options, notes)
    }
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
    notes: &mut Vec<String>,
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
        notes.push(
            "Each time is late in a UTC day. It was read as the local midnight that starts the next."
                .to_owned(),
        );
        1
    } else {
        0
    };
    let numbers: Vec<i64> = dates.iter().map(|date| day_number(*date) + shift).collect();
    let placed = Placed::new(&numbers, |first| Timeline::Days { start: time_at(first * 1440).date() })?;
    if numbers.len() * 2 < placed.length {
        notes.push(format!(
            "Only {} of {} days have a row. Each was read as its own day's total.",
            numbers.len(),
            placed.length
        ));
    }
    Ok(placed)
}

/// Places `rows` that have no dates, by their number and by the options. `are_hours` if they look so.
pub fn undated(
    rows: usize,
    are_hours: bool,
    convention: Convention,
    options: &ReadOptions,
    notes: &mut Vec<String>,
) -> Result<Placed> {
    let new_year = calendar::new_year([366, 8784].contains(&rows).then_some(2024))?;
    let is_monthly = options.unit.is_some_and(|unit| unit.per() == crate::data::unit::Per::Month);
    let start = options.start.unwrap_or(new_year);
    let (timeline, what) = match (rows, options.start) {
        (12, None) => (Timeline::Climatology, "January to December".to_owned()),
        (8760 | 8784, None) | (_, Some(_)) if are_hours => {
            let timeline = Timeline::Intervals {
                start: start.into(),
                step_minutes: 60,
                clock: convention.clock.unwrap_or(Clock::Local),
            };
            (timeline, format!("hours from the start of {}", calendar::format_date(start)))
        }
        (_, Some(_)) if is_monthly => {
            (Timeline::Months { start }, format!("months from {}", Timeline::Months { start }.format_row(0)))
        }
        (365 | 366, None) | (_, Some(_)) => {
            (Timeline::Days { start }, format!("days from {}", calendar::format_date(start)))
        }
        _ => {
            let message = format!(
                "Found {} with no dates. Give 12 for the months of a year, or give the date of the first day.",
                count(rows, "value")
            );
            return Err(Error::new(ErrorCode::InvalidData, message).about("start"));
        }
    };
    if options.start.is_none() || are_hours {
        notes.push(format!("The values have no dates, and were read as {what}."));
    }
    Placed::new(&(0..rows as i64).collect::<Vec<_>>(), |_| timeline)
}

/// Whether undated `values` are dark at one hour of every day, and bright at another.
pub fn look_like_hours(values: &[f64]) -> bool {
    let sums: Vec<f64> = (0..24)
        .map(|hour| values.iter().skip(hour).step_by(24).filter(|value| !value.is_nan()).sum())
        .collect();
    let (least, most) =
        sums.iter().fold((f64::MAX, 0.0_f64), |(least, most), sum| (least.min(*sum), most.max(*sum)));
    let dark = sums.iter().filter(|sum| **sum < 0.02 * most).count();
    values.len() >= 24 && (dark >= 4 || matches!(values.len(), 8760 | 8784) && least < 0.7 * most)
}
