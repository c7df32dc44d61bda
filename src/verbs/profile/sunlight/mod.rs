//! The first step of a profile: global, diffuse and direct irradiance at the step that was asked for.

mod gaps;
mod hours;
mod months;

use jiff::civil::DateTime;

use super::options::ProfileOptions;
use crate::data::calendar::{self, add_minutes};
use crate::data::{Clock, Profile, Quantity, Record, Site, Timeline};
use crate::hourly::band::Band;
use crate::hourly::{self, Irradiance, Split};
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
    /// Where the profile is the mean over the weather that its totals allow: those kinds of weather. What is not
    /// linear in the light, such as a plane's share or a module's power, is worked out for each and then averaged.
    /// Empty where the profile is itself the weather.
    pub outcomes: Vec<Outcome>,
}

/// One of the equally likely kinds of weather behind a mean profile, with a value for each of its rows in W/m².
pub struct Outcome {
    pub ghi: Vec<f64>,
    pub dhi: Vec<f64>,
    pub dni: Vec<f64>,
}

/// The light at the record's own step, or by the hour.
struct Light {
    sky: Sky,
    /// One series, or several equally likely ones.
    outcomes: Vec<Irradiance>,
    band: Option<Band>,
    filled: Option<Filled>,
}

pub fn make(site: &Site, record: &Record, options: &ProfileOptions, step_minutes: u32) -> Result<Sunlight> {
    if options.years.is_some()
        && !matches!(record.timeline(), Timeline::Climatology | Timeline::Months { .. })
    {
        return Err(YearsError::NeedMonths.into());
    }
    let mut input = CheckedRecord::new(site, record)?;
    let Light { sky, outcomes, band, filled } = match record.timeline() {
        Timeline::Intervals { start, step_minutes, clock } => {
            let (sky, start) = on_output_clock(site, start, clock, &mut input.notes)?;
            from_intervals(sky, start, step_minutes, &mut input, options)?
        }
        _ => from_totals(Sky::new(site), &mut input, options)?,
    };

    let mut outcomes: Vec<_> =
        outcomes.into_iter().map(|series| hourly::resample(&sky, series, step_minutes)).collect();
    let series = if outcomes.len() == 1 { outcomes.remove(0) } else { Irradiance::mean_of(&outcomes) };
    let mut profile = Profile {
        site: site.place(),
        start: series.start,
        offset_minutes: sky.offset_minutes(),
        step_minutes,
        dni: input.dni(&sky, &series),
        ghi: series.ghi,
        dhi: series.dhi,
        messages: input.notes,
        ..Profile::default()
    };
    if let Some(band) = band {
        add_band(&sky, band, &mut profile);
    }
    if let Some(filled) = filled {
        profile.set(Quantity::Estimated, filled.marks(&profile));
    }

    let outcome = |series: Irradiance| Outcome { dni: series.dni(&sky), ghi: series.ghi, dhi: series.dhi };
    Ok(Sunlight { outcomes: outcomes.into_iter().map(outcome).collect(), sky, profile })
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
    Ok(Light { sky, outcomes: vec![series], band: None, filled })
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
    let outcomes = hours::outcomes(&sky, &days, options, &mut input.notes)?;
    let band = options.band.then(|| hours::band(&sky, &days, options)).transpose()?;
    Ok(Light { sky, outcomes, band, filled })
}

fn add_band(sky: &Sky, band: Band, profile: &mut Profile) {
    // The lower edge goes along as the diffuse part, and so stays beneath the upper one.
    let edges = Irradiance { start: profile.start, step_minutes: 60, ghi: band.high, dhi: band.low };
    let edges = hourly::resample(sky, edges, profile.step_minutes);
    (profile.ghi_p10, profile.ghi_p90) = (Some(edges.dhi), Some(edges.ghi));
    if profile.step_minutes < 60 {
        profile.messages.push(HourlyNote::BandIsHourly.into());
    }
}

/// Rows stay on their own clock, unless the site names another. UTC says nothing of the site's, so it is left
/// for the nearest zone.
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
