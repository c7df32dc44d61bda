//! The irradiance on a fixed or tracking plane.

use super::horizon::Horizon;
use super::light::{Light, Sun};
use super::surface::{Plane, Surface};
use super::tracker::SingleAxis;
use super::vector::{UP, Vector, dot, positive, scaled, sum};

/// How a plane is held.
#[derive(Clone, Copy, Debug)]
pub enum Mount {
    Fixed {
        plane: Plane,
        surface: Surface,
        diffuse_incidence: [f64; 2],
    },
    Tracking(SingleAxis),
    /// It faces the sun, and nothing shades it but the horizon.
    FacingSun,
}

/// The share of each part of a [`Light`] that a plane receives during one row.
#[derive(Clone, Copy, Debug, Default)]
struct ViewFactors {
    beam: f64,
    isotropic: f64,
    horizon_band: f64,
    /// Of the beam and the isotropic light, reflected by ground with an albedo of 1.
    by_ground: [f64; 2],
}

impl ViewFactors {
    fn new(beam: f64, [isotropic, horizon_band]: [f64; 2], ground: f64, on_ground: [f64; 2]) -> Self {
        Self { beam, isotropic, horizon_band, by_ground: [ground * on_ground[0], ground * on_ground[1]] }
    }

    fn of(&self, light: &Light) -> f64 {
        self.beam * light.beam
            + positive(self.isotropic * light.isotropic + self.horizon_band * light.horizon)
            + light.albedo * (self.by_ground[0] * light.beam + self.by_ground[1] * light.isotropic)
    }
}

/// A plane's view factors during one row: with no terrain, under the horizon, and after reflection losses.
#[derive(Clone, Copy, Debug)]
pub struct Exposure {
    open: ViewFactors,
    shaded: ViewFactors,
    effective: ViewFactors,
}

impl Exposure {
    /// The mean cosine of the sun's angle of incidence, counting 0 while it is down or behind the plane.
    pub fn cos_incidence(&self) -> f64 {
        self.open.beam
    }

    /// The plane's irradiance with no terrain, in W/m².
    pub fn open(&self, light: &Light) -> f64 {
        self.open.of(light)
    }

    /// Its irradiance under the horizon. Hiding a horizon band that is darker than the sky adds nothing.
    pub fn shaded(&self, light: &Light) -> f64 {
        let (open, shaded) = (self.open.of(light), self.shaded.of(light));
        if shaded < open { shaded } else { open }
    }

    /// The effective irradiance: what is left of that after reflection from the glass.
    pub fn effective(&self, light: &Light) -> f64 {
        self.effective.of(light)
    }
}

impl Mount {
    pub fn fixed(plane: Plane, horizon: &Horizon) -> Self {
        let surface = Surface::new(plane.normal(), horizon);
        Self::Fixed { plane, surface, diffuse_incidence: surface.diffuse_incidence() }
    }

    /// `None` for a tracker.
    pub fn plane(&self) -> Option<Plane> {
        if let Self::Fixed { plane, .. } = self { Some(*plane) } else { None }
    }

    /// `iam` gives the incidence angle modifier from the cosine of the angle of incidence.
    pub fn exposure(&self, sun: &Sun, iam: &dyn Fn(f64) -> f64) -> Exposure {
        let ([mut open, mut shaded, mut effective], mut normals) = ([0.0; 3], [0.0; 3]);
        for ray in &sun.rays {
            let normal = match self {
                Self::Fixed { surface, .. } => surface.normal,
                Self::Tracking(tracker) => tracker.normal(&ray.direction),
                Self::FacingSun => ray.direction,
            };
            normals = sum(&normals, &scaled(&normal, ray.weight));
            let cos_incidence = positive(dot(&ray.direction, &normal));
            open += ray.weight * cos_incidence;
            if !ray.is_hidden() {
                shaded += ray.weight * cos_incidence;
                effective += ray.weight * cos_incidence * iam(cos_incidence);
            }
        }
        let (surface, diffuse_incidence) = self.surface(&normals, sun.horizon);
        let [sky, ground] = diffuse_incidence.map(iam);
        Exposure {
            open: ViewFactors::new(open, surface.open, surface.ground, [sun.interval.cos_zenith, 1.0]),
            shaded: ViewFactors::new(shaded, surface.shaded, surface.ground, sun.on_ground),
            effective: ViewFactors::new(
                effective,
                surface.shaded.map(|share| sky * share),
                ground * surface.ground,
                sun.on_ground,
            ),
        }
    }

    /// For diffuse light a tracker is held in its mean position, along `normals`. At night it lies level.
    fn surface(&self, normals: &Vector, horizon: &Horizon) -> (Surface, [f64; 2]) {
        if let Self::Fixed { surface, diffuse_incidence, .. } = self {
            return (*surface, *diffuse_incidence);
        }
        let length = dot(normals, normals).sqrt();
        let surface = Surface::new(if length > 0.0 { scaled(normals, 1.0 / length) } else { UP }, horizon);
        (surface, surface.diffuse_incidence())
    }
}

#[cfg(test)]
mod tests {
    use super::super::transposition::SkyModel;
    use super::*;
    use crate::sun::{Interval, SolarDay};

    /// Expected: pvlib's `get_total_irradiance` with albedo 0.2 and 1361 W/m², by Perez, Hay-Davies and isotropic.
    #[test]
    fn each_model_matches_pvlib() {
        // The sun's zenith and azimuth, dni, dhi, and the plane's tilt and azimuth.
        let cases: [([f64; 6], [f64; 3]); 4] = [
            ([30.0, 150.0, 800.0, 110.0, 35.0, 180.0], [901.980, 893.487, 880.790]),
            ([60.0, 250.0, 300.0, 220.0, 90.0, 270.0], [480.338, 445.821, 391.139]),
            ([75.0, 100.0, 0.0, 60.0, 45.0, 180.0], [49.898, 52.971, 52.971]),
            ([50.0, 180.0, 500.0, 150.0, 80.0, 0.0], [106.573, 94.639, 126.977]),
        ];
        let horizon = Horizon::default();
        for ([zenith, sun_azimuth, dni, dhi, tilt, azimuth], expected) in cases {
            // A latitude that puts the noon sun at this zenith angle; the plane turns with it.
            let mut day =
                SolarDay::new(zenith + SolarDay::new(90.0, 80.0).sin_lat_sin_dec.asin().to_degrees(), 80.0);
            day.dni_extra = 1361.0;
            let sun = Sun::during(&day, Interval::new(&day, -1e-4, 2e-4), &horizon);
            let mount = Mount::fixed(Plane { tilt, azimuth: azimuth + 180.0 - sun_azimuth }, &horizon);
            for (&model, expected) in SkyModel::ALL.iter().zip(expected) {
                let got = mount.exposure(&sun, &|_| 1.0).shaded(&sun.light(model, dhi, dni, 0.2));
                assert!((got - expected).abs() < 0.01, "{model:?}: {got} is not {expected}");
            }
        }
    }
}
