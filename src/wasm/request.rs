//! The data of a request: a file to read, or numbers and the site they are from.

use js_sys::{Function, Object, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

use super::convert::{field, from_js, get, report, set};
use super::forms::{record_from_js, start_of, with_columns};
use crate::data::{Clock, InputPlane, Place, Record, Site, Timeline, Unit, Variable};
use crate::message::Result;
use crate::message::request::RequestError;
use crate::read::{ReadOptions, Reading, read_with_progress};
use crate::verbs::source::Source;

/// From whichever of `data`, `monthly`, `daily`, `hourly` and `record` the request has.
pub fn source_of(request: &JsValue) -> Result<Source> {
    let given = ["data", "monthly", "daily", "hourly", "record"].map(|key| Some((key, get(request, key)?)));
    let mut given = given.into_iter().flatten();
    let (Some((kind, columns)), None) = (given.next(), given.next()) else {
        return Err(RequestError::NotOneSource.into());
    };
    if kind == "data" {
        return reading_of(request, None)?.try_into();
    }
    let site = Site::try_from(field::<Place>(request, "site")?.unwrap_or_default())?;
    if kind == "record" {
        return Ok(Source::new(site, record_from_js(&columns)?));
    }

    let unit = field(request, "unit")?.or((kind == "hourly").then_some(Unit::Watts));
    let timeline = match kind {
        "monthly" => Timeline::Climatology,
        "daily" => Timeline::Days { start: start_of(&columns)?.0.date() },
        _ => {
            let (start, offset) = start_of(&columns)?;
            let unstated = if site.place().longitude.is_some() { Clock::Local } else { Clock::Solar };
            let step_minutes = field(&columns, "stepMinutes")?.unwrap_or(60);
            Timeline::Intervals { start, step_minutes, clock: offset.map_or(unstated, Clock::Offset) }
        }
    };
    let record = with_columns(Record::new(timeline), &columns, |record, variable, values| match unit {
        _ if !variable.is_radiation() => record.with(variable, values),
        Some(unit) => record.with_radiation(variable, values, unit),
        None => Err(RequestError::NoUnit.into()),
    })?;
    let azimuth = field(request, "inputAzimuth")?;
    let record = match field(request, "inputTilt")? {
        Some(tilt) => record.on_plane(InputPlane { tilt, azimuth }),
        None => record,
    };
    if record.plane().is_some() && record.column(Variable::Poa).is_none() {
        return Err(RequestError::TiltWithoutPoa.into());
    }
    Ok(Source::new(site, record))
}

/// The `data` of a request: text, or a file's bytes.
pub fn bytes_of(request: &JsValue) -> Result<Vec<u8>> {
    let data = get(request, "data").unwrap_or_default();
    match data.as_string() {
        Some(text) => Ok(text.into_bytes()),
        None if data.is_instance_of::<Uint8Array>() => Ok(Uint8Array::from(data).to_vec()),
        None if data.is_instance_of::<js_sys::ArrayBuffer>() => Ok(Uint8Array::new(&data).to_vec()),
        None => Err(RequestError::NotBytes.into()),
    }
}

/// How to read the `data` of a request. Its `unit` may have a multiple.
pub fn read_options_of(request: &JsValue) -> Result<ReadOptions> {
    let Some(unit) = get(request, "unit").and_then(|unit| unit.as_string()) else { return from_js(request) };
    let others = Object::assign(&Object::new(), request.unchecked_ref()).into();
    set(&others, "unit", &JsValue::NULL);
    let mut options: ReadOptions = from_js(&others)?;
    options.set_unit(&unit)?;
    Ok(options)
}

/// Reads the `data` of a request.
pub fn reading_of(request: &JsValue, progress: Option<&Function>) -> Result<Reading> {
    let (bytes, options) = (bytes_of(request)?, read_options_of(request)?);
    read_with_progress(&bytes, &options, &mut |share| report(progress, &share.into()))
}
