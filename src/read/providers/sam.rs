//! NREL's National Solar Radiation Database, and weather files for SAM.

use super::provider::{PLAIN, Provider};
use crate::data::Variable::*;
use crate::message::Message;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "sam", label: "NSRDB or SAM" },
    marks: &["source & location id & time zone", "source & time zone & year month day hour"],
    columns: &[
        ("ghi|gh", Role::GHI, "W/m2"),
        ("dhi|df|diffuse", Value(Dhi), "W/m2"),
        ("dni|dn|beam", Value(Dni), "W/m2"),
        ("wind direction|wdir", Value(WindDirection), ""),
    ],
    zone_is_the_sites: true,
    may_accumulate: false,
    adjust,
    ..PLAIN
};

/// With no minutes, SAM takes a row for the hour that starts then.
fn adjust(provider: &mut Provider, header: &Header, _: &mut Vec<Message>) {
    provider.stamp = Some(if header.mentions_column("minute") { Stamp::Middle } else { Stamp::Start });
}
