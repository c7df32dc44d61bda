//! Written by `cargo run -p fitting -- air STATIONS`.

use super::between_extremes::Night;
use super::constants::Constants;
use super::dew_spells::DewSpells;
use super::heating::Response;
use super::humidity::DewPointDepression;
use super::range::Range;
use super::spells::Spells;
use super::wind::Variation;

/// Fitted to every station in docs/air.md.
#[rustfmt::skip]
pub const FITTED: Constants = Constants {
    response: Response {
        exponent: 0.6045,
        fast_hours: 1.3866,
        slow_hours: 11.7019,
        slow_share: 0.6703,
    },
    night: Night {
        earlier_low: 0.1690,
        later_high: 0.2050,
        base: 0.1322,
        by_heating: 0.8976,
    },
    range: Range {
        at_half_clearness: 7.4026,
        exponent: 1.7971,
        inland: 0.2864,
        by_clearness: 0.7121,
    },
    spells: Spells {
        base: -0.2240,
        by_annual_range: 0.0158,
        by_latitude: 0.9304,
        by_winter: 0.0262,
        skewness: -0.2319,
        persistence: 0.8001,
        sun_warms: 1.3894,
        clear_sky_cools: 9.2381,
    },
    depression: DewPointDepression {
        base: 0.8206,
        by_warm_sun: 2.8183,
    },
    dew_spells: DewSpells {
        base: 0.3868,
        by_depression: 0.1901,
        persistence: 0.7487,
    },
    wind: Variation {
        by_heating: 1.0711,
        spread: 0.2597,
        persistence: 0.8896,
    },
};
