//! The `score` verb, and what the Accuracy view draws.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, field, from_js, object, to_js};
use super::data::{Source, profile_to_js};
use crate::chart::accuracy;
use crate::input::Input;
use crate::score::days::Validation;
use crate::score::hours::Rebuild;
use crate::score::measured::Measured;
use crate::{Error, Profile, Score, ScoreOptions, Split};

/// The `score` verb.
#[wasm_bindgen(unchecked_return_type = "Score")]
pub fn score(request: &JsValue) -> Returned {
    let source = Source::new(request)?;
    let score = crate::score(&source.site, &source.record, &from_js(request)?)?;
    Ok(to_js(&Score { notes: source.notes_before(score.notes), ..score }))
}

/// `{ figures, hours }` for the `model` of a score. From measured hours, `hours` is the measured and
/// the estimated profile, with global irradiance only.
#[wasm_bindgen(js_name = accuracyView)]
pub fn accuracy_view(request: &JsValue) -> Returned {
    let Source { site, record, .. } = Source::new(request)?;
    let (input, options): (_, ScoreOptions) = (Input::new(&site, &record)?, from_js(request)?);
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
        profile_to_js(&Profile {
            start,
            offset_minutes,
            step_minutes: 60,
            ghi,
            dhi: none.clone(),
            dni: none,
            ..Profile::default()
        })
    });
    Ok(object([("figures", figures), ("hours", js_sys::Array::from_iter(hours).into())]))
}
