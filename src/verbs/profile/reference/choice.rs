//! Which year each month of a reference year is taken from.

use std::ops::Range;

use jiff::civil::Date;

use crate::air::{combine, extremes, known_or};
use crate::data::aggregate::mean;
use crate::data::calendar::{COMMON_YEAR, month_index, months_of};
use crate::data::order::{sort, sort_by};
use crate::data::totals::Tally;
use crate::data::{Profile, Quantity, TotalsBy};
use crate::verbs::profile::years::LEAST_DAYS_OF_MONTH;

/// So many years are short-listed for each month, as in Sandia's method (Hall et al. 1978).
const SHORT_LIST: usize = 5;

/// The weights of the day's radiation, and of its mean, lowest and highest temperature.
const WEIGHTS: [f64; 4] = [0.5, 0.25, 0.125, 0.125];

/// One month of one year.
#[derive(Clone)]
pub struct Month {
    pub first: Date,
    /// The numbers of its days in the profile, without any 29 February.
    pub days: Range<usize>,
    /// Its global irradiation in kWh/m². A day that is missing counts as the mean of the others.
    pub total: f64,
    /// 3 if its radiation has gaps, else 2 if its temperature has, else 1 if its humidity or wind has.
    flaw: usize,
}

/// The months that a profile has to choose from.
pub struct Candidates {
    /// For January to December.
    months: [Vec<Month>; 12],
    /// For each of [`WEIGHTS`] that the profile has, a value for each day.
    indices: Vec<Vec<f64>>,
    /// The totals of the mean January to December, in kWh/m².
    means: [f64; 12],
}

impl Candidates {
    pub fn of(profile: &Profile, tally: &Tally) -> Self {
        let daily =
            |quantity| profile.column(quantity).map(|values| tally.totals(quantity, values, TotalsBy::Day));
        let estimated = daily(Quantity::Estimated).unwrap_or_else(|| vec![0.0; tally.days.count]);
        let ghi = daily(Quantity::Ghi).unwrap_or_default();
        let ghi = combine(&ghi, &estimated, |ghi, share| if share > 0.5 { f64::NAN } else { ghi });
        let weather = [(2, Quantity::Temperature), (1, Quantity::Humidity), (1, Quantity::Wind)];
        let weather = weather.map(|(flaw, quantity)| (flaw, daily(quantity)));
        let flaw = |day: usize| match ghi[day].is_nan() || estimated[day] > 0.0 {
            true => 3,
            false => weather
                .iter()
                .find(|(_, days)| days.as_ref().is_some_and(|days| days[day].is_nan()))
                .map_or(0, |(flaw, _)| *flaw),
        };

        let lengths = months_of(jiff::civil::date(COMMON_YEAR, 1, 1)).map(|days| days.len());
        let mut months: [Vec<Month>; 12] = Default::default();
        for (first, days) in tally.periods(TotalsBy::Month) {
            let (length, is_whole) =
                (lengths[month_index(first)], days.len() == first.days_in_month() as usize);
            let days = days.start..days.start + length;
            if is_whole && known(&ghi[days.clone()]).len() as f64 >= LEAST_DAYS_OF_MONTH {
                let total = mean(ghi[days.clone()].iter().copied()) * length as f64;
                let flaw = days.clone().map(flaw).max().unwrap_or(0);
                months[month_index(first)].push(Month { first, days, total, flaw });
            }
        }

        let mut indices = vec![ghi];
        if let (Some(hours), [(_, Some(means)), ..]) = (profile.column(Quantity::Temperature), weather) {
            let hours = tally.slots(Quantity::Temperature, hours);
            let (lows, highs) = hours.chunks(tally.days.rows.per_day()).map(extremes).unzip();
            indices.extend([means, lows, highs]);
        }
        let means = months.each_ref().map(|years| mean(years.iter().map(|month| month.total)));
        Self { months, indices, means }
    }

    /// The number of years of the month that has fewest.
    pub fn years(&self) -> usize {
        self.months.iter().map(Vec::len).min().unwrap_or(0)
    }

    /// The global irradiation of the mean year, in kWh/m².
    pub fn mean_year(&self) -> f64 {
        self.means.iter().sum()
    }

