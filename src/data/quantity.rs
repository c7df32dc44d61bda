//! The one table of what a profile can hold. Writers, charts and the boundary with JavaScript all iterate it.

use serde::{Deserialize, Serialize};

/// A colour of the theme, named for its main use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Hue {
    Global,
    Diffuse,
    Beam,
    Plane,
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
    /// The quantiles of hours do not add up to those of a day.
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
}

macro_rules! quantities {
    ($($variant:ident($name:literal, $key:literal, $unit:literal, $label:literal, $hue:ident, $summing:ident),)+) => {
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
            }),+];
        }
    };
}

quantities! {
    Ghi("ghi", "ghi", "W/m²", "Global", Global, Irradiation),
    Dhi("dhi", "dhi", "W/m²", "Diffuse", Diffuse, Irradiation),
    Dni("dni", "dni", "W/m²", "Direct normal", Beam, Irradiation),
    Poa("poa", "poa", "W/m²", "Tilted plane", Plane, Irradiation),
    GhiP10("ghi_p10", "ghiP10", "W/m²", "Global, 10 % quantile", Global, Never),
    GhiP90("ghi_p90", "ghiP90", "W/m²", "Global, 90 % quantile", Global, Never),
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

    pub(crate) fn info(self) -> &'static QuantityInfo {
        &Self::TABLE[self as usize]
    }
}
