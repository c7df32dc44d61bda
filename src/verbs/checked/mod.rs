//! A record, checked against its site and put in the form that the models take.

mod intervals;
mod totals;

use jiff::civil::DateTime;

use crate::data::calendar::{self, MONTH_NAMES};
use crate::data::{Record, Site, Timeline, Variable};
use crate::message::profile::ProfileNote;
use crate::message::radiation::{RadiationError, RadiationNote};
use crate::message::{Message, Result};
use crate::sun;

/// How far below 0 a pyranometer reads at night, in W/m². Anything lower is no measurement.
const NIGHT_OFFSET: f64 = -50.0;

/// A record whose radiation is physical at its site: what was not has become a gap, with a note.
pub struct CheckedRecord {
    /// Only the radiation columns.
    pub record: Record,
    /// What was assumed, changed or left out.
    pub notes: Vec<Message>,
    /// When its intervals begin on the clock that they were last asked for on.
    start: Option<DateTime>,
}

impl CheckedRecord {
    /// # Errors
    ///
    /// If there is no global radiation, or it is negative, impossible at the site or less than the diffuse.
    pub fn new(site: &Site, record: &Record) -> Result<Self> {
        let (timeline, mut notes) = (record.timeline(), Vec::new());
        record.ghi()?;
        let mut ghi = without_negatives(record, Variable::Ghi, &mut notes)?.unwrap_or_default();
        let dhi = without_negatives(record, Variable::Dhi, &mut notes)?;

        let checked = sun::check_totals(site, record)?;
        notes.extend(checked.left_out.into_iter().chain(checked.doubts));
        for index in checked.impossible {
            let rows = match timeline {
                Timeline::Intervals { start, step_minutes, .. } => {
                    let per_day = (1440 / step_minutes) as usize;
                    let missed = (calendar::minute_of_day(start) / step_minutes) as usize;
                    index * per_day - missed..(index + 1) * per_day - missed
                }
                _ => index..index + 1,
            };
            ghi[rows].fill(f64::NAN);
        }
        if let Timeline::Intervals { step_minutes, .. } = timeline {
            drop_spikes(timeline, step_minutes, &mut ghi, &mut notes)?;
        }
        let below_zero = ghi.iter_mut().filter(|value| **value < 0.0).map(|value| *value = 0.0).count();
        if below_zero > 0 {
            notes.push(RadiationNote::BelowZero { values: below_zero }.into());
        }

        let mut clean = Record::new(timeline).given_in(record.given_unit()).with_origin(record.origin());
        if let Some(dhi) = dhi {
            clean = clean.with(Variable::Dhi, diffuse_within(timeline, &ghi, &dhi, &mut notes)?)?;
        }
        if let Some(dni) = record.measured(Variable::Dni) {
            clean = clean.with(Variable::Dni, dni.to_vec())?;
        }
        Ok(Self { record: clean.with(Variable::Ghi, ghi)?, notes, start: None })
    }
}

/// A note that names the columns of `record` that have values and that a verb does not read.
pub fn unused_columns(record: &Record, is_read: &dyn Fn(Variable) -> bool) -> Option<Message> {
    let unread = record.columns().map(|(variable, _)| variable).filter(|variable| !is_read(*variable));
    let columns: Vec<_> =
        unread.filter(|variable| record.measured(*variable).is_some()).map(Variable::name).collect();
    (!columns.is_empty()).then(|| ProfileNote::UnusedColumns { columns }.into())
}

/// Turns values that no sky can give into gaps. The check of daily totals misses them on a day that has gaps.
fn drop_spikes(
    timeline: Timeline,
    step_minutes: u32,
    ghi: &mut [f64],
    notes: &mut Vec<Message>,
) -> Result<()> {
    // The edge of a cloud can focus the sun past the extraterrestrial, but only for minutes.
    let most = if step_minutes < 60 { 2200.0 } else { 1500.0 };
    let Some(first) = ghi.iter().position(|value| *value > most) else { return Ok(()) };
    let (value, when) = (ghi[first], timeline.format_row(first));
    let lit = ghi.iter().filter(|value| **value > 0.0).count();
    let spikes = ghi.iter_mut().filter(|value| **value > most).map(|value| *value = f64::NAN).count();
    if spikes > lit / 50 {
        return Err(RadiationError::ManySpikes { value, when }.into());
    }
    notes.push(RadiationNote::Spikes { rows: spikes, limit: most, first: when }.into());
    Ok(())
}

/// The values of `variable`, with gaps in place of the few that are negative.
fn without_negatives(
    record: &Record,
    variable: Variable,
    notes: &mut Vec<Message>,
) -> Result<Option<Vec<f64>>> {
    let least = if let Timeline::Intervals { .. } = record.timeline() { NIGHT_OFFSET } else { 0.0 };
    let Some(mut values) = record.measured(variable).map(<[f64]>::to_vec) else { return Ok(None) };
    if let Some(row) = values.iter().position(|value| *value < least) {
        let (known, when) =
            (values.iter().filter(|value| !value.is_nan()).count(), record.timeline().format_row(row));
        let negative =
            values.iter_mut().filter(|value| **value < least).map(|value| *value = f64::NAN).count();
        if negative * 50 > known {
            return Err(
                RadiationError::Negative { quantity: variable.label().to_ascii_lowercase(), when }.into()
            );
        }
        notes.push(RadiationNote::NegativesLeftOut { values: negative, first: when }.into());
    }
    Ok(Some(values))
}

/// The diffuse column held to the global one. Two instruments may disagree a little under cloud.
fn diffuse_within(
    timeline: Timeline,
    ghi: &[f64],
    dhi: &[f64],
    notes: &mut Vec<Message>,
) -> Result<Vec<f64>> {
    let pairs = || ghi.iter().zip(dhi).filter(|(ghi, dhi)| !ghi.is_nan() && !dhi.is_nan());
    let (ghi_sum, dhi_sum) = pairs().fold((0.0, 0.0), |sums, (ghi, dhi)| (sums.0 + ghi, sums.1 + dhi));
    let above: Vec<usize> = (0..ghi.len()).filter(|row| dhi[*row] > ghi[*row] * (1.0 + 1e-9)).collect();
    if let Some(&row) = above.first() {
        if timeline == Timeline::Climatology {
            let (month, ratio) = (MONTH_NAMES[row], dhi[row] / ghi[row].max(1e-6));
            return Err(RadiationError::MonthDiffuseAboveGlobal { month, ratio }.into());
        } else if dhi_sum > 1.05 * ghi_sum {
            return Err(RadiationError::DiffuseAboveGlobal.into());
        }
        notes.push(RadiationNote::DiffuseLowered { rows: above.len() }.into());
    }
    Ok(ghi.iter().zip(dhi).map(|(ghi, dhi)| if ghi.is_nan() || dhi > ghi { *ghi } else { *dhi }).collect())
}
