//! KNMI, the weather service of the Netherlands.

use super::provider::{PLAIN, Provider, UTC};
use crate::data::Variable::*;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Part;
use crate::read::vocabulary::role::Role::{self, Value, When};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "knmi", label: "KNMI" },
    marks: &[
        "stn & yyyymmdd",
        "yyyymmdd & q & sq",
        "station code & date & q",
        "station code & date & sq",
        "station code & date & tg",
    ],
    columns: &[
        ("q", Role::GHI, "J/cm2"),
        ("sq", Value(Sunshine), "0.1 h"),
        ("tx", Value(MaxTemperature), "0.1 C"),
        ("tn", Value(MinTemperature), "0.1 C"),
        ("tg|t", Value(Temperature), "0.1 C"),
        ("td", Value(DewPoint), "0.1 C"),
        ("ug|u", Value(Humidity), "%"),
        ("rh", Value(Precipitation), "0.1 mm"),
        ("fg|fh", Value(Wind), "0.1 m/s"),
        ("ng|n", Value(Cloud), "oktas"),
        ("pg|p", Value(Pressure), "0.1 hPa"),
        ("vv", Value(Visibility), "synop"),
        ("h", When(Part::Hour), ""),
        ("dd|ddvec", Value(WindDirection), ""),
    ],
    clock: Some(UTC),
    stamp: Some(Stamp::End),
    ..PLAIN
};
