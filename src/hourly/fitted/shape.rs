//! Written by `cargo run -p fitting -- shape STATIONS`.

use crate::hourly::auto::Constants;

/// Fitted to every station in docs/accuracy.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    days: [-1.5605, 9.2963, -8.7030, 0.7023, 0.7010, -0.9132, -0.1645, -0.6428, 0.8816],
    mean_days: [0.8300, -0.8553, 0.0000, 1.0553, 0.0000, 0.0000, -0.1539, 0.0000, 0.0000],
};
