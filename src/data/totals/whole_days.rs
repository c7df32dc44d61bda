//! Which day each row of a series counts to.

use std::ops::Range;

use jiff::civil::{Date, DateTime};

use crate::data::Rows;
use crate::data::calendar::{add_minutes, days_from, minute_of_day};

/// The days that some rows touch, cut into slots as long as the rows. A row counts to the day that it starts in.
///
/// Whole years that were moved to another clock lack some hours at one end, and have as many to spare at the
/// other. Their ends are joined, so that they keep their days, their months and their total.
#[derive(Clone, Copy, Debug)]
pub struct WholeDays {
    /// The first day.
    pub first: Date,
    /// The number of days.
    pub count: usize,
    /// The rows that are laid on them.
    pub rows: Rows,
    /// Whether they are whole years, whose end runs on into their start.
    pub are_years: bool,
    /// The slot of the first row. It is negative if that row starts before the first day.
    lead: isize,
}

impl WholeDays {
    /// The step of `rows` must divide a day.
    pub fn of(rows: Rows) -> Self {
        let (date, per_day) = (rows.start.date(), rows.per_day());
        let lead = minute_of_day(rows.start) as usize * per_day / 1440;
        let count = (lead + rows.count).div_ceil(per_day);
        let touched = Self { first: date, count, rows, are_years: false, lead: lead as isize };

        // A year begins on the first of a month if it can, and otherwise at the nearest midnight.
        let mut years = Self { count: rows.count / per_day, are_years: true, ..touched };
        if lead > 0 && date.day() != 1 && (2 * lead > per_day || date == date.last_of_month()) {
            (years.first, years.lead) = (years.date(1), years.lead - per_day as isize);
        }
        if years.span_years() && rows.count.is_multiple_of(per_day) { years } else { touched }
    }

    /// Whether the day after the last is an anniversary of the first.
    fn span_years(&self) -> bool {
        let (first, end) = (self.first, self.date(self.count));
        end.year() > first.year() && (end.month(), end.day()) == (first.month(), first.day())
    }

    /// Whether they are the days of one year, from whichever date, even if some of their rows are missing.
    pub fn is_one_year(&self) -> bool {
        self.count <= 366 && self.span_years()
    }

    /// Only the days numbered `days`.
    pub fn only(self, days: Range<usize>) -> Self {
        let lead = self.lead - (days.start * self.rows.per_day()) as isize;
        Self { first: self.date(days.start), count: days.len(), lead, ..self }
    }

    /// The date of the day numbered `day`.
    pub fn date(&self, day: usize) -> Date {
        add_minutes(self.first.into(), 1440 * day as i64).date()
    }

    /// Each day in turn.
    pub fn dates(&self) -> impl Iterator<Item = Date> + use<> {
        days_from(self.first).take(self.count)
    }

    /// The slots of the days numbered `days`.
    pub fn slots(&self, days: Range<usize>) -> Range<usize> {
        days.start * self.rows.per_day()..days.end * self.rows.per_day()
    }

    /// All slots, as rows.
    pub fn filled_out(&self) -> Rows {
        Rows { start: self.time(0), count: self.slots(0..self.count).end, ..self.rows }
    }

    /// When `slot` begins.
    pub fn time(&self, slot: usize) -> DateTime {
        self.rows.time(slot as i64 - self.lead as i64)
    }

    /// The row in `slot`, if there is one.
    pub fn row(&self, slot: usize) -> Option<usize> {
        self.within(slot as isize - self.lead, self.rows.count)
    }

    /// The slot of `row`, unless its day was left out.
    pub fn slot(&self, row: usize) -> Option<usize> {
        self.within(row as isize + self.lead, self.slots(0..self.count).end)
    }

    fn within(&self, index: isize, length: usize) -> Option<usize> {
        match (0..length as isize).contains(&index) {
            true => Some(index as usize),
            false => self.are_years.then(|| index.rem_euclid(length as isize) as usize),
        }
    }

    /// The rows that count to a day at the other end of the years.
    pub fn moved_rows(&self) -> Range<usize> {
        match self.lead {
            _ if !self.are_years => 0..0,
            lead @ 0.. => self.rows.count - lead as usize..self.rows.count,
            lead => 0..lead.unsigned_abs(),
        }
    }

    /// The rows of so many `days` from `first`: when they begin, and their numbers in at most two runs.
    pub fn rows_of(&self, first: Date, days: usize) -> (DateTime, [Range<usize>; 2]) {
        let from = first.duration_since(self.first).as_hours() / 24;
        let [from, to] = [from, from + days as i64].map(|day| day.clamp(0, self.count as i64) as usize);
        let (slots, count) = (self.slots(from..to), self.rows.count as isize);
        let [from, to] = [slots.start, slots.end].map(|slot| slot as isize - self.lead);
        let own =
            |shift: isize| (from + shift).clamp(0, count) as usize..(to + shift).clamp(0, count) as usize;
        match self.are_years {
            true if self.lead > 0 => (self.time(slots.start), [own(count), own(0)]),
            true => (self.time(slots.start), [own(0), own(-count)]),
            false => (self.rows.time(own(0).start as i64), [own(0), 0..0]),
        }
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    fn hours(start: &str, count: usize) -> WholeDays {
        WholeDays::of(Rows { start: start.parse().unwrap(), step_minutes: 60, count })
    }

    /// By counting on a calendar.
    #[test]
    fn the_rows_of_a_day_come_from_both_ends_of_a_year() {
        let runs = |days: WholeDays, date| days.rows_of(date, 1).1;
        assert_eq!(runs(hours("2023-01-01T10:00", 8760), date(2023, 1, 1)), [8750..8760, 0..14]);
        assert_eq!(runs(hours("2022-12-31T17:00", 8760), date(2023, 12, 31)), [8743..8760, 0..7]);
        assert_eq!(runs(hours("2023-01-01T10:00", 48), date(2023, 1, 1)), [0..14, 0..0]);
        assert_eq!(
            hours("2023-01-01T10:40", 8760).rows_of(date(2023, 1, 1), 1).0.to_string(),
            "2023-01-01T00:40:00"
        );
    }
}
