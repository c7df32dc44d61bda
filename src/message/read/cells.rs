//! What is said of the rows and cells of a table.

use super::quoted;
use crate::message::phrase::count;
use crate::message::{errors, notes};

notes! {
    /// Which rows were left out.
    pub enum CellNote {
        FooterLeftOut("footer-left-out", Note) { row: String } =>
            format!("Left out the last row, {}, which has no date.", quoted(&row)),
        CommentsLeftOut("comments-left-out", Note) { rows: usize } =>
            format!("Left out {} marked as a comment.", count(rows, "row")),
        TotalLeftOut("total-left-out", Note) { label: String } =>
            format!("Left out the row {}, which sums up others.", quoted(&label)),
        TooManyBadRows("too-many-bad-rows", Note) { rows: usize, all: usize } =>
            format!("In all, {rows} of {all} rows have such a fault. At most one in fifty is left out as a gap."),
        BadRows("bad-rows-left-out", Note) { rows: usize, first: String } =>
            format!("Left out {} that could not be read. The first: {first}", count(rows, "row")),
    }
}

errors! {
    /// Why a row is refused.
    pub enum CellError {
        RowWithoutDate("row-without-date", InvalidData, "data") { place: String } =>
            format!("{place} has values but no date. Give it one, or remove it."),
        UnreadableDate("unreadable-date", InvalidData, "data") { place: String, cells: String } => format!(
            "{place} has {} where a date or month should be. Write it like 2023-06-21 or June.",
            quoted(&cells)
        ),
        NoDatedRow("no-dated-row", InvalidData, "data") =>
            "The table has no row with a date or month that can be read. Write them like 2023-06-21 or \
             June.",
        ShortRow("short-row", InvalidData, "data") { place: String, cells: usize, columns: usize } => format!(
            "{place} has {cells} cells, but the table has {columns} columns. Put a dash or NaN where a \
             value is missing."
        ),
        LongRow("long-row", InvalidData, "data") { place: String, cells: usize, columns: usize } => format!(
            "{place} has {cells} cells, but the table has {columns} columns. Give every column a heading; \
             with decimal commas, put semicolons between the cells."
        ),
        MixedUnits("mixed-units", InvalidData, "data") { place: String, unit: String } => format!(
            "{place} is in another unit, {}. Give each quantity a column of its own, in one unit.",
            quoted(&unit)
        ),
    }
}
