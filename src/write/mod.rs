//! A profile to the text of a file.

mod aligned;
mod cells;
mod csv;
mod epw;
mod json;
mod tools;
mod totals;

use serde::{Deserialize, Serialize};

pub use csv::record_csv;

use crate::data::choice::choices;
use crate::data::{Profile, TotalsBy};
use crate::message::profile::ProfileError;
use crate::message::write::WriteError;
use crate::message::{Message, Result, noted, texts};

choices! {
    /// A kind of file that a profile can be written as.
    #[derive(Default)]
    pub enum Format for "format" -> (&'static str, &'static str) {
        #[default]
        Csv("csv", "CSV") => ("csv", "text/csv"),
        CsvSemicolon("csv-semicolon", "CSV with decimal commas") => ("csv", "text/csv"),
        Json("json", "JSON") => ("json", "application/json"),
        MonthByHour("month-hour", "Month-by-hour table") => ("csv", "text/csv"),
        Sam("sam", "SAM CSV") => ("csv", "text/csv"),
        Homer("homer", "HOMER, 8760 values") => ("txt", "text/plain"),
        Epw("epw", "EnergyPlus EPW") => ("epw", "text/plain"),
    }
}

/// Options of [`write`](crate::write()).
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct WriteOptions {
    /// The kind of file.
    pub format: Format,
    /// For EPW: the text of an EPW file whose radiation is replaced, and whose weather is kept.
    pub epw_template: Option<String>,
    /// For CSV: the total of each day or month, in place of the rows.
    pub totals: Option<TotalsBy>,
}

impl From<Format> for WriteOptions {
    fn from(format: Format) -> Self {
        Self { format, ..Self::default() }
    }
}

/// The result of [`write`](crate::write()).
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Written {
    /// The file's content.
    pub text: String,
    /// What the format made it necessary to change or leave out.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
    /// The usual end of such a file's name, with no dot.
    pub extension: &'static str,
    /// Its media type.
    pub media_type: &'static str,
}

noted!(Written);

impl Written {
    fn new(format: Format, text: String, messages: Vec<Message>) -> Self {
        let (extension, media_type) = format.entry();
        Self { text, notes: texts(&messages), messages, extension, media_type }
    }
}

/// Writes a profile as the text of a file.
///
/// # Errors
///
/// If SAM or EPW has no longitude, HOMER has not every hour of a year, the template is no hourly
/// EPW or goes with another format, or the profile's columns differ in length.
pub fn write(profile: &Profile, options: &WriteOptions) -> Result<Written> {
    if !profile.is_whole() || profile.ghi.is_empty() || !(1..=720).contains(&profile.step_minutes) {
        return Err(WriteError::BrokenProfile.into());
    }
    let mut notes = Vec::new();
    let mut table = |marks| match options.totals {
        Some(by) => totals::totals_csv(profile, by, marks, &mut notes),
        None => csv::profile_csv(profile, marks),
    };
    let text = match (options.format, &options.epw_template) {
        (Format::Csv, None) => table((',', '.')),
        (Format::CsvSemicolon, None) => table((';', ',')),
        (format, None) | (format @ Format::Epw, _) if options.totals.is_some() => {
            return Err(ProfileError::TotalsFormat { format: format.label() }.into());
        }
        (Format::Epw, Some(template)) => epw::into_template(profile, template, &mut notes)?,
        (_, Some(_)) => return Err(WriteError::TemplateWithoutEpw.into()),

        (Format::Json, _) => json::profile_json(profile),
        (Format::MonthByHour, _) => csv::month_by_hour_csv(&profile.aligned(60, 0, &mut notes)?, &mut notes),
        (Format::Sam, _) => tools::sam(profile, &mut notes)?,
        (Format::Homer, _) => tools::homer(profile, &mut notes)?,
        (Format::Epw, _) => epw::bare(profile, &mut notes)?,
    };
    Ok(Written::new(options.format, text, notes))
}
