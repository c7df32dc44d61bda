//! What a column can hold.

use crate::choice::choices;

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
    }
}

impl Variable {
    /// Whether it is given in a [`Unit`](crate::Unit).
    pub(crate) fn is_radiation(self) -> bool {
        matches!(self, Self::Ghi | Self::Dhi | Self::Dni)
    }
}
