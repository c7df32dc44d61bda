//! Compass directions, which cannot be averaged as numbers: half way from 350° to 10° is north.

/// What a linear `step`, such as a change of rows, makes of directions in degrees.
pub fn by_components(degrees: &[f64], step: impl Fn(&[f64]) -> Vec<f64>) -> Vec<f64> {
    let (east, north): (Vec<f64>, Vec<f64>) =
        degrees.iter().map(|degrees| degrees.to_radians().sin_cos()).unzip();
    let direction = |(east, north): (f64, f64)| east.atan2(north).to_degrees().rem_euclid(360.0);
    step(&east).into_iter().zip(step(&north)).map(direction).collect()
}
