//! NREL's typical meteorological years, version 3.

use super::provider::{PLAIN, Provider};
use crate::data::Variable::*;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{Other, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "tmy3", label: "TMY3" },
    marks: &["date mm dd yyyy & time hh mm & etr"],
    first_line: ",,,time zone,latitude,longitude,elevation",
    columns: &[
        ("lprecip depth", Value(Precipitation), ""),
        ("lprecip quantity", Other, ""),
        ("wdir", Value(WindDirection), ""),
    ],
    stamp: Some(Stamp::End),
    zone_is_the_sites: true,
    ..PLAIN
};
