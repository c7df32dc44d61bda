//! A plotters backend that writes SVG.
//!
//! plotters-svg does not serve here. In wasm it measures text by adding an element to the page, which a worker
//! does not have, and it writes only whole coordinates.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::convert::Infallible;

use plotters_backend::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};

use super::raster::Raster;

type Done<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

/// The width of a digit in Helvetica and Arial, in ems. The mean of their letters is a little less.
const DIGIT_WIDTH: f64 = 0.556;

/// An SVG file as it is written. Its text stays text, so that a drawing program can edit it.
pub struct Document {
    text: RefCell<String>,
    size: (u32, u32),
    /// Backend units in one unit of the file.
    fineness: f64,
}

impl Document {
    pub fn new(title: &str, (width, height): (u32, u32), fineness: f64, font: &str) -> Self {
        let (title, font) = (escaped(title), escaped(font));
        let text = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"{font}\" stroke-linejoin=\"round\">\n\
             <title>{title}</title>\n"
        );
        Self { text: RefCell::new(text), size: (width, height), fineness }
    }

    pub fn finish(self) -> String {
        self.text.into_inner() + "</svg>\n"
    }

    /// Adds one path for each colour of `raster`, so that the file has no bitmap in it.
    pub fn add_raster(&self, Raster { pixels, width, height, place: [left, top, across, down] }: &Raster) {
        let mut paths: BTreeMap<[u8; 4], String> = BTreeMap::new();
        for (y, row) in pixels.as_chunks::<4>().0.chunks((*width).max(1) as usize).enumerate() {
            let mut x = 0;
            for run in row.chunk_by(|a, b| a == b) {
                *paths.entry(run[0]).or_default() += &format!("M{x} {y}h{0}v1h-{0}z", run.len());
                x += run.len();
            }
        }
        let (x_scale, y_scale) = (across / f64::from((*width).max(1)), down / f64::from(*height));
        self.add(&format!(
            r#"<g transform="translate({left} {top}) scale({x_scale:.5} {y_scale:.5})" shape-rendering="crispEdges">"#
        ));
        for ([red, green, blue, opacity], path) in paths.into_iter().filter(|([.., opacity], _)| *opacity > 0)
        {
            let colour = BackendColor { rgb: (red, green, blue), alpha: f64::from(opacity) / 255.0 };
            self.add(&format!(r#"<path {} d="{path}"/>"#, paint("fill", colour)));
        }
        self.add("</g>");
    }

    fn add(&self, element: &str) {
        self.text.borrow_mut().extend([element, "\n"]);
    }

    fn length(&self, units: impl Into<f64>) -> f64 {
        units.into() / self.fineness
    }

    fn points(&self, path: impl IntoIterator<Item = BackendCoord>) -> String {
        let points = path.into_iter().map(|(x, y)| format!("{},{}", self.length(x), self.length(y)));
        points.collect::<Vec<_>>().join(" ")
    }

    /// The attributes of a shape that is filled, or else outlined.
    fn style(&self, style: &impl BackendStyle, is_filled: bool) -> String {
        if is_filled {
            return paint("fill", style.color());
        }
        format!(
            r#"fill="none" {} stroke-width="{}""#,
            paint("stroke", style.color()),
            self.length(style.stroke_width())
        )
    }
}

impl DrawingBackend for &Document {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        let units = |length: u32| (f64::from(length) * self.fineness) as u32;
        (units(self.size.0), units(self.size.1))
    }

    fn ensure_prepared(&mut self) -> Done {
        Ok(())
    }

    fn present(&mut self) -> Done {
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, style: &S) -> Done<(u32, u32)> {
        Ok(((DIGIT_WIDTH * style.size() * text.chars().count() as f64) as u32, style.size() as u32))
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Done {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Done {
        let [x, y, width, height] =
            [from.0.min(to.0), from.1.min(to.1), (to.0 - from.0).abs(), (to.1 - from.1).abs()]
                .map(|units| self.length(units));
        self.add(&format!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {}/>"#,
            self.style(style, fill)
        ));
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Done {
        self.add(&format!(r#"<polyline {} points="{}"/>"#, self.style(style, false), self.points(path)));
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Done {
        self.add(&format!(r#"<polygon {} points="{}"/>"#, self.style(style, true), self.points(path)));
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Done {
        let (x, y, radius) = (self.length(x), self.length(y), self.length(radius));
        self.add(&format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {}/>"#, self.style(style, fill)));
        Ok(())
    }

    /// Text is centred on its place vertically, by a shift of its baseline that every program understands.
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Done {
        let (x, y, size) = (self.length(x), self.length(y), self.length(style.size()));
        let anchor = match style.anchor().h_pos {
            HPos::Left => "start",
            HPos::Center => "middle",
            HPos::Right => "end",
        };
        let turn = match style.transform() {
            FontTransform::None => String::new(),
            _ => format!(r#" transform="rotate(-90 {x} {y})""#),
        };
        self.add(&format!(
            r#"<text x="{x}" y="{:.2}" font-size="{size}" text-anchor="{anchor}" {}{turn}>{}</text>"#,
            y + 0.33 * size,
            paint("fill", style.color()),
            escaped(text)
        ));
        Ok(())
    }
}

/// The attributes that give the `part` "fill" or "stroke" this colour.
fn paint(part: &str, BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> String {
    let opacity = if alpha < 1.0 { format!(r#" {part}-opacity="{alpha:.2}""#) } else { String::new() };
    format!(r##"{part}="#{red:02x}{green:02x}{blue:02x}"{opacity}"##)
}

fn escaped(text: &str) -> String {
    text.replace(char::is_control, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
