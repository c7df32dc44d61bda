//! A site that a line above a table gives without naming its parts.

use super::{Header, filled_lines};
use crate::message::Message;
use crate::message::read::TableNote;
use crate::parse::angle::Angle;
use crate::parse::number;
use crate::parse::words::fold;
use crate::read::rows::{Rows, Separator};

/// So many lines from the top are searched.
const LINES: usize = 20;

/// A time zone's meridian lies within so many degrees of a site that keeps it.
const FROM_MERIDIAN: f64 = 40.0;

/// A site is not the one that was given if their latitudes differ by more, in degrees.
const SAME_LATITUDE: f64 = 1.0;

/// The last numbers of a line, in the orders of TMY3, EPW and others, and then with no zone to confirm them.
const ORDERS: [&[&str]; 5] = [
    &["time zone", "latitude", "longitude", "elevation"],
    &["latitude", "longitude", "time zone", "elevation"],
    &["latitude", "longitude", "elevation", "time zone"],
    &["latitude", "longitude", "elevation"],
    &["latitude", "longitude"],
];

type Facts = Vec<(&'static str, f64)>;

fn fact(facts: &Facts, name: &str) -> Option<f64> {
    facts.iter().find(|(known, _)| *known == name).map(|(_, value)| *value)
}

impl Header {
    /// Adds the site that a line of its `text` gives, if no line names one and it is at the latitude `given`.
    pub fn find_unnamed_site(&mut self, text: &str, given: Option<f64>) -> Option<Message> {
        if self.place().latitude.is_some() {
            return None;
        }
        let (line, facts, is_sure) =
            filled_lines(text).take(LINES).filter(|line| line.len() < 300).find_map(|line| {
                let by_order =
                    || by_order(line).map(|facts| (line, fact(&facts, "time zone").is_some(), facts));
                let (line, is_sure, facts) =
                    by_hemispheres(line).map(|facts| (line, true, facts)).or_else(by_order)?;
                Some((line, facts, is_sure))
            })?;
        let (latitude, longitude) = (fact(&facts, "latitude")?, fact(&facts, "longitude")?);
        if given.is_some_and(|given| (given - latitude).abs() > SAME_LATITUDE) {
            return None;
        }
        facts.iter().for_each(|(name, value)| self.add(&format!("{name}: {value}")));
        fact(&facts, "time zone").into_iter().for_each(|hours| self.add(&format!("site utcoffset: {hours}")));
        let line = line.to_owned();
        Some(match is_sure || given.is_some() {
            true => TableNote::UnnamedSite { line, latitude, longitude }.into(),
            false => TableNote::UnnamedSiteInDoubt { line, latitude, longitude }.into(),
        })
    }
}

/// As in `Some Valley 46.5N 14°48′E`.
fn by_hemispheres(line: &str) -> Option<Facts> {
    let line = fold(line);
    let starts = line.match_indices(|first: char| first.is_ascii_digit()).map(|(at, _)| at);
    let starts = starts
        .filter(|at| !line[..*at].ends_with(|last: char| last.is_alphanumeric() || ".°'′".contains(last)));
    let angles = starts.filter_map(|at| Angle::leading(&line[at..]));
    angles.filter(|north| ["n", "s"].contains(&north.word) && north.size <= 90.0).find_map(|north| {
        let east = Angle::leading(north.rest.trim_start_matches([' ', '\t', ',', ';', '/', '"']))?;
        // "10 s, 5 W" are other things.
        let is_position = ["e", "w"].contains(&east.word)
            && east.size <= 180.0
            && (north.size.fract() + east.size.fract()) > 0.0;
        Some(vec![("latitude", north.degrees(false)?), ("longitude", east.degrees(false)?)])
            .filter(|_| is_position)
    })
}

/// As in `723170,Greensboro,NC,-5,36.1,-79.95,273`.
fn by_order(line: &str) -> Option<Facts> {
    Separator::ALL.into_iter().find_map(|separator| {
        let row = Rows::new(line, separator).next()?;
        let numbers: Vec<Option<f64>> = row.cells.iter().map(|cell| number::value(cell)).collect();
        let run = numbers.split(Option::is_none).max_by_key(|run| run.len()).filter(|run| run.len() <= 5)?;
        ORDERS.iter().find_map(|names| {
            // Only a station's number may stand before them.
            let (before, last) = run.split_at_checked(run.len().checked_sub(names.len())?)?;
            let facts: Facts = names.iter().copied().zip(last.iter().flatten().copied()).collect();
            let (latitude, longitude) = (fact(&facts, "latitude")?, fact(&facts, "longitude")?);
            let is_confirmed = match fact(&facts, "time zone") {
                Some(hours) => {
                    (hours * 4.0).fract() == 0.0
                        && (15.0 * hours - longitude).abs() <= FROM_MERIDIAN
                        && latitude.fract().abs() + longitude.fract().abs() > 0.0
                }
                // Between spaces, numbers stand in any sentence.
                None => {
                    latitude.fract() != 0.0
                        && longitude.fract() != 0.0
                        && (names.len() == 3 && separator != Separator::Spaces
                            || run.len() == row.cells.len())
                }
            };
            let is_possible = latitude.abs() <= 90.0
                && longitude.abs() <= 180.0
                && fact(&facts, "elevation").is_none_or(|metres| (-500.0..=9000.0).contains(&metres))
                && before.len() <= 1
                && before.iter().flatten().all(|number| number.fract() == 0.0);
            (is_confirmed && is_possible).then_some(facts)
        })
    })
}
