//! The rows of a series, taken in the order that lets its years share the sun's geometry.

use jiff::civil::Date;

use crate::data::calendar::{self, COMMON_YEAR, minute_of_day, month_index};
use crate::data::{Profile, Rows};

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

/// How well a profile's values cover the year.
pub struct Coverage {
    /// The rows with values in each month and hour of the day.
    counts: [[f64; 24]; 12],
    /// The days in each month of the average year.
    lengths: [f64; 12],
    hours_per_row: f64,
    has_year: bool,
}

impl Coverage {
    pub fn of(profile: &Profile) -> Self {
        let mut counts = [[0.0; 24]; 12];
        each_slot(Rows::of(profile), &mut |slot| {
            for (row, month) in slot.rows {
                counts[*month][slot.minute as usize / 60] += f64::from(!profile.ghi[*row].is_nan());
            }
        });
        let days = profile.days();
        let year = if days <= 366 { profile.start.date() } else { jiff::civil::date(COMMON_YEAR, 1, 1) };
        let lengths = calendar::months_of(year).map(|days| days.len() as f64);
        let has_year = days >= 365 && counts.as_flattened().iter().all(|count| *count > 0.0);
        Self { counts, lengths, hours_per_row: f64::from(profile.step_minutes) / 60.0, has_year }
    }

    /// The hours with values in `month`, over all years.
    pub fn hours_known(&self, month: usize) -> f64 {
        self.counts[month].iter().sum::<f64>() * self.hours_per_row
    }

    /// Whether it spans a year, and has a value for each hour of the day in each month.
    pub fn has_year(&self) -> bool {
        self.has_year
    }

    /// The hours of an average year that one row stands for. Gaps then favour no season and no time of day.
    pub fn hours_of_year(&self, month: usize, minute: u32) -> f64 {
        self.lengths[month] / self.counts[month][minute as usize / 60]
    }

    /// The hours that one row counts for in a total: that of an average year if there is one, or else of all rows.
    pub fn hours_of_total(&self, month: usize, minute: u32) -> f64 {
        if self.has_year { self.hours_of_year(month, minute) } else { self.hours_per_row }
    }
}
