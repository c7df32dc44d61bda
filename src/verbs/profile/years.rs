//! What several years of a profile say about a bad one.

use std::ops::Range;

use jiff::civil::Date;

use super::options::ProfileOptions;
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{days_from, month_index, months_of};
use crate::data::years::{ColumnYears, Exceedance, Storage};
use crate::data::{Profile, Quantity, Summing, TotalsBy, YearStatistics};
use crate::message::Message;
use crate::message::models::YearsNote;

/// With fewer years, one in ten means nothing.
const LEAST_YEARS: usize = 5;

/// A month counts with so many complete days, and a year with twelve such months.
const LEAST_DAYS_OF_MONTH: f64 = 20.0;

/// Dark spells are sought in years with so many complete days.
const LEAST_DAYS_OF_YEAR: usize = 330;

/// The steady loads, as shares of the darkest month's mean day.
const LOAD_SHARES: [f64; 3] = [0.5, 0.7, 0.9];

/// `None` with too few whole years. It may add to the profile's messages.
pub fn statistics(profile: &mut Profile, options: &ProfileOptions) -> Option<YearStatistics> {
    let are_means = options.years.is_some() && options.seed.is_none();
    let statistics = (profile.days() > 360 * LEAST_YEARS).then(|| of_profile(profile, are_means)).flatten();
    match &statistics {
        Some(statistics) => profile.messages.extend(headline(statistics, are_means)),
        None if options.years.is_some() => {
            profile.messages.push(YearsNote::TooFew { least: LEAST_YEARS }.into())
        }
        None => {}
    }
    statistics
}

fn of_profile(profile: &Profile, are_means: bool) -> Option<YearStatistics> {
    let dates: Vec<Date> = days_from(profile.start.date()).take(profile.days()).collect();
    let daily = |quantity, values| profile.totals_of(quantity, values, TotalsBy::Day);
    let filled = profile.column(Quantity::Estimated).map(|marks| daily(Quantity::Estimated, marks));
    let is_wanted = |quantity: Quantity| {
        matches!(quantity.info().summing, Summing::Irradiation | Summing::Energy)
            && !matches!(quantity, Quantity::Dhi | Quantity::Dni)
    };
    let mut statistics = YearStatistics { years: Vec::new(), columns: Vec::new() };
    for (quantity, values) in profile.columns().filter(|(quantity, _)| is_wanted(*quantity)) {
        let mut days = DailyTotals { dates: &dates, totals: daily(quantity, values) };
        // An estimate is ordinary weather, and would hide a bad spell.
        for (total, filled) in days.totals.iter_mut().zip(filled.iter().flatten()) {
            *total = if *filled > 0.5 { f64::NAN } else { *total };
        }
        let (years, months): (Vec<i16>, Vec<[f64; 12]>) = days.whole_years().unzip();
        if quantity == Quantity::Ghi {
            statistics.years.clone_from(&years);
        }
        if years.len() >= LEAST_YEARS && years == statistics.years {
            statistics.columns.push(column(quantity, &months, Some(&days).filter(|_| !are_means))?);
        }
    }
    (!statistics.columns.is_empty()).then_some(statistics)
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
    let mut notes =
        vec![YearsNote::BadYear { years, label: column.quantity.info().label, unit, p50, p90 }.into()];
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

    /// Each calendar year that counts, with its monthly totals. A day that is a gap counts as its month's mean.
    fn whole_years(&self) -> impl Iterator<Item = (i16, [f64; 12])> {
        self.years_from(0).filter_map(|days| {
            let (start, months) = (self.dates[days.start], self.monthly_means(days));
            let lengths = months_of(start);
            let totals = std::array::from_fn(|month| months[month].value() * lengths[month].len() as f64);
            months.iter().all(|month| month.weight() >= LEAST_DAYS_OF_MONTH).then_some((start.year(), totals))
        })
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
enum Bad {
    Low,
    High,
}

/// Quantiles lie on a line between the sorted values, as in a spreadsheet. `None` with no values.
fn exceedance(values: impl Iterator<Item = f64>, bad: Bad) -> Option<Exceedance> {
    let mut worst_first: Vec<f64> = Vec::new();
    for value in values.filter(|value| !value.is_nan()) {
        let is_worse = |other: &f64| if let Bad::Low = bad { *other < value } else { *other > value };
        worst_first.insert(worst_first.partition_point(is_worse), value);
    }
    let worst = *worst_first.first()?;
    let quantile = |share: f64| {
        let place = share * (worst_first.len() - 1) as f64;
        let (worse, better) = (worst_first[place.floor() as usize], worst_first[place.ceil() as usize]);
        worse + place.fract() * (better - worse)
    };
    Some(Exceedance { p50: quantile(0.5), p90: quantile(0.1), worst })
}
