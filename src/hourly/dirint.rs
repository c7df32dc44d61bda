//! DIRINT: the beam in an hour's global irradiance (Perez et al. 1992).
//!
//! It is Maxwell's DISC model (1987), times a correction from a table. We use the table's part for an
//! unknown dew point.

use crate::sun::power;

/// The solar constant that DISC was fitted with, over ours.
const SOLAR_CONSTANT_RATIO: f64 = 1370.0 / 1361.0;

/// The limits of the table's classes of kt′, of the zenith angle in degrees, and of the change of kt′.
const CLEARNESS_CLASSES: [f64; 7] = [0.0, 0.24, 0.4, 0.56, 0.7, 0.8, 1.0];
const ZENITH_CLASSES: [f64; 7] = [0.0, 25.0, 40.0, 55.0, 70.0, 80.0, 90.0];
const CHANGE_CLASSES: [f64; 7] = [0.0, 0.015, 0.035, 0.07, 0.15, 0.3, 1.0];

/// The table's column for an hour whose neighbours are not known.
const CHANGE_UNKNOWN: usize = 6;

/// The air between the sun and the site, during one sunlit interval.
pub struct AirPath {
    zenith: f64,
    /// The air mass, corrected for pressure.
    mass: f64,
    /// What turns the clearness kt into kt′, which does not depend on the sun's height. Eq. 1.
    divisor: f64,
    /// Below 1 near the horizon, where DISC forms the clearness with a cos z of at least 0.065.
    low_sun: f64,
}

impl AirPath {
    /// With the air pressure at the site as a share of that at sea level. The air mass is Kasten's (1966).
    pub fn new(elevation: f64, cos_zenith: f64, pressure: f64) -> Self {
        let zenith = 90.0 - elevation.to_degrees();
        let mass = (pressure / (cos_zenith + 0.15 * power(93.885 - zenith, -1.253))).min(12.0);
        let divisor = 1.031 * (-1.4 / (0.9 + 9.4 / mass)).exp() + 0.1;
        Self { zenith, mass, divisor, low_sun: (cos_zenith / 0.065).min(1.0) }
    }

    /// Our clearness as DISC forms it.
    fn kt(&self, clearness: f64) -> f64 {
        clearness * self.low_sun / SOLAR_CONSTANT_RATIO
    }

    /// The clearness kt′.
    pub fn kt_prime(&self, clearness: f64) -> f64 {
        (self.kt(clearness) / self.divisor).min(1.0)
    }

    /// The direct normal irradiance over the extraterrestrial, by DISC.
    fn disc(&self, clearness: f64) -> f64 {
        let (kt, mass) = (self.kt(clearness), self.mass);
        let [a, b, c] = if kt <= 0.6 {
            [
                0.512 + kt * (-1.56 + kt * (2.286 - 2.222 * kt)),
                0.37 + 0.962 * kt,
                -0.28 + kt * (0.932 - 2.048 * kt),
            ]
        } else {
            [
                -5.743 + kt * (21.77 + kt * (-27.49 + 11.56 * kt)),
                41.4 + kt * (-118.5 + kt * (66.05 + 31.9 * kt)),
                -47.01 + kt * (184.2 + kt * (-222.0 + 73.81 * kt)),
            ]
        };
        let clear = 0.866 + mass * (-0.122 + mass * (0.0121 + mass * (-0.000653 + 0.000014 * mass)));
        let direct = clear - a - b * (c * mass).exp();
        if direct > 0.0 && self.zenith <= 87.0 { direct * SOLAR_CONSTANT_RATIO } else { 0.0 }
    }

    /// The beam over the extraterrestrial. `change` is the mean difference of kt′ from the hours before and after.
    pub fn beam(&self, clearness: f64, change: Option<f64>) -> f64 {
        let change = change.map_or(CHANGE_UNKNOWN, |change| class(&CHANGE_CLASSES, change));
        let by_zenith = &CORRECTIONS[class(&CLEARNESS_CLASSES, self.kt_prime(clearness))];
        self.disc(clearness) * f64::from(by_zenith[class(&ZENITH_CLASSES, self.zenith)][change])
    }

    /// The mean of [`Self::beam`] over many hours of about this clearness. They do not all fall in one class,
    /// so the table is read between its classes.
    pub fn mean_beam(&self, clearness: f64) -> f64 {
        let mut correction = 0.0;
        for (row, row_weight) in between(&CLEARNESS_CLASSES, self.kt_prime(clearness)) {
            for (column, weight) in between(&ZENITH_CLASSES, self.zenith) {
                correction += row_weight * weight * f64::from(CORRECTIONS[row][column][CHANGE_UNKNOWN]);
            }
        }
        self.disc(clearness) * correction
    }
}

fn class(limits: &[f64; 7], value: f64) -> usize {
    limits[1..6].iter().filter(|limit| value >= **limit).count()
}

/// The class of `value` and the nearer of its neighbours, with weights that are equal on their limit.
fn between(limits: &[f64; 7], value: f64) -> [(usize, f64); 2] {
    let own = class(limits, value);
    let from_middle = (value - limits[own]) / (limits[own + 1] - limits[own]) - 0.5;
    let neighbour = if from_middle < 0.0 { own.saturating_sub(1) } else { (own + 1).min(5) };
    [(own, 1.0 - from_middle.abs()), (neighbour, from_middle.abs())]
}

