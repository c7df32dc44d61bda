//! Whether a table's times agree with the sun, and what would explain it if they do not.

use super::days::{Day, Series, Shift, shift, wrapped};
use super::summer::summers;
use crate::data::calendar::add_minutes;
use crate::data::{Clock, Place, Site, Timeline};
use crate::message::read::TimeNote;
use crate::message::{Message, Result};
use crate::read::options::Stamp;
use crate::read::reading::format_clock;
use crate::read::time::placed::Placed;
use crate::sun::Sky;

/// From so many minutes off, a convention that explains them is applied.
const CORRECTED: f64 = 20.0;
/// From so many minutes off, there is a warning.
const DOUBTED: f64 = 25.0;
/// Two years show every season twice.
const ENOUGH_DAYS: usize = 730;
/// The zones that are no whole number of hours from UTC.
const ODD_ZONES: [i32; 7] = [-210, 210, 270, 330, 345, 390, 570];

/// Gives the radiation in the slots of a timeline.
pub type Radiation<'a> = &'a dyn Fn(&Placed) -> Result<Vec<f64>>;

/// Holds the clearest days against the sun. It corrects what was only assumed of `placed`, and warns of the rest.
pub fn settle(
    placed: &mut Placed,
    radiation: Radiation,
    site: Place,
    notes: &mut Vec<Message>,
) -> Result<()> {
    if let Timeline::Intervals { step_minutes: ..=180, clock, .. } = placed.timeline
        && !placed.is_mean_days
        && let Ok(sky) = Site::try_from(site).and_then(|site| Sky::on_clock(&site, clock))
    {
        let mut days = days_of(placed, radiation, &sky, ENOUGH_DAYS)?;
        if settle_summer_time(placed, radiation, &sky, &days, notes)? {
            days = days_of(placed, radiation, &sky, ENOUGH_DAYS)?;
        }
        if let Some(shift) = shift(&days) {
            settle_shift(placed, shift, &sky, notes);
        }
    }
    Ok(())
}

fn days_of(placed: &Placed, radiation: Radiation, sky: &Sky, most: usize) -> Result<Vec<Day>> {
    let Timeline::Intervals { start, step_minutes, .. } = placed.timeline else { return Ok(Vec::new()) };
    Ok(Series { values: &radiation(placed)?, start, step_minutes }.days(sky).take(most).collect())
}

/// Takes summer time out if the first `days` show it. True if rows were moved.
fn settle_summer_time(
    placed: &mut Placed,
    radiation: Radiation,
    sky: &Sky,
    days: &[Day],
    notes: &mut Vec<Message>,
) -> Result<bool> {
    let Timeline::Intervals { step_minutes, .. } = placed.timeline else { return Ok(false) };
    if 60 % step_minutes != 0 {
        return Ok(false);
    }
    let (filled, hour) = (placed.filled(), 60 / step_minutes as usize);
    let Some(mut found) = summers(days, &filled, hour, sky) else { return Ok(false) };
    let first = placed.timeline.format_row(if found[0].start > 0 { found[0].start } else { found[0].end });
    placed.assumed.summer_note = None;
    if placed.assumed.standard_time && days.len() == ENOUGH_DAYS {
        found =
            summers(&days_of(placed, radiation, sky, usize::MAX)?, &filled, hour, sky).unwrap_or_default();
    }
    if !placed.assumed.standard_time || found.is_empty() {
        notes.push(TimeNote::SeasonalShift { first }.into());
        return Ok(false);
    }
    placed.take_out_summer_time(&found)?;
    notes.push(TimeNote::SummerTimeBySun { first }.into());
    Ok(true)
}

/// Another way to read a table's times.
#[derive(Clone, Copy)]
struct Explanation {
    /// The minutes that its clock is ahead of UTC, if that is another.
    offset: Option<i32>,
    stamp: Stamp,
    /// How far after noon the days would seem centred, if this way is the right one.
    minutes: f64,
}

