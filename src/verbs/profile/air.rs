//! A profile's temperature, humidity and wind.

use super::options::ProfileOptions;
use super::sunlight::Sunlight;
use crate::data::Record;
use crate::message::Result;

/// Adds the weather that the record or the options know of.
pub fn add(sunlight: &mut Sunlight, _record: &Record, options: &ProfileOptions) -> Result<()> {
    sunlight.profile.lists_weather = options.weather;
    Ok(())
}
