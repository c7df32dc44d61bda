//! Australia's Bureau of Meteorology.

use super::provider::{PLAIN, Provider};
use crate::read::reading::Source;
use crate::read::vocabulary::role::Role;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "bom", label: "Bureau of Meteorology" },
    marks: &["product code & station number"],
    columns: &[("idcjac0003", Role::GHI, "MJ/m2/day")],
    ..PLAIN
};
