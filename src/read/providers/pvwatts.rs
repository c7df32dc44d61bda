//! The results of NREL's PVWatts calculator.

use super::provider::{PLAIN, Provider};
use crate::data::Variable::*;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{PlaneGlobal, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "pvwatts", label: "PVWatts" },
    marks: &["pvwatts & array"],
    columns: &[
        ("solar radiation|daily average poa irradiance", PlaneGlobal, ""),
        ("plane of array irradiance", PlaneGlobal, "!W/m2"),
        ("beam irradiance", Value(Dni), "!W/m2"),
        ("diffuse irradiance", Value(Dhi), "!W/m2"),
    ],
    ..PLAIN
};
