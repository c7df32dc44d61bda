//! The monthly means of a station and of another source, over the same months wherever both have dates.

use jiff::civil::Date;

use crate::data::aggregate::Mean;
use crate::data::calendar::{self, month_index};
use crate::data::{Record, Timeline, Variable};
use crate::monthly::whole_month_means;
use crate::sun::Sky;

/// A month of days counts if it has this many.
const FEWEST_DAYS: usize = 15;

/// The mean of each month of a record that has enough days, by its first day.
pub struct MonthlySeries(Vec<(Date, f64)>);

impl MonthlySeries {
    /// Of all its days or months.
    pub fn new(sky: &Sky, record: &Record, variable: Variable) -> Self {
        Self::where_it_counts(sky, record, variable, &|_| true)
    }

    fn where_it_counts(
        sky: &Sky,
        record: &Record,
        variable: Variable,
        counts: &dyn Fn(Date) -> bool,
    ) -> Self {
        let is_known = |(date, value): &(Date, f64)| !value.is_nan() && counts(*date);
        let Some((start, totals)) = record.daily_totals(variable) else {
            let months = record.monthly_means(variable).into_iter().flatten();
            return Self(months.map(|(first, mean)| (first, mean.value())).filter(is_known).collect());
        };
        let days: Vec<_> = calendar::days_from(start).zip(totals).filter(is_known).collect();
        let whole = |days: &[(Date, f64)]| {
            let first = days[0].0.first_of_month();
            (first, whole_month_means(sky, first.first_of_year(), days.iter().copied())[month_index(first)])
        };
        let by_month = days.chunk_by(|a, b| a.0.first_of_month() == b.0.first_of_month());
        Self(by_month.filter(|days| days.len() >= FEWEST_DAYS).map(whole).collect())
    }

    /// January to December, each the mean of its years.
    pub fn climatology(&self) -> [f64; 12] {
        let mut means = [Mean::default(); 12];
        self.0.iter().for_each(|(first, value)| means[month_index(*first)].add(*value, 1.0));
        means.map(Mean::value)
    }

    /// The first day of each month.
    pub fn dates(&self) -> impl Iterator<Item = Date> {
        self.0.iter().map(|(first, _)| *first)
    }

    fn has(&self, date: Date) -> bool {
        self.0.binary_search_by_key(&date.first_of_month(), |(first, _)| *first).is_ok()
    }
}

/// The time that two records both cover: whole months, and of two records of days, the same days in them.
pub struct Overlap {
    months: MonthlySeries,
    /// The first day of each record and its totals, if both have days.
    days: Option<[(Date, Vec<f64>); 2]>,
}

impl Overlap {
    /// `None` if either has no dates of its own, as twelve means and a typical year do, or if they share no month
    /// with light.
    pub fn of(sky: &Sky, records: [&Record; 2]) -> Option<Self> {
        if records
            .iter()
            .any(|record| record.timeline() == Timeline::Climatology || record.origin().is_undated)
        {
            return None;
        }
        let [first, second] = records.map(|record| record.daily_totals(Variable::Ghi));
        let mut overlap = Self { months: MonthlySeries(Vec::new()), days: first.zip(second).map(Into::into) };
        let [mut first, second] = records.map(|record| {
            MonthlySeries::where_it_counts(sky, record, Variable::Ghi, &|date| overlap.has_day(date))
        });
        first.0.retain(|(date, _)| second.has(*date));
        overlap.months = first;
        overlap.months.0.iter().any(|(_, mean)| *mean > 0.0).then_some(overlap)
    }

    /// Whether both cover `date`.
    pub fn has(&self, date: Date) -> bool {
        self.months.has(date) && self.has_day(date)
    }

    /// The part of `record` that lies in it.
    pub fn series(&self, sky: &Sky, record: &Record, variable: Variable) -> MonthlySeries {
        MonthlySeries::where_it_counts(sky, record, variable, &|date| self.has(date))
    }

    fn has_day(&self, date: Date) -> bool {
        self.days.iter().flatten().all(|(start, totals)| {
            let day = usize::try_from(date.duration_since(*start).as_hours() / 24);
            day.ok().and_then(|day| totals.get(day)).is_some_and(|total| !total.is_nan())
        })
    }
}
