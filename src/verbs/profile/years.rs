//! What several years of a profile say about a bad one.

use std::ops::Range;

use jiff::civil::Date;

use super::options::ProfileOptions;
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{format_date, month_index, months_of};
use crate::data::order::quantile;
use crate::data::share::sum;
use crate::data::totals::{Coverage, Tally};
use crate::data::years::{ColumnYears, Exceedance, Storage};
use crate::data::{FromMonths, Profile, Quantity, Summing, TotalsBy, YearStatistics};
use crate::message::models::{YearsError, YearsNote};
use crate::message::profile::ProfileNote;
use crate::message::{Message, Result};

/// With fewer years, one in ten means nothing.
pub const LEAST_YEARS: usize = 5;

/// A month counts with so many complete days, and a year with twelve such months.
pub const LEAST_DAYS_OF_MONTH: f64 = 20.0;

/// Dark spells are sought in years with so many complete days.
const LEAST_DAYS_OF_YEAR: usize = 330;

/// The steady loads, as shares of the darkest month's mean day.
const LOAD_SHARES: [f64; 3] = [0.5, 0.7, 0.9];

/// One in ten normal values lies so many standard deviations below the mean.
const P90_DEVIATIONS: f64 = 1.2816;

/// Says what was done to give the profile whole years, and totals for an average one.
pub fn note_coverage(profile: &mut Profile, coverage: &Coverage) {
    let (days, moved) = (coverage.tally.days, coverage.tally.days.moved_rows());
    if profile.ghi[moved.clone()].iter().any(|ghi| *ghi > 0.0) {
        let hours = moved.len() as f64 * f64::from(profile.step_minutes) / 60.0;
        let [from, to] = [profile.time(moved.start), days.time(days.slot(moved.start).unwrap_or(0))];
        let [from, to] = [from, to].map(|time| format_date(time.date()));
        profile.messages.push(ProfileNote::EndsJoined { hours, from, to }.into());
    }
    if coverage.is_estimate() {
        let note = Message::from(ProfileNote::YearEstimated { months: coverage.months_with_gaps() });
        profile.messages.push(profile.offering_to_fill(note));
    }
}

/// `None` with too few whole years. It may add to the profile's messages.
pub fn statistics(
    profile: &mut Profile,
    tally: &Tally,
    options: &ProfileOptions,
    has_all_years: bool,
) -> Result<Option<YearStatistics>> {
    if let Some(value) = options.uncertainty.filter(|percent| !(0.0..=50.0).contains(percent)) {
        return Err(YearsError::Uncertainty { value }.into());
    }
    let are_means = profile.from_months == Some(FromMonths::MeanDays);
    let statistics = (tally.days.count > 360 * LEAST_YEARS)
        .then(|| of_profile(profile, tally, are_means))
        .flatten()
        .map(|exact| with_uncertainty(exact, options.uncertainty));
    match &statistics {
        Some(statistics) => profile.messages.extend(headline(statistics, are_means)),
        None if has_all_years && options.asks_for_years() => {
            profile.messages.push(YearsNote::TooFew { least: LEAST_YEARS }.into())
        }
        None => {}
    }
    Ok(statistics)
}

/// The input's error is independent of the weather, so the two shortfalls add in squares.
fn with_uncertainty(mut statistics: YearStatistics, uncertainty: Option<f64>) -> YearStatistics {
    let Some(percent) = uncertainty else { return statistics };
    for ColumnYears { year, months, .. } in &mut statistics.columns {
        for Exceedance { p50, p90, .. } in months.iter_mut().chain([year]) {
            *p90 = (*p50 - (*p50 - *p90).hypot(P90_DEVIATIONS * percent / 100.0 * *p50)).max(0.0);
        }
    }
    YearStatistics { uncertainty, ..statistics }
}

/// The global irradiation in kWh/m² that nine years in ten reach. `None` with too few whole years.
pub fn p90(profile: &Profile, tally: &Tally, options: &ProfileOptions) -> Option<f64> {
    Some(with_uncertainty(of_profile(profile, tally, true)?, options.uncertainty).columns.first()?.year.p90)
}

