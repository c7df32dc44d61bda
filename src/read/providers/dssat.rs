//! Weather files of the DSSAT crop models.

use super::provider::{PLAIN, Provider};
use crate::data::Variable::*;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Part;
use crate::read::vocabulary::role::Role::{self, Value, When};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "dssat", label: "DSSAT" },
    marks: &["insi & date", "date srad tmax tmin"],
    columns: &[
        ("date", When(Part::YearAndDay), ""),
        ("srad", Role::GHI, "MJ/m2/day"),
        ("wind", Value(Wind), "km/day"),
        ("vapr", Value(VapourPressure), "kPa"),
    ],
    ..PLAIN
};
