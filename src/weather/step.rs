//! The length of a record's rows, which decides the family of models.

use serde::{Deserialize, Serialize};

use crate::data::{Timeline, Unit};
use crate::message::Result;
use crate::message::weather::ColumnError;

/// The length of a row in minutes: a day, or less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step(pub u32);

impl Step {
    /// A day.
    pub const DAY: Self = Self(1440);
    /// An hour.
    pub const HOUR: Self = Self(60);

    /// The step of `timeline`, if it has weather models.
    pub fn of(timeline: Timeline) -> Result<Self> {
        match timeline {
            Timeline::Days { .. } => Ok(Self::DAY),
            Timeline::Intervals { step_minutes, .. } => Ok(Self(step_minutes)),
            Timeline::Climatology | Timeline::Months { .. } => Err(ColumnError::Months.into()),
        }
    }

    /// Whether the daily models apply, rather than the hourly ones.
    pub fn is_daily(self) -> bool {
        self == Self::DAY
    }

    /// "daily" or "hourly".
    pub fn family(self) -> &'static str {
        if self.is_daily() { "daily" } else { "hourly" }
    }

    /// What a message calls one row.
    pub fn noun(self) -> &'static str {
        match self {
            Self::DAY => "day",
            Self::HOUR => "hour",
            _ => "row",
        }
    }

    /// The unit of radiation in such rows.
    pub fn unit(self) -> Unit {
        if self.is_daily() { Unit::WhPerDay } else { Unit::Watts }
    }

    /// The rows that come nearest to `distance` days, or hours if rows are shorter than a day.
    pub(super) fn rows_in(self, distance: usize) -> usize {
        if self.is_daily() { distance } else { (distance * 60).div_ceil(self.0 as usize) }
    }
}
