//! What a user can say about a file to settle or correct its reading.

use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::Deserialize;

use crate::data::choice::choices;
use crate::data::{InputPlane, Place, Unit};
use crate::message::Result;
use crate::message::read::OptionError;
use crate::parse::number::Decimal;
use crate::read::vocabulary::unit::Stated;

choices! {
    /// The order of a date's parts, for dates such as 01/02/03.
    pub enum DateOrder for "dateOrder" {
        DayFirst("dmy", "Day, month, year"),
        MonthFirst("mdy", "Month, day, year"),
        YearFirst("ymd", "Year, month, day"),
    }
}

choices! {
    /// Which moment of its interval a row's time names.
    pub enum Stamp for "stamp" {
        Start("start", "Start of the interval"),
        Middle("middle", "Middle of the interval, or an instant"),
        End("end", "End of the interval"),
    }
}

choices! {
    /// A unit of cloud cover.
    pub enum CloudUnit for "cloudUnit" {
        Oktas("oktas", "Oktas (0 to 8)"),
        Tenths("tenths", "Tenths (0 to 10)"),
        Percent("percent", "Percent (0 to 100)"),
        Fraction("fraction", "Fraction (0 to 1)"),
    }
}

/// Options of [`read`](crate::read::read()). Each overrides what the data says or suggests.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReadOptions {
    /// The site, field by field.
    pub site: Place,
    /// The unit of the radiation values.
    pub unit: Option<Unit>,
    /// How many of that unit a value counts, if not one.
    #[serde(skip)]
    pub(crate) unit_multiple: Option<f64>,
    /// The date of the first value in a list that has no dates.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    #[serde(deserialize_with = "crate::parse::iso::optional_date")]
    pub start: Option<Date>,
    /// Twelve typed monthly values of diffuse radiation, in the unit of the global ones.
    pub diffuse: Option<String>,
    /// Which column holds what: from a [`Variable`](crate::data::Variable)'s name, or `date`, `time`,
    /// `year`, `month`, `day`, `doy`, `hour`, `minute`, `station` or `zone`, to a column's heading or its
    /// number from 1. `none` leaves it out. A list is one column: `sunshine_h` to `1` makes it hours of sunshine.
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub columns: BTreeMap<String, String>,
    /// The order of day, month and year.
    pub date_order: Option<DateOrder>,
    /// Which moment of its interval a row's time names.
    pub stamp: Option<Stamp>,
    /// The clock of the rows: `local` (the site's standard time), `solar`, `UTC`, an offset such as `+05:30`
    /// or a zone such as `Europe/Madrid`. For daily totals, it says which days they cover.
    pub clock: Option<String>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// The text encoding, by its WHATWG label: `windows-1252`, `shift_jis`, ….
    pub encoding: Option<String>,
    /// The unit of the cloud cover column.
    pub cloud_unit: Option<CloudUnit>,
    /// A workbook's sheet or one of a text's titled tables, by name or by number from 1.
    pub sheet: Option<String>,
    /// The station to read from a table of several.
    pub station: Option<String>,
    /// The tilt in degrees of the plane that the values lie on. The default is the file's own, or else horizontal.
    pub input_tilt: Option<f64>,
    /// Where that plane faces, in degrees clockwise from north. The default is the file's own, or else the equator.
    pub input_azimuth: Option<f64>,
}

impl ReadOptions {
    /// Sets [`unit`](Self::unit) from its name, or from a multiple or another unit as a heading could state it:
    /// `0.01 MJ/m2`, `Btu/ft2/day`.
    ///
    /// # Errors
    ///
    /// If `text` names no unit of radiation.
    pub fn set_unit(&mut self, text: &str) -> Result<()> {
        let Stated { unit, scale } = text.parse()?;
        (self.unit, self.unit_multiple) = (Some(unit), (scale != 1.0).then_some(scale));
        Ok(())
    }

    /// The unit that was given.
    pub(super) fn stated_unit(&self) -> Option<Stated> {
        self.unit.map(|unit| Stated { unit, scale: self.unit_multiple.unwrap_or(1.0) })
    }

    /// Checks the range of each number.
    pub(crate) fn check(&self) -> Result<()> {
        self.site.check()?;
        if let Some(tilt) = self.input_tilt.filter(|tilt| !(0.0..=90.0).contains(tilt)) {
            return Err(OptionError::InputTiltRange { tilt }.into());
        }
        match self.input_azimuth.filter(|azimuth| !(0.0..=360.0).contains(azimuth)) {
            Some(azimuth) => Err(OptionError::InputAzimuthRange { azimuth }.into()),
            None => Ok(()),
        }
    }

    /// The plane that the values were said to lie on.
    pub(crate) fn input_plane(&self) -> Option<InputPlane> {
        self.input_tilt.map(|tilt| InputPlane { tilt, azimuth: self.input_azimuth })
    }
}
