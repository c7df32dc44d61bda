//! What only a whole column of dates can settle: their order, their century and their year.

use jiff::civil::Date;

use crate::data::calendar::{COMMON_YEAR, format_date, month_index};
use crate::data::order::sort_by;
use crate::message::read::{TimeError, TimeNote, offering};
use crate::message::{Message, Result};
use crate::parse::time::{Doubt, Moment, full_year};
use crate::read::options::{DateOrder, ReadOptions};

/// The year that stands for "any year" where there is a 29 February.
const LEAP_YEAR: i16 = 2024;

/// Days since 1970 began.
pub fn day_number(date: Date) -> i64 {
    date.duration_since(jiff::civil::date(1970, 1, 1)).as_hours() / 24
}

impl Moment {
    /// Its date, or the first of its month. `None` if the calendar has no such day.
    pub fn date(self) -> Option<Date> {
        let year = self.year.unwrap_or(LEAP_YEAR);
        match self.month {
            Some(month) => Date::new(year, month, self.day.unwrap_or(1).try_into().ok()?).ok(),
            None => {
                let new_year = Date::new(year, 1, 1).ok()?;
                // The midnight that ends a year may be counted as one more day of it.
                let is_years_end = self.day == Some(new_year.days_in_year() + 1) && self.minute == Some(0);
                if is_years_end {
                    new_year.last_of_year().tomorrow().ok()
                } else {
                    new_year.with().day_of_year(self.day?).build().ok()
                }
            }
        }
    }

    /// With its parts taken in `order`.
    fn ordered(self, order: DateOrder) -> Self {
        let (Some(first), Some(second), true) = (self.day, self.month, self.is_unordered()) else {
            return self;
        };
        let (year, month, day) = match (order, self.year) {
            (DateOrder::DayFirst, year) => (year, second, first),
            (DateOrder::YearFirst, Some(last)) => (Some(first), second, last),
            (_, year) => (year, first as i8, second.into()),
        };
        let (year, doubt) = match year {
            Some(year @ ..100) => (Some(full_year(year)), Doubt::Century),
            _ => (year, Doubt::None),
        };
        Self { year, month: Some(month), day: Some(day), doubt, ..self }
    }
}

/// Settles every doubt in `moments`, and gives the order of their parts if that was one.
/// The order is the one `given`, or the one `stated` if the dates allow it, or the likeliest.
///
/// # Errors
///
/// If the dates are as likely day-first as month-first.
pub fn settle(
    moments: &mut [Moment],
    given: Option<DateOrder>,
    stated: Option<DateOrder>,
    notes: &mut Vec<Message>,
) -> Result<Option<DateOrder>> {
    let mut named = moments.iter().filter(|moment| moment.doubt == Doubt::DayOrYear);
    // Jan-23, Feb-23 are months; Jan-1, Jan-2 are days.
    if let Some(first) = named.next() {
        let are_months =
            named.clone().next().is_some() && named.take(3).all(|next| next.month != first.month);
        for moment in moments.iter_mut().filter(|moment| moment.doubt == Doubt::DayOrYear && are_months) {
            (moment.year, moment.day, moment.doubt) = (moment.day.map(full_year), None, Doubt::Century);
        }
    }
    let mut order = None;
    if let Some(example) = moments.iter().find(|moment| moment.is_unordered()) {
        let chosen = given.map_or_else(|| likeliest_order(moments, *example, stated, notes), Ok)?;
        moments.iter_mut().for_each(|moment| *moment = moment.ordered(chosen));
        order = Some(chosen);
    }
    if moments.iter().any(|moment| moment.doubt == Doubt::Century) {
        notes.push(TimeNote::TwoDigitYears.into());
    }
    Ok(order)
}

