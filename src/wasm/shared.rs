//! What both modules export. The page runs these itself for a short record, and in its worker for a long one.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, object, set, to_js};
use super::data::{Source, profile_to_js, record_to_js};
use crate::chart::profile::Overview;
use crate::sun::Sky;
use crate::{
    ClearSkyModel, Climate, Clock, Fit, FitMethod, Profile, ProfileOptions, Reading, Result, Shape, Site,
    Split, Unit, chart,
};

pub fn profile_of(request: &JsValue) -> Result<Profile> {
    let source = Source::new(request)?;
    let profile = crate::profile(&source.site, &source.record, &from_js(request)?)?;
    Ok(Profile { notes: source.notes_before(profile.notes), ..profile })
}

pub fn fit_of(request: &JsValue) -> Result<Fit> {
    let source = Source::new(request)?;
    let fit = crate::fit(&source.site, &source.record, &from_js(request)?)?;
    Ok(Fit { notes: source.notes_before(fit.notes), ..fit })
}

/// A reading's report, with its `record`.
pub fn reading_to_js(reading: &Reading) -> JsValue {
    let result = to_js(&reading.report);
    set(&result, "record", &record_to_js(&reading.record));
    result
}

/// `{ profile, overview, orientations }`, for the Profile view. The last is a figure, if there is a plane.
#[wasm_bindgen(js_name = profileView)]
pub fn profile_view(request: &JsValue) -> Returned {
    let profile = profile_of(request)?;
    let site = Site::try_from(profile.site)?;
    let sky = Sky::on_clock(&site, profile.offset_minutes.map_or(Clock::Solar, Clock::Offset))?;
    let orientations = from_js::<ProfileOptions>(request)?.plane(&site)?.and_then(|plane| {
        let year = plane.year(&sky, &profile)?;
        Some(chart::plane::orientations(
            |tilt, azimuth| plane.turned(tilt, azimuth).takes(&year),
            site.latitude() < 0.0,
        ))
    });
    Ok(object([
        ("overview", to_js(&Overview::new(&profile))),
        ("orientations", to_js(&orientations)),
        ("profile", profile_to_js(&profile)),
    ]))
}

/// `{ fit, figures }`, for the Fourier fit view.
#[wasm_bindgen(js_name = fitView)]
pub fn fit_view(request: &JsValue) -> Returned {
    let fit = fit_of(request)?;
    Ok(object([("figures", to_js(&chart::fit::figures(&fit))), ("fit", to_js(&fit))]))
}

/// Each option's alternatives, for menus and `--help`.
#[wasm_bindgen(unchecked_return_type = "Record<string, Choice[]>")]
pub fn menus() -> JsValue {
    let menus = [
        ("unit", Unit::MENU),
        ("fit", FitMethod::MENU),
        ("shape", Shape::MENU),
        ("split", Split::MENU),
        ("skyModel", crate::SkyModel::MENU),
        ("clearSky", ClearSkyModel::MENU),
        ("climate", Climate::MENU),
        ("format", crate::Format::MENU),
        ("validation", crate::Validation::MENU),
        ("rankBy", crate::Ranking::MENU),
        ("preset", crate::Preset::MENU),
        ("learner", crate::Learner::MENU),
        ("dateOrder", crate::DateOrder::MENU),
        ("stamp", crate::Stamp::MENU),
        ("decimal", crate::Decimal::MENU),
        ("cloudUnit", crate::CloudUnit::MENU),
        ("variable", crate::Variable::MENU),
    ];
    object(menus.map(|(option, menu)| (option, to_js(&menu))))
}

/// The number typed for an option: decimal commas, `48°15′N` and `+05:45` included.
#[wasm_bindgen(js_name = parseNumber)]
pub fn parse_number(option: &str, text: &str) -> std::result::Result<f64, JsValue> {
    crate::number::parse(option, text).map_err(|error| {
        let thrown = error.into();
        set(&thrown, "option", &option.into());
        thrown
    })
}
