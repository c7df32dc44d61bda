//! The test reference years of DWD, the German weather service.

use super::provider::{PLAIN, Provider};
use crate::data::Clock;
use crate::data::Variable::*;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{Beam, Other, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "dwd-try", label: "DWD test reference year" },
    marks: &["rw hw mm dd hh", "rg is mm dd hh"],
    columns: &[
        ("b", Beam, "W/m2"),
        ("d", Value(Dhi), "W/m2"),
        ("t", Value(Temperature), "!C"),
        ("p", Value(Pressure), "!hPa"),
        ("wg", Value(Wind), "!m/s"),
        ("n", Value(Cloud), "!oktas"),
        ("rf", Value(Humidity), "!%"),
        ("rg|w", Other, ""),
    ],
    clock: Some(Clock::Offset(60)),
    stamp: Some(Stamp::End),
    ..PLAIN
};
