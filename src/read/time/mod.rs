//! The fourth stage: the moments of a table's rows to a regular timeline.

pub mod convention;
mod dates;
mod intervals;
pub mod placed;
mod timeline;
pub mod undated;

use convention::{convention, stated_order, zone_doubt};
use placed::{Convention, Placed};

use crate::message::{Message, Result};
use crate::parse::time::Moment;
use crate::read::options::{DateOrder, Stamp};
use crate::read::table::Table;
use crate::read::vocabulary::header::Header;

/// When each row of a table is.
pub struct Times<'a> {
    table: &'a Table<'a>,
    /// One for each row; empty if the table has no dates.
    moments: Vec<Moment>,
    lines: &'a [u32],
    convention: Convention,
    /// The order that dates were read in, where they could have another.
    pub date_order: Option<DateOrder>,
    /// The moment that the first station's times were taken to name.
    pub stamp: Option<Stamp>,
}

impl<'a> Times<'a> {
    /// Settles what holds for all of a table's `moments`, which stand on `lines`.
    pub fn new(
        table: &'a Table,
        mut moments: Vec<Moment>,
        lines: &'a [u32],
        notes: &mut Vec<Message>,
    ) -> Result<Self> {
        let date_order =
            dates::settle(&mut moments, table.options.date_order, stated_order(&table.layout), notes)?;
        if let Some(offset_at) = table.provider.offset_at {
            moments.iter_mut().for_each(|moment| moment.offset = Some(offset_at(moment)));
        }
        let convention = convention(table, &table.header)?;
        notes.extend(zone_doubt(&table.layout, convention));
        Ok(Self { table, moments, lines, convention, date_order, stamp: None })
    }

    /// Places one station's `rows`, under a `header` of its own if it has one.
    pub fn place(
        &mut self,
        rows: &[u32],
        header: Option<&Header>,
        look_like_hours: &dyn Fn() -> bool,
        notes: &mut Vec<Message>,
    ) -> Result<Placed> {
        let Table { document, layout, options, .. } = self.table;
        let convention = header.map_or(Ok(self.convention), |header| convention(self.table, header))?;
        let placed = if self.moments.is_empty() {
            undated::check_hours_count_from_midnight(layout, rows.len(), options)?;
            undated::place(rows.len(), look_like_hours(), convention, options, notes)?
        } else {
            let mut own = match rows.len() == self.moments.len() {
                true => std::mem::take(&mut self.moments),
                false => rows.iter().map(|row| self.moments[*row as usize]).collect(),
            };
            let line = |at: usize| document.format_line(self.lines[rows[at] as usize]);
            timeline::place(&mut own, convention, options, &line, notes)?
        };
        self.stamp = self.stamp.or(placed.stamp);
        Ok(placed)
    }
}
