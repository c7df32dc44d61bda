//! What only the page's own module exports.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, to_js};
use super::forms::{Profiled, ReadingForm, profile_from_js};
use super::request::source_of;
use crate::chart;
use crate::parse::iso::IsoDate;
use crate::verbs::profile::sunlight_alone;
use crate::view::profile::{ProfileView, YearView};

/// Reads twelve typed monthly values; `undefined` if the text is anything else, which the engine reads.
#[wasm_bindgen(js_name = readTyped, unchecked_return_type = "ReadingForm | undefined")]
pub fn read_typed(text: &str, options: &JsValue) -> Returned {
    let reading = crate::read::typed_months(text, &from_js(options)?).transpose()?;
    Ok(reading.map_or(JsValue::UNDEFINED, |reading| to_js(&ReadingForm::from(&reading))))
}

/// For the Profile view; `undefined` if the request asks for more than the light on level ground, which the engine gives.
#[wasm_bindgen(js_name = sunlightView, unchecked_return_type = "Profiled | undefined")]
pub fn sunlight_view(request: &JsValue) -> Returned {
    let source = source_of(request)?;
    let profile = sunlight_alone(&source.site, &source.record, &from_js(request)?).transpose()?;
    Ok(profile.map_or(JsValue::UNDEFINED, |profile| {
        to_js(&Profiled { view: ProfileView::of_sunlight(&profile), profile: (&profile).into() })
    }))
}

/// The curves of one date.
#[wasm_bindgen(js_name = dayFigure, unchecked_return_type = "Figure")]
pub fn day_figure(profile: &JsValue, date: &JsValue, peak: f64) -> Returned {
    Ok(to_js(&chart::profile::day(&profile_from_js(profile, Some((from_js::<IsoDate>(date)?.0, 1)))?, peak)))
}

/// The AC power of one date.
#[wasm_bindgen(js_name = powerFigure, unchecked_return_type = "Figure")]
pub fn power_figure(profile: &JsValue, date: &JsValue, peak: f64) -> Returned {
    Ok(to_js(&chart::profile::power(
        &profile_from_js(profile, Some((from_js::<IsoDate>(date)?.0, 1)))?,
        peak,
    )))
}

/// The charts of the year that `date` is in.
#[wasm_bindgen(js_name = yearView, unchecked_return_type = "YearView")]
pub fn year_view(profile: &JsValue, date: &JsValue) -> Returned {
    let IsoDate(date) = from_js(date)?;
    let year = profile_from_js(profile, Some((date.first_of_year(), date.days_in_year() as usize)))?;
    Ok(to_js(&YearView::new(&year)))
}

/// The measured and the estimated curve of one date.
#[wasm_bindgen(js_name = comparedDayFigure, unchecked_return_type = "Figure")]
pub fn compared_day_figure(measured: &JsValue, estimated: &JsValue, date: &JsValue, peak: f64) -> Returned {
    let day = Some((from_js::<IsoDate>(date)?.0, 1));
    Ok(to_js(&chart::accuracy::day(
        &profile_from_js(measured, day)?,
        &profile_from_js(estimated, day)?,
        peak,
    )))
}
