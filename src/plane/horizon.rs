//! The skyline of distant terrain, which hides the sun and part of the sky.

use std::f64::consts::PI;

use super::vector::{UP, Vector, intercepted, scaled, towards};

/// The hidden sky is summed in patches of this many degrees of azimuth, and at most as many of elevation.
const PATCH: f64 = 5.0;

/// The height of the bright band along the horizon, in degrees (Perez et al. 1986).
const BAND: f64 = 6.5;

/// The default is a level horizon, which hides nothing.
#[derive(Clone, Debug, Default)]
pub struct Horizon {
    /// Azimuth and elevation in degrees, by rising azimuth. The last and the first are repeated a turn away.
    points: Vec<(f64, f64)>,
    /// The sine of the highest elevation.
    highest: f64,
    /// Towards each hidden patch of sky, as long as its solid angle over π.
    hidden_isotropic: Vec<Vector>,
    /// Towards each hidden part of the band. The whole band has a view factor of 1 for a wall.
    hidden_horizon_band: Vec<Vector>,
    /// The share of the isotropic sky that level ground does not see.
    hidden_from_ground: f64,
}

impl Horizon {
    /// From `points` of azimuth and elevation in degrees, by rising azimuth from 0 to 360. Straight lines join them.
    pub fn new(points: &[(f64, f64)]) -> Self {
        let (Some(first), Some(last)) = (points.first(), points.last()) else { return Self::default() };
        let highest = points.iter().fold(0.0, |highest: f64, (_, elevation)| highest.max(*elevation));
        let mut horizon = Self {
            points: [&[(last.0 - 360.0, last.1)], points, &[(first.0 + 360.0, first.1)]].concat(),
            highest: highest.to_radians().sin(),
            ..Self::default()
        };
        for sector in 0..(360.0 / PATCH) as u32 {
            horizon.hide_sector((f64::from(sector) + 0.5) * PATCH);
        }
        horizon.hidden_from_ground = horizon.hidden_isotropic(&UP);
        horizon
    }

    fn hide_sector(&mut self, azimuth: f64) {
        let (elevation, width) = (self.elevation(azimuth), PATCH.to_radians());
        if elevation <= 0.0 {
            return;
        }
        self.hidden_horizon_band
            .push(scaled(&towards(azimuth, 90.0), (elevation / BAND).min(1.0) * width / 2.0));
        let patches = (elevation / PATCH).ceil();
        let height = elevation / patches;
        for patch in 0..patches as u32 {
            let middle = (f64::from(patch) + 0.5) * height;
            let solid_angle = width * height.to_radians() * middle.to_radians().cos();
            self.hidden_isotropic.push(scaled(&towards(azimuth, 90.0 - middle), solid_angle / PI));
        }
    }

    /// Whether one was given, however low it is.
    pub fn is_given(&self) -> bool {
        !self.points.is_empty()
    }

    /// Its elevation at an azimuth from 0 to 360, both in degrees. It is never below 0.
    pub fn elevation(&self, azimuth: f64) -> f64 {
        let next = self.points.partition_point(|(own, _)| *own <= azimuth);
        match (self.points.get(next.wrapping_sub(1)), self.points.get(next)) {
            (Some((from, low)), Some((to, high))) => low + (high - low) * (azimuth - from) / (to - from),
            (Some((_, elevation)), None) => *elevation,
            _ => 0.0,
        }
        .max(0.0)
    }

    /// How far `direction` is above it, as a difference of sines. Well above its highest point this is too low.
    pub(super) fn clearance(&self, [east, north, up]: &Vector) -> f64 {
        if !self.is_given() {
            f64::INFINITY
        } else if *up > self.highest + 0.1 {
            up - self.highest
        } else {
            let azimuth = 180.0 + (-east).atan2(-north).to_degrees();
            up - self.elevation(azimuth).to_radians().sin()
        }
    }

    /// The part of a surface's sky view factor that it hides. That of open level ground is 1.
    pub(super) fn hidden_isotropic(&self, normal: &Vector) -> f64 {
        intercepted(&self.hidden_isotropic, normal)
    }

    /// The same for the horizon band. That of an open wall is 1.
    pub(super) fn hidden_horizon_band(&self, normal: &Vector) -> f64 {
        intercepted(&self.hidden_horizon_band, normal)
    }

    pub(super) fn hidden_from_ground(&self) -> f64 {
        self.hidden_from_ground
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Closed forms for a ring of height h: level ground loses sin² h, and a wall (h + sin h cos h) / π.
    #[test]
    fn a_ring_hides_what_the_integrals_say() {
        for degrees in [3.0, 12.0, 40.0] {
            let (ring, wall) = (Horizon::new(&[(0.0, degrees), (180.0, degrees)]), towards(123.0, 90.0));
            let (height, (sin, cos)) = (f64::to_radians(degrees), f64::to_radians(degrees).sin_cos());
            assert!((ring.hidden_from_ground() - sin * sin).abs() < 1e-3, "{degrees}");
            assert!((ring.hidden_isotropic(&wall) - (height + sin * cos) / PI).abs() < 1e-3, "{degrees}");
            assert!((ring.hidden_horizon_band(&wall) - (degrees / BAND).min(1.0)).abs() < 1e-3, "{degrees}");
        }
    }

    #[test]
    fn the_line_closes_across_north() {
        let horizon = Horizon::new(&[(30.0, 20.0), (180.0, -2.0), (330.0, 10.0)]);
        assert_eq!(
            [0.0, 360.0, 105.0, 180.0].map(|azimuth| horizon.elevation(azimuth)),
            [15.0, 15.0, 9.0, 0.0]
        );
    }
}
