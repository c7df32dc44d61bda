//! What a provider's file can say of its format: data where that is enough, and hooks where it is not.

use crate::data::Clock;
use crate::message::{Message, Result};
use crate::parse::time::Moment;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::rows::Row;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Claim, Rank, Role};
use crate::read::vocabulary::words::{key, outside_brackets};

/// Coordinated Universal Time.
pub const UTC: Clock = Clock::Offset(0);

/// Where an azimuth is counted from, clockwise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AzimuthFrom {
    North,
    South,
    Unknown,
    /// Its planes face the equator, whatever the header says.
    Nowhere,
}

/// The conventions of one kind of file.
#[derive(Clone, Debug)]
pub struct Provider {
    /// Its name and label.
    pub source: Source,
    /// Each is a set of phrases, joined by `&`, that only its files have near their start.
    pub marks: &'static [&'static str],
    /// Headings of its own, joined by `|`, with their role and unit, best first. The common
    /// vocabulary serves the rest. A unit after `!` holds even against the file's word.
    pub columns: &'static [(&'static str, Role, &'static str)],
    /// Whether its headings are fixed, so that an unknown one is no radiation.
    pub has_own_headings: bool,
    /// The headings of a table that has none, joined by commas.
    pub headings: &'static str,
    /// What the cells of a first line with no names hold, joined by commas.
    pub first_line: &'static str,
    /// The clock of its rows, unless the file says.
    pub clock: Option<Clock>,
    /// The minutes that a row is ahead of UTC, where that changes within a file.
    pub offset_at: Option<fn(&Moment) -> i16>,
    /// Another clock that some of its files are on, for the sun to choose.
    pub other_clock: Option<Clock>,
    /// The moment that its times name.
    pub stamp: Option<Stamp>,
    /// Whether a day's total is stamped with the midnight that ends it.
    pub midnight_ends_day: bool,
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
    /// Whether a month's highest and lowest temperatures are its extremes, and not the means of its days' extremes.
    pub months_have_extremes: bool,
    /// Whether a day's radiation is the mean from sunrise to sunset.
    pub means_are_over_daylight: bool,
    /// Whether a column of radiation can be a running total, as a logger's or a forecast model's can.
    pub may_accumulate: bool,
    /// Whether the horizon's shade has been taken off its values.
    pub is_shaded: bool,
    /// Whether the elevation in its header is that of a model's grid cell, which its weather is true of.
    pub elevation_is_a_cells: bool,
    /// Where it counts a plane's azimuth from.
    pub azimuth_from: AzimuthFrom,
    /// Whether the time zone in its header is also the site's.
    pub zone_is_the_sites: bool,
    /// Rewrites a text in a shape of its own as a plain table. `None` for any other text.
    pub rewrite: fn(&str) -> Result<Option<String>>,
    /// Whether a dated row holds status codes in place of values.
    pub is_status_row: fn(&Row) -> bool,
    /// Applies what depends on the file's header, with notes on what was assumed.
    pub adjust: fn(&mut Provider, &Header, &mut Vec<Message>),
}

/// A table from no known provider.
pub const PLAIN: Provider = Provider {
    source: Source { name: "table", label: "Table" },
    marks: &[],
    columns: &[],
    has_own_headings: true,
    headings: "",
    first_line: "",
    clock: None,
    offset_at: None,
    other_clock: None,
    stamp: None,
    midnight_ends_day: false,
    shift: 0,
    quality: None,
    blank_at_night: false,
    blank_when_dry: false,
    months_are_totals: false,
    months_have_extremes: false,
    means_are_over_daylight: false,
    may_accumulate: true,
    is_shaded: false,
    elevation_is_a_cells: false,
    azimuth_from: AzimuthFrom::Unknown,
    zone_is_the_sites: false,
    rewrite: |_| Ok(None),
    is_status_row: |_| false,
    adjust: |_, _, _| {},
};

impl Provider {
    /// Whether its headings and its header are known, as those of a plain table are not.
    pub fn is_known(&self) -> bool {
        !self.marks.is_empty() && self.has_own_headings
    }

    /// What one of its columns holds, by its `heading` and by what stands `below` that.
    pub fn claim(&self, heading: &str, below: &str) -> Option<Claim> {
        if let Some(claim) = self.own_claim(heading) {
            return Some(claim);
        }
        let alone = heading::claim(heading);
        let claim = match alone {
            Some(Claim { role, .. }) if !role.is_value() => alone,
            _ if below.is_empty() => alone,
            // "Radiation" above "diffuse" is not global, but "ghi" above "W/m²" is still exactly that.
            _ => heading::claim(format!("{heading} {below}").trim())
                .filter(|both| Some(both.role) != alone.map(|claim| claim.role))
                .or(alone),
        };
        claim.filter(|claim| claim.rank > Rank::Guess || !self.is_known())
    }

    /// What it means by `heading`, if that is one of its own.
    fn own_claim(&self, heading: &str) -> Option<Claim> {
        let keys = [key(heading), key(&outside_brackets(heading))];
        let is_named = |names: &str| names.split('|').any(|name| keys.iter().any(|key| key.trim() == name));
        let at = self.columns.iter().position(|(names, ..)| is_named(names))?;
        let (_, role, unit) = self.columns[at];
        Some(Claim { role, rank: Rank::Listed(self.columns.len() - at), unit })
    }
}
