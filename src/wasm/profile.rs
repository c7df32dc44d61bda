//! The `read` and `profile` verbs, and the Profile view.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, to_js};
use super::forms::{DataRecord, ProfileForm, Profiled, ReadingForm};
use super::request::{bytes_of, reading_of, source_of};
use super::zones::profile_options;
use crate::data::{Place, Profile};
use crate::message::{Noted, Result};
use crate::verbs;
use crate::view::profile::ProfileView;

/// The `read` verb.
#[wasm_bindgen(unchecked_return_type = "ReadingForm")]
pub fn read(request: &JsValue, progress: Option<Function>) -> Returned {
    Ok(to_js(&ReadingForm::from(&reading_of(request, progress.as_ref())?)))
}

/// The start of the table in data that `read` refuses.
#[wasm_bindgen(unchecked_return_type = "Preview")]
pub fn preview(request: &JsValue) -> Returned {
    Ok(to_js(&crate::read::preview(&bytes_of(request)?, &from_js(request)?)))
}

pub(super) fn profile_of(request: &JsValue) -> Result<Profile> {
    let source = source_of(request)?;
    source.run(verbs::profile::profile, &profile_options(request, &source.site)?)
}

/// The `profile` verb.
#[wasm_bindgen(unchecked_return_type = "ProfileForm")]
pub fn profile(request: &JsValue) -> Returned {
    Ok(to_js(&ProfileForm::from(&profile_of(request)?)))
}

/// For the Profile view.
#[wasm_bindgen(js_name = profileView, unchecked_return_type = "Profiled")]
pub fn profile_view(request: &JsValue) -> Returned {
    let (source, options) = (source_of(request)?, from_js(request)?);
    let (profile, planes) = verbs::profile::with_planes(&source.site, &source.record, &options)?;
    let profile = profile.after(&source.notes);
    Ok(to_js(&Profiled { view: ProfileView::new(&profile, planes.as_ref()), profile: (&profile).into() }))
}

/// A year of daily totals under a cloudless sky: the upper bound for a site with no data.
#[wasm_bindgen(js_name = clearSkyRecord, unchecked_return_type = "DataRecord")]
pub fn clear_sky_record(#[wasm_bindgen(unchecked_param_type = "Place")] site: &JsValue) -> Returned {
    Ok(to_js(&DataRecord::from(&verbs::clear_sky::clear_sky_days(&from_js::<Place>(site)?.try_into()?)?)))
}
