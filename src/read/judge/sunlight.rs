//! Whether a column of numbers behaves like sunlight, whatever its unit.

use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::minute_of_day;
use crate::data::order;
use crate::data::unit::Period;
use crate::data::{Record, Timeline, Unit, Variable};
use crate::read::vocabulary::unit::Stated;

/// What the sun says of a column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Sunlight,
    /// Nothing speaks against it, but there are too few rows to be sure.
    TooFew,
    /// With the reason, as the end of a sentence.
    Other(&'static str),
}

/// Judges `values` at `latitude`, or else at whichever fits best. With a `unit`, their size counts in that alone.
pub fn verdict(timeline: Timeline, values: &[f64], unit: Option<Stated>, latitude: Option<f64>) -> Verdict {
    let values = match timeline {
        Timeline::Intervals { .. } => match with_dark_nights(timeline, values, latitude) {
            Ok(values) => values,
            Err(verdict) => return verdict,
        },
        _ if values.iter().filter(|value| **value < 0.0).count() * 50 > values.len() => {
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
    let has_midnight_sun = latitude.is_some_and(|latitude| latitude.abs() > 64.0);
    // Where nights have no rows, the darkest hour is at dawn.
    let has_nights =
        means.iter().filter(|mean| !mean.is_nan()).count() * 60 >= 1440 / hours_in_row(timeline) * 5 / 6;
    (has_nights && darkest > peak * if has_midnight_sun { 0.9 } else { 0.06 })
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
    // A hundred thousand rows say as much as all.
    let known = hours(timeline)?.zip(values).filter(|(_, value)| !value.is_nan()).take(100_000);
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
        if values.iter().filter(|value| **value < -0.05 * highest).count() * 100 > values.len() {
            Some("it is often negative")
        } else if peak == 0.0 || at_noon().filter(|(_, value)| *value <= 0.0).count() * 8 > at_noon().count()
        {
            Some("it is often zero at noon")
        } else {
            // Sunshine duration stays at its limit for hours.
            let lit = values.iter().filter(|value| **value > 0.0).count();
            (values.iter().filter(|value| **value == highest).count() * 3 > lit)
                .then_some("it does not rise and fall with the sun")
        }
    });
    let is_dim = |hour: usize| means[hour].is_nan() || means[hour] < 0.1 * peak;
    let filled = || {
        rows.iter().map(|(hour, value)| if value.is_nan() && is_dim(*hour) { 0.0 } else { *value }).collect()
    };
    reason.map_or_else(|| Ok(filled()), |reason| Err(Verdict::Other(reason)))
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
    let at = |share: f64| quantile(&ranked, share);
    let (is_monthly, is_daily) = (matches!(period, Period::Month(_)), period == Period::Day);
    // How clear the clearest days, or months, of any climate are.
    let least = match count {
        _ if is_monthly => 0.25,
        180.. => 0.5,
        20.. => 0.3,
        _ => 0.04,
    };
    let change = mean(clearness.windows(2).map(|pair| (pair[1] - pair[0]).abs())) / at(0.5);
    let reason = if is_monthly {
        (at(0.1) < 0.42 * at(0.9)).then_some("it does not follow the seasons")
    } else if is_daily && count >= 7 && change < 0.012 || count >= 180 && at(0.01) > 0.8 * at(0.9) {
        Some("it has no dull days")
    } else if count >= 20 && (at(0.04) <= 0.0 || at(0.97) > at(0.85) * if count < 180 { 1.7 } else { 1.3 }) {
        Some("its clear and dull days are not spread as the sky's are")
    } else {
        season_fault(clearness)
    };
    let reason = reason.or((!scales.iter().any(|scale| (least..0.92).contains(&(at(0.95) * scale))))
        .then_some("its size fits no usual unit"));
    let enough = if is_monthly {
        6
    } else if is_daily {
        20
    } else {
        1
    };
    reason.map_or(if count >= enough { Verdict::Sunlight } else { Verdict::TooFew }, Verdict::Other)
}

/// Why daily `clearness` is no sunlight, if the clearest days of its months are not about equally clear.
pub fn season_fault(clearness: &[f64]) -> Option<&'static str> {
    let clearest =
        sorted(clearness.chunks_exact(30).map(|month| month.iter().copied().fold(0.0, f64::max)).collect());
    (clearest.len() >= 4 && quantile(&clearest, 0.15) < 0.6 * quantile(&clearest, 0.85))
        .then_some("it does not follow the seasons")
}
