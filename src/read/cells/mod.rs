//! The third stage: one pass over a table's rows, which turns their cells into moments and numbers.

mod column;

pub use column::{Column, Unread};

use std::borrow::Cow;
use std::collections::HashMap;

use crate::data::Place;
use crate::message::read::{CellError, CellNote};
use crate::message::{Error, Message, Result};
use crate::parse::number::{self, Numbers};
use crate::parse::time::Moment;
use crate::parse::words::fold;
use crate::read::providers::Provider;
use crate::read::rows::{Row, Rows, Separator};
use crate::read::table::columns::Pick;
use crate::read::table::layout::Layout;
use crate::read::text::Document;
use crate::read::vocabulary::header::{degrees, possible};
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Part, Role};
use crate::read::vocabulary::words::{is_missing, is_total};

/// The most lines with no date that can follow each other in or beneath a table.
const LONGEST_LEGEND: usize = 5000;

/// What a table's rows say of one station.
#[derive(Default)]
pub struct StationRows {
    /// Empty if the table names none.
    pub name: String,
    /// Its climate zone.
    pub zone: Option<String>,
    /// Its position.
    pub site: Place,
    /// Its rows.
    pub rows: Vec<u32>,
}

/// A table's rows, read.
#[derive(Default)]
pub struct Scan {
    /// When each row is; empty if the table has no dates.
    pub moments: Vec<Moment>,
    /// The line of each row.
    pub lines: Vec<u32>,
    /// The measurements.
    pub columns: Vec<Column>,
    /// At least one.
    pub stations: Vec<StationRows>,
    /// What its column of units says.
    pub unit: Option<String>,
    /// Where another table begins beneath it.
    pub next_table: Option<usize>,
    /// What was left out.
    pub notes: Vec<Message>,
}

/// Reads the rows of a table.
pub struct Scanner<'a> {
    document: &'a Document<'a>,
    layout: &'a Layout<'a>,
    provider: &'a Provider,
    /// The columns that describe a row rather than measure.
    labels: Vec<Pick>,
    station_numbers: HashMap<Cow<'a, str>, usize>,
    station: usize,
    /// The first row with values but no date. It is a footer if no dated row follows.
    undated: Option<Row<'a>>,
    has_totals: bool,
    /// How many rows with values begin as comments do.
    commented: usize,
    scan: Scan,
}

impl<'a> Scanner<'a> {
    /// A scanner of the columns `picks`.
    pub fn new(document: &'a Document, layout: &'a Layout, provider: &'a Provider, picks: &[Pick]) -> Self {
        let (values, labels): (Vec<Pick>, _) = picks.iter().partition(|pick| pick.claim.role.is_value());
        let column = |pick| Column {
            pick,
            numbers: Numbers::with_capacity(document.lines),
            suffix: None,
            unread: None,
        };
        let scan = Scan {
            moments: Vec::with_capacity(document.lines),
            lines: Vec::with_capacity(document.lines),
            columns: values.into_iter().map(column).collect(),
            ..Scan::default()
        };
        Self {
            document,
            layout,
            provider,
            labels,
            station_numbers: HashMap::new(),
            station: 0,
            undated: None,
            has_totals: false,
            commented: 0,
            scan,
        }
    }

    /// Reads every row, telling `progress` the share of the text that is done.
    pub fn run(mut self, progress: &mut dyn FnMut(f64)) -> Result<Scan> {
        let (text, layout) = (&*self.document.text, self.layout);
        let heading_ends: Vec<usize> = layout.heading_row.iter().flat_map(Row::ends).collect();
        let (mut rows, mut row) = (Rows::new(text, layout.separator).from(&layout.sample[0]), Row::default());
        let (mut blanks, mut passed) = (0, 0);
        while self.scan.next_table.is_none() && rows.read(&mut row) {
            if row.line.is_multiple_of(1 << 15) {
                progress(row.start as f64 / text.len() as f64);
            }
            if row.cells.is_empty() {
                // With no dates, only its place dates a row, so a row of empty cells must keep its own.
                blanks += usize::from(!row.text.trim().is_empty());
            } else if !layout.timing.has_dates() {
                if self.has_values(&row) && !row.cells.iter().any(|cell| is_total(cell))
                    || row.cells.iter().all(|cell| is_missing(cell))
                {
                    (0..std::mem::take(&mut blanks)).try_for_each(|_| self.push(&Row::default()))?;
                    self.push(&row)?;
                }
            } else if let Some(moment) = layout.timing.read(&row, self.scan.moments.last()) {
                if let Some(undated) = &self.undated {
                    return Err(self.no_date(undated));
                }
                let is_short =
                    layout.separator == Separator::Spaces && row.cells.len() < layout.headings.len();
                if is_short && row.cells.len() > layout.timing.columns.len() && !row.align(&heading_ends) {
                    let (place, cells) = (self.document.format_line(row.line), row.cells.len());
                    return Err(CellError::ShortRow { place, cells, columns: layout.headings.len() }.into());
                }
                if !(self.provider.is_status_row)(&row) {
                    self.scan.moments.push(moment);
                    self.push(&row)?;
                }
                passed = 0;
            } else if passed > LONGEST_LEGEND {
                return Err(self.no_date(&row));
            } else {
                passed += 1;
                self.pass_over(&row)?;
            }
        }
        if let Some(row) = self.undated.as_ref().filter(|_| !self.has_totals) {
            if self.scan.lines.is_empty() {
                return Err(self.no_date(row));
            }
            self.scan.notes.push(CellNote::FooterLeftOut { row: row.text.to_owned() }.into());
        }
        if self.commented > 0 && !self.provider.is_known() {
            self.scan.notes.push(CellNote::CommentsLeftOut { rows: self.commented }.into());
        }
        Ok(self.scan)
    }

