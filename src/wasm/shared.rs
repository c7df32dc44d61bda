//! What both modules export. The page runs these itself for a short record, and in its worker for a long one.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, set, to_js};
use super::forms::{DataRecord, ProfileForm};
use super::request::source_of;
use crate::data::Place;
use crate::message::Noted;
use crate::parse;
use crate::verbs::clear_sky::clear_sky_days;
use crate::verbs::profile::with_planes;
use crate::view::fit::FitView;
use crate::view::profile::ProfileView;

/// A profile, and what the Profile view shows of it.
#[derive(Serialize, Tsify)]
struct Profiled<'a> {
    profile: ProfileForm<'a>,
    #[serde(flatten)]
    view: ProfileView,
}

/// For the Profile view.
#[wasm_bindgen(js_name = profileView, unchecked_return_type = "Profiled")]
pub fn profile_view(request: &JsValue) -> Returned {
    let (source, options) = (source_of(request)?, from_js(request)?);
    let (profile, planes) = with_planes(&source.site, &source.record, &options)?;
    let profile = profile.after(&source.notes);
    Ok(to_js(&Profiled { view: ProfileView::new(&profile, planes.as_ref()), profile: (&profile).into() }))
}

/// For the Fourier fit view.
#[wasm_bindgen(js_name = fitView, unchecked_return_type = "FitView")]
pub fn fit_view(request: &JsValue) -> Returned {
    Ok(to_js(&FitView::new(&source_of(request)?, &from_js(request)?)?))
}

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
