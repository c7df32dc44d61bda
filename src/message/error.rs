//! The one error type.

use serde::Serialize;

use super::Message;

/// A result whose error is an [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why input was refused. Codes are stable; messages may be reworded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorCode {
    /// A coordinate, elevation or UTC offset is missing or out of range.
    InvalidSite,
    /// An option is unknown, out of range or does not apply to this input.
    InvalidOption,
    /// The data is malformed or contradicts itself.
    InvalidData,
    /// The data has two plausible readings, and an option must choose.
    Ambiguous,
    /// The data holds no global radiation.
    NoRadiation,
    /// The radiation is on a tilted or tracking plane.
    NotHorizontal,
    /// The values cannot occur at this site in this unit.
    Implausible,
    /// A model needs a column that the data lacks.
    MissingColumn,
    /// There are too few rows for what was asked.
    TooFewRows,
    /// The input or the result passes a size limit.
    TooLarge,
    /// A saved model is damaged, or from a newer release.
    InvalidModel,
}

/// Refused input: a message that names the cause and the way out.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", detail.text)]
pub struct Error {
    code: ErrorCode,
    option: Option<&'static str>,
    detail: Box<Message>,
}

impl Error {
    /// For the tables alone.
    pub(super) fn from_parts(code: ErrorCode, option: Option<&'static str>, detail: Message) -> Self {
        Self { code, option, detail: Box::new(detail) }
    }

    /// Names the option to change. The page shows the error beside it; the command adds its flag.
    pub(crate) fn about(self, option: &'static str) -> Self {
        Self { option: Some(option), ..self }
    }

    /// Adds the sentence of `note`.
    pub(crate) fn and(mut self, note: impl Into<Message>) -> Self {
        self.detail.text = format!("{} {}", self.detail.text, note.into().text);
        self
    }

    /// Offers a way out.
    pub(crate) fn with_remedy(self, option: &'static str, value: impl Into<String>) -> Self {
        Self { detail: Box::new(self.detail.with_remedy(option, value)), ..self }
    }

    /// Offers to leave `option` out.
    pub(crate) fn without(self, option: &'static str) -> Self {
        self.with_remedy(option, "")
    }

    /// Offers to leave out the option that it is about, if that is among those `set` and there is no other way out.
    pub(crate) fn or_without(self, set: &[&str]) -> Self {
        match self.option {
            Some(option) if self.detail.remedies.is_empty() && set.contains(&option) => self.without(option),
            _ => self,
        }
    }

    /// Which message it is, the facts in it and the ways out.
    pub fn detail(&self) -> &Message {
        &self.detail
    }

    /// The kind of error.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    /// The option that would mend it, by its JavaScript name: `latitude`, `utcOffset`, `unit`, ….
    pub fn option(&self) -> Option<&'static str> {
        self.option
    }
}
