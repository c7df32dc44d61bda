//! The `profile` verb: months, days or hours to irradiance through time.

use jiff::civil::DateTime;
use serde::Deserialize;

use crate::data::calendar::{self, add_minutes};
use crate::data::record::MAX_ROWS;
use crate::data::{Clock, Profile, Record, Site, Timeline};
use crate::hourly::band::{self, Band};
use crate::hourly::variability::{self, Generator};
use crate::hourly::{self, Correction, Days, Irradiance, Shape, Shaper, Split};
use crate::message::models::HourlyNote;
use crate::message::profile::{ProfileError, ProfileNote};
use crate::message::{Message, Result, texts};
use crate::monthly::{FitMethod, Year};
use crate::plane::{Plane, SkyModel};
use crate::sun::{ClearSky, ClearSkyChoice, ClearSkyModel, Climate, Sky};
use crate::verbs::checked::CheckedRecord;

/// Options of [`profile`].
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProfileOptions {
    /// How monthly means become daily values.
    pub fit: FitMethod,
    /// The year to lay monthly means on: by default 2023, which has 365 days. Of days or hours, the one
    /// year to keep: by default all.
    pub year: Option<i32>,
    /// The curve of a day.
    pub shape: Shape,
    /// A coefficient of correction, for the `cpr` shape.
    pub correction: Option<Correction>,
    /// How diffuse radiation is estimated. The default is Erbs for smooth days, and BRL for hours.
    pub split: Option<Split>,
    /// The clear-sky model. The default is Hottel's up to 2500 m and Solis above.
    pub clear_sky: Option<ClearSkyModel>,
    /// Hottel's climate. The default follows the latitude.
    pub climate: Option<Climate>,
    /// Minutes per row, a divisor of 60. The default is 60, or the record's own step if that is finer.
    pub step: Option<u32>,
    /// Draws weather: days and hours from monthly means, hours from daily totals. Totals are kept.
    pub seed: Option<u32>,
    /// Adds the range that holds the real value of an hour 80 % of the time.
    pub band: bool,
    /// Adds irradiance on a plane tilted so many degrees from the horizontal, from 0 to 90.
    pub tilt: Option<f64>,
    /// Where that plane faces, in degrees clockwise from north. The default is the equator.
    pub azimuth: Option<f64>,
    /// The share of light that the ground reflects. The default is 0.2.
    pub albedo: Option<f64>,
    /// How diffuse light is spread over the sky that the plane sees.
    pub sky_model: SkyModel,
}

impl ProfileOptions {
    /// The tilted plane that they ask for, if any.
    pub(crate) fn plane(&self, site: &Site) -> Result<Option<Plane>> {
        self.tilt.map(|tilt| Plane::new(site, tilt, self.azimuth, self.albedo, self.sky_model)).transpose()
    }
}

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
    let one_year = options.year.map(|year| record.in_year(year)).transpose()?;
    let record = one_year.as_ref().unwrap_or(record);
    let step_minutes = step_minutes(record, options)?;
    let plane = options.plane(site)?;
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
    if let Some(plane) = plane {
        plane.add_to(&sky, &mut profile);
    }
    profile.messages.extend(unused_options(record.timeline(), options));
    Ok(Profile { notes: texts(&profile.messages), ..profile })
}

/// A note naming the options that were set but have nothing to act on.
fn unused_options(timeline: Timeline, options: &ProfileOptions) -> Option<Message> {
    let has_hours = matches!(timeline, Timeline::Intervals { .. });
    let has_days = has_hours || matches!(timeline, Timeline::Days { .. });
    let unused = [
        ("fit", has_days && options.fit != FitMethod::default()),
        ("shape", has_hours && options.shape != Shape::default()),
        ("seed", has_hours && options.seed.is_some()),
        ("band", has_hours && options.band),
        ("split", !has_days && options.split.is_some() && options.seed.is_none()),
        ("azimuth", options.azimuth.is_some() && options.tilt.is_none()),
        ("albedo", options.albedo.is_some() && options.tilt.is_none()),
    ];
    let names: Vec<_> =
        unused.into_iter().filter_map(|(name, is_unused)| is_unused.then_some(name)).collect();
    (!names.is_empty()).then(|| ProfileNote::UnusedOptions { options: names }.into())
}

fn step_minutes(record: &Record, options: &ProfileOptions) -> Result<u32> {
    let (own, minutes) = match record.timeline() {
        Timeline::Intervals { step_minutes: own, .. } => (own, record.rows() as u64 * u64::from(own)),
        Timeline::Days { .. } => (60, record.rows() as u64 * 1440),
        _ => (60, 366 * 1440),
    };
    let step = options.step.unwrap_or(if 60u32.is_multiple_of(own) { own } else { 60 });
    if !60u32.is_multiple_of(step) {
        return Err(ProfileError::Step { step }.into());
    }
    let rows = minutes / u64::from(step);
    if rows > MAX_ROWS as u64 {
        return Err(ProfileError::TooLong { rows }.into());
    }
    Ok(step)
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
