//! Hourly temperature from the means, extremes or ranges of days or months. Whatever is given is kept.

use super::between_extremes::Day;
use super::constants::Constants;
use super::heating::{Response, SolarHeating, extremes};
use super::periods::Periods;
use super::spans::{POSITIVE, Spans, UNBOUNDED, combine, known_or};

/// A day's extremes lie about so many K apart with no sun too, as air comes and goes. It serves to tell a mean from
/// one given extreme.
const RANGE_WITHOUT_SUN: f64 = 5.0;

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

/// The result of [`hours`].
pub struct Temperatures {
    /// Each hour's mean, in °C.
    pub hours: Vec<f64>,
    /// For each day, the standard deviation of the spells that were not drawn; empty if none are lacking.
    pub undrawn_spread: Vec<f64>,
}

/// Hourly temperatures that keep what is `given` for each of the `periods`.
pub fn hours(
    solar: &SolarHeating,
    periods: &Periods,
    given: &[Given],
    seed: Option<u32>,
    constants: &Constants,
) -> Temperatures {
    let given: Vec<Given> = given.iter().map(|given| given.completed()).collect();
    let known: Vec<f64> = given.iter().map(|given| given.likely_range()).collect();
    let has_extremes =
        given.iter().any(|given| [given.low, given.high, given.range].iter().any(|value| !value.is_nan()));
    let without_sun = if has_extremes { RANGE_WITHOUT_SUN } else { 0.0 };
    let ranges = constants.range.of_days(solar, periods, &known, without_sun);
    let means: Vec<f64> = given
        .iter()
        .zip(periods.spans.means(&ranges))
        .map(|(given, range)| given.likely_mean(range))
        .collect();
    let (mut means, mut undrawn_spread) = (periods.spans.curve(&means, UNBOUNDED), Vec::new());
    if periods.are_months {
        // A day's range takes in its change from the day before, so a narrow one allows only small spells.
        let spreads = constants.spells.spreads(solar.latitude, periods, &means);
        let spreads = combine(&spreads, &periods.spans.curve(&known, POSITIVE), f64::min);
        constants.spells.add(solar, periods, seed, &spreads, &mut means);
        undrawn_spread = if seed.is_none() { spreads } else { Vec::new() };
    }
    let mut hours = from_means(solar, &means, &ranges, &constants.response);
    if has_extremes {
        let mut days = with_extremes(periods, &given, &means, &hours);
        if given.iter().any(|given| !given.mean.is_nan()) {
            let free = || solar.days().means(&constants.night.hours(&days, &solar.lagged));
            let means = match periods.are_months {
                true => sharing_the_miss(periods, &given, &days, &free()),
                false => given.iter().map(|given| given.mean).collect(),
            };
            days.iter_mut().zip(means).for_each(|(day, mean)| day.mean = mean);
        }
        hours = constants.night.hours(&days, &solar.lagged);
    }
    Temperatures { hours, undrawn_spread }
}

/// Hours that follow the sun, with exactly these daily `means` and about these `ranges`.
fn from_means(solar: &SolarHeating, means: &[f64], ranges: &[f64], response: &Response) -> Vec<f64> {
    let mut heating = solar.hourly.clone();
    for (day, range) in heating.chunks_exact_mut(24).zip(ranges) {
        let (low, high) = extremes(&response.lagged(day));
        day.iter_mut().for_each(|heat| *heat *= range / (high - low));
    }
    let hours = response.lagged(&heating);
    let days = solar.days();
    let offsets = days.curve(&combine(means, &days.means(&hours), |mean, own| mean - own), UNBOUNDED);
    combine(&hours, &offsets, |departure, offset| departure + offset)
}

/// The days of the first guess `hours`, stretched and moved until they have the given extremes. Their means are free.
fn with_extremes(periods: &Periods, given: &[Given], means: &[f64], hours: &[f64]) -> Vec<Day> {
    let (mut lows, mut highs): (Vec<f64>, Vec<f64>) = hours.chunks_exact(24).map(extremes).unzip();
    let column = |of: fn(&Given) -> f64| -> Vec<f64> { given.iter().map(of).collect() };

    // It stretches each day away from a `core` of lows and highs, until the periods have the `wanted` ranges.
    let mut stretch_to = |wanted: &[f64], core: (&[f64], &[f64])| {
        let ranges =
            |lows: &[f64], highs: &[f64]| periods.pooled_means(&combine(highs, lows, |high, low| high - low));
        let (own, of_core) = (ranges(&lows, &highs), ranges(core.0, core.1));
        let factor = |at: usize| known_or((wanted[at] - of_core[at]) / (own[at] - of_core[at]), 1.0).max(0.0);
        let factors: Vec<f64> = (0..wanted.len()).map(factor).collect();
        for (day, factor) in periods.spans.steps(&factors).into_iter().enumerate() {
            lows[day] = core.0[day] + (lows[day] - core.0[day]) * factor;
            highs[day] = core.1[day] + (highs[day] - core.1[day]) * factor;
        }
    };
    if periods.are_months {
        // The course from one day's mean to the next stays whole, or neighbouring days would not meet at midnight.
        let course = Spans::even(means.len(), 24).curve(means, UNBOUNDED);
        let (lows, highs): (Vec<f64>, Vec<f64>) = course.chunks_exact(24).map(extremes).unzip();
        stretch_to(&column(|given| given.likely_range()), (&lows, &highs));
    }
    stretch_to(&column(|given| given.range), (means, means));

    let miss = |given: Vec<f64>, days: &[f64]| {
        combine(&given, &periods.pooled_means(days), |given, own| given - own)
    };
    let (of_lows, of_highs) =
        (miss(column(|given| given.low), &lows), miss(column(|given| given.high), &highs));
    let shifts = combine(&of_lows, &of_highs, |low, high| known_or(low, known_or(high, 0.0)));
    let day =
        |(day, shift): (usize, f64)| Day { low: lows[day] + shift, high: highs[day] + shift, mean: f64::NAN };
    periods.spans.curve(&shifts, UNBOUNDED).into_iter().enumerate().map(day).collect()
}

/// Means for `days` that keep the `given` means of their months. Each moves from its `free` mean by the same share
/// of its range. A day that had to have a mean of its own, close to one extreme, would jump there from the other.
fn sharing_the_miss(periods: &Periods, given: &[Given], days: &[Day], free: &[f64]) -> Vec<f64> {
    let ranges: Vec<f64> = days.iter().map(|day| (day.high - day.low).max(1e-6)).collect();
    let means: Vec<f64> = given.iter().map(|given| given.mean).collect();
    let misses = combine(&means, &periods.pooled_means(free), |given, own| given - own);
    let shares =
        periods.spans.steps(&combine(&misses, &periods.pooled_means(&ranges), |miss, range| miss / range));
    combine(free, &combine(&shares, &ranges, |share, range| share * range), |mean, shift| mean + shift)
}
