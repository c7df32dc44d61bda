//! The rows of a series, taken in the order that lets its years share the sun's geometry.

use jiff::civil::Date;

use crate::data::Rows;
use crate::data::calendar::{self, minute_of_day, month_index};

/// One time of day on one day of the year. The sun stands alike in all its rows.
pub struct Slot<'a> {
    /// One of its dates.
    pub date: Date,
    /// When it starts, in minutes after midnight.
    pub minute: u32,
    /// Its row in each year, with that row's month.
    pub rows: &'a [(usize, usize)],
}

/// Visits every row once. The step must divide a day.
pub fn each_slot(Rows { start, step_minutes, count }: Rows, visit: &mut dyn FnMut(&Slot)) {
    let (per_day, first_minute) = ((1440 / step_minutes) as usize, minute_of_day(start));
    let missed = (first_minute / step_minutes) as usize;
    let mut by_day_of_year = vec![Vec::new(); 366];
    let dates = calendar::days_from(start.date()).take((missed + count).div_ceil(per_day));
    for (day, date) in dates.enumerate() {
        by_day_of_year[date.day_of_year() as usize - 1].push((day * per_day, month_index(date), date));
    }
    let mut rows = Vec::new();
    for days in &by_day_of_year {
        let Some(&(.., date)) = days.first() else { continue };
        for slot in 0..per_day {
            rows.clear();
            for (before, month, _) in days {
                let row = (before + slot).wrapping_sub(missed);
                if row < count {
                    rows.push((row, *month));
                }
            }
            let minute = first_minute % step_minutes + slot as u32 * step_minutes;
            visit(&Slot { date, minute, rows: &rows });
        }
    }
}
