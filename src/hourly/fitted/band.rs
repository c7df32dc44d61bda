//! Written by `cargo run -p fitting -- band STATIONS`.

use crate::hourly::band::Constants;

/// Fitted to every station in docs/accuracy.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    days_low: [0.0236, 0.3138, 0.3010, -0.7444, -0.3078, -0.0524, -0.1888, -0.2997, -0.9388, 0.1251],
    days_high: [-0.0657, 0.3490, 0.5316, -0.3689, -0.2929, -0.0276, 0.1165, -0.1958, 0.9541, 0.9090],
    mean_days_low: [0.1021, 0.4668, -0.6334, -2.0513, -0.5618, -0.1552, -0.1732, 0.6056, 0.0188, 0.4673],
    mean_days_high: [-0.1816, 0.7088, 3.4210, -2.4706, -0.4719, -0.1988, 0.1416, 0.3500, -0.2601, 0.2007],
};
