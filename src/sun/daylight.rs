//! Daylight from irradiance, by the luminous efficacies of Perez, Ineichen, Seals, Michalsky and Stewart (1990).

use std::f64::consts::FRAC_PI_2;

use super::air_mass::relative_air_mass;
use super::day::SolarDay;
use super::interval::Interval;

/// The upper bounds of the paper's first seven classes of sky clearness (Table 1).
const CLASSES: [f64; 7] = [1.065, 1.230, 1.500, 1.950, 2.800, 4.500, 6.200];

/// The class of a sky, from 0 for overcast to 7 for clear, with the sun `zenith` radians from overhead (Eq. 1).
#[inline]
pub fn sky_class(zenith: f64, dhi: f64, dni: f64) -> usize {
    let clearness = 1.0 + dni / (dhi * (1.0 + 1.041 * zenith * zenith * zenith));
    CLASSES.iter().position(|bound| clearness < *bound).unwrap_or(7)
}

/// For each class, a, b, c and d of global, direct and diffuse illuminance and of the zenith's luminance (Table 4).
#[rustfmt::skip]
const EFFICACIES: [[[f64; 4]; 4]; 8] = [
    [[96.63, -0.47, 11.50, -9.16], [57.20, -4.55, -2.98, 117.12], [97.24, -0.46, 12.00, -8.91], [40.86, 26.77, -29.59, -45.75]],
    [[107.54, 0.79, 1.79, -1.19], [98.99, -3.46, -1.21, 12.38], [107.22, 1.15, 0.59, -3.95], [26.58, 14.73, 58.46, -21.25]],
    [[98.73, 0.70, 4.40, -6.95], [109.83, -4.90, -1.71, -8.81], [104.97, 2.96, -5.53, -8.77], [19.34, 2.28, 100.00, 0.25]],
    [[92.72, 0.56, 8.36, -8.31], [110.34, -5.84, -1.99, -4.56], [102.39, 5.59, -13.95, -13.90], [13.25, -1.39, 124.79, 15.66]],
    [[86.73, 0.98, 7.10, -10.94], [106.36, -3.97, -1.75, -6.16], [100.71, 5.94, -22.75, -23.74], [14.47, -5.09, 160.09, 9.13]],
    [[88.34, 1.39, 6.06, -7.60], [107.19, -1.25, -1.51, -26.73], [106.42, 3.83, -36.15, -28.83], [19.76, -3.88, 154.61, -19.21]],
    [[78.63, 1.47, 4.93, -11.37], [105.75, 0.77, -1.26, -34.44], [141.88, 1.90, -53.24, -14.03], [28.39, -9.67, 151.58, -69.39]],
    [[99.65, 1.86, -4.46, -3.15], [101.18, 1.58, -1.10, -8.29], [152.23, 0.35, -45.27, -7.98], [42.91, -19.62, 130.80, -164.08]],
];

/// The precipitable water in cm where the dew point is not known.
const USUAL_WATER: f64 = 2.0;

/// Global, direct normal and diffuse illuminance in lx, and the zenith's luminance in cd/m² (Eq. 6 to 9).
///
/// Irradiance is in W/m², and the dew point in °C or NaN. Twilight counts as a sun on the horizon.
pub fn daylight(day: &SolarDay, sun: &Interval, [ghi, dni, dhi]: [f64; 3], dew_point: f64) -> [f64; 4] {
    let (zenith, cos_zenith) = (FRAC_PI_2 - sun.elevation, sun.lit_cos_zenith());
    let water = if dew_point.is_nan() { USUAL_WATER } else { (0.07 * dew_point - 0.075).exp() };
    let while_lit = if sun.is_lit() { dhi / sun.lit_share } else { dhi };
    // The paper's skies span this range.
    let brightness =
        (while_lit * relative_air_mass(sun.elevation, cos_zenith) / day.dni_extra).clamp(0.01, 0.6);
    let of_sky = [1.0, water, cos_zenith, brightness.ln()];
    let parts = [
        (ghi, of_sky),
        (dni, [1.0, water, (5.73 * zenith - 5.0).exp(), brightness]),
        (dhi, of_sky),
        (dhi, [1.0, cos_zenith, (-3.0 * zenith).exp(), brightness]),
    ];
    let constants = &EFFICACIES[sky_class(zenith, dhi, dni)];
    std::array::from_fn(|part| {
        let (irradiance, terms) = parts[part];
        irradiance
            * terms.iter().zip(constants[part]).map(|(term, constant)| term * constant).sum::<f64>().max(0.0)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: Ladybug's `estimate_illuminance_from_irradiance`, at a dew point of 0 °C and a solar constant of
    /// 1360 W/m². The skies are clear, partly cloudy and overcast.
    #[test]
    fn it_agrees_with_ladybug() {
        let cases = [
            (60.0, [900.0, 850.0, 163.9], [96024.0, 86279.0, 20522.0, 6863.0]),
            (30.0, [300.0, 200.0, 200.0], [33031.0, 19610.0, 23143.0, 4975.0]),
            (20.0, [80.0, 0.0, 80.0], [9305.0, 0.0, 9333.0, 3316.0]),
        ];
        for (elevation, irradiance, expected) in cases {
            let mut day = SolarDay::new(90.0 - elevation, 80.1);
            day.dni_extra = 1360.0;
            let got = daylight(&day, &Interval::new(&day, -0.001, 0.002), irradiance, 0.0);
            assert!(
                got.iter().zip(expected).all(|(got, expected)| (got - expected).abs() <= 0.01 * expected),
                "{got:?}"
            );
        }
    }
}
