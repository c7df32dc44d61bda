//! The `calibrate` and `estimate` verbs, and what the From weather view draws.

use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;

use super::convert::report;
use super::convert::{Returned, field, from_js, get, numbers, object, set, to_js, typed_array};
use super::forms::DataRecord;
use super::request::{reading_of, source_of};
use crate::chart;
use crate::data::{Place, Site};
use crate::learn::{Column, Predictor, Samples, Settings};
use crate::message::{Error, ErrorCode, Result};
use crate::read::Reading;
use crate::verbs::calibrate::Calibration;
use crate::verbs::estimate::{Estimate, EstimateOptions};
use crate::verbs::source::Source;
use crate::weather::{Example, Fitted, Method, Step};

/// Runs `verb` on the request's data. A column that the reader set aside is not missing, so where one is
/// needed the reader's reason is the error.
fn on_source<T>(
    request: &JsValue,
    reading: Option<Reading>,
    verb: impl FnOnce(&Source) -> Result<T>,
) -> Result<(Source, T)> {
    let set_aside = reading.as_ref().map(|reading| reading.set_aside.clone()).unwrap_or_default();
    let source = reading.map_or_else(|| source_of(request), Source::try_from)?;
    let result = verb(&source).map_err(|error| {
        let names =
            |variable: &crate::data::Variable| error.to_string().contains(&format!("({})", variable.name()));
        let reason = set_aside
            .into_iter()
            .find(|(variable, _)| error.code() == ErrorCode::MissingColumn && names(variable));
        reason.map_or(error, |(_, reason)| reason)
    })?;
    Ok((source, result))
}

fn reading(request: &JsValue) -> Result<Option<Reading>> {
    get(request, "data").map(|_| reading_of(request, None)).transpose()
}

/// The `calibrate` verb. With `figures`, each calibration also has its charts.
#[wasm_bindgen]
pub fn calibrate(request: &JsValue, progress: Option<Function>) -> Returned {
    let (options, reading) = (from_js(request)?, reading(request)?);
    let tell = &mut |step| report(progress.as_ref(), &to_js(&step));
    let with_figures = field(request, "figures")?.unwrap_or(false);
    let add_figures = |result: &JsValue, calibration: &Calibration| {
        if with_figures {
            set(result, "figures", &to_js(&chart::weather::of_calibration(calibration)));
        }
    };

    if let Some(Reading { stations, report, .. }) =
        reading.as_ref().filter(|reading| !reading.stations.is_empty())
    {
        let mut network = crate::verbs::calibrate::calibrate_stations(stations, &options, tell)?;
        network.notes.splice(..0, report.notes.iter().cloned());
        let result = to_js(&network);
        set(&result, "model", &network.model.to_json().into());
        for (item, station) in
            Array::from(&get(&result, "stations").unwrap_or_default()).iter().zip(&network.stations)
        {
            add_figures(&get(&item, "calibration").unwrap_or_default(), &station.calibration);
        }
        return Ok(result);
    }

    let (source, calibration) = on_source(request, reading, |source| {
        crate::verbs::calibrate::calibrate_with_progress(&source.site, &source.record, &options, tell)
    })?;
    let calibration = Calibration {
        notes: [crate::message::texts(&source.notes), calibration.notes].concat(),
        ..calibration
    };
    let result = to_js(&calibration);
    set(&result, "model", &calibration.model.to_json().into());
    set(&result, "measured", &typed_array(&calibration.measured));
    set(&result, "estimated", &typed_array(&calibration.estimated));
    add_figures(&result, &calibration);
    Ok(result)
}

fn estimate_of(request: &JsValue) -> Result<(Source, Estimate)> {
    let model = get(request, "model").map(|model| {
        let message =
            "The model must be text: what calibrate gave as its model, or a published model's name.";
        model.as_string().ok_or_else(|| Error::invalid_option("model", message))?.parse()
    });
    let options = EstimateOptions { model: model.transpose()?, ..from_js(request)? };
    let (source, estimate) = on_source(request, reading(request)?, |source| {
        crate::verbs::estimate::estimate(&source.site, &source.record, &options)
    })?;
    let notes = [crate::message::texts(&source.notes), estimate.notes].concat();
    Ok((source, Estimate { notes, ..estimate }))
}

/// The `estimate` verb.
#[wasm_bindgen]
pub fn estimate(request: &JsValue) -> Returned {
    let (source, estimate) = estimate_of(request)?;
    Ok(object([
        ("site", to_js(&source.site.place())),
        ("record", to_js(&DataRecord::from(&estimate.record))),
        ("models", to_js(&estimate.models)),
        ("metrics", to_js(&estimate.metrics)),
        ("notes", to_js(&estimate.notes)),
    ]))
}

/// `{ text, notes, figure, meanDailyGhi, site }`: the estimate as CSV, and what the page says of it.
#[wasm_bindgen(js_name = estimateView)]
pub fn estimate_view(request: &JsValue) -> Returned {
    let (source, estimate) = estimate_of(request)?;
    let totals = estimate.record.daily_totals(crate::data::Variable::Ghi).map(|(_, totals)| totals);
    Ok(object([
        ("text", estimate.to_csv().into()),
        ("notes", to_js(&estimate.notes)),
        ("figure", to_js(&chart::weather::of_estimate(&estimate.record, &source.record))),
        ("meanDailyGhi", (crate::data::aggregate::mean(totals.unwrap_or_default()) / 1000.0).into()),
        ("site", to_js(&source.site.place())),
    ]))
}

/// The published models for daily rows, or for shorter ones.
#[wasm_bindgen(js_name = publishedModels, unchecked_return_type = "Choice[]")]
pub fn published_models(daily: bool) -> JsValue {
    let methods = Method::all(if daily { Step::DAY } else { Step::HOUR }).into_iter();
    to_js(
        &methods
            .filter(|method| Fitted::published(*method).is_some())
            .map(Method::choice)
            .collect::<Vec<_>>(),
    )
}

/// The CSV of a made-up station, from `{ site, days, measured, seed, hourly }`.
#[wasm_bindgen(js_name = weatherExample)]
pub fn weather_example(request: &JsValue) -> std::result::Result<String, JsValue> {
    let whole = |key| field::<u16>(request, key).map(Option::unwrap_or_default);
    let example = Example {
        site: Site::try_from(field::<Place>(request, "site")?.unwrap_or_default())?,
        start: jiff::civil::date(2021, 1, 1),
        days: whole("days")?.into(),
        measured: whole("measured")?.into(),
        seed: whole("seed")?.into(),
    };
    let record = if field(request, "hourly")?.unwrap_or(false) { example.hours() } else { example.days() };
    Ok(crate::write::record_csv(&record?))
}

/// For the benchmark, which trusts its own input: fits one learner with `settings` to the columns `train` and
/// to `target`, and predicts the columns `test`.
#[wasm_bindgen(js_name = fitLearner)]
pub fn fit_learner(
    settings: &JsValue,
    train: Vec<JsValue>,
    target: Vec<f64>,
    test: Vec<JsValue>,
) -> Returned {
    let columns = |arrays: &[JsValue]| {
        arrays.iter().map(|array| numbers("column", array)).collect::<Result<Vec<Column>>>()
    };
    let predictor =
        Predictor::fit(&Samples::new(columns(&train)?, target), &[vec![from_js::<Settings>(settings)?]]);
    Ok(typed_array(&predictor.predict(&columns(&test)?)))
}
