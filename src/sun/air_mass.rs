//! Air pressure, air mass, and the beam transmittance of very clean air.

use super::power;

/// The Linke turbidity of very clean, cold air. Air with no water and no dust has 1, and most skies 3 to 5.
const CLEAN_AIR: f64 = 2.0;

/// The pressure of the standard atmosphere at an elevation in metres, as a share of that at sea level (ISO 2533).
pub fn relative_pressure(elevation: f64) -> f64 {
    (1.0 - 2.255_77e-5 * elevation).powf(5.255_88)
}

/// The air mass at sea level, from the sun's elevation and its sine. Kasten and Young (1989).
pub fn relative_air_mass(elevation: f64, cos_zenith: f64) -> f64 {
    1.0 / (cos_zenith + 0.50572 * power(6.07995 + elevation.to_degrees(), -1.6364))
}

/// The direct normal irradiance in very clean air over the extraterrestrial, from the air mass at the site.
///
/// The ESRA clear-sky model (Rigollier, Bauer and Wald 2000), with Kasten's (1996) Rayleigh optical thickness.
pub fn clean_air_transmittance(mass: f64) -> f64 {
    let inverse_thickness = match mass {
        ..=20.0 => 6.6296 + mass * (1.7513 + mass * (-0.1202 + mass * (0.0065 - 0.00013 * mass))),
        _ => 10.4 + 0.718 * mass,
    };
    (-0.8662 * CLEAN_AIR * mass / inverse_thickness).exp()
}
