//! Draws a [`Figure`] with plotters, on any backend.

mod axes;
mod heading;
mod marks;
mod pen;
mod raster;
#[cfg(feature = "wasm-engine")]
pub mod rows;
#[cfg(feature = "wasm-engine")]
mod svg;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use serde::Serialize;
use tsify::Tsify;

use axes::Scale;
use pen::{Drawn, Pen, Plot};
pub use pen::{FINENESS, Look};
use raster::Key;
pub use raster::Raster;

use super::{Figure, Pin, Series};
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

/// The axes of a figure, laid out on its surface.
struct Layout {
    x: Scale,
    y: Scale,
    /// For a heat map: its colours, and the axis beside them.
    key: Option<(Key, Scale)>,
}

impl Layout {
    /// Fills the surface beneath `top`, or for a scatter the largest square in it.
    fn new<B: DrawingBackend>(pen: &Pen<B>, figure: &Figure, shown: &[&Series], top: f64) -> Self {
        let (width, height) = pen.size();
        let margin = if pen.look.standalone { 16.0 } else { 0.0 };
        let (x_range, y_range) = axes::ranges(figure, shown);
        let upright = |axis, range, bottom| Scale::new(axis, range, bottom, top).fit(|_| 16.0, 14.0);
        let colours = figure.cells.as_ref().map(|cells| Key::new(cells, figure.diagonal, pen.is_dark()));
        let key_scale = |bottom| colours.as_ref().map(|key| upright(&key.axis, key.range, bottom));

        let mut bottom = height - margin - 42.0;
        let mut left = (margin + 28.0 + upright(&figure.y_axis, y_range, bottom).widest(pen)).round();
        let beside = key_scale(bottom).map_or(18.0, |key| 44.0 + key.widest(pen));
        let mut right = (width - margin - beside).round().max(left + 1.0);
        if figure.diagonal {
            let side = (right - left).min(bottom - top).max(1.0);
            left += ((right - left - side) / 2.0).round();
            (right, bottom) = (left + side, top + side);
        }
        // Long labels need more room between them to be read apart.
        let x =
            Scale::new(&figure.x_axis, x_range, left, right).fit(|label| 1.2 * pen.label_width(label), 4.0);
        let (y, key) = (upright(&figure.y_axis, y_range, bottom), key_scale(bottom));
        Self { x, y, key: colours.zip(key) }
    }

    fn frame(&self) -> Frame {
        let Self { x, y, .. } = self;
        Frame { left: x.from, top: y.to, width: x.to - x.from, height: y.from - y.to, x_range: x.range }
    }

    fn plot<B: DrawingBackend>(&self, pen: &Pen<B>) -> Plot<B> {
        let Self { x, y, .. } = self;
        let pixels = (pen.units(x.from)..pen.units(x.to), pen.units(y.from)..pen.units(y.to));
        pen.area.apply_coord_spec(Cartesian2d::new(x.range.0..x.range.1, y.range.0..y.range.1, pixels))
    }
}

/// Draws `figure` on a backend with [`FINENESS`] units to a CSS pixel.
///
/// A heat map goes to `stretch` as a small image, which is far quicker than a rectangle for each cell.
pub fn draw<B: DrawingBackend>(
    backend: B,
    figure: &Figure,
    look: &Look,
    stretch: &mut dyn FnMut(&Raster),
) -> Drawn<Frame, B> {
    let pen = Pen { area: backend.into_drawing_area(), look, scale: FINENESS };
    let (shown, top) = heading::begin(&pen, figure)?;
    let layout = Layout::new(&pen, figure, &shown, top);
    let (frame, plot) = (layout.frame(), layout.plot(&pen));
    axes::draw(&pen, &layout.x, &layout.y, layout.key.is_none() || figure.diagonal)?;

    if let Some((cells, (key, scale))) = figure.cells.as_ref().zip(layout.key.as_ref()) {
        let right = frame.left + frame.width;
        axes::draw_key(&pen, scale, right + 18.0)?;
        stretch(&key.cells(cells, [frame.left, frame.top, frame.width, frame.height]));
        stretch(&key.bar([right + 8.0, frame.top, 10.0, frame.height]));
    }
    marks::draw_all(&pen, &plot, &figure.x, &shown)?;
    if figure.diagonal {
        let ends = [frame.x_range.0, frame.x_range.1].map(|end| (end, end));
        plot.draw(&PathElement::new(ends, pen.hue(Hue::Ink).stroke_width(pen.units(1.0) as u32)))?;
    }
    figure.pins.iter().try_for_each(|pin| draw_pin(&pen, &plot, pin))?;
    Ok(frame)
}

fn draw_pin<B: DrawingBackend>(pen: &Pen<B>, plot: &Plot<B>, pin: &Pin) -> Drawn<(), B> {
    let at = plot.map_coordinate(&(pin.x, pin.y));
    pen.area.draw(&Circle::new(at, pen.units(9.5), pen.hue(Hue::Ink).filled()))?;
    pen.area.draw(&Circle::new(at, pen.units(8.0), pen.background().filled()))?;
    pen.area.draw_text(&pin.text, &pen.style(11.0, Hue::Ink, HPos::Center), at)
}

/// `figure` as the text of an SVG file of this width and height. A figure of rows takes the height that it needs.
#[cfg(feature = "wasm-engine")]
pub fn to_svg(figure: &Figure, look: &Look, size: (u32, u32)) -> String {
    let blank = |size| svg::Document::new(&figure.title, size, FINENESS, &look.font);
    // Writing to a string cannot fail.
    if let Some(named) = &figure.rows {
        let height = rows::draw(&blank(size), figure, named, look).map_or(0.0, |frame| frame.height);
        let document = blank((size.0, height as u32));
        _ = rows::draw(&document, figure, named, look);
        return document.finish();
    }
    let document = blank(size);
    _ = draw(&document, figure, look, &mut |raster| document.add_raster(raster));
    document.finish()
}
