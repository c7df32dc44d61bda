//! The sun during part of a day: exact means, with sunrise and sunset cut where they fall.

use std::f64::consts::{PI, TAU};

use super::SolarDay;
use super::air_mass::{clean_air_transmittance, relative_air_mass};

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
    lit_cos_zenith: f64,
    /// Sunlit spans. The second is used where the interval crosses solar midnight.
    lit: [(f64, f64); 2],
    /// The sine and cosine of the hour angle in the middle of each.
    middles: [(f64, f64); 2],
    width: f64,
}

impl Interval {
    /// From hour angle `start`, of any size, for `width` radians, at most 2π.
    pub fn new(day: &SolarDay, start: f64, width: f64) -> Self {
        let start = wrapped(start);
        let (mut lit, mut middles, mut spans, mut integral) =
            ([(0.0, 0.0); 2], [(0.0, 0.0); 2], [0.0; 2], 0.0);
        for part in 0..2 {
            let from = start - TAU * part as f64;
            // `f64::max` and `f64::min` are calls in wasm, and this runs for every hour of the year.
            let rise = if from > -day.sunset { from } else { -day.sunset };
            let set = if from + width < day.sunset { from + width } else { day.sunset };
            if rise < set {
                (lit[part], middles[part], spans[part]) =
                    ((rise, set), ((rise + set) / 2.0).sin_cos(), set - rise);
                integral += day.sin_lat_sin_dec * spans[part]
                    + 2.0 * day.cos_lat_cos_dec * middles[part].1 * (spans[part] / 2.0).sin();
            }
        }
        // A sliver of sun this thin is rounding error, and nothing may be divided by it.
        if integral < 1e-12 {
            return Self { hour_angle: wrapped(start + width / 2.0), width, ..Self::default() };
        }
        let (from, to) = lit[usize::from(spans[1] > spans[0])];
        let cos_zenith = integral / width;
        let lit_share = (spans[0] + spans[1]) / width;
        let lit_cos_zenith = (cos_zenith / lit_share).min(1.0);
        Self {
            cos_zenith,
            lit_cos_zenith,
            extraterrestrial: day.dni_extra * cos_zenith,
            lit_share,
            elevation: lit_cos_zenith.asin(),
            hour_angle: (from + to) / 2.0,
            lit,
            middles,
            width,
        }
    }

    /// Whether the sun is up at any time in it.
    pub fn is_lit(&self) -> bool {
        self.extraterrestrial > 0.0
    }

    /// The mean of cos z while the sun is up; 0 at night.
    pub fn lit_cos_zenith(&self) -> f64 {
        self.lit_cos_zenith
    }

    /// The most beam on a horizontal plane that a measurement is believed to show, in W/m²: about what air with no
    /// water and no dust lets through.
    pub fn most_beam(&self) -> f64 {
        let cos_zenith = self.lit_cos_zenith();
        0.95 * self.extraterrestrial * cos_zenith / (cos_zenith + 0.04)
    }

    /// The most beam on a horizontal plane that an estimate may have, in W/m²: that of very clean air, at this share
    /// of the pressure at sea level. Near the horizon a little twilight makes the clearness large, and without
    /// this limit it would pass for a full sun.
    pub fn beam_ceiling(&self, pressure: f64) -> f64 {
        if !self.is_lit() {
            return 0.0;
        }
        let mass = pressure * relative_air_mass(self.elevation, self.lit_cos_zenith);
        self.most_beam().min(self.extraterrestrial * clean_air_transmittance(mass))
    }

    /// Hour angles in the sunlit part, with the weights that give a mean over the whole interval.
    pub fn nodes(&self) -> impl Iterator<Item = (f64, f64)> {
        let width = self.width;
        self.lit.into_iter().filter(|(from, to)| from < to).flat_map(move |(from, to)| {
            GAUSS.map(|(node, weight)| (from + node * (to - from), weight * (to - from) / width))
        })
    }

    /// Visits the same nodes with the sine and cosine of their hour angles. The outer two are turned from the
    /// middle one, which holds for an interval of up to half a day.
    #[inline]
    pub fn each_node(&self, mut visit: impl FnMut((f64, f64), f64)) {
        let [_, (_, middle_weight), (last, outer_weight)] = GAUSS;
        for part in 0..2 {
            let ((from, to), (sin, cos)) = (self.lit[part], self.middles[part]);
            if from < to {
                let (across, share) = (((last - 0.5) * (to - from)).sin(), (to - from) / self.width);
                let along = (1.0 - across * across).sqrt();
                visit((sin * along - cos * across, cos * along + sin * across), outer_weight * share);
                visit((sin, cos), middle_weight * share);
                visit((sin * along + cos * across, cos * along - sin * across), outer_weight * share);
            }
        }
    }

    /// The mean of a function of the hour angle, counting night as 0.
    pub fn mean(&self, at: impl Fn(f64) -> f64) -> f64 {
        self.nodes().map(|(hour_angle, weight)| weight * at(hour_angle)).sum()
    }
}
