//! The first stage: any input to delimited text.

mod dated_lines;
pub mod decode;
mod grid;
mod grid_top;
pub mod json;
mod json_values;
mod long;
mod numbered;
pub mod sections;
pub mod workbook;

use std::borrow::Cow;

use crate::message::Result;
use crate::message::read::TextError;
use crate::parse::number::Decimal;
use crate::read::limits::{check_run_of_numbers, count_lines};
use crate::read::options::ReadOptions;
use crate::read::providers;
use crate::read::rows::Separator;

/// Text in which a table, if there is one, has a row for each time.
pub struct Document<'a> {
    pub text: Cow<'a, str>,
    /// About how many lines the file has.
    pub lines: usize,
    /// Whether its lines are no longer those of the file.
    pub is_rewritten: bool,
    /// Whether its numbers were numbers in the file, so that we spelled them.
    pub is_typed: bool,
}

impl<'a> Document<'a> {
    /// Brings JSON, grids, long tables and the shapes of providers to that form.
    pub fn new(text: &'a str, is_typed: bool, options: &ReadOptions) -> Result<Self> {
        let start = text.trim_start();
        if start.is_empty() {
            return Err(TextError::EmptyData.into());
        } else if start.starts_with('<') {
            return Err(TextError::WebPage.into());
        }
        let is_json = json::is_json(text);
        let lines = if is_json { check_run_of_numbers(text).map(|()| 0)? } else { count_lines(text)? };
        let text = if is_json { json::flatten(text)?.into() } else { Cow::Borrowed(text) };
        let text = providers::rewrite(&text)?.map_or(text, Cow::Owned);
        let text = grid::unfold(&text, options.station.is_some())?.map_or(text, Cow::Owned);
        let text = long::widen(&text)?.map_or(text, Cow::Owned);
        let is_rewritten = matches!(text, Cow::Owned(_));
        let text = numbered::without_row_numbers(&text).map_or(text, Cow::Owned);
        let text = dated_lines::with_tabs_after_dates(&text).map_or(text, Cow::Owned);
        Ok(Self { lines, is_rewritten, is_typed: is_typed || is_json, text })
    }

    /// A line as a message begins with it.
    pub fn format_line(&self, line: u32) -> String {
        if self.is_rewritten { "A row".to_owned() } else { format!("Line {line}") }
    }

    /// The decimal mark that its kind implies.
    pub fn decimal(&self, separator: Separator) -> Option<Decimal> {
        (self.is_typed || separator == Separator::Mark(b',')).then_some(Decimal::Point)
    }
}
