//! Tables with months, years or hours along the top, rewritten with one row for each.

use std::collections::HashMap;

use crate::data::calendar::MONTH_NAMES;
use crate::data::record::MAX_ROWS;
use crate::message::Result;
use crate::message::read::TextError;
use crate::parse::number;
use crate::parse::time::{self, is_plainly_a_date};
use crate::parse::words::month;
use crate::read::rows::{Row, Rows, Separator, head};
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Part, Role};
use crate::read::vocabulary::words::{is_missing, is_total};

/// The most quantities that one grid holds.
const MOST_LABELS: usize = 200;

/// A row of headings, some of which are times.
struct Top<'a> {
    separator: Separator,
    row: Row<'a>,
    /// `month`, `year` or `hour`.
    heading: &'static str,
    /// The columns that they head.
    columns: Vec<usize>,
}

fn whole(cell: &str) -> Option<i32> {
    number::value(cell).filter(|value| value.fract() == 0.0).map(|value| value as i32)
}

fn is_year(cell: &str) -> bool {
    whole(cell).is_some_and(|year| (1800..=2200).contains(&year))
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
    let (heading, columns) = match numbers.len() {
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

fn top(text: &str) -> Option<Top<'_>> {
    Separator::ALL.into_iter().find_map(|separator| {
        let mut rows: Vec<Row> = Vec::new();
        let mut numeric = 0;
        // A grid's top stands above its numbers.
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
        _ if number::parse(cell).is_some() => Some(if across == "hour" { "month" } else { "number" }),
        _ => None,
    }
}

/// `text` with its grid as a long, tab-separated table. `None` if it has no grid.
pub fn unfold(text: &str) -> Result<Option<String>> {
    match top(text) {
        Some(top) => unfold_under(&top, text).map(Some),
        None => with_top(text).and_then(|text| Some(unfold_under(&top(&text)?, &text))).transpose(),
    }
}

/// `text` with the months' names put above rows of a year and twelve values, if it has such rows.
fn with_top(text: &str) -> Option<String> {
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

fn unfold_under(top: &Top, text: &str) -> Result<String> {
    let width = top.row.cells.len() - top.columns[0];
    let mut keys: Option<Vec<Option<&str>>> = None;
    let mut labels: Vec<String> = Vec::new();
    // For each key, each label's cells.
    let mut groups: Vec<(String, Vec<Vec<&str>>)> = Vec::new();
    let mut group_of: HashMap<String, usize> = HashMap::new();

    for row in Rows::new(text, top.separator).from(&top.row).skip(1) {
        if row.cells.iter().filter(|cell| number::parse(cell).is_some()).count() == 0
            || row.cells.len() < 2
            || row.cells == top.row.cells
        {
            continue;
        }
        // The top may have no cell above the rows' names, and between spaces a name may be several words.
        let lead = match top.separator {
            Separator::Mark(_) if top.columns[0] > 0 => top.columns[0],
            Separator::Mark(_) => row.cells.len().saturating_sub(width),
            Separator::Spaces if row.cells.len() >= top.row.cells.len() => row.cells.len() - width,
            Separator::Spaces
                if row.cells.iter().any(|cell| cell.len() > 2 && number::parse(cell).is_none()) =>
            {
                continue;
            }
            Separator::Spaces => {
                return Err(TextError::ShortGridRow { line: row.line }.into());
            }
        };
        let heading = |column: usize| if lead == top.columns[0] { top.row.cell(column) } else { "" };
        let is_words =
            |column: usize| row.cell(column).contains(char::is_alphabetic) && month(row.cell(0)).is_none();
        let keys = keys.get_or_insert_with(|| {
            (0..lead)
                .map(|column| {
                    key_heading(heading(column), row.cell(column), top.heading)
                        .filter(|_| lead == top.columns[0] || !is_words(0))
                })
                .collect()
        });
        let is_key = |column: &usize| keys.get(*column).is_some_and(Option::is_some);
        let cells = |wanted: bool| {
            (0..lead).filter(move |column| is_key(column) == wanted).map(|column| row.cell(column))
        };
        let (key, label) = (
            cells(true).map(|cell| cell.to_owned() + "\t").collect::<String>(),
            cells(false).collect::<Vec<_>>().join(" "),
        );
        if cells(true).any(is_total)
            || (!labels.is_empty() && label.split_whitespace().count() == 1 && is_total(&label))
        {
            continue;
        }
        let column = labels.iter().position(|known| *known == label).unwrap_or_else(|| {
            labels.push(label);
            labels.len() - 1
        });
        let mut group = *group_of.entry(key.clone()).or_insert(groups.len());
        // A row that is there twice stays so, to be held against itself later.
        if groups.get(group).is_none_or(|(_, cells)| cells.get(column).is_some_and(|cells| !cells.is_empty()))
        {
            group = groups.len();
            groups.push((key, Vec::new()));
        }
        if labels.len() > MOST_LABELS || groups.len() * top.columns.len() > MAX_ROWS {
            return Err(TextError::GridTooLarge.into());
        }
        let known = &mut groups[group].1;
        known.resize(known.len().max(column + 1), Vec::new());
        known[column] = top.columns.iter().map(|at| row.cell(at + lead - top.columns[0])).collect();
    }
    let keys: Vec<&str> = keys.into_iter().flatten().flatten().collect();
    Ok(long_table(&text[..top.row.start], top, &keys, &labels, &groups))
}

fn long_table(
    above: &str,
    top: &Top,
    keys: &[&str],
    labels: &[String],
    groups: &[(String, Vec<Vec<&str>>)],
) -> String {
    // The corner may name the one quantity, or its unit.
    let corner = top.row.cells[..top.columns[0]].join(" ");
    let says_something = heading::claim(&corner).is_some_and(|claim| claim.role.is_value());
    let unnamed = if says_something { &corner } else { "value" };
    let names = labels.iter().map(|label| if label.is_empty() { unnamed } else { label });
    let headings: Vec<&str> = keys.iter().copied().chain([top.heading]).chain(names).collect();
    let mut text = format!("{above}\n{corner}\n{}\n", headings.join("\t"));
    for (key, cells) in groups {
        for (at, column) in top.columns.iter().enumerate() {
            let values: Vec<&str> =
                cells.iter().map(|cells| cells.get(at).copied().unwrap_or_default()).collect();
            // A grid of days by months has empty corners, such as 30 February.
            if !(keys.len() > usize::from(keys.contains(&"year"))
                && top.heading == "month"
                && values.iter().all(|cell| is_missing(cell)))
            {
                text += &format!("{key}{}\t{}\n", top.row.cell(*column), values.join("\t"));
            }
        }
    }
    text
}
