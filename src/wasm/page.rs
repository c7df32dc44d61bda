//! What only the page's own module exports.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, to_js};
use super::forms::{Profiled, ReadingForm, climatology_from_js, profile_from_js};

use crate::chart;
use crate::data::{Place, Profile};
use crate::message::Result;
use crate::parse::iso::IsoDate;
use crate::read::twelve_numbers;
use crate::verbs::profile::mean_year;
use crate::view::profile::{ProfileView, YearView};

/// Reads twelve plain numbers; `undefined` if the text is anything else, which the engine reads.
#[wasm_bindgen(js_name = readTwelve, unchecked_return_type = "ReadingForm | undefined")]
pub fn read_twelve(text: &str, diffuse: Option<String>, unit: &JsValue, site: &JsValue) -> Returned {
    // A multiple of a unit is left to the engine too.
    let Ok(unit) = from_js(unit) else { return Ok(JsValue::UNDEFINED) };
    let reading = twelve_numbers(text, diffuse.as_deref(), unit, from_js(site)?);
    Ok(reading.map_or(JsValue::UNDEFINED, |reading| to_js(&ReadingForm::from(&reading))))
}

/// The Profile view of twelve monthly values with the default options; `undefined` for any other record.
#[wasm_bindgen(js_name = meanYearView, unchecked_return_type = "Profiled | undefined")]
pub fn mean_year_view(site: &JsValue, record: &JsValue) -> Returned {
    let Some(record) = climatology_from_js(record)? else { return Ok(JsValue::UNDEFINED) };
    let profile = mean_year(&from_js::<Place>(site)?.try_into()?, &record)?;
    Ok(to_js(&Profiled {
        view: ProfileView::of_sunlight(&profile, &profile.coverage()),
        profile: (&profile).into(),
    }))
}

/// The curves of one date.
#[wasm_bindgen(js_name = dayFigure, unchecked_return_type = "Figure")]
pub fn day_figure(profile: &JsValue, date: &JsValue, peak: f64) -> Returned {
    Ok(to_js(&chart::profile::day(&profile_from_js(profile, Some((from_js::<IsoDate>(date)?.0, 1)))?, peak)))
}

fn year_of(profile: &JsValue, date: &JsValue) -> Result<Profile> {
    let IsoDate(date) = from_js(date)?;
    profile_from_js(profile, Some((date.first_of_year(), date.days_in_year() as usize)))
}

/// The daily totals of the year that `date` is in.
#[wasm_bindgen(js_name = daysFigure, unchecked_return_type = "Figure")]
pub fn days_figure(profile: &JsValue, date: &JsValue) -> Returned {
    Ok(to_js(&chart::totals::days(&year_of(profile, date)?)))
}

/// The other charts of that year.
#[wasm_bindgen(js_name = yearView, unchecked_return_type = "YearView")]
pub fn year_view(profile: &JsValue, date: &JsValue) -> Returned {
    Ok(to_js(&YearView::new(&year_of(profile, date)?)))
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
