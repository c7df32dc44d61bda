//! Charts as SVG files. The engine writes them, so that the page's own module stays small.

use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::from_js;
use crate::chart::Figure;
use crate::chart::draw::{Look, to_svg};

/// A figure, and how it should look.
#[derive(Deserialize, Tsify)]
struct SvgRequest {
    figure: Figure,
    look: Look,
    width: u16,
    height: u16,
}

/// The text of an SVG file.
#[wasm_bindgen(js_name = figureSvg)]
pub fn figure_svg(
    #[wasm_bindgen(unchecked_param_type = "SvgRequest")] request: &JsValue,
) -> Result<String, JsValue> {
    let SvgRequest { figure, look, width, height } = from_js(request)?;
    Ok(to_svg(&figure, &look, (width.into(), height.into())))
}
