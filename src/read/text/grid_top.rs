//! The top row of a grid, and what the cells before its values say.

use std::ops::Range;

use crate::data::calendar::MONTH_NAMES;
use crate::message::Result;
use crate::message::read::TextError;
use crate::parse::number;
use crate::parse::time::{self, is_plainly_a_date};
use crate::parse::words::month;
use crate::read::rows::{Row, Separator, head};
use crate::read::vocabulary::heading;
use crate::read::vocabulary::months::MonthNames;
use crate::read::vocabulary::role::{Part, Rank, Role};
use crate::read::vocabulary::words::{is_missing, is_total};

/// The heading of a column of numbers that say nothing of a row.
pub const NUMBER: &str = "id";

/// A row of headings, some of which are times.
pub struct Top<'a> {
    pub separator: Separator,
    pub row: Row<'a>,
    /// `month`, `year` or `hour`.
    pub heading: &'static str,
    /// The columns that they head.
    pub columns: Vec<usize>,
}

fn whole(cell: &str) -> Option<i32> {
    number::value(cell).filter(|value| value.fract() == 0.0).map(|value| value as i32)
}

fn is_year(cell: &str) -> bool {
    whole(cell).is_some_and(|year| (1800..=2200).contains(&year))
}

/// The columns of `row` that are headed by the months' names in an unknown language.
fn unknown_months(row: &Row, next: &Row) -> Option<Range<usize>> {
    let firsts = 0..=row.cells.len().checked_sub(12).filter(|more| *more <= 3)?;
    let all = firsts.filter_map(|first| Some((first, MonthNames::new(&row.cells[first..first + 12])?.known)));
    // With no known name, only a year or a quantity before twelve values tells the months from other headings.
    let is_grid = |first: usize| {
        first == row.cells.len() - 12
            && next.cells.len() == 12 + first
            && next.cells[first..]
                .iter()
                .all(|cell| number::parse(cell).is_some() && !is_plainly_a_date(cell))
            && next.cells[..first]
                .iter()
                .all(|cell| is_year(cell) || heading::claim(cell).is_some_and(|claim| claim.role.is_value()))
    };
    let (first, _) = all
        .filter(|(first, known)| *known >= 3 || is_grid(*first))
        .min_by_key(|(first, known)| (12 - known, month(row.cell(*first)) != Some(1)))?;
    Some(first..first + 12)
}

/// What runs along `row`, and in which columns, given the row beneath it.
fn along(row: &Row, next: &Row) -> Option<(&'static str, Vec<usize>)> {
    let all = || 0..row.cells.len().min(500);
    let find =
        |is_it: &dyn Fn(&str) -> bool| all().filter(|column| is_it(row.cell(*column))).collect::<Vec<_>>();
    let hour = |cell: &str| {
        whole(cell)
            .or_else(|| Some(i32::from(time::parse(cell).filter(|time| !time.has_date())?.minute?) / 60))
    };
    let counts = |columns: &[usize], from: i32| {
        columns.iter().zip(from..).all(|(column, number)| hour(row.cell(*column)) == Some(number))
    };
    let months = find(&|cell| month(cell).is_some());
    let numbers = find(&|cell| hour(cell).is_some());
    let unknown = (months.len() < 12).then(|| unknown_months(row, next)).flatten();
    let (heading, columns) = match numbers.len() {
        0 if unknown.is_some() => ("month", unknown?.collect()),
        0 if months.len() >= 3 => ("month", months),
        12 if counts(&numbers, 1) => ("month", numbers),
        24 if counts(&numbers, 0) || counts(&numbers, 1) => ("hour", numbers),
        1.. if months.is_empty()
            && numbers[0] == 1
            && numbers.iter().all(|column| is_year(row.cell(*column))) =>
        {
            let begins_year = month(next.cell(0)) == Some(1) || whole(next.cell(0)) == Some(1);
            Some(("year", numbers)).filter(|_| begins_year && !is_plainly_a_date(row.cell(0)))?
        }
        _ => return None,
    };
    let has_numbers =
        next.cells.iter().filter(|cell| number::parse(cell).is_some() || is_missing(cell)).count() > 1;
    (has_numbers && columns.windows(2).all(|pair| pair[1] - pair[0] == columns[1] - columns[0]))
        .then_some((heading, columns))
}

pub fn top(text: &str) -> Option<Top<'_>> {
    Separator::ALL.into_iter().find_map(|separator| {
        let mut rows: Vec<Row> = Vec::new();
        let mut numeric = 0;
        // A grid's top row comes before its rows of numbers.
        for row in head(text, separator) {
            numeric += usize::from(
                row.text.trim_start_matches([' ', '"']).starts_with(|first: char| first.is_ascii_digit()),
            );
            rows.push(row);
            if numeric > 3 {
                break;
            }
        }
        rows.windows(2).find_map(|pair| {
            let (heading, columns) = along(&pair[0], &pair[1])?;
            Some(Top { separator, row: pair[0].clone(), heading, columns })
        })
    })
}

