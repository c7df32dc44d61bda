//! The first and the last day of a profile, which its record may cover only in part.

use std::ops::Range;

use jiff::civil::DateTime;

use super::clocks::Clocks;
use super::options::ProfileOptions;
use super::sunlight::{self, Sunlight};
use crate::data::calendar::add_minutes;
use crate::data::{Clock, Profile, Quantity, Record, Rows, Timeline};
use crate::message::profile::ProfileNote;
use crate::message::{Message, Result};

/// The light of `record`. Where gaps are filled, it gains what its first and last day lack on the output's clock.
pub fn sunlight(
    record: &Record,
    options: &ProfileOptions,
    step_minutes: u32,
    clocks: &Clocks,
) -> Result<Sunlight> {
    let make = |record: &Record| sunlight::make(&clocks.working, record, options, step_minutes);
    let mut sunlight = make(record)?;
    let Some(covered) = span_of(record, &sunlight.profile) else { return Ok(sunlight) };
    if !options.fill_gaps {
        settle_partial_rows(&mut sunlight, record, &covered);
        return Ok(sunlight);
    }

    let ahead = clocks.minutes_ahead(&sunlight.profile);
    let (own, days) = (Rows::of(&sunlight.profile), sunlight.profile.tally_ahead(ahead).days);
    let mut wanted = own.start..own.time(own.count as i64);
    if !days.are_years {
        let slots = days.filled_out();
        let [first, end] = [0, slots.count].map(|slot| add_minutes(slots.time(slot as i64), (-ahead).into()));
        wanted = first.min(wanted.start)..end.max(wanted.end);
    }
    let [before, after] = [minutes(wanted.start..covered.start), minutes(covered.end..wanted.end)];
    if before + after > 0 {
        sunlight = make(&record.with_gaps_around(before, after)?)?;
        let start = sunlight.profile.start;
        let [first, end] =
            [wanted.start, wanted.end].map(|time| minutes(start..time) / step_minutes as usize);
        keep(&mut sunlight.profile, first..end);
    }
    Ok(sunlight)
}

/// The length of `span` in minutes, or 0 if it ends before it starts.
fn minutes(span: Range<DateTime>) -> usize {
    span.end.duration_since(span.start).as_mins().max(0) as usize
}

/// The time that a record of days or shorter rows covers, on the clock of its `profile`.
fn span_of(record: &Record, profile: &Profile) -> Option<Range<DateTime>> {
    let (start, step) = match (record.timeline(), profile.offset_minutes) {
        (Timeline::Days { start }, _) => (start.into(), 1440),
        (Timeline::Intervals { start, step_minutes, clock: Clock::Offset(from) }, Some(to)) => {
            (add_minutes(start, (to - from).into()), step_minutes)
        }
        (Timeline::Intervals { start, step_minutes, .. }, _) => (start, step_minutes),
        _ => return None,
    };
    Some(start..add_minutes(start, record.rows() as i64 * i64::from(step)))
}

/// A first or last row that reaches beyond the time `covered` is 0 if the sun is down, and otherwise stays a gap.
fn settle_partial_rows(
    Sunlight { sky, profile, .. }: &mut Sunlight,
    record: &Record,
    covered: &Range<DateTime>,
) {
    let (last, mut rows) = (profile.ghi.len() - 1, 0);
    let ghi = record.ghi().unwrap_or_default();
    let ends = [(0, ghi.first()), (last, ghi.last())];
    for (row, given) in ends.into_iter().take(profile.ghi.len()) {
        let is_partial = profile.time(row) < covered.start || profile.time(row + 1) > covered.end;
        if !is_partial || given.is_none_or(|given| given.is_nan()) {
            continue;
        } else if sky.is_dark(profile.time(row), profile.step_minutes) {
            [profile.ghi[row], profile.dhi[row], profile.dni[row]] = [0.0; 3];
        } else {
            rows += 1;
        }
    }
    if rows > 0 {
        profile
            .messages
            .push(Message::from(ProfileNote::PartialRows { rows }).with_remedy("fillGaps", "true"));
    }
}

/// Keeps only `rows`.
fn keep(profile: &mut Profile, rows: Range<usize>) {
    let quantities: Vec<Quantity> = profile.columns().map(|(quantity, _)| quantity).collect();
    for quantity in quantities {
        profile.set(quantity, profile.column(quantity).unwrap_or_default()[rows.clone()].to_vec());
    }
    profile.start = profile.time(rows.start);
}