fn likeliest_order(
    moments: &[Moment],
    example: Moment,
    stated: Option<DateOrder>,
    notes: &mut Vec<Message>,
) -> Result<DateOrder> {
    let has_short_years = example.year.is_some_and(|year| year < 100);
    let is_usual = |order: &DateOrder| match order {
        DateOrder::DayFirst => true,
        DateOrder::MonthFirst => example.doubt == Doubt::Order,
        DateOrder::YearFirst => has_short_years,
    };
    let impossible =
        |order: DateOrder| moments.iter().filter(|moment| moment.ordered(order).date().is_none()).count();
    let mut orders: Vec<_> =
        DateOrder::ALL.iter().copied().filter(is_usual).map(|order| (order, impossible(order))).collect();
    // With a mistyped date no order fits all. The one that fits most lets that date be named.
    let fewest = orders.iter().map(|(_, impossible)| *impossible).min().unwrap_or(0);
    orders.retain(|(_, impossible)| *impossible == fewest);
    if let Some((order, _)) = orders.iter().find(|(order, _)| Some(*order) == stated) {
        return Ok(*order);
    }
    let mut orders: Vec<_> = orders.into_iter().map(|(order, _)| (order, density(moments, order))).collect();
    sort_by(&mut orders, |(_, density)| -density);
    let (best, best_density) = orders[0];
    let differs =
        |order: DateOrder| moments.iter().any(|moment| moment.ordered(order) != moment.ordered(best));
    let Some((rival, rival_density)) = orders.iter().copied().find(|(order, _)| differs(*order)) else {
        return Ok(best);
    };
    if best_density >= 0.5 && rival_density < best_density / 2.0 {
        notes.push(TimeNote::DateOrderInferred { order: best.label() }.into());
        return Ok(best);
    }
    let example =
        moments.iter().find(|moment| moment.ordered(best) != moment.ordered(rival)).unwrap_or(&example);
    let [one, other] =
        [best, rival].map(|order| example.ordered(order).date().map(format_date).unwrap_or_default());
    Err(offering(TimeError::AmbiguousDates { one, other }, "dateOrder", [best.name(), rival.name()]))
}

/// The share of the days, or months, from first to last that have a row when read in `order`.
fn density(moments: &[Moment], order: DateOrder) -> f64 {
    let mut dates: Vec<Date> = moments.iter().filter_map(|moment| moment.ordered(order).date()).collect();
    dates.dedup();
    let has_times = dates.len() * 2 <= moments.len();
    dates.sort_unstable();
    dates.dedup();
    let (Some(first), Some(last)) = (dates.first(), dates.last()) else { return 0.0 };
    let span = match !has_times && are_months(&dates) {
        true => month_number(*last) - month_number(*first),
        false => day_number(*last) - day_number(*first),
    };
    dates.len() as f64 / (span + 1) as f64
}

/// Months since the year 0 began.
pub fn month_number(date: Date) -> i64 {
    i64::from(date.year()) * 12 + month_index(date) as i64
}

/// Whether `dates` stand for months: all the first of one, all the last, or all its middle.
pub fn are_months(dates: &[Date]) -> bool {
    let all = |is_so: fn(&Date) -> bool| dates.iter().all(is_so);
    let is_varied = dates.iter().any(|date| month_number(*date) != month_number(dates[0]));
    let one_each =
        || dates.len() >= 12 && dates.windows(2).all(|pair| month_number(pair[0]) != month_number(pair[1]));
    is_varied
        && (all(|date| date.day() == 1)
            || all(|date| date.day() == date.days_in_month())
            || all(|date| (10..=21).contains(&date.day())) && one_each())
}

/// Puts the days of a typical year, or days with no year, in one. True if they were a typical year's.
pub fn join_in_one_year(moments: &mut [Moment], options: &ReadOptions, notes: &mut Vec<Message>) -> bool {
    if moments.iter().any(|moment| moment.day.is_none()) {
        return false;
    }
    let in_year = |moment: &Moment| (moment.month, moment.day, moment.minute);
    // The last hour may end on New Year's Day.
    let wraps =
        moments.len() > 48 && moments.last().is_some_and(|last| in_year(last) == (Some(1), Some(1), Some(0)));
    let year = &moments[..moments.len() - usize::from(wraps)];
    // Where times end their intervals, midnight still belongs to the month before.
    let begins_month = |before: &Moment, moment: &Moment| {
        moment.day == Some(1) && (before.month != moment.month || before.minute < Some(60))
    };
    let is_typical = year.len() > 56
        && year.windows(2).all(|pair| in_year(&pair[0]) < in_year(&pair[1]))
        && year.windows(2).any(|pair| pair[0].year != pair[1].year)
        && year.windows(2).all(|pair| pair[0].year == pair[1].year || begins_month(&pair[0], &pair[1]))
        // One row with a year of its own is a slip.
        && year.chunk_by(|one, next| one.year == next.year).all(|rows| rows.len() > 1);
    if !is_typical && moments.iter().any(|moment| moment.year.is_some()) {
        return false;
    }
    let has_leap_day = year
        .iter()
        .any(|moment| matches!((moment.month, moment.day), (Some(2), Some(29)) | (None, Some(366))));
    let year = options.start.map_or(if has_leap_day { LEAP_YEAR } else { COMMON_YEAR }, |start| start.year());
    moments.iter_mut().for_each(|moment| moment.year = Some(year));
    if let Some(last) = moments.last_mut().filter(|_| wraps) {
        last.year = Some(year + 1);
    }
    notes.push(
        if is_typical { TimeNote::TypicalYear { year } } else { TimeNote::DatesWithoutYear { year } }.into(),
    );
    is_typical
}
