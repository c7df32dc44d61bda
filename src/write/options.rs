//! What can be asked of a file.

use serde::Deserialize;

use crate::data::choice::choices;
use crate::data::declared::declare_options;
use crate::data::{Profile, TotalsBy};
use crate::message::profile::ProfileError;
use crate::message::write::WriteError;
use crate::message::{Error, Result};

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
        Ddy("ddy", "EnergyPlus design days") => ("ddy", "text/plain"),
    }
}

impl Format {
    /// The usual end of its file's name, and its media type.
    pub(super) fn file_type(self) -> (&'static str, &'static str) {
        self.entry()
    }

    /// Whether it is a table of whichever columns the profile lists.
    pub(super) fn lists_columns(self) -> bool {
        !matches!(self, Self::Sam | Self::Homer | Self::Epw | Self::Ddy)
    }

    /// Whether it can hold totals.
    fn is_csv(self) -> bool {
        matches!(self, Self::Csv | Self::CsvSemicolon)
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
    /// For SAM, EPW and DDY: what the file calls the site, such as `Madrid, Spain`.
    pub place_name: Option<String>,
    /// For CSV: the total of each day or month, in place of the rows.
    pub totals: Option<TotalsBy>,
    /// JSON with no rows, in place of any format: the totals, the yield, the years, the degree-days and the messages.
    pub summary: bool,
}

impl From<Format> for WriteOptions {
    fn from(format: Format) -> Self {
        Self { format, ..Self::default() }
    }
}

declare_options! {
    WriteOptions, |options, _case: ()| -> bool {
        format("format") => options.format == options.file_format(),
        epw_template("epwTemplate") => !options.summary,
        place_name("placeName") => options.has_own_weather(),
        totals("totals") => !options.summary,
        summary("summary") => true,
    }
}

impl WriteOptions {
    /// The kind of file that is written.
    pub(crate) fn file_format(&self) -> Format {
        if self.summary { Format::Json } else { self.format }
    }

    /// Whether the file is a simulator's, with the profile's own site and weather.
    pub(crate) fn has_own_weather(&self) -> bool {
        matches!(self.file_format(), Format::Sam | Format::Epw | Format::Ddy) && self.epw_template.is_none()
    }

    /// Refuses a broken profile, and options that clash with it or with each other.
    ///
    /// Each way out leads nearer to plain CSV, which takes any profile, so that none leads back here.
    pub(crate) fn check(&self, profile: &Profile) -> Result<()> {
        let (format, step) = (self.format, profile.step_minutes);
        let are_plain_rows =
            (format.is_csv() || format == Format::Json) && self.totals.is_none() && !self.summary;
        let has_sound_step = (1..=720).contains(&step) && (are_plain_rows || 1440_u32.is_multiple_of(step));
        if !profile.is_whole() || profile.ghi.is_empty() || !has_sound_step {
            Err(WriteError::BrokenProfile.into())
        } else if self.summary {
            Ok(())
        } else if self.epw_template.is_some() && format != Format::Epw {
            Err(Error::from(WriteError::TemplateWithoutEpw).without("epwTemplate"))
        } else if self.totals.is_some() && !format.is_csv() {
            let error = Error::from(ProfileError::TotalsFormat { format: format.label() });
            Err(error.without("totals").with_remedy("format", Format::Csv.name()))
        } else {
            Ok(())
        }
    }
}
