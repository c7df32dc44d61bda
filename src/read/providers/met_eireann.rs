//! Met Éireann, the weather service of Ireland.

use super::provider::{PLAIN, Provider, UTC};
use crate::data::Variable::*;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "met-eireann", label: "Met Éireann" },
    marks: &["maxtp & mintp", "station name & station height", "date & glorad", "date & g rad"],
    columns: &[
        ("g rad|glorad", Role::GHI, "J/cm2"),
        // In monthly files, the first two are means of the days and the others are extremes.
        ("mnmax", Value(MaxTemperature), ""),
        ("mnmin", Value(MinTemperature), ""),
        ("maxtp", Value(MaxTemperature), ""),
        ("mintp", Value(MinTemperature), ""),
        ("wdsp", Value(Wind), "knots"),
        ("cbl|msl", Value(Pressure), ""),
        ("vappr", Value(VapourPressure), ""),
        ("clamt", Value(Cloud), "oktas"),
        ("vis", Value(Visibility), "m"),
    ],
    clock: Some(UTC),
    stamp: Some(Stamp::End),
    ..PLAIN
};
