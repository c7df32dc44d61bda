//! Finding the table in a text: its separator, its headings and its first row.

use super::census::{Census, WIDEST};
use super::chosen::{chosen, chosen_column};
use super::layout::Layout;
use super::monthly::{drop_dates_of_extremes, unknown_months};
use super::timing::Timing;
use super::unheaded::whole;
use crate::parse::number;
use crate::parse::time::{self, is_plainly_a_date};
use crate::read::options::ReadOptions;
use crate::read::providers::Provider;
use crate::read::rows::{Row, Separator, head, probe};
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Claim, Part, Rank, Role};

/// How many rows of values show what a table is.
const SAMPLE: usize = 30;
/// How many rows of units and sub-headings can stand between headings and values.
const SUB_HEADINGS: usize = 4;

/// Headings that name a part of a date only after the part before it.
const SHORT_PARTS: [(Part, &str, Part); 4] = [
    (Part::Year, "m mn mth", Part::Month),
    (Part::Month, "d da", Part::Day),
    (Part::Day, "h", Part::Hour),
    (Part::Hour, "m mm min mn mi", Part::Minute),
];

/// The likeliest table in `text`: the one with the most known headings, and then the most rows.
pub fn find<'a>(text: &'a str, provider: &Provider, options: &ReadOptions) -> Option<Layout<'a>> {
    let mut best: Option<(_, Layout)> = None;
    for separator in Separator::ALL {
        let (mut rows, mut censuses, mut run) = (Vec::new(), Vec::new(), 0);
        for row in head(text, separator) {
            let census = Census::of(&row);
            // With the wrong separator, a whole line of values is one cell.
            run = if census.is_values()
                || row.cells.len() == 1 && row.text.starts_with(|first: char| first.is_ascii_digit())
            {
                run + 1
            } else {
                0
            };
            rows.push(row);
            censuses.push(census);
            if run > 2 * SAMPLE {
                break;
            }
        }
        let probe = probe(text, separator);
        let finder =
            Finder { text, separator, provider, options, rows: &rows, censuses: &censuses, probe: &probe };
        for layout in finder.candidates() {
            let score = layout.score();
            if best.as_ref().is_none_or(|(best, known)| {
                score > *best || score == *best && known.separator == separator && layout.is_nearer(known)
            }) {
                best = Some((score, layout));
            }
        }
    }
    best.map(|(_, layout)| layout)
}

/// The search for a table with one separator.
struct Finder<'a, 'b> {
    text: &'a str,
    separator: Separator,
    provider: &'b Provider,
    options: &'b ReadOptions,
    rows: &'b [Row<'a>],
    censuses: &'b [Census],
    probe: &'b [Row<'a>],
}

