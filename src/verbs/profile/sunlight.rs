//! The first step of a profile: global, diffuse and direct irradiance at the step that was asked for.

use jiff::civil::DateTime;

use super::options::ProfileOptions;
use crate::data::calendar::{self, add_minutes};
use crate::data::{Clock, Profile, Record, Site, Timeline};
use crate::hourly::band::{self, Band};
use crate::hourly::variability::{self, Generator};
use crate::hourly::{self, Days, Irradiance, Shape, Shaper, Split};
use crate::message::models::HourlyNote;
use crate::message::profile::ProfileNote;
use crate::message::{Message, Result};
use crate::monthly::Year;
use crate::sun::{ClearSky, ClearSkyChoice, Sky};
use crate::verbs::checked::CheckedRecord;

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

/// One kind of weather behind a mean profile, with a value for each of its rows in W/m².
pub struct Outcome {
    /// How likely it is in each row. Over all outcomes these add up to 1, and the weighted columns to the profile's.
    pub weight: Vec<f64>,
    pub ghi: Vec<f64>,
    pub dhi: Vec<f64>,
    pub dni: Vec<f64>,
}

pub fn make(site: &Site, record: &Record, options: &ProfileOptions, step_minutes: u32) -> Result<Sunlight> {
    let mut input = CheckedRecord::new(site, record)?;
    let (sky, series, band) = match record.timeline() {
        Timeline::Intervals { start, step_minutes, clock } => {
            let (sky, start) = on_output_clock(site, start, clock, &mut input.notes)?;
            let series =
                input.intervals(&sky, start, step_minutes, options.split.unwrap_or(Split::FOR_HOURS))?;
            note_gaps(&series.ghi, "row", &mut input.notes);
            if !calendar::minute_of_day(start).is_multiple_of(step_minutes.min(60)) {
                input.notes.push(ProfileNote::StartsPastHour { minute: start.minute() }.into());
            }
            (sky, series, None)
        }
        _ => {
            input.notes.extend(site.clock_note());
            let sky = Sky::new(site);
            let (series, band) = from_totals(&sky, &mut input, options)?;
            (sky, series, band)
        }
    };

    let series = hourly::resample(&sky, series, step_minutes);
    let mut profile = Profile {
        site: site.place(),
        start: series.start,
        offset_minutes: sky.offset_minutes(),
        step_minutes,
        dni: series.dni(&sky),
        ghi: series.ghi,
        dhi: series.dhi,
        messages: input.notes,
        ..Profile::default()
    };
    if let Some(band) = band {
        // The lower edge goes along as the diffuse part, and so stays beneath the upper one.
        let edges = Irradiance { start: profile.start, step_minutes: 60, ghi: band.high, dhi: band.low };
        let edges = hourly::resample(&sky, edges, step_minutes);
        (profile.ghi_p10, profile.ghi_p90) = (Some(edges.dhi), Some(edges.ghi));
        if step_minutes < 60 {
            profile.messages.push(HourlyNote::BandIsHourly.into());
        }
    }
    Ok(Sunlight { sky, profile, outcomes: Vec::new() })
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

fn from_totals(
    sky: &Sky,
    input: &mut CheckedRecord,
    options: &ProfileOptions,
) -> Result<(Irradiance, Option<Band>)> {
    let clear_sky =
        ClearSky::new(sky.site(), ClearSkyChoice { model: options.clear_sky, climate: options.climate })?;
    let shaper = Shaper::new(sky, options.shape, options.correction, clear_sky)?;
    let days = match input.days() {
        Some(days) => {
            note_gaps(&days.ghi, "day", &mut input.notes);
            days
        }
        None => input.year(sky, calendar::new_year(options.year)?, options.fit)?.into(),
    };
    let split =
        options.split.unwrap_or(if options.seed.is_some() { Split::FOR_HOURS } else { Split::FOR_DAYS });
    let known = || days.ghi.iter().zip(&days.dhi).filter(|(ghi, _)| !ghi.is_nan());
    match known().filter(|(_, dhi)| dhi.is_nan()).count() {
        0 => {}
        all if all == known().count() => {
            input.notes.push(HourlyNote::DiffuseEstimated { model: split.label() }.into())
        }
        rows => input
            .notes
            .push(HourlyNote::SomeDiffuseEstimated { rows, period: "day", model: split.label() }.into()),
    }
    let hours = match options.seed {
        Some(seed) => {
            input.notes.push(HourlyNote::Drawn { days: days.are_means, seed }.into());
            Generator::new(sky, variability::FITTED, seed).draw(&shaper, &days, split)
        }
        None => shaper.hours(&days, split),
    };
    if days.are_means && options.seed.is_none() && options.tilt.is_some_and(|tilt| tilt > 0.0) {
        input.notes.push(HourlyNote::MeanDaysOverstate.into());
    }
    if options.shape == Shape::Cpr {
        input.notes.push(cpr_note(&days, &hours.ghi));
    }
    // The band is about what the totals make likely, whichever weather was drawn.
    let band = match options.band {
        true => Some(Band::new(
            sky,
            &days,
            &Shaper::new(sky, Shape::Auto, None, clear_sky)?.ghi(&days),
            &band::FITTED,
        )),
        false => None,
    };
    Ok((hours, band))
}

impl From<Year> for Days {
    fn from(year: Year) -> Self {
        Self { start: year.start, ghi: year.ghi.daily, dhi: year.diffuse.daily, are_means: true }
    }
}

fn note_gaps(values: &[f64], period: &'static str, notes: &mut Vec<Message>) {
    let gaps = values.iter().filter(|value| value.is_nan()).count();
    if gaps > 0 {
        notes.push(ProfileNote::Gaps { gaps, period, rows: values.len() }.into());
    }
}

fn cpr_note(days: &Days, ghi: &[f64]) -> Message {
    let (mut given, mut returned, mut worst) = (0.0, 0.0, 0.0f64);
    for span in days.given_spans() {
        let total: f64 = days.ghi[span.clone()].iter().sum();
        if total > 0.0 {
            let sum: f64 = ghi[24 * span.start..24 * span.end].iter().sum();
            (given, returned, worst) = (given + total, returned + sum, worst.max((sum / total - 1.0).abs()));
        }
    }
    let (overall, worst) = (if given > 0.0 { 100.0 * (returned / given - 1.0) } else { 0.0 }, 100.0 * worst);
    HourlyNote::CprMisses { overall, worst }.into()
}
