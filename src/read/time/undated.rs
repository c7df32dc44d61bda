//! Rows that have no dates.

use super::placed::{Assumed, Convention, Placed};
use crate::data::unit::Per;
use crate::data::{Clock, Timeline, calendar};
use crate::message::read::{TableError, TimeError, TimeNote, offering};
use crate::message::{Message, Result};
use crate::parse::number;
use crate::parse::time::{self, Moment};
use crate::read::options::ReadOptions;
use crate::read::table::layout::Layout;

/// Places `rows` that have no dates, by their number and by the options. They are `step` minutes long
/// if daylight says so.
pub fn place(
    rows: usize,
    step: Option<u32>,
    convention: &Convention,
    options: &ReadOptions,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    let new_year = calendar::new_year(rows.is_multiple_of(366).then_some(2024))?;
    let is_monthly = options.unit.is_some_and(|unit| unit.per() == Per::Month);
    let start = options.start.unwrap_or(new_year);
    let (timeline, note) = match (rows, options.start, step) {
        (12, None, _) => (Timeline::Climatology, TimeNote::UndatedYear),
        (_, first, Some(step_minutes)) if first.is_some() || step_of_year(rows).is_some() => {
            let timeline = Timeline::Intervals {
                start: start.into(),
                step_minutes,
                clock: convention
                    .zone
                    .as_ref()
                    .map(|zone| Clock::Offset(zone.standard_offset(start.year())))
                    .or(convention.clock)
                    .unwrap_or(Clock::Local),
            };
            (
                timeline,
                TimeNote::UndatedHours { start: calendar::format_date(start), step: step_minutes as usize },
            )
        }
        (_, Some(_), _) if is_monthly => (
            Timeline::Months { start },
            TimeNote::UndatedRows { period: "month", start: Timeline::Months { start }.format_row(0) },
        ),
        (365 | 366, None, _) | (_, Some(_), _) => (
            Timeline::Days { start },
            TimeNote::UndatedRows { period: "day", start: calendar::format_date(start) },
        ),
        _ => return Err(TimeError::NoDates { rows }.into()),
    };
    if options.start.is_none() || step.is_some() {
        notes.push(note.into());
    }
    let is_unstated = convention.clock.is_none() && convention.zone.is_none();
    let assumed = Assumed { clock: is_unstated, standard_time: true, ..Assumed::default() };
    let is_undated = options.start.is_none() && timeline != Timeline::Climatology;
    Ok(Placed { assumed, is_undated, ..Placed::new(&(0..rows as i64).collect::<Vec<_>>(), |_| timeline)? })
}

/// The minutes in each of so many `rows`, if they make up one year at a step of three hours or less.
fn step_of_year(rows: usize) -> Option<u32> {
    let per_day = [365, 366].into_iter().find(|days| rows.is_multiple_of(*days)).map(|days| rows / days)?;
    (per_day >= 8 && 1440 % per_day == 0).then(|| (1440 / per_day) as u32)
}

/// The minutes in each of undated `values`, if they are dark at one time of every day and bright at another. They
/// are a year at the step that their number gives, or else hours.
pub fn step_by_daylight(values: &[f64]) -> Option<u32> {
    let step = step_of_year(values.len());
    let per_day = 1440 / step.unwrap_or(60) as usize;
    let sums: Vec<f64> = (0..per_day)
        .map(|row| values.iter().skip(row).step_by(per_day).filter(|value| !value.is_nan()).sum())
        .collect();
    let (least, most) =
        sums.iter().fold((f64::MAX, 0.0_f64), |(least, most), sum| (least.min(*sum), most.max(*sum)));
    let dark = sums.iter().filter(|sum| **sum < 0.02 * most).count();
    // At a pole all hours of a day are alike, and it is months of the year that are dark.
    let has_polar_night = || 3 * values.iter().filter(|value| **value == 0.0).count() > values.len();
    let has_days = 6 * dark >= per_day || step.is_some() && (least < 0.7 * most || has_polar_night());
    (values.len() >= 24 && has_days).then_some(step.unwrap_or(60))
}

/// With no dates, a column of times can only confirm that the rows are the hours of known days, or make up a year.
pub fn check_hours_count_from_midnight(layout: &Layout, rows: usize, options: &ReadOptions) -> Result<()> {
    let minutes: Vec<_> =
        layout.sample.iter().take(2).map(|row| layout.timing.read(row, None)?.minute).collect();
    let step = step_of_year(rows).or(options.start.map(|_| 60)).map(|step| step as i16);
    let are_steps =
        |step| matches!(minutes[..], [Some(first), Some(second)] if first <= step && second == first + step);
    if layout.timing.columns.is_empty() || step.is_some_and(are_steps) {
        return Ok(());
    }
    Err(TimeError::TimesWithoutDates.into())
}

/// Refuses to number the rows of a table whose dates may stand in a column that was not recognised.
pub fn check_no_column_of_dates(layout: &Layout, rows: usize, options: &ReadOptions) -> Result<()> {
    let starts_with_digit =
        |column: &usize| layout.sample[0].cell(*column).contains(|letter: char| letter.is_ascii_digit());
    let open: Vec<usize> = layout.unclaimed().filter(starts_with_digit).collect();
    let is_text = |column: &usize| number::parse(layout.sample[0].cell(*column)).is_none();
    // The rows are consecutive days if a first day is given, or if there are as many as a year has.
    let is_settled =
        options.start.is_some() || matches!(rows, 12 | 365 | 366) || step_of_year(rows).is_some();
    if open.is_empty()
        || is_settled && !open.iter().any(is_text)
        || options.columns.get("date").is_some_and(|name| name == "none")
    {
        return Ok(());
    }
    let choice = |column: &usize| match layout.sample[0].cell(*column) {
        cell if time::parse(cell).is_some_and(Moment::has_date) => Some(format!("date={}", column + 1)),
        cell => number::value(cell)
            .filter(|day| (1.0..=366.0).contains(day) && day.fract() == 0.0)
            .map(|_| format!("doy={}", column + 1)),
    };
    // With no dates, the rows need a first day unless they make up a year.
    let choices = open.iter().filter_map(choice).take(3).chain(is_settled.then(|| "date=none".to_owned()));
    Err(offering(
        TableError::NoDateColumn { columns: layout.names(open.iter().copied()) },
        "columns",
        choices,
    ))
}
