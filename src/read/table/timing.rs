//! Which columns say when a row is, and how their cells make one moment.

use super::hours::{HourSpelling, time_of_day};
use super::monthly::unknown_months;
use super::unheaded::{LATE_DAY, counted_days, counts_days, unheaded, whole};
use crate::data::order;
use crate::parse::number;
use crate::parse::time::{self, Doubt, Moment, full_year, is_plainly_a_date};
use crate::parse::words::month;
use crate::read::rows::Row;
use crate::read::vocabulary::months::MonthNames;
use crate::read::vocabulary::role::{Claim, Part, Rank, Role};
use crate::read::vocabulary::words::is_total;

/// The columns that date a table's rows. None if it has no dates.
#[derive(Clone, Debug, Default)]
pub struct Timing {
    /// Each column's place, and the part of a moment that it holds.
    pub columns: Vec<(usize, Part)>,
    /// How its column of hours writes them as numbers, once the whole column has been seen.
    pub spelling: Option<HourSpelling>,
    /// The names in its column of months, if only their order tells them.
    pub month_names: Option<MonthNames>,
}

impl Timing {
    /// Settles what the headings' `claims` suggest, by what the first rows hold. Rows that are merely numbered are
    /// days of the year only if they were given no first day.
    pub fn new(claims: &[Option<Claim>], sample: &[Row], probe: &[Row], has_first_day: bool) -> Self {
        let named = unknown_months(claims, sample);
        let sample: Vec<&Row> = sample
            .iter()
            .filter(|row| !row.cells.iter().any(|cell| is_total(cell)) || sample.len() < 3)
            .chain(sample)
            .take(sample.len())
            .collect();
        let cells = |column: usize| sample.iter().map(move |row| row.cell(column));
        let mut claimed: Vec<(usize, Part, Rank)> = (claims.iter().enumerate())
            .filter_map(|(column, claim)| match (*claim)? {
                Claim { role: Role::When(part), rank, .. } => Some((column, part, rank)),
                _ => None,
            })
            .collect();
        let ranks: Vec<Rank> = claimed.iter().map(|(.., rank)| *rank).collect();
        order::sort_by(&mut claimed, |(.., own)| ranks.iter().filter(|rank| *rank > own).count() as f64);
        let counts_months = |column: usize| {
            (1..=12).all(|month| cells(column).take(12).any(|cell| whole(cell) == Some(month)))
        };
        let by_content = |column: usize, part: Part| match part {
            _ if named.as_ref().is_some_and(|(named, _)| *named == column) => None,
            Part::Date | Part::Day if counts_days(column, &sample, probe, 32) => Some(Part::DayOfYear),
            Part::Time if counts_days(column, &sample, probe, LATE_DAY) => Some(Part::DayOfYear),
            _ => cells(column).take(3).find_map(|cell| part_of(cell, part, counts_months(column))),
        };

        let mut parts: Vec<_> = claimed
            .iter()
            .filter_map(|(column, part, _)| Some((*column, by_content(*column, *part)?)))
            .collect();
        let is_dated = |parts: &[(usize, Part)]| {
            parts.iter().any(|(_, part)| !matches!(part, Part::Year | Part::Hour | Part::Minute))
        };
        let named = named.filter(|_| !is_dated(&parts));
        parts.extend(named.as_ref().map(|(column, _)| (*column, Part::Month)));
        // Headings such as "Index" and "id" say nothing of what they number, so those columns are tried second.
        for is_vague in [false, true] {
            let is_open = |column: &usize| match claims[*column] {
                Some(claim) => {
                    is_vague && claim.role == Role::Other && claim.rank < Rank::Chosen && *column < 2
                }
                None => true,
            };
            let open: Vec<usize> = (0..claims.len()).filter(is_open).collect();
            if !is_dated(&parts) {
                parts.extend(unheaded(&open, &sample, probe, counts_months));
            }
            let has_year = parts.iter().any(|(_, part)| *part == Part::Year);
            if !is_dated(&parts) && (has_year || !has_first_day) {
                parts.extend(counted_days(&open, &sample, probe, has_year));
            }
        }
        if !is_dated(&parts)
            && claimed.iter().any(|(column, part, _)| {
                !matches!(part, Part::Hour | Part::Minute) && !parts.contains(&(*column, Part::Hour))
            })
        {
            // Keep the column, so that the error can name its first cell that is no date.
            return Self {
                columns: claimed.into_iter().map(|(column, part, _)| (column, part)).collect(),
                ..Self::default()
            };
        }

        Self { columns: needed(&parts, &sample), spelling: None, month_names: named.map(|(_, names)| names) }
    }

    /// Adds the time of day that follows a lone date in `row` under no heading of its own.
    pub fn or_with_time(mut self, headings: &[String], row: &Row) -> Self {
        if let [(date, Part::Date)] = self.columns[..]
            && headings.get(date + 1).is_some_and(String::is_empty)
            && time::parse(row.cell(date + 1)).is_some_and(|time| !time.has_date())
        {
            self.columns.push((date + 1, Part::Hour));
        }
        self
    }

    /// Whether it gives a row more than a time of day.
    pub fn has_dates(&self) -> bool {
        self.columns.iter().any(|(_, part)| !matches!(part, Part::Hour | Part::Minute))
    }

