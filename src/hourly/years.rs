//! Monthly means for years that differ as real ones do.
//!
//! A month's total varies between years, and the months of one year tend to be dull or bright
//! together. Both are taken from the record as far as it has years, and otherwise from a fitted rule.

use jiff::civil::Date;

use super::Random;
use super::ceiling::Ceiling;
use super::constants::Constants;
use super::region::Region;
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::months_of;
use crate::data::share::{make_room, saturate};
use crate::monthly::means_by_month;
use crate::sun::Sky;

/// How many years of a record weigh as much as the rule.
const RULE_YEARS: f64 = 4.0;

/// The correlation from month to month of the part of the weather that lasts: it fades over two years.
const LASTING: f64 = 0.96;

/// The number of series drawn. The one whose years vary most nearly as they should is kept.
const CANDIDATES: usize = 24;

/// January to December of one year, in Wh/m²/day. NaN is a gap.
pub type YearOfMonths = [f64; 12];

/// How much years differ.
#[derive(Clone, Copy, Debug)]
pub struct Spread {
    /// Each month's standard deviation, in Wh/m²/day.
    pub months: YearOfMonths,
    /// The mean correlation between two of any twelve months in a row, weighted by their deviations.
    pub correlation: f64,
}

impl Spread {
    /// Of consecutive years. It is NaN where they are too few to tell.
    pub fn of(years: &[YearOfMonths]) -> Self {
        let anomalies = anomalies(years);
        let deviations: YearOfMonths =
            std::array::from_fn(|month| mean(anomalies.iter().map(|year| year[month].powi(2))).sqrt());
        let (series, mut covariance, mut most) = (anomalies.as_flattened(), Mean::default(), Mean::default());
        for lag in 1..12 {
            for (row, (first, second)) in series.iter().zip(&series[lag.min(series.len())..]).enumerate() {
                if !(first * second).is_nan() {
                    covariance.add(first * second, (12 - lag) as f64);
                    most.add(deviations[row % 12] * deviations[(row + lag) % 12], (12 - lag) as f64);
                }
            }
        }
        let months = std::array::from_fn(|month| {
            let count = known_years(years, month);
            deviations[month] * (count / (count - 1.0)).sqrt()
        });
        Self { months, correlation: covariance.value() / most.value() }
    }

    /// This rule, moved towards what the years of a record show: the more of them, the further.
    pub fn informed_by(self, record: &[YearOfMonths]) -> Self {
        let own = Self::of(record);
        let blend = |rule: f64, own: f64, years: f64| {
            let mut blend = Mean::default();
            blend.add(rule, RULE_YEARS);
            blend.add(own, (years - 1.0).max(0.0));
            blend.value()
        };
        let years: YearOfMonths = std::array::from_fn(|month| known_years(record, month));
        Self {
            months: std::array::from_fn(|month| {
                blend(self.months[month].powi(2), own.months[month].powi(2), years[month]).sqrt()
            }),
            correlation: blend(self.correlation, own.correlation, mean(years)),
        }
    }
}

fn known_years(years: &[YearOfMonths], month: usize) -> f64 {
    years.iter().filter(|year| !year[month].is_nan()).count() as f64
}

/// Each value less the mean of its month.
fn anomalies(years: &[YearOfMonths]) -> Vec<YearOfMonths> {
    let means: YearOfMonths = std::array::from_fn(|month| mean(years.iter().map(|year| year[month])));
    years.iter().map(|year| std::array::from_fn(|month| year[month] - means[month])).collect()
}

/// Draws the months of many years at one site.
pub struct YearGenerator<'a> {
    sky: &'a Sky,
    constants: &'a Constants,
    ceiling: Ceiling<'a>,
}

impl<'a> YearGenerator<'a> {
    /// For the site of `sky`.
    pub fn new(sky: &'a Sky, constants: &'a Constants) -> Self {
        Self { sky, constants, ceiling: Ceiling::new(sky, &constants.ceiling) }
    }

