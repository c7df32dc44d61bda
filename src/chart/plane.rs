//! The chart of a tilted plane.

use super::{Axis, Cells, Figure};
use crate::verbs::profile::planes::Planes;

/// The charts of a profile's planes.
pub fn figures(Planes { plane, year, is_southern }: &Planes) -> Vec<Figure> {
    year.iter()
        .map(|year| orientations(|tilt, azimuth| plane.turned(tilt, azimuth).takes(year), *is_southern))
        .collect()
}

/// The year's `total` for every tilt and azimuth, with the equator in the middle.
fn orientations(total: impl Fn(f64, f64) -> f64, is_southern: bool) -> Figure {
    let centre = if is_southern { 0 } else { 180 };
    let compass = |offset: i32| (centre + offset).rem_euclid(360);
    let (offsets, tilts) = ((-180..=180).step_by(10), (0..=90).step_by(5));
    let total = |offset, tilt: i32| total(tilt.into(), compass(offset).into());
    let values: Vec<f64> =
        offsets.clone().flat_map(|offset| tilts.clone().map(move |tilt| total(offset, tilt))).collect();
    let (least, most) =
        values.iter().fold((f64::MAX, 1.0f64), |(least, most), value| (least.min(*value), most.max(*value)));
    let point =
        |offset| format!("{} {}°", ["N", "E", "S", "W"][compass(offset) as usize / 90], compass(offset));
    Figure {
        title: "The year's total by tilt and azimuth".into(),
        x_axis: Axis {
            ticks: (-180..=180).step_by(90).map(|offset| (offset.into(), point(offset))).collect(),
            ..Axis::new("Azimuth", "").between(-185.0, 185.0)
        },
        y_axis: Axis {
            ticks: (0..=90).step_by(15).map(|tilt| (tilt.into(), format!("{tilt}°"))).collect(),
            ..Axis::new("Tilt", "").between(-2.5, 92.5)
        },
        x: offsets.clone().map(f64::from).collect(),
        labels: offsets.map(|offset| format!("Azimuth {}°", compass(offset))).collect(),
        cells: Some(Cells {
            scale: Axis::new("Total", "kWh/m²").between(least, most.max(least + 1.0)),
            rows: tilts.map(|tilt| format!("Tilt {tilt}°")).collect(),
            values,
        }),
        ..Figure::default()
    }
}
