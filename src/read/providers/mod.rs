//! What is particular to each provider's files, as data.

mod known;

use super::Stamp;
use super::header::Header;
use super::reading::Source;
use super::vocabulary::{Claim, Rank, Role, has_phrase, key, outside_brackets};
use crate::data::Clock;

/// The conventions of one kind of file.
#[derive(Clone, Debug)]
pub struct Provider {
    /// Its name and label.
    pub source: Source,
    /// Each is a set of phrases, joined by `&`, that only its files have near their start.
    marks: &'static [&'static str],
    /// Headings of its own, joined by `|`, with their role and unit, best first. The common
    /// vocabulary serves the rest. A unit after `!` holds even against the file's word.
    columns: &'static [(&'static str, Role, &'static str)],
    /// The headings of a table that has none, joined by commas.
    pub headings: &'static str,
    /// What the cells of a first line with no names hold, joined by commas.
    pub first_line: &'static str,
    /// The clock of its rows, unless the file says.
    pub clock: Option<Clock>,
    /// A year before which its rows were so many minutes ahead of UTC, and from which they are in UTC.
    pub utc_since: Option<(i16, i16)>,
    /// Whether rows at different positions are different stations.
    pub is_gridded: bool,
    /// The moment that its times name.
    pub stamp: Option<Stamp>,
    /// Minutes to add to them.
    pub shift: i32,
    /// The sub-heading of its quality flags, and the flags of good values.
    pub quality: Option<(&'static str, &'static [&'static str])>,
    /// Whether an empty cell can mean night.
    pub blank_at_night: bool,
    /// Whether an empty cell can mean no rain.
    pub blank_when_dry: bool,
    /// Whether a month's energy is its total even where the unit does not say so.
    pub months_are_totals: bool,
    /// Whether the time zone in its header is also the site's.
    pub zone_is_the_sites: bool,
    /// Applies what depends on the file's header, with notes on what was assumed.
    pub adjust: fn(&mut Provider, &Header, &mut Vec<String>),
}

/// A table from no known provider.
pub const PLAIN: Provider = Provider {
    source: ("table", "Table"),
    marks: &[],
    columns: &[],
    headings: "",
    first_line: "",
    clock: None,
    utc_since: None,
    is_gridded: false,
    stamp: None,
    shift: 0,
    quality: None,
    blank_at_night: false,
    blank_when_dry: false,
    months_are_totals: false,
    zone_is_the_sites: false,
    adjust: |_, _, _| {},
};

/// The provider whose marks stand near the start of `text`.
pub fn recognise(text: &str) -> Provider {
    let head = key(&text.chars().take(16_000).collect::<String>());
    let has = |phrase: &str| match phrase.strip_prefix('~') {
        Some(part) => head.contains(part),
        None => has_phrase(&head, phrase),
    };
    let is_marked = |provider: &&Provider| provider.marks.iter().any(|mark| mark.split(" & ").all(has));
    known::PROVIDERS.iter().find(is_marked).unwrap_or(&PLAIN).clone()
}

impl Provider {
    /// Whether it is more than a plain table.
    pub fn is_known(&self) -> bool {
        !self.marks.is_empty()
    }

    /// What it means by `heading`, if that is one of its own.
    pub fn claim(&self, heading: &str) -> Option<Claim> {
        let keys = [key(heading), key(&outside_brackets(heading))];
        let is_named = |names: &str| names.split('|').any(|name| keys.iter().any(|key| key.trim() == name));
        let at = self.columns.iter().position(|(names, ..)| is_named(names))?;
        let (_, role, unit) = self.columns[at];
        Some(Claim { role, rank: Rank::Listed(self.columns.len() - at), unit })
    }
}
