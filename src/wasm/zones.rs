//! Time zones: their rules from the platform's `Intl`, and the zone at a site from the caller.

use std::cell::RefCell;

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::{from_js, get, object};
use crate::data::zone::TimeZone;
use crate::data::{Site, Timeline};
use crate::message::Result;
use crate::verbs::profile::{ProfileOptions, year_of_zone_rules};

// js-sys has these too, but cannot catch the error that an unknown zone throws.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Intl)]
    type DateTimeFormat;

    #[wasm_bindgen(constructor, catch, js_namespace = Intl)]
    fn new(locale: &str, options: &JsValue) -> std::result::Result<DateTimeFormat, JsValue>;

    #[wasm_bindgen(method)]
    fn format(this: &DateTimeFormat, milliseconds: f64) -> String;
}

thread_local! {
    /// The last zone asked for. Making a format takes a hundred times as long as using it.
    static LAST: RefCell<Option<(String, DateTimeFormat)>> = const { RefCell::new(None) };
}

/// The platform's [`Rules`](crate::data::zone::Rules).
pub fn offset_at(name: &str, seconds: i64) -> Option<i32> {
    let text = LAST.with_borrow_mut(|last| {
        if last.as_ref().is_none_or(|(own, _)| own != name) {
            let options = object([("timeZone", name.into()), ("timeZoneName", "longOffset".into())]);
            *last = Some((name.to_owned(), DateTimeFormat::new("en", &options).ok()?));
        }
        last.as_ref().map(|(_, format)| format.format(1000.0 * seconds as f64))
    })?;
    // It ends in "GMT", "GMT+05:45" or, before zones were agreed, "GMT-00:14:44".
    let offset = text.split_once("GMT")?.1;
    let mut parts =
        offset.split(|mark: char| !mark.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
    let minutes: i32 = 60 * parts.next().unwrap_or(0) + parts.next().unwrap_or(0);
    Some(if offset.starts_with('+') { minutes } else { -minutes })
}

/// The request's options, with the zone that its function `zoneAt`, if it has one, finds at the site.
pub fn profile_options(request: &JsValue, site: &Site) -> Result<ProfileOptions> {
    let zone_at = get(request, "zoneAt").and_then(|function| function.dyn_into::<Function>().ok());
    let legal_zone = zone_at.zip(site.place().longitude).and_then(|(zone_at, longitude)| {
        zone_at.call2(&JsValue::NULL, &site.latitude().into(), &longitude.into()).ok()?.as_string()
    });
    Ok(ProfileOptions { legal_zone, ..from_js(request)? })
}

/// The hours that a zone's standard time is ahead of UTC, for data on `timeline`, or for months that are laid on
/// `year`. `undefined` if there is no such zone.
#[wasm_bindgen(js_name = standardOffset)]
pub fn standard_offset(name: &str, timeline: &JsValue, year: Option<i32>) -> Option<f64> {
    let year = year_of_zone_rules(from_js(timeline).unwrap_or(Timeline::Climatology), year);
    TimeZone::named(name).map(|zone| f64::from(zone.standard_offset(year)) / 60.0)
}
