//! The length of a record's rows, which decides the models that apply.

use serde::{Deserialize, Serialize};

use crate::data::{Timeline, Unit};

/// The length of a row in minutes: a month, a day, or less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step(pub u32);

impl Step {
    /// A calendar month, whatever its length. Its values are daily means.
    pub const MONTH: Self = Self(30 * 1440);
    /// A day.
    pub const DAY: Self = Self(1440);
    /// An hour.
    pub const HOUR: Self = Self(60);

    /// The step of `timeline`.
    pub fn of(timeline: Timeline) -> Self {
        match timeline {
            Timeline::Climatology | Timeline::Months { .. } => Self::MONTH,
            Timeline::Days { .. } => Self::DAY,
            Timeline::Intervals { step_minutes, .. } => Self(step_minutes),
        }
    }

    /// Whether a row holds a day's values, or a month's mean day. The daily models then apply.
    pub fn is_daily(self) -> bool {
        matches!(self, Self::DAY | Self::MONTH)
    }

    /// "monthly", "daily" or "hourly".
    pub fn adjective(self) -> &'static str {
        match self {
            Self::MONTH => "monthly",
            Self::DAY => "daily",
            _ => "hourly",
        }
    }

    /// What a person calls the model that the others are set against.
    pub fn baseline_label(self) -> &'static str {
        if self.is_daily() { "Ångström-Prescott" } else { "Zhang-Huang" }
    }

    /// What a message calls one row.
    pub fn noun(self) -> &'static str {
        match self {
            Self::MONTH => "month",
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
