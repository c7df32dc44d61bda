//! The unit of radiation values: as given, as stated, or else as the values allow.

use crate::data::aggregate::mean;
use crate::data::unit::{Per, Period};
use crate::data::{InputPlane, Place, Record, Timeline, Unit, Variable};
use crate::message::read::{UnitError, UnitNote, offering, suggesting};
use crate::message::{Error, Message, Result};
use crate::parse::number::Settled;
use crate::read::vocabulary::unit::Stated;
use crate::sun::{odd_values, units_that_fit};

/// No day on Earth's surface has more, in Wh/m².
const BRIGHTEST_DAY: f64 = 14_000.0;

/// Irradiance in W/m² passes the first only at the edge of a cloud, and stays under the second only in twilight.
const BRIGHTEST_WATTS: f64 = 1600.0;
const TWILIGHT_WATTS: f64 = 6.0;

/// No month has a higher mean day, in Wh/m².
const BRIGHTEST_MEAN_DAY: f64 = 11_000.0;

/// The unit of the global radiation `ghi`: the one `given`, the one `stated`, or the one that fits.
///
/// # Errors
///
/// If none is given or stated, and the values fit several or none.
pub fn settle_unit(
    timeline: Timeline,
    ghi: &Settled,
    given: Option<Stated>,
    stated: Option<Stated>,
    site: Place,
    notes: &mut Vec<Message>,
) -> Result<Stated> {
    let period = Record::new(timeline).period();
    let typical = mean(ghi.values.iter().copied());
    let mut settled = match (given, stated) {
        (Some(given), stated) => {
            let size = |Stated { unit, scale }| unit.factor(period).map(|factor| factor * scale);
            if let Some(stated) = stated.filter(|stated| size(*stated) != size(given)) {
                notes.push(
                    UnitNote::UnitOverridden { given: given.unit.label(), stated: stated.unit.label() }
                        .into(),
                );
            }
            given
        }
        (None, Some(stated)) if matches!(period, Period::Month(_)) && stated.unit.per() == Per::Row => {
            let exact =
                daily_or_monthly(stated.unit, are_mean_days(timeline, &ghi.values, stated, site), notes);
            Stated { scale: exact.scale * stated.scale, ..exact }
        }
        // "Daily" in the title of an hourly table says nothing of its rows.
        (None, Some(stated)) => match (stated.unit.factor(period), stated.unit.factor(Period::Month(1))) {
            (None, Some(watt_hours)) => Stated { unit: Unit::Wh, scale: stated.scale * watt_hours },
            _ => stated,
        },
        (None, None) => return infer(timeline, &ghi.values, site, notes).map(Stated::from),
    };
    let hours = if let Period::Minutes(_) = period { 24.0 } else { 1.0 };
    let per_day = typical * settled.scale * settled.unit.factor(period).unwrap_or(f64::NAN) * hours;
    if ghi.could_be_thousands && per_day * 1000.0 < BRIGHTEST_DAY {
        notes.push(UnitNote::ThousandsMark.into());
        settled.scale *= 1000.0;
    }
    Ok(settled)
}

/// The place whose level ground gets about as much sun as `plane` does at `site`: nearer the equator, by its tilt.
pub fn like_horizontal(site: Place, plane: Option<InputPlane>) -> Place {
    let tilt = plane.map_or(0.0, |plane| plane.tilt);
    Place {
        latitude: site.latitude.map(|latitude| (latitude.abs() - tilt).max(0.0).copysign(latitude)),
        ..site
    }
}

