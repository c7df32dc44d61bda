//! Rows that cannot be read. A few of them in a long record become gaps.

use crate::message::read::CellNote;
use crate::message::{Error, Message, Result};

/// Whether `bad` rows are few enough among `all` to be left out: one in fifty.
pub fn are_few(bad: usize, all: usize) -> bool {
    bad * 50 <= all
}

/// The `error` of the first of several `bad` rows, with the limit that they pass.
pub fn past_limit(error: Error, bad: usize, all: usize) -> Error {
    if (2..all).contains(&bad) { error.and(CellNote::TooManyBadRows { rows: bad, all }) } else { error }
}

/// The rows that one step has left out.
#[derive(Default)]
pub struct Faults {
    rows: usize,
    first: Option<Error>,
}

impl Faults {
    /// Counts a row. Only the first is worded.
    pub fn add<E: Into<Error>>(&mut self, error: impl FnOnce() -> E) {
        self.rows += 1;
        self.first.get_or_insert_with(|| error().into());
    }

    /// Says that they were left out, if they are few among `all` rows.
    ///
    /// # Errors
    ///
    /// The first of them, if they are not few.
    pub fn settle(self, all: usize, notes: &mut Vec<Message>) -> Result<()> {
        match self.first {
            Some(first) if !are_few(self.rows, all) => return Err(past_limit(first, self.rows, all)),
            Some(first) => notes.push(CellNote::BadRows { rows: self.rows, first: first.to_string() }.into()),
            None => {}
        }
        Ok(())
    }
}
