//! The totals of a profile, which need the sun to say which missing rows were dark.

use jiff::civil::DateTime;

use super::Sky;
use crate::data::calendar::{add_minutes, minute_of_day};
use crate::data::totals::{Coverage, Tally};
use crate::data::{Clock, Profile, Rows, Site, Totals, TotalsBy};

impl Sky {
    /// Whether the sun stays down for so many `minutes` from `start`.
    pub fn is_dark(&self, start: DateTime, minutes: u32) -> bool {
        !self.day(start.date()).interval(minute_of_day(start), minutes).is_lit()
    }
}

impl Profile {
    /// Its totals for each day or month, on its own clock.
    pub fn totals(&self, by: TotalsBy) -> Totals {
        Totals::new(self, &self.tally(), by)
    }

    /// What adds up its columns.
    pub(crate) fn tally(&self) -> Tally {
        self.tally_ahead(0)
    }

    /// The same on a clock that is so many `minutes` ahead of its own.
    pub(crate) fn tally_ahead(&self, minutes: i32) -> Tally {
        let (sky, rows) = (self.sky(), Rows::of(self));
        let is_dark = |start| {
            sky.as_ref()
                .is_some_and(|sky| sky.is_dark(add_minutes(start, (-minutes).into()), rows.step_minutes))
        };
        Tally::new(Rows { start: add_minutes(rows.start, minutes.into()), ..rows }, &self.ghi, &is_dark)
    }

    /// Its average year.
    pub(crate) fn coverage(&self) -> Coverage {
        Coverage::new(self.tally(), &self.ghi)
    }

    /// The sun on its clock, if its site is known well enough.
    pub(crate) fn sky(&self) -> Option<Sky> {
        let clock = self.offset_minutes.map_or(Clock::Solar, Clock::Offset);
        Site::try_from(self.site).and_then(|site| Sky::on_clock(&site, clock)).ok()
    }
}