/// Whether monthly `values` in a bare unit such as kWh/m² are mean days, and not totals, which are 30 times larger.
///
/// The totals of a polar winter are as small as mean days elsewhere, so there the latitude decides.
fn are_mean_days(timeline: Timeline, values: &[f64], stated: Stated, site: Place) -> bool {
    let scale = stated.scale * stated.unit.factor(Period::Day).unwrap_or(1.0);
    let fit_only_totals = |latitude: f64| {
        let kwh = values.iter().map(|value| value * scale / 1000.0).collect();
        let trial = Record::new(timeline).with_radiation(Variable::Ghi, kwh, Unit::KwhPerDay);
        let fitting = trial.map_or(Vec::new(), |trial| units_that_fit(latitude, &trial));
        fitting.contains(&Unit::KwhPerMonth) && !fitting.contains(&Unit::KwhPerDay)
    };
    mean(values.iter().copied()) * scale < BRIGHTEST_MEAN_DAY && !site.latitude.is_some_and(fit_only_totals)
}

/// The exact unit of monthly values in the bare `unit`.
fn daily_or_monthly(unit: Unit, is_daily: bool, notes: &mut Vec<Message>) -> Stated {
    let watt_hours = unit.factor(Period::Day).unwrap_or(1.0);
    let exact = match (unit, is_daily) {
        (Unit::Kwh, true) => Unit::KwhPerDay.into(),
        (Unit::Kwh, false) => Unit::KwhPerMonth.into(),
        (Unit::Mj, true) => Unit::MjPerDay.into(),
        (Unit::Mj, false) => Unit::MjPerMonth.into(),
        (Unit::JPerCm2, true) => Unit::JPerCm2PerDay.into(),
        (_, true) => Stated { unit: Unit::WhPerDay, scale: watt_hours },
        (_, false) => unit.into(),
    };
    notes.push(UnitNote::MonthsBySize { unit: unit.label(), are_means: is_daily }.into());
    exact
}

/// Whether, as W/m², more than one value in 200 is above what the sun gives.
pub fn is_too_bright_for_watts(values: &[f64]) -> bool {
    values.iter().filter(|value| **value > BRIGHTEST_WATTS).count() * 200 > values.len()
}

fn is_twilight_in_watts(values: &[f64]) -> bool {
    !values.iter().any(|value| *value > TWILIGHT_WATTS)
}

/// Whether the values of rows shorter than a day have the size of daylight in W/m².
pub fn could_be_watts(values: &[f64]) -> bool {
    !is_too_bright_for_watts(values) && !is_twilight_in_watts(values)
}

fn infer(timeline: Timeline, values: &[f64], site: Place, notes: &mut Vec<Message>) -> Result<Unit> {
    let period = Record::new(timeline).period();
    let usual = Unit::usual(period);
    let is_short = matches!(period, Period::Minutes(_));
    if !values.iter().any(|value| *value > 0.0) {
        return Ok(usual[0]);
    }
    let could_be_watts = is_short && could_be_watts(values);
    if could_be_watts && site.latitude.is_none() {
        return Ok(Unit::Watts);
    }
    let trial = Record::new(timeline).with_radiation(Variable::Ghi, values.to_vec(), usual[0])?;
    let fitting = fitting_units(&trial, site);
    let labels = |units: &[Unit]| units.iter().map(|unit| unit.label()).collect();
    match fitting[..] {
        _ if could_be_watts && (fitting.is_empty() || fitting.contains(&Unit::Watts)) => Ok(Unit::Watts),
        [unit] if site.latitude.is_some_and(|latitude| is_unlikely(timeline, values, unit, latitude)) => {
            Err(offering(UnitError::UnlikelyClimate { unit: unit.label() }, "unit", [unit.name()]))
        }
        [unit] if could_be_watts => {
            notes.push(suggesting(
                UnitNote::NotWatts { unit: unit.label() },
                "unit",
                [unit.name(), Unit::Watts.name()],
            ));
            Ok(unit)
        }
        [unit] => {
            notes.push(UnitNote::UnitInferred { unit: unit.label() }.into());
            Ok(unit)
        }
        // Values of polar twilight are too small to fit any unit.
        [] if is_short && is_twilight_in_watts(values) => Ok(Unit::Watts),
        [] if site.latitude.is_some() => Err(misfit(&trial, site)),
        [] => Err(UnitError::NoUnitFits { units: labels(usual) }.into()),
        _ => Err(offering(
            UnitError::SeveralUnitsFit { units: labels(&fitting) },
            "unit",
            fitting.iter().map(|unit| unit.name()),
        )),
    }
}

