//! The clock and the stamps of a table's times, and whether the sun agrees with them.

use std::f64::consts::TAU;

use super::header::Header;
use super::layout::Layout;
use super::providers::Provider;
use super::timeline::Convention;
use super::vocabulary::{has_phrase, key};
use super::words::{fold, quoted};
use super::{DateOrder, ReadOptions, Stamp, moment};
use crate::data::{Clock, Place, Record, Site, Timeline, Variable};
use crate::message::phrase::warning;
use crate::message::{Error, Result};
use crate::sun::Sky;

/// The clock that the options name.
pub fn chosen_clock(options: &ReadOptions) -> Result<Option<Clock>> {
    let Some(name) = &options.clock else { return Ok(None) };
    let message =
        || format!("{} is not a clock. Give local, solar, UTC or an offset such as +05:30.", quoted(name));
    moment::clock(name).map(Some).ok_or_else(|| Error::invalid_option("clock", message()))
}

/// What the options say, or else the time columns' headings, the header or the provider.
pub fn convention(
    layout: &Layout,
    provider: &Provider,
    header: &Header,
    options: &ReadOptions,
) -> Result<Convention> {
    let labels =
        layout.timing.0.iter().map(|(column, _)| layout.label(*column)).collect::<Vec<_>>().join(" ");
    let words = key(&labels);
    let has = |names: &[&str]| names.iter().any(|name| has_phrase(&words, name));
    let clock = if has(&["solar", "woz", "tst"]) {
        Some(Clock::Solar)
    } else {
        let labels = fold(&labels);
        let is_zone = |word: &&str| word.starts_with(char::is_alphabetic) && word.len() > 2;
        labels
            .split([' ', '_', '(', ')', '[', ']', ','])
            .filter(is_zone)
            .find_map(moment::clock)
            .filter(|clock| *clock != Clock::Local || !provider.is_known())
    };
    let stamp = match (
        has(&["end", "ending", "he", "ende", "bis"]),
        has(&["start", "begin", "beginning", "beginn", "von"]),
    ) {
        (true, false) => Some(Stamp::End),
        (false, true) => Some(Stamp::Start),
        _ => None,
    };
    let chosen = chosen_clock(options)?;
    Ok(Convention {
        clock: chosen.or(clock).or(provider.clock).or(header.clock()),
        clock_is_chosen: chosen.is_some(),
        stamp: options.stamp.or(provider.stamp).or(stamp),
        shift: if options.stamp.is_none_or(|stamp| Some(stamp) == provider.stamp) {
            provider.shift
        } else {
            0
        },
        is_tidy: [" time ", " solar time "].contains(&words.as_str()),
    })
}

/// The keys of the time columns' headings, one after another. No phrase runs from one into the next.
fn time_keys(layout: &Layout) -> String {
    layout.timing.0.iter().map(|(column, _)| key(&layout.label(*column))).collect()
}

/// A warning, if the times are headed by a name that several zones go by.
pub fn zone_doubt(layout: &Layout, convention: Convention) -> Option<String> {
    let words = time_keys(layout);
    let name = ["cst", "ist", "bst", "ast"].into_iter().find(|name| has_phrase(&words, name))?;
    let name = name.to_ascii_uppercase();
    convention.clock.is_none().then(|| {
        warning(&format!("Several zones are called {name}, so times were read as the site's own. Give the clock of the rows."))
    })
}

/// The order that a heading such as `Date (MM/DD/YYYY)` spells out.
pub fn stated_order(layout: &Layout) -> Option<DateOrder> {
    let patterns = [
        ("yy mm dd", DateOrder::YearFirst),
        ("mm dd", DateOrder::MonthFirst),
        ("dd mm", DateOrder::DayFirst),
    ];
    let labels = time_keys(layout);
    patterns.into_iter().find(|(pattern, _)| labels.contains(pattern)).map(|(_, order)| order)
}

/// How far from noon cloud alone can move the centre of a month's radiation, in minutes.
const BY_CLOUD: f64 = 40.0;

/// A warning, if a month or more of radiation is centred too far from solar noon.
pub fn noon_doubt(record: &Record, site: Place) -> Option<String> {
    let Timeline::Intervals { start, step_minutes, clock } = record.timeline() else { return None };
    let sky = Sky::on_clock(&Site::try_from(site).ok()?, clock).ok()?;
    let ghi = record.measured(Variable::Ghi).filter(|ghi| ghi.len() >= 28 * 1440 / step_minutes as usize)?;
    let (mut east, mut up) = (0.0, 0.0);
    // A year is as telling as a century.
    for ((_, sun), value) in
        sky.intervals(start, step_minutes).zip(ghi).take(8784).filter(|(_, value)| **value > 0.0)
    {
        let (sin, cos) = sun.hour_angle.sin_cos();
        (east, up) = (east + value * sin, up + value * cos);
    }
    let minutes = f64::atan2(east, up) / TAU * 1440.0;
    (minutes.abs() > BY_CLOUD).then(|| {
        warning(&format!(
            "The radiation is centred {:.0} minutes {} solar noon. Check the longitude, the clock of the rows, \
             and whether their times are starts or ends.",
            minutes.abs(),
            if minutes > 0.0 { "after" } else { "before" }
        ))
    })
}
