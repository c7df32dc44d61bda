//! What a site's position says of its climate, beyond what its totals tell.

use crate::data::Site;

/// A middling clear-sky index. Constants named `by_index` act on the departure from it.
pub const USUAL_INDEX: f64 = 0.65;

/// Where on the Earth a site lies.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    /// From 1 at the equator to 0 outside the tropics. It stands for moist air, and for clouds that
    /// build and clear within the day.
    pub tropical: f64,
    /// 1 at 26° north or south, and near 0 beyond 10° and 42°. It stands for monsoons and lasting highs.
    pub subtropical: f64,
    /// From 0 at the equator to 1 at 60° and beyond.
    pub poleward: f64,
    /// The elevation in km.
    pub km: f64,
}

impl Region {
    /// The region of `site`.
    pub fn of(site: &Site) -> Self {
        let latitude = site.latitude().abs();
        Self {
            tropical: 1.0 / (1.0 + (latitude / 20.0).powi(6)),
            subtropical: (-((latitude - 26.0) / 9.0).powi(2)).exp(),
            poleward: (latitude / 60.0).min(1.0).powi(2),
            km: site.elevation() / 1000.0,
        }
    }
}
