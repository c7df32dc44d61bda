//! The `score` verb, and what the Accuracy view draws.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, field, from_js, object, to_js};
use super::forms::ProfileForm;
use super::request::source_of;
use crate::chart::accuracy;
use crate::data::Profile;
use crate::hourly::Split;
use crate::message::Error;
use crate::verbs::checked::CheckedRecord;
use crate::verbs::score::days::Validation;
use crate::verbs::score::hours::Rebuild;
use crate::verbs::score::measured::Measured;
use crate::verbs::score::{Score, ScoreOptions};
use crate::verbs::source::Source;

/// The `score` verb.
#[wasm_bindgen(unchecked_return_type = "Score")]
pub fn score(request: &JsValue) -> Returned {
    let source = source_of(request)?;
    let score = crate::verbs::score::score(&source.site, &source.record, &from_js(request)?)?;
    Ok(to_js(&Score { notes: [crate::message::texts(&source.notes), score.notes].concat(), ..score }))
}

/// `{ figures, hours }` for the `model` of a score. From measured hours, `hours` is the measured and
/// the estimated profile, with global irradiance only.
#[wasm_bindgen(js_name = accuracyView)]
pub fn accuracy_view(request: &JsValue) -> Returned {
    let Source { site, record, .. } = source_of(request)?;
    let (input, options): (_, ScoreOptions) = (CheckedRecord::new(&site, &record)?, from_js(request)?);
    let name: String = field(request, "model")?.unwrap_or_default();
    let Some(measured) = Measured::new(&site, &input.record, options.cutoff)? else {
        let (validation, method) = (Validation::new(&site, &input)?, name.parse()?);
        let [year, parts] = [false, true].map(|parts| validation.fit(method, parts));
        let figures = year.map(|year| accuracy::of_days(&validation, &year, parts)).unwrap_or_default();
        return Ok(object([("figures", to_js(&figures))]));
    };

    let model = Rebuild::all(&measured)?.into_iter().find(|model| model.name() == name);
    let model =
        model.ok_or_else(|| Error::invalid_option("model", format!("No model is called “{name}”.")))?;
    let estimated = model.hours(&measured, Split::FOR_DAYS)?.ghi;
    let mut figures = accuracy::of_hours(&measured, &estimated);
    figures.push(accuracy::distribution(&measured, &estimated, &model.drawn(&measured)?));
    let figures = to_js(&figures);
    let hours = [measured.ghi, estimated].map(|ghi| {
        let (start, offset_minutes, none) =
            (measured.days.start.into(), measured.sky.offset_minutes(), vec![f64::NAN; ghi.len()]);
        to_js(&ProfileForm::from(&Profile {
            start,
            offset_minutes,
            step_minutes: 60,
            ghi,
            dhi: none.clone(),
            dni: none,
            ..Profile::default()
        }))
    });
    Ok(object([("figures", figures), ("hours", js_sys::Array::from_iter(hours).into())]))
}
