//! Whether a column of numbers behaves like sunlight, whatever its unit.

use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::minute_of_day;
use crate::data::order;
use crate::data::unit::Period;
use crate::data::{Record, Timeline, Unit, Variable};
use crate::read::vocabulary::unit::Stated;

/// The share of months or days that may be negative.
const NEGATIVE_TOTALS: f64 = 0.02;
/// The share of shorter rows that may lie further below zero than a sensor does at night.
const NEGATIVE_ROWS: f64 = 0.01;
/// How far a sensor reads below zero at night, at most, as a share of the highest value.
const NIGHT_OFFSET: f64 = 0.05;

/// Beyond this latitude, in degrees, a summer night may not get dark.
const BRIGHT_NIGHTS_LATITUDE: f64 = 64.0;
/// The highest mean of the darkest hour, as a share of that of the brightest: with dark nights, and with bright ones.
const DARK_NIGHT: f64 = 0.06;
const BRIGHT_NIGHT: f64 = 0.9;
/// A table has rows for the night if it has values in so many hours of the day.
const HOURS_WITH_NIGHT: usize = 20;
/// An hour whose mean is under this share of the brightest hour's is night or twilight, and a gap in it counts as 0.
const TWILIGHT: f64 = 0.1;
/// The share of noons that may have no light.
const DARK_NOONS: f64 = 1.0 / 8.0;
/// The share of the lit rows that may all have the highest value. Sunshine duration stays at its limit for hours.
const ROWS_AT_PEAK: f64 = 1.0 / 3.0;
/// The hourly means are taken from so many rows, which say as much as all.
const ENOUGH_ROWS: usize = 100_000;

/// So many days show how the weather changes, how clear and dull days are spread, and every kind of weather.
const WEEK: usize = 7;
const SEVERAL_WEEKS: usize = 20;
const HALF_YEAR: usize = 180;
/// So many monthly values are enough to judge by.
const ENOUGH_MONTHS: usize = 6;

/// The least clearness index of the clearest months, or of the clearest days of half a year, several weeks or less.
const CLEAR_MONTH: f64 = 0.25;
const CLEAR_DAY_OF_HALF_YEAR: f64 = 0.5;
const CLEAR_DAY_OF_WEEKS: f64 = 0.3;
const CLEAR_DAY_OF_FEW: f64 = 0.04;
/// No day or month is clearer.
const CLEAREST: f64 = 0.92;
/// The least clearness of the dull months, as a share of that of the clear ones.
const DULL_MONTH: f64 = 0.42;
/// The least mean change of clearness from one day to the next, as a share of the median.
const DAILY_CHANGE: f64 = 0.012;
/// In half a year, the dullest days have at most this share of a clear day's clearness.
const DULL_DAY: f64 = 0.8;
/// The sky has an upper limit, so its clearest days are at most so many times as clear as its fair ones: in half a
/// year, and in less.
const PEAK_OF_HALF_YEAR: f64 = 1.3;
const PEAK_OF_WEEKS: f64 = 1.7;
/// The clearest day of a dull month has at least this share of the clearness of that of a clear month.
const CLEAR_DAY_OF_DULL_MONTH: f64 = 0.6;
/// So many months of days show the seasons.
const SEASON_MONTHS: usize = 4;

/// Whether a column behaves like sunlight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Sunlight,
    /// Nothing speaks against it, but there are too few rows to be sure.
    TooFew,
    /// With the reason, as the end of a sentence.
    Other(&'static str),
}

