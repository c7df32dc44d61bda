//! The ERA5 and ERA5-Land reanalyses, as tables. Radiation that accumulates through the day is found by its values.

use super::provider::{PLAIN, Provider, UTC};
use crate::data::Variable::*;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{self, Beam, Other, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "era5", label: "ERA5" },
    marks: &[
        "valid time & ssrd",
        "time & ssrd & latitude",
        "time & ssrd & t2m",
        "valid time & t2m & latitude",
    ],
    columns: &[
        // It comes in J/m², but users often convert it. Its size tells.
        ("ssrd|surface solar radiation downwards", Role::GHI, ""),
        ("fdir", Beam, ""),
        ("t2m", Value(Temperature), ""),
        ("d2m", Value(DewPoint), ""),
        ("sp", Value(Pressure), ""),
        ("tcc", Value(Cloud), "fraction"),
        ("tp|skt|number|expver", Other, ""),
    ],
    clock: Some(UTC),
    stamp: Some(Stamp::End),
    ..PLAIN
};
