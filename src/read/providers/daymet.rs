//! Daymet, the daily grids of North America.

use super::provider::{PLAIN, Provider};
use crate::data::Variable::*;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{self, DayLength, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "daymet", label: "Daymet" },
    marks: &["yday & dayl & srad", "daymet & yday"],
    columns: &[
        ("srad|srad w m 2", Role::GHI, "W/m2"),
        ("dayl|dayl s", DayLength, ""),
        ("vp|vp pa", Value(VapourPressure), "Pa"),
    ],
    means_are_over_daylight: true,
    ..PLAIN
};
