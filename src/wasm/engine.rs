//! What only the engine exports. Each function takes one request, then a progress callback if it has one.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, get, numbers, to_js};
use super::data::{Source, profile_from_js, profile_to_js, record_from_js};
use super::shared::{fit_of, profile_of, reading_to_js};
use crate::{Error, Reading, Result, Site};

/// The `data` of a request: text, or a file's bytes.
fn bytes_of(request: &JsValue) -> Result<Vec<u8>> {
    let data = get(request, "data").unwrap_or_default();
    match data.as_string() {
        Some(text) => Ok(text.into_bytes()),
        None if data.is_instance_of::<Uint8Array>() => Ok(Uint8Array::from(data).to_vec()),
        None if data.is_instance_of::<js_sys::ArrayBuffer>() => Ok(Uint8Array::new(&data).to_vec()),
        None => Err(Error::invalid_option("data", "The data must be text or a Uint8Array.")),
    }
}

/// Reads the `data` of a request.
pub fn reading_of(request: &JsValue, progress: Option<&Function>) -> Result<Reading> {
    let bytes = bytes_of(request)?;
    crate::read::read_with_progress(&bytes, &from_js(request)?, &mut |share| report(progress, &share.into()))
}

pub fn read_source(request: &JsValue) -> Result<Source> {
    source_of(reading_of(request, None)?)
}

pub fn source_of(reading: Reading) -> Result<Source> {
    let Reading { site, record, report, stations, .. } = reading;
    if !stations.is_empty() {
        let message = format!(
            "The table holds {} stations. Choose one, such as “{}”.",
            stations.len(),
            stations[0].name
        );
        return Err(Error::new(crate::ErrorCode::Ambiguous, message).about("station"));
    }
    // Where the data holds no radiation, asking for the site first would only put off that news.
    let site = Site::try_from(site).or_else(|error| {
        match record.columns().all(|(variable, _)| variable.is_radiation()) {
            true => record.ghi().and(Err(error)),
            false => Err(error),
        }
    })?;
    Ok(Source { site, record, notes: report.notes })
}

/// Tells the caller how far the work has come. A callback that throws does not stop it.
pub fn report(progress: Option<&Function>, value: &JsValue) {
    if let Some(progress) = progress {
        let _ = progress.call1(&JsValue::NULL, value);
    }
}

/// The `read` verb.
#[wasm_bindgen]
pub fn read(request: &JsValue, progress: Option<Function>) -> Returned {
    Ok(reading_to_js(&reading_of(request, progress.as_ref())?))
}

/// The start of the table in data that `read` refuses.
#[wasm_bindgen(unchecked_return_type = "Preview")]
pub fn preview(request: &JsValue) -> Returned {
    Ok(to_js(&crate::read::preview(&bytes_of(request)?, &from_js(request)?)))
}

/// The `fit` verb.
#[wasm_bindgen(unchecked_return_type = "Fit")]
pub fn fit(request: &JsValue) -> Returned {
    Ok(to_js(&fit_of(request)?))
}

/// The `profile` verb.
#[wasm_bindgen]
pub fn profile(request: &JsValue) -> Returned {
    Ok(profile_to_js(&profile_of(request)?))
}

/// Writes the request's `profile`, or else the one that the request describes.
#[wasm_bindgen(unchecked_return_type = "Written")]
pub fn write(request: &JsValue) -> Returned {
    let options = from_js(request)?;
    let (profile, mut notes) = match get(request, "profile") {
        Some(profile) => (profile_from_js(&profile, None)?, Vec::new()),
        None => profile_of(request).map(|profile| {
            let notes = profile.notes.clone();
            (profile, notes)
        })?,
    };
    let mut written = crate::write(&profile, &options)?;
    notes.append(&mut written.notes);
    written.notes = notes;
    Ok(to_js(&written))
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
