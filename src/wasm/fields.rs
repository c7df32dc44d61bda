//! What is typed in a field or after a flag, and what an empty one stands for.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, object, set, to_js};
use crate::load::Battery;
use crate::message::Result;
use crate::parse;
use crate::plane::{Plane, SingleAxis};
use crate::pv::Generator;
use crate::verbs::profile::planes::{DEFAULT_ALBEDO, MOST_PLANES, sizes, starting_tilt};
use crate::weather::DEFAULT_TRANSMITTANCE;

/// Says of a refusal which option it is about.
fn of_option<T>(option: &str, parsed: Result<T>) -> std::result::Result<T, JsValue> {
    parsed.map_err(|error| {
        let thrown = error.into();
        set(&thrown, "option", &option.into());
        thrown
    })
}

/// The number typed for an option: decimal commas, `48°15′N` and `+05:45` included.
#[wasm_bindgen(js_name = parseNumber)]
pub fn parse_number(option: &str, text: &str) -> std::result::Result<f64, JsValue> {
    of_option(option, parse::field::parse(option, text))
}

/// The monthly values typed for an option.
#[cfg(feature = "wasm-engine")]
#[wasm_bindgen(js_name = parseList, unchecked_return_type = "number[]")]
pub fn parse_list(option: &str, text: &str) -> Returned {
    Ok(to_js(&of_option(option, crate::read::monthly_values(option, text))?))
}

/// What to show of a text in twelve cells; `null` if they cannot hold it.
#[cfg(feature = "wasm-engine")]
#[wasm_bindgen(js_name = monthCells, unchecked_return_type = "string[] | null")]
pub fn month_cells(text: &str) -> JsValue {
    to_js(&crate::read::month_cells(text))
}

/// As `monthCells` for up to twelve plain values; `null` for any other text.
#[cfg(feature = "wasm-page")]
#[wasm_bindgen(js_name = plainCells, unchecked_return_type = "string[] | null")]
pub fn plain_cells(text: &str) -> JsValue {
    to_js(&crate::read::plain_cells(text))
}

/// The option `planes`.
#[wasm_bindgen(js_name = parsePlanes, unchecked_return_type = "PlaneOption[]")]
pub fn parse_planes(text: &str) -> Returned {
    let plane = |(tilt, azimuth, kwp): (f64, f64, Option<f64>)| {
        object([("tilt", tilt.into()), ("azimuth", azimuth.into()), ("kwp", kwp.into())])
    };
    Ok(parse::planes::parse(text)?.into_iter().map(plane).collect::<js_sys::Array>().into())
}

/// The cells of each plane, as typed. One with no size of its own gets its share of the system's size `pv`.
#[wasm_bindgen(js_name = planeCells, unchecked_return_type = "string[][]")]
pub fn plane_cells(planes: &str, pv: &str) -> JsValue {
    let mut cells = parse::planes::cells(planes);
    let size = |text: &str| parse::field::parse("pv", text).ok();
    let own: Vec<_> = cells.iter().map(|plane| size(plane.get(2)?)).collect();
    for (plane, kwp) in cells.iter_mut().zip(sizes(&own, size(pv)).unwrap_or_default()) {
        if plane.len() == 2 {
            plane.push(((kwp * 1e4).round() / 1e4).to_string());
        }
    }
    to_js(&cells)
}

/// The value that each numeric option has if it is left out, by its key.
#[wasm_bindgen(unchecked_return_type = "Partial<Record<string, number>>")]
pub fn defaults() -> JsValue {
    let defaults = [
        ("albedo", DEFAULT_ALBEDO),
        ("losses", Generator::DEFAULT_LOSSES),
        ("dcAc", Generator::DEFAULT_DC_AC),
        ("batteryEfficiency", Battery::DEFAULT_EFFICIENCY),
        ("trackerLimit", SingleAxis::DEFAULT_LIMIT),
        ("groundCover", SingleAxis::DEFAULT_GROUND_COVER),
        ("transmittance", DEFAULT_TRANSMITTANCE),
    ];
    object(defaults.map(|(option, value)| (option, value.into())))
}

/// What a form for planes starts from.
#[derive(Serialize, Tsify)]
struct PlaneDefaults {
    /// A fair tilt at the latitude.
    tilt: f64,
    /// The azimuth that faces the equator.
    azimuth: f64,
    /// How many planes there may be.
    most: usize,
}

/// Those at a latitude.
#[wasm_bindgen(js_name = planeDefaults, unchecked_return_type = "PlaneDefaults")]
pub fn plane_defaults(latitude: f64) -> JsValue {
    to_js(&PlaneDefaults {
        tilt: starting_tilt(latitude),
        azimuth: Plane::equator(latitude),
        most: MOST_PLANES,
    })
}
