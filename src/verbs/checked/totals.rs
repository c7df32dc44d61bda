//! A checked record's months and days.

use jiff::civil::Date;

use super::CheckedRecord;
use crate::data::aggregate::mean;
use crate::data::calendar::{self, MONTH_NAMES, month_index};
use crate::data::unit::Per;
use crate::data::{Timeline, Variable};
use crate::hourly::{Days, Expectation, FITTED, MonthlyMeans, Split};
use crate::message::Result;
use crate::message::models::MonthlyNote;
use crate::monthly::{Fitting, Year, whole_month_means};
use crate::sun::Sky;

impl CheckedRecord {
    /// Its monthly means, fitted over the year from `start`, with the diffuse part that a profile has by default.
    pub fn year(&mut self, sky: &Sky, start: Date, fitting: Fitting) -> Result<Year> {
        self.note_averaging(start);
        self.fit_year(sky, self.means(sky, start), fitting, None)
    }

    /// Fits one year. Where diffuse is not given, it is what the month's weather is expected to have, or with
    /// Erbs's `split`, his monthly relation. What an earlier year has noted is not noted again.
    pub fn fit_year(
        &mut self,
        sky: &Sky,
        mut means: MonthlyMeans,
        fitting: Fitting,
        split: Option<Split>,
    ) -> Result<Year> {
        let expects_diffuse = means.lack_diffuse() && split != Some(Split::Erbs);
        if expects_diffuse {
            means.expect_diffuse(sky, &Expectation::new(sky.site(), &FITTED, true));
        }
        let mut year = Year::fit(sky, means.start, means.ghi, means.diffuse, fitting)?;
        year.notes.extend(expects_diffuse.then(|| MonthlyNote::DiffuseExpected.into()));
        year.notes.retain(|note| self.notes.iter().all(|earlier| earlier.code != note.code));
        self.notes.append(&mut year.notes);
        Ok(year)
    }

    /// Says what [`Self::means`] are made of.
    pub fn note_averaging(&mut self, start: Date) {
        match self.years() {
            Some((first, last)) if first < last => {
                self.notes.push(MonthlyNote::YearsAveraged { first, last }.into());
            }
            Some((own, _)) if own != start.year() => {
                self.notes.push(MonthlyNote::LaidOnYear { given: own, year: start.year() }.into());
            }
            _ => {}
        }
        let thin: Vec<_> = (0..12)
            .filter(|month| (1.0..15.0).contains(&self.days_known(*month).sum::<f64>()))
            .map(|month| MONTH_NAMES[month])
            .collect();
        if !thin.is_empty() {
            self.notes.push(MonthlyNote::ThinMonths { months: thin }.into());
        }
    }

    /// The mean of each month over all its years, laid on the year from `start`.
    pub fn means(&self, sky: &Sky, start: Date) -> MonthlyMeans {
        let [ghi, diffuse] =
            [Variable::Ghi, Variable::Dhi].map(|variable| self.monthly_means(sky, start, variable));
        MonthlyMeans { start, ghi, diffuse }
    }

    /// Each calendar year from the first with a value to the last. A climatology has none.
    pub fn each_year(&self) -> Vec<MonthlyMeans> {
        let Some((first, last)) = self.years() else { return Vec::new() };
        let [ghi, diffuse] = [Variable::Ghi, Variable::Dhi].map(|variable| {
            let mut years = vec![[f64::NAN; 12]; (last - first + 1) as usize];
            for (date, mean) in self.record.monthly_means(variable).into_iter().flatten() {
                if (first..=last).contains(&date.year()) {
                    years[(date.year() - first) as usize][month_index(date)] = mean.value();
                }
            }
            years
        });
        let year =
            |(year, (ghi, diffuse))| MonthlyMeans { start: jiff::civil::date(year, 1, 1), ghi, diffuse };
        (first..).zip(ghi.into_iter().zip(diffuse)).map(year).collect()
    }

    /// January to December of the year from `start`, in Wh/m²/day; NaN with no values.
    fn monthly_means(&self, sky: &Sky, start: Date, variable: Variable) -> [f64; 12] {
        if let Some((first, totals)) = self.record.daily_totals(variable) {
            return whole_month_means(sky, start, calendar::days_from(first).zip(totals));
        }
        let mut means = self.record.climatology(variable).unwrap_or([f64::NAN; 12]);
        if self.record.given_unit().is_some_and(|unit| matches!(unit.per(), Per::Month | Per::Row)) {
            // It is February's total that was given, and must come back whether over 28 days or 29.
            means[1] *= mean(self.days_known(1)) / calendar::months_of(start)[1].len() as f64;
        }
        means
    }

    /// For each year that has a value in `month`, the number of days behind it.
    fn days_known(&self, month: usize) -> impl Iterator<Item = f64> {
        let months = self.record.monthly_means(Variable::Ghi).into_iter().flatten();
        months
            .filter(move |(date, _)| month_index(*date) == month)
            .map(|(_, mean)| mean.weight())
            .filter(|days| *days > 0.0)
    }

    /// The first and last year with a value.
    fn years(&self) -> Option<(i16, i16)> {
        let months = self.record.monthly_means(Variable::Ghi)?;
        let mut years = months.iter().filter(|(_, mean)| mean.weight() > 0.0).map(|(date, _)| date.year());
        let first = years.next()?;
        (self.record.timeline() != Timeline::Climatology).then(|| (first, years.next_back().unwrap_or(first)))
    }

    /// For each month, its lowest and highest mean in any year; `None` with one year or less.
    pub fn spread(&self, variable: Variable) -> Option<[[f64; 12]; 2]> {
        let months = self.record.monthly_means(variable).filter(|months| months.len() > 12)?;
        let [mut lowest, mut highest] = [[f64::NAN; 12]; 2];
        // A few days say little about a month.
        for (date, mean) in months.iter().filter(|(_, mean)| mean.weight() >= 20.0) {
            let month = month_index(*date);
            (lowest[month], highest[month]) =
                (lowest[month].min(mean.value()), highest[month].max(mean.value()));
        }
        Some([lowest, highest])
    }

    /// Its daily totals, unless it is monthly.
    pub fn days(&self) -> Option<Days> {
        let (start, ghi) = self.record.daily_totals(Variable::Ghi)?;
        let dhi =
            self.record.daily_totals(Variable::Dhi).map_or_else(|| vec![f64::NAN; ghi.len()], |(_, dhi)| dhi);
        Some(Days { start, ghi, dhi, are_means: false })
    }
}
