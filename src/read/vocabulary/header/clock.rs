//! What the text around a table says of its times.

use super::Header;
use crate::data::Clock;
use crate::data::zone::TimeZone;
use crate::parse::clock;
use crate::read::options::Stamp;
use crate::read::vocabulary::words::{has_any, key};

/// The names of a line that gives the zone.
const ZONE: &[&str] =
    &["time zone", "timezone", "tz", "utc offset", "zeitzone", "fuseau horaire", "zona horaria"];
/// Words of a sentence about the rows' times.
const TIME: &str = "time|times|timestamp|timestamps|hour|hours|clock|zeit|zeiten|zeitangaben|zeitstempel|zeitbezug|uhrzeit|\
                    stunde|heure|heures|hora|horas|horario|ora|orari|tid|tijd|tijden|czas|aika";
/// Words of a sentence about something else, such as when the file was made.
const OTHER: &str =
    "created|generated|downloaded|exported|updated|issued|retrieved|erstellt|not|nicht|convert|add|subtract";

impl Header {
    /// The clock of the rows: from a line that names the zone, or else from any sentence about their times.
    pub fn clock(&self) -> Option<Clock> {
        let by_seconds =
            self.number(&["utc offset seconds"]).map(|seconds| Clock::Offset((seconds / 60.0) as i32));
        let by_name = || {
            self.zone_values().find_map(|value| clock::parse(value.replace(',', ".").trim_end_matches('.')))
        };
        by_seconds.or_else(by_name).or_else(|| agreed(self.sentences().filter_map(clock_in)))
    }

    /// The zone that it names, such as Europe/Berlin.
    pub fn time_zone(&self) -> Option<TimeZone> {
        self.zone_values()
            .find_map(|value| TimeZone::named(&value.trim_matches([' ', ',']).replace(' ', "_")))
    }

    /// Which moment of its interval a time names, if a sentence says so.
    pub fn stamp(&self) -> Option<Stamp> {
        const PHRASES: [(Stamp, &str); 3] = [
            (
                Stamp::End,
                "hour ending|period ending|interval ending|end of the interval|end of interval|end of the hour|\
                end of each|end of the averaging|end of the period|preceding hour|previous hour|intervallende|ende des intervalls",
            ),
            (
                Stamp::Start,
                "hour beginning|period beginning|interval beginning|start of the interval|start of interval|\
                beginning of the interval|start of the hour|beginning of the hour|start of each|intervallbeginn",
            ),
            (
                Stamp::Middle,
                "middle of the interval|centre of the interval|center of the interval|middle of the hour",
            ),
        ];
        let stated = |line: &String| {
            let words = key(line);
            PHRASES.iter().find(|(_, phrases)| has_any(&words, phrases)).map(|(stamp, _)| *stamp)
        };
        agreed(self.lines.iter().chain(&self.footer).filter_map(stated))
    }

    fn zone_values(&self) -> impl Iterator<Item = &str> {
        self.values(ZONE).filter_map(|(_, value)| value.split(['\t', ';', '"', '(']).next())
    }

    /// The lines that speak of the rows' times.
    fn sentences(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().chain(&self.footer).map(String::as_str).filter(|line| {
            let words = key(line);
            has_any(&words, TIME) && !has_any(&words, OTHER)
        })
    }
}

/// The one thing that all of `statements` say.
fn agreed<T: PartialEq>(mut statements: impl Iterator<Item = T>) -> Option<T> {
    statements.next().filter(|first| statements.all(|other| other == *first))
}

/// The clock that a sentence names, as in `all times in UTC+1`.
fn clock_in(line: &str) -> Option<Clock> {
    let line = line.replace(" +", "+").replace("+ ", "+").replace("utc -", "utc-").replace("gmt -", "gmt-");
    let words: Vec<&str> = line
        .split([' ', '\t', '(', ')', '[', ']', ',', ';', '"', '='])
        .filter(|word| !word.is_empty())
        .collect();
    let named = (0..words.len()).filter_map(|at| {
        let word = words[at].trim_end_matches(['.', ':', 'h']);
        // A zone that follows a time of day applies only to that time. In French, "est" and "cet" are ordinary words.
        let follows_time = at > 0
            && words[at - 1].contains(':')
            && words[at - 1].ends_with(|last: char| last.is_ascii_digit());
        let is_name = word.starts_with(char::is_alphabetic)
            && word.len() > 1
            && !(line.contains("heure") && ["est", "cet"].contains(&word));
        clock::parse(word).filter(|clock| is_name && !follows_time && matches!(clock, Clock::Offset(_)))
    });
    match agreed(named) {
        // A line with both "local time" and a bare UTC gives their difference, not the rows' clock.
        Some(Clock::Offset(0)) if line.contains("local") => None,
        None if line.contains("true solar time") || line.contains("apparent solar time") => {
            Some(Clock::Solar)
        }
        clock => clock,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clock_is_taken_from_any_sentence_about_the_times() {
        let lines = [
            ("# time in UTC", Some(0)),
            ("time reference UTC+0", Some(0)),
            ("HH Stunde (MEZ)", Some(60)),
            ("Timestamps are local standard time (GMT -5).", Some(-300)),
            ("Time created: 2024-01-01 12:00 UTC", None),
            ("Start time 2024-01-01 12:00 UTC", None),
            ("L'heure est locale", None),
        ];
        for (line, minutes) in lines {
            assert_eq!(Header::new(line, "").clock(), minutes.map(Clock::Offset), "{line}");
        }
    }
}
