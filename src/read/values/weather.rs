//! Weather columns, from the units that they come in to those of [`Variable`].

use super::temperatures::{are_too_hot, is_temperature};
use crate::data::Variable::{self, *};
use crate::message::read::{ValueError, ValueNote, offering};
use crate::message::{Message, Result};
use crate::parse::words::fold;
use crate::read::options::CloudUnit;
use crate::read::vocabulary::words::{fraction_at_end, has_any, key};

/// What turns a value in some unit into ours.
type Convert = fn(f64) -> f64;
/// The ways to write a unit, joined by `|`, and its conversion.
type Conversion = (&'static str, Convert);

const TEMPERATURE: &[Conversion] = &[
    ("f|degf|fahrenheit", |value| (value - 32.0) / 1.8),
    ("k|kelvin", |value| value - 273.15),
    ("c|degc|oc|gradc|celsius", |value| value),
];
const PRESSURE: &[Conversion] = &[
    ("hpa|h pa|mbar|mb", |value| value),
    ("kpa|k pa", |value| value * 10.0),
    ("pa", |value| value / 100.0),
    ("inhg", |value| value * 33.8639),
    ("mmhg", |value| value * 1.333_22),
];
/// In the order of [`CloudUnit`]. Nine oktas is a sky hidden by fog.
const CLOUD: &[Conversion] = &[
    ("okta|oktas|octa|octas|octants|eighths|achtel", |value| if value == 9.0 { 10.0 } else { value * 1.25 }),
    ("tenth|tenths|zehntel|10分比|10분위|1 10", |value| value),
    ("percent|pct", |value| value / 10.0),
    ("fraction|0 1", |value| value * 10.0),
];

/// The units that `variable` comes in.
fn units(variable: Variable) -> &'static [Conversion] {
    match variable {
        Temperature | MaxTemperature | MinTemperature | DewPoint => TEMPERATURE,
        Pressure => PRESSURE,
        VapourPressure => PRESSURE,
        Cloud => CLOUD,
        Humidity => &[("percent|pct|prozent", |value| value), ("fraction", |value| value * 100.0)],
        Sunshine => &[
            ("s|sec|seconds", |value| value / 3600.0),
            ("min|minutes|分", |value| value / 60.0),
            ("h|hr|hrs|hours|時間", |value| value),
        ],
        Precipitation => {
            &[("mm", |value| value), ("inch|inches|in", |value| value * 25.4), ("cm", |value| value * 10.0)]
        }
        Wind => &[
            ("m s|ms|mps", |value| value),
            ("km h|kmh|kph", |value| value / 3.6),
            ("km day|km d", |value| value / 86.4),
            ("knot|knots|kn|kt|kts", |value| value * 1852.0 / 3600.0),
            ("mph|mp h", |value| value * 0.447_04),
            ("bft|beaufort", |force| 0.836 * force.powf(1.5)),
        ],
        Visibility => &[
            ("km", |value| value),
            ("10m", |value| value / 100.0),
            ("m|metres|meters", |value| value / 1000.0),
            ("mi|miles", |value| value * 1.609_344),
            ("ft|feet", |value| value * 0.000_304_8),
            ("synop", synop_visibility),
        ],
        TemperatureRange => &[("f|degf|fahrenheit", |value| value / 1.8)],
        WeatherType | Ghi | Dhi | Dni | Poa => &[],
    }
}

/// Kilometres at the lower end of a class of WMO code table 4377.
fn synop_visibility(code: f64) -> f64 {
    match code {
        ..=50.0 => code / 10.0,
        56.0..=80.0 => code - 50.0,
        81.0..=89.0 => 30.0 + 5.0 * (code - 80.0),
        _ => f64::NAN,
    }
}

/// The weather code of JMA from 1 to 15 that is nearest to `code`. Its automatic stations report higher ones.
fn basic_weather_type(code: f64) -> f64 {
    match code as u32 {
        28 => 5.0,
        18 => 9.0,
        16 | 17 | 101 => 10.0,
        23 => 11.0,
        19 | 22 | 24 => 12.0,
        _ => code,
    }
}

/// Whether one of `labels` names a unit of `variable`.
pub fn states_unit(variable: Variable, labels: &[&str]) -> bool {
    stated(variable, labels).is_some()
}

/// Whether a month's amounts are its totals, if `labels` say.
pub fn are_monthly_totals(labels: &[&str]) -> Option<bool> {
    let words: String = labels.iter().map(|label| key(label)).collect();
    match (has_any(&words, "day|d|tag|jour|dia"), has_any(&words, "month|total|sum|monat|mois|mes")) {
        (true, _) => Some(false),
        (_, is_total) => is_total.then_some(true),
    }
}

/// The first unit of `variable` that one of `labels` names, and what fraction of it a value counts.
fn stated(variable: Variable, labels: &[&str]) -> Option<(Convert, f64)> {
    labels.iter().find_map(|label| {
        let label = fold(label);
        // The "in" of "sunshine in hours" does not mean inches.
        let words = key(&label.replace(" in ", " ").replace('%', " percent "));
        let (_, convert) = units(variable).iter().find(|(names, _)| has_any(&words, names))?;
        let before_words = label.match_indices(char::is_alphabetic).map(|(at, _)| &label[..at]);
        // For cloud, "1/10" is the unit itself.
        let fraction = before_words.filter(|_| variable != Cloud).find_map(fraction_at_end);
        Some((*convert, fraction.unwrap_or(1.0)))
    })
}

