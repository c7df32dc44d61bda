//! Pressure, cloud and the sky's heat radiation, for weather files.

use crate::sun::relative_pressure;

/// 0 °C in kelvin.
pub const ZERO_CELSIUS: f64 = 273.15;
/// The Stefan-Boltzmann constant, in W/m²/K⁴.
const STEFAN_BOLTZMANN: f64 = 5.670_374e-8;

/// How much colder the standard atmosphere is for each metre of height, in K.
pub const LAPSE_RATE: f64 = 0.0065;

/// The pressure in hPa of the standard atmosphere at an elevation in metres (ISO 2533).
pub fn standard_pressure(elevation: f64) -> f64 {
    1013.25 * relative_pressure(elevation)
}

/// The cloud cover in tenths of a day with this clearness index: the share of the day without sunshine, by
/// Ångström's formula with the constants of FAO-56 (Eq. 35).
pub fn cloud_cover(clearness: f64) -> f64 {
    10.0 * ((0.75 - clearness) / 0.5).clamp(0.0, 1.0)
}

/// The sky's infrared irradiance on a horizontal plane in W/m², from temperatures in °C and cloud in tenths.
///
/// Clark and Allen (1978) with Walton's (1983) factor for cloud, which is the default of EnergyPlus.
pub fn sky_infrared(temperature: f64, dew_point: f64, cloud: f64) -> f64 {
    let clear_emissivity = 0.787 + 0.764 * ((dew_point + ZERO_CELSIUS) / 273.0).ln();
    let by_cloud = 1.0 + 0.0224 * cloud - 0.0035 * cloud.powi(2) + 0.000_28 * cloud.powi(3);
    (clear_emissivity * by_cloud).clamp(0.0, 1.0) * STEFAN_BOLTZMANN * (temperature + ZERO_CELSIUS).powi(4)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The tables of the US Standard Atmosphere 1976, by geopotential height.
    #[test]
    fn pressure_is_that_of_the_standard_atmosphere() {
        for (metres, hectopascals) in [(0.0, 1013.25), (1000.0, 898.75), (5000.0, 540.20)] {
            assert!((standard_pressure(metres) - hectopascals).abs() < 0.02);
        }
    }

    /// The worked example of the EnergyPlus Engineering Reference: a clear sky, 20 °C and a dew point of 10 °C.
    #[test]
    fn infrared_matches_the_energyplus_example() {
        assert!((sky_infrared(20.0, 10.0, 0.0) - 341.2).abs() < 0.6);
    }
}
