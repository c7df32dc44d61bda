//! Several titled tables in one text. They are treated as the sheets of a workbook are: one is read.

use super::json::is_json;
use super::workbook::chosen_sheet;
use crate::message::read::{TextNote, suggesting};
use crate::message::{Message, Result};
use crate::parse::number;
use crate::parse::words::month;
use crate::read::options::ReadOptions;
use crate::read::providers;
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Claim, Rank, Role};

/// A longer text is one table, or what a program wrote.
const LONGEST: usize = 1_000_000;
/// So many lines of words above a table, and so many of its rows, can say what it holds.
const TELLING_LINES: usize = 12;
/// No text has more tables.
const MOST: usize = 200;

/// A text with all of its tables blanked out but one.
pub struct OneTable {
    pub text: String,
    /// The titles of all.
    pub titles: Vec<String>,
    /// Says which was read, unless the options chose it.
    pub note: Option<Message>,
}

/// Lines of words and the rows of values beneath them, each by its place in the text.
struct Section {
    start: usize,
    first_row: usize,
    end: usize,
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split([' ', '\t', ';', ',', '|', '"']).map(str::trim).filter(|word| !word.is_empty())
}

fn starts_with_digit(word: &str) -> bool {
    word.trim_start_matches(['-', '+']).starts_with(|first: char| first.is_ascii_digit())
}

/// Whether `line` begins with a time, or has a value for each month.
fn is_row(line: &str) -> bool {
    // Nearly every line of a long table begins so.
    if line.as_bytes().first_chunk::<8>().is_some_and(|start| {
        start.iter().all(|byte| (b','..=b';').contains(byte)) && start[0].is_ascii_digit()
    }) {
        return true;
    }
    let mut all = words(line);
    let begins_with_time = match (all.next(), all.next()) {
        (Some(first), None) => starts_with_digit(first),
        (Some(first), Some(second)) if starts_with_digit(first) => {
            starts_with_digit(second) || month(second).is_some()
        }
        (Some(first), Some(second)) => {
            starts_with_digit(second) && first.len() < 24 && month(first).is_some()
        }
        _ => false,
    };
    begins_with_time
        || !line.starts_with('#') && words(line).filter(|word| starts_with_digit(word)).nth(11).is_some()
}

/// Whether `line` heads columns, of which some are times.
fn is_headings(line: &str) -> bool {
    let is_time = |word: &str| heading::claim(word).is_some_and(|claim| matches!(claim.role, Role::When(_)));
    words(line).next().is_some_and(is_time)
        || words(line).filter(|word| month(word).is_some()).nth(5).is_some()
}

/// What `line` says that values are: each of its cells if it is a row of headings, and else all its words.
fn claims(line: &str) -> Vec<Claim> {
    let marks: &[char] = if line.contains(['\t', ';', ',', '|']) { &['\t', ';', ',', '|'] } else { &[' '] };
    let cells: Vec<&str> = match line {
        _ if is_row(line) => line.split(|letter: char| letter.is_ascii_digit()).take(1).collect(),
        _ if is_headings(line) => line.split(marks).take(MOST).collect(),
        _ => vec![line],
    };
    let says_what =
        |claim: &Claim| (claim.role.is_value() || claim.role == Role::Other) && claim.rank > Rank::Guess;
    cells.into_iter().filter_map(heading::claim).filter(says_what).collect()
}

impl Section {
    /// Its last lines of words.
    fn head<'a>(&self, lines: &[&'a str]) -> Vec<&'a str> {
        let filled = lines[self.start..self.first_row].iter().filter(|line| words(line).next().is_some());
        let mut head: Vec<&str> = filled.rev().take(TELLING_LINES).map(|line| line.trim()).collect();
        head.reverse();
        head
    }

    fn title<'a>(&self, lines: &[&'a str]) -> &'a str {
        let head = self.head(lines);
        let titles = || head.iter().rev().copied().filter(|line| !is_headings(line));
        let title = titles().find(|line| !claims(line).is_empty()).or_else(|| titles().next());
        title.or(head.last().copied()).unwrap_or_default().trim_matches([' ', '\t', ',', ';', '"', '#'])
    }

    /// How surely it holds global horizontal radiation, or else radiation on a plane.
    fn worth(&self, lines: &[&str]) -> (Option<Rank>, bool) {
        // A title may name only the plane, as "Horizontal" does.
        let named = heading::claim(&format!("{} radiation", self.title(lines)))
            .filter(|claim| claim.rank > Rank::Loose);
        let title = heading::claim(self.title(lines)).or(named).map(|claim| claim.role);
        let rows = lines[self.first_row..self.end].iter().copied().take(TELLING_LINES);
        let all: Vec<Claim> = self.head(lines).into_iter().chain(rows).flat_map(claims).collect();
        // Under the title "Diffuse", a column headed "Radiation" is not the global.
        let is_of_other =
            title.is_some_and(|role| role != Role::GHI && (role.is_radiation() || role == Role::Other));
        let global =
            all.iter().filter(|claim| claim.role == Role::GHI).map(|claim| claim.rank.min(Rank::Clear));
        let is_tilted = title.is_some_and(Role::is_tilted);
        (global.max().filter(|rank| !is_tilted && (*rank > Rank::Loose || !is_of_other)), is_tilted)
    }

    /// Whether it is a table of its own, and no more of the one `before` after a page's headings or a remark.
    fn follows(&self, before: &Self, lines: &[&str]) -> bool {
        let (head, earlier) = (self.head(lines), before.head(lines));
        let headings = |head: &[&str]| {
            head.iter().rfind(|line| is_headings(line)).map(|line| words(line).collect::<String>())
        };
        let role = |section: &Self| claims(section.title(lines)).first().map(|claim| claim.role);
        let cell = |section: &Self, at: usize| words(lines[section.first_row]).nth(at);
        let is_titled = head.iter().any(|line| !is_headings(line));
        let has = |count: usize| cell(self, count - 1).is_some();
        let is_lone_year = self.end == self.first_row + 1 && has(12) && !self.has_years(lines);
        // A year needs its month beside it, and a date its time, to say when a row is.
        let is_in_parts =
            self.has_years(lines) && !has(12) || cell(self, 1).is_some_and(|cell| cell.contains(':'));
        let key_cells = if is_in_parts { 2 } else { 1 };
        let starts_again =
            is_lone_year || has(2) && (0..key_cells).all(|at| cell(self, at) == cell(before, at));
        let is_other_quantity = role(self).is_some_and(Role::is_value) && role(self) != role(before);
        let is_set_off =
            is_lone_year || headings(&head).is_some() || words(lines[self.start]).next().is_none();
        let has_other_headings =
            headings(&head).zip(headings(&earlier)).is_some_and(|(own, other)| own != other);
        is_titled && is_set_off && (starts_again || is_other_quantity) || has_other_headings
    }

    /// Whether its first row begins with a year.
    fn has_years(&self, lines: &[&str]) -> bool {
        let first = words(lines[self.first_row]).next().and_then(number::value);
        first.is_some_and(|year| (1800.0..2200.0).contains(&year) && year.fract() == 0.0)
    }
}

