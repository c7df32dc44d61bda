//! What each module does when it starts.

use wasm_bindgen::prelude::*;

use super::zones;
use crate::data::zone::PLATFORM_RULES;
use crate::parse::words::PLATFORM_LOWERCASE;

/// Spares the page's module 3 kB gzipped, against the standard allocator.
#[cfg(all(target_arch = "wasm32", not(feature = "wasm-engine")))]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Takes from the platform what would otherwise be tables in the download.
#[wasm_bindgen(start)]
fn use_platform() {
    PLATFORM_RULES.get_or_init(|| zones::offset_at);
    PLATFORM_LOWERCASE.get_or_init(|| |text| js_sys::JsString::from(text).to_lower_case().into());
    #[cfg(feature = "wasm-panic-messages")]
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}
