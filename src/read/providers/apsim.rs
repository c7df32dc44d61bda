//! Weather files of the APSIM crop model, and SILO, which writes them.

use super::provider::{PLAIN, Provider};
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role::{self, Facts, Other};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "apsim", label: "APSIM or SILO" },
    marks: &["weather met weather", "radn & maxt", "yyyy mm dd & radiation source", "radn & t max"],
    columns: &[
        ("radn|radiation", Role::GHI, "MJ/m2/day"),
        ("metadata", Facts, ""),
        ("rhmaxt|rhmint", Other, ""),
    ],
    ..PLAIN
};
