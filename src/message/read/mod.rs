//! What is said of the data while it is read, with a file for each stage of the reader.
//!
//! In these tables, `place` is a line as a sentence begins with it, and `column` is a column's
//! heading in quotation marks, or else its number.

mod cells;
mod lists;
mod options;
mod table;
mod text;
mod time;
mod unit;
mod values;

pub use cells::{CellError, CellNote};
pub use lists::{ListError, ListNote, TypedError, TypedNote};
pub use options::{OptionError, OptionNote};
pub use table::{PlaneNote, TableError, TableNote};
pub use text::{TextError, TextNote};
pub use time::{TimeError, TimeNote};
pub use unit::{UnitError, UnitNote};
pub use values::{AmountNote, ValueError, ValueNote};

use super::phrase::list;
use super::{Error, Message};

/// `error`, with each of `values` for `option` as a way out.
pub fn offering(
    error: impl Into<Error>,
    option: &'static str,
    values: impl IntoIterator<Item = impl Into<String>>,
) -> Error {
    values.into_iter().fold(error.into(), |error, value| error.with_remedy(option, value))
}

/// `note`, with each of `values` for `option` as a way out.
pub fn suggesting(
    note: impl Into<Message>,
    option: &'static str,
    values: impl IntoIterator<Item = impl Into<String>>,
) -> Message {
    values.into_iter().fold(note.into(), |note, value| note.with_remedy(option, value))
}

/// `text` in quotation marks, cut short and on one line, for a message.
pub fn quoted(text: &str) -> String {
    let mut letters = text.trim().chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let shown: String = letters.by_ref().take(48).collect();
    format!("“{shown}{}”", if letters.next().is_some() { "…" } else { "" })
}

/// `names` in quotation marks, as a list.
fn all_quoted(names: &[String], conjunction: &str) -> String {
    list(&names.iter().map(|name| quoted(name)).collect::<Vec<_>>(), conjunction)
}
