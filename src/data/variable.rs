//! What a column can hold.

use std::ops::RangeInclusive;

use crate::data::choice::choices;

choices! {
    /// A measured quantity. Radiation is held in Wh/m²/day for months and days, and in W/m² for
    /// shorter rows; the rest in the unit that the label gives.
    pub enum Variable for "variable" {
        Ghi("ghi", "Global horizontal radiation"),
        Dhi("dhi", "Diffuse horizontal radiation"),
        Dni("dni", "Direct normal radiation"),
        Sunshine("sunshine_h", "Sunshine duration (h)"),
        MaxTemperature("tmax", "Highest temperature (°C)"),
        MinTemperature("tmin", "Lowest temperature (°C)"),
        Temperature("temp", "Mean temperature (°C)"),
        Humidity("rh", "Relative humidity (%)"),
        Precipitation("precip_mm", "Precipitation (mm)"),
        Wind("wind_ms", "Wind speed (m/s)"),
        Cloud("cloud_tenths", "Cloud cover (tenths)"),
        Visibility("visibility_km", "Visibility (km)"),
        Pressure("pressure_hpa", "Air pressure (hPa)"),
        VapourPressure("vapour_hpa", "Vapour pressure (hPa)"),
        WeatherType("weather_type", "Weather type (JMA code, 1 to 15)"),
        Poa("poa", "Radiation on a tilted plane"),
        TemperatureRange("trange", "Mean daily range of temperature (K)"),
        DewPoint("dew_point", "Dew point (°C)"),
        WindDirection("wind_direction", "Wind direction (°)"),
        SkyInfrared("sky_infrared", "Infrared from the sky (W/m²)"),
    }
}

impl Variable {
    /// The values that it can have anywhere on Earth. The limits of radiation and sunshine depend on the sun.
    pub(crate) fn possible(self) -> RangeInclusive<f64> {
        match self {
            Self::Ghi | Self::Dhi | Self::Dni | Self::Poa => f64::MIN..=f64::MAX,
            Self::Sunshine => 0.0..=f64::MAX,
            Self::MaxTemperature | Self::MinTemperature | Self::Temperature | Self::DewPoint => -95.0..=65.0,
            Self::TemperatureRange => 0.0..=60.0,
            Self::Humidity => 0.0..=110.0,
            Self::Precipitation => 0.0..=3000.0,
            Self::Wind => 0.0..=120.0,
            Self::Cloud => 0.0..=10.0,
            Self::Visibility => 0.0..=500.0,
            Self::Pressure => 250.0..=1150.0,
            Self::VapourPressure => 0.0..=100.0,
            Self::WindDirection => 0.0..=360.0,
            Self::SkyInfrared => 20.0..=700.0,
            Self::WeatherType => 1.0..=15.0,
        }
    }

    /// Whether it is given in a [`Unit`](crate::data::Unit).
    pub(crate) fn is_radiation(self) -> bool {
        matches!(self, Self::Ghi | Self::Dhi | Self::Dni | Self::Poa)
    }
}
