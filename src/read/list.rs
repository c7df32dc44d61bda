//! A bare list of values, perhaps under a title: days from a given start, or a whole year.

use std::borrow::Cow;

use super::columns::{claim_of_title, not_horizontal};
use super::gaps::clear_marks;
use super::header::Header;
use super::number::{self, Numbers};
use super::radiation::{Stated, settle_unit, stated_in};
use super::timeline::{self, Convention};
use super::timing::is_plainly_a_date;
use super::typed::{List, with_typed_diffuse};
use super::vocabulary::Role;
use super::words::{is_missing, quoted};
use super::{Decimal, ReadOptions, Reading, invalid};
use crate::data::{Record, Timeline, Unit, Variable};
use crate::message::phrase::count;
use crate::message::{Error, ErrorCode, Result};

/// The most lines of a title.
const TITLE: usize = 20;

/// Reads `text` as a list.
pub fn read(text: &str, options: &ReadOptions, mut notes: Vec<String>) -> Result<Reading> {
    let text = &*with_label_as_title(text, options);
    let lines = || text.trim().lines().flat_map(|line| line.split('\r'));
    let is_values = |line: &str| split(line, options).is_some();
    let Some(first) = lines().take(TITLE).position(is_values) else {
        let start = quoted(lines().next().unwrap_or_default());
        return Err(invalid(format!(
            "Found no values in the text that begins {start}. Give 12 monthly values, or a table with dates and radiation."
        )));
    };
    let header = Header::new(&lines().take(first).collect::<Vec<_>>().join("\n"), "");
    match claim_of_title(&header).role {
        Role::GHI => {}
        Role::PlaneGlobal => return Err(not_horizontal("by its title", &header)),
        _ => {
            let message =
                "By its title, this list is not global horizontal radiation. Give that, or remove the title.";
            return Err(Error::new(ErrorCode::NoRadiation, message).about("data"));
        }
    }

    let skipped = text[..text.len() - text.trim_start().len()].matches('\n').count();
    let (numbers, stated) = values(lines().zip(skipped + 1..).skip(first), options, &mut notes)?;
    let mut ghi = numbers.settle(options.decimal, None);
    clear_marks(&mut ghi.values);
    let convention =
        Convention { clock: super::conventions::chosen_clock(options)?, ..Convention::default() };
    let are_hours = timeline::look_like_hours(&ghi.values)
        && options.unit.is_none_or(|unit| unit.factor(crate::data::unit::Period::Minutes(60)).is_some());
    let timeline = timeline::undated(ghi.values.len(), are_hours, convention, options, &mut notes)?.timeline;

    let site = options.site.or(header.place()).check()?;
    let mut stated = stated.or_else(|| header.lines().find_map(stated_in));
    let peak = ghi.values.iter().copied().fold(0.0, f64::max);
    if stated.is_none()
        && options.unit.is_none()
        && matches!(timeline, Timeline::Intervals { .. })
        && peak <= 1.5
    {
        notes.push("No unit is stated. The values were read as kW/m², as HOMER writes them.".to_owned());
        stated = Some(Unit::Kilowatts.into());
    }
    let stated = settle_unit((timeline, &ghi), (options.unit, stated), site, &mut notes)?;
    let record = Record::new(timeline).with_stated(Variable::Ghi, ghi.values, stated)?;
    Ok(Reading::new(("list", "List"), with_typed_diffuse(record, stated, options)?, site, notes))
}

/// Lines such as `21 June 2023: 5.6 kWh/m²`, where spaces do not tell the cells, with a tab after the date.
pub fn with_tabs_after_dates(text: &str) -> Option<String> {
    fn cut(line: &str) -> Option<(&str, &str)> {
        let mut cuts = line
            .match_indices(' ')
            .take(6)
            .map(|(at, _)| (line[..at].trim_end_matches([':', '=', ' ']), line[at..].trim()));
        cuts.find(|(date, rest)| {
            is_plainly_a_date(date)
                && List::split(rest, false)
                    .is_some_and(|list| list.numbers.len() == 1 && list.months.is_empty())
        })
    }
    let first = text
        .trim_start()
        .lines()
        .next()
        .filter(|line| line.len() < 80 && !line.contains(['\t', ';', '|']))?;
    cut(first).filter(|(date, _)| !date.ends_with(','))?;
    Some(
        text.lines()
            .map(|line| {
                cut(line.trim()).map_or(format!("{line}\n"), |(date, rest)| format!("{date}\t{rest}\n"))
            })
            .collect(),
    )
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
    // Nothing between two marks is a gap.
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
    notes: &mut Vec<String>,
) -> Result<(Numbers, Option<Stated>)> {
    let is_blank = |line: &str| line.trim_matches([' ', '\t', ',', ';']).is_empty();
    let (all, blank) = (lines.clone().count(), lines.clone().filter(|(line, _)| is_blank(line)).count());
    // An empty line is a gap, unless every other one is empty.
    let blanks_are_gaps = blank == 1 || blank > 1 && blank * 2 + 1 < all;
    let (mut numbers, mut stated, mut widest) = (Numbers::default(), None, 0);
    for (line, number) in lines {
        let cell = line.trim_matches([' ', '\t', ',', ';', '"']);
        if let Some(value) = number::parse(cell).filter(|_| !cell.contains(' ')) {
            numbers.push(value);
        } else if is_blank(line) && !blanks_are_gaps {
        } else if is_missing(cell) {
            numbers.push_gap();
        } else {
            let list = split(line, options).ok_or_else(|| {
                invalid(format!("Line {number} has {}, which is no number. Correct it, or give the table headings and dates.", quoted(line)))
            })?;
            list.numbers.iter().for_each(|value| numbers.push(*value));
            widest = list.numbers.len().max(widest);
            stated = stated.or(list.stated);
        }
    }
    if all - blank > 1 && (2..=4).contains(&widest) {
        return Err(invalid(
            "These are columns of numbers with no headings or dates. Head them, such as “date” and “ghi”.",
        ));
    }
    if blanks_are_gaps {
        notes.push(format!("Read {} as missing.", count(blank, "empty line")));
    }
    Ok((numbers, stated))
}