    /// The cells that it reads.
    pub fn cells<'a>(&self, row: &Row<'a>) -> impl Iterator<Item = &'a str> {
        self.columns.iter().map(|(column, _)| row.cell(*column))
    }

    /// When `row` is. An empty cell repeats the row `before`, as under merged cells, unless it is the finest.
    pub fn read(&self, row: &Row, before: Option<&Moment>) -> Option<Moment> {
        if let [(column, Part::Date)] = self.columns[..] {
            return time::parse(row.cell(column)).filter(|moment| moment.has_date());
        }
        let mut when = Moment::default();
        for (at, &(column, part)) in self.columns.iter().enumerate() {
            let cell = row.cell(column);
            if cell.is_empty() {
                let before = before.filter(|_| at + 1 < self.columns.len())?;
                when = Moment { minute: when.minute, ..*before };
                continue;
            }
            match part {
                Part::Date | Part::Time => when = time::parse(cell).filter(|moment| moment.has_date())?,
                Part::YearAndDay => {
                    let (year, day) = whole(cell)
                        .map(|number| ((number / 1000).min(10_000) as i16, (number % 1000) as i16))?;
                    (when.year, when.day) = (Some(year), Some(day));
                }
                Part::Year => when.year = Some(whole(cell).filter(|year| *year < 10_000)? as i16),
                Part::Month if self.month_names.is_some() => {
                    when.month = self.month_names.as_ref()?.month(cell)
                }
                Part::Month => {
                    when.month = whole(cell)
                        .filter(|month| (1..=12).contains(month))
                        .map(|month| month as i8)
                        .or_else(|| month(cell))
                }
                Part::Day | Part::DayOfYear => {
                    when.day = Some(whole(cell).filter(|day| (1..=366).contains(day))? as i16)
                }
                Part::Hour => {
                    (when.minute, when.offset) =
                        time_of_day(cell, self.spelling).map(|time| (time.minute, time.offset))?
                }
                Part::Minute => {
                    when.minute =
                        Some(when.minute? / 60 * 60 + whole(cell).filter(|minute| *minute <= 60)? as i16)
                }
            }
            match (part, when.year) {
                (Part::Month, _) => _ = when.month?,
                (Part::Year | Part::YearAndDay, Some(year @ ..100)) if when.doubt == Doubt::None => {
                    (when.year, when.doubt) = (Some(full_year(year)), Doubt::Century);
                }
                _ => {}
            }
        }
        Some(when)
    }
}

/// Those of `parts` that a moment needs, from the year down.
fn needed(parts: &[(usize, Part)], sample: &[&Row]) -> Vec<(usize, Part)> {
    let cells = |column: usize| sample.iter().map(move |row| row.cell(column));
    // The column with the most parts of a date is read first, and the others supply only the parts that it lacks.
    let first = |column: usize| cells(column).take(3).find_map(time::parse).unwrap_or_default();
    let has_times = |column: usize| {
        cells(column)
            .filter_map(|cell| time::parse(cell)?.minute)
            .any(|minute| Some(minute) != first(column).minute)
    };
    let dates = parts.iter().filter(|(_, part)| *part == Part::Date).map(|(column, _)| *column);
    let date = dates.rev().max_by_key(|column| (has_times(*column), first(*column).day.is_some()));
    let (known, is_timed) =
        date.map_or((Moment::default(), false), |column| (first(column), has_times(column)));
    let has = |wanted: Part| parts.iter().any(|(_, part)| *part == wanted);
    let has_month = known.month.is_some() || has(Part::Month);
    let has_day = known.day.is_some() || has(Part::YearAndDay);
    let by_day_of_year = has(Part::DayOfYear) && !has_day && !(has_month && has(Part::Day));
    let is_needed = |(column, part): &(usize, Part)| match part {
        Part::Date => Some(*column) == date && (has_day || !by_day_of_year),
        Part::Year => known.year.is_none() || by_day_of_year,
        Part::Month => known.month.is_none() && !has_day && !by_day_of_year,
        Part::Day => !has_day && !by_day_of_year,
        Part::DayOfYear => by_day_of_year,
        Part::Hour | Part::Minute | Part::Time => !is_timed,
        Part::YearAndDay => true,
    };
    let mut needed: Vec<(usize, Part)> = Vec::new();
    for (column, part) in parts.iter().copied().filter(is_needed) {
        if needed.iter().all(|(_, taken)| *taken != part) {
            needed.push((column, part));
        }
    }
    order::sort_by(&mut needed, |(_, part)| f64::from(*part as u8));
    needed
}

/// What a column headed as `part` really holds, by one of its cells.
fn part_of(cell: &str, part: Part, counts_months: bool) -> Option<Part> {
    let is_time = matches!(part, Part::Time | Part::Hour);
    match (time::parse(cell), whole(cell)) {
        (_, Some(_)) if part == Part::YearAndDay => Some(part),
        (_, Some(..2401)) if is_time && !counts_months => Some(Part::Hour),
        (_, None) if is_time && number::value(cell).is_some_and(|hours| (0.0..=24.0).contains(&hours)) => {
            Some(Part::Hour)
        }
        (_, Some(..=12)) if matches!(part, Part::Date | Part::Time) && counts_months => Some(Part::Month),
        (_, Some(..10_000)) if !matches!(part, Part::Date | Part::Time) => Some(part),
        _ if month(cell).is_some() => Some(Part::Month),
        (Some(moment), _) if moment.has_date() && part != Part::Hour => Some(Part::Date),
        _ if is_time && time_of_day(cell, None).is_some() && !is_plainly_a_date(cell) => Some(Part::Hour),
        (Some(moment), _) => Some(if moment.has_date() { Part::Date } else { Part::Hour }),
        _ => None,
    }
}
