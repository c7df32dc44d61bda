//! The light of a whole year, in a form that makes it cheap to try another plane.

use wide::f32x8;

use super::horizon::Horizon;
use super::light::{Light, Sun};
use super::surface::{Plane, Surface};
use super::vector::{Vector, positive, scaled, sum};

/// The sky is cut into so many cells each way. Rays within about three degrees of each other share one.
const CELLS: usize = 48;

/// A sum of light under one horizon.
#[derive(Clone, Debug)]
pub struct YearLight {
    /// Towards the sun, each as long as the irradiation that comes from there.
    rays: Vec<Vector>,
    /// The same without the empty cells, eight at a time, once nothing more is added.
    packed: Vec<[f32x8; 3]>,
    isotropic: f64,
    horizon_band: f64,
    /// What the ground reflects.
    reflected: f64,
}

impl Default for YearLight {
    fn default() -> Self {
        Self {
            rays: vec![[0.0; 3]; CELLS * CELLS],
            packed: Vec::new(),
            isotropic: 0.0,
            horizon_band: 0.0,
            reflected: 0.0,
        }
    }
}

impl YearLight {
    /// Adds the `lights` of one position of the sun, each lasting so many hours.
    pub fn add(&mut self, sun: &Sun, lights: impl Iterator<Item = (f64, Light)>) {
        let mut beam = 0.0;
        for (hours, light) in lights {
            beam += hours * light.beam;
            self.isotropic += hours * light.isotropic;
            self.horizon_band += hours * light.horizon;
            self.reflected +=
                hours * light.albedo * (sun.on_ground[0] * light.beam + sun.on_ground[1] * light.isotropic);
        }
        for ray in sun.rays.iter().filter(|ray| !ray.is_hidden()) {
            // A stereographic projection, which keeps cells about as large at the horizon as overhead.
            let [east, north, up] = ray.direction;
            let place =
                |part: f64| (((part / (1.0 + up) + 1.0) / 2.0 * CELLS as f64) as usize).min(CELLS - 1);
            let cell = &mut self.rays[place(east) * CELLS + place(north)];
            *cell = sum(cell, &scaled(&ray.direction, ray.weight * beam));
        }
    }

    /// Makes it ready to try planes on. Nothing can be added after that.
    pub fn finished(mut self) -> Self {
        self.rays.retain(|ray| ray[2] > 0.0);
        for rays in std::mem::take(&mut self.rays).chunks(8) {
            let part =
                |part: usize| std::array::from_fn(|ray| rays.get(ray).map_or(0.0, |ray| ray[part] as f32));
            self.packed.push([0, 1, 2].map(part).map(f32x8::new));
        }
        self
    }

    /// The irradiation on `plane`, in kWh/m².
    pub fn on(&self, plane: Plane, horizon: &Horizon) -> f64 {
        let Surface { normal, shaded: [isotropic, horizon_band], ground, .. } =
            Surface::new(plane.normal(), horizon);
        let sky = positive(self.isotropic * isotropic + self.horizon_band * horizon_band);
        let ([east, north, up], mut beam) = (normal.map(|part| f32x8::splat(part as f32)), f32x8::ZERO);
        for rays in &self.packed {
            beam += (rays[0] * east + rays[1] * north + rays[2] * up).fast_max(f32x8::ZERO);
        }
        (beam.to_array().into_iter().map(f64::from).sum::<f64>() + sky + self.reflected * ground) / 1000.0
    }

    /// The whole degree of tilt that gathers most at `azimuth`, and what it gathers.
    pub fn best_tilt(&self, azimuth: f64, horizon: &Horizon) -> (f64, f64) {
        let totals = (0..=90).map(f64::from).map(|tilt| (tilt, self.on(Plane { tilt, azimuth }, horizon)));
        totals.fold((0.0, 0.0), |best, other| if other.1 > best.1 { other } else { best })
    }
}
