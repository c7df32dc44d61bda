//! What a model can take in: a column, the sun's geometry, or something derived from them.

use super::table::WeatherTable;
use crate::data::choice::choices;
use crate::data::{Variable, Variable as V};
use crate::learn::Column;
use crate::message::Result;
use crate::message::weather::ModelError;

/// The columns it is made from, and how.
type Derivation = (&'static [Variable], fn(&WeatherTable) -> Column);

macro_rules! column {
    ($variable:ident) => {
        column!($variable, |value| value)
    };
    ($variable:ident, $convert:expr) => {
        (&[V::$variable], |o| o.weather(V::$variable).iter().copied().map($convert).collect())
    };
}

choices! {
    /// One number for each row. "Before" and "after" are a day away, or an hour in shorter rows.
    pub enum Input for "inputs" -> Derivation {
        Extraterrestrial("extraterrestrial", "Extraterrestrial") => (&[], |o| o.sun(|sun| sun.extraterrestrial)),
        DayLength("day_length", "Day length") => (&[], |o| o.sun(|sun| sun.lit_hours)),
        SunHeight("sin_elevation", "Sun's height") => (&[], |o| o.sun(|sun| sun.cos_zenith)),
        HourAngle("hour_angle", "Time of day") => (&[], |o| o.sun(|sun| sun.hour_angle)),
        Declination("sin_declination", "Sun's declination") => (&[], |o| o.sun(|sun| sun.sin_declination)),
        Season("season", "Time of year") => (&[], |o| o.sun(|sun| sun.season)),
        Latitude("cos_latitude", "Latitude") => (&[], |o| o.sun(|sun| sun.cos_latitude)),

        Sunshine("sunshine_h", "Sunshine") => column!(Sunshine),
        MaxTemperature("tmax", "Highest temperature") => column!(MaxTemperature),
        MinTemperature("tmin", "Lowest temperature") => column!(MinTemperature),
        Temperature("temp", "Mean temperature") => column!(Temperature),
        Humidity("rh", "Humidity") => column!(Humidity),
        Precipitation("precip_mm", "Precipitation") => column!(Precipitation),
        Wind("wind_ms", "Wind speed") => column!(Wind),
        Cloud("cloud_tenths", "Cloud cover") => column!(Cloud),
        Visibility("visibility_km", "Visibility") => column!(Visibility),
        Vapour("vapour_hpa", "Vapour pressure") => column!(VapourPressure),
        WeatherType("weather_type", "Weather type") => column!(WeatherType),

        RelativeSunshine("sunshine_share", "Sunshine share") => (&[V::Sunshine], relative_sunshine),
        Range("temp_range", "Temperature range") => (&[V::MaxTemperature, V::MinTemperature], temperature_range),
        Rain("rain_flag", "Rain or none") => column!(Precipitation, |mm| mm.ceil().clamp(0.0, 1.0)),
        Warming("temp_rise_3h", "Warming over three hours") => (&[V::Temperature], |o| {
            o.shifted(o.weather(V::Temperature), -3, |now, earlier| now - earlier)
        }),

        RootSunshine("sqrt_sunshine_share", "Root of the sunshine share") => (&[V::Sunshine], |o| {
            roots(relative_sunshine(o))
        }),
        RootRange("sqrt_temp_range", "Root of the temperature range") =>
            (&[V::MaxTemperature, V::MinTemperature], |o| roots(temperature_range(o))),
        LogRain("log_precip", "Logarithm of precipitation") => (&[V::Precipitation], log_rain),
        LogVisibility("log_visibility", "Logarithm of visibility") => column!(Visibility, |km| (km + 0.1).ln()),

        SunshineBefore("sunshine_before", "Sunshine before") => (&[V::Sunshine], |o| o.beside(&relative_sunshine(o), -1)),
        SunshineAfter("sunshine_after", "Sunshine after") => (&[V::Sunshine], |o| o.beside(&relative_sunshine(o), 1)),
        SunshineAround("sunshine_around", "Sunshine around") => (&[V::Sunshine], |o| o.around(&relative_sunshine(o), 3)),
        CloudBefore("cloud_before", "Cloud before") => (&[V::Cloud], |o| o.beside(o.weather(V::Cloud), -1)),
        CloudAfter("cloud_after", "Cloud after") => (&[V::Cloud], |o| o.beside(o.weather(V::Cloud), 1)),
        CloudAround("cloud_around", "Cloud around") => (&[V::Cloud], |o| o.around(o.weather(V::Cloud), 3)),
        RainBefore("precip_before", "Rain before") => (&[V::Precipitation], |o| o.beside(&log_rain(o), -1)),
        RainAfter("precip_after", "Rain after") => (&[V::Precipitation], |o| o.beside(&log_rain(o), 1)),
        RainAround("precip_around", "Rain around") => (&[V::Precipitation], |o| o.around(&log_rain(o), 3)),
        HumidityBefore("rh_before", "Humidity before") => (&[V::Humidity], |o| o.change(V::Humidity, -1)),
        HumidityAfter("rh_after", "Humidity after") => (&[V::Humidity], |o| o.change(V::Humidity, 1)),
        HumidityAround("rh_around", "Humidity around") => (&[V::Humidity], |o| o.around(o.weather(V::Humidity), 3)),
        TempBefore("temp_before", "Temperature before") => (&[V::Temperature], |o| o.change(V::Temperature, -1)),
        TempAfter("temp_after", "Temperature after") => (&[V::Temperature], |o| o.change(V::Temperature, 1)),
        TempEarlier("temp_earlier", "Temperature earlier") => (&[V::Temperature], |o| o.change(V::Temperature, -3)),
        TempExcess("temp_excess", "Warmth above the day's mean") => (&[V::Temperature], temperature_excess),
        MaxBefore("tmax_before", "Highest temperature before") =>
            (&[V::MaxTemperature], |o| o.change(V::MaxTemperature, -1)),
        MinAfter("tmin_after", "Lowest temperature after") =>
            (&[V::MinTemperature], |o| o.change(V::MinTemperature, 1)),
    }
}

impl Input {
    /// The factors of He et al. (2020), then two that He did not have.
    #[rustfmt::skip]
    pub const DAILY: &[Self] = &[
        Self::Sunshine, Self::Extraterrestrial, Self::DayLength, Self::MaxTemperature, Self::Temperature, Self::MinTemperature,
        Self::Range, Self::Humidity, Self::Precipitation, Self::Rain, Self::Wind, Self::Cloud, Self::Vapour,
    ];

    /// The columns it is made from.
    pub fn needs(self) -> &'static [Variable] {
        self.entry().0
    }

    /// Its value in each row; NaN where a column has a gap.
    pub(super) fn derive(self, table: &WeatherTable) -> Column {
        self.entry().1(table)
    }

    /// Whether radiation rises and falls with it under any sky.
    pub fn scales_radiation(self) -> bool {
        matches!(self, Self::Extraterrestrial | Self::DayLength | Self::SunHeight | Self::Latitude)
    }

    /// The daily inputs called `names`, each once.
    pub fn parse_set(names: &[String]) -> Result<Vec<Self>> {
        let choices = || Self::names(Self::DAILY);
        let mut inputs = Vec::new();
        for name in names {
            let input = name.parse().ok().filter(|input| Self::DAILY.contains(input));
            let input =
                input.ok_or_else(|| ModelError::UnknownInput { name: name.clone(), choices: choices() })?;
            if !inputs.contains(&input) {
                inputs.push(input);
            }
        }
        if Self::variables(&inputs).is_empty() {
            Err(ModelError::NoWeatherInput { choices: choices() }.into())
        } else {
            Ok(inputs)
        }
    }

    /// The names of `inputs`, for a result.
    pub fn names(inputs: &[Self]) -> Vec<String> {
        inputs.iter().map(|input| input.name().to_owned()).collect()
    }

    /// The columns that `inputs` are made from, each once.
    pub fn variables(inputs: &[Self]) -> Vec<Variable> {
        let is_needed = |variable: &Variable| inputs.iter().any(|input| input.needs().contains(variable));
        Variable::ALL.iter().copied().filter(is_needed).collect()
    }
}

