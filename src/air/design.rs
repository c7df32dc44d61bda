//! Design conditions from hours of weather, as the ASHRAE Handbook of Fundamentals defines them (chapter 14).

use std::f64::consts::PI;

use jiff::civil::Date;

use super::heating::extremes;
use super::humidity::dew_point;
use super::moist_air::{enthalpy, humidity_ratio, wet_bulb};
use super::periods::Periods;
use super::spans::{Spans, combine, known_or};
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{COMMON_YEAR, month_index, months_of};
use crate::data::direction::by_components;
use crate::data::sizing::{Coincident, DesignConditions};

/// Each calendar month needs so many days' worth of temperatures, over all the years.
const LEAST_DAYS: f64 = 20.0;
/// With fewer years, their standard deviation says too little.
const LEAST_YEARS: usize = 5;
const HOURS_OF_YEAR: usize = 8766;

/// The shares of the hours that lie above the design values.
const HEATING: [f64; 2] = [0.996, 0.99];
const COOLING: [f64; 3] = [0.004, 0.01, 0.02];

/// Whole days of hourly means. NaN is a gap.
pub struct Weather<'a> {
    /// The first day.
    pub first: Date,
    /// In °C.
    pub temperature: &'a [f64],
    /// In percent. It has a value wherever the temperature has.
    pub humidity: &'a [f64],
    /// In m/s, likewise.
    pub wind: &'a [f64],
    /// In degrees from north, if it is known.
    pub direction: Option<&'a [f64]>,
    /// In hPa.
    pub pressure: f64,
}

/// How many hours of an average year each hour stands for. So a month with gaps counts no less than the others.
struct Weights(Vec<f64>);

impl Weights {
    /// The values that these `shares` of the hours lie above, to a 4000th of their range.
    fn exceeded<const N: usize>(&self, values: &[f64], shares: [f64; N]) -> [f64; N] {
        const BINS: usize = 2000;
        let (low, high) = extremes(values);
        let (width, mut from_top) = ((high - low) / BINS as f64, vec![0.0; BINS]);
        for (value, weight) in values.iter().zip(&self.0).filter(|(value, _)| !value.is_nan()) {
            from_top[(((high - value) / width) as usize).min(BINS - 1)] += weight;
        }
        (1..BINS).for_each(|bin| from_top[bin] += from_top[bin - 1]);
        let bin = |share: f64| from_top.partition_point(|hours| *hours < share * from_top[BINS - 1]);
        shares.map(|share| high - width * (bin(share) as f64 + 0.5))
    }

    /// The mean of `other` over the hours whose `values` lie within a half of `value`.
    fn coincident(&self, values: &[f64], value: f64, other: &[f64]) -> f64 {
        let mut mean = Mean::default();
        for hour in (0..values.len()).filter(|hour| (values[*hour] - value).abs() <= 0.5) {
            mean.add(other[hour], self.0[hour]);
        }
        mean.value()
    }

    fn with_coincident<const N: usize>(
        &self,
        values: &[f64],
        shares: [f64; N],
        other: &[f64],
    ) -> [Coincident; N] {
        self.exceeded(values, shares).map(|value| [value, self.coincident(values, value, other)])
    }
}

