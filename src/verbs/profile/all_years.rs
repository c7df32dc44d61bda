//! Design conditions for one year of a longer record, which are those of the whole record.

use super::clocks::Clocks;
use super::options::ProfileOptions;
use super::{air, sunlight};
use crate::data::sizing::TemperatureSource;
use crate::data::{Profile, Record};
use crate::verbs::design;

/// Gives the profile of one year the conditions of the `whole` record, if its temperatures are that record's.
///
/// Where the whole is refused, or is tilted and would be slow to recover, a file has the conditions of the one year.
pub fn add_design_conditions(year: &mut Profile, whole: &Record, options: &ProfileOptions, clocks: &Clocks) {
    let is_typed = [&options.monthly_temp, &options.monthly_tmin, &options.monthly_tmax]
        .iter()
        .any(|typed| typed.is_some());
    if is_typed || matches!(year.sizing.source, None | Some(TemperatureSource::Smooth)) {
        return;
    }
    let options = ProfileOptions { year: None, step: None, band: false, fill_gaps: false, ..options.clone() };
    year.sizing.conditions = sunlight::make(&clocks.working, whole, &options, 60).ok().and_then(|mut all| {
        air::add(&mut all, whole, &options).ok()?;
        design::conditions(&all.profile, &all.sky)
    });
}
