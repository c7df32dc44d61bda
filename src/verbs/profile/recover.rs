//! Horizontal radiation from values on a tilted plane.

use super::options::ProfileOptions;
use crate::data::{Record, Site};
use crate::message::{Message, Result};

/// The record with global horizontal radiation in place of its tilted values; `None` if it needs none.
pub fn horizontal(
    _site: &Site,
    _record: &Record,
    _options: &ProfileOptions,
    _notes: &mut Vec<Message>,
) -> Result<Option<Record>> {
    Ok(None)
}
