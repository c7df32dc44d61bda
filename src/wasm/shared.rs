//! What both modules export.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, set, to_js};
use super::forms::DataRecord;
use crate::data::Place;
use crate::parse;
use crate::verbs::clear_sky::clear_sky_days;

/// A year of daily totals under a cloudless sky: the upper bound for a site with no data.
#[wasm_bindgen(js_name = clearSkyRecord, unchecked_return_type = "DataRecord")]
pub fn clear_sky_record(#[wasm_bindgen(unchecked_param_type = "Place")] site: &JsValue) -> Returned {
    Ok(to_js(&DataRecord::from(&clear_sky_days(&from_js::<Place>(site)?.try_into()?)?)))
}

/// The number typed for an option: decimal commas, `48°15′N` and `+05:45` included.
#[wasm_bindgen(js_name = parseNumber)]
pub fn parse_number(option: &str, text: &str) -> Result<f64, JsValue> {
    parse::field::parse(option, text).map_err(|error| {
        let thrown = error.into();
        set(&thrown, "option", &option.into());
        thrown
    })
}
