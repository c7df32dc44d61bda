//! The radiation service of Copernicus (CAMS).

use super::provider::{PLAIN, Provider, UTC};
use crate::data::Clock;
use crate::data::Variable::*;
use crate::message::Message;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "cams", label: "CAMS" },
    marks: &["observation period & toa"],
    columns: &[("ghi", Role::GHI, "Wh/m2"), ("dhi", Value(Dhi), "Wh/m2"), ("bni", Value(Dni), "Wh/m2")],
    clock: Some(UTC),
    stamp: Some(Stamp::Start),
    months_are_totals: true,
    adjust,
    ..PLAIN
};

fn adjust(provider: &mut Provider, header: &Header, _: &mut Vec<Message>) {
    if header.mentions("reference: true solar time") {
        provider.clock = Some(Clock::Solar);
    }
}
