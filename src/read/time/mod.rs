//! The fourth stage: the moments of a table's rows to a regular timeline.

pub mod convention;
mod dates;
mod intervals;
pub mod placed;
mod stray;
mod summer;
mod timeline;
pub mod undated;

use convention::{convention, stated_order, zone_doubt};
use placed::{Convention, Placed};

use crate::data::Timeline;
use crate::message::{Message, Result};
use crate::parse::time::Moment;
use crate::read::options::DateOrder;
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
        notes.extend(zone_doubt(&table.layout, &convention));
        Ok(Self { table, moments, lines, convention, date_order })
    }

    /// For daily totals, the minutes ahead of UTC of the clock that the options say their days follow.
    pub fn day_offset(&self, timeline: Timeline) -> Option<i32> {
        self.convention.day_offset(timeline)
    }

    /// Whether the table has no dates.
    pub fn is_undated(&self) -> bool {
        !self.table.layout.timing.has_dates()
    }

    /// Places one station's `rows`, under a `header` of its own if it has one. Undated ones
    /// have the `step` in minutes that daylight shows.
    pub fn place(
        &mut self,
        rows: &[u32],
        header: Option<&Header>,
        step: Option<u32>,
        notes: &mut Vec<Message>,
    ) -> Result<Placed> {
        let Table { document, layout, options, .. } = self.table;
        let convention =
            header.map_or_else(|| Ok(self.convention.clone()), |header| convention(self.table, header))?;
        if self.is_undated() {
            undated::check_hours_count_from_midnight(layout, rows.len(), options)?;
            undated::check_no_column_of_dates(layout, rows.len(), options)?;
            undated::place(rows.len(), step, &convention, options, notes)
        } else {
            let mut own = match rows.len() == self.moments.len() {
                true => std::mem::take(&mut self.moments),
                false => rows.iter().map(|row| self.moments[*row as usize]).collect(),
            };
            let line = |at: usize| document.format_line(self.lines[rows[at] as usize]);
            timeline::place(&mut own, convention, options, &line, notes).map_err(|error| {
                match (error.detail().code, options.date_order) {
                    ("not-in-calendar", Some(_)) if self.date_order.is_some() => error.without("dateOrder"),
                    _ => error,
                }
            })
        }
    }
}
