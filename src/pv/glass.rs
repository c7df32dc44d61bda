//! The light that a module's glass reflects and absorbs.

/// The refractive indices of air, the anti-reflective coating and the glass.
const INDICES: [f64; 3] = [1.0, 1.3, 1.526];

/// The glass's extinction coefficient, 4 per metre, times its thickness of 2 mm.
const OPTICAL_DEPTH: f64 = 4.0 * 0.002;

/// The table has so many steps of the cosine, which keeps it within 0.001 of the formula.
const STEPS: usize = 128;

/// The incidence angle modifier of coated glass, as a table over the cosine of the angle.
pub struct Glass([f64; STEPS + 1]);

impl Default for Glass {
    fn default() -> Self {
        let head_on = transmittance(1.0);
        Self(std::array::from_fn(|step| transmittance(step as f64 / STEPS as f64) / head_on))
    }
}

impl Glass {
    /// The light that passes at an angle of incidence with this cosine, as a share of what passes head-on.
    pub fn iam(&self, cos_incidence: f64) -> f64 {
        let place = cos_incidence * STEPS as f64;
        let below = (place as usize).min(STEPS - 1);
        self.0[below] + (place - below as f64) * (self.0[below + 1] - self.0[below])
    }
}

/// By the laws of Snell, Fresnel and Bouguer (De Soto et al. 2006), with the reflections inside the coating.
fn transmittance(cos_incidence: f64) -> f64 {
    let sin_squared = 1.0 - cos_incidence * cos_incidence;
    let cosines = INDICES.map(|index| (1.0 - sin_squared / (index * index)).sqrt());
    // Each of the two polarisations has its own admittance in each medium.
    let passed = |admittance: &dyn Fn(usize) -> f64| {
        let reflectance = |outer| {
            ((admittance(outer) - admittance(outer + 1)) / (admittance(outer) + admittance(outer + 1)))
                .powi(2)
        };
        let (first, second) = (reflectance(0), reflectance(1));
        (1.0 - first) * (1.0 - second) / (1.0 - first * second)
    };
    let both = passed(&|medium| cosines[medium] * INDICES[medium])
        + passed(&|medium| cosines[medium] / INDICES[medium]);
    both / 2.0 * (-OPTICAL_DEPTH / cosines[2]).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: pvlib's `iam.physical` with `n_ar=1.3`.
    #[test]
    fn the_modifier_matches_pvlib() {
        let glass = Glass::default();
        for (angle, expected) in [
            (0.0, 1.0000),
            (45.0, 0.9916),
            (60.0, 0.9601),
            (75.0, 0.8098),
            (85.0, 0.4334),
            (89.0, 0.1087),
            (90.0, 0.0000),
        ] {
            let got = glass.iam(f64::to_radians(angle).cos());
            assert!((got - expected).abs() < 1e-3, "{angle}°: {got} is not {expected}");
        }
    }
}
