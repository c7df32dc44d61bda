//! A drawing surface, and the theme that it draws in.

use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Deserialize;
use tsify::Tsify;

use crate::data::Hue;

/// Drawing units in a CSS pixel. plotters takes whole coordinates, so we draw on a finer grid than the screen's.
pub const FINENESS: f64 = 8.0;

/// What drawing on the backend `B` returns.
pub type Drawn<T, B> = Result<T, DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

/// The plotting area, in the figure's own coordinates.
pub type Plot<B> = DrawingArea<B, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

/// The theme, and what the reader has chosen to see.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Look {
    /// Red, green and blue of each [`Hue`] in order, then of the grid and of the background.
    pub colours: Vec<(u8, u8, u8)>,
    pub font: String,
    /// The names of the series that are switched off.
    pub hidden: Vec<String>,
    /// Also draws the background, the title and the legend, for an image that stands alone.
    pub standalone: bool,
}

/// A drawing surface measured in CSS pixels.
pub struct Pen<'a, B: DrawingBackend> {
    pub area: DrawingArea<B, Shift>,
    pub look: &'a Look,
    /// Backend units in a CSS pixel.
    pub scale: f64,
}

const GRID: usize = Hue::Muted as usize + 1;
const BACKGROUND: usize = GRID + 1;

impl<B: DrawingBackend> Pen<'_, B> {
    /// Its width and height.
    pub fn size(&self) -> (f64, f64) {
        let (width, height) = self.area.dim_in_pixel();
        (f64::from(width) / self.scale, f64::from(height) / self.scale)
    }

    pub fn units(&self, pixels: f64) -> i32 {
        (pixels * self.scale).round() as i32
    }

    pub fn point(&self, x: f64, y: f64) -> (i32, i32) {
        (self.units(x), self.units(y))
    }

    fn colour(&self, index: usize) -> RGBColor {
        self.look.colours.get(index).map_or(BLACK, |&(red, green, blue)| RGBColor(red, green, blue))
    }

    pub fn hue(&self, hue: Hue) -> RGBColor {
        self.colour(hue as usize)
    }

    pub fn grid(&self) -> RGBColor {
        self.colour(GRID)
    }

    pub fn background(&self) -> RGBColor {
        self.colour(BACKGROUND)
    }

    pub fn is_dark(&self) -> bool {
        self.background().1 < 128
    }

    pub fn fill(&self, from: (f64, f64), to: (f64, f64), colour: RGBColor) -> Drawn<(), B> {
        self.area.draw(&Rectangle::new([self.point(from.0, from.1), self.point(to.0, to.1)], colour.filled()))
    }

    pub fn style(&self, size: f64, hue: Hue, anchor: HPos) -> TextStyle<'_> {
        let font = FontDesc::new(FontFamily::Name(&self.look.font), size * self.scale, FontStyle::Normal);
        font.color(&self.hue(hue)).pos(Pos::new(anchor, VPos::Center))
    }

    /// Small muted text, centred on `at` vertically.
    pub fn label(&self, text: &str, at: (f64, f64), anchor: HPos, turn: FontTransform) -> Drawn<(), B> {
        self.area.draw_text(
            text,
            &self.style(12.0, Hue::Muted, anchor).transform(turn),
            self.point(at.0, at.1),
        )
    }

    pub fn label_width(&self, text: &str) -> f64 {
        let size = self.area.estimate_text_size(text, &self.style(12.0, Hue::Muted, HPos::Left));
        size.map_or(0.0, |(width, _)| f64::from(width) / self.scale)
    }
}
