//! Notes, warnings and errors: each a typed value with a stable code, worded here and nowhere else.
//!
//! There is one file for each part of the product. A new note is one line of a [`notes!`] table, and
//! a new error one line of an [`errors!`] table. Each table is a type of its own, so that a wasm
//! module carries only the wording of the steps that it runs.
//!
//! Messages are whole sentences that suit the page and the command alike, so they name no flag. A
//! [`Remedy`] says which option to set; the command prints it as a flag, and the page as a button.

pub mod air;
pub mod data;
mod error;
pub mod load;
pub mod models;
pub mod parse;
pub mod phrase;
pub mod plane;
pub mod profile;
pub mod pv;
pub mod radiation;
pub mod read;
pub mod reference;
pub mod request;
pub mod score;
mod table;
pub mod weather;
pub mod write;

use std::fmt;

use serde::{Serialize, Serializer};

pub use error::{Error, ErrorCode, Result};
pub(crate) use table::{Rank, errors, noted, notes, parameters};

/// How much a message matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Severity {
    /// Something was assumed, changed or left out.
    Note,
    /// There is a result, but the input probably has a mistake in it.
    Warning,
    /// The input was refused.
    Error,
}

/// One of the facts that a message is worded from.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Parameter {
    /// It does not apply.
    None,
    /// Yes or no.
    Flag(bool),
    /// A count or a measure.
    Number(f64),
    /// A name, a date or a quotation.
    Text(String),
    /// Several of those.
    List(Vec<Parameter>),
}

/// A way out: a value to give to an option, or an option to leave out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Remedy {
    /// The option, by its JavaScript name.
    pub option: &'static str,
    /// Its value, as one would type it. If it is empty, the option is to be left out.
    pub value: String,
}

/// A note, a warning or an error, in a form that programs can test.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Message {
    /// Which message it is, such as `diffuse-estimated`. Codes are stable; the text may be reworded.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// Whether it is a note on something that can move a headline figure by over 2 %, and so belongs beside it.
    #[serde(rename = "isCaveat", skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub is_caveat: bool,
    /// What a person reads.
    pub text: String,
    /// The facts in the text, by name.
    #[serde(serialize_with = "as_map")]
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, Parameter>"))]
    pub parameters: Vec<(&'static str, Parameter)>,
    /// The ways out, best first. Any one of them is enough.
    pub remedies: Vec<Remedy>,
}

impl Message {
    /// The parameter called `name`.
    pub fn parameter(&self, name: &str) -> Option<&Parameter> {
        self.parameters.iter().find(|(own, _)| *own == name).map(|(_, value)| value)
    }

    /// Offers a way out.
    pub(crate) fn with_remedy(mut self, option: &'static str, value: impl Into<String>) -> Self {
        self.remedies.push(Remedy { option, value: value.into() });
        self
    }
}

/// The text follows from the parameters, so it stands for them here. A NaN among them would equal nothing.
impl PartialEq for Message {
    fn eq(&self, other: &Self) -> bool {
        (self.code, &self.text, &self.remedies) == (other.code, &other.text, &other.remedies)
    }
}

impl Eq for Message {}

/// As it stands in a result's `notes`.
impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(if self.severity == Severity::Warning { "Warning: " } else { "" })?;
        formatter.write_str(&self.text)
    }
}

fn as_map<S: Serializer>(pairs: &[(&str, Parameter)], target: S) -> std::result::Result<S::Ok, S::Error> {
    target.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

/// Messages as a result's `notes`.
pub fn texts(messages: &[Message]) -> Vec<String> {
    messages.iter().map(Message::to_string).collect()
}

/// A result with `messages`, and with the same as plain text in `notes`. [`noted!`] implements it.
pub trait Noted: Sized {
    /// Its `notes` and its `messages`.
    fn both_forms(&mut self) -> (&mut Vec<String>, &mut Vec<Message>);

    /// Puts the messages of an earlier step before its own, and brings `notes` in step with them.
    fn after(mut self, earlier: &[Message]) -> Self {
        let (notes, messages) = self.both_forms();
        *messages = [earlier, messages].concat();
        *notes = texts(messages);
        self
    }
}
