//! The results of NREL's PVWatts calculator.

use super::provider::{AzimuthFrom, PLAIN, Provider};
use crate::data::Variable::*;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "pvwatts", label: "PVWatts" },
    marks: &["pvwatts & array"],
    columns: &[
        ("solar radiation|daily average poa irradiance", Role::POA, ""),
        ("plane of array irradiance", Role::POA, "!W/m2"),
        ("beam irradiance", Value(Dni), "!W/m2"),
        ("diffuse irradiance", Value(Dhi), "!W/m2"),
    ],
    azimuth_from: AzimuthFrom::North,
    ..PLAIN
};
