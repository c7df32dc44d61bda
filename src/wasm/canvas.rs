//! plotters-canvas, made sharp at any pixel ratio.
//!
//! It takes whole coordinates, so we draw on a grid several times finer than the screen's and let the
//! canvas scale that down. It also measures text by adding an element to the page; we ask the canvas.
//! And it sends its styles again, as strings, with every label, bar and dash; we pass over those that are in place.

use std::cell::Cell;

use plotters_backend::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::convert::{Returned, from_js, to_js};
use crate::chart::draw::{FINENESS, Raster};

type Done<T = ()> = Result<T, DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

/// What the context is set up to draw: a colour with its opacity, a width or size, and for text its anchor.
#[derive(Clone, Copy, PartialEq)]
enum Setup {
    Other,
    Fill((u8, u8, u8), f64),
    Stroke((u8, u8, u8), f64, u32),
    Text((u8, u8, u8), f64, u8),
}

struct FineCanvas {
    inner: CanvasBackend,
    context: CanvasRenderingContext2d,
    size: (u32, u32),
    setup: Setup,
    /// Of the context's font. One figure has one family.
    font_size: Cell<f64>,
}

impl FineCanvas {
    /// Clears `canvas`, which has `ratio` pixels to a CSS pixel, and draws over the whole of it.
    fn cleared(canvas: &HtmlCanvasElement, ratio: f64) -> Result<Self, JsValue> {
        let context = context_of(canvas)?;
        let scale = ratio / FINENESS;
        let size = [canvas.width(), canvas.height()].map(|pixels| f64::from(pixels) / scale);
        context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0)?;
        context.clear_rect(0.0, 0.0, size[0], size[1]);
        context.set_line_join("round");
        Ok(Self {
            inner: CanvasBackend::with_canvas_object(canvas.clone()).ok_or_else(cannot_draw)?,
            context,
            size: (size[0] as u32, size[1] as u32),
            setup: Setup::Other,
            font_size: Cell::new(0.0),
        })
    }

    /// The backend, for drawing that leaves the context in some other state.
    fn unsettled(&mut self) -> &mut CanvasBackend {
        self.setup = Setup::Other;
        &mut self.inner
    }
}

impl DrawingBackend for FineCanvas {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, style: &S) -> Done<(u32, u32)> {
        if self.font_size.replace(style.size()) != style.size() {
            // Spelled as plotters-canvas spells it, so that the browser sees no change of font.
            self.context.set_font(&format!("normal {}px {}", style.size(), style.family().as_str()));
        }
        Ok((
            self.context.measure_text(text).map_or(0.0, |metrics| metrics.width()) as u32,
            style.size() as u32,
        ))
    }

    fn ensure_prepared(&mut self) -> Done {
        self.inner.ensure_prepared()
    }

    fn present(&mut self) -> Done {
        self.inner.present()
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Done {
        self.unsettled().draw_pixel(point, colour)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Done {
        let setup = if fill { Setup::Fill(style.color().rgb, style.color().alpha) } else { Setup::Other };
        if std::mem::replace(&mut self.setup, setup) != setup || !fill {
            return self.inner.draw_rect(from, to, style, fill);
        }
        self.context.fill_rect(from.0.into(), from.1.into(), (to.0 - from.0).into(), (to.1 - from.1).into());
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Done {
        let setup = Setup::Stroke(style.color().rgb, style.color().alpha, style.stroke_width());
        if std::mem::replace(&mut self.setup, setup) != setup {
            return self.inner.draw_path(path, style);
        }
        self.context.begin_path();
        path.into_iter().for_each(|(x, y)| self.context.line_to(x.into(), y.into()));
        self.context.stroke();
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Done {
        self.unsettled().fill_polygon(path, style)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Done {
        self.unsettled().draw_circle(centre, radius, style, fill)
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Done {
        if !matches!(style.transform(), FontTransform::None) {
            // It puts the context back as it was.
            return self.inner.draw_text(text, style, at);
        }
        let anchor = match style.anchor().h_pos {
            HPos::Left => 0,
            HPos::Center => 1,
            HPos::Right => 2,
        };
        let setup = Setup::Text(style.color().rgb, style.size(), anchor);
        let has_font = self.font_size.replace(style.size()) == style.size();
        if std::mem::replace(&mut self.setup, setup) != setup || !has_font {
            return self.inner.draw_text(text, style, at);
        }
        // It throws for nothing that we pass.
        _ = self.context.fill_text(text, at.0.into(), at.1.into());
        Ok(())
    }
}

/// Draws a figure over the whole of `canvas`, which has `ratio` pixels to a CSS pixel.
#[cfg(feature = "wasm-page")]
#[wasm_bindgen(unchecked_return_type = "Frame")]
pub fn draw(
    canvas: &HtmlCanvasElement,
    ratio: f64,
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Look")] look: &JsValue,
) -> Returned {
    let backend = FineCanvas::cleared(canvas, ratio)?;
    let context = backend.context.clone();
    context.set_image_smoothing_enabled(false);
    let mut stretched = Ok(());
    let frame = crate::chart::draw::draw(backend, &from_js(figure)?, &from_js(look)?, &mut |raster| {
        if raster.width > 0 && stretched.is_ok() {
            stretched = stretch(canvas, &context, raster);
        }
    });
    stretched?;
    Ok(to_js(&frame.map_err(|_| cannot_draw())?))
}

/// Draws a figure of rows, from `{ canvas, ratio, figure, look }`, and gives the canvas the height that it needs. The
/// engine does this, so that the page's own module stays small.
#[cfg(feature = "wasm-engine")]
#[wasm_bindgen(js_name = drawRows, unchecked_return_type = "RowsFrame")]
pub fn draw_rows(request: &JsValue) -> Returned {
    use crate::chart::{Figure, draw::rows};

    let part = |key| super::convert::get(request, key).unwrap_or_default();
    let canvas: HtmlCanvasElement = part("canvas").unchecked_into();
    let (ratio, figure, look): (f64, Figure, _) =
        (from_js(&part("ratio"))?, from_js(&part("figure"))?, from_js(&part("look"))?);
    let named = figure.rows.as_ref().ok_or_else(cannot_draw)?;
    let draw =
        || rows::draw(FineCanvas::cleared(&canvas, ratio)?, &figure, named, &look).map_err(|_| cannot_draw());
    let frame = draw()?;
    let height = (frame.height * ratio).round() as u32;
    if canvas.height() != height {
        canvas.set_height(height);
        draw()?;
    }
    Ok(to_js(&frame))
}

fn stretch(
    canvas: &HtmlCanvasElement,
    context: &CanvasRenderingContext2d,
    raster: &Raster,
) -> Result<(), JsValue> {
    let small: HtmlCanvasElement =
        canvas.owner_document().ok_or_else(cannot_draw)?.create_element("canvas")?.unchecked_into();
    small.set_width(raster.width);
    small.set_height(raster.height);
    let image = ImageData::new_with_u8_clamped_array(Clamped(&raster.pixels), raster.width)?;
    context_of(&small)?.put_image_data(&image, 0.0, 0.0)?;
    let [left, top, width, height] = raster.place.map(|pixels| pixels * FINENESS);
    context.draw_image_with_html_canvas_element_and_dw_and_dh(&small, left, top, width, height)
}

fn context_of(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    Ok(canvas.get_context("2d")?.ok_or_else(cannot_draw)?.unchecked_into())
}

fn cannot_draw() -> JsValue {
    js_sys::Error::new("This browser could not draw on a canvas.").into()
}
