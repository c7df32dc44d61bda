//! A record, checked against its site and put in the form that the models take.

mod intervals;
mod totals;

use crate::data::calendar::{self, MONTH_NAMES};
use crate::data::{Record, Site, Timeline, Variable};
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
}

impl CheckedRecord {
    /// # Errors
    ///
    /// If there is no global radiation, or it is negative, impossible at the site or less than the diffuse.
    pub fn new(site: &Site, record: &Record) -> Result<Self> {
        let (timeline, mut notes) = (record.timeline(), Vec::new());
        let mut ghi = record.ghi()?.to_vec();
        refuse_negatives(record, Variable::Ghi)?;
        refuse_negatives(record, Variable::Dhi)?;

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

        let mut clean = Record::new(timeline).given_in(record.given_unit());
        if let Some(dhi) = record.measured(Variable::Dhi) {
            clean = clean.with(Variable::Dhi, diffuse_within(timeline, &ghi, dhi, &mut notes)?)?;
        }
        if let Some(dni) = record.measured(Variable::Dni) {
            clean = clean.with(Variable::Dni, dni.to_vec())?;
        }
        Ok(Self { record: clean.with(Variable::Ghi, ghi)?, notes })
    }
}

/// Rows that no sky gives. Totals cannot catch those of a day that has gaps.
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

fn refuse_negatives(record: &Record, variable: Variable) -> Result<()> {
    let least = if let Timeline::Intervals { .. } = record.timeline() { NIGHT_OFFSET } else { 0.0 };
    let Some(row) = record.column(variable).and_then(|values| values.iter().position(|value| *value < least))
    else {
        return Ok(());
    };
    let (quantity, when) = (variable.label().to_ascii_lowercase(), record.timeline().format_row(row));
    Err(RadiationError::Negative { quantity, when }.into())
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
