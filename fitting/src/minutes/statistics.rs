//! The statistics by which drawn minutes are compared with measured ones.

use anyhow::{Context, Result};
use suncurve::internals::minutes::{Cloudiness, Ramps};

/// Dark, dull, broken, bright and changing, bright and steady; and any sky under a low sun.
const KINDS: usize = 6;

pub fn kind_of(Cloudiness { index, roughness, cos_zenith, .. }: Cloudiness) -> usize {
    match index {
        _ if cos_zenith < 0.3 => 5,
        ..0.35 => 0,
        ..0.6 => 1,
        ..0.85 => 2,
        _ => 3 + usize::from(roughness < 0.015),
    }
}

/// What is compared of a station's minutes, in W/m².
pub struct Statistics {
    ramps: Ramps,
    /// The mean change over 2, 5 and 20 minutes, as a multiple of that over one.
    slower: [f64; 3],
    /// The mean irradiance above a cap that hourly means hide. The cap is passed by 15 % of the hours.
    hidden: f64,
    /// For each kind of hour: the mean ramp, and the mean distance from the hour's mean.
    by_kind: [[f64; 2]; KINDS],
    /// 100 evenly spaced quantiles of irradiance.
    quantiles: Vec<f64>,
}

fn mean_change(hours: &[&[f64]], lag: usize) -> f64 {
    let of_hour = |hour: &&[f64]| hour.iter().zip(&hour[lag..]).map(|(a, b)| (a - b).abs()).sum::<f64>();
    hours.iter().map(of_hour).sum::<f64>() / (hours.len() * (60 - lag)) as f64
}

fn mean_of(hour: &[f64], of: impl Fn(f64) -> f64) -> f64 {
    hour.iter().map(|minute| of(*minute)).sum::<f64>() / 60.0
}

impl Statistics {
    /// Of the hours of `ghi` that have a kind.
    pub fn new(ghi: &[f64], kinds: &[Option<usize>]) -> Result<Self> {
        let kinded = || ghi.chunks(60).zip(kinds).filter_map(|(hour, kind)| Some((hour, (*kind)?)));
        let hours: Vec<&[f64]> = kinded().map(|(hour, _)| hour).collect();
        let apart: Vec<f64> = hours.iter().flat_map(|hour| hour.iter().copied().chain([f64::NAN])).collect();
        let ramps = Ramps::of(&apart).context("no whole hour of daylight")?;

        let mut means: Vec<f64> = hours.iter().map(|hour| mean_of(hour, |ghi| ghi)).collect();
        let cap = *means.select_nth_unstable_by(hours.len() * 85 / 100, f64::total_cmp).1;
        let above = |ghi: f64| (ghi - cap).max(0.0);
        let hidden =
            hours.iter().map(|hour| mean_of(hour, above) - above(mean_of(hour, |ghi| ghi))).sum::<f64>();

        let of_kind = |kind: usize| {
            let hours: Vec<&[f64]> = kinded().filter(|(_, own)| *own == kind).map(|(hour, _)| hour).collect();
            let spread = |hour: &&[f64]| {
                let mean = mean_of(hour, |ghi| ghi);
                mean_of(hour, |ghi| (ghi - mean).abs())
            };
            [mean_change(&hours, 1), hours.iter().map(spread).sum::<f64>() / hours.len() as f64]
        };
        let mut sample: Vec<f64> = hours.concat().into_iter().step_by(7).collect();
        sample.sort_unstable_by(f64::total_cmp);
        Ok(Self {
            slower: [2, 5, 20].map(|lag| mean_change(&hours, lag) / ramps.mean),
            hidden: hidden / hours.len() as f64,
            by_kind: std::array::from_fn(of_kind),
            quantiles: (0..100).map(|rank| sample[sample.len() * (2 * rank + 1) / 200]).collect(),
            ramps,
        })
    }

    /// The mean ramp, the large ramp and the hidden irradiance.
    pub fn headlines(&self) -> [f64; 3] {
        [self.ramps.mean, self.ramps.large(), self.hidden]
    }

    /// The Wasserstein distance between the two distributions of irradiance.
    pub fn distance(&self, other: &Self) -> f64 {
        self.quantiles.iter().zip(&other.quantiles).map(|(a, b)| (a - b).abs()).sum::<f64>() / 100.0
    }

    /// Each statistic less the measured one, in units of a miss that would just be noticed.
    pub fn differences(&self, measured: &Self) -> Vec<f64> {
        // Spot readings of a random walk change √2 times as much in two minutes as in one, and means 1.58 times.
        // Their ramps are too large, and count for half.
        let weight = if measured.slower[0] < 1.46 { 0.5 } else { 1.0 };
        let mut all = Vec::new();
        let mut add = |ours: &[f64], theirs: &[f64], unit: f64| {
            let misses = ours.iter().zip(theirs).map(|(ours, theirs)| weight * (ours / theirs).ln() / unit);
            // A station may have no hour of some kind.
            all.extend(misses.map(|miss| if miss.is_finite() { miss } else { 0.0 }));
        };
        add(&self.headlines(), &measured.headlines(), 0.07);
        add(&self.slower[1..], &measured.slower[1..], 0.07);
        add(&[self.ramps.passed_by(0.1)], &[measured.ramps.passed_by(0.1)], 0.15);
        add(self.by_kind.as_flattened(), measured.by_kind.as_flattened(), 0.17);
        let quantiles = self.quantiles.iter().zip(&measured.quantiles).skip(4).step_by(5);
        all.extend(quantiles.map(|(ours, theirs)| (ours - theirs) / 8.0));
        all
    }
}
