//! Radiation that follows from other columns or rows.

use crate::data::{Record, Timeline, Unit, Variable};
use crate::message::read::{ValueError, ValueNote};
use crate::message::{Message, Result};

/// Adds the global or the diffuse radiation where the other columns give it.
pub fn complete(
    record: Record,
    beam: Option<Record>,
    share: Option<Vec<f64>>,
    notes: &mut Vec<Message>,
) -> Result<Record> {
    let combine = |a: &[f64], b: &[f64], how: &dyn Fn(f64, f64) -> f64| {
        a.iter().zip(b).map(|(a, b)| how(*a, *b)).collect()
    };
    let direct = beam.as_ref().and_then(|beam| beam.column(Variable::Ghi));
    match (record.column(Variable::Ghi), record.column(Variable::Dhi), direct, share) {
        (None, Some(dhi), Some(direct), _) => {
            notes.push(ValueNote::GlobalFromBeam.into());
            let ghi = combine(dhi, direct, &|dhi, direct| dhi + direct);
            Ok(record.with(Variable::Ghi, ghi)?.given_in(beam.and_then(|beam| beam.given_unit())))
        }
        (Some(ghi), None, _, Some(share)) => {
            let whole = if share.iter().any(|share| *share > 1.5) { 100.0 } else { 1.0 };
            let dhi = combine(ghi, &share, &|ghi, share| ghi * share / whole);
            record.with(Variable::Dhi, dhi)
        }
        // Beam above global is direct normal radiation under another name.
        (Some(ghi), None, Some(direct), _)
            if ghi
                .iter()
                .zip(direct)
                .all(|(ghi, direct)| direct.partial_cmp(&(ghi + 1.0)).is_none_or(|order| order.is_le())) =>
        {
            let dhi = combine(ghi, direct, &|ghi, direct| (ghi - direct).clamp(0.0, f64::MAX));
            record.with(Variable::Dhi, dhi)
        }
        _ => Ok(record),
    }
}

/// The climatology whose months have the twelve days of `record` as their mean days.
pub fn summed_by_month(record: &Record) -> Result<Record> {
    let mut months = Record::new(Timeline::Climatology);
    for variable in [Variable::Ghi, Variable::Dhi, Variable::Dni] {
        let Some((start, totals)) = record.daily_totals(variable) else { continue };
        if start.day() != 1 || totals.len() != 12 || totals.iter().any(|total| total.is_nan()) {
            return Err(ValueError::MeanDaysIncomplete.into());
        }
        months = months.with_radiation(variable, totals, Unit::WhPerDay)?;
    }
    Ok(months.given_in(record.given_unit()))
}