impl<'a> Finder<'a, '_> {
    fn candidates(&self) -> Vec<Layout<'a>> {
        let all = 0..self.rows.len();
        if !self.provider.headings.is_empty() {
            let headings: Vec<String> = self.provider.headings.split(',').map(str::to_owned).collect();
            let is_first = |at: &usize| {
                self.censuses[*at].numbers >= 9 && number::parse(self.rows[*at].cell(0)).is_some()
            };
            return all
                .into_iter()
                .find(is_first)
                .and_then(|first| self.layout(headings, None, first))
                .into_iter()
                .collect();
        }
        let follows_words =
            |at: &usize| self.censuses[*at].is_values() && (*at == 0 || !self.censuses[at - 1].is_values());
        let changes = all.clone().skip(1).filter(|at| !follows_words(at) && self.is_unlike_next(at - 1));
        let unheaded = all.clone().filter(follows_words).chain(changes.take(6)).filter_map(|first| {
            self.layout(vec![String::new(); self.rows[first].cells.len().min(WIDEST)], None, first)
        });
        all.filter_map(|at| self.headed(at)).chain(unheaded).collect()
    }

    /// Whether the row `at` has another shape than the two rows of values beneath it.
    fn is_unlike_next(&self, at: usize) -> bool {
        let shape = |at: usize| (self.rows[at].cells.len(), self.censuses[at].dates > 0);
        at + 2 < self.rows.len()
            && shape(at) != shape(at + 1)
            && shape(at + 1) == shape(at + 2)
            && self.censuses[at + 1].is_values()
    }

    /// How many cells at the start of the row `first` have no place among so many `headings`: the month or the date
    /// in a report, or the number that R gives each row.
    fn unheaded_cells(&self, headings: &[Option<Claim>], first: usize) -> usize {
        let row = &self.rows[first];
        let more = row.cells.len().saturating_sub(headings.len());
        let is_time =
            |cell: &&str| is_plainly_a_date(cell) || cell.contains(':') && time::parse(cell).is_some();
        let is_dated = headings.iter().flatten().any(|claim| matches!(claim.role, Role::When(_)));
        let counts = |quote: &str| {
            let mut rows = (1..=12).zip(&self.rows[first..]);
            rows.all(|(count, row)| {
                row.text.trim_start().starts_with(quote) && whole(row.cell(0)) == Some(count)
            })
        };
        let is_numbered = counts("\"") || !is_dated && self.rows.len() >= first + 12 && counts("");
        // As in "Jan. 21".
        let is_year = |cell: &&str| {
            whole(cell).is_some() && self.rows.get(first + 1).is_some_and(|next| next.cell(1) == *cell)
        };
        let is_month = || {
            more == 1
                && unknown_months(&[None], &self.rows[first..self.rows.len().min(first + SAMPLE)]).is_some()
        };
        let starts_with_time = (1..=2).contains(&more)
            && (is_time(&row.cell(0))
                && row.cells[1..more].iter().all(|cell| is_time(cell) || is_year(cell))
                || is_month());
        // "Zeitpunkt" above a date and its time is a heading of theirs, though we do not know it.
        let is_first_headed = || {
            headings[0].is_none_or(|claim| !claim.role.is_value())
                && (is_time(&row.cell(more)) || self.separator != Separator::Spaces)
        };
        if more == 1 && is_numbered || starts_with_time && !is_dated && !is_first_headed() { more } else { 0 }
    }

    /// The table whose headings are the row `at`, if there is one.
    fn headed(&self, at: usize) -> Option<Layout<'a>> {
        let (row, census) = (&self.rows[at], self.censuses[at]);
        let has_other_marks = matches!(self.separator, Separator::Mark(b',') | Separator::Spaces)
            && row.cells.iter().any(|cell| cell.contains(['\t', ';']));
        if row.cells.len() < 2
            || census.words == 0
            || census.numbers + census.dates > census.words
            || has_other_marks
            || self.is_dated_as_next(at)
        {
            return None;
        }
        let nearby = at + 1..self.rows.len().min(at + 2 + SUB_HEADINGS);
        nearby.clone().find(|next| self.censuses[*next].numbers + self.censuses[*next].dates > 0)?;
        let mut headings: Vec<String> = Vec::new();
        for cell in row.cells.iter().take(WIDEST) {
            match headings.last_mut() {
                Some(name) if self.separator == Separator::Spaces && cell.starts_with(['(', '[']) => {
                    *name += &format!(" {cell}")
                }
                _ => headings.push(cell.trim_start_matches(['#', '@', ' ']).replace(['\r', '\n'], " ")),
            }
        }
        let claims = self.claims(&headings, &[]);
        let has_value = |next: &Row| {
            let mut claimed = claims
                .iter()
                .zip(&next.cells)
                .filter(|(claim, _)| claim.is_some_and(|claim| claim.role.is_value()));
            claimed.any(|(_, cell)| number::parse(cell).is_some())
        };
        // A line of facts may stand between the headings and the dated rows.
        let is_facts = |at: usize| {
            self.is_unlike_next(at)
                && self.censuses[at].dates == 0
                && self.censuses[at + 1].dates > 0
                && self.rows[at].cells.len() != self.rows[at + 1].cells.len()
        };
        let first = nearby.into_iter().find(|next| {
            (self.censuses[*next].is_values() || has_value(&self.rows[*next])) && !is_facts(*next)
        })?;
        let unheaded = self.unheaded_cells(&claims, first);
        headings.splice(..0, vec![String::new(); unheaded]);
        // Between spaces, one heading can stand above a date and its time.
        let time = self.rows[first].cells.iter().position(|cell| cell.contains(':'));
        if let (Separator::Spaces, Some(time), true) =
            (self.separator, time, self.rows[first].cells.len() == headings.len() + 1)
        {
            headings.insert(time, String::new());
        }
        let is_dated = claims.iter().flatten().any(|claim| matches!(claim.role, Role::When(_)));
        let width = self.rows[first].cells.len();
        let fits = match self.separator {
            Separator::Spaces => {
                width == headings.len()
                    || is_dated && self.rows[first].clone().align(&row.ends().collect::<Vec<_>>())
            }
            Separator::Mark(_) => is_dated || width <= headings.len(),
        };
        // With no date among them, these are not the headings if a row below has one.
        let is_date =
            |cell: &&str| heading::claim(cell).is_some_and(|claim| matches!(claim.role, Role::When(_)));
        let is_title = !is_dated && self.rows[at + 1..first].iter().any(|row| row.cells.iter().any(is_date));
        self.layout(headings, Some(at), first).filter(|_| fits && !is_title)
    }

    /// Whether the row `at` has a full date just above another, as a row of values has.
    fn is_dated_as_next(&self, at: usize) -> bool {
        let is_date = |cell: &str| {
            is_plainly_a_date(cell) && time::parse(cell).is_some_and(|date| date.year.and(date.day).is_some())
        };
        let mut pairs =
            self.rows.get(at + 1).into_iter().flat_map(|next| self.rows[at].cells.iter().zip(&next.cells));
        self.censuses[at].dates > 0 && pairs.any(|(cell, beneath)| is_date(cell) && is_date(beneath))
    }

    fn claims(&self, headings: &[String], below: &[String]) -> Vec<Option<Claim>> {
        let below = |column: usize| below.get(column).map_or("", String::as_str);
        let mut claims: Vec<_> = headings
            .iter()
            .enumerate()
            .map(|(column, heading)| self.provider.claim(heading, below(column)))
            .collect();
        for column in 1..claims.len() {
            let follows = |part: Part| claims[column - 1].is_some_and(|claim| claim.role == Role::When(part));
            let is_next = |(before, names, _): &&(Part, &str, Part)| {
                follows(*before) && names.split(' ').any(|name| headings[column].eq_ignore_ascii_case(name))
            };
            if let Some((.., part)) = SHORT_PARTS.iter().find(is_next) {
                claims[column] = Some(Claim::new(Role::When(*part), Rank::Exact));
            }
        }
        for (role, name) in chosen(self.options) {
            claims
                .iter_mut()
                .filter(|claim| claim.is_some_and(|claim| claim.role.name() == role.name()))
                .for_each(|claim| {
                    *claim = Some(Claim::new(Role::Other, Rank::Chosen));
                });
            if let Some(column) = chosen_column(headings, name) {
                let unit = self.provider.claim(&headings[column], "").map_or("", |claim| claim.unit);
                claims[column] = Some(Claim { role, rank: Rank::Chosen, unit });
            }
        }
        claims
    }

    fn layout(&self, headings: Vec<String>, heading_at: Option<usize>, first: usize) -> Option<Layout<'a>> {
        let between = &self.rows[heading_at.map_or(first, |at| at + 1)..first];
        // Where the first columns have no heading, they may have no unit either.
        let unheaded = heading_at.map_or(0, |at| {
            headings
                .iter()
                .take_while(|heading| heading.is_empty())
                .count()
                .min(headings.len().saturating_sub(self.rows[at].cells.len()))
        });
        let shift = |row: &Row| if row.cells.len() + unheaded == headings.len() { unheaded } else { 0 };
        let lines_up = |row: &&Row| {
            self.separator != Separator::Spaces || row.cells.len() + shift(row) == headings.len()
        };
        let below = |column: usize| {
            between
                .iter()
                .filter(lines_up)
                .map(|row| column.checked_sub(shift(row)).map_or("", |column| row.cell(column)))
                .collect::<Vec<_>>()
                .join(" ")
                .trim()
                .to_owned()
        };
        let below: Vec<String> = (0..headings.len()).map(below).collect();
        let mut claims = self.claims(&headings, &below);
        let sample = self.rows[first..].iter().take(SAMPLE).cloned().collect::<Vec<_>>();
        drop_dates_of_extremes(&mut claims, &sample);
        let timing = Timing::new(&claims, &sample, self.probe, self.options.start.is_some())
            .or_with_time(&headings, &sample[0]);
        let has_values =
            claims.iter().flatten().any(|claim| claim.role.is_value() && claim.rank > Rank::Guess);
        let is_table = if timing.has_dates() { headings.len() > timing.columns.len() } else { has_values };
        // Twelve names under "Town" are no months, even if those headings are passed over.
        let is_named_above = || {
            let above = first.checked_sub(1).and_then(|above| heading::claim(self.rows[above].cell(0)));
            heading_at.is_none()
                && above.is_some_and(|claim| matches!(claim.role, Role::Station | Role::Parameter))
        };
        (is_table && !(timing.month_names.is_some() && is_named_above())).then(|| Layout {
            separator: self.separator,
            above: &self.text[..self.rows[heading_at.unwrap_or(first)].start],
            heading_row: heading_at.map(|at| self.rows[at].clone()),
            headings,
            below,
            claims,
            timing,
            sample,
        })
    }
}

