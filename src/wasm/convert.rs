//! Values and errors across the boundary.

use js_sys::{Array, Float64Array, Function, Object, Reflect};
use serde::de::DeserializeOwned;
use serde::{Serialize, Serializer};
use wasm_bindgen::{JsCast, JsValue};

use crate::message::request::RequestError;
use crate::message::{Error, Result};

/// What an exported function returns: its result, or the error to throw.
pub type Returned = std::result::Result<JsValue, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        thrown.set_name("SuncurveError");
        set(&thrown, "code", &to_js(&error.code()));
        set(&thrown, "option", &to_js(&error.option()));
        set(&thrown, "detail", &to_js(error.detail()));
        thrown.into()
    }
}

/// `value` as plain objects and arrays, with `None` as `null`.
pub fn to_js(value: &impl Serialize) -> JsValue {
    // Only a map with keys that are not strings can fail, and no result holds one.
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

/// Reads the fields that `T` has from `value`, and passes over the others. So one flat request can
/// hold the options of several steps.
pub fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T> {
    serde_wasm_bindgen::from_value(value.clone()).map_err(invalid_option)
}

fn invalid_option(error: serde_wasm_bindgen::Error) -> Error {
    let reason = get(&error.into(), "message").and_then(|message| message.as_string()).unwrap_or_default();
    RequestError::WrongForm { reason }.into()
}

/// A property, unless it is `undefined` or `null`.
pub fn get(object: &JsValue, key: &str) -> Option<JsValue> {
    Reflect::get(object, &key.into()).ok().filter(|value| !value.is_undefined() && !value.is_null())
}

/// A property, read as a `T`.
pub fn field<T: DeserializeOwned>(object: &JsValue, key: &str) -> Result<Option<T>> {
    get(object, key).as_ref().map(from_js).transpose()
}

/// Sets a property of an object that we made, which cannot fail.
pub fn set(object: &JsValue, key: &str, value: &JsValue) {
    let _ = Reflect::set(object, &key.into(), value);
}

/// An object with these properties.
pub fn object<'a>(properties: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let object = Object::new().into();
    properties.into_iter().for_each(|(key, value)| set(&object, key, &value));
    object
}

/// A copy of `values` that JavaScript owns.
pub fn typed_array(values: &[f64]) -> JsValue {
    Float64Array::from(values).into()
}

/// Numbers that serialise as a `Float64Array`.
pub struct Typed<'a>(pub &'a [f64]);

impl Serialize for Typed<'_> {
    fn serialize<S: Serializer>(&self, target: S) -> std::result::Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&typed_array(self.0), target)
    }
}

/// The numbers in the array `name`, with `null` as NaN. Text is refused rather than coerced.
pub fn numbers(name: &str, array: &JsValue) -> Result<Vec<f64>> {
    if let Some(typed) = array.dyn_ref::<Float64Array>() {
        return Ok(typed.to_vec());
    }

    if !Array::is_array(array) && !js_sys::ArrayBuffer::is_view(array) {
        return Err(RequestError::NotAnArray { name: name.to_owned() }.into());
    }
    let number = |(index, item): (usize, JsValue)| match item.as_f64() {
        None if item.is_null() || item.is_undefined() => Ok(f64::NAN),
        number => number.ok_or_else(|| RequestError::NotANumber { name: name.to_owned(), index }.into()),
    };
    Array::from(array).iter().enumerate().map(number).collect()
}

/// Tells the caller how far the work has come. A callback that throws does not stop it.
pub fn report(progress: Option<&Function>, value: &JsValue) {
    if let Some(progress) = progress {
        let _ = progress.call1(&JsValue::NULL, value);
    }
}
