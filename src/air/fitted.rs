//! Written by `cargo run -p fitting -- air STATIONS`.

use super::temperature::{Range, Spells};
use super::wind::Variation;
use super::{Night, Response};

pub const FITTED: super::Constants = super::Constants {
    response: Response { exponent: 0.76, fast_hours: 1.54, slow_hours: 10.7, slow_share: 0.64 },
    night: Night { earlier_low: 0.23, later_high: 0.33, level: 0.15, by_warmth: 0.87 },
    range: Range { at_half_clearness: 7.5, exponent: 1.4, by_clearness: 0.65 },
    spells: Spells {
        base: 1.0,
        by_annual_range: 0.07,
        by_latitude: 1.0,
        in_winter: 0.25,
        persistence: 0.72,
        sun_warms: 1.2,
        clear_sky_cools: 5.0,
    },
    wind: Variation { by_warmth: 0.8, spread: 0.22, persistence: 0.9 },
};