fn of_profile(profile: &Profile, tally: &Tally, are_means: bool) -> Option<YearStatistics> {
    let dates: Vec<Date> = tally.days.dates().collect();
    let daily = |quantity, values| DailyTotals {
        dates: &dates,
        totals: tally.totals(quantity, values, TotalsBy::Day),
    };
    let filled = profile
        .column(Quantity::Estimated)
        .map_or(Vec::new(), |marks| daily(Quantity::Estimated, marks).totals);
    // An estimate is ordinary weather, and would hide a bad spell.
    let without_filled = |mut days: DailyTotals<'_>| {
        days.totals
            .iter_mut()
            .zip(&filled)
            .filter(|(_, share)| **share > 0.5)
            .for_each(|(total, _)| *total = f64::NAN);
        days.totals
    };
    let measured = DailyTotals { dates: &dates, totals: without_filled(daily(Quantity::Ghi, &profile.ghi)) };
    let years: Vec<Range<usize>> = measured.whole_years().collect();
    if years.len() < LEAST_YEARS {
        return None;
    }

    let is_estimate = |days: &Range<usize>| {
        let has_gaps = measured.totals[days.clone()].iter().any(|total| total.is_nan());
        has_gaps
            || days.len() < dates[days.start].days_in_year() as usize
            || filled.get(days.clone()).is_some_and(|shares| sum(shares) > 0.0)
    };
    let year_of = |days: &Range<usize>| dates[days.start].year();
    let mut statistics = YearStatistics {
        years: years.iter().map(year_of).collect(),
        estimated: years.iter().filter(|days| is_estimate(days)).map(year_of).collect(),
        uncertainty: None,
        columns: Vec::new(),
    };
    for (quantity, values) in
        profile.columns().filter(|(quantity, _)| quantity.is_global() || *quantity == Quantity::Pv)
    {
        let days = daily(quantity, values);
        let months: Vec<[f64; 12]> = years.iter().map(|year| days.monthly_totals(year.clone())).collect();
        let measured = DailyTotals { dates: &dates, totals: without_filled(days) };
        statistics.columns.push(column(quantity, &months, Some(&measured).filter(|_| !are_means))?);
    }
    Some(statistics)
}

/// `years` holds each year's monthly totals. Mean days give no `days`.
fn column(quantity: Quantity, years: &[[f64; 12]], days: Option<&DailyTotals>) -> Option<ColumnYears> {
    let totals: Vec<f64> = years.iter().map(|months| months.iter().sum()).collect();
    let month = |month: usize| exceedance(years.iter().map(|months| months[month]), Bad::Low);
    Some(ColumnYears {
        quantity,
        unit: if quantity.info().summing == Summing::Energy { "kWh" } else { "kWh/m²" },
        year: exceedance(totals.iter().copied(), Bad::Low)?,
        totals,
        months: (0..12).filter_map(month).collect(),
        darkest_week: days.and_then(DailyTotals::darkest_week),
        storage: days.map_or(Vec::new(), DailyTotals::storage),
    })
}

/// Of the column that is nearest to the user's job: AC energy, else the one plane, else global radiation.
fn headline(statistics: &YearStatistics, are_means: bool) -> Vec<Message> {
    let is_whole_system =
        |column: &&ColumnYears| matches!(column.quantity, Quantity::Ghi | Quantity::Poa | Quantity::Pv);
    let Some(column) = statistics.columns.iter().rfind(is_whole_system) else { return Vec::new() };
    let (years, unit, Exceedance { p50, p90, .. }) = (statistics.years.len(), column.unit, column.year);
    let mut notes = vec![
        YearsNote::BadYear {
            years,
            label: column.quantity.info().label,
            unit,
            p50,
            p90,
            uncertainty: statistics.uncertainty,
        }
        .into(),
    ];
    if !statistics.estimated.is_empty() {
        notes.push(YearsNote::SomeEstimated { years: statistics.estimated.len() }.into());
    }
    if let Some((week, Storage { load, days, .. })) = column.darkest_week.zip(column.storage.last().copied())
    {
        notes.push(YearsNote::DarkSpells { unit, week: week.p90, load, days: days.p90 }.into());
    } else if are_means {
        notes.push(Message::from(YearsNote::NoDarkSpells).with_remedy("seed", "1"));
    }
    notes
}

