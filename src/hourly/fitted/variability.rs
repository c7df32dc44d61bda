//! Written by `cargo run -p fitting -- variability STATIONS`.

use crate::hourly::variability::Constants;

/// Fitted to every station in docs/accuracy.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    ceiling: [0.1240, 0.1117, 0.0920, 0.3140, 0.7313],
    days: [0.4018, 0.8015, -0.2715, 0.1637, 0.0735],
    hours: [0.6794, 0.6225, 0.1406, 0.5503, 1.2423, 0.0338],
};
