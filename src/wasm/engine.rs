//! The `fit` and `write` verbs, totals and metrics.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, field, from_js, get, numbers, to_js};
use super::forms::{TotalsForm, profile_from_js, record_from_js};
use super::profile::profile_of;
use super::request::source_of;
use crate::data::TotalsBy;
use crate::message::Noted;
use crate::verbs;
use crate::view::fit::FitView;

/// The `fit` verb.
#[wasm_bindgen(unchecked_return_type = "Fit")]
pub fn fit(request: &JsValue) -> Returned {
    Ok(to_js(&source_of(request)?.run(verbs::fit::fit, &from_js(request)?)?))
}

/// Writes the request's `profile`, or else the one that the request describes.
#[wasm_bindgen(unchecked_return_type = "Written")]
pub fn write(request: &JsValue) -> Returned {
    let options = from_js(request)?;
    let profile = match get(request, "profile") {
        Some(profile) => profile_from_js(&profile, None)?,
        None => profile_of(request)?,
    };
    // A profile from JavaScript comes back without its messages, which the caller has seen already.
    Ok(to_js(&verbs::export::write(&profile, &options)?.after(&profile.messages)))
}

/// The totals of the request's `profile`, for each day or `by` what it says.
#[wasm_bindgen(unchecked_return_type = "TotalsForm")]
pub fn totals(request: &JsValue) -> Returned {
    let profile = profile_from_js(&get(request, "profile").unwrap_or_default(), None)?;
    Ok(to_js(&TotalsForm::from(&profile.totals(field(request, "by")?.unwrap_or(TotalsBy::Day)))))
}

/// A record as a tidy CSV table.
#[wasm_bindgen(js_name = recordCsv)]
pub fn record_csv(record: &JsValue) -> std::result::Result<String, JsValue> {
    Ok(crate::write::record_csv(&record_from_js(record)?))
}

/// Every metric of one series against another.
#[wasm_bindgen(unchecked_return_type = "Metrics")]
pub fn compare(estimated: &JsValue, observed: &JsValue) -> Returned {
    Ok(to_js(&crate::metrics::compare(&numbers("estimated", estimated)?, &numbers("observed", observed)?)?))
}

/// For the Fourier fit view.
#[wasm_bindgen(js_name = fitView, unchecked_return_type = "FitView")]
pub fn fit_view(request: &JsValue) -> Returned {
    Ok(to_js(&FitView::new(&source_of(request)?, &from_js(request)?)?))
}
