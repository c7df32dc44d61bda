//! A profile to the text of a file.

mod aligned;
mod caveats;
mod cells;
mod csv;
mod ddy;
mod epw;
mod json;
mod one_year;
mod options;
mod output;
mod place;
mod tools;
mod totals;

use serde::Serialize;

pub use csv::record_csv;
pub use json::Figures;
pub use options::{Format, WriteOptions};
pub use output::{Output, Sink};
use place::PlaceName;

use crate::data::Profile;
use crate::data::declared::unused_note;
use crate::message::{Message, Result, noted, texts};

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
        let (extension, media_type) = format.file_type();
        Self { text, notes: texts(&messages), messages, extension, media_type }
    }
}

/// Writes a profile as the text of a file, into `output`. The result has the text that its sink has not taken.
///
/// # Errors
///
/// If SAM, EPW or DDY has no longitude, HOMER has not every hour of a year, DDY has no design conditions,
/// the template is no hourly
/// EPW or goes with another format, or the profile's columns differ in length.
pub fn write(
    profile: &Profile,
    options: &WriteOptions,
    figures: &Figures,
    mut output: Output,
) -> Result<Written> {
    options.check(profile)?;
    let out = &mut output;
    out.notes.extend(unused_note(options.uses(())));
    let name = PlaceName::new(options.place_name.as_deref().unwrap_or_default());
    let table = |marks, out: &mut Output| match options.totals {
        Some(by) => totals::totals_csv(profile, by, marks, out),
        None => csv::profile_csv(profile, marks, out),
    };
    match (options.file_format(), &options.epw_template) {
        _ if options.summary => json::summary(profile, figures, out),
        (Format::Csv, _) => table((',', '.'), out),
        (Format::CsvSemicolon, _) => table((';', ','), out),
        (Format::Json, _) => json::profile_json(profile, figures, out),
        (Format::MonthByHour, _) => csv::month_by_hour_csv(profile, out),
        (Format::Sam, _) => tools::sam(profile, &name, out)?,
        (Format::Homer, _) => tools::homer(profile, out)?,
        (Format::Epw, None) => epw::bare(profile, &name, out)?,
        (Format::Ddy, _) => ddy::design_days(profile, &name, out)?,
        (Format::Epw, Some(template)) => {
            epw::into_template(profile, template, out).map_err(|error| error.or_without(&["epwTemplate"]))?
        }
    }
    out.notes.extend(caveats::of_file(profile, options));
    Ok(Written::new(options.file_format(), output.text, output.notes))
}
