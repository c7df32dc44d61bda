//! The first step of a profile: global, diffuse and direct irradiance at the step that was asked for.

mod gaps;
mod hours;
mod months;
mod steps;

use jiff::civil::DateTime;

use super::options::ProfileOptions;
use crate::data::calendar::{self, add_minutes};
use crate::data::{Clock, FromMonths, Profile, Quantity, Record, Site, Timeline, Variable};
use crate::hourly::band::Band;
use crate::hourly::{self, Expectation, Irradiance, Split};
use crate::message::models::{HourlyNote, YearsError};
use crate::message::profile::ProfileNote;
use crate::message::{Message, Result};
use crate::sun::Sky;
use crate::verbs::checked::CheckedRecord;
use gaps::Filled;
pub use hours::note_diffuse;

/// A profile in the making.
pub struct Sunlight {
    /// The sun on the profile's clock.
    pub sky: Sky,
    pub profile: Profile,
    /// Where the profile is the mean over the weather that its totals allow: that weather. What is not linear in the
    /// light, such as a plane's share or a module's power, is worked out for each outcome and then averaged.
    /// `None` where the profile is itself the weather.
    pub expectation: Option<Expectation>,
}

/// The light at the record's own step, or by the hour.
struct Light {
    sky: Sky,
    series: Irradiance,
    expectation: Option<Expectation>,
    band: Option<Band>,
    filled: Option<Filled>,
}

pub fn make(site: &Site, record: &Record, options: &ProfileOptions, step_minutes: u32) -> Result<Sunlight> {
    let is_monthly = record.timeline().is_monthly();
    if options.years.is_some() && !is_monthly {
        return Err(YearsError::NeedMonths.into());
    }
    let mut input = CheckedRecord::new(site, record)?;
    let Light { sky, series, expectation, band, filled } = match record.timeline() {
        Timeline::Intervals { start, step_minutes, clock } => {
            let (sky, start) = on_output_clock(site, start, clock, &mut input.notes)?;
            from_intervals(sky, start, step_minutes, &mut input, options)?
        }
        _ => from_totals(Sky::new(site), &mut input, options)?,
    };

    let series = steps::make(&sky, series, step_minutes, options.seed, &mut input.notes);
    let mut profile = Profile {
        site: site.place(),
        start: series.start,
        offset_minutes: sky.offset_minutes(),
        step_minutes,
        dni: input.dni(&sky, &series),
        ghi: series.ghi,
        dhi: series.dhi,
        messages: input.notes,
        from_months: is_monthly.then_some(if options.seed.is_some() {
            FromMonths::DrawnDays
        } else {
            FromMonths::MeanDays
        }),
        ..Profile::default()
    };
    if let Some(band) = band {
        add_band(&sky, band, &mut profile);
    }
    if let Some(filled) = filled {
        profile.set(Quantity::Estimated, filled.marks(&profile));
    }
    Ok(Sunlight { sky, profile, expectation })
}

fn from_intervals(
    sky: Sky,
    start: DateTime,
    step_minutes: u32,
    input: &mut CheckedRecord,
    options: &ProfileOptions,
) -> Result<Light> {
    let filled =
        options.fill_gaps.then(|| gaps::fill_intervals(&sky, start, step_minutes, input)).transpose()?;
    let series = input.intervals(&sky, start, step_minutes, options.split.unwrap_or(Split::FOR_HOURS))?;
    gaps::note(&series.ghi, "row", &mut input.notes);
    if !calendar::minute_of_day(start).is_multiple_of(step_minutes.min(60)) {
        input.notes.push(ProfileNote::StartsPastHour { minute: start.minute() }.into());
    }
    Ok(Light { sky, series, expectation: None, band: None, filled })
}

fn from_totals(sky: Sky, input: &mut CheckedRecord, options: &ProfileOptions) -> Result<Light> {
    input.notes.extend(sky.site().clock_note());
    let (days, filled) = match input.days() {
        Some(mut days) => {
            let filled = options.fill_gaps.then(|| gaps::fill_days(&sky, &mut days, &mut input.notes));
            gaps::note(&days.ghi, "day", &mut input.notes);
            (days, filled)
        }
        None => months::mean_days(&sky, input, options)?,
    };
    let has_diffuse = input.record.measured(Variable::Dhi).is_some();
    let (series, expectation) = hours::make(&sky, &days, has_diffuse, options, &mut input.notes)?;
    let band = options.band.then(|| hours::band(&sky, &days, options)).transpose()?;
    Ok(Light { sky, series, expectation, band, filled })
}

fn add_band(sky: &Sky, band: Band, profile: &mut Profile) {
    let Band { low, high } = hourly::resample_band(sky, profile.start, band, profile.step_minutes);
    (profile.ghi_p10, profile.ghi_p90) = (Some(low), Some(high));
    if profile.step_minutes < 60 {
        profile.messages.push(HourlyNote::BandIsHourly.into());
    }
}

/// Rows stay on their own clock, unless the site names another. Rows in UTC move to the zone nearest
/// the site, since UTC says nothing of its local time.
fn on_output_clock(
    site: &Site,
    start: DateTime,
    clock: Clock,
    notes: &mut Vec<Message>,
) -> Result<(Sky, DateTime)> {
    let own = Sky::on_clock(site, clock)?;
    match (clock, site.offset_minutes()) {
        (Clock::Offset(from), Some(to)) if site.place().utc_offset.is_some() || from == 0 => {
            notes.extend(site.clock_note().filter(|_| to != from));
            Ok((Sky::new(site), add_minutes(start, (to - from).into())))
        }
        (Clock::Local, _) => {
            notes.extend(site.clock_note());
            Ok((own, start))
        }
        _ => Ok((own, start)),
    }
}
