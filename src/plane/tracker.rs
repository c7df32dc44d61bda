//! Planes that follow the sun.

use super::vector::{UP, Vector, dot, positive, towards};
use crate::data::choice::choices;
use crate::message::Result;
use crate::message::plane::PlaneError;

choices! {
    /// A mount that follows the sun.
    pub enum Tracker for "tracker" {
        SingleAxis("single-axis", "Single-axis tracker"),
        DualAxis("dual-axis", "Dual-axis tracker"),
    }
}

/// Rows that turn about level axes, on level ground.
#[derive(Clone, Copy, Debug)]
pub struct SingleAxis {
    /// The level unit vector at right angles to the axis.
    across: Vector,
    /// The sine and cosine of the furthest rotation.
    limit: (f64, f64),
    ground_cover: f64,
}

impl SingleAxis {
    /// In degrees either way.
    pub const DEFAULT_LIMIT: f64 = 60.0;
    pub const DEFAULT_GROUND_COVER: f64 = 0.35;

    /// By default the axis runs north to south, turns 60° either way, and backtracks for a ground cover of 0.35.
    ///
    /// # Errors
    ///
    /// If a value is out of range.
    pub fn new(axis: Option<f64>, limit: Option<f64>, ground_cover: Option<f64>) -> Result<Self> {
        let (axis, limit, ground_cover) = (
            axis.unwrap_or(0.0),
            limit.unwrap_or(Self::DEFAULT_LIMIT),
            ground_cover.unwrap_or(Self::DEFAULT_GROUND_COVER),
        );
        if !(0.0..=360.0).contains(&axis) {
            Err(PlaneError::TrackerAxis { value: axis }.into())
        } else if !(0.0..=90.0).contains(&limit) {
            Err(PlaneError::TrackerLimit { value: limit }.into())
        } else if !(0.0..1.0).contains(&ground_cover) {
            Err(PlaneError::GroundCover { value: ground_cover }.into())
        } else {
            Ok(Self { across: towards(axis + 90.0, 90.0), limit: limit.to_radians().sin_cos(), ground_cover })
        }
    }

    /// Its normal with the sun in this direction. Anderson and Mikofski (2020), for level ground.
    ///
    /// It turns to the angle ω that faces the sun best. Where that would shade the next row, it turns
    /// back by `acos(cos ω / ground cover)`.
    pub(super) fn normal(&self, sun: &Vector) -> Vector {
        let (side, up) = (dot(sun, &self.across), sun[2]);
        if up <= 0.0 {
            return UP;
        }
        let length = (side * side + up * up).sqrt();
        let (mut sin, mut cos) = (side.abs() / length, up / length);
        if cos < self.ground_cover {
            let cos_back = cos / self.ground_cover;
            let sin_back = positive(1.0 - cos_back * cos_back).sqrt();
            (sin, cos) = (sin * cos_back - cos * sin_back, cos * cos_back + sin * sin_back);
        }
        if cos < self.limit.1 {
            (sin, cos) = self.limit;
        }
        let sin = sin.copysign(side);
        [sin * self.across[0], sin * self.across[1], cos]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: the surface's tilt and azimuth by pvlib's `tracking.singleaxis`.
    #[test]
    fn the_rotation_matches_pvlib() {
        // The axis's azimuth, the limit, the ground cover, and the sun's zenith and azimuth.
        let cases: [([f64; 5], [f64; 2]); 5] = [
            ([0.0, 60.0, 0.35, 40.0, 120.0], [36.0052, 90.0]),
            ([0.0, 60.0, 0.35, 80.0, 260.0], [20.0844, 270.0]),
            ([180.0, 45.0, 0.35, 62.0, 95.0], [45.0000, 90.0]),
            ([90.0, 60.0, 0.5, 72.0, 170.0], [20.5432, 180.0]),
            ([20.0, 90.0, 0.0, 85.0, 70.0], [83.4846, 110.0]),
        ];
        for ([axis, limit, cover, zenith, sun_azimuth], [tilt, azimuth]) in cases {
            let tracker = SingleAxis::new(Some(axis), Some(limit), Some(cover)).unwrap();
            let normal = tracker.normal(&towards(sun_azimuth, zenith));
            assert!(
                dot(&normal, &towards(azimuth, tilt)) > 1.0 - 1e-9,
                "{normal:?} is not {tilt}° at {azimuth}°"
            );
        }
    }
}
