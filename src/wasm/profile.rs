//! The `read` and `profile` verbs, and the Profile view.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, field, from_js, get, set, to_js};
use super::forms::{DataRecord, ProfileForm, Profiled, ReadingForm, profile_from_js};
use super::request::{bytes_of, read_options_of, reading_of, source_of};
use super::zones::profile_options;
use crate::data::{Place, Profile};
use crate::message::{Noted, Result};
use crate::parse::iso::IsoDate;
use crate::view::balance::BalanceView;
use crate::view::profile::ProfileView;
use crate::{chart, verbs};

/// The `read` verb.
#[wasm_bindgen(unchecked_return_type = "ReadingForm")]
pub fn read(request: &JsValue, progress: Option<Function>) -> Returned {
    Ok(to_js(&ReadingForm::from(&reading_of(request, progress.as_ref())?)))
}

/// The start of the table in data that `read` refuses.
#[wasm_bindgen(unchecked_return_type = "Preview")]
pub fn preview(request: &JsValue) -> Returned {
    Ok(to_js(&crate::read::preview(&bytes_of(request)?, &read_options_of(request)?)))
}

pub(super) fn profile_of(request: &JsValue) -> Result<Profile> {
    let source = source_of(request)?;
    source.run(verbs::profile::profile, &profile_options(request, &source.site)?)
}

/// The `profile` verb.
#[wasm_bindgen(unchecked_return_type = "ProfileForm")]
pub fn profile(request: &JsValue) -> Returned {
    let profile = profile_of(request)?;
    let form = to_js(&ProfileForm::from(&profile));
    // Only `write` reads it, so it is no part of the form that the page's module knows.
    if profile.sizing.source.is_some() {
        set(&form, "sizing", &to_js(&profile.sizing));
    }
    Ok(form)
}

/// For the Profile view.
#[wasm_bindgen(js_name = profileView, unchecked_return_type = "Profiled")]
pub fn profile_view(request: &JsValue) -> Returned {
    let (source, options) = (source_of(request)?, from_js(request)?);
    let (profile, planes) = verbs::profile::with_planes(&source.site, &source.record, &options)?;
    let profile = profile.after(&source.notes);
    let view = ProfileView {
        load: BalanceView::new(&profile, &options),
        ..ProfileView::new(&profile, planes.as_ref())
    };
    Ok(to_js(&Profiled { view, profile: (&profile).into() }))
}

/// For `{ profile, date, peak }`: the power of that date, and with a load the flows and the battery of its week.
#[wasm_bindgen(js_name = powerFigures, unchecked_return_type = "(Figure | null)[]")]
pub fn power_figures(request: &JsValue) -> Returned {
    let (profile, IsoDate(date)) =
        (get(request, "profile").unwrap_or_default(), from_js(&get(request, "date").unwrap_or_default())?);
    let (day, peak) = (profile_from_js(&profile, Some((date, 1)))?, field(request, "peak")?.unwrap_or(0.0));
    let Some(balance) = get(&profile, "balance") else {
        return Ok(to_js(&[chart::profile::power(&day, peak)]));
    };
    let (off_grid, kwh) =
        (field(&balance, "offGrid")?.unwrap_or(false), field(&balance, "batteryKwh")?.unwrap_or(0.0));
    let [week, held] = chart::balance::week(&profile_from_js(&profile, Some((date, 7)))?, off_grid, kwh);
    Ok(to_js(&[Some(chart::balance::day(&day, peak, off_grid)), week, held]))
}

/// A year of daily totals under a cloudless sky: the upper bound for a site with no data.
#[wasm_bindgen(js_name = clearSkyRecord, unchecked_return_type = "DataRecord")]
pub fn clear_sky_record(#[wasm_bindgen(unchecked_param_type = "Place")] site: &JsValue) -> Returned {
    Ok(to_js(&DataRecord::from(&verbs::clear_sky::clear_sky_days(&from_js::<Place>(site)?.try_into()?)?)))
}
