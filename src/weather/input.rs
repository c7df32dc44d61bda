//! What a model can take in: a column, the sun's geometry, or something derived from them.

use super::Observations;
use crate::data::choice::choices;
use crate::data::{Variable, Variable as V};
use crate::learn::Column;
use crate::message::phrase::list;
use crate::message::{Error, ErrorCode, Result};

/// The columns it is made from, and how.
type Source = (&'static [Variable], fn(&Observations) -> Column);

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
    pub enum Input for "inputs" -> Source {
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

        Share("sunshine_share", "Sunshine share") => (&[V::Sunshine], sunshine_share),
        Range("temp_range", "Temperature range") => (&[V::MaxTemperature, V::MinTemperature], temperature_range),
        Rain("rain_flag", "Rain or none") => column!(Precipitation, |mm| mm.ceil().clamp(0.0, 1.0)),
        Warming("temp_rise_3h", "Warming over three hours") => (&[V::Temperature], |o| {
            o.shifted(Input::Temperature, -3, |now, earlier| now - earlier)
        }),

        RootShare("sqrt_sunshine_share", "Root of the sunshine share") => (&[V::Sunshine], |o| {
            o.map(Input::Share, f64::sqrt)
        }),
        RootRange("sqrt_temp_range", "Root of the temperature range") =>
            (&[V::MaxTemperature, V::MinTemperature], |o| o.map(Input::Range, f64::sqrt)),
        LogRain("log_precip", "Logarithm of precipitation") => column!(Precipitation, f64::ln_1p),
        LogVisibility("log_visibility", "Logarithm of visibility") => column!(Visibility, |km| (km + 0.1).ln()),

        ShareBefore("sunshine_before", "Sunshine before") => (&[V::Sunshine], |o| o.beside(Input::Share, -1)),
        ShareAfter("sunshine_after", "Sunshine after") => (&[V::Sunshine], |o| o.beside(Input::Share, 1)),
        ShareAround("sunshine_around", "Sunshine around") => (&[V::Sunshine], |o| o.around(Input::Share, 3)),
        CloudBefore("cloud_before", "Cloud before") => (&[V::Cloud], |o| o.beside(Input::Cloud, -1)),
        CloudAfter("cloud_after", "Cloud after") => (&[V::Cloud], |o| o.beside(Input::Cloud, 1)),
        CloudAround("cloud_around", "Cloud around") => (&[V::Cloud], |o| o.around(Input::Cloud, 3)),
        RainBefore("precip_before", "Rain before") => (&[V::Precipitation], |o| o.beside(Input::LogRain, -1)),
        RainAfter("precip_after", "Rain after") => (&[V::Precipitation], |o| o.beside(Input::LogRain, 1)),
        RainAround("precip_around", "Rain around") => (&[V::Precipitation], |o| o.around(Input::LogRain, 3)),
        HumidityBefore("rh_before", "Humidity before") => (&[V::Humidity], |o| o.change(Input::Humidity, -1)),
        HumidityAfter("rh_after", "Humidity after") => (&[V::Humidity], |o| o.change(Input::Humidity, 1)),
        HumidityAround("rh_around", "Humidity around") => (&[V::Humidity], |o| o.around(Input::Humidity, 3)),
        TempBefore("temp_before", "Temperature before") => (&[V::Temperature], |o| o.change(Input::Temperature, -1)),
        TempAfter("temp_after", "Temperature after") => (&[V::Temperature], |o| o.change(Input::Temperature, 1)),
        TempEarlier("temp_earlier", "Temperature earlier") => (&[V::Temperature], |o| o.change(Input::Temperature, -3)),
        TempExcess("temp_excess", "Warmth above the day's mean") => (&[V::Temperature], temperature_excess),
        MaxBefore("tmax_before", "Highest temperature before") =>
            (&[V::MaxTemperature], |o| o.change(Input::MaxTemperature, -1)),
        MinAfter("tmin_after", "Lowest temperature after") =>
            (&[V::MinTemperature], |o| o.change(Input::MinTemperature, 1)),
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
    pub(super) fn derive(self, observations: &Observations) -> Column {
        self.entry().1(observations)
    }

    /// Whether radiation rises and falls with it under any sky.
    pub fn scales_radiation(self) -> bool {
        matches!(self, Self::Extraterrestrial | Self::DayLength | Self::SunHeight | Self::Latitude)
    }

    /// The daily inputs called `names`, each once.
    pub fn parse_set(names: &[String]) -> Result<Vec<Self>> {
        let refuse = |cause: String| {
            let known = list(&Self::names(Self::DAILY), "and");
            Error::invalid_option("inputs", format!("{cause} Choose among {known}."))
        };
        let mut inputs = Vec::new();
        for name in names {
            let input = name.parse().ok().filter(|input| Self::DAILY.contains(input));
            let input = input.ok_or_else(|| refuse(format!("“{name}” is not a known input.")))?;
            if !inputs.contains(&input) {
                inputs.push(input);
            }
        }
        if Self::variables(&inputs).is_empty() {
            Err(refuse("No weather is among the inputs.".into()))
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

/// Says that `subject` needs all ("and") or one ("or") of `variables`.
pub fn missing_columns(subject: &str, variables: &[Variable], conjunction: &str) -> Error {
    let spell = |variable: &Variable| match variable.label().split_once(" (") {
        Some((what, _)) => format!("{} ({})", what.to_lowercase(), variable.name()),
        None => variable.name().to_owned(),
    };
    let columns = list(&variables.iter().map(spell).collect::<Vec<_>>(), conjunction);
    let message =
        format!("{subject} needs {columns}, which the data lacks. Add the column, or use another model.");
    Error::new(ErrorCode::MissingColumn, message).about("data")
}

/// Sunshine over the time that the sun is up; a gap when it never is.
fn sunshine_share(o: &Observations) -> Column {
    let share =
        |(hours, lit): (&f64, &f64)| if *lit > 0.0 { (hours / lit).clamp(0.0, 1.0) } else { f64::NAN };
    o.input(Input::Sunshine).iter().zip(o.input(Input::DayLength)).map(share).collect()
}

fn temperature_range(o: &Observations) -> Column {
    let (highs, lows) = (o.input(Input::MaxTemperature), o.input(Input::MinTemperature));
    highs.iter().zip(lows).map(|(high, low)| high - low).collect()
}

fn temperature_excess(o: &Observations) -> Column {
    let means = o.around(Input::Temperature, 12);
    o.input(Input::Temperature).iter().zip(means).map(|(now, mean)| now - mean).collect()
}
