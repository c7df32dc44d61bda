//! Directions in space.

/// East, north and up.
pub type Vector = [f64; 3];

/// Straight up: the normal of level ground.
pub const UP: Vector = [0.0, 0.0, 1.0];

/// The unit vector at an azimuth clockwise from north and an angle from the zenith, both in degrees.
pub fn towards(azimuth: f64, zenith: f64) -> Vector {
    let ((east, north), (across, up)) = (azimuth.to_radians().sin_cos(), zenith.to_radians().sin_cos());
    [across * east, across * north, up]
}

pub fn dot(a: &Vector, b: &Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn scaled(vector: &Vector, factor: f64) -> Vector {
    [vector[0] * factor, vector[1] * factor, vector[2] * factor]
}

pub fn sum(a: &Vector, b: &Vector) -> Vector {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

/// `value`, or 0 if it is negative. `f64::max` costs a call in wasm.
pub fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

/// The flux of `rays` on a surface with this `normal`. A ray's length is its strength.
pub fn intercepted(rays: &[Vector], normal: &Vector) -> f64 {
    rays.iter().map(|ray| positive(dot(ray, normal))).sum()
}
