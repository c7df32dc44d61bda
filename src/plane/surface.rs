//! A flat surface, and how much of the sky and the ground it sees.

use super::horizon::Horizon;
use super::vector::{Vector, positive, towards};
use crate::message::plane::PlaneError;
use crate::message::{Error, Result};

/// A fixed plane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    /// Degrees from the horizontal.
    pub tilt: f64,
    /// Degrees clockwise from north.
    pub azimuth: f64,
}

impl Plane {
    /// With no azimuth it faces the equator.
    ///
    /// # Errors
    ///
    /// If the tilt or azimuth is out of range. The error is about the first or the second of `options`.
    pub fn new(latitude: f64, tilt: f64, azimuth: Option<f64>, options: [&'static str; 2]) -> Result<Self> {
        let azimuth = azimuth.unwrap_or(Self::equator(latitude));
        let refusal = |error: PlaneError, option| Err(Error::from(error).about(option));
        if !(0.0..=90.0).contains(&tilt) {
            refusal(PlaneError::Tilt { value: tilt }, options[0])
        } else if !(0.0..=360.0).contains(&azimuth) {
            refusal(PlaneError::Azimuth { value: azimuth }, options[1])
        } else {
            Ok(Self { tilt, azimuth })
        }
    }

    /// The azimuth that faces the equator.
    pub fn equator(latitude: f64) -> f64 {
        if latitude < 0.0 { 0.0 } else { 180.0 }
    }

    /// The share of an unshaded isotropic sky that it sees.
    pub fn sky_view_factor(&self) -> f64 {
        (1.0 + self.tilt.to_radians().cos()) / 2.0
    }

    pub(super) fn normal(&self) -> Vector {
        towards(self.azimuth, self.tilt)
    }
}

/// The shares of diffuse light that reach a surface (Liu and Jordan 1963; Perez et al. 1990).
#[derive(Clone, Copy, Debug)]
pub struct Surface {
    pub normal: Vector,
    /// Of the isotropic sky and of the horizon band, with no terrain.
    pub open: [f64; 2],
    /// The same under the horizon.
    pub shaded: [f64; 2],
    /// Of the light that the ground reflects.
    pub ground: f64,
}

impl Surface {
    pub fn new(normal: Vector, horizon: &Horizon) -> Self {
        let cos_tilt = normal[2];
        let (isotropic, horizon_band) = ((1.0 + cos_tilt) / 2.0, positive(1.0 - cos_tilt * cos_tilt).sqrt());
        let shaded = [
            isotropic - horizon.hidden_isotropic(&normal),
            horizon_band - horizon.hidden_horizon_band(&normal),
        ];
        Self {
            normal,
            open: [isotropic, horizon_band],
            shaded: shaded.map(positive),
            ground: 1.0 - isotropic,
        }
    }

    /// The cosines of the angles at which a beam would lose as much in the glass as the light of the sky and of
    /// the ground does. Brandemuehl and Beckman (1980).
    pub fn diffuse_incidence(&self) -> [f64; 2] {
        let tilt = self.normal[2].min(1.0).acos().to_degrees();
        [59.7 - 0.1388 * tilt + 0.001497 * tilt * tilt, 90.0 - 0.5788 * tilt + 0.002693 * tilt * tilt]
            .map(|angle| angle.to_radians().cos())
    }
}
