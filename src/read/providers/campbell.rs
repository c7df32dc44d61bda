//! The tables (TOA5) of Campbell Scientific's loggers. Their users name the columns.

use super::provider::{PLAIN, Provider};
use crate::read::options::Stamp;
use crate::read::reading::Source;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "campbell", label: "Campbell Scientific logger" },
    marks: &["toa5 & timestamp", "timestamp record"],
    has_own_headings: false,
    stamp: Some(Stamp::End),
    midnight_ends_day: true,
    ..PLAIN
};