/// One column's total for each of some consecutive days. NaN is a gap.
struct DailyTotals<'a> {
    dates: &'a [Date],
    totals: Vec<f64>,
}

impl DailyTotals<'_> {
    /// The days of each year in turn, for years that begin with the month numbered `first` from 0.
    fn years_from(&self, first: usize) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        self.dates.chunk_by(move |_, next| next.day() != 1 || month_index(*next) != first).map(move |year| {
            end += year.len();
            end - year.len()..end
        })
    }

    fn monthly_means(&self, days: Range<usize>) -> [Mean; 12] {
        let mut months = [Mean::default(); 12];
        days.for_each(|day| months[month_index(self.dates[day])].add(self.totals[day], 1.0));
        months
    }

    /// The days of each calendar year that has enough of them to count.
    fn whole_years(&self) -> impl Iterator<Item = Range<usize>> {
        let counts = |month: &Mean| month.weight() >= LEAST_DAYS_OF_MONTH;
        self.years_from(0).filter(move |days| self.monthly_means(days.clone()).iter().all(counts))
    }

    /// January to December of the year that has these `days`. A day that is missing counts as its month's mean.
    fn monthly_totals(&self, days: Range<usize>) -> [f64; 12] {
        let (lengths, means) = (months_of(self.dates[days.start]), self.monthly_means(days));
        std::array::from_fn(|month| means[month].value() * lengths[month].len() as f64)
    }

    /// The darkest month's mean day, and the days of each year that has that month in its middle.
    fn dark_seasons(&self) -> (f64, Vec<Range<usize>>) {
        let means = self.monthly_means(0..self.totals.len()).map(Mean::value);
        let darkest = (0..12).min_by(|a, b| means[*a].total_cmp(&means[*b])).unwrap_or(0);
        let is_whole = |days: &Range<usize>| {
            self.totals[days.clone()].iter().filter(|total| !total.is_nan()).count() >= LEAST_DAYS_OF_YEAR
        };
        (means[darkest], self.years_from((darkest + 7) % 12).filter(is_whole).collect())
    }

    fn darkest_week(&self) -> Option<Exceedance> {
        // A week with a gap has a sum of NaN, which `min` passes over.
        let darkest = |days: Range<usize>| {
            self.totals[days].windows(7).map(|week| week.iter().sum::<f64>() / 7.0).fold(f64::NAN, f64::min)
        };
        exceedance(self.dark_seasons().1.into_iter().map(darkest), Bad::Low)
    }

    /// The largest deficit of each year, from a full store, as by the sequent peak method for reservoirs.
    fn storage(&self) -> Vec<Storage> {
        let (darkest_mean, seasons) = self.dark_seasons();
        let for_share = |share: f64| {
            let load = share * darkest_mean;
            let needed = |days: &Range<usize>| {
                let (mut deficit, mut largest) = (0.0f64, 0.0f64);
                for total in self.totals[days.clone()].iter().filter(|total| !total.is_nan()) {
                    deficit = (deficit + load - total).max(0.0);
                    largest = largest.max(deficit);
                }
                largest / load
            };
            Some(Storage { share, load, days: exceedance(seasons.iter().map(needed), Bad::High)? })
        };
        let has_sun = darkest_mean > 0.001 * mean(self.totals.iter().copied());
        LOAD_SHARES.into_iter().filter(|_| has_sun).filter_map(for_share).collect()
    }
}

/// Which end of a figure's range is the bad one.
#[derive(Clone, Copy)]
pub enum Bad {
    Low,
    High,
}

/// `None` with no values.
pub fn exceedance(values: impl Iterator<Item = f64>, bad: Bad) -> Option<Exceedance> {
    let mut worst_first: Vec<f64> = Vec::new();
    for value in values.filter(|value| !value.is_nan()) {
        let is_worse = |other: &f64| if let Bad::Low = bad { *other < value } else { *other > value };
        worst_first.insert(worst_first.partition_point(is_worse), value);
    }
    let worst = *worst_first.first()?;
    Some(Exceedance { p50: quantile(&worst_first, 0.5), p90: quantile(&worst_first, 0.1), worst })
}
