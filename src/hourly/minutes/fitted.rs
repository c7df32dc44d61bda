//! Written by `cargo run --release -p fitting -- minutes STATIONS`.

use crate::hourly::constants::DrawnMinutes;

/// Fitted to every station with measured minutes in docs/accuracy.md.
#[rustfmt::skip]
pub const FITTED_MINUTES: DrawnMinutes = DrawnMinutes {
    edge_width: 1.398,
    shade: 0.402,
    shade_depth: 12.443,
    enhancement: 0.328,
    enhancement_reach: 2.731,
    contrast: -0.205,
    contrast_by_sun: 0.554,
    contrast_by_roughness: 2.018,
    usual_roughness: 0.072,
    contrast_spread: 1.233,
    contrast_by_length: 0.445,
};