/// The usual units that make `trial` a climate at the site, or with no latitude, somewhere.
fn fitting_units(trial: &Record, site: Place) -> Vec<Unit> {
    let mut fitting = Vec::new();
    for tens in if site.latitude.is_some() { 0..=0 } else { -5..=6 } {
        fitting.extend(units_that_fit(site.latitude.unwrap_or(f64::from(tens) * 10.0), trial));
    }
    Unit::usual(trial.period()).iter().copied().filter(|unit| fitting.contains(unit)).collect()
}

/// The unit that [`settle_unit`] infers for twelve months, with its note; `None` where it would refuse them.
pub fn only_monthly_unit(values: &[f64], site: Place) -> Option<(Unit, Message)> {
    let months = Record::new(Timeline::Climatology);
    let first = Unit::usual(months.period())[0];
    let [unit] = fitting_units(&months.with_radiation(Variable::Ghi, values.to_vec(), first).ok()?, site)[..]
    else {
        return None;
    };
    let is_likely =
        site.latitude.is_none_or(|latitude| !is_unlikely(Timeline::Climatology, values, unit, latitude));
    is_likely.then(|| (unit, UnitNote::UnitInferred { unit: unit.label() }.into()))
}

fn is_unlikely(timeline: Timeline, values: &[f64], unit: Unit, latitude: f64) -> bool {
    Record::new(timeline)
        .with_radiation(Variable::Ghi, values.to_vec(), unit)
        .is_ok_and(|record| record.is_unlikely_climate(latitude))
}

/// A warning, if short rows that state no unit have no clear day as W/m², and would have one in another unit.
pub fn dim_for_watts(timeline: Timeline, values: &[f64], site: Place) -> Option<Message> {
    let record = Record::new(timeline).with(Variable::Ghi, values.to_vec()).ok()?;
    let clearest =
        record.clearness(site.latitude?).into_iter().reduce(f64::max).filter(|clearest| *clearest < 0.52)?;
    let is_clear = |unit: &&Unit| {
        unit.factor(record.period())
            .is_some_and(|factor| factor > 1.0 && (0.3..0.88).contains(&(clearest * factor)))
    };
    let units: Vec<&Unit> = Unit::usual(record.period()).iter().filter(is_clear).collect();
    let note = UnitNote::DimForWatts { units: units.iter().map(|unit| unit.label()).collect() };
    (!units.is_empty())
        .then(|| suggesting(note, "unit", units.iter().map(|unit| unit.name()).chain([Unit::Watts.name()])))
}

/// Why values with no unit fit none at a known latitude.
fn misfit(trial: &Record, site: Place) -> Error {
    let latitude = site.latitude.unwrap_or(0.0);
    let mirrored = -latitude;
    // One value far too large can make any seasons look like the other hemisphere's.
    let fits_mirrored = !units_that_fit(mirrored, trial).is_empty();
    match odd_values(latitude, trial) {
        Some((error, rows)) if rows == 1 || !fits_mirrored => return error,
        _ if !fits_mirrored => return UnitError::NoUnitFitsHere.into(),
        _ => {}
    }
    offering(UnitError::UnitFitsOtherHemisphere { latitude: mirrored }, "latitude", [mirrored.to_string()])
}

impl Record {
    /// Adds a column of radiation in a unit that a label stated.
    pub(crate) fn with_stated(
        self,
        variable: Variable,
        mut values: Vec<f64>,
        stated: Stated,
    ) -> Result<Self> {
        if stated.scale != 1.0 {
            values.iter_mut().for_each(|value| *value *= stated.scale);
        }
        self.with_radiation(variable, values, stated.unit)
    }
}
