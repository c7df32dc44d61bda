//! The light of a whole year, in a form that makes it cheap to try another plane.

use super::horizon::Horizon;
use super::light::{Light, Sun};
use super::surface::{Plane, Surface};
use super::vector::{Vector, intercepted, positive, scaled, sum};

/// The sky is cut into so many cells each way. Rays within about three degrees of each other share one.
const CELLS: usize = 48;

/// A sum of light under one horizon.
#[derive(Clone, Debug)]
pub struct YearLight {
    /// Towards the sun, each as long as the irradiation that comes from there.
    rays: Vec<Vector>,
    dome: f64,
    band: f64,
    /// What the ground reflects.
    reflected: f64,
}

impl Default for YearLight {
    fn default() -> Self {
        Self { rays: vec![[0.0; 3]; CELLS * CELLS], dome: 0.0, band: 0.0, reflected: 0.0 }
    }
}

impl YearLight {
    /// Adds the `lights` of one position of the sun, each lasting so many hours.
    pub fn add(&mut self, sun: &Sun, lights: impl Iterator<Item = (f64, Light)>) {
        let mut from_sun = 0.0;
        for (hours, light) in lights {
            from_sun += hours * light.sun;
            self.dome += hours * light.dome;
            self.band += hours * light.band;
            self.reflected +=
                hours * light.albedo * (sun.on_ground[0] * light.sun + sun.on_ground[1] * light.dome);
        }
        for ray in sun.rays.iter().filter(|ray| !ray.is_hidden()) {
            // A stereographic projection, which keeps cells about as large at the horizon as overhead.
            let [east, north, up] = ray.direction;
            let place =
                |part: f64| (((part / (1.0 + up) + 1.0) / 2.0 * CELLS as f64) as usize).min(CELLS - 1);
            let cell = &mut self.rays[place(east) * CELLS + place(north)];
            *cell = sum(cell, &scaled(&ray.direction, ray.weight * from_sun));
        }
    }

    /// Drops the empty cells, after which nothing can be added.
    pub fn finished(mut self) -> Self {
        self.rays.retain(|ray| ray[2] > 0.0);
        self
    }

    /// What `plane` takes in, in kWh/m².
    pub fn on(&self, plane: Plane, horizon: &Horizon) -> f64 {
        let Surface { normal, shaded: [dome, band], ground, .. } = Surface::new(plane.normal(), horizon);
        let sky = positive(self.dome * dome + self.band * band);
        (intercepted(&self.rays, &normal) + sky + self.reflected * ground) / 1000.0
    }

    /// The whole degree of tilt that gathers most at `azimuth`, and what it gathers.
    pub fn best_tilt(&self, azimuth: f64, horizon: &Horizon) -> (f64, f64) {
        let totals = (0..=90).map(f64::from).map(|tilt| (tilt, self.on(Plane { tilt, azimuth }, horizon)));
        totals.fold((0.0, 0.0), |best, other| if other.1 > best.1 { other } else { best })
    }
}
