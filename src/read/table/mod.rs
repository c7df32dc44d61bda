//! The second stage: where the table is, and which of its columns holds what.

mod census;
mod chosen;
pub mod columns;
mod finder;
mod hours;
pub mod layout;
mod monthly;
mod own;
pub mod plane;
mod timing;
mod unheaded;

use hours::{HourSpelling, run_through_days};
use layout::Layout;

use crate::message::Message;
use crate::message::read::TableNote;
use crate::parse::number;
use crate::read::options::{ReadOptions, Stamp};
use crate::read::providers::{self, Provider};
use crate::read::reading::{Preview, PreviewColumn};
use crate::read::rows::{Row, Rows};
use crate::read::text::Document;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Claim, Part, Rank, Role};

/// A table, with what the text around it says.
pub struct Table<'a> {
    /// The text that it stands in.
    pub document: &'a Document<'a>,
    /// Where it stands, and what its headings claim.
    pub layout: Layout<'a>,
    /// Who wrote it.
    pub provider: Provider,
    /// What stands above it.
    pub header: Header,
    /// What the user says.
    pub options: &'a ReadOptions,
    /// What was assumed of its provider, its site and its dates.
    pub notes: Vec<Message>,
}

impl<'a> Table<'a> {
    /// The table in `document`, if there is one.
    pub fn find(document: &'a Document<'a>, options: &'a ReadOptions) -> Option<Self> {
        let text = &*document.text;
        let mut provider = providers::recognise(text);
        let mut layout = finder::find(text, &provider, options)?;
        let mut header = Header::new(layout.above, provider.first_line);
        header.set_headings(&layout.headings);
        header.add_footer(&text[layout.sample[0].start..]);
        add_facts(&layout, &mut header);
        let (headings, mut notes) = (provider.headings, Vec::new());
        (provider.adjust)(&mut provider, &header, &mut notes);
        if provider.headings != headings {
            layout = finder::find(text, &provider, options)?;
        }
        if layout.is_our_profile() && !provider.is_known() {
            (provider.stamp, provider.may_accumulate) = (Some(Stamp::Start), false);
        }
        if !provider.is_known() {
            claim_by_legend(&mut layout, &header);
            notes.extend(header.find_unnamed_site(layout.above, options.site.latitude));
        }
        notes.extend(
            layout
                .timing
                .month_names
                .as_ref()
                .map(|names| TableNote::MonthsByOrder { january: names.january().to_owned() }.into()),
        );
        for (column, _) in layout.timing.columns.iter().filter(|(_, part)| *part == Part::DayOfYear) {
            let is_named = layout.claims[*column]
                .is_some_and(|claim| matches!(claim.role, Role::When(Part::DayOfYear | Part::Day)));
            notes.extend((!is_named).then(|| TableNote::DaysOfYear { column: layout.name(*column) }.into()));
        }
        settle_hours(&mut layout, text);
        Some(Self { document, layout, provider, header, options, notes })
    }

    /// Its first rows, under the roles of its dates and of the columns `picked`.
    pub fn preview(&self, picked: &[(usize, Role)]) -> Preview {
        let layout = &self.layout;
        let dated = layout.timing.columns.iter().map(|(column, part)| (*column, Role::When(*part)));
        let roles: Vec<_> = dated.chain(picked.iter().copied()).collect();
        // The first hours of a day are all zero, which shows nothing.
        let ghi = picked.iter().find(|(_, role)| *role == Role::GHI).map(|(column, _)| *column);
        let is_lit =
            |row: &Row| ghi.and_then(|ghi| number::value(row.cell(ghi))).is_some_and(|value| value > 0.0);
        let dark = layout.sample.iter().position(is_lit).filter(|dark| *dark > 3).unwrap_or(0);
        let column = |column: usize| PreviewColumn {
            heading: layout.label(column),
            role: roles.iter().find(|(known, _)| *known == column).and_then(|(_, role)| role.name()),
            cells: layout
                .sample
                .iter()
                .skip(dark)
                .take(5)
                .map(|row| row.cell(column).chars().take(40).collect())
                .collect(),
        };
        Preview {
            columns: (0..layout.headings.len()).map(column).collect(),
            site: self.header.place(),
            ..Preview::default()
        }
    }

