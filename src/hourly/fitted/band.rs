//! Written by `cargo run -p fitting -- band STATIONS`.

use crate::hourly::band::Constants;

/// Fitted to every station in docs/accuracy.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    days_low: [0.0265, 0.2847, 0.2629, -0.7594, -0.2809, -0.0631, -0.1756, -0.3197, -0.8968, 0.2114],
    days_high: [-0.0710, 0.3909, 0.6036, -0.3682, -0.3282, -0.0175, 0.1003, -0.0750, 0.8733, 0.6822],
    mean_days_low: [0.0932, 0.4599, -0.5671, -2.3079, -0.5197, -0.2301, -0.1152, 0.7987, 0.0472, 0.4950],
    mean_days_high: [-0.1010, 0.7618, 3.2750, -2.2307, -0.6013, -0.2074, 0.1195, 0.5794, -0.4162, -0.1470],
};
