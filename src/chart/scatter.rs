//! Estimates against measurements.

use super::{Axis, Cells, Figure, Mark, Series};
use crate::data::Hue;
use crate::data::order;
use crate::message::phrase::rounded;
use crate::metrics::{pearson, rmse};

/// More points than this would hide each other, so they are counted in cells.
const MOST_POINTS: usize = 1000;
/// The number of cells along each axis.
const CELLS: usize = 60;

impl Figure {
    /// A square scatter of every pair without a gap. Its caption names `model`, n, RMSE and r².
    pub fn scatter(
        title: impl Into<String>,
        model: &str,
        unit: &str,
        estimated: &[f64],
        measured: &[f64],
    ) -> Self {
        let pairs = measured.iter().copied().zip(estimated.iter().copied());
        let pairs: Vec<(f64, f64)> = pairs.filter(|(x, y)| !(x + y).is_nan()).collect();
        let figures = [
            Some(format!("n = {}", pairs.len())),
            rmse(estimated, measured).map(|rmse| format!("RMSE = {} {unit}", rounded(rmse))),
            pearson(estimated, measured).map(|r| format!("r² = {:.3}", r * r)),
        ];
        let values = || pairs.iter().flat_map(|(x, y)| [*x, *y]);
        let range = (values().fold(0.0, f64::min), 1.04 * values().fold(1e-6, f64::max));
        let frame = Self {
            title: title.into(),
            caption: vec![model.to_owned(), figures.into_iter().flatten().collect::<Vec<_>>().join(", ")],
            x_axis: Axis::new("Measured", unit).between(range.0, range.1),
            y_axis: Axis::new("Estimated", unit).between(range.0, range.1),
            diagonal: true,
            ..Self::default()
        };
        if pairs.len() > MOST_POINTS { frame.with_density(&pairs, range) } else { frame.with_points(pairs) }
    }

    fn with_points(self, mut pairs: Vec<(f64, f64)>) -> Self {
        order::sort_by(&mut pairs, |pair| pair.0);
        let (x, y) = pairs.into_iter().unzip();
        Self { x, series: vec![Series::new("Estimated", Mark::Points, Hue::Global, y)], ..self }
    }

    fn with_density(self, pairs: &[(f64, f64)], (least, most): (f64, f64)) -> Self {
        let width = (most - least) / CELLS as f64;
        let cell = |value: f64| (((value - least) / width) as usize).min(CELLS - 1);
        let mut values = vec![0.0; CELLS * CELLS];
        pairs.iter().for_each(|(x, y)| values[cell(*x) * CELLS + cell(*y)] += 1.0);

        let x: Vec<f64> = (0..CELLS).map(|cell| least + width * (cell as f64 + 0.5)).collect();
        let rows =
            x.iter().map(|middle| format!("Estimated {} {}", rounded(*middle), self.y_axis.unit)).collect();
        Self { x, cells: Some(Cells { scale: Axis::new("Points in a cell", ""), rows, values }), ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pair_is_drawn_or_counted() {
        for count in [MOST_POINTS, 15_000] {
            let measured: Vec<f64> = (0..count).map(|row| (row % 700) as f64).collect();
            let estimated: Vec<f64> = measured.iter().map(|value| value + 3.0).collect();
            let figure = Figure::scatter("", "A model", "W/m²", &estimated, &measured);
            let shown = figure.cells.map_or(figure.x.len() as f64, |cells| cells.values.iter().sum());
            assert_eq!(shown, count as f64);
            assert_eq!(figure.caption[1], format!("n = {count}, RMSE = 3 W/m², r² = 1.000"));
        }
    }
}
