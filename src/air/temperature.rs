//! Hourly temperature from the means, extremes or ranges of days or months. Whatever is given is kept.

use super::Constants;
use super::between_extremes::Day;
use super::periods::Periods;
use super::spans::{POSITIVE, UNBOUNDED, combine, known_or};
use super::sunshine::{Response, Sunshine, extremes};
use crate::hourly::Random;

/// The random stream of the spells, which no other model draws from.
const STREAM: u64 = 101;

/// What is known of one day, or of the mean day of one month, in °C and K. NaN is not known.
#[derive(Clone, Copy, Debug)]
pub struct Given {
    /// The mean of all hours.
    pub mean: f64,
    /// The day's lowest temperature.
    pub low: f64,
    /// The day's highest temperature.
    pub high: f64,
    /// The highest less the lowest.
    pub range: f64,
}

impl Given {
    /// With the third of low, high and range, where two are known.
    fn completed(self) -> Self {
        let range = known_or(self.high - self.low, self.range);
        Self {
            low: known_or(self.low, self.high - range),
            high: known_or(self.high, self.low + range),
            range,
            ..self
        }
    }

    /// Its range, or one that suits its mean and one extreme. NaN if it tells nothing of the range.
    pub fn likely_range(self) -> f64 {
        known_or(self.completed().range, 2.0 * known_or(self.high - self.mean, self.mean - self.low))
    }

    /// Its mean, or one that suits an extreme and a `range`.
    fn likely_mean(self, range: f64) -> f64 {
        known_or(self.mean, known_or(self.low + range / 2.0, self.high - range / 2.0))
    }
}

/// The daily range, which is wider under a clear sky (as in Hargreaves and Samani 1982).
#[derive(Clone, Copy, Debug, Default)]
pub struct Range {
    /// The mean range in K of a month whose clearness index is 0.5.
    pub at_half_clearness: f64,
    /// It goes with the month's clearness to this power.
    pub exponent: f64,
    /// How much wider a day's range is, as a share, for each share that the day is clearer than usual.
    pub by_clearness: f64,
}

impl Range {
    /// The range of each day. A month's own range is shared out between its days.
    fn of_days(&self, sunshine: &Sunshine, periods: &Periods, given: &[Given]) -> Vec<f64> {
        let known: Vec<f64> = given.iter().map(|given| given.likely_range()).collect();
        let of_day = |(day, known): (usize, f64)| {
            let (own, usual) = (sunshine.clearness[day], sunshine.usual_clearness[day]);
            if !periods.are_months && !known.is_nan() {
                return known;
            }
            let of_month = self.at_half_clearness * (usual.clamp(0.3, 0.72) / 0.5).powf(self.exponent);
            known_or(known, of_month) * (1.0 + self.by_clearness * (own / usual - 1.0)).clamp(0.2, 2.0)
        };
        periods.spans.curve(&known, POSITIVE).into_iter().enumerate().map(of_day).collect()
    }
}

/// How a day's mean differs from its month's: with its sunshine, and in warm and cold spells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spells {
    /// Their standard deviation in K, at the equator and with no seasons.
    pub base: f64,
    /// What is added for each kelvin between the warmest and the coldest month.
    pub by_annual_range: f64,
    /// What is added times the sine of the latitude.
    pub by_latitude: f64,
    /// The share by which they are larger in the coldest month than in the warmest.
    pub in_winter: f64,
    /// The correlation of one day with the next.
    pub persistence: f64,
    /// The warming in K for each kWh/m² more than usual.
    pub sun_warms: f64,
    /// The cooling in K for each unit of clearness more than usual, as heat escapes to a clear sky.
    pub clear_sky_cools: f64,
}

impl Spells {
    /// The standard deviation on each day, from the smooth `means` of the days.
    fn spreads(&self, latitude: f64, means: &[f64]) -> Vec<f64> {
        let (coldest, warmest) = extremes(means);
        let spread = self.base
            + self.by_annual_range * (warmest - coldest)
            + self.by_latitude * latitude.to_radians().sin().abs();
        // A year with hardly any seasons has no winter either.
        let winter = |mean: &f64| ((coldest + warmest) / 2.0 - mean) / (warmest - coldest).max(8.0);
        means.iter().map(|mean| spread * (1.0 + self.in_winter * winter(mean))).collect()
    }

    /// Adds to the smooth `means` of the days what their sunshine does, and with a seed the spells.
    fn add(&self, sunshine: &Sunshine, periods: &Periods, seed: Option<u32>, means: &mut [f64]) {
        let by_sun = |day: usize| {
            (sunshine.clearness[day] - sunshine.usual_clearness[day])
                * (self.sun_warms * sunshine.extraterrestrial[day] - self.clear_sky_cools)
        };
        let mut anomalies: Vec<f64> = (0..means.len()).map(by_sun).collect();
        if let Some(seed) = seed {
            let mut spells = Random::new(seed, STREAM).autoregression(means.len(), self.persistence);
            standardise(periods, &mut spells);
            for ((anomaly, spell), spread) in
                anomalies.iter_mut().zip(spells).zip(self.spreads(sunshine.latitude, means))
            {
                *anomaly += spell * known_or(spread, 0.0);
            }
        }
        centre(periods, &mut anomalies);
        means.iter_mut().zip(anomalies).for_each(|(mean, anomaly)| *mean += anomaly);
    }
}

