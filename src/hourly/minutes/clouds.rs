//! Sun and shade from minute to minute.
//!
//! The sun's distance from the edge of a cloud is a random walk, with a standard deviation of 1 in each minute. It is
//! negative behind the cloud. The walk runs on from one row into the next, and in each it drifts by just so much that
//! the row keeps its mean.

use crate::hourly::Random;
use crate::hourly::constants::DrawnMinutes;

/// The most that the walk drifts in one row, and how often that range is halved in the search for the drift.
const MOST_DRIFT: f64 = 80.0;
const HALVINGS: usize = 11;

/// A row ends no further into the open sky than this. The light is the same out there, and clouds can come back.
const OPEN_SKY: f64 = 20.0;

/// From this clear-sky index up, a row may be cloudless.
const HAZY: f64 = 0.85;

/// What a row's mean and its neighbours' say of its sky.
#[derive(Clone, Copy, Debug)]
pub struct Cloudiness {
    /// The clear-sky index.
    pub index: f64,
    /// How far the indices of the rows about it typically lie from the mean of their two neighbours'. It is NaN
    /// where no row has two.
    pub roughness: f64,
    /// The mean of cos z while the sun is up.
    pub cos_zenith: f64,
    /// The row's length, in hours.
    pub hours: f64,
}

impl DrawnMinutes {
    /// The log odds of a row's contrast: the share of its light that follows the clouds. The rest is steady, as under
    /// haze or an even overcast. `noise` is a standard normal value.
    pub(super) fn contrast_in(
        &self,
        Cloudiness { index, roughness, cos_zenith, hours }: Cloudiness,
        noise: f64,
    ) -> f64 {
        let roughness = if roughness.is_nan() { 0.0 } else { (roughness / self.usual_roughness).ln() };
        // Steadiness tells a clear sky from a broken one only in a bright row.
        self.contrast
            + self.contrast_by_sun * (2.0 * cos_zenith).ln()
            + self.contrast_by_roughness * (index / HAZY).min(1.0).powi(4) * roughness
            + self.contrast_by_length * hours.ln()
            + self.contrast_spread * noise
    }

    /// The clear-sky index at this distance from the edge of a cloud.
    fn index_at(&self, distance: f64) -> f64 {
        let half = self.edge_width / 2.0;
        if distance <= -half {
            self.shade * fade(-(distance + half) / self.shade_depth)
        } else if distance >= half {
            1.0 + self.enhancement * fade((distance - half) / self.enhancement_reach)
        } else {
            self.shade + (distance + half) / self.edge_width * (1.0 + self.enhancement - self.shade)
        }
    }
}

/// Nearly `exp(−x)`, for `x` from 0 up. It spares a tenth of the time that a year of minutes takes.
fn fade(x: f64) -> f64 {
    let square = |value: f64| value * value;
    square(square(square(square(16.0 / (16.0 + x)))))
}

/// One minute before the clouds are drawn, in W/m².
pub(super) struct Minute {
    /// The global irradiance of the smooth curve through the rows.
    pub smooth: f64,
    pub clear: f64,
    pub extraterrestrial: f64,
    /// From 0 to 1.
    pub contrast: f64,
}

/// The walk.
pub(super) struct Clouds<'a> {
    constants: &'a DrawnMinutes,
    distance: f64,
}

impl<'a> Clouds<'a> {
    pub fn new(constants: &'a DrawnMinutes) -> Self {
        Self { constants, distance: 0.0 }
    }

    /// The global irradiance of the next row's `minutes`. Its sum is near that of their smooth curve.
    pub fn pass(&mut self, minutes: &[Minute], random: &mut Random) -> Vec<f64> {
        let Self { constants, mut distance } = *self;
        // A random walk whose mean is given departs from a free one by a parabola, which is flat at its end.
        let step = |minute: usize| {
            let time = (minute + 1) as f64 / minutes.len() as f64;
            distance += random.normal();
            (distance, time * (2.0 - time))
        };
        let walk: Vec<(f64, f64)> = (0..minutes.len()).map(step).collect();
        let ghi = |drift: f64| {
            minutes.iter().zip(&walk).map(move |(minute, (distance, share))| {
                let &Minute { smooth, clear, extraterrestrial, contrast } = minute;
                let sunny = if smooth > clear { smooth } else { clear };
                let ghi = smooth + contrast * (sunny * constants.index_at(distance + share * drift) - smooth);
                if ghi < extraterrestrial { ghi } else { extraterrestrial }
            })
        };
        let (total, mut drift, mut by) = (minutes.iter().map(|minute| minute.smooth).sum(), 0.0, MOST_DRIFT);
        for _ in 0..HALVINGS {
            by /= 2.0;
            drift += if ghi(drift).sum::<f64>() < total { by } else { -by };
        }
        let ghi = ghi(drift).collect();
        self.distance = (distance + drift).clamp(-MOST_DRIFT, OPEN_SKY);
        ghi
    }
}
