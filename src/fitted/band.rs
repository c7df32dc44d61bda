//! Written by `cargo run -p fitting -- band STATIONS`.

use crate::hourly::band::Constants;

/// Fitted to every station in docs/accuracy.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    days_low: [0.0210, 0.3192, 0.2573, -0.7555, -0.3105, -0.0492, -0.1912, -0.1908, -0.8725, -0.0759],
    days_high: [-0.0725, 0.3931, 0.4286, -0.3675, -0.3280, -0.0132, 0.0927, 0.6239, 0.9108, 0.0727],
    mean_days_low: [0.0777, 0.5491, -0.5904, -2.0685, -0.6171, -0.1332, -0.2103, 1.0252, -0.0936, 0.1375],
    mean_days_high: [-0.1610, 0.7424, 3.4180, -2.3840, -0.5262, -0.2249, 0.1530, 0.5692, -0.4127, 0.1326],
};
