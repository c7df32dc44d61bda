//! What a file says of its times, and where on a timeline its rows come to stand.

use jiff::civil::DateTime;

use crate::data::calendar::add_minutes;
use crate::data::record::MAX_ROWS;
use crate::data::{Clock, Timeline};
use crate::message::Result;
use crate::message::read::TimeError;
use crate::read::options::Stamp;

/// What a file says of its times, outside the cells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Convention {
    /// The clock of times that name none.
    pub clock: Option<Clock>,
    /// Whether that holds even for those that do.
    pub clock_is_chosen: bool,
    /// The moment that they name.
    pub stamp: Option<Stamp>,
    /// Minutes to add to them.
    pub shift: i32,
    /// Whether times on the half hour can be meant as starts, as they are in what we write.
    pub is_tidy: bool,
}

/// A timeline, and where on it the rows belong.
pub struct Placed {
    /// When each slot begins.
    pub timeline: Timeline,
    /// How many slots there are.
    pub length: usize,
    /// For each row, its slot.
    pub slots: Vec<u32>,
    /// The moment that times were taken to name, for slots shorter than a day.
    pub stamp: Option<Stamp>,
    /// Whether its twelve days are the months' mean days.
    pub is_mean_days: bool,
    /// Whether it is a typical year, whose end runs on into its start.
    pub is_typical: bool,
}

impl Placed {
    /// Slots from `numbers` that count them from anywhere. `timeline` is given the least.
    pub fn new(numbers: &[i64], timeline: impl FnOnce(i64) -> Timeline) -> Result<Self> {
        let (least, most) = numbers
            .iter()
            .fold((i64::MAX, i64::MIN), |(least, most), number| (least.min(*number), most.max(*number)));
        if most - least >= MAX_ROWS as i64 {
            return Err(TimeError::SpanTooLong.into());
        }
        let slots = numbers.iter().map(|number| (number - least) as u32).collect();
        Ok(Self {
            timeline: timeline(least),
            length: (most - least + 1) as usize,
            slots,
            stamp: None,
            is_mean_days: false,
            is_typical: false,
        })
    }
}

/// The time so many minutes after 1970 began.
pub fn time_at(minutes: i64) -> DateTime {
    add_minutes(jiff::civil::date(1970, 1, 1).into(), minutes)
}
