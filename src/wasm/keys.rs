//! The keys of a request that its verb does not take. Released programs may pass such keys, so none is refused.

use js_sys::{Array, Object};
use serde::de::value::Error;
use serde::de::{self, Deserialize, Deserializer, Visitor};
use wasm_bindgen::{JsCast, JsValue};

use super::convert::get;
use crate::data::declared::unused_note;
use crate::data::{Place, Variable};
use crate::message::Message;
use crate::message::request::RequestNote;
use crate::read::ReadOptions;
use crate::verbs::calibrate::CalibrateOptions;
use crate::verbs::estimate::EstimateOptions;
use crate::verbs::fit::FitOptions;
use crate::verbs::profile::{PlaneOption, ProfileOptions};
use crate::verbs::score::ScoreOptions;
use crate::write::WriteOptions;

type Keys = Vec<&'static str>;

const VERBS: [&str; 9] =
    ["read", "fit", "profile", "totals", "score", "scoreStations", "calibrate", "estimate", "write"];

/// The keys that hold a verb's data as arrays.
const ARRAYS: [&str; 3] = ["monthly", "daily", "hourly"];

/// What `estimate` and `read` give beside a `site` and a `record`. Their results are made to be spread into a request.
const OF_ESTIMATE: [&str; 4] = ["models", "metrics", "notes", "messages"];
#[rustfmt::skip]
const OF_READING: [&str; 12] = [
    "format", "step", "rows", "columns", "meanDailyGhi", "summary", "unit", "dateOrder", "stamp", "clock", "stations",
    "preview",
];

/// Two names are alike from this Jaro-Winkler similarity on, as `loses` and `losses` are.
const ALIKE: f64 = 0.93;

/// A warning for each key that no verb knows, and a note that names those that only have no effect here.
pub fn messages(verb: &str, request: &JsValue) -> Vec<Message> {
    let has = |key: &str| get(request, key).is_some();
    let taken = keys_of(verb, &has);
    let known: Keys = VERBS.iter().flat_map(|verb| keys_of(verb, &|key| key == "data")).collect();
    // The result of any other verb brings many keys of its own. Among those, only a likely slip is worth a word.
    let is_result = has("notes") && !has("record");
    let is_reading = has("record") && (has("rows") || has("preview"));
    let is_spread = |key: &str| {
        (has("record") || is_result) && OF_ESTIMATE.contains(&key) || is_reading && OF_READING.contains(&key)
    };

    let (mut messages, mut unused) = (Vec::new(), Vec::new());
    for key in keys_in(request) {
        if taken.contains(&key.as_str()) || is_spread(&key) {
            continue;
        }
        let (nearest, similarity) = nearest(&key, &[&taken[..], fields::<Place>()].concat());
        let nearest =
            if fields::<Place>().contains(&nearest) { format!("site.{nearest}") } else { nearest.to_owned() };
        match known.iter().find(|known| **known == key) {
            _ if is_result && (similarity < ALIKE || OF_READING.contains(&key.as_str())) => {}
            Some(known) => unused.push((*known, false)),
            None => messages.push(RequestNote::UnknownKey { key, nearest }.into()),
        }
    }
    for (path, part, taken) in
        parts(request).into_iter().filter(|(path, ..)| taken.iter().any(|key| path.starts_with(key)))
    {
        let unknown = keys_in(&part).into_iter().filter(|key| !taken.contains(&key.as_str()));
        messages.extend(unknown.map(|key| {
            let nearest = format!("{path}.{}", nearest(&key, &taken).0);
            Message::from(RequestNote::UnknownKey { key: format!("{path}.{key}"), nearest })
        }));
    }
    messages.extend(unused_note(unused));
    messages
}

