//! What a file says of its times, and where on a timeline its rows come to stand.

use std::ops::Range;

use jiff::civil::DateTime;

use crate::data::calendar::add_minutes;
use crate::data::record::MAX_ROWS;
use crate::data::zone::TimeZone;
use crate::data::{Clock, Timeline};
use crate::message::Message;
use crate::message::Result;
use crate::message::read::TimeError;
use crate::read::options::Stamp;

/// What a file says of its times, outside the cells.
#[derive(Clone, Debug, Default)]
pub struct Convention {
    /// The clock of times that name none.
    pub clock: Option<Clock>,
    /// Whether that holds even for those that do.
    pub clock_is_chosen: bool,
    /// Whether the provider, and not just a word in the file, says so.
    pub clock_is_known: bool,
    /// The zone whose legal time they are in. It comes before the clock.
    pub zone: Option<TimeZone>,
    /// Another clock that the provider's files are sometimes on.
    pub other_clock: Option<Clock>,
    /// The moment that they name.
    pub stamp: Option<Stamp>,
    /// Whether a day's total is stamped with the midnight that ends it.
    pub midnight_ends_day: bool,
    /// Minutes to add to them.
    pub shift: i32,
    /// Whether times on the half hour can be meant as starts, as they are in what we write.
    pub is_tidy: bool,
}

impl Convention {
    /// For daily totals, the minutes ahead of UTC of the clock that the options say their days follow.
    pub fn day_offset(&self, timeline: Timeline) -> Option<i32> {
        match (timeline, self.clock) {
            _ if !self.clock_is_chosen => None,
            (Timeline::Days { .. }, Some(Clock::Offset(minutes))) => Some(minutes),
            (Timeline::Days { start }, _) => {
                self.zone.as_ref().map(|zone| zone.standard_offset(start.year()))
            }
            _ => None,
        }
    }
}

/// The slot of a row that was left out.
pub const NO_SLOT: u32 = u32::MAX;
/// What stands for such a row among the numbers of slots.
pub const NO_NUMBER: i64 = i64::MIN;

/// What was only assumed of rows shorter than a day, so that the sun may correct it.
#[derive(Clone, Debug, Default)]
pub struct Assumed {
    /// Nothing states their clock.
    pub clock: bool,
    /// Another clock that the provider's files are sometimes on.
    pub other_clock: Option<Clock>,
    /// Nothing states which moment of its interval a time names.
    pub stamp: bool,
    /// They could follow summer time without saying so.
    pub standard_time: bool,
    /// Says which moment was taken. It stands unless the sun corrects that.
    pub stamp_note: Option<Message>,
    /// Says that the times hint at summer time. It stands unless the sun settles that.
    pub summer_note: Option<Message>,
}

impl Stamp {
    /// The minutes from the start of an interval of `step` minutes to this moment of it.
    pub(crate) fn minutes_in(self, step: i64) -> i64 {
        match self {
            Self::Start => 0,
            Self::Middle => step / 2,
            Self::End => step,
        }
    }
}

/// A timeline, and where on it the rows belong.
pub struct Placed {
    /// When each slot begins.
    pub timeline: Timeline,
    /// How many slots there are.
    pub length: usize,
    /// For each row, its slot, or [`NO_SLOT`].
    pub slots: Vec<u32>,
    /// The moment that times were taken to name, for slots shorter than a day.
    pub stamp: Option<Stamp>,
    /// Whether its twelve days are the months' mean days.
    pub is_mean_days: bool,
    /// Whether it is a typical year, whose end runs on into its start.
    pub is_typical: bool,
    /// Whether its days are laid on a year that they are not from.
    pub is_undated: bool,
    pub assumed: Assumed,
}

impl Placed {
    /// Slots from `numbers` that count them from anywhere. `timeline` is given the least.
    pub fn new(numbers: &[i64], timeline: impl FnOnce(i64) -> Timeline) -> Result<Self> {
        let (least, most) = numbers
            .iter()
            .filter(|number| **number != NO_NUMBER)
            .fold((i64::MAX, i64::MIN), |(least, most), number| (least.min(*number), most.max(*number)));
        if most < least || most - least >= MAX_ROWS as i64 {
            return Err(TimeError::SpanTooLong.into());
        }
        let slots = numbers
            .iter()
            .map(|number| if *number == NO_NUMBER { NO_SLOT } else { (number - least) as u32 })
            .collect();
        Ok(Self {
            timeline: timeline(least),
            length: (most - least + 1) as usize,
            slots,
            stamp: None,
            is_mean_days: false,
            is_typical: false,
            is_undated: false,
            assumed: Assumed::default(),
        })
    }

    /// Moves the rows in the slots of `summers` an hour back. Those that would meet a row in standard time are left out.
    pub fn take_out_summer_time(&mut self, summers: &[Range<usize>]) -> Result<()> {
        let Timeline::Intervals { start, step_minutes, clock } = self.timeline else { return Ok(()) };
        let (hour, is_filled) = (60 / step_minutes as usize, self.filled());
        let number = |slot: &u32| {
            let slot = *slot as usize;
            match summers
                .get(summers.partition_point(|summer| summer.end <= slot))
                .filter(|summer| summer.contains(&slot))
            {
                _ if slot == NO_SLOT as usize => NO_NUMBER,
                Some(summer) if slot < summer.start + hour && slot >= hour && is_filled[slot - hour] => {
                    NO_NUMBER
                }
                Some(_) => slot as i64 - hour as i64,
                None => slot as i64,
            }
        };
        let moved =
            Self::new(&self.slots.iter().map(number).collect::<Vec<_>>(), |first| Timeline::Intervals {
                start: add_minutes(start, first * i64::from(step_minutes)),
                step_minutes,
                clock,
            })?;
        (self.timeline, self.length, self.slots) = (moved.timeline, moved.length, moved.slots);
        Ok(())
    }

    /// For each slot, whether it has a row.
    pub fn filled(&self) -> Vec<bool> {
        let mut filled = vec![false; self.length];
        self.slots.iter().filter(|slot| **slot != NO_SLOT).for_each(|slot| filled[*slot as usize] = true);
        filled
    }
}

/// The time so many minutes after 1970 began.
pub fn time_at(minutes: i64) -> DateTime {
    add_minutes(jiff::civil::date(1970, 1, 1).into(), minutes)
}
