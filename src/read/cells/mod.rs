//! The third stage: one pass over a table's rows, which turns their cells into moments and numbers.

mod column;

mod stations;

pub use column::{Column, Unread};
pub use stations::StationRows;
use stations::Stations;

use crate::message::read::{CellError, CellNote};
use crate::message::{Error, Message, Result};
use crate::parse::number::{self, Numbers};
use crate::parse::time::Moment;
use crate::read::faults::Faults;
use crate::read::providers::Provider;
use crate::read::rows::{Row, Rows, Separator};
use crate::read::table::columns::Pick;
use crate::read::table::layout::Layout;
use crate::read::text::Document;
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Part, Role};
use crate::read::vocabulary::words::{is_missing, is_only_total, is_total};

/// The most lines with no date that can follow each other in or beneath a table.
const LONGEST_LEGEND: usize = 5000;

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
    stations: Stations<'a>,
    /// The column that gives each row's unit.
    unit_column: Option<usize>,
    faults: Faults,
    /// The latest rows with values but no date. They are a footer if no dated row follows.
    undated: Vec<Row<'a>>,
    has_totals: bool,
    /// How many rows with values begin as comments do.
    commented: usize,
    scan: Scan,
}

impl<'a> Scanner<'a> {
    /// A scanner of the columns `picks`.
    pub fn new(document: &'a Document, layout: &'a Layout, provider: &'a Provider, picks: &[Pick]) -> Self {
        let (values, labels): (Vec<Pick>, Vec<Pick>) =
            picks.iter().partition(|pick| pick.claim.role.is_value());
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
            unit_column: labels.iter().find(|pick| pick.claim.role == Role::Unit).map(|pick| pick.column),
            stations: Stations::new(&labels),
            faults: Faults::default(),
            undated: Vec::new(),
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
                // Without dates, a row's position gives its date, so an empty row must be kept as a gap.
                blanks += usize::from(!row.text.trim().is_empty());
            } else if !layout.timing.has_dates() {
                if self.has_values(&row)
                    && !row.cells.iter().enumerate().any(|(at, cell)| self.is_total(at, cell))
                    || row.cells.iter().all(|cell| is_missing(cell))
                {
                    (0..std::mem::take(&mut blanks)).try_for_each(|_| self.push(&Row::default()))?;
                    self.push(&row)?;
                }
            } else if let Some(moment) = layout.timing.read(&row, self.scan.moments.last()) {
                self.push_dated(&mut row, moment, &heading_ends)?;
                passed = 0;
            } else if passed > LONGEST_LEGEND {
                return Err(self.no_date(&row));
            } else {
                passed += 1;
                self.pass_over(&row);
            }
        }
        self.finish()
    }

    fn finish(mut self) -> Result<Scan> {
        std::mem::take(&mut self.faults).settle(self.scan.lines.len(), &mut self.scan.notes)?;
        if let Some(row) = self.undated.first().filter(|_| !self.has_totals) {
            if self.scan.lines.is_empty() {
                return Err(self.no_date(row));
            }
            self.scan.notes.push(CellNote::FooterLeftOut { row: row.text.to_owned() }.into());
        }
        if self.commented > 0 && !self.provider.is_known() {
            self.scan.notes.push(CellNote::CommentsLeftOut { rows: self.commented }.into());
        }
        Ok(Scan { stations: self.stations.into_all(), ..self.scan })
    }

    fn is_total(&self, column: usize, cell: &str) -> bool {
        if self.stations.is_name(column) { is_only_total(cell) } else { is_total(cell) }
    }

    /// Adds a row that has a date, unless it has too few or too many cells.
    fn push_dated(&mut self, row: &mut Row<'a>, moment: Moment, heading_ends: &[usize]) -> Result<()> {
        // A dated row follows these undated ones, so they are faulty rows and not a footer.
        for undated in std::mem::take(&mut self.undated) {
            self.leave_out(&undated);
        }
        let (layout, line, cells) = (self.layout, row.line, row.cells.len());
        let (columns, place) = (layout.headings.len(), || self.document.format_line(line));
        let is_short = layout.separator == Separator::Spaces
            && (layout.timing.columns.len() + 1..columns).contains(&cells);
        if is_short && !row.align(heading_ends) {
            self.faults.add(|| CellError::ShortRow { place: place(), cells, columns });
        } else if self.is_long(row) {
            self.faults.add(|| CellError::LongRow { place: place(), cells, columns });
        } else if !(self.provider.is_status_row)(row) {
            self.scan.moments.push(moment);
            self.push(row)?;
        }
        Ok(())
    }

    fn is_long(&self, row: &Row) -> bool {
        let beyond = row.cells.get(self.layout.headings.len()).filter(|_| self.provider.headings.is_empty());
        beyond.is_some_and(|cell| number::parse(cell).is_some())
    }

    /// Leaves out a row whose date cannot be read.
    fn leave_out(&mut self, row: &Row) {
        let error = self.no_date(row);
        self.faults.add(|| error);
    }

    fn has_values(&self, row: &Row) -> bool {
        self.scan.columns.iter().any(|column| number::parse(row.cell(column.pick.column)).is_some())
    }

    /// Deals with a row that has no date: a total, a comment, a legend, more headings, or a mistake.
    fn pass_over(&mut self, row: &Row<'a>) {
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
            self.undated.retain(|_| !repeats_headings);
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
            self.leave_out(row);
        } else {
            self.undated.push(row.clone());
        }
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
        // With no dates, a row cannot be left out without moving all that follow.
        if !self.layout.timing.has_dates() && self.is_long(row) {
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
        self.stations.add(row, self.scan.lines.len() as u32);
        self.scan.lines.push(row.line);
        let unit = self.unit_column.map_or("", |column| row.cell(column));
        if !unit.is_empty()
            && !self.scan.unit.get_or_insert_with(|| unit.to_owned()).eq_ignore_ascii_case(unit)
        {
            let place = self.document.format_line(row.line);
            return Err(CellError::MixedUnits { place, unit: unit.to_owned() }.into());
        }
        Ok(())
    }
}