/// Judges `values` at `latitude`, or else at whichever fits best. If they have a `unit`, their size must fit that one.
pub fn verdict(timeline: Timeline, values: &[f64], unit: Option<Stated>, latitude: Option<f64>) -> Verdict {
    let values = match timeline {
        Timeline::Intervals { .. } => match with_dark_nights(timeline, values, latitude) {
            Ok(values) => values,
            Err(verdict) => return verdict,
        },
        _ if passes(values.iter().filter(|value| **value < 0.0).count(), NEGATIVE_TOTALS, values.len()) => {
            return Verdict::Other("it is often negative");
        }
        _ => values.to_vec(),
    };
    let Ok(record) = Record::new(timeline).with(Variable::Ghi, values) else { return Verdict::TooFew };
    let period = if let Period::Month(_) = record.period() { Period::Month(30) } else { record.period() };
    let scales: Vec<f64> = match unit.and_then(|stated| Some(stated.unit.factor(period)? * stated.scale)) {
        // A month's bare kWh/m² is its total or its mean day.
        Some(scale) if period == Period::Month(30) => vec![scale, 30.0 * scale],
        Some(scale) => vec![scale],
        None => Unit::usual(period).iter().filter_map(|unit| unit.factor(period)).collect(),
    };
    let latitudes = latitude
        .map_or_else(|| (-5..=6).map(|tens| 10.0 * f64::from(tens)).collect(), |latitude| vec![latitude]);
    let verdicts: Vec<Verdict> = latitudes
        .into_iter()
        .map(|latitude| by_clearness(&record.clearness(latitude), period, &scales))
        .collect();
    [Verdict::Sunlight, Verdict::TooFew]
        .into_iter()
        .find(|best| verdicts.contains(best))
        .unwrap_or(verdicts[0])
}

/// Why rows shorter than a day are no sunlight, if they are not dark at night.
pub fn night_fault(timeline: Timeline, values: &[f64], latitude: Option<f64>) -> Option<&'static str> {
    let means = hourly_means(timeline, values)?;
    let (darkest, peak) = (means.into_iter().fold(f64::MAX, f64::min), means.into_iter().fold(0.0, f64::max));
    let has_midnight_sun = latitude.is_some_and(|latitude| latitude.abs() > BRIGHT_NIGHTS_LATITUDE);
    // Where nights have no rows, the darkest hour is at dawn.
    let has_nights =
        means.iter().filter(|mean| !mean.is_nan()).count() * hours_in_row(timeline) >= HOURS_WITH_NIGHT;
    (has_nights && darkest > peak * if has_midnight_sun { BRIGHT_NIGHT } else { DARK_NIGHT })
        .then_some("it is not dark at night")
}

fn hours_in_row(timeline: Timeline) -> usize {
    if let Timeline::Intervals { step_minutes, .. } = timeline {
        (step_minutes as usize / 60).max(1)
    } else {
        24
    }
}

/// The hour of the day in which each row starts.
fn hours(timeline: Timeline) -> Option<impl Iterator<Item = usize>> {
    let Timeline::Intervals { start, step_minutes, .. } = timeline else { return None };
    Some((minute_of_day(start) as usize..).step_by(step_minutes as usize).map(|minute| minute / 60 % 24))
}

/// The mean size of the values in each hour of the day; `None` for less than a day of short rows.
fn hourly_means(timeline: Timeline, values: &[f64]) -> Option<[f64; 24]> {
    let mut means = [Mean::default(); 24];
    let known = hours(timeline)?.zip(values).filter(|(_, value)| !value.is_nan()).take(ENOUGH_ROWS);
    known.for_each(|(hour, value)| means[hour].add(value.abs(), 1.0));
    let Timeline::Intervals { step_minutes, .. } = timeline else { return None };
    (values.len() * step_minutes as usize >= 1440).then(|| means.map(Mean::value))
}

