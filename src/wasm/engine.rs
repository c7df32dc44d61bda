//! The `fit` and `write` verbs, totals and metrics.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::{Returned, field, from_js, get, numbers, object, report, to_js};
use super::forms::{TotalsForm, profile_from_js, record_from_js};
use super::profile::profile_of;
use super::request::source_of;
use crate::data::{Profile, TotalsBy};
use crate::message::write::WriteError;
use crate::message::{Error, Noted, Result, texts};
use crate::parse::iso::IsoDate;
use crate::verbs;
use crate::view::fit::{FitComparison, FitView};
use crate::view::shapes::ShapesView;
use crate::write::{Figures, Sink, Written};

/// The `fit` verb.
#[wasm_bindgen(unchecked_return_type = "Fit")]
pub fn fit(request: &JsValue) -> Returned {
    Ok(to_js(&source_of(request)?.run(verbs::fit::fit, &from_js(request)?)?))
}

/// The most bytes of text that every JavaScript engine takes as one string.
const LONGEST_STRING: usize = (1 << 29) - 24;

/// Writes the request's `profile`, or else the one that the request describes.
#[wasm_bindgen(unchecked_return_type = "Written")]
pub fn write(request: &JsValue) -> Returned {
    let written = written(request, None)?;
    if written.text.len() > LONGEST_STRING {
        return Err(Error::from(WriteError::TooLongForText)
            .with_remedy("totals", TotalsBy::Day.name())
            .into());
    }
    Ok(to_js(&written))
}

/// The same for the command. It hands a long text to `sink` in pieces, and the result has only the last.
#[wasm_bindgen(js_name = writeInPieces, unchecked_return_type = "Written")]
pub fn write_in_pieces(request: &JsValue, sink: &Function) -> Returned {
    let sink = &mut |piece: &str| report(Some(sink), &Uint8Array::from(piece.as_bytes()));
    Ok(to_js(&written(request, Some(sink))?))
}

fn written(request: &JsValue, sink: Option<Sink>) -> Result<Written> {
    let options = from_js(request)?;
    let (figures, profile) = match get(request, "profile") {
        Some(profile) => {
            let figures = Figures::KEYS.map(|key| field(&profile, key).ok().flatten().unwrap_or_default());
            let sizing = field(&profile, "sizing").ok().flatten().unwrap_or_default();
            (Figures(figures), Profile { sizing, ..profile_from_js(&profile, None)? })
        }
        None => profile_of(request).map(|profile| (Figures::of(&profile), profile))?,
    };
    // A profile from JavaScript comes back without its messages, which the caller has seen already.
    Ok(verbs::export::write_to(&profile, &options, &figures, sink)?.after(&profile.messages))
}

/// The warnings and notes for the keys of a `request` that `verb` does not take.
#[wasm_bindgen(js_name = keyMessages, unchecked_return_type = "Pick<Written, 'notes' | 'messages'>")]
pub fn key_messages(verb: &str, request: &JsValue) -> JsValue {
    let messages = super::keys::messages(verb, request);
    object([("notes", to_js(&texts(&messages))), ("messages", to_js(&messages))])
}

/// The totals of the request's `profile`, for each day or `by` what it says.
#[wasm_bindgen(unchecked_return_type = "TotalsForm")]
pub fn totals(request: &JsValue) -> Returned {
    let profile = profile_from_js(&get(request, "profile").unwrap_or_default(), None)?;
    Ok(to_js(&TotalsForm::from(&profile.totals(field(request, "by")?.unwrap_or(TotalsBy::Day)))))
}

/// A record as a tidy CSV table.
#[wasm_bindgen(js_name = recordCsv)]
pub fn record_csv(record: &JsValue) -> std::result::Result<String, JsValue> {
    Ok(crate::write::record_csv(&record_from_js(record)?))
}

/// Every metric of one series against another.
#[wasm_bindgen(unchecked_return_type = "Metrics")]
pub fn compare(estimated: &JsValue, observed: &JsValue) -> Returned {
    Ok(to_js(&crate::metrics::compare(&numbers("estimated", estimated)?, &numbers("observed", observed)?)?))
}

/// For the Fourier fit view.
#[wasm_bindgen(js_name = fitView, unchecked_return_type = "FitView")]
pub fn fit_view(request: &JsValue) -> Returned {
    Ok(to_js(&FitView::new(&source_of(request)?, &from_js(request)?)?))
}

/// For the same view: the methods side by side.
#[wasm_bindgen(js_name = fitComparison, unchecked_return_type = "FitComparison")]
pub fn fit_comparison(request: &JsValue) -> Returned {
    Ok(to_js(&FitComparison::new(&source_of(request)?, &from_js(request)?)?))
}

/// For the Day shapes view, of the request's `profile` on its `date`.
#[wasm_bindgen(js_name = shapesView, unchecked_return_type = "ShapesView")]
pub fn shapes_view(request: &JsValue) -> Returned {
    let IsoDate(date) = from_js(&get(request, "date").unwrap_or_default())?;
    let days = Some((date.yesterday().unwrap_or(date), 3));
    let around = profile_from_js(&get(request, "profile").unwrap_or_default(), days)?;
    Ok(to_js(&ShapesView::new(&around, date, &from_js(request)?)?))
}
