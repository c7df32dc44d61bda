//! The sun during part of a day: exact means, with sunrise and sunset cut where they fall.

use std::f64::consts::{PI, TAU};

use super::SolarDay;

/// Three-point Gauss-Legendre nodes on 0..1, with their weights.
const GAUSS: [(f64, f64); 3] =
    [(0.112_701_665_379_258_3, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887_298_334_620_741_7, 5.0 / 18.0)];

/// The same angle from −π to π. wasm has no instruction for a remainder, and does have one for `floor`.
fn wrapped(angle: f64) -> f64 {
    angle - TAU * ((angle + PI) / TAU).floor()
}

/// A span of hour angle on one [`SolarDay`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Interval {
    /// The mean of cos z over the whole interval, counting night as 0.
    pub cos_zenith: f64,
    /// Mean extraterrestrial irradiance on a horizontal plane, in W/m².
    pub extraterrestrial: f64,
    /// The share of the interval with the sun up.
    pub lit_share: f64,
    /// The hour angle in the middle of the sunlit part, or of the whole interval at night; −π to π.
    pub hour_angle: f64,
    /// The sun's mean height above the horizon while it is up.
    pub elevation: f64,
    /// Sunlit spans. The second is used where the interval crosses solar midnight.
    lit: [(f64, f64); 2],
    width: f64,
}

impl Interval {
    /// From hour angle `start`, of any size, for `width` radians, at most 2π.
    pub fn new(day: &SolarDay, start: f64, width: f64) -> Self {
        let start = wrapped(start);
        let lit = [start, start - TAU].map(|from| {
            let (rise, set) = (from.max(-day.sunset), (from + width).min(day.sunset));
            if rise < set { (rise, set) } else { (0.0, 0.0) }
        });
        let spans = lit.map(|(from, to)| to - from);
        let integral: f64 = (lit.iter().filter(|(from, to)| from < to))
            .map(|(from, to)| day.level * (to - from) + day.swing * (to.sin() - from.sin()))
            .sum();
        // A sliver of sun this thin is rounding error, and nothing may be divided by it.
        if integral < 1e-12 {
            return Self { hour_angle: wrapped(start + width / 2.0), width, ..Self::default() };
        }
        let (from, to) = lit[usize::from(spans[1] > spans[0])];
        let cos_zenith = integral / width;
        let lit_share = (spans[0] + spans[1]) / width;
        Self {
            cos_zenith,
            extraterrestrial: day.normal * cos_zenith,
            lit_share,
            elevation: (cos_zenith / lit_share).min(1.0).asin(),
            hour_angle: (from + to) / 2.0,
            lit,
            width,
        }
    }

    /// Whether the sun is up at any time in it.
    pub fn is_lit(&self) -> bool {
        self.extraterrestrial > 0.0
    }

    /// The mean of cos z while the sun is up; 0 at night.
    pub fn lit_cos_zenith(&self) -> f64 {
        if self.is_lit() { (self.cos_zenith / self.lit_share).min(1.0) } else { 0.0 }
    }

    /// About the most beam that air alone lets through to a horizontal plane, in W/m². Near the horizon
    /// a little twilight makes the clearness large, and without this limit it would pass for a full sun.
    pub fn most_beam(&self) -> f64 {
        let cos_zenith = self.lit_cos_zenith();
        0.95 * self.extraterrestrial * cos_zenith / (cos_zenith + 0.04)
    }

    /// Hour angles in the sunlit part, with the weights that give a mean over the whole interval.
    pub fn nodes(&self) -> impl Iterator<Item = (f64, f64)> {
        let width = self.width;
        self.lit.into_iter().filter(|(from, to)| from < to).flat_map(move |(from, to)| {
            GAUSS.map(|(node, weight)| (from + node * (to - from), weight * (to - from) / width))
        })
    }

    /// The mean of a function of the hour angle, counting night as 0.
    pub fn mean(&self, at: impl Fn(f64) -> f64) -> f64 {
        self.nodes().map(|(hour_angle, weight)| weight * at(hour_angle)).sum()
    }
}
