//! Rows that have no dates.

use super::placed::{Assumed, Convention, Placed};
use crate::data::unit::Per;
use crate::data::{Clock, Timeline, calendar};
use crate::message::read::{TableError, TimeError, TimeNote, offering};
use crate::message::{Message, Result};
use crate::parse::number;
use crate::read::options::ReadOptions;
use crate::read::table::layout::Layout;

/// Places `rows` that have no dates, by their number and by the options. `are_hours` if they look so.
pub fn place(
    rows: usize,
    are_hours: bool,
    convention: &Convention,
    options: &ReadOptions,
    notes: &mut Vec<Message>,
) -> Result<Placed> {
    let new_year = calendar::new_year([366, 8784].contains(&rows).then_some(2024))?;
    let is_monthly = options.unit.is_some_and(|unit| unit.per() == Per::Month);
    let start = options.start.unwrap_or(new_year);
    let (timeline, note) = match (rows, options.start) {
        (12, None) => (Timeline::Climatology, TimeNote::UndatedYear),
        (8760 | 8784, None) | (_, Some(_)) if are_hours => {
            let timeline = Timeline::Intervals {
                start: start.into(),
                step_minutes: 60,
                clock: convention
                    .zone
                    .as_ref()
                    .map(|zone| Clock::Offset(zone.standard_offset(start.year())))
                    .or(convention.clock)
                    .unwrap_or(Clock::Local),
            };
            (timeline, TimeNote::UndatedHours { start: calendar::format_date(start) })
        }
        (_, Some(_)) if is_monthly => (
            Timeline::Months { start },
            TimeNote::UndatedRows { period: "month", start: Timeline::Months { start }.format_row(0) },
        ),
        (365 | 366, None) | (_, Some(_)) => (
            Timeline::Days { start },
            TimeNote::UndatedRows { period: "day", start: calendar::format_date(start) },
        ),
        _ => return Err(TimeError::NoDates { rows }.into()),
    };
    if options.start.is_none() || are_hours {
        notes.push(note.into());
    }
    let is_unstated = convention.clock.is_none() && convention.zone.is_none();
    let assumed = Assumed { clock: is_unstated, standard_time: true, ..Assumed::default() };
    let is_undated = options.start.is_none() && timeline != Timeline::Climatology;
    Ok(Placed { assumed, is_undated, ..Placed::new(&(0..rows as i64).collect::<Vec<_>>(), |_| timeline)? })
}

/// Whether undated `values` are dark at one hour of every day, and bright at another.
pub fn look_like_hours(values: &[f64]) -> bool {
    let sums: Vec<f64> = (0..24)
        .map(|hour| values.iter().skip(hour).step_by(24).filter(|value| !value.is_nan()).sum())
        .collect();
    let (least, most) =
        sums.iter().fold((f64::MAX, 0.0_f64), |(least, most), sum| (least.min(*sum), most.max(*sum)));
    let dark = sums.iter().filter(|sum| **sum < 0.02 * most).count();
    // At a pole all hours of a day are alike, and it is months of the year that are dark.
    let has_polar_night = || 3 * values.iter().filter(|value| **value == 0.0).count() > values.len();
    values.len() >= 24
        && (dark >= 4 || matches!(values.len(), 8760 | 8784) && (least < 0.7 * most || has_polar_night()))
}

/// With no dates, a column of times can only confirm that the rows are the hours of a known day or year.
pub fn check_hours_count_from_midnight(layout: &Layout, rows: usize, options: &ReadOptions) -> Result<()> {
    let minutes: Vec<_> =
        layout.sample.iter().take(2).map(|row| layout.timing.read(row, None)?.minute).collect();
    let are_hours = matches!(minutes[..], [Some(first @ 0..=60), Some(second)] if second == first + 60);
    if layout.timing.columns.is_empty()
        || are_hours && (options.start.is_some() || matches!(rows, 8760 | 8784))
    {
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
    let is_settled = options.start.is_some() || matches!(rows, 12 | 365 | 366 | 8760 | 8784);
    if open.is_empty()
        || is_settled && !open.iter().any(is_text)
        || options.columns.get("date").is_some_and(|name| name == "none")
    {
        return Ok(());
    }
    let choices =
        open.iter().take(3).map(|column| format!("date={}", column + 1)).chain(["date=none".to_owned()]);
    Err(offering(
        TableError::NoDateColumn { columns: layout.names(open.iter().copied()) },
        "columns",
        choices,
    ))
}
