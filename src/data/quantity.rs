//! The one table of what a profile can hold. Writers, charts and the boundary with JavaScript all iterate it.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::direction::by_components;

/// A colour of the theme, named for its main use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Hue {
    Global,
    Diffuse,
    Beam,
    Plane,
    /// For electricity.
    Power,
    /// For temperature.
    Air,
    /// For what was given or measured.
    Ink,
    /// For reference curves.
    Muted,
}

/// What a column comes to over a day, a month or a year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Summing {
    /// W/m² add up to kWh/m².
    Irradiation,
    /// W add up to kWh.
    Energy,
    /// It is averaged.
    Mean,
    /// The quantiles of hours do not add up to those of a day.
    Never,
}

/// When a table of a profile lists a column that the profile has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listed {
    Always,
    /// If the weather was asked for.
    WithWeather,
    /// It serves only weather files.
    Never,
}

/// One line of the table.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct QuantityInfo {
    /// The heading of its column.
    pub name: &'static str,
    /// Its key in JavaScript and JSON.
    #[cfg_attr(feature = "wasm", tsify(type = "Quantity"))]
    pub key: &'static str,
    pub unit: &'static str,
    pub label: &'static str,
    pub hue: Hue,
    pub summing: Summing,
    #[serde(skip)]
    pub listed: Listed,
}

macro_rules! quantities {
    ($($variant:ident($name:literal, $key:literal, $unit:literal, $label:literal, $hue:ident, $summing:ident, $listed:ident),)+) => {
        /// A column of a [`Profile`](super::Profile).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum Quantity {
            $(#[doc = concat!($label, ", in ", $unit, ".")] #[serde(rename = $key)] $variant,)+
        }

        impl Quantity {
            /// Every quantity, in the order of a file's columns.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            const TABLE: &'static [QuantityInfo] = &[$(QuantityInfo {
                name: $name, key: $key, unit: $unit, label: $label, hue: Hue::$hue, summing: Summing::$summing,
                listed: Listed::$listed,
            }),+];
        }
    };
}

quantities! {
    Ghi("ghi", "ghi", "W/m²", "Global", Global, Irradiation, Always),
    Dhi("dhi", "dhi", "W/m²", "Diffuse", Diffuse, Irradiation, Always),
    Dni("dni", "dni", "W/m²", "Direct normal", Beam, Irradiation, Always),
    Poa("poa", "poa", "W/m²", "Tilted plane", Plane, Irradiation, Always),
    Poa1("poa_1", "poa1", "W/m²", "Plane 1", Plane, Irradiation, Always),
    Poa2("poa_2", "poa2", "W/m²", "Plane 2", Power, Irradiation, Always),
    Poa3("poa_3", "poa3", "W/m²", "Plane 3", Air, Irradiation, Always),
    Poa4("poa_4", "poa4", "W/m²", "Plane 4", Ink, Irradiation, Always),
    Poa5("poa_5", "poa5", "W/m²", "Plane 5", Muted, Irradiation, Always),
    Poa6("poa_6", "poa6", "W/m²", "Plane 6", Plane, Irradiation, Always),
    Poa7("poa_7", "poa7", "W/m²", "Plane 7", Power, Irradiation, Always),
    Poa8("poa_8", "poa8", "W/m²", "Plane 8", Air, Irradiation, Always),
    GhiP10("ghi_p10", "ghiP10", "W/m²", "Global, 10 % quantile", Global, Never, Always),
    GhiP90("ghi_p90", "ghiP90", "W/m²", "Global, 90 % quantile", Global, Never, Always),
    Pv("pv_w", "pvW", "W", "AC power", Power, Energy, Always),
    Load("load_w", "loadW", "W", "Load", Ink, Energy, Always),
    Import("import_w", "importW", "W", "Bought or unmet", Beam, Energy, Always),
    Export("export_w", "exportW", "W", "Sold or spilled", Plane, Energy, Always),
    Battery("battery_wh", "batteryWh", "Wh", "Held in the battery", Diffuse, Mean, Always),
    Temperature("temp", "temp", "°C", "Air temperature", Air, Mean, WithWeather),
    Humidity("rh", "rh", "%", "Relative humidity", Diffuse, Mean, WithWeather),
    Wind("wind_ms", "windMs", "m/s", "Wind speed", Muted, Mean, WithWeather),
    Pressure("pressure_hpa", "pressureHpa", "hPa", "Air pressure", Muted, Mean, Never),
    DewPoint("dew_point", "dewPoint", "°C", "Dew point", Diffuse, Mean, Never),
    Cloud("cloud_tenths", "cloudTenths", "tenths", "Cloud cover", Muted, Mean, Never),
    SkyInfrared("sky_infrared", "skyInfrared", "W/m²", "Infrared from the sky", Air, Irradiation, Never),
    WindDirection("wind_direction", "windDirection", "°", "Wind direction", Muted, Mean, Never),
    Precipitation("precip_mm_h", "precipMmH", "mm/h", "Precipitation", Diffuse, Mean, Never),
    Estimated("estimated", "estimated", "", "Filled with an estimate", Muted, Mean, Always),
}

impl Quantity {
    /// The heading of its column in a CSV file.
    pub fn name(self) -> &'static str {
        self.info().name
    }

    /// The unit of its values.
    pub fn unit(self) -> &'static str {
        self.info().unit
    }

    /// What a sentence calls it.
    pub(crate) fn words(self) -> String {
        self.info().label.to_ascii_lowercase()
    }

    /// The values that weather cannot leave when it is interpolated.
    pub(crate) fn bounds(self) -> RangeInclusive<f64> {
        match self {
            Self::Temperature | Self::DewPoint => f64::MIN..=f64::MAX,
            Self::Humidity => 0.0..=100.0,
            Self::Cloud => 0.0..=10.0,
            _ => 0.0..=f64::MAX,
        }
    }

    /// What a linear `step`, such as a change of rows, makes of its `values`. The step is told their bounds.
    pub(crate) fn through(
        self,
        values: &[f64],
        step: impl Fn(&[f64], RangeInclusive<f64>) -> Vec<f64>,
    ) -> Vec<f64> {
        match self {
            Self::WindDirection => by_components(values, |component| step(component, -1.0..=1.0)),
            _ => step(values, self.bounds()),
        }
    }

    pub(crate) fn info(self) -> &'static QuantityInfo {
        &Self::TABLE[self as usize]
    }
}