/// By the class of kt′, of the zenith angle and of the change of kt′. The values are as pvlib lists them.
#[rustfmt::skip]
#[allow(clippy::approx_constant, clippy::excessive_precision, reason = "they are as published")]
const CORRECTIONS: [[[f32; 7]; 6]; 6] = [
    [
        [0.31744, 0.50365, 0.26944, 0.45737, 1.03637, 1.97654, 0.56995],
        [0.12794, 0.19394, 0.24461, 0.57944, 1.05227, 2.31692, 0.66497],
        [0.83249, 0.68164, 0.35047, 0.98379, 1.99263, 3.31082, 0.89873],
        [0.12697, 0.81082, 2.29144, 1.96557, 8.79239, 21.74424, 2.33162],
        [0.12697, 0.81082, 2.29144, 1.96557, 8.79239, 21.74424, 2.33162],
        [0.12697, 0.81082, 2.29144, 1.96557, 8.79239, 21.74424, 2.33162],
    ],
    [
        [1.11608, 0.62390, 0.90848, 1.28930, 1.85283, 2.11723, 1.47640],
        [0.79694, 0.64930, 0.68546, 0.78537, 1.33559, 2.51867, 0.98658],
        [0.66529, 0.58259, 0.61228, 0.80260, 1.29295, 2.17710, 0.95873],
        [0.60760, 0.50280, 0.49051, 0.68111, 0.97843, 2.39418, 0.73541],
        [0.41351, 0.44246, 0.46161, 0.67149, 1.02383, 2.13399, 0.80450],
        [0.80092, 0.23704, 0.58199, 0.89857, 3.40039, 2.50878, 1.40938],
    ],
    [
        [1.24221, 0.92516, 1.20530, 1.23334, 1.41184, 1.67160, 1.29467],
        [0.94583, 1.06662, 1.09731, 1.09611, 1.19806, 1.91159, 1.11933],
        [0.81360, 0.92884, 0.91100, 0.98809, 1.04238, 1.08295, 1.00458],
        [0.66574, 0.66914, 0.70904, 0.84435, 0.93691, 0.97513, 0.82922],
        [0.59718, 0.71855, 0.69430, 0.84767, 0.94702, 0.88858, 0.82388],
        [0.62979, 0.65814, 0.58278, 0.89826, 0.88561, 1.12039, 0.79613],
    ],
    [
        [1.17809, 1.13169, 1.11460, 1.12632, 1.01793, 1.13226, 1.12711],
        [1.09659, 1.04242, 1.05006, 1.01578, 0.96996, 0.89910, 1.03231],
        [1.00970, 1.03647, 1.00014, 0.95210, 0.89369, 0.91792, 0.97299],
        [0.98024, 1.03825, 0.99984, 0.91523, 0.85156, 0.64671, 0.94795],
        [0.93284, 1.03015, 1.04490, 0.94447, 0.81819, 0.66930, 0.97997],
        [0.85399, 0.95501, 1.04164, 0.96633, 0.72683, 0.49805, 0.96021],
    ],
    [
        [1.06922, 1.04620, 1.01274, 0.98444, 0.96218, 0.96155, 1.03780],
        [1.04562, 1.02206, 0.98177, 0.94656, 0.88342, 0.84513, 1.01724],
        [1.02424, 0.99961, 0.94971, 0.91310, 0.85346, 0.68905, 0.98790],
        [1.01745, 1.00725, 0.95273, 0.87153, 0.79589, 0.71566, 0.98164],
        [1.01116, 1.03484, 0.98987, 0.82105, 0.73855, 0.69651, 0.99149],
        [0.99847, 0.98856, 0.94726, 0.72523, 0.54863, 0.53994, 0.93768],
    ],
    [
        [1.04951, 0.99653, 0.97194, 0.95184, 0.92873, 0.77395, 1.03456],
        [1.03578, 0.97746, 0.95168, 0.88385, 0.83987, 0.78841, 1.01168],
        [1.03294, 0.97815, 0.93032, 0.86531, 0.82714, 0.65120, 1.00165],
        [1.03525, 0.98255, 0.91781, 0.86304, 0.78312, 0.71566, 0.99518],
        [1.00588, 0.98372, 0.92428, 0.84452, 0.73350, 0.62885, 0.94903],
        [0.95632, 0.95011, 0.85611, 0.69578, 0.56015, 0.52023, 0.79439],
    ],
];

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: pvlib's `dirint` for the middle one of three hours with the sun at one height, and
    /// with `use_delta_kt_prime=False`.
    #[test]
    fn the_beam_matches_pvlib() {
        // The zenith angle, the pressure, the clearness of the hour and of both neighbours; then the two results.
        for ([zenith, pressure, clearness, neighbours], expected) in [
            ([20.0, 1.0, 0.78, 0.77], [0.66687, 0.64727]),
            ([45.0, 0.7, 0.62, 0.3], [0.25037, 0.26539]),
            ([60.0, 1.0, 0.4, 0.45], [0.05676, 0.06638]),
            ([75.0, 0.9, 0.55, 0.52], [0.36213, 0.33963]),
            ([86.5, 1.0, 0.4, 0.3], [0.08778, 0.11596]),
            ([30.0, 1.0, 0.1, 0.2], [0.00000, 0.00000]),
        ] {
            let elevation = f64::to_radians(90.0 - zenith);
            let path = AirPath::new(elevation, elevation.sin(), pressure);
            let change = (path.kt_prime(clearness) - path.kt_prime(neighbours)).abs();
            for (change, expected) in [Some(change), None].into_iter().zip::<[f64; 2]>(expected) {
                let got = path.beam(clearness, change);
                assert!((got - expected).abs() < 1e-4, "at {zenith}°: {got} is not {expected}");
            }
        }
    }
}
