//! The `score` verb and the Accuracy view.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, field, from_js, to_js};
use super::forms::ProfileForm;
use super::request::source_of;
use crate::verbs;
use crate::view::accuracy::AccuracyView;

/// The `score` verb.
#[wasm_bindgen(unchecked_return_type = "Score")]
pub fn score(request: &JsValue) -> Returned {
    Ok(to_js(&source_of(request)?.run(verbs::score::score, &from_js(request)?)?))
}

/// What the Accuracy view shows of one model.
#[derive(Serialize, Tsify)]
struct AccuracyForm<'a> {
    #[serde(flatten)]
    view: &'a AccuracyView,
    /// From measured hours: the measured and the estimated profile, with global irradiance only.
    hours: Option<(ProfileForm<'a>, ProfileForm<'a>)>,
}

/// For the Accuracy view, of the request's `model`.
#[wasm_bindgen(js_name = accuracyView, unchecked_return_type = "AccuracyForm")]
pub fn accuracy_view(request: &JsValue) -> Returned {
    let model: String = field(request, "model")?.unwrap_or_default();
    let view = AccuracyView::new(&source_of(request)?, &from_js(request)?, &model)?;
    let hours = view.hours.as_ref().map(|[measured, estimated]| (measured.into(), estimated.into()));
    Ok(to_js(&AccuracyForm { view: &view, hours }))
}
