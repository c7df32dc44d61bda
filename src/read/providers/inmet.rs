//! INMET, the weather service of Brazil.

use super::provider::{PLAIN, Provider, UTC};
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::role::Part;
use crate::read::vocabulary::role::Role::{self, When};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "inmet", label: "INMET" },
    marks: &["hora utc & radiacao", "regiao & estacao & codigo", "data medicao"],
    columns: &[
        ("radiacao global|radiacao", Role::GHI, "kJ/m2"),
        ("data medicao", When(Part::Date), ""),
        ("hora medicao", When(Part::Hour), ""),
    ],
    clock: Some(UTC),
    stamp: Some(Stamp::End),
    blank_at_night: true,
    ..PLAIN
};
