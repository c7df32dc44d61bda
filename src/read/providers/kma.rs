//! The Korea Meteorological Administration.

use super::provider::{PLAIN, Provider};
use crate::data::Clock;
use crate::data::Variable::*;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "kma", label: "KMA" },
    marks: &["지점 & 일시"],
    columns: &[
        ("일사|합계 일사량|합계 일사", Role::GHI, "MJ/m2"),
        ("강수량|일강수량", Value(Precipitation), "mm"),
        ("전운량|평균 전운량", Value(Cloud), "tenths"),
    ],
    clock: Some(Clock::Offset(540)),
    stamp: Some(Stamp::End),
    blank_at_night: true,
    blank_when_dry: true,
    ..PLAIN
};
