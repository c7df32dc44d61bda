//! The sun during one row, and the row's irradiance in the components of a sky model.

use super::horizon::Horizon;
use super::transposition::{Anisotropy, Position, SkyModel};
use super::vector::Vector;
use crate::sun::{Interval, SkyDay, SolarDay};

/// A row in which the sun passes behind the horizon is followed in parts of at most so many minutes.
const PART: u32 = 15;

/// The furthest that the sun rises or sinks between the edge of an hour and its nearest ray, as a sine.
const NEAR: f64 = 0.03;

/// One row's irradiance in W/m², in the components of a sky model.
#[derive(Clone, Copy, Debug, Default)]
pub struct Light {
    /// Direct and circumsolar irradiance, normal to the sun.
    pub beam: f64,
    /// Isotropic diffuse irradiance, on the horizontal.
    pub isotropic: f64,
    /// Horizon brightening, on a vertical plane. It is negative under cloud.
    pub horizon: f64,
    /// The share of light that the ground reflects.
    pub albedo: f64,
}

/// The sun at one moment of a row.
#[derive(Clone, Copy, Debug)]
pub struct Ray {
    pub direction: Vector,
    /// The share of the row that it stands for.
    pub weight: f64,
    /// How far it is above the horizon. See [`Horizon::clearance`].
    clearance: f64,
}

impl Ray {
    pub fn is_hidden(&self) -> bool {
        self.clearance < 0.0
    }
}

/// The sun during one row.
pub struct Sun<'a> {
    pub interval: Interval,
    pub(super) horizon: &'a Horizon,
    /// None at night.
    pub(super) rays: Vec<Ray>,
    /// The shares of [`Light::beam`] and [`Light::isotropic`] that reach level ground under the horizon.
    pub(super) on_ground: [f64; 2],
    position: Position,
}

impl<'a> Sun<'a> {
    /// For the row that starts `start` minutes after midnight and lasts `length` minutes.
    pub fn new(day: &SkyDay, start: u32, length: u32, horizon: &'a Horizon) -> Self {
        let mut sun = Self::during(&day.sun, day.interval(start, length), horizon);
        let has = |test: fn(&Ray) -> bool| sun.rays.iter().any(test);
        if length > PART && has(|ray| ray.clearance < NEAR) && has(|ray| ray.clearance > -NEAR) {
            sun.rays.clear();
            for offset in (0..length).step_by(PART as usize) {
                let minutes = PART.min(length - offset);
                sun.add_rays(
                    &day.sun,
                    &day.interval(start + offset, minutes),
                    f64::from(minutes) / f64::from(length),
                );
            }
        }
        let hidden = sun.rays.iter().filter(|ray| ray.is_hidden());
        sun.on_ground[0] -= hidden.map(|ray| ray.weight * ray.direction[2]).sum::<f64>();
        sun
    }

    pub(super) fn during(day: &SolarDay, interval: Interval, horizon: &'a Horizon) -> Self {
        let on_ground = [interval.cos_zenith, 1.0 - horizon.hidden_from_ground()];
        let mut sun = Self { interval, horizon, rays: Vec::new(), on_ground, position: Position::default() };
        if interval.is_lit() {
            sun.position = Position::new(day.dni_extra, interval.elevation, interval.lit_cos_zenith());
            sun.add_rays(day, &interval, 1.0);
        }
        sun
    }

    fn add_rays(&mut self, day: &SolarDay, part: &Interval, share: f64) {
        part.each_node(|hour_angle, weight| {
            let direction = day.direction(hour_angle);
            self.rays.push(Ray {
                direction,
                weight: share * weight,
                clearance: self.horizon.clearance(&direction),
            });
        });
    }

    /// Divides the row's diffuse horizontal and direct normal irradiance by `model`.
    pub fn light(&self, model: SkyModel, dhi: f64, dni: f64, albedo: f64) -> Light {
        let Interval { extraterrestrial, lit_share, cos_zenith, .. } = self.interval;
        if !self.interval.is_lit() {
            return Light { beam: 0.0, isotropic: dhi, horizon: 0.0, albedo };
        }
        // Twilight beyond the extraterrestrial is no part of the sunlit sky.
        let sunlit = if dhi < extraterrestrial { dhi } else { extraterrestrial };
        let Anisotropy { circumsolar, horizon } = model.anisotropy(&self.position, sunlit / lit_share, dni);
        let circumsolar_dhi = circumsolar * sunlit;
        Light {
            beam: dni + circumsolar_dhi / cos_zenith,
            isotropic: dhi - circumsolar_dhi,
            horizon: horizon * sunlit,
            albedo,
        }
    }
}
