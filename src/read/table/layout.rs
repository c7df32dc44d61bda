//! Where a table stands in a text, and what its columns are called.

use super::timing::Timing;
use crate::message::read::quoted;
use crate::read::rows::{Row, Separator};
use crate::read::vocabulary::role::Claim;

/// A message names so many columns.
const NAMED: usize = 20;

/// Where a table stands in a text, and what its headings claim.
#[derive(Clone, Debug)]
pub struct Layout<'a> {
    /// What stands between its cells.
    pub separator: Separator,
    /// The text above it.
    pub above: &'a str,
    /// One for each column; empty where it has none.
    pub headings: Vec<String>,
    /// The row of headings, if it has one.
    pub heading_row: Option<Row<'a>>,
    /// For each column, the sub-headings and units beneath its heading.
    pub below: Vec<String>,
    /// For each column, what it seems to hold.
    pub claims: Vec<Option<Claim>>,
    /// Its dates.
    pub timing: Timing,
    /// Its first rows of values; at least one.
    pub sample: Vec<Row<'a>>,
}

impl Layout<'_> {
    /// The column as a message names it.
    pub fn name(&self, column: usize) -> String {
        match self.headings[column].as_str() {
            "" => format!("column {}", column + 1),
            heading => quoted(heading),
        }
    }

    /// The first of `columns`, as a message names them.
    pub fn names(&self, columns: impl IntoIterator<Item = usize>) -> Vec<String> {
        let mut columns = columns.into_iter();
        let mut names: Vec<_> = columns.by_ref().take(NAMED).map(|column| self.name(column)).collect();
        names.extend(Some(columns.count()).filter(|more| *more > 0).map(|more| format!("{more} more")));
        names
    }

    /// The columns that neither a heading nor the dates account for.
    pub fn unclaimed(&self) -> impl Iterator<Item = usize> {
        let is_dated = |column: usize| self.timing.columns.iter().any(|(known, _)| *known == column);
        (0..self.headings.len()).filter(move |column| self.claims[*column].is_none() && !is_dated(*column))
    }

    /// A column's heading with what stands beneath it.
    pub fn label(&self, column: usize) -> String {
        format!("{} {}", self.headings[column], self.below[column]).trim().to_owned()
    }
}
