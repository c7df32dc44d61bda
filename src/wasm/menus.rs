//! Rust's tables of alternatives, for menus and `--help`.

use std::str::FromStr;

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{object, to_js};
use crate::data::choice::Choice;
use crate::data::{TotalsBy, Unit, Variable};
use crate::hourly::{Shape, Split};
use crate::learn::Learner;
use crate::load::LoadShape;
use crate::message::{Error, Result};
use crate::monthly::FitMethod;
use crate::plane::{SkyModel, Tracker};
use crate::pv::Mounting;
use crate::read::{CloudUnit, DateOrder, Decimal, LoadUnit, Stamp};
use crate::sun::{ClearSkyModel, Climate};
use crate::verbs::calibrate::Ranking;
use crate::verbs::profile::ReferenceYear;
use crate::weather::{Family, Preset, Validation};
use crate::write::Format;

/// An option's alternatives.
#[derive(Serialize, Tsify)]
struct Menu {
    choices: &'static [Choice],
    /// The one that is used if none is chosen, unless that follows from the data.
    default: Option<&'static str>,
    #[serde(skip)]
    check: fn(&str) -> Result<()>,
}

fn check<Choices: FromStr<Err = Error>>(name: &str) -> Result<()> {
    name.parse::<Choices>().map(drop)
}

fn all() -> impl Iterator<Item = (&'static str, Menu)> {
    macro_rules! menu {
        ($choices:ty) => {
            Menu { choices: <$choices>::MENU, default: None, check: check::<$choices> }
        };
        ($choices:ty, default) => {
            Menu { default: Some(<$choices>::default().name()), ..menu!($choices) }
        };
    }
    [
        // A unit may have a multiple, which is the reader's to judge.
        ("unit", Menu { check: |_| Ok(()), ..menu!(Unit) }),
        ("fromUnit", Menu { check: |_| Ok(()), ..menu!(Unit) }),
        ("fit", menu!(FitMethod, default)),
        ("shape", menu!(Shape, default)),
        ("split", menu!(Split)),
        ("skyModel", menu!(SkyModel, default)),
        ("tracker", menu!(Tracker)),
        ("mounting", menu!(Mounting, default)),
        ("loadShape", menu!(LoadShape, default)),
        ("loadUnit", menu!(LoadUnit)),
        ("referenceYear", menu!(ReferenceYear)),
        ("clearSky", menu!(ClearSkyModel)),
        ("climate", menu!(Climate)),
        ("format", menu!(Format, default)),
        ("totals", menu!(TotalsBy)),
        ("validation", menu!(Validation, default)),
        ("rankBy", menu!(Ranking, default)),
        ("family", menu!(Family)),
        ("preset", menu!(Preset)),
        ("learner", menu!(Learner, default)),
        ("dateOrder", menu!(DateOrder)),
        ("stamp", menu!(Stamp)),
        ("decimal", menu!(Decimal)),
        ("cloudUnit", menu!(CloudUnit)),
        ("variable", menu!(Variable)),
    ]
    .into_iter()
}

/// Each option's alternatives, by its key.
#[wasm_bindgen(unchecked_return_type = "Record<string, Menu>")]
pub fn menus() -> JsValue {
    object(all().map(|(option, menu)| (option, to_js(&menu))))
}

/// Refuses a `name` that is none of the alternatives of `option`, and says which option that is.
#[wasm_bindgen(js_name = checkChoice)]
pub fn check_choice(option: &str, name: &str) -> std::result::Result<(), JsValue> {
    let Some((option, menu)) = all().find(|(own, _)| *own == option) else { return Ok(()) };
    Ok((menu.check)(name).map_err(|error| error.about(option))?)
}
