//! Draws a [`Figure`] with plotters, on any backend.

mod axes;
mod marks;
mod pen;
mod raster;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use serde::Serialize;
use tsify::Tsify;

use axes::Scale;
pub use pen::Look;
use pen::{Drawn, Pen, Plot};
pub use raster::Raster;

use super::{Figure, Series};
use crate::data::Hue;

/// Where the plotting area fell, in CSS pixels, and the range of x across it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
    pub x_range: (f64, f64),
}

/// Draws `figure` with `scale` backend units to a CSS pixel.
///
/// Heat maps come back as rasters for the caller to stretch into place, which is far quicker than a
/// rectangle for each cell.
pub fn draw<B: DrawingBackend>(
    backend: B,
    scale: f64,
    figure: &Figure,
    look: &Look,
) -> Drawn<(Frame, Vec<Raster>), B> {
    let pen = Pen { area: backend.into_drawing_area(), look, scale };
    let (width, height) = pen.area.dim_in_pixel();
    let (width, height) = (f64::from(width) / scale, f64::from(height) / scale);
    let shown: Vec<&Series> =
        figure.series.iter().filter(|series| !look.hidden.contains(&series.name)).collect();
    let margin = if look.standalone { 16.0 } else { 0.0 };
    let top = if look.standalone { caption(&pen, figure, &shown)? } else { 8.0 };
    let bottom = height - margin - 42.0;

    let (x_range, y_range) = axes::ranges(figure, &shown);
    let y = Scale::new(&figure.y_axis, y_range, bottom, top).fit(|_| 16.0, 22.0);
    let left = (margin + 28.0 + y.widest(&pen)).round();
    let key = figure.cells.as_ref().map(|cells| {
        let range = cells.scale.range.unwrap_or_else(|| axes::extent(&cells.values));
        (cells, Scale::new(&cells.scale, range, bottom, top).fit(|_| 16.0, 22.0))
    });
    let right = (width - margin - key.as_ref().map_or(18.0, |(_, key)| 44.0 + key.widest(&pen)))
        .round()
        .max(left + 1.0);
    let x = Scale::new(&figure.x_axis, x_range, left, right).fit(|label| pen.label_width(label), 8.0);
    axes::draw(&pen, &x, &y, key.is_none())?;

    let frame = Frame { left, top, width: right - left, height: bottom - top, x_range };
    if let Some((cells, key)) = key {
        axes::draw_key(&pen, &key, right + 18.0, width - margin)?;
        let (dark, area, bar) =
            (pen.is_dark(), [left, top, frame.width, frame.height], [right + 8.0, top, 10.0, frame.height]);
        return Ok((
            frame,
            vec![Raster::cells(cells, key.range, dark, area), Raster::key(key.range, dark, bar)],
        ));
    }

    let pixels = (pen.units(left)..pen.units(right), pen.units(bottom)..pen.units(top));
    let plot: Plot<B> =
        pen.area.apply_coord_spec(Cartesian2d::new(x_range.0..x_range.1, y_range.0..y_range.1, pixels));
    for series in shown {
        marks::draw(&pen, &plot, &figure.x, series)?;
    }
    if figure.diagonal {
        let ends = vec![(x_range.0, x_range.0), (x_range.1, x_range.1)];
        plot.draw(&PathElement::new(ends, pen.hue(Hue::Ink).stroke_width(pen.units(1.0) as u32)))?;
    }
    Ok((frame, Vec::new()))
}

/// Draws the background, title and legend, and returns where they end.
fn caption<B: DrawingBackend>(pen: &Pen<B>, figure: &Figure, shown: &[&Series]) -> Drawn<f64, B> {
    pen.area.fill(&pen.background())?;
    pen.area.draw_text(&figure.title, &pen.style(16.0, Hue::Ink, HPos::Left), pen.point(16.0, 24.0))?;
    let mut x = 16.0;
    for series in shown {
        marks::swatch(pen, series, (x, 50.0))?;
        pen.label(&series.name, (x + 26.0, 50.0), HPos::Left, FontTransform::None)?;
        x += 44.0 + pen.label_width(&series.name);
    }
    Ok(if shown.is_empty() { 48.0 } else { 72.0 })
}
