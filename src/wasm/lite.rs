//! What both engines export: the way from a pasted table to a profile and its CSV file.
//!
//! Each function takes one request, then a progress callback if it has one.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, to_js};
use super::forms::{DataRecord, Profiled, ReadingForm};
use super::request::{bytes_of, reading_of, source_of};
use super::zones::profile_options;
use crate::data::{Place, Profile};
use crate::message::request::{IS_LITE, RequestError};
use crate::message::{Error, Noted, Result};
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
    let (bytes, options) = (bytes_of(request)?, from_js(request)?);
    Ok(to_js(&match IS_LITE {
        false => crate::read::preview(&bytes, &options),
        true => crate::read::preview_utf8(&bytes, &options).ok_or(Error::from(RequestError::NeedsEngine))?,
    }))
}

pub(super) fn profile_of(request: &JsValue) -> Result<Profile> {
    let source = source_of(request)?;
    source.run(verbs::profile::profile, &profile_options(request, &source.site)?)
}

/// The profile that the request describes, as a plain CSV file.
#[wasm_bindgen(js_name = writeCsv, unchecked_return_type = "Written")]
pub fn write_csv(request: &JsValue) -> Returned {
    let profile = profile_of(request)?;
    Ok(to_js(&crate::write::plain_csv(&profile).after(&profile.messages)))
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