/// `values` with 0 for the gaps at night, if they come and go as daylight does.
fn with_dark_nights(timeline: Timeline, values: &[f64], latitude: Option<f64>) -> Result<Vec<f64>, Verdict> {
    let (Some(means), Some(of_rows)) = (hourly_means(timeline, values), hours(timeline)) else {
        return Err(Verdict::TooFew);
    };
    let rows: Vec<(usize, f64)> = of_rows.zip(values.iter().copied()).collect();
    let peak = means.into_iter().fold(0.0, f64::max);
    let at_noon = || rows.iter().filter(|(hour, value)| means[*hour] == peak && !value.is_nan());
    let highest = values.iter().copied().fold(0.0, f64::max);
    let reason = night_fault(timeline, values, latitude).or_else(|| {
        if passes(
            values.iter().filter(|value| **value < -NIGHT_OFFSET * highest).count(),
            NEGATIVE_ROWS,
            values.len(),
        ) {
            Some("it is often negative")
        } else if peak == 0.0
            || passes(at_noon().filter(|(_, value)| *value <= 0.0).count(), DARK_NOONS, at_noon().count())
        {
            Some("it is often zero at noon")
        } else {
            let lit = values.iter().filter(|value| **value > 0.0).count();
            passes(values.iter().filter(|value| **value == highest).count(), ROWS_AT_PEAK, lit)
                .then_some("it does not rise and fall with the sun")
        }
    });
    let is_dim = |hour: usize| means[hour].is_nan() || means[hour] < TWILIGHT * peak;
    let filled = || {
        rows.iter().map(|(hour, value)| if value.is_nan() && is_dim(*hour) { 0.0 } else { *value }).collect()
    };
    reason.map_or_else(|| Ok(filled()), |reason| Err(Verdict::Other(reason)))
}

/// Whether `count` is more than this `share` of `all`.
fn passes(count: usize, share: f64, all: usize) -> bool {
    count as f64 > share * all as f64
}

fn sorted(mut values: Vec<f64>) -> Vec<f64> {
    order::sort(&mut values);
    values
}

/// The value that this `share` of the `sorted` ones are below.
fn quantile(sorted: &[f64], share: f64) -> f64 {
    sorted[((sorted.len() - 1) as f64 * share).round() as usize]
}

/// Judges the `clearness` of days or months in turn, which one of `scales` turns into the clearness index.
fn by_clearness(clearness: &[f64], period: Period, scales: &[f64]) -> Verdict {
    let (count, ranked) = (clearness.len(), sorted(clearness.to_vec()));
    if count == 0 {
        return Verdict::TooFew;
    }
    let [dullest, very_dull, dull, median, fair, clear, very_clear, clearest] =
        [0.01, 0.04, 0.1, 0.5, 0.85, 0.9, 0.95, 0.97].map(|share| quantile(&ranked, share));
    let (is_monthly, is_daily) = (matches!(period, Period::Month(_)), period == Period::Day);
    let least = match count {
        _ if is_monthly => CLEAR_MONTH,
        HALF_YEAR.. => CLEAR_DAY_OF_HALF_YEAR,
        SEVERAL_WEEKS.. => CLEAR_DAY_OF_WEEKS,
        _ => CLEAR_DAY_OF_FEW,
    };
    let change = mean(clearness.windows(2).map(|pair| (pair[1] - pair[0]).abs())) / median;
    let highest = fair * if count < HALF_YEAR { PEAK_OF_WEEKS } else { PEAK_OF_HALF_YEAR };
    let reason = if is_monthly {
        (dull < DULL_MONTH * clear).then_some("it does not follow the seasons")
    } else if is_daily && count >= WEEK && change < DAILY_CHANGE
        || count >= HALF_YEAR && dullest > DULL_DAY * clear
    {
        Some("it has no dull days")
    } else if count >= SEVERAL_WEEKS && (very_dull <= 0.0 || clearest > highest) {
        Some("its clear and dull days are not spread as the sky's are")
    } else {
        season_fault(clearness)
    };
    let reason = reason.or((!scales.iter().any(|scale| (least..CLEAREST).contains(&(very_clear * scale))))
        .then_some("its size fits no usual unit"));
    let enough = if is_monthly {
        ENOUGH_MONTHS
    } else if is_daily {
        SEVERAL_WEEKS
    } else {
        1
    };
    reason.map_or(if count >= enough { Verdict::Sunlight } else { Verdict::TooFew }, Verdict::Other)
}

/// Why daily `clearness` is no sunlight, if the clearest days of its months are not about equally clear.
pub fn season_fault(clearness: &[f64]) -> Option<&'static str> {
    let clearest =
        sorted(clearness.chunks_exact(30).map(|month| month.iter().copied().fold(0.0, f64::max)).collect());
    (clearest.len() >= SEASON_MONTHS
        && quantile(&clearest, 0.15) < CLEAR_DAY_OF_DULL_MONTH * quantile(&clearest, 0.85))
    .then_some("it does not follow the seasons")
}
