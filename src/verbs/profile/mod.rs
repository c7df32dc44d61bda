//! The `profile` verb: months, days or hours to irradiance through time.

mod air;
mod all_years;
pub mod balance;
mod clocks;
mod edges;
mod load;
mod mean_year;
mod options;
pub mod planes;
pub mod recover;
mod reference;
mod sunlight;
mod unused;
mod years;

pub use clocks::year_of_zone_rules;
pub use load::Load;
pub use mean_year::mean_year;
pub use options::{PlaneOption, ProfileOptions, ReferenceYear, Years};

use crate::data::totals::Coverage;
use crate::data::{Profile, Record, Site};
use crate::message::{ErrorCode, Noted, Result};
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
/// an option is out of range; if the result would pass 5.3 million rows.
pub fn profile(site: &Site, record: &Record, options: &ProfileOptions) -> Result<Profile> {
    Ok(with_planes(site, record, options)?.0)
}

/// As [`profile`], with what is known of its planes.
pub fn with_planes(
    site: &Site,
    record: &Record,
    options: &ProfileOptions,
) -> Result<(Profile, Option<Planes>)> {
    run(site, record, options).map_err(|error| {
        // Local times that are read in the wrong zone can put the light where no sun is.
        let without_zone = ProfileOptions { time_zone: None, summer_time: false, ..options.clone() };
        let is_zones_fault = options.time_zone.is_some()
            && error.code() == ErrorCode::Implausible
            && run(site, record, &without_zone).err().is_none_or(|other| other != error);
        if is_zones_fault { error.without("timeZone") } else { error.or_without(&options.keys_set()) }
    })
}

/// The steps, in order.
fn run(site: &Site, whole: &Record, options: &ProfileOptions) -> Result<(Profile, Option<Planes>)> {
    let mut notes = Vec::new();
    let options = &options.without_annual_values(&mut notes).completed_for(whole);
    let one_year = options.year_to_keep(whole).map(|year| whole.in_year(year)).transpose()?;
    let given = one_year.as_ref().unwrap_or(whole);
    let step_minutes = options.step_minutes(given)?;
    let clocks = Clocks::new(site, given, options)?;
    let site = &clocks.working;
    let seeded = balance::with_weather(options, given, &mut notes);
    let options = seeded.as_ref().unwrap_or(options);

    let system = planes::System::new(site, options)?;
    let recovered = recover::horizontal(site, given, options, &mut notes)?;
    let record = recovered.as_ref().unwrap_or(given);
    let mut sunlight = edges::sunlight(record, options, step_minutes, &clocks)?;
    let undrawn_spread = air::add(&mut sunlight, record, options)?;
    if let Some(kind) = options.reference_year {
        reference::keep(&mut sunlight, kind, whole, options)?;
    } else if given.rows() < whole.rows() {
        all_years::add_design_conditions(&mut sunlight.profile, whole, options, &clocks);
    }
    air::finish(&mut sunlight.profile, &undrawn_spread, options);
    let ahead = clocks.minutes_ahead(&sunlight.profile);
    let coverage = Coverage::new(sunlight.profile.tally_ahead(ahead), &sunlight.profile.ghi);
    let planes = system.map(|system| system.add(&mut sunlight, record, &coverage)).transpose()?;

    let mut profile = sunlight.profile;
    let zone = clocks.zone.clone();
    clocks.finish(&mut profile, options);
    years::note_coverage(&mut profile, &coverage);
    profile.years = years::statistics(&mut profile, &coverage.tally, options, one_year.is_none())?;
    balance::add(&mut profile, &coverage, options, zone.as_ref())?;
    profile.messages.extend(unused::notes(&profile, given, options, recovered.is_some()));
    Ok((profile.after(&notes), planes))
}
