//! A bare list of values, perhaps under a title: days from a given start, or a whole year.

use std::borrow::Cow;

use super::column::{ListColumn, is_sunshine};
use super::typed::with_typed_diffuse;
use crate::data::record::Origin;
use crate::data::unit::Period;
use crate::data::{Timeline, Unit};
use crate::message::read::{ListError, ListNote, offering};
use crate::message::{Error, Message, Result};
use crate::parse::number::{self, Decimal, Numbers};
use crate::read::judge;
use crate::read::limits::check_run_of_numbers;
use crate::read::options::ReadOptions;
use crate::read::providers::PLAIN;
use crate::read::reading::{Reading, Source};
use crate::read::table::plane::{plane_of, role_of_title};
use crate::read::time::{convention, undated};
use crate::read::values::gaps::clear_marks;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::list::List;
use crate::read::vocabulary::role::Role;
use crate::read::vocabulary::unit::{Stated, stated_in};
use crate::read::vocabulary::words::is_missing;

/// The most lines of a title.
const TITLE: usize = 20;

/// Reads `text` as a list.
pub fn read(text: &str, options: &ReadOptions, mut notes: Vec<Message>) -> Result<Reading> {
    check_run_of_numbers(text)?;
    let text = &*with_label_as_title(text, options);
    let lines = || text.trim().lines().flat_map(|line| line.split('\r'));
    let filled = || lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
    let width = |(at, line): (usize, &str)| (at, split(line, options).map_or(0, |list| list.numbers.len()));
    let widths: Vec<(usize, usize)> = filled().take(TITLE + 4).map(width).collect();
    // A line of a few numbers above a column of them is a part of the title.
    let is_title = |at: usize| {
        (2..=7).contains(&widths[at].1)
            && widths.get(at + 1..at + 4).is_some_and(|next| next.iter().all(|(_, width)| *width == 1))
    };
    let Some(first) =
        (0..widths.len().min(TITLE)).find(|at| widths[*at].1 > 0 && !is_title(*at)).map(|at| widths[at].0)
    else {
        let start = lines().next().unwrap_or_default().to_owned();
        let error = Error::from(ListError::TextWithoutValues { start });
        return Err(if widths.len() > TITLE { error.and(ListNote::TitleLimits) } else { error });
    };
    let title = lines().take(first).collect::<Vec<_>>().join("\n");
    let mut header = Header::new(&title, "");
    notes.extend(header.find_unnamed_site(&title, options.site.latitude));
    if let Some((_, line)) = filled()
        .zip(&widths)
        .take_while(|(_, (at, _))| *at < first)
        .find(|(_, (_, width))| *width > 0)
        .map(|(line, _)| line)
    {
        notes.push(ListNote::NumbersAsTitle { line: line.to_owned() }.into());
    }
    let role =
        role_of_title(&header).filter(|_| !is_sunshine(options) && !options.columns.contains_key("ghi"));
    let plane = match role {
        Some(Role::POA) => Some(plane_of(Role::POA, None, &header, &PLAIN, options)?),
        Some(Role::GHI | Role::Clearness) | None => options.input_plane(),
        Some(_) => return Err(offering(ListError::OtherTitle, "columns", ["sunshine_h=1", "ghi=1"])),
    };

    let skipped = text[..text.len() - text.trim_start().len()].matches('\n').count();
    let (numbers, stated) = values(lines().zip(skipped + 1..).skip(first), options, &mut notes)?;
    let mut ghi = numbers.settle(options.decimal, None);
    clear_marks(&mut ghi.values, false);
    let convention = convention::chosen(options)?;
    let step = undated::step_by_daylight(&ghi.values)
        .filter(|_| options.unit.is_none_or(|unit| unit.factor(Period::Minutes(60)).is_some()));
    let mut placed = undated::place(ghi.values.len(), step, &convention, options, &mut notes)?;
    let site = options.site.or(header.place()).check()?;
    // A list has no times, so none of them can be moved for summer time.
    placed.assumed.standard_time = false;
    if plane.is_none() {
        judge::clock::settle(&mut placed, &|_| Ok(ghi.values.clone()), site, &mut notes)?;
    }
    let timeline = placed.timeline;

    let mut stated = stated.or_else(|| header.lines().find_map(stated_in));
    let peak = ghi.values.iter().copied().fold(0.0, f64::max);
    if stated.is_none()
        && options.unit.is_none()
        && matches!(timeline, Timeline::Intervals { .. })
        && peak <= 1.5
        && !is_sunshine(options)
    {
        notes.push(ListNote::KilowattsAssumed.into());
        stated = Some(Unit::Kilowatts.into());
    }
    let column =
        ListColumn { timeline, values: ghi, stated, plane, are_indices: role == Some(Role::Clearness) };
    let record = column.into_record(site, options, &with_typed_diffuse, &mut notes)?;
    let origin = Origin {
        day_offset: convention.day_offset(timeline),
        is_undated: placed.is_undated,
        ..record.origin()
    };
    Ok(Reading::new(Source { name: "list", label: "List" }, record.with_origin(origin), site, notes))
}