/// The keys that `verb` takes in a request that `has` some.
fn keys_of(verb: &str, has: &dyn Fn(&str) -> bool) -> Keys {
    let file = [fields::<ReadOptions>(), &["data"]].concat();
    let of_source: &[&str] = match () {
        () if has("data") => &file,
        () if has("record") => &[],
        () => &["unit", "inputTilt", "inputAzimuth"],
    };
    let source = [of_source, &ARRAYS, &["site", "data", "record"]].concat();
    let parts: [&[&'static str]; 3] = match verb {
        "read" => [&file, &[], &[]],
        "fit" => [&source, fields::<FitOptions>(), &[]],
        "profile" => [&source, fields::<ProfileOptions>(), &[]],
        "totals" => [&["profile", "by"], &[], &[]],
        "score" => [
            &source,
            fields::<ScoreOptions>(),
            &["from", "fromUnit", "fromDiffuse", "fromTilt", "fromAzimuth"],
        ],
        "scoreStations" => [&file, fields::<ScoreOptions>(), &[]],
        "calibrate" => [&source, fields::<CalibrateOptions>(), &["onProgress"]],
        "estimate" => [&source, fields::<EstimateOptions>(), &["model"]],
        _ if has("profile") => [&["profile"], fields::<WriteOptions>(), &[]],
        _ => [&source, fields::<ProfileOptions>(), fields::<WriteOptions>()],
    };
    parts.concat()
}

/// The objects inside a request that a user writes, each with its path and the keys that it takes.
fn parts(request: &JsValue) -> Vec<(String, JsValue, Keys)> {
    let columns = |more: &[&'static str]| {
        Variable::ALL.iter().map(|variable| variable.name()).chain(more.to_vec()).collect()
    };
    let mut parts = Vec::new();
    let mut add =
        |path: String, part: Option<JsValue>, keys: Keys| parts.extend(part.map(|part| (path, part, keys)));
    add("site".to_owned(), get(request, "site"), fields::<Place>().to_vec());
    add(
        "record.columns".to_owned(),
        get(request, "record").and_then(|record| get(&record, "columns")),
        columns(&[]),
    );
    for (key, more) in ARRAYS.into_iter().zip([&[][..], &["start"], &["start", "stepMinutes"]]) {
        // A profile serves as hours, with all else that it holds.
        add(key.to_owned(), get(request, key).filter(|part| get(part, "notes").is_none()), columns(more));
    }
    let planes = get(request, "planes").and_then(|planes| planes.dyn_into::<Array>().ok());
    for (index, plane) in planes.iter().flat_map(Array::iter).enumerate() {
        add(format!("planes[{index}]"), Some(plane), fields::<PlaneOption>().to_vec());
    }
    parts
}

/// The keys of an object that have a value.
fn keys_in(value: &JsValue) -> Vec<String> {
    let keys = value.dyn_ref::<Object>().filter(|_| !Array::is_array(value)).map(Object::keys);
    keys.iter()
        .flat_map(Array::iter)
        .filter_map(|key| key.as_string())
        .filter(|key| get(value, key).is_some())
        .collect()
}

/// The one of `names` that is most like `key`, and how alike they are, from 0 to 1.
fn nearest(key: &str, names: &[&'static str]) -> (&'static str, f64) {
    let plain = |name: &str| name.replace(['_', '-'], "").to_ascii_lowercase();
    let similarities = names.iter().map(|name| (*name, strsim::jaro_winkler(&plain(key), &plain(name))));
    similarities.rev().max_by(|one, other| one.1.total_cmp(&other.1)).unwrap_or_default()
}

/// The keys that the struct `T` is read from. serde tells them to a deserializer, so no list of them is kept by hand.
fn fields<T: for<'de> Deserialize<'de>>() -> &'static [&'static str] {
    struct Listener<'a>(&'a mut &'static [&'static str]);

    impl<'de> Deserializer<'de> for Listener<'_> {
        type Error = Error;

        fn deserialize_struct<V: Visitor<'de>>(
            self,
            _: &str,
            fields: &'static [&'static str],
            visitor: V,
        ) -> Result<V::Value, Error> {
            *self.0 = fields;
            self.deserialize_any(visitor)
        }

        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
            Err(de::Error::custom("only the keys are wanted"))
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
            newtype_struct seq tuple tuple_struct map enum identifier ignored_any
        }
    }

    let mut fields: &[&str] = &[];
    _ = T::deserialize(Listener(&mut fields));
    fields
}