    /// A note that names the columns that have a heading or a value, and are not among those `read`.
    pub fn unread(&self, read: &[usize]) -> Option<Message> {
        let layout = &self.layout;
        let is_read = |column: usize| {
            let role = layout.claims[column].map(|claim| claim.role);
            read.contains(&column)
                || layout.timing.columns.iter().any(|(dated, _)| *dated == column)
                || matches!(role, Some(Role::When(_) | Role::Facts | Role::Parameter))
                || holds_zone(layout, column)
        };
        // A provider's fixed layout has many fields that we have no name for, and a user cannot leave them out.
        let is_worth_naming = |column: usize| {
            !layout.headings[column].is_empty()
                || !self.provider.is_known() && layout.sample.iter().any(|row| !row.cell(column).is_empty())
        };
        let columns = layout
            .names((0..layout.headings.len()).filter(|column| !is_read(*column) && is_worth_naming(*column)));
        (!columns.is_empty()).then(|| TableNote::ColumnsNotRead { columns }.into())
    }

    /// What its headings alone claim.
    pub fn claimed(&self) -> Vec<(usize, Role)> {
        let claims = self
            .layout
            .claims
            .iter()
            .enumerate()
            .filter_map(|(column, claim)| Some((column, (*claim)?.role)));
        claims.filter(|(_, role)| !matches!(role, Role::When(_))).collect()
    }
}

/// Adds to `header` what runs down a column: facts about the site, or the zone of the times.
fn add_facts(layout: &Layout, header: &mut Header) {
    for (column, claim) in layout.claims.iter().enumerate() {
        let mut cells = layout.sample.iter().map(|row| row.cell(column));
        let first = layout.sample[0].cell(column);
        if claim.is_some_and(|claim| claim.role == Role::Facts) {
            cells.for_each(|cell| header.add(cell));
        } else if holds_zone(layout, column) && cells.all(|cell| cell == first) {
            header.add(&format!("time zone: {first}"));
        }
    }
}

fn holds_zone(layout: &Layout, column: usize) -> bool {
    ["time_zone", "timezone", "tz", "aikavyohyke"].contains(&heading::name(&layout.headings[column]).as_str())
}

/// Gives a column under a code the meaning that a legend gives the code.
fn claim_by_legend(layout: &mut Layout, header: &Header) {
    for column in layout.unclaimed().take(100).collect::<Vec<_>>() {
        let claim = header.entry(&layout.headings[column]).and_then(heading::claim);
        layout.claims[column] = claim
            .filter(|claim| claim.role.is_value() || claim.role == Role::Other)
            .map(|claim| Claim::new(claim.role, claim.rank.min(Rank::Clear)));
    }
}

/// Finds the time of day where dates repeat and no heading names it, and settles how it is spelled.
fn settle_hours(layout: &mut Layout, text: &str) {
    let hour = |layout: &Layout| {
        layout.timing.columns.iter().find(|(_, part)| *part == Part::Hour).map(|(column, _)| *column)
    };
    let moments: Vec<_> = layout.sample.iter().filter_map(|row| layout.timing.read(row, None)).collect();
    let dates_repeat = moments.windows(2).any(|pair| pair[0] == pair[1] && pair[0].has_date());
    if hour(layout).is_none() && !dates_repeat {
        return;
    }
    // Two days of minutes.
    let rows = Rows::new(text, layout.separator).from(&layout.sample[0]).take(3000);
    let (rows, days): (Vec<Row>, Vec<_>) =
        rows.filter_map(|row| layout.timing.read(&row, None).map(|day| (row, day))).unzip();
    let cells = |column: usize| rows.iter().map(|row| row.cell(column)).collect::<Vec<_>>();
    if hour(layout).is_none() {
        let found = layout.unclaimed().take(12).find(|column| run_through_days(&cells(*column), &days));
        layout.timing.columns.extend(found.map(|column| (column, Part::Hour)));
    }
    layout.timing.spelling = hour(layout).and_then(|column| HourSpelling::of(&cells(column)));
}