/// How likely a layout is to be the table. Earlier fields count first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Score {
    /// Whether its rows can be read, or its headings are beyond doubt.
    is_readable: bool,
    /// How much its headings say.
    said: usize,
    /// How many of its first rows fit it.
    rows: usize,
    has_headings: bool,
    /// Whether the first row is among those.
    starts_well: bool,
}

impl Layout<'_> {
    fn score(&self) -> Score {
        let fits = |row: &&Row| {
            let is_wide_enough =
                self.separator != Separator::Spaces || row.cells.len() + 2 > self.headings.len();
            let is_read = match self.timing.has_dates() {
                true => self.timing.read(row, None).is_some(),
                false => Census::of(row).numbers > 0,
            };
            is_read && is_wide_enough
        };
        let rows = self.sample.iter().filter(fits).count();
        let worth = |claim: &Claim| match claim.role {
            role if role.is_value() => 2,
            role => usize::from(matches!(role, Role::When(_))),
        };
        let mut claims: Vec<&Claim> = Vec::new();
        for claim in self.claims.iter().flatten().filter(|claim| claim.rank > Rank::Guess) {
            claims.extend(claims.iter().all(|known| known.role != claim.role).then_some(claim));
        }
        // Words in a title do not make it the heading of rows that it does not date.
        let said = if self.timing.has_dates() {
            claims.iter().map(|claim| worth(claim)).sum::<usize>() + 1
        } else {
            0
        };
        Score {
            is_readable: rows * 2 > self.sample.len().min(6)
                || said >= 4 && self.separator != Separator::Spaces,
            said,
            rows,
            has_headings: self.heading_row.is_some(),
            starts_well: fits(&&self.sample[0]),
        }
    }

    /// Whether its headings stand nearer to the same rows than those of `other`, and are not just units.
    fn is_nearer(&self, other: &Self) -> bool {
        self.sample[0].line == other.sample[0].line
            && other.below.iter().filter(|text| !text.is_empty()).count() == self.headings.len()
    }
}