/// The heading that the column of `cell` gets in the long table, or `None` if it names quantities.
fn key_heading<'a>(heading: &'a str, cell: &str, across: &str) -> Option<&'a str> {
    let role = heading::claim(heading).map(|claim| claim.role);
    match role {
        Some(Role::Station | Role::Zone | Role::Latitude | Role::Longitude | Role::Elevation) => {
            Some(heading)
        }
        // A yearly total or a number of a place can look like a year.
        _ if number::parse(cell).is_some()
            && role != Some(Role::When(Part::Year))
            && (is_total(heading) || role == Some(Role::Other)) =>
        {
            Some(NUMBER)
        }
        _ if is_year(cell) => Some("year"),
        _ if month(cell).is_some() || across == "year" => Some("month"),
        _ if is_plainly_a_date(cell) => Some("date"),
        Some(Role::When(part))
            if cell.starts_with(|first: char| first.is_ascii_digit())
                && (part != Part::Month || across != "month") =>
        {
            Some(heading)
        }
        _ if time::parse(cell).is_some() => Some("hour"),
        _ if number::parse(cell).is_some() => Some(if across == "hour" { "month" } else { NUMBER }),
        _ => None,
    }
}

/// `text` with the months' names put above rows of a year and twelve values, if it has such rows.
pub fn with_top(text: &str) -> Option<String> {
    Separator::ALL.into_iter().find_map(|separator| {
        let rows: Vec<Row> = head(text, separator).take(3).collect();
        let year = |row: &Row| {
            whole(row.cell(0)).filter(|_| is_year(row.cell(0)) && matches!(row.cells.len(), 13 | 14))
        };
        let years: Vec<i32> = rows.iter().map(year).collect::<Option<_>>()?;
        let mark = if let Separator::Mark(mark) = separator { char::from(mark) } else { ' ' };
        let names: String = MONTH_NAMES
            .iter()
            .chain(&["Year"])
            .take(rows.first()?.cells.len() - 1)
            .map(|name| format!("{mark}{name}"))
            .collect();
        years.windows(2).all(|pair| pair[0] != pair[1]).then(|| format!("year{names}\n{text}"))
    })
}

impl Top<'_> {
    /// How many cells stand before the values of `row`. `None` if it is no row of the grid.
    pub fn lead(&self, row: &Row) -> Result<Option<usize>> {
        let width = self.row.cells.len() - self.columns[0];
        let has_numbers = row.cells.iter().any(|cell| number::parse(cell).is_some());
        // The top may have no cell above the rows' names, and between spaces a name may be several words.
        Ok(match self.separator {
            _ if !has_numbers || row.cells.len() < 2 || row.cells == self.row.cells => None,
            Separator::Mark(_) if self.columns[0] > 0 => Some(self.columns[0]),
            Separator::Mark(_) => Some(row.cells.len().saturating_sub(width)),
            Separator::Spaces if row.cells.len() >= self.row.cells.len() => Some(row.cells.len() - width),
            Separator::Spaces
                if row.cells.iter().any(|cell| cell.len() > 2 && number::parse(cell).is_none()) =>
            {
                None
            }
            Separator::Spaces => return Err(TextError::ShortGridRow { line: row.line }.into()),
        })
    }

    /// For each of the `lead` cells of the first `row`, its heading in the long table, or `None` if it names quantities.
    pub fn keys<'a>(&'a self, row: &Row, lead: usize, could_be_places: bool) -> Vec<Option<&'a str>> {
        let is_aligned = lead == self.columns[0];
        let heading = |column: usize| if is_aligned { self.row.cell(column) } else { "" };
        let starts_with_words = row.cell(0).contains(char::is_alphabetic) && month(row.cell(0)).is_none();
        let key = |column| {
            key_heading(heading(column), row.cell(column), self.heading)
                .filter(|_| is_aligned || !starts_with_words)
        };
        let mut keys: Vec<Option<&str>> = (0..lead).map(key).collect();
        let role = |text: &str| {
            heading::claim(text).filter(|claim| claim.rank > Rank::Guess).map(|claim| claim.role)
        };
        let names_quantities = |column: usize| {
            matches!(role(heading(column)), Some(Role::Parameter | Role::Unit))
                || role(row.cell(column)).is_some_and(Role::is_value)
        };
        for column in
            (0..lead).filter(|column| key(*column).is_none_or(|key| role(key) == Some(Role::Station)))
        {
            let has_station = keys.iter().flatten().any(|key| role(key) == Some(Role::Station));
            keys[column] = match keys[column] {
                // "Name" heads quantities as often as places.
                Some(key) if key.eq_ignore_ascii_case("name") && names_quantities(column) => None,
                None if names_quantities(column) || !is_aligned && self.separator == Separator::Spaces => {
                    None
                }
                None if has_station => Some(NUMBER),
                None => could_be_places.then_some("station"),
                key => key,
            };
        }
        keys
    }
}