/// The names of `variables` and what each holds, for a message on missing columns.
pub fn describe_columns(variables: &[Variable]) -> (Vec<&'static str>, Vec<String>) {
    let quantity = |label: &str| label.split_once(" (").map_or(label, |(what, _unit)| what).to_lowercase();
    variables.iter().map(|variable| (variable.name(), quantity(variable.label()))).unzip()
}

fn roots(values: Column) -> Column {
    values.into_iter().map(f64::sqrt).collect()
}

fn log_rain(o: &WeatherTable) -> Column {
    o.weather(V::Precipitation).iter().map(|mm| mm.ln_1p()).collect()
}

/// Sunshine over the time that the sun is up; a gap when it never is.
fn relative_sunshine(o: &WeatherTable) -> Column {
    let share =
        |(hours, lit): (&f64, &f64)| if *lit > 0.0 { (hours / lit).clamp(0.0, 1.0) } else { f64::NAN };
    o.weather(V::Sunshine).iter().zip(&o.sun(|sun| sun.lit_hours)).map(share).collect()
}

fn temperature_range(o: &WeatherTable) -> Column {
    let (highs, lows) = (o.weather(V::MaxTemperature), o.weather(V::MinTemperature));
    highs.iter().zip(lows).map(|(high, low)| high - low).collect()
}

fn temperature_excess(o: &WeatherTable) -> Column {
    let means = o.around(o.weather(V::Temperature), 12);
    o.weather(V::Temperature).iter().zip(means).map(|(now, mean)| now - mean).collect()
}
