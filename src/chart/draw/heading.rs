//! The background, title, caption and legend of an image that stands alone.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::marks;
use super::pen::{Drawn, Pen};
use crate::chart::{Figure, Series};
use crate::data::Hue;

const MARGIN: f64 = 16.0;
const LINE_HEIGHT: f64 = 20.0;

/// Draws them if the image stands alone. Returns the series to draw, and the height where they may begin.
pub fn begin<'a, B: DrawingBackend>(pen: &Pen<B>, figure: &'a Figure) -> Drawn<(Vec<&'a Series>, f64), B> {
    let shown: Vec<&Series> =
        figure.series.iter().filter(|series| !pen.look.hidden.contains(&series.name)).collect();
    let top = if pen.look.standalone { draw(pen, figure, &shown)? } else { 8.0 };
    Ok((shown, top))
}

/// Draws them, and returns where they end.
fn draw<B: DrawingBackend>(pen: &Pen<B>, figure: &Figure, shown: &[&Series]) -> Drawn<f64, B> {
    pen.area.fill(&pen.background())?;
    pen.area.draw_text(&figure.title, &pen.style(16.0, Hue::Ink, HPos::Left), pen.point(MARGIN, 24.0))?;
    let mut y = 28.0;
    for line in &figure.caption {
        y += LINE_HEIGHT;
        pen.area.draw_text(line, &pen.style(13.0, Hue::Ink, HPos::Left), pen.point(MARGIN, y))?;
    }
    // A scatter needs no legend, since its axes name its one series. Nor do rows of plain bars.
    let needs_legend = !figure.diagonal;
    #[cfg(feature = "wasm-engine")]
    let needs_legend = needs_legend && (figure.rows.is_none() || figure.series.len() > 1);
    let mut x = f64::INFINITY;
    for series in shown.iter().filter(|_| needs_legend) {
        let width = 26.0 + pen.label_width(&series.name);
        if x + width > pen.size().0 - MARGIN {
            (x, y) = (MARGIN, y + LINE_HEIGHT);
        }
        marks::swatch(pen, series, (x, y))?;
        pen.label(&series.name, (x + 26.0, y), HPos::Left, FontTransform::None)?;
        x += width + 18.0;
    }
    Ok(y + 22.0)
}
