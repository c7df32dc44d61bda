//! The units that weather comes in, and how labels state them.

use crate::data::Variable::{self, *};
use crate::parse::words::fold;
use crate::read::vocabulary::heading::WIND_HEIGHT;
use crate::read::vocabulary::words::{fraction_at_end, has_any, key};

/// What turns a value in some unit into ours.
type Convert = fn(f64) -> f64;
/// The ways to write a unit, joined by `|`, and its conversion.
type Named = (&'static str, Convert);

/// From a unit, or a fraction of it, to ours.
#[derive(Clone, Copy)]
pub struct Conversion {
    convert: Convert,
    /// The 0.1 of tenths of a degree.
    pub fraction: f64,
}

impl Conversion {
    /// For values of `variable` that are in our unit already.
    pub fn none(variable: Variable) -> Self {
        Self {
            convert: if variable == WeatherType { basic_weather_type } else { |value| value },
            fraction: 1.0,
        }
    }

    pub fn apply(self, value: f64) -> f64 {
        (self.convert)(if self.fraction < 1.0 { value / self.fraction.recip().round() } else { value })
    }
}

const TEMPERATURE: &[Named] = &[
    ("f|degf|fahrenheit", |value| (value - 32.0) / 1.8),
    ("k|kelvin", |value| value - 273.15),
    ("c|degc|oc|gradc|celsius", |value| value),
];
const PRESSURE: &[Named] = &[
    ("hpa|h pa|mbar|mb", |value| value),
    ("kpa|k pa", |value| value * 10.0),
    ("pa", |value| value / 100.0),
    ("inhg|in hg|hg in|inches", |value| value * 33.8639),
    ("mmhg|mm hg|torr", |value| value * 1.333_22),
    ("psi", |value| value * 68.9476),
];
/// Nine oktas is a sky hidden by fog.
const CLOUD: &[Named] = &[
    ("okta|oktas|octa|octas|octants|eighths|achtel", |value| if value == 9.0 { 10.0 } else { value * 1.25 }),
    ("tenth|tenths|zehntel|10分比|10분위|1 10", |value| value),
    ("percent|pct", |value| value / 10.0),
    ("fraction|0 1", |value| value * 10.0),
];

/// The units that `variable` comes in.
fn units(variable: Variable) -> &'static [Named] {
    match variable {
        Temperature | MaxTemperature | MinTemperature | DewPoint => TEMPERATURE,
        Pressure | VapourPressure => PRESSURE,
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
        WeatherType | WindDirection | SkyInfrared | Ghi | Dhi | Dni | Poa => &[],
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

/// Whether a month's amounts are its totals, if `labels` say.
pub fn are_monthly_totals(labels: &[&str]) -> Option<bool> {
    let words: String = labels.iter().map(|label| key(label)).collect();
    match (has_any(&words, "day|d|tag|jour|dia"), has_any(&words, "month|total|sum|monat|mois|mes")) {
        (true, _) => Some(false),
        (_, is_total) => is_total.then_some(true),
    }
}

/// The first unit of `variable` that one of `labels` names, and what fraction of it a value counts.
pub fn stated(variable: Variable, labels: &[&str]) -> Option<Conversion> {
    labels.iter().find_map(|label| {
        let label = fold(label);
        // The "in" of "sunshine in hours" does not mean inches.
        let words = key(&label.replace(" in ", " ").replace('%', " percent "));
        let (_, convert) = units(variable).iter().find(|(names, _)| has_any(&words, names))?;
        let before_words = label
            .match_indices(|letter: char| letter.is_alphabetic() || letter == '%')
            .map(|(at, _)| &label[..at]);
        // For cloud, "1/10" is the unit itself.
        let fraction = before_words.filter(|_| variable != Cloud).find_map(fraction_at_end);
        Some(Conversion { convert: *convert, fraction: fraction.unwrap_or(1.0) })
    })
}

/// The minutes that precipitation is counted over, if its unit is a rate such as mm/day.
pub fn rate_minutes(labels: &[&str]) -> Option<u32> {
    let rates = [("mm day|mm d", 1440), ("mm h|mm hr|mm hour", 60)];
    let words: String = labels.iter().map(|label| key(label)).collect();
    rates.into_iter().find(|(names, _)| has_any(&words, names)).map(|(_, minutes)| minutes)
}

/// What turns a wind speed at `height` metres into that at 10 m, over short grass. FAO-56, Eq. 47.
pub fn to_ten_metres(height: f64) -> f64 {
    let profile = |height: f64| (67.8 * height - 5.42).ln();
    profile(WIND_HEIGHT) / profile(height)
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
            (Pressure, "Barometer (in Hg)", 30.0, 1015.917),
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
            let found = stated(variable, &[label]).unwrap().apply(given);
            assert!((found - expected).abs() < 1e-9, "{label}: {found}");
        }
    }
}
