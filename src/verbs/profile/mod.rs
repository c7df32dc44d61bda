//! The `profile` verb: months, days or hours to irradiance through time.

mod air;
mod clocks;
mod options;
pub mod planes;
pub mod recover;
mod sunlight;
mod years;

pub use options::{PlaneOption, ProfileOptions, Years};

use crate::data::{Profile, Record, Site, Timeline, Variable};
use crate::message::{Result, texts};
use clocks::Clocks;
use planes::Planes;

/// Turns monthly means or daily totals into irradiance by the hour, or finer. A record of hours keeps
/// its global irradiance and gains the other columns.
///
/// ```
/// use suncurve::{ProfileOptions, Record, Site, Timeline, Unit, Variable, profile};
///
/// let midsummer = Timeline::Days { start: "2023-06-21".parse()? };
/// let record = Record::new(midsummer).with_radiation(Variable::Ghi, vec![6.5], Unit::KwhPerDay)?;
/// let hours = profile(&Site::new(48.25)?, &record, &ProfileOptions::default())?;
/// assert_eq!(hours.ghi.len(), 24);
/// assert!((hours.ghi.iter().sum::<f64>() - 6500.0).abs() < 1e-6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the record has no global radiation, or values that are negative or impossible at the site; if
/// an option is out of range; if the result would pass 5 million rows.
pub fn profile(site: &Site, record: &Record, options: &ProfileOptions) -> Result<Profile> {
    Ok(with_planes(site, record, options)?.0)
}

/// As [`profile`], with what is known of its planes.
pub fn with_planes(
    site: &Site,
    record: &Record,
    options: &ProfileOptions,
) -> Result<(Profile, Option<Planes>)> {
    on_its_clocks(site, record, options, |site, record, step_minutes| {
        let system = planes::System::new(site, options)?;
        let mut notes = Vec::new();
        let horizontal = recover::horizontal(site, record, options, &mut notes)?;
        let record = horizontal.as_ref().unwrap_or(record);
        let mut sunlight = sunlight::make(site, record, options, step_minutes)?;
        air::add(&mut sunlight, record, options)?;
        let planes = system.map(|system| system.add(&mut sunlight, record)).transpose()?;

        let mut profile = sunlight.profile;
        profile.years = years::statistics(&mut profile, options);
        profile.messages.splice(..0, notes);
        Ok((profile, planes))
    })
}

/// As [`profile`], where no step after the first has anything to do; otherwise `None`.
///
/// The page's first chart needs no more than this, so its small module can leave the other steps out.
pub fn sunlight_alone(site: &Site, record: &Record, options: &ProfileOptions) -> Option<Result<Profile>> {
    let is_one_year = match record.timeline() {
        Timeline::Intervals { .. } => false,
        _ => record.rows() <= 366 && options.years.is_none(),
    };
    let is_light = record.columns().all(|(variable, _)| matches!(variable, Variable::Ghi | Variable::Dhi));
    (is_one_year && is_light && !options.asks_for_more_than_light()).then(|| {
        let make = |site: &Site, record: &Record, step| {
            Ok((sunlight::make(site, record, options, step)?.profile, ()))
        };
        Ok(on_its_clocks(site, record, options, make)?.0)
    })
}

/// Runs `steps` on the year and the clock of the data, and gives their profile on the clock that was asked for.
fn on_its_clocks<More>(
    site: &Site,
    record: &Record,
    options: &ProfileOptions,
    steps: impl FnOnce(&Site, &Record, u32) -> Result<(Profile, More)>,
) -> Result<(Profile, More)> {
    let one_year = options.year.map(|year| record.in_year(year)).transpose()?;
    let record = one_year.as_ref().unwrap_or(record);
    let step_minutes = options.step_minutes(record)?;
    let clocks = Clocks::new(site, record, options)?;
    let (mut profile, more) = steps(&clocks.working, record, step_minutes)?;
    clocks.finish(&mut profile, options);
    let is_recovered = record.measured(Variable::Ghi).is_none();
    profile.messages.extend(options.unused(record.timeline(), is_recovered));
    Ok((Profile { notes: texts(&profile.messages), ..profile }, more))
}
