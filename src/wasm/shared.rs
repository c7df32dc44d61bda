//! What every module exports.

use wasm_bindgen::prelude::*;

use super::convert::set;
use super::zones;
use crate::data::zone::PLATFORM_RULES;
use crate::parse::{self, words::PLATFORM_LOWERCASE};

/// Spares the two small modules 3 kB gzipped each, against the standard allocator.
#[cfg(all(target_arch = "wasm32", not(feature = "wasm-engine")))]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Takes from the platform what would otherwise be tables in the download.
#[wasm_bindgen(start)]
fn use_platform() {
    PLATFORM_RULES.get_or_init(|| zones::offset_at);
    PLATFORM_LOWERCASE.get_or_init(|| |text| js_sys::JsString::from(text).to_lower_case().into());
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
