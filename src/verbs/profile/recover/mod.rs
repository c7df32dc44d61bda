//! Horizontal radiation from values on a tilted plane.

mod forward;
mod solve;
mod sun_on_plane;

use super::options::ProfileOptions;
use crate::data::calendar::MONTH_NAMES;
use crate::data::unit::Period;
use crate::data::{Record, Site, Variable};
use crate::message::plane::{RecoveryError, RecoveryNote};
use crate::message::{Error, Message, Result};
use crate::plane::Plane;
use crate::sun;
use forward::Forward;
use solve::Search;
use sun_on_plane::{SunOnPlane, beam_ratio, blind_share};

/// A plane that takes in less than this share of the horizontal's beam says little about that beam.
const LITTLE_SUN: f64 = 0.25;

/// A plane that is blind to more than this share of the beam is warned of.
const PART_OF_DAY: f64 = 0.3;

/// The share of a long record's values that may be impossible before the whole is in doubt.
const FEW: f64 = 0.02;

/// How far a value may pass the extraterrestrial: in W/m², or in Wh/m² a day.
const SLACK: f64 = 100.0;

/// A miss of the forward result that is too small to speak of, in the same units.
const UNNOTICED: f64 = 20.0;

/// The record with global horizontal radiation beside its tilted values; `None` if it needs none.
///
/// # Errors
///
/// If their plane is unknown or sees too little sun, or if they are more than it can receive.
pub fn horizontal(
    site: &Site,
    record: &Record,
    options: &ProfileOptions,
    notes: &mut Vec<Message>,
) -> Result<Option<Record>> {
    let (None, Some(given)) = (record.measured(Variable::Ghi), record.measured(Variable::Poa)) else {
        return Ok(None);
    };
    let input = record.plane().ok_or(RecoveryError::NoPlane)?;
    let plane = Plane::new(site.latitude(), input.tilt, input.azimuth, ["inputTilt", "inputAzimuth"])?;
    if plane.tilt == 0.0 {
        return record.clone().with(Variable::Ghi, given.to_vec()).map(Some);
    }
    let suns = SunOnPlane::of_rows(site, record, plane)?;
    let are_totals = !matches!(record.period(), Period::Minutes(_));
    let [dhi, dni] = [Variable::Dhi, Variable::Dni].map(|variable| record.measured(variable));
    if let (Some(dhi), Some(dni), false) = (dhi, dni, are_totals) {
        notes.push(RecoveryNote::FromComponents.into());
        let ghi = suns
            .iter()
            .zip(dhi.iter().zip(dni))
            .map(|(on_plane, (dhi, dni))| dhi + dni * on_plane.cos_zenith);
        return record.clone().with(Variable::Ghi, ghi.collect()).map(Some);
    }

    notes.push(RecoveryNote::Recovered { tilt: plane.tilt, azimuth: plane.azimuth }.into());
    notes.extend(check_sun(site, plane, given, &suns)?);
    let given = possible(site, record, plane, &suns, notes)?;
    let forward = Forward::new(site, record, options, plane)?;
    let draws_minutes = options.seed.and(options.step).is_some_and(|step| step < forward.step_minutes);
    notes.extend(draws_minutes.then(|| RecoveryNote::BeforeMinutes.into()));
    let mut search = Search::new(&forward, record, &given, &suns, plane);
    if dhi.is_none() && (record.period() == Period::Day || !are_totals && dni.is_none()) {
        search.refine(7, 5e-3)?;
        search.fix_fractions()?;
        if !are_totals {
            search.correct_fractions(&suns, plane)?;
        }
    }
    search.refine(12, 3e-4)?;
    notes.extend(unmatched(record, &given, &search.ratios));
    forward.record_with(&search.ghi, search.fractions.as_deref()).map(Some)
}

/// Refuses a plane that sees too little sun, and warns of one that does so in some months or hours.
fn check_sun(
    site: &Site,
    Plane { tilt, azimuth }: Plane,
    given: &[f64],
    suns: &[SunOnPlane],
) -> Result<Option<Message>> {
    let known = || suns.iter().zip(given).filter(|(_, value)| !value.is_nan()).map(|(on_plane, _)| on_plane);
    if beam_ratio(known()) < LITTLE_SUN {
        return Err(RecoveryError::TooLittleSun { tilt, azimuth, latitude: site.latitude() }.into());
    }
    let is_dim = |month: &usize| beam_ratio(known().filter(|on_plane| on_plane.month == *month)) < LITTLE_SUN;
    let months: Vec<_> = (0..12).filter(is_dim).map(|month| MONTH_NAMES[month]).collect();
    let blind = blind_share(known());
    Ok(match months.is_empty() {
        false => Some(RecoveryNote::LittleSun { months }.into()),
        true => (blind > PART_OF_DAY).then(|| RecoveryNote::PartOfDay { percent: 100.0 * blind }.into()),
    })
}

/// The tilted values, with a gap for each of a few that are more than the plane can receive.
fn possible(
    site: &Site,
    record: &Record,
    plane: Plane,
    suns: &[SunOnPlane],
    notes: &mut Vec<Message>,
) -> Result<Vec<f64>> {
    let mut given = record.column(Variable::Poa).unwrap_or_default().to_vec();
    let most = |on_plane: &SunOnPlane| {
        on_plane.extraterrestrial.max(on_plane.tilted_extraterrestrial + 0.3 * on_plane.extraterrestrial)
    };
    let too_bright: Vec<usize> =
        (0..given.len()).filter(|row| given[*row] > most(&suns[*row]) + SLACK).collect();
    let Some(first) = too_bright.first().map(|row| record.timeline().format_row(*row)) else {
        return Ok(given);
    };
    if are_few(too_bright.len(), &given) {
        too_bright.iter().for_each(|row| given[*row] = f64::NAN);
        notes.push(RecoveryNote::LeftOut { rows: too_bright.len(), first }.into());
        return Ok(given);
    }
    // Units lie so far apart that a rough ratio of the plane to the horizontal tells them.
    let rough =
        given.iter().zip(suns).map(|(value, on_plane)| value / (0.5 + 0.5 * on_plane.beam_ratio()).max(1.0));
    let mut fitting =
        sun::units_that_fit(site.latitude(), &record.clone().with(Variable::Ghi, rough.collect())?);
    fitting.retain(|unit| {
        unit.factor(record.period()) != record.given_unit().and_then(|own| own.factor(record.period()))
    });
    let units = fitting.iter().map(|unit| unit.label()).collect();
    let error = RecoveryError::TooBright { when: first, tilt: plane.tilt, latitude: site.latitude(), units };
    Err(fitting.iter().fold(error.into(), |error: Error, unit| error.with_remedy("unit", unit.name())))
}

/// Counts the values that the forward result misses by more than 2 %. More than a few are a warning.
fn unmatched(record: &Record, given: &[f64], ratios: &[f64]) -> Option<Message> {
    let is_missed =
        |row: &usize| (given[*row] - given[*row] / ratios[*row]).abs() > UNNOTICED.max(0.02 * given[*row]);
    let mut missed = (0..ratios.len()).filter(is_missed);
    let first = record.timeline().format_row(missed.next()?);
    let rows = 1 + missed.count();
    Some(match are_few(rows, given) {
        true => RecoveryNote::FewUnmatched { rows, first }.into(),
        false => RecoveryNote::Unmatched { rows, first }.into(),
    })
}

fn are_few(rows: usize, given: &[f64]) -> bool {
    rows as f64 <= FEW * given.iter().filter(|value| **value > 0.0).count() as f64
}
