//! The clock and the stamps of a table's times.

use super::placed::Convention;
use crate::data::Clock;
use crate::data::zone::TimeZone;
use crate::message::read::{TimeError, TimeNote};
use crate::message::{Message, Result};
use crate::parse::clock;
use crate::parse::words::fold;
use crate::read::options::{DateOrder, ReadOptions, Stamp};
use crate::read::table::Table;
use crate::read::table::layout::Layout;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::words::{has_phrase, key};

/// What the option `clock` says, and nothing else.
pub fn chosen(options: &ReadOptions) -> Result<Convention> {
    let Some(name) = &options.clock else { return Ok(Convention::default()) };
    let clock = clock::parse(name);
    let zone = if clock.is_none() { TimeZone::named(name) } else { None };
    if clock.is_none() && zone.is_none() {
        return Err(TimeError::UnknownClock { name: name.clone() }.into());
    }
    Ok(Convention { clock, zone, clock_is_chosen: true, ..Convention::default() })
}

/// What the options say, or else the time columns' headings, the header or the provider.
pub fn convention(table: &Table, header: &Header) -> Result<Convention> {
    let Table { layout, provider, options, .. } = table;
    let labels =
        layout.timing.columns.iter().map(|(column, _)| layout.label(*column)).collect::<Vec<_>>().join(" ");
    let words = key(&labels);
    let has = |names: &[&str]| names.iter().any(|name| has_phrase(&words, name));
    let clock = if has(&["solar", "woz", "tst"]) {
        Some(Clock::Solar)
    } else {
        let labels = fold(&labels).replace(" +", "+").replace("+ ", "+");
        let is_zone = |word: &&str| word.starts_with(char::is_alphabetic) && word.len() > 2;
        labels
            .split([' ', '_', '(', ')', '[', ']', ','])
            .filter(is_zone)
            .find_map(clock::parse)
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
    let stated = clock.or(provider.clock).or(header.clock());
    let of_clock = match chosen(options)? {
        chosen if chosen.clock_is_chosen => chosen,
        _ => Convention {
            clock: stated,
            clock_is_known: provider.is_known() && stated.is_some(),
            zone: labels
                .split([' ', '(', ')', '[', ']', ','])
                .filter(|word| word.contains('/'))
                .find_map(TimeZone::named)
                .or_else(|| stated.is_none().then(|| header.time_zone())?),
            other_clock: provider.other_clock,
            ..Convention::default()
        },
    };
    Ok(Convention {
        stamp: options.stamp.or(provider.stamp).or(stamp).or(header.stamp().filter(|_| !provider.is_known())),
        shift: if options.stamp.is_none_or(|stamp| Some(stamp) == provider.stamp) {
            provider.shift
        } else {
            0
        },
        is_tidy: [" time ", " solar time "].contains(&words.as_str()),
        midnight_ends_day: provider.midnight_ends_day && options.stamp.is_none(),
        ..of_clock
    })
}

/// The keys of the time columns' headings, one after another. No phrase runs from one into the next.
fn time_keys(layout: &Layout) -> String {
    layout.timing.columns.iter().map(|(column, _)| key(&layout.label(*column))).collect()
}

/// A warning, if the times are headed by a name that several zones go by.
pub fn zone_doubt(layout: &Layout, convention: &Convention) -> Option<Message> {
    let words = time_keys(layout);
    let name = ["cst", "ist", "bst", "ast"].into_iter().find(|name| has_phrase(&words, name))?;
    let name = name.to_ascii_uppercase();
    (convention.clock.is_none() && convention.zone.is_none()).then(|| TimeNote::AmbiguousZone { name }.into())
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