fn sections(lines: &[&str]) -> Vec<Section> {
    let (mut sections, mut at): (Vec<Section>, _) = (Vec::new(), 0);
    let mut start = 0;
    for _ in 0..5 * MOST {
        let Some(first_row) = (at..lines.len()).find(|at| is_row(lines[*at])) else { break };
        at = (first_row..lines.len()).find(|at| !is_row(lines[*at])).unwrap_or(lines.len());
        // A few numbers are facts about the table beneath them.
        let mut values =
            lines[first_row..at].iter().flat_map(|line| words(line)).filter(|word| starts_with_digit(word));
        if values.nth(11).is_none() {
            continue;
        }
        let section = Section { start: std::mem::replace(&mut start, at), first_row, end: at };
        match sections.last_mut() {
            Some(last) if !section.follows(last, lines) => last.end = at,
            _ => sections.push(section),
        }
    }
    sections
}

/// The table of `text` that `options` choose, or else the one with global horizontal radiation. `None` if it has only
/// one, or none that says so. Where the text `is_sheet` of a workbook, the options have chosen that.
pub fn choose(text: &str, is_sheet: bool, options: &ReadOptions) -> Result<Option<OneTable>> {
    if text.len() > LONGEST || is_json(text) {
        return Ok(None);
    }
    let lines: Vec<&str> = text.split_inclusive(if text.contains('\n') { '\n' } else { '\r' }).collect();
    let sections = sections(&lines);
    // Numbers under no title and no headings are facts too, such as a list of stations.
    let sections: Vec<Section> = (sections.into_iter())
        .filter(|section| {
            section.head(&lines).iter().any(|line| is_headings(line) || !claims(line).is_empty())
        })
        .collect();
    if !(2..=MOST).contains(&sections.len()) || providers::recognise(text).is_known() {
        return Ok(None);
    }
    let titles: Vec<String> =
        sections.iter().map(|section| section.title(&lines).chars().take(80).collect()).collect();
    let worths: Vec<_> = sections.iter().map(|section| section.worth(&lines)).collect();
    let best = worths.iter().copied().max().filter(|best| *best != (None, false));
    let equals: Vec<usize> = (0..sections.len()).filter(|at| Some(worths[*at]) == best).collect();
    let (chosen, note) = match (options.sheet.as_deref().filter(|_| !is_sheet), &equals[..]) {
        (Some(wanted), _) => (chosen_sheet(&titles, wanted)?, None),
        (None, []) => return Ok(None),
        (None, [first, rivals @ ..]) => {
            let (tables, title) = (titles.len(), titles[*first].clone());
            let note = match rivals.len() {
                0 => TextNote::TableChosen { tables, title },
                rivals => TextNote::FirstOfTables { tables, title, rivals },
            };
            (
                *first,
                Some(suggesting(
                    note,
                    "sheet",
                    rivals.iter().take(if is_sheet { 0 } else { 6 }).map(|at| (at + 1).to_string()),
                )),
            )
        }
    };
    let own = &sections[chosen];
    let end = if chosen + 1 == sections.len() { lines.len() } else { own.end };
    // What stands above the first table, such as the site, holds for all. Blank lines keep the others' numbers.
    let is_kept = |at: usize| {
        (own.start..end).contains(&at)
            || at < sections[0].first_row && !is_headings(lines[at]) && claims(lines[at]).is_empty()
    };
    let text = (0..end).map(|at| if is_kept(at) { lines[at] } else { "\n" }).collect();
    Ok(Some(OneTable { text, titles, note }))
}
