//! A profile to the text of a file.

mod cells;
mod csv;

use serde::{Deserialize, Serialize};

pub use csv::record_csv;

use crate::choice::choices;
use crate::{Profile, Result};

choices! {
    /// A kind of file that a profile can be written as.
    #[derive(Default)]
    pub enum Format for "format" -> (&'static str, &'static str) {
        #[default]
        Csv("csv", "CSV") => ("csv", "text/csv"),
        CsvSemicolon("csv-semicolon", "CSV with semicolons and decimal commas") => ("csv", "text/csv"),
    }
}

/// Options of [`write`](write()).
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct WriteOptions {
    /// The kind of file.
    pub format: Format,
    /// For EPW: the text of an EPW file whose radiation is replaced, and whose weather is kept.
    pub epw_template: Option<String>,
}

impl From<Format> for WriteOptions {
    fn from(format: Format) -> Self {
        Self { format, ..Self::default() }
    }
}

/// The result of [`write`](write()).
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Written {
    /// The file's content.
    pub text: String,
    /// What the format made it necessary to change or leave out.
    pub notes: Vec<String>,
    /// The usual end of such a file's name, with no dot.
    pub extension: &'static str,
    /// Its media type.
    pub media_type: &'static str,
}

/// Writes a profile as the text of a file.
///
/// # Errors
///
/// If the format cannot hold the profile.
pub fn write(profile: &Profile, options: &WriteOptions) -> Result<Written> {
    let text = match options.format {
        Format::Csv => csv::profile_csv(profile, (',', '.')),
        Format::CsvSemicolon => csv::profile_csv(profile, (';', ',')),
    };
    let (extension, media_type) = options.format.entry();
    Ok(Written { text, notes: Vec::new(), extension, media_type })
}