    fn has_values(&self, row: &Row) -> bool {
        self.scan.columns.iter().any(|column| number::parse(row.cell(column.pick.column)).is_some())
    }

    /// Deals with a row that has no date: a total, a comment, a legend, more headings, or a mistake.
    fn pass_over(&mut self, row: &Row<'a>) -> Result<()> {
        let label = row.cells.iter().find(|cell| !cell.is_empty()).copied().unwrap_or_default();
        let is_heading = |cell: &str| {
            heading::claim(cell).is_some_and(|claim| {
                matches!(claim.role, Role::When(Part::Date | Part::Time | Part::Year | Part::Month))
            })
        };
        let repeats_headings =
            self.layout.heading_row.as_ref().is_some_and(|headings| headings.cells == row.cells);
        let starts_table = || {
            row.cells.len() > 1
                && row.cells.iter().take(3).any(|cell| is_heading(cell))
                && row.cells.iter().all(|cell| number::parse(cell).is_none())
        };
        if repeats_headings || label.starts_with(['#', '!', '*']) {
            self.undated = self.undated.take().filter(|_| !repeats_headings);
            self.commented += usize::from(self.has_values(row));
        } else if !self.has_values(row) {
            self.scan.next_table = starts_table().then_some(row.start);
        } else if is_total(label) || self.layout.timing.cells(row).any(is_total) {
            if !std::mem::replace(&mut self.has_totals, true) && !self.provider.is_known() {
                self.scan.notes.push(CellNote::TotalLeftOut { label: label.to_owned() }.into());
            }
        } else if self
            .layout
            .timing
            .cells(row)
            .any(|cell| cell.starts_with(|first: char| first.is_ascii_digit()))
            && !self.has_totals
        {
            return Err(self.no_date(row));
        } else {
            self.undated.get_or_insert_with(|| row.clone());
        }
        Ok(())
    }

    fn no_date(&self, row: &Row) -> Error {
        let (place, cells) = (
            self.document.format_line(row.line),
            self.layout.timing.cells(row).collect::<Vec<_>>().join(" "),
        );
        if cells.trim().is_empty() {
            CellError::RowWithoutDate { place }
        } else {
            CellError::UnreadableDate { place, cells }
        }
        .into()
    }

    fn push(&mut self, row: &Row<'a>) -> Result<()> {
        let beyond = row.cells.get(self.layout.headings.len()).filter(|_| self.provider.headings.is_empty());
        if beyond.is_some_and(|cell| number::parse(cell).is_some()) {
            let (place, cells) = (self.document.format_line(row.line), row.cells.len());
            return Err(CellError::LongRow { place, cells, columns: self.layout.headings.len() }.into());
        }
        let good_flags = self.provider.quality.map_or(&[][..], |(_, good)| good);
        for column in &mut self.scan.columns {
            let cell = row.cell(column.pick.column);
            let is_flagged = column
                .pick
                .quality
                .is_some_and(|flags| !good_flags.contains(&row.cell(flags).trim_end_matches(".0")));
            column.push(if is_flagged { "" } else { cell }, row.line);
        }
        if !self.labels.is_empty() || self.scan.stations.is_empty() {
            self.place(row)?;
        }
        self.scan.stations[self.station].rows.push(self.scan.lines.len() as u32);
        self.scan.lines.push(row.line);
        Ok(())
    }

    /// Notes which station `row` is of, and what it says about it.
    fn place(&mut self, row: &Row<'a>) -> Result<()> {
        let cell = |role: Role| {
            self.labels.iter().find(|pick| pick.claim.role == role).map_or("", |pick| row.cell(pick.column))
        };
        let name: Cow<str> = if self.provider.is_gridded && !cell(Role::Latitude).is_empty() {
            format!("{}, {}", cell(Role::Latitude), cell(Role::Longitude)).into()
        } else {
            cell(Role::Station).into()
        };
        if self.scan.stations.get(self.station).is_none_or(|station| !name.is_empty() && station.name != name)
        {
            self.station = *self.station_numbers.entry(name.clone()).or_insert(self.scan.stations.len());
        }
        if self.station == self.scan.stations.len() {
            let angle = |role| degrees("", &fold(cell(role)));
            let elevation = number::value(cell(Role::Elevation));
            let site = possible(Place {
                latitude: angle(Role::Latitude),
                longitude: angle(Role::Longitude),
                elevation,
                utc_offset: None,
            });
            let zone = Some(cell(Role::Zone).to_owned()).filter(|zone| !zone.is_empty());
            self.scan.stations.push(StationRows { name: name.into_owned(), zone, site, rows: Vec::new() });
        }
        let unit = cell(Role::Unit);
        if !unit.is_empty() && self.scan.unit.get_or_insert_with(|| unit.to_owned()) != unit {
            let place = self.document.format_line(row.line);
            return Err(CellError::MixedUnits { place, unit: unit.to_owned() }.into());
        }
        Ok(())
    }
}