/// The minutes that precipitation is counted over, if its unit is a rate such as mm/day.
pub fn rate_minutes(labels: &[&str]) -> Option<u32> {
    let rates = [("mm day|mm d", 1440), ("mm h|mm hr|mm hour", 60)];
    let words: String = labels.iter().map(|label| key(label)).collect();
    rates.into_iter().find(|(names, _)| has_any(&words, names)).map(|(_, minutes)| minutes)
}

/// The unit that values with none must be in, by their size.
fn unstated(variable: Variable, values: &[f64]) -> Option<&'static str> {
    let highest = values.iter().copied().fold(f64::MIN, f64::max);
    let typical = crate::data::aggregate::mean(values.iter().copied());
    Some(match variable {
        _ if is_temperature(variable) && (220.0..330.0).contains(&typical) && highest < 340.0 => "K",
        _ if is_temperature(variable) && are_too_hot(values) => "°F",
        Pressure if typical > 2000.0 => "Pa",
        Pressure if typical < 120.0 => "kPa",
        Humidity if highest <= 1.1 => "fraction",
        Visibility if typical > 500.0 => "m",
        Cloud if highest > 20.0 => "percent",
        Cloud if highest > 9.0 && highest <= 10.0 => "tenths",
        Cloud if highest <= 1.0 && values.iter().any(|value| value.fract() > 0.0) => "fraction",
        _ => return None,
    })
}

/// Converts the column `name` in place. `labels` may state its unit, the surest first.
///
/// # Errors
///
/// If its unit cannot be told, or most of its values are impossible.
pub fn convert(
    variable: Variable,
    name: &str,
    values: &mut [f64],
    labels: &[&str],
    cloud_unit: Option<CloudUnit>,
    notes: &mut Vec<Message>,
) -> Result<()> {
    let chosen = cloud_unit.filter(|_| variable == Cloud).map(|unit| (CLOUD[unit as usize].1, 1.0));
    let conversion = chosen.or_else(|| stated(variable, labels)).or_else(|| {
        let unit = unstated(variable, values)?;
        notes.push(ValueNote::WeatherUnitInferred { column: name.to_owned(), unit }.into());
        stated(variable, &[unit])
    });
    let column = name.to_owned();
    if variable == Cloud && conversion.is_none() {
        return Err(offering(ValueError::CloudWithoutUnit { column }, "cloudUnit", ["oktas", "tenths"]));
    } else if variable == Sunshine && conversion.is_none() && labels.iter().any(|label| label.contains('%')) {
        return Err(ValueError::SunshineShare { column }.into());
    }

    let unchanged: Convert = if variable == WeatherType { basic_weather_type } else { |value| value };
    let (convert, fraction) = conversion.unwrap_or((unchanged, 1.0));
    let (possible, known) = (variable.possible(), values.iter().filter(|value| !value.is_nan()).count());
    let mut impossible = Vec::new();
    for value in values.iter_mut().filter(|value| !value.is_nan()) {
        // In a column of tenths, −1 stands for less than half a tenth.
        let is_trace = fraction < 1.0 && *value == -1.0 && matches!(variable, Sunshine | Precipitation);
        let converted = if is_trace { 0.0 } else { convert(*value / fraction.recip().round()) };
        if !possible.contains(&converted) {
            impossible.push(*value);
        }
        *value = if possible.contains(&converted) { converted } else { f64::NAN };
    }
    // One value that recurs is a mark for a missing one, such as 99.
    let Some(&first) = impossible
        .first()
        .filter(|first| impossible.iter().any(|value| value != *first) || impossible.len() == 1)
    else {
        return Ok(());
    };
    if impossible.len() * 5 > known {
        return Err(ValueError::ImpossibleWeather { column, first, quantity: variable.label() }.into());
    }
    notes.push(ValueNote::ImpossibleWeatherLeftOut { values: impossible.len(), column, first }.into());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// By the units' definitions.
    #[test]
    fn converts_by_the_label() {
        let cases = [
            (Temperature, "temperature_2m (°F)", 50.0, 10.0),
            (MinTemperature, "0.1 C", -1.0, -0.1),
            (Sunshine, "0.1 h", -1.0, 0.0),
            (Sunshine, "sunshine_duration (s)", 5400.0, 1.5),
            (Precipitation, "Rain in mm", 2.0, 2.0),
            (Precipitation, "rain (in)", 2.0, 50.8),
            (Precipitation, "Rain (1/100 in)", 10.0, 2.54),
            (MaxTemperature, "Tmax (tenths of ºC)", 45.0, 4.5),
            (Temperature, "Temp (℉)", 41.0, 5.0),
            (Wind, "Wind (Bft)", 4.0, 6.688),
            (Wind, "Wind (km/h)", 36.0, 10.0),
            (Cloud, "cloud_okta", 4.0, 5.0),
            (Cloud, "Cloud (%)", 8.0, 0.8),
            (Visibility, "synop", 57.0, 7.0),
        ];
        for (variable, label, given, expected) in cases {
            let mut values = [given];
            convert(variable, label, &mut values, &[label], None, &mut Vec::new()).unwrap();
            assert!((values[0] - expected).abs() < 1e-9, "{label}: {values:?}");
        }
    }
}