/// Takes each month's mean out of `days`, with no step between months.
fn centre(periods: &Periods, days: &mut [f64]) {
    let means = periods.spans.curve(&periods.pooled_means(days), UNBOUNDED);
    days.iter_mut().zip(means).for_each(|(day, mean)| *day -= mean);
}

/// Gives each month a mean of 0 and a variance near 1, so that every seed gives a typical year.
fn standardise(periods: &Periods, days: &mut [f64]) {
    centre(periods, days);
    let variances = periods.pooled_means(&combine(days, days, |day, same| day * same));
    let factors: Vec<f64> = variances.iter().map(|variance| 1.0 / variance.sqrt().max(0.5)).collect();
    days.iter_mut().zip(periods.spans.curve(&factors, POSITIVE)).for_each(|(day, factor)| *day *= factor);
}

/// The result of [`hours`].
pub struct Temperatures {
    /// Each hour's mean, in °C.
    pub hours: Vec<f64>,
    /// For each day, the standard deviation of the spells that were not drawn; empty if none are lacking.
    pub undrawn_spread: Vec<f64>,
}

/// Hourly temperatures that keep what is `given` for each of the `periods`.
pub fn hours(
    sunshine: &Sunshine,
    periods: &Periods,
    given: &[Given],
    seed: Option<u32>,
    constants: &Constants,
) -> Temperatures {
    let given: Vec<Given> = given.iter().map(|given| given.completed()).collect();
    let ranges = constants.range.of_days(sunshine, periods, &given);
    let means: Vec<f64> = given
        .iter()
        .zip(periods.spans.means(&ranges))
        .map(|(given, range)| given.likely_mean(range))
        .collect();
    let (mut means, mut undrawn_spread) = (periods.spans.curve(&means, UNBOUNDED), Vec::new());
    if periods.are_months {
        if seed.is_none() {
            undrawn_spread = constants.spells.spreads(sunshine.latitude, &means);
        }
        constants.spells.add(sunshine, periods, seed, &mut means);
    }
    let mut hours = from_means(sunshine, &means, &ranges, &constants.response);
    if given.iter().any(|given| [given.low, given.high, given.range].iter().any(|value| !value.is_nan())) {
        hours = constants.night.hours(&with_extremes(periods, &given, &means, &hours), &sunshine.warmth);
    }
    Temperatures { hours, undrawn_spread }
}

/// Hours that follow the sun, with exactly these daily `means` and about these `ranges`.
fn from_means(sunshine: &Sunshine, means: &[f64], ranges: &[f64], response: &Response) -> Vec<f64> {
    let mut heating = sunshine.heating.clone();
    for (day, range) in heating.chunks_exact_mut(24).zip(ranges) {
        let (low, high) = extremes(&response.follow(day));
        day.iter_mut().for_each(|heat| *heat *= range / (high - low));
    }
    let hours = response.follow(&heating);
    let days = sunshine.days();
    let levels = days.curve(&combine(means, &days.means(&hours), |mean, own| mean - own), UNBOUNDED);
    combine(&hours, &levels, |swing, level| swing + level)
}

/// The days of the first guess `hours`, stretched and moved until they have the given extremes.
fn with_extremes(periods: &Periods, given: &[Given], means: &[f64], hours: &[f64]) -> Vec<Day> {
    let (mut lows, mut highs): (Vec<f64>, Vec<f64>) = hours.chunks_exact(24).map(extremes).unzip();
    let column = |of: fn(&Given) -> f64| -> Vec<f64> { given.iter().map(of).collect() };

    let ranges = periods.pooled_means(&combine(&highs, &lows, |high, low| high - low));
    let stretches = combine(&column(|given| given.range), &ranges, |given, own| known_or(given / own, 1.0));
    for (day, stretch) in periods.spans.steps(&stretches).into_iter().enumerate() {
        for extreme in [&mut lows[day], &mut highs[day]] {
            *extreme = means[day] + (*extreme - means[day]) * stretch;
        }
    }

    let miss = |given: Vec<f64>, days: &[f64]| {
        combine(&given, &periods.pooled_means(days), |given, own| given - own)
    };
    let (of_lows, of_highs) =
        (miss(column(|given| given.low), &lows), miss(column(|given| given.high), &highs));
    let shifts = combine(&of_lows, &of_highs, |low, high| known_or(low, known_or(high, 0.0)));
    let given_means = periods.spans.steps(&column(|given| given.mean));
    let day = |(day, shift): (usize, f64)| Day {
        low: lows[day] + shift,
        high: highs[day] + shift,
        mean: if given_means[day].is_nan() { f64::NAN } else { means[day] },
    };
    periods.spans.curve(&shifts, UNBOUNDED).into_iter().enumerate().map(day).collect()
}
