//! Heating and cooling degree-days, from daily mean temperatures.

use jiff::civil::Date;

use crate::data::DegreeDays;
use crate::data::aggregate::Mean;
use crate::data::calendar::{days_from, month_index};

/// The base temperature in °C.
const BASE: f64 = 18.0;

/// The degree-days of `hours`, which are whole days from `first`. `None` if no day has all its hours.
///
/// A smooth year lacks the spells that take a mild month past the base. Where a day has a `spread`, which is
/// the standard deviation of those, it counts as the mean over them (as in Erbs, Klein and Beckman 1983).
pub fn degree_days(first: Date, hours: &[f64], spread: &[f64]) -> Option<DegreeDays> {
    let (mut months, mut lengths) = ([[Mean::default(); 2]; 12], [Mean::default(); 12]);
    for (day, (date, hours)) in days_from(first).zip(hours.chunks_exact(24)).enumerate() {
        let (temperature, [temperatures, heating]) =
            (hours.iter().sum::<f64>() / 24.0, &mut months[month_index(date)]);
        if !temperature.is_nan() {
            let length = f64::from(date.days_in_month());
            lengths[month_index(date)].add(length, 1.0 / length);
            temperatures.add(temperature, 1.0);
            heating.add(mean_excess(BASE - temperature, spread.get(day).copied().unwrap_or(0.0)), 1.0);
        }
    }
    let counted = months.map(|[temperatures, _]| temperatures.weight());
    let is_yearly = counted.iter().all(|days| *days > 0.0);
    let in_year = lengths.map(Mean::value);
    let [mut temperature, mut heating] = [Mean::default(); 2];
    for ([temperatures, heatings], days) in months.iter().zip(if is_yearly { in_year } else { counted }) {
        temperature.add(temperatures.value(), days);
        heating.add(heatings.value(), days);
    }
    let days = temperature.weight();
    (days > 0.0).then(|| DegreeDays {
        base: BASE,
        heating: heating.value() * days,
        // Cooling less heating is the mean less the base, whatever the days are.
        cooling: (heating.value() + temperature.value() - BASE).max(0.0) * days,
        mean_temperature: temperature.value(),
        is_yearly,
        days: counted.iter().sum::<f64>() as usize,
    })
}

/// The mean of `max(x, 0)`, where x has a logistic distribution with this mean and standard deviation.
fn mean_excess(mean: f64, spread: f64) -> f64 {
    let scale = spread * 3f64.sqrt() / std::f64::consts::PI;
    mean.max(0.0) + if scale > 0.0 { scale * (1.0 + (-mean.abs() / scale).exp()).ln() } else { 0.0 }
}
