//! Rust's tables of alternatives, for menus and `--help`.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{object, to_js};
use crate::data::choice::Choice;
use crate::data::{TotalsBy, Unit, Variable};
use crate::hourly::{Shape, Split};
use crate::learn::Learner;
use crate::monthly::FitMethod;
use crate::plane::{SkyModel, Tracker};
use crate::pv::Mounting;
use crate::read::{CloudUnit, DateOrder, Decimal, Stamp};
use crate::sun::{ClearSkyModel, Climate};
use crate::verbs::calibrate::Ranking;
use crate::weather::{Family, Preset, Validation};
use crate::write::Format;

/// An option's alternatives.
#[derive(Serialize, Tsify)]
struct Menu {
    choices: &'static [Choice],
    /// The one that is used if none is chosen, unless that follows from the data.
    default: Option<&'static str>,
}

/// Each option's alternatives, by its key.
#[wasm_bindgen(unchecked_return_type = "Record<string, Menu>")]
pub fn menus() -> JsValue {
    let menus = [
        ("unit", Unit::MENU, None),
        ("fromUnit", Unit::MENU, None),
        ("fit", FitMethod::MENU, Some(FitMethod::default().name())),
        ("shape", Shape::MENU, Some(Shape::default().name())),
        ("split", Split::MENU, None),
        ("skyModel", SkyModel::MENU, Some(SkyModel::default().name())),
        ("tracker", Tracker::MENU, None),
        ("mounting", Mounting::MENU, Some(Mounting::default().name())),
        ("clearSky", ClearSkyModel::MENU, None),
        ("climate", Climate::MENU, None),
        ("format", Format::MENU, Some(Format::default().name())),
        ("totals", TotalsBy::MENU, None),
        ("validation", Validation::MENU, Some(Validation::default().name())),
        ("rankBy", Ranking::MENU, Some(Ranking::default().name())),
        ("family", Family::MENU, None),
        ("preset", Preset::MENU, None),
        ("learner", Learner::MENU, Some(Learner::default().name())),
        ("dateOrder", DateOrder::MENU, None),
        ("stamp", Stamp::MENU, None),
        ("decimal", Decimal::MENU, None),
        ("cloudUnit", CloudUnit::MENU, None),
        ("variable", Variable::MENU, None),
    ];
    object(menus.map(|(option, choices, default)| (option, to_js(&Menu { choices, default }))))
}
