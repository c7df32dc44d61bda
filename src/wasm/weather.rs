//! The `calibrate` and `estimate` verbs, and the From weather view.

use js_sys::Function;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, Typed, from_js, get, report, to_js};
use super::forms::DataRecord;
use super::request::{reading_of, source_of};
use crate::data::Place;
use crate::message::weather::ModelError;
use crate::message::{Message, Result};
use crate::metrics::Metrics;
use crate::verbs;
use crate::verbs::calibrate::{Calibration, Calibrations, Network, calibrate_sources};
use crate::verbs::estimate::EstimateOptions;
use crate::verbs::source::Sources;
use crate::view::weather::{CalibrationCharts, EstimateView, ExampleStation, ModelsOnOffer};

/// How well each model gives a station's radiation from its weather.
#[derive(Serialize, Tsify)]
struct CalibrationForm<'a> {
    #[serde(flatten)]
    calibration: &'a Calibration,
    /// The best model and its fallbacks, as the text of a file. `estimate` takes it.
    model: String,
    /// The measured radiation in each row that was tested.
    #[tsify(type = "Float64Array")]
    measured: Typed<'a>,
    /// The best model's out-of-sample estimate for each of those rows.
    #[tsify(type = "Float64Array")]
    estimated: Typed<'a>,
}

/// The same for a table of several stations.
#[derive(Serialize, Tsify)]
struct NetworkForm<'a> {
    #[serde(flatten)]
    network: &'a Network,
    /// Every station's model, as the text of one file. `estimate` uses the nearest.
    model: String,
}

/// The result for one station, or for several.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
enum CalibrationsForm<'a> {
    One(CalibrationForm<'a>),
    Several(NetworkForm<'a>),
}

impl<'a> From<&'a Calibrations> for CalibrationsForm<'a> {
    fn from(calibrations: &'a Calibrations) -> Self {
        match calibrations {
            Calibrations::One(calibration) => Self::One(CalibrationForm {
                calibration,
                model: calibration.model.to_json(),
                measured: Typed(&calibration.measured),
                estimated: Typed(&calibration.estimated),
            }),
            Calibrations::Several(network) => {
                Self::Several(NetworkForm { network, model: network.model.to_json() })
            }
        }
    }
}

fn calibrations_of(request: &JsValue, progress: Option<&Function>) -> Result<Calibrations> {
    let options = from_js(request)?;
    let sources = match get(request, "data") {
        Some(_) => reading_of(request, None)?.try_into()?,
        None => Sources::One(source_of(request)?),
    };
    calibrate_sources(&sources, &options, &mut |step| report(progress, &to_js(&step)))
}

/// The `calibrate` verb.
#[wasm_bindgen(unchecked_return_type = "CalibrationsForm")]
pub fn calibrate(request: &JsValue, progress: Option<Function>) -> Returned {
    Ok(to_js(&CalibrationsForm::from(&calibrations_of(request, progress.as_ref())?)))
}

/// A calibration with its charts.
#[derive(Serialize, Tsify)]
struct ChartedCalibrations<'a> {
    result: CalibrationsForm<'a>,
    #[serde(flatten)]
    charts: CalibrationCharts,
}

/// For the From weather view.
#[wasm_bindgen(js_name = calibrationView, unchecked_return_type = "ChartedCalibrations")]
pub fn calibration_view(request: &JsValue, progress: Option<Function>) -> Returned {
    let calibrations = &calibrations_of(request, progress.as_ref())?;
    Ok(to_js(&ChartedCalibrations { result: calibrations.into(), charts: calibrations.into() }))
}

/// Radiation estimated from weather. `profile` takes it as it is.
#[derive(Serialize, Tsify)]
struct EstimateForm<'a> {
    site: Place,
    record: DataRecord<'a>,
    /// For each row, the name of the model that served it; `null` at night and in a gap.
    models: &'a [Option<&'static str>],
    /// How it compares with the data's own radiation, if it has any.
    metrics: &'a Option<Metrics>,
    /// Which models were used, and what was assumed, changed or left out.
    notes: &'a [String],
    /// The same notes, with their codes and parameters.
    messages: &'a [Message],
}

fn estimate_options(request: &JsValue) -> Result<EstimateOptions> {
    let model = get(request, "model").map(|model| model.as_string().ok_or(ModelError::NotText)?.parse());
    Ok(EstimateOptions { model: model.transpose()?, ..from_js(request)? })
}

/// The `estimate` verb.
#[wasm_bindgen(unchecked_return_type = "EstimateForm")]
pub fn estimate(request: &JsValue) -> Returned {
    let (options, source) = (estimate_options(request)?, source_of(request)?);
    let estimate = &source.run(verbs::estimate::estimate, &options)?;
    Ok(to_js(&EstimateForm {
        site: source.site.place(),
        record: (&estimate.record).into(),
        models: &estimate.models,
        metrics: &estimate.metrics,
        notes: &estimate.notes,
        messages: &estimate.messages,
    }))
}

/// For the From weather view and the command.
#[wasm_bindgen(js_name = estimateView, unchecked_return_type = "EstimateView")]
pub fn estimate_view(request: &JsValue) -> Returned {
    let options = estimate_options(request)?;
    Ok(to_js(&EstimateView::new(&source_of(request)?, &options)?))
}

/// The models for a record on `timeline`.
#[wasm_bindgen(js_name = modelsOnOffer, unchecked_return_type = "ModelsOnOffer")]
pub fn models_on_offer(timeline: &JsValue) -> Returned {
    Ok(to_js(&ModelsOnOffer::new(from_js(timeline)?)))
}

/// The CSV of a made-up station, from `{ site, days, measured, seed, hourly }`.
#[wasm_bindgen(js_name = weatherExample)]
pub fn weather_example(request: &JsValue) -> std::result::Result<String, JsValue> {
    Ok(from_js::<ExampleStation>(request)?.to_csv()?)
}