/// `None` unless every calendar month has enough temperatures.
pub fn conditions(weather: &Weather) -> Option<DesignConditions> {
    let Weather { first, temperature: dry_bulbs, humidity, wind, direction, pressure } = *weather;
    let periods = Periods::months(first, dry_bulbs.len() / 24, true);
    let (days, months) = (Spans::even(dry_bulbs.len() / 24, 24), periods.spans.in_hours());
    let mut known = [Mean::default(); 12];
    for (start, hours) in periods.starts.iter().zip(months.ranges()) {
        dry_bulbs[hours].iter().for_each(|hour| known[month_index(*start)].add(*hour, 1.0));
    }
    if known.iter().any(|month| month.weight() < 24.0 * LEAST_DAYS) {
        return None;
    }
    let lengths = months_of(jiff::civil::date(COMMON_YEAR, 1, 1));
    let weights_in = |is_counted: &dyn Fn(usize) -> bool| {
        let weight = |month: usize| {
            f64::from(is_counted(month)) * 24.0 * lengths[month].len() as f64 / known[month].weight()
        };
        let steps =
            months.steps(&periods.starts.iter().map(|start| weight(month_index(*start))).collect::<Vec<_>>());
        Weights(combine(&steps, dry_bulbs, |weight, dry_bulb| if dry_bulb.is_nan() { 0.0 } else { weight }))
    };
    let warmer = |one: &usize, other: &usize| known[*one].value().total_cmp(&known[*other].value());
    let (coldest, hottest) = ((0..12).min_by(warmer)?, (0..12).max_by(warmer)?);
    let (year, coldest_month) = (weights_in(&|_| true), weights_in(&|month| month == coldest));

    let dew_points = combine(dry_bulbs, humidity, dew_point);
    let wet_bulbs = combine(dry_bulbs, &dew_points, |dry, dew| wet_bulb(dry, dew, pressure));
    let enthalpies = combine(dry_bulbs, &dew_points, |dry, dew| enthalpy(dry, humidity_ratio(dew, pressure)));
    let wind_at = |dry_bulb: f64| {
        let mean = |other: &[f64]| vec![year.coincident(dry_bulbs, dry_bulb, other)];
        [mean(wind)[0], known_or(direction.map_or(0.0, |degrees| by_components(degrees, mean)[0]), 0.0)]
    };
    // In saturated air, a mean over hours on both sides of a value could pass it.
    let with_dry_bulb = |[value, dry_bulb]: Coincident| [value, dry_bulb.max(value)];
    let heating = year.exceeded(dry_bulbs, HEATING);
    let cooling = year.with_coincident(dry_bulbs, COOLING, &wet_bulbs).map(|[dry, wet]| [dry, wet.min(dry)]);
    let humidification = year.with_coincident(&dew_points, HEATING, dry_bulbs).map(with_dry_bulb);
    let dehumidification = year.with_coincident(&dew_points, COOLING, dry_bulbs).map(with_dry_bulb);
    let design_dew_points = [&humidification[..], &dehumidification].concat();

    let ranges: Vec<f64> =
        days.ranges().map(|day| extremes(&dry_bulbs[day])).map(|(low, high)| high - low).collect();
    let is_mild = |hour: &usize| (8..16).contains(&(hour % 24)) && (12.8..=20.6).contains(&dry_bulbs[*hour]);
    let hours_known: f64 = known.iter().map(|month| month.weight()).sum();
    Some(DesignConditions {
        years: ((hours_known / HOURS_OF_YEAR as f64).round() as usize).max(1),
        pressure,
        coldest_month: coldest as u32 + 1,
        heating,
        humidification,
        cold_winds: coldest_month.with_coincident(wind, [0.004, 0.01], dry_bulbs),
        heating_wind: wind_at(heating[0]),
        hottest_month: hottest as u32 + 1,
        daily_range: periods.calendar_means(&ranges)[hottest],
        cooling,
        evaporation: year.with_coincident(&wet_bulbs, COOLING, dry_bulbs).map(with_dry_bulb),
        cooling_wind: wind_at(cooling[0][0]),
        dehumidification,
        humidity_ratios: std::array::from_fn(|at| {
            1000.0 * humidity_ratio(design_dew_points[at][0], pressure)
        }),
        enthalpy: year.with_coincident(&enthalpies, COOLING, dry_bulbs),
        mild_hours: (0..dry_bulbs.len()).filter(is_mild).map(|hour| year.0[hour]).sum(),
        strong_winds: year.exceeded(wind, [0.01, 0.025, 0.05]),
        highest_wet_bulb: extremes(&wet_bulbs).1,
        yearly_extremes: yearly_extremes(dry_bulbs),
    })
}

/// See [`DesignConditions::yearly_extremes`]. The rare ones are by Gumbel's distribution (Eq. 1 of that chapter).
fn yearly_extremes(dry_bulbs: &[f64]) -> Vec<[f64; 2]> {
    let is_whole =
        |year: &&[f64]| 100 * year.iter().filter(|hour| !hour.is_nan()).count() >= 85 * HOURS_OF_YEAR;
    let (lows, highs): (Vec<f64>, Vec<f64>) =
        dry_bulbs.chunks(HOURS_OF_YEAR).filter(is_whole).map(extremes).unzip();
    let years = lows.len() as f64;
    let [(low, of_lows), (high, of_highs)] = [&lows, &highs].map(|values| {
        let own = mean(values.iter().copied());
        (own, (values.iter().map(|value| (value - own).powi(2)).sum::<f64>() / (years - 1.0)).sqrt())
    });
    let once_in = |years: f64| {
        let deviations = -6f64.sqrt() / PI * (0.5772 + (years / (years - 1.0)).ln().ln());
        [low - deviations * of_lows, high + deviations * of_highs]
    };
    match lows.len() {
        0 => Vec::new(),
        1..LEAST_YEARS => vec![[low, high]],
        _ => [[low, high], [of_lows, of_highs]]
            .into_iter()
            .chain([5.0, 10.0, 20.0, 50.0].map(once_in))
            .collect(),
    }
}
