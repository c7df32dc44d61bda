//! What only the benchmark's own build of the engine exports.

use wasm_bindgen::prelude::*;

use super::convert::{Returned, from_js, numbers, typed_array};
use crate::learn::{Column, Predictor, Samples, Settings};
use crate::message::Result;

/// Fits one learner with `settings` to the columns `train` and to `target`, and predicts the columns `test`.
/// It does not check its input.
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