/// Puts the label before a row of numbers, as in `GHI: 1.0 1.6 …`, on a line of its own.
fn with_label_as_title<'a>(text: &'a str, options: &ReadOptions) -> Cow<'a, str> {
    let last = text.trim_end().rfind(['\n', '\r']).map_or(0, |end| end + 1);
    let starts_number = |(at, letter): &(usize, char)| {
        letter.is_ascii_digit() && text[..last + at].ends_with([' ', '\t', ',', ';', ':', '=', '['])
    };
    let first = text[last..].char_indices().find(starts_number).map(|(at, _)| last + at);
    let is_row = |first: &usize| {
        split(&text[last..], options).is_none()
            && split(&text[*first..], options).is_some_and(|list| list.numbers.len() > 4)
    };
    first.filter(is_row).map_or(text.into(), |first| format!("{}\n{}", &text[..first], &text[first..]).into())
}

/// The numbers on one line. A comma is a decimal mark if it can be.
fn split(line: &str, options: &ReadOptions) -> Option<List> {
    // An empty cell between two separators is a gap.
    let fill = |line: String, mark: &str| line.replace(&mark.repeat(2), &format!("{mark}nan{mark}"));
    let line = &[",", ",", ";", ";", "\t", "\t"]
        .into_iter()
        .fold(line.trim_end_matches([',', ';', '\t']).to_owned(), fill);
    let as_marks = List::split(line, false)
        .filter(|_| options.decimal != Some(Decimal::Point) || number::parse(line.trim()).is_some());
    as_marks.or_else(|| List::split(line, true)).filter(|list| list.months.is_empty())
}

fn values<'a>(
    lines: impl Iterator<Item = (&'a str, usize)> + Clone,
    options: &ReadOptions,
    notes: &mut Vec<Message>,
) -> Result<(Numbers, Option<Stated>)> {
    let is_blank = |line: &str| line.trim_matches([' ', '\t', ',', ';']).is_empty();
    let (all, blank) = (lines.clone().count(), lines.clone().filter(|(line, _)| is_blank(line)).count());
    // An empty line is a gap, unless every other one is empty.
    let blanks_are_gaps = blank == 1 || blank > 1 && blank * 2 + 1 < all;
    let (mut numbers, mut stated, mut widest) = (Numbers::default(), None, 0);
    let mut first_rows: Vec<Vec<f64>> = Vec::new();
    for (line, number) in lines {
        let cell = line.trim_matches([' ', '\t', ',', ';', '"']);
        if let Some(value) = number::parse(cell).filter(|_| !cell.contains(' ')) {
            numbers.push(value);
        } else if is_blank(line) && !blanks_are_gaps {
        } else if is_missing(cell) {
            numbers.push_gap();
        } else {
            let list = split(line, options)
                .ok_or_else(|| ListError::WordInList { line: number, text: line.to_owned() })?;
            list.numbers.iter().for_each(|value| numbers.push(*value));
            widest = list.numbers.len().max(widest);
            first_rows.extend(
                (first_rows.len() < 30)
                    .then(|| list.numbers.iter().take(200).map(|number| number.value).collect()),
            );
            stated = stated.or(list.stated);
        }
    }
    if all - blank > 1 && ((2..=4).contains(&widest) || are_columns(&first_rows)) {
        return Err(ListError::ColumnsWithoutHeadings { columns: widest }.into());
    }
    if blanks_are_gaps {
        notes.push(ListNote::EmptyLines { lines: blank }.into());
    }
    Ok((numbers, stated))
}

/// Whether `rows` are those of a table, and not one list that runs on over several lines.
fn are_columns(rows: &[Vec<f64>]) -> bool {
    let width = rows.first().map_or(0, Vec::len);
    // Rows of 12 months or of a day's hours vary along the row as a table's columns do, but are a list.
    if rows.len() < 3 || [12, 24, 48].contains(&width) || rows.iter().any(|row| row.len() != width) {
        return false;
    }
    let sizes: Vec<f64> = (0..width).map(|column| rows.iter().map(|row| row[column].abs()).sum()).collect();
    let is_constant = |column: usize| rows.iter().all(|row| row[column] == rows[0][column]);
    let has_labels = (0..width).any(is_constant) && !(0..width).all(is_constant);
    has_labels || sizes.iter().any(|size| sizes.iter().any(|other| *size > 4.0 * other))
}
