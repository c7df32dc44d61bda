//! Written by `cargo run -p fitting -- variability STATIONS`.

use crate::hourly::variability::Constants;

/// Fitted to every station in docs/accuracy.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    ceiling: [0.0840, 0.1560, 0.0943, 0.2905, 0.6028],
    days: [0.4096, 0.8603, -0.2636, 0.1027, 0.0787],
    hours: [0.6589, 0.6496, 0.2151, 0.4141, 1.2520, 0.0351],
};
