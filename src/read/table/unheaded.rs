//! Columns of dates with no useful heading, which are recognised by their values.

use crate::parse::number;
use crate::parse::time::{self, is_plainly_a_date};
use crate::parse::words::month;
use crate::read::rows::Row;
use crate::read::vocabulary::role::Part;

/// With no year beside it, a count is of the days of one only if it reaches this day.
pub const LATE_DAY: i32 = 350;

/// The value of `cell`, if it is a whole number that a part of a date could be.
pub fn whole(cell: &str) -> Option<i32> {
    number::value(cell)
        .filter(|value| value.fract() == 0.0 && (0.0..1e8).contains(value))
        .map(|value| value as i32)
}

/// The dates among `columns`, by a table's first rows and a `probe` of its later ones.
pub fn unheaded(
    columns: &[usize],
    sample: &[&Row],
    probe: &[Row],
    counts_months: impl Fn(usize) -> bool,
) -> Vec<(usize, Part)> {
    let Some(first) = sample.first() else { return Vec::new() };
    let find =
        |is_it: &dyn Fn(&str) -> bool| columns.iter().copied().find(|column| is_it(first.cell(*column)));
    let hour = find(&|cell| time::parse(cell).is_some_and(|moment| !moment.has_date()));
    let date = find(&|cell| is_plainly_a_date(cell) && month(cell).is_none())
        .or_else(|| columns.iter().copied().find(|column| are_compact_dates(sample, *column)));
    if let Some(date) = date {
        return std::iter::once((date, Part::Date)).chain(hour.map(|hour| (hour, Part::Hour))).collect();
    }

    let all_within = |column: usize, least: i32, most: i32| {
        let is_within =
            |row: &Row| whole(row.cell(column)).is_some_and(|number| (least..=most).contains(&number));
        let mut later = probe
            .iter()
            .filter(|row| row.cells.len() == first.cells.len() && number::parse(row.cell(column)).is_some());
        columns.contains(&column) && sample.iter().take(12).all(|row| is_within(row)) && later.all(is_within)
    };
    let year = columns.iter().copied().take(3).find(|column| all_within(*column, 1800, 2200));
    // The parts follow the year, but the last column is a value.
    let next = |after: usize, least: i32, most: i32| {
        Some(after + 1).filter(|column| all_within(*column, least, most) && column + 1 < first.cells.len())
    };
    let day_of_year = year.filter(|year| !all_within(year + 1, 1, 12)).and_then(|year| next(year, 1, 366));
    let by_name = find(&|cell| month(cell).is_some());
    let month = by_name
        .or(year.map(|year| year + 1).filter(|column| all_within(*column, 1, 12)))
        .or(columns.iter().copied().find(|column| counts_months(*column) && sample.len() <= 14));
    let (year, day) = match month {
        Some(month) => {
            (year.filter(|year| *year < month), year.filter(|year| *year < month).and(next(month, 0, 31)))
        }
        None if day_of_year.is_some() => (year, day_of_year),
        None => return Vec::new(),
    };
    // Hours that are numbers are found later, since only their whole column tells them from values.
    let found = [(year, Part::Year), (month, Part::Month), (day, Part::Day), (hour, Part::Hour)];
    found.into_iter().filter_map(|(column, part)| Some((column?, part))).collect()
}

/// The one of `columns` that counts the days of a year, and the year's unless the table `has_year` already.
pub fn counted_days(columns: &[usize], sample: &[&Row], probe: &[Row], has_year: bool) -> Vec<(usize, Part)> {
    let least = if has_year { 32 } else { LATE_DAY };
    let Some(day) = columns.iter().copied().find(|column| counts_days(*column, sample, probe, least)) else {
        return Vec::new();
    };
    let is_year = |column: &usize| {
        let years = || sample.iter().map(|row| whole(row.cell(*column)).unwrap_or(0));
        years().all(|year| (1800..=2200).contains(&year)) && years().is_sorted()
    };
    let year = columns.iter().copied().take(3).find(is_year).filter(|_| !has_year);
    year.map(|year| (year, Part::Year)).into_iter().chain([(day, Part::DayOfYear)]).collect()
}

/// Whether `column` counts the days of a year, and reaches the day `least`.
pub fn counts_days(column: usize, sample: &[&Row], probe: &[Row], least: i32) -> bool {
    let day = |row: &Row| whole(row.cell(column)).filter(|day| (1..=366).contains(day));
    let Some(days) = sample.iter().map(|row| day(row)).collect::<Option<Vec<i32>>>() else { return false };
    let is_like =
        |row: &&Row| row.cells.len() == sample[0].cells.len() && number::parse(row.cell(column)).is_some();
    let Some(later) = probe.iter().filter(is_like).map(day).collect::<Option<Vec<i32>>>() else {
        return false;
    };
    // A few days may be missing.
    let is_next = |pair: &[i32]| (0..=1).contains(&(pair[1] - pair[0])) || pair[0] >= 365 && pair[1] == 1;
    let all = || days.iter().chain(&later);
    days.len() > 2
        && days.windows(2).filter(|pair| !is_next(pair)).count() * 8 < days.len()
        && all().max() >= Some(&least)
        && all().min() < all().max()
}

/// Whether `column` counts up in numbers such as 202306 and 2023062112, or in seconds since 1970.
fn are_compact_dates(sample: &[&Row], column: usize) -> bool {
    let cells: Vec<&str> = sample.iter().take(12).map(|row| row.cell(column)).collect();
    let is_date = |cell: &&str| {
        cell.len() >= 6 && cell.bytes().all(|byte| byte.is_ascii_digit()) && time::parse(cell).is_some()
    };
    cells.len() > 2 && cells.iter().all(is_date) && cells.windows(2).all(|pair| pair[0] < pair[1])
}