    /// Of the months whose days are distributed most like those of all the years, the ones nearest the mean.
    pub fn typical(&self) -> [Month; 12] {
        let lists = std::array::from_fn(|month| {
            let all_years = |index: &Vec<f64>| {
                known(
                    &self.months[month]
                        .iter()
                        .flat_map(|year| &index[year.days.clone()])
                        .copied()
                        .collect::<Vec<_>>(),
                )
            };
            let all: Vec<Vec<f64>> = self.indices.iter().map(all_years).collect();
            self.short_list(month, |year| {
                let distances = self
                    .indices
                    .iter()
                    .zip(&all)
                    .map(|(index, all)| finkelstein_schafer(&known(&index[year.days.clone()]), all));
                distances.zip(WEIGHTS).map(|(distance, weight)| weight * distance).sum()
            })
        });
        nearest(&lists, self.means)
    }

    /// Months that add up to `total`. Each falls short of its mean in proportion to how much its years differ.
    pub fn adding_up_to(&self, total: f64) -> [Month; 12] {
        let deviations: [f64; 12] = std::array::from_fn(|month| {
            mean(self.months[month].iter().map(|year| (year.total - self.means[month]).powi(2))).sqrt()
        });
        let shortfall = known_or((self.mean_year() - total) / deviations.iter().sum::<f64>(), 0.0);
        let targets: [f64; 12] =
            std::array::from_fn(|month| self.means[month] - shortfall * deviations[month]);
        nearest(
            &std::array::from_fn(|month| self.short_list(month, |year| (year.total - targets[month]).abs())),
            targets,
        )
    }

    /// The years of `month` with the least `distance`. Those with gaps count only where the others are too few.
    fn short_list(&self, month: usize, distance: impl Fn(&Month) -> f64) -> Vec<&Month> {
        let all = &self.months[month];
        let up_to = |flaw: usize| all.iter().filter(|year| year.flaw <= flaw).collect::<Vec<_>>();
        let enough = all.len().div_ceil(3).min(SHORT_LIST);
        let mut years = (0..=3).map(up_to).find(|years| years.len() >= enough).unwrap_or_default();
        sort_by(&mut years, |year| distance(year));
        years.truncate(SHORT_LIST);
        years
    }
}

/// The values that are no gaps, sorted.
fn known(values: &[f64]) -> Vec<f64> {
    let mut known: Vec<f64> = values.iter().copied().filter(|value| !value.is_nan()).collect();
    sort(&mut known);
    known
}

/// The mean distance between the distribution functions of some sorted `days` and of `all`, at those days
/// (Finkelstein and Schafer 1971). With no days it is a half, which is the most that it can be.
fn finkelstein_schafer(days: &[f64], all: &[f64]) -> f64 {
    // Equal values count half, or days that are all alike would favour the highest.
    let share = |values: &[f64], day: f64| {
        let ranks =
            values.partition_point(|value| *value < day) + values.partition_point(|value| *value <= day);
        ranks as f64 / (2 * values.len()) as f64
    };
    known_or(mean(days.iter().map(|day| (share(days, *day) - share(all, *day)).abs())), 0.5)
}

/// One of each list, so that the months miss their `targets` by little and the year its own, by least squares.
fn nearest(lists: &[Vec<&Month>; 12], targets: [f64; 12]) -> [Month; 12] {
    let (mut chosen, mut misses) = (lists.each_ref().map(|list| list[0]), [0.0; 12]);
    // The first round makes up for the months so far, and the later ones for all the others.
    for month in (0..12).cycle().take(4 * 12) {
        let others = misses.iter().sum::<f64>() - misses[month];
        let cost = |year: &Month| {
            (year.total - targets[month]).powi(2) + (others + year.total - targets[month]).powi(2)
        };
        chosen[month] = lists[month]
            .iter()
            .min_by(|one, other| cost(one).total_cmp(&cost(other)))
            .unwrap_or(&chosen[month]);
        misses[month] = chosen[month].total - targets[month];
    }
    chosen.map(Month::clone)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// By hand: the distribution functions are 1/4 and 3/4 at the two days, and 1/8 and 3/8 among all four.
    #[test]
    fn the_statistic_is_the_mean_distance_of_two_distributions() {
        assert_eq!(finkelstein_schafer(&[1.0, 2.0], &[1.0, 2.0, 3.0, 4.0]), 0.25);
        assert_eq!(finkelstein_schafer(&[0.0; 3], &[0.0; 9]), 0.0);
    }
}
