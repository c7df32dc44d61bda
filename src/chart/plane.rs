//! The charts of a profile's planes.

use super::{Axis, Cells, Figure, Mark, Pin, Series};
use crate::data::Hue;
use crate::message::plane::plane_words;
use crate::plane::{Plane, YearLight};
use crate::verbs::profile::planes::Planes;

/// The days whose paths are drawn, with the sun's declination in degrees.
const PATHS: [(&str, f64, Hue); 3] =
    [("21 June", 23.44, Hue::Global), ("Equinoxes", 0.0, Hue::Beam), ("21 December", -23.44, Hue::Diffuse)];

/// The map of orientations if there is a year, and the sun's paths if there is a horizon.
pub fn figures(planes: &Planes) -> Vec<Figure> {
    let map = planes.year.as_ref().map(|year| orientations(planes, year).named("orientation"));
    map.into_iter().chain(planes.horizon.is_given().then(|| sun_paths(planes).named("horizon"))).collect()
}

/// An axis of azimuth with the equator in the middle. Its positions are degrees clockwise from there.
#[derive(Clone, Copy)]
struct Compass {
    centre: f64,
}

impl Compass {
    fn new(latitude: f64) -> Self {
        Self { centre: Plane::equator(latitude) }
    }

    fn azimuth(self, offset: f64) -> f64 {
        (self.centre + offset).rem_euclid(360.0)
    }

    fn offset(self, azimuth: f64) -> f64 {
        (azimuth - self.centre + 180.0).rem_euclid(360.0) - 180.0
    }

    fn label(self, offset: f64) -> String {
        format!("Azimuth {}°", self.azimuth(offset))
    }

    fn axis(self) -> Axis {
        let tick = |offset: f64| {
            let azimuth = self.azimuth(offset);
            (offset, format!("{} {azimuth}°", ["N", "E", "S", "W"][azimuth as usize / 90]))
        };
        Axis { ticks: [-180.0, -90.0, 0.0, 90.0, 180.0].map(tick).into(), ..Axis::new("Azimuth", "") }
    }
}

/// The year's total for every tilt and azimuth, with the equator in the middle.
fn orientations(planes: &Planes, year: &YearLight) -> Figure {
    let compass = Compass::new(planes.latitude);
    let (offsets, tilts) = ((-180..=180).step_by(10), (0..=90).step_by(5));
    let total = |offset, tilt: i32| {
        year.on(Plane { tilt: tilt.into(), azimuth: compass.azimuth(f64::from(offset)) }, &planes.horizon)
    };
    let values: Vec<f64> =
        offsets.clone().flat_map(|offset| tilts.clone().map(move |tilt| total(offset, tilt))).collect();
    let (least, most) =
        values.iter().fold((f64::MAX, 1.0f64), |(least, most), value| (least.min(*value), most.max(*value)));
    let pin = |(plane, number): (&Plane, u8)| Pin {
        x: compass.offset(plane.azimuth),
        y: plane.tilt,
        text: number.to_string(),
        name: format!("Plane {number} ({})", plane_words(plane.tilt, plane.azimuth)),
    };
    Figure {
        title: "The year's total by tilt and azimuth".into(),
        x_axis: compass.axis().between(-185.0, 185.0),
        y_axis: Axis {
            ticks: (0..=90).step_by(15).map(|tilt| (tilt.into(), format!("{tilt}°"))).collect(),
            ..Axis::new("Tilt", "").between(-2.5, 92.5)
        },
        x: offsets.clone().map(f64::from).collect(),
        labels: offsets.map(|offset| compass.label(offset.into())).collect(),
        pins: planes.fixed.iter().zip(1..).map(pin).collect(),
        cells: Some(Cells {
            scale: Axis::new("Total", "kWh/m²").between(least, most.max(least + 1.0)),
            rows: tilts.map(|tilt| format!("Tilt {tilt}°")).collect(),
            values,
        }),
        ..Figure::default()
    }
}

/// The sun's paths at the solstices and equinoxes, with the horizon under them.
fn sun_paths(&Planes { latitude, ref horizon, .. }: &Planes) -> Figure {
    let compass = Compass::new(latitude);
    let x: Vec<f64> = (-180..=180).map(f64::from).collect();
    let curve = |elevation: &dyn Fn(f64) -> f64| {
        x.iter().map(|offset| elevation(compass.azimuth(*offset))).collect::<Vec<_>>()
    };
    let mut series =
        vec![Series::new("Horizon", Mark::Area, Hue::Muted, curve(&|azimuth| horizon.elevation(azimuth)))];
    for (name, declination, hue) in PATHS {
        let branches =
            [0, 1].map(|branch| curve(&|azimuth| elevations(latitude, declination, azimuth)[branch]));
        let branches = branches.into_iter().filter(|y| y.iter().any(|elevation| *elevation > 0.0));
        let names = [name.to_owned(), format!("{name}, early and late")];
        series.extend(names.into_iter().zip(branches).map(|(name, y)| Series::new(name, Mark::Line, hue, y)));
    }
    Figure {
        title: "The sun's paths over the horizon".into(),
        x_axis: compass.axis().between(-180.0, 180.0),
        y_axis: Axis::new("Elevation", "°"),
        labels: x.iter().map(|offset| compass.label(*offset)).collect(),
        x,
        series,
        ..Figure::default()
    }
}

/// The elevations at which the sun passes an azimuth, the higher first, or NaN. All are in degrees.
///
/// They solve `sin δ = sin φ sin h + cos φ cos A cos h`. In the tropics the summer sun passes some azimuths twice.
fn elevations(latitude: f64, declination: f64, azimuth: f64) -> [f64; 2] {
    let (up, north) = (latitude.to_radians().sin(), latitude.to_radians().cos() * azimuth.to_radians().cos());
    let (middle, apart) =
        (up.atan2(north), (declination.to_radians().sin() / (up * up + north * north).sqrt()).acos());
    let [first, second] = [middle + apart, middle - apart].map(|angle| {
        let degrees = angle.to_degrees().rem_euclid(360.0);
        if degrees <= 90.0 { degrees } else { f64::NAN }
    });
    if first.is_nan() { [second, first] } else { [first, second] }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// At noon the sun stands 90° − |φ − δ| high. At midnight in polar day it stands |φ + δ| − 90° high.
    #[test]
    fn the_paths_pass_through_noon_and_midnight() {
        let cases = [
            (45.0, 23.44, 180.0, 68.44),
            (45.0, -23.44, 180.0, 21.56),
            (-34.0, 0.0, 0.0, 56.0),
            (10.0, 23.44, 0.0, 76.56),
            (80.0, 23.44, 0.0, 13.44),
        ];
        for (latitude, declination, azimuth, expected) in cases {
            let [high, low] = elevations(latitude, declination, azimuth);
            assert!(
                (high - expected).abs() < 1e-9 && low.is_nan(),
                "{latitude}, {declination}: {high}, {low}"
            );
        }
        let [high, low] = elevations(10.0, 23.44, 67.0);
        assert!(high > low && low > 0.0);
    }
}
