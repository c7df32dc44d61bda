//! Radiation that follows from other columns or rows.

use crate::data::{Place, Record, Site, Timeline, Unit, Variable, calendar};
use crate::message::read::{AmountNote, ValueError, ValueNote};
use crate::message::{Message, Result};
use crate::sun::{Sky, SolarDay, extraterrestrial_totals};

/// From so many W/m² of direct irradiance on, the sun is out.
const SUNNY: f64 = 50.0;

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
        // A "beam" column that exceeds the global one is really direct normal, and is not used.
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

/// Adds global radiation to short rows that have only the diffuse and the direct normal, if the site is known.
pub fn with_global_from_direct(
    record: Record,
    site: Place,
    unit: Option<Unit>,
    notes: &mut Vec<Message>,
) -> Result<Record> {
    let [ghi, dhi, dni] =
        [Variable::Ghi, Variable::Dhi, Variable::Dni].map(|variable| record.column(variable));
    let (None, Some(dhi), Some(dni), Timeline::Intervals { start, step_minutes, clock }) =
        (ghi, dhi, dni, record.timeline())
    else {
        return Ok(record);
    };
    let sky = Sky::on_clock(&Site::try_from(site)?, clock)?;
    let suns = sky.intervals(start, step_minutes);
    let ghi =
        dhi.iter().zip(dni).zip(suns).map(|((dhi, dni), (_, sun))| dhi + dni * sun.cos_zenith).collect();
    notes.push(ValueNote::GlobalFromDirect.into());
    Ok(record.with(Variable::Ghi, ghi)?.given_in(unit))
}

/// Whether the `direct` irradiance of short rows is normal to the sun, and not on the horizontal: under a low sun, it
/// is then more than reaches the top of the atmosphere over level ground. `None` if the site is not known.
pub fn is_direct_normal(direct: &[f64], timeline: Timeline, site: Place) -> Option<bool> {
    let Timeline::Intervals { start, step_minutes, clock } = timeline else { return None };
    let sky = Sky::on_clock(&Site::try_from(site).ok()?, clock).ok()?;
    let sunny = direct.iter().zip(sky.intervals(start, step_minutes)).filter(|(direct, _)| **direct > SUNNY);
    let (all, above) = sunny.fold((0, 0), |(all, above), (direct, (_, sun))| {
        (all + 1, above + usize::from(*direct > 0.85 * sun.extraterrestrial + SUNNY / 2.0))
    });
    Some(above * 30 > all)
}

/// Adds the global radiation of months or days that have these clearness `indices`.
pub fn with_global_from_clearness(
    record: Record,
    indices: &[f64],
    site: Place,
    notes: &mut Vec<Message>,
) -> Result<Record> {
    let whole = if indices.iter().any(|index| *index > 1.5) { 100.0 } else { 1.0 };
    let above = extraterrestrial_totals(Site::try_from(site)?.latitude(), record.timeline(), indices.len());
    let ghi = indices.iter().zip(above).map(|(index, above)| index / whole * above / 1000.0).collect();
    notes.push(AmountNote::GlobalFromClearness.into());
    record.with_radiation(Variable::Ghi, ghi, Unit::KwhPerDay)
}

/// Turns means over daylight into means over the whole day, by each day's length in `seconds` or else by the sun.
pub fn over_whole_days(
    values: &mut [f64],
    seconds: Option<Vec<f64>>,
    timeline: Timeline,
    site: Place,
) -> Result<()> {
    let Timeline::Days { start } = timeline else { return Ok(()) };
    let seconds = match seconds {
        Some(seconds) => seconds,
        None => {
            let latitude = Site::try_from(site)?.latitude();
            calendar::days_from(start)
                .take(values.len())
                .map(|date| 3600.0 * SolarDay::on(latitude, date).day_length())
                .collect()
        }
    };
    values.iter_mut().zip(seconds).for_each(|(value, seconds)| *value *= seconds / 86_400.0);
    Ok(())
}
