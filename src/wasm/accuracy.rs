//! The `score` verb and the Accuracy view.

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, field, from_js, get, object, to_js};
use super::forms::{ProfileForm, record_from_js};
use super::request::{bytes_of, reading_of, source_of};
use crate::message::Result;
use crate::message::score::in_other_source;
use crate::verbs;
use crate::verbs::score::{Score, ScoreOptions, StationScores, score_sources};
use crate::verbs::source::Source;
use crate::view::accuracy::{AccuracyView, ScoreView, StationsView};

/// An option of the other source. Without one it has no effect, and so is not refused.
fn optional<T: DeserializeOwned>(request: &JsValue, key: &'static str) -> Result<Option<T>> {
    field(request, key).or_else(|error| match get(request, "from") {
        Some(_) => Err(in_other_source(error).about(key).without(key)),
        None => Ok(None),
    })
}

/// The measurements of a request, and its options. `from` is a record, or the text or bytes of a file.
fn scoring_of(request: &JsValue) -> Result<(Source, ScoreOptions)> {
    let (source, mut options): (_, ScoreOptions) = (source_of(request)?, from_js(request)?);
    options.from_unit = optional(request, "fromUnit")?;
    (options.from_tilt, options.from_azimuth) =
        (optional(request, "fromTilt")?, optional(request, "fromAzimuth")?);
    options.from_diffuse = optional(request, "fromDiffuse")?;
    match get(request, "from") {
        Some(record) if get(&record, "timeline").is_some() => options.from = Some(record_from_js(&record)?),
        Some(data) => {
            let data = bytes_of(&object([("data", data)])).map_err(in_other_source)?;
            options.read_from(&data, &source)?;
        }
        None => {}
    }
    Ok((source, options))
}

fn score_of(request: &JsValue) -> Result<Score> {
    let (source, options) = scoring_of(request)?;
    source.run(verbs::score::score, &options)
}

/// The `score` verb.
#[wasm_bindgen(unchecked_return_type = "Score")]
pub fn score(request: &JsValue) -> Returned {
    Ok(to_js(&score_of(request)?))
}

/// For the Accuracy view.
#[wasm_bindgen(js_name = scoreView, unchecked_return_type = "ScoreView")]
pub fn score_view(request: &JsValue) -> Returned {
    Ok(to_js(&ScoreView::from(score_of(request)?)))
}

fn station_scores(request: &JsValue) -> Result<StationScores> {
    score_sources(&reading_of(request, None)?.try_into()?, &from_js(request)?)
}

/// The `score` verb for a table of several stations.
#[wasm_bindgen(js_name = scoreStations, unchecked_return_type = "StationScores")]
pub fn score_stations(request: &JsValue) -> Returned {
    Ok(to_js(&station_scores(request)?))
}

/// For the Accuracy view, of such a table.
#[wasm_bindgen(js_name = stationsView, unchecked_return_type = "StationsView")]
pub fn stations_view(request: &JsValue) -> Returned {
    Ok(to_js(&StationsView::from(station_scores(request)?)))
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
    let (source, options) = scoring_of(request)?;
    let view = AccuracyView::new(&source, &options, &model)?;
    let hours = view.hours.as_ref().map(|[measured, estimated]| (measured.into(), estimated.into()));
    Ok(to_js(&AccuracyForm { view: &view, hours }))
}