fn settle_shift(placed: &mut Placed, shift: Shift, sky: &Sky, notes: &mut Vec<Message>) {
    let Timeline::Intervals { start, step_minutes, clock } = placed.timeline else { return };
    let (step, taken, minutes) =
        (i64::from(step_minutes), placed.stamp.unwrap_or(Stamp::Start), shift.minutes);
    // Rows longer than an hour give the centre of a day less exactly.
    let margin = shift.margin + (step as f64 - 60.0).max(0.0) / 8.0;
    if minutes.abs() < CORRECTED.max(margin + 5.0) {
        return;
    }
    let miss = |way: &Explanation| wrapped(minutes - way.minutes).abs();
    let ways = explanations(placed, sky, step);
    // Of those that fit about equally, the first is the likeliest.
    let least = ways.iter().map(miss).fold(f64::MAX, f64::min);
    match ways.into_iter().find(|way| {
        miss(way) <= least + 4.0 && miss(way) <= margin.min(28.0) + 2.0 && miss(way) < minutes.abs() / 2.0
    }) {
        Some(Explanation { offset, stamp, .. }) => {
            let start = add_minutes(start, taken.minutes_in(step) - stamp.minutes_in(step));
            let clock = offset.map_or(clock, Clock::Offset);
            placed.timeline = Timeline::Intervals { start, step_minutes, clock };
            notes.extend(offset.map(|_| TimeNote::ClockBySun { clock: format_clock(clock), minutes }.into()));
            if stamp != taken {
                let moment = stamp.name();
                (placed.stamp, placed.assumed.stamp_note) =
                    (Some(stamp), Some(TimeNote::StampBySun { moment, minutes }.into()));
            }
        }
        None if minutes.abs() >= DOUBTED => notes.push(warning(placed, minutes, sky, step)),
        None => {}
    }
}

/// The known conventions that nothing in the file rules out, the likeliest first.
fn explanations(placed: &Placed, sky: &Sky, step: i64) -> Vec<Explanation> {
    let (assumed, taken) = (&placed.assumed, placed.stamp.unwrap_or(Stamp::Start));
    let mut offsets = vec![None];
    if let Some(own) = sky.offset_minutes() {
        let place = sky.site().place();
        let solar = 4.0 * place.longitude.unwrap_or(0.0);
        let mut others: Vec<i32> = assumed
            .other_clock
            .iter()
            .filter_map(|clock| match clock {
                Clock::Offset(minutes) => Some(*minutes),
                _ => None,
            })
            .collect();
        if assumed.clock {
            others.extend([0, own + 60]);
        }
        // A legal zone is seldom the one nearest the longitude.
        if assumed.clock && place.utc_offset.is_none() {
            others.extend([own - 60, own + 120]);
            others.extend(ODD_ZONES.into_iter().filter(|zone| (f64::from(*zone) - solar).abs() < 75.0));
        }
        offsets.extend(
            others.into_iter().filter(|offset| *offset != own && (-720..=840).contains(offset)).map(Some),
        );
    }
    let stamps = || {
        [taken, Stamp::End, Stamp::Middle, Stamp::Start]
            .into_iter()
            .filter(|stamp| assumed.stamp || *stamp == taken)
    };
    let explanation = |offset: Option<i32>, stamp: Stamp| {
        let by_clock = offset.zip(sky.offset_minutes()).map_or(0, |(offset, own)| offset - own);
        Explanation {
            offset,
            stamp,
            minutes: f64::from(by_clock) + (stamp.minutes_in(step) - taken.minutes_in(step)) as f64,
        }
    };
    offsets.into_iter().flat_map(|offset| stamps().map(move |stamp| explanation(offset, stamp))).collect()
}

/// Says that the days are centred so many `minutes` after noon, with the options that would mend that.
fn warning(placed: &Placed, minutes: f64, sky: &Sky, step: i64) -> Message {
    let mut warning = Message::from(TimeNote::OffNoon { minutes });
    if let Some(taken) = placed.stamp {
        let mends = |stamp: &&Stamp| {
            (minutes - (stamp.minutes_in(step) - taken.minutes_in(step)) as f64).abs() < 12.0
        };
        warning = Stamp::ALL
            .iter()
            .find(mends)
            .into_iter()
            .fold(warning, |warning, stamp| warning.with_remedy("stamp", stamp.name()));
    }
    let Some(own) = sky.offset_minutes() else { return warning };
    let offset = wrapped(f64::from(own) + (minutes / 30.0).round() * 30.0) as i32;
    warning = warning.with_remedy("clock", format_clock(Clock::Offset(offset)));
    // With the wrong sign, a longitude moves noon by eight minutes for each of its degrees.
    let mirrored = -sky.site().place().longitude.unwrap_or(0.0);
    if wrapped(minutes + 8.0 * mirrored).abs() < 15.0 {
        warning.with_remedy("longitude", mirrored.to_string())
    } else {
        warning
    }
}