    /// The rule for a site with these monthly means: a month varies as its days do, and least where it
    /// is nearly always clear.
    pub fn usual_spread(&self, start: Date, means: &YearOfMonths) -> Spread {
        let clear = means_by_month(start, |date| self.ceiling.total(date));
        let noon_sun = means_by_month(start, |date| self.sky.day(date).sun.cos_zenith(0.0));
        let (region, Constants { days, months, .. }) = (Region::of(self.sky.site()), self.constants);
        let deviation = |month: usize| {
            let index = (means[month] / clear[month]).min(0.9);
            months.spread * days.spread_at(&region, index, noon_sun[month]) * means[month] * (1.0 - index)
        };
        Spread { months: std::array::from_fn(deviation), correlation: months.correlation }
    }

    /// Varies `years`, which run from `start`. Over all of them, each month keeps its total.
    pub fn vary(&self, start: Date, years: &mut [YearOfMonths], spread: &Spread, seed: u32) {
        let anomalies = draw_anomalies(years.len(), spread, seed);
        let starts = || (0..).map(|year| jiff::civil::date(start.year() + year, 1, 1)).take(years.len());
        let lengths: Vec<_> = starts().map(|start| months_of(start).map(|days| days.len() as f64)).collect();
        let limits: Vec<_> =
            starts().map(|start| means_by_month(start, |date| self.sky.day(date).extraterrestrial)).collect();
        let clear = means_by_month(start, |date| self.ceiling.total(date));
        for month in 0..12 {
            let totals = |means: &[YearOfMonths]| -> Vec<f64> {
                means.iter().zip(&lengths).map(|(means, days)| means[month] * days[month]).collect()
            };
            let (total, limits): (f64, _) = (totals(years).iter().sum(), totals(&limits));
            // A gap, polar night and mere twilight stay as they are.
            if !(total > 0.0 && total < 0.95 * limits.iter().sum::<f64>()) {
                continue;
            }
            let days: f64 = lengths.iter().map(|days| days[month]).sum();
            let mut ceilings = totals(&vec![clear; years.len()]);
            make_room(total + 3.0 * spread.months[month] * days, &mut ceilings, &limits);

            // This is how much the mean changes for each unit of its log odds.
            let slope = total / days * (1.0 - total / ceilings.iter().sum::<f64>());
            let mut drawn: Vec<f64> =
                anomalies.iter().map(|year| (year[month] / slope).clamp(-5.0, 5.0).exp()).collect();
            saturate(total, &mut drawn, &ceilings);
            for ((year, total), days) in years.iter_mut().zip(drawn).zip(&lengths) {
                year[month] = total / days[month];
            }
        }
    }
}

/// Departures from the monthly means that have `spread`, and not only on average over many seeds.
fn draw_anomalies(years: usize, spread: &Spread, seed: u32) -> Vec<YearOfMonths> {
    let mut random = Random::new(seed, 1);
    // The lasting part fades within a year, so its share of the variance is a little more than the correlation.
    let share = (1.2 * spread.correlation).clamp(0.0, 0.9);
    let candidate = |_| {
        let lasting = random.autoregression(12 * years, LASTING);
        let mut year = |lasting: &[f64]| -> YearOfMonths {
            std::array::from_fn(|month| {
                share.sqrt() * lasting[month] + (1.0 - share).sqrt() * random.normal()
            })
        };
        let mut drawn = anomalies(&lasting.chunks(12).map(&mut year).collect::<Vec<_>>());
        let deviations = Spread::of(&drawn).months;
        for (row, anomaly) in drawn.as_flattened_mut().iter_mut().enumerate() {
            let factor = spread.months[row % 12] / deviations[row % 12];
            *anomaly *= if factor.is_finite() { factor } else { 0.0 };
        }
        ((Spread::of(&drawn).correlation - spread.correlation).abs(), drawn)
    };
    (0..CANDIDATES).map(candidate).min_by(|a, b| a.0.total_cmp(&b.0)).map_or(Vec::new(), |(_, drawn)| drawn)
}
