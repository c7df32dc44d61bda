//! Written by `cargo run -p fitting -- air STATIONS`.

use super::between_extremes::Night;
use super::constants::Constants;
use super::heating::Response;
use super::humidity::DewPointDepression;
use super::range::Range;
use super::spells::Spells;
use super::wind::Variation;

/// Fitted to every station in docs/air.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    response: Response {
        exponent: 0.6677,
        fast_hours: 1.5724,
        slow_hours: 11.0321,
        slow_share: 0.6176,
    },
    night: Night {
        earlier_low: 0.1873,
        later_high: 0.2515,
        base: 0.1385,
        by_heating: 0.9669,
    },
    range: Range {
        at_half_clearness: 7.8981,
        exponent: 1.9473,
        by_clearness: 0.6544,
    },
    spells: Spells {
        base: 0.7174,
        by_annual_range: 0.0602,
        by_latitude: 1.0127,
        in_winter: 0.3700,
        persistence: 0.7998,
        sun_warms: 1.1999,
        clear_sky_cools: 6.9909,
    },
    depression: DewPointDepression {
        base: 1.1538,
        by_warm_sun: 3.8209,
    },
    wind: Variation {
        by_heating: 0.9015,
        spread: 0.2580,
        persistence: 0.8911,
    },
};
