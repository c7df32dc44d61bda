//! The search for the horizontal values whose forward result is the given one.

use super::forward::Forward;
use super::sight::Sight;
use crate::data::unit::Period;
use crate::data::{Record, Variable};
use crate::message::Result;
use crate::plane::Plane;

/// No sky lets more of the extraterrestrial through over a day.
const CLEAREST: f64 = 0.88;

/// What twilight may add: in W/m² to a row shorter than a day, and in Wh/m² to a day.
const TWILIGHT: f64 = 20.0;

/// Where the plane takes in less of the beam than this share of what it takes of the even sky, a clear hour
/// and a cloudy one look alike on it.
const BLIND: f64 = 0.7;

/// The search for one row.
#[derive(Clone, Copy)]
struct Trial {
    least: f64,
    most: f64,
    /// By how many percent the plane's value is expected to rise for each percent of the horizontal one.
    slope: f64,
    /// The logarithms of the last trial and of its ratio.
    last: Option<(f64, f64)>,
}

/// The search for all rows at once, since the models join each row to its neighbours.
pub struct Search<'a> {
    forward: &'a Forward<'a>,
    given: &'a [f64],
    trials: Vec<Trial>,
    pub ghi: Vec<f64>,
    /// The diffuse fractions, once they are fixed.
    pub fractions: Option<Vec<f64>>,
    /// Each given value over the one that results from `ghi`.
    pub ratios: Vec<f64>,
}

impl<'a> Search<'a> {
    /// Starts from an even sky whose diffuse fraction is `1 − 1.13 K` (Page 1961). The plane's value is then
    /// `a K + b K²` times the extraterrestrial, which can be solved for the clearness K.
    pub fn new(
        forward: &'a Forward<'a>,
        record: &Record,
        given: &'a [f64],
        sights: &[Sight],
        plane: Plane,
    ) -> Self {
        let clearest = if let Period::Minutes(_) = record.period() { 1.0 } else { CLEAREST };
        let diffuse = record.measured(Variable::Dhi);
        let dome = dome(plane);
        let a = dome + 0.2 * (1.0 - dome);
        let start = |(row, sight): (usize, &Sight)| {
            let least = diffuse.map_or(0.0, |diffuse| diffuse[row].max(0.0));
            let most = (clearest * sight.extraterrestrial + TWILIGHT).max(least);
            let b = (1.13 * (sight.beam_ratio() - dome)).max(0.0);
            let growth = if b > 0.0 {
                (1.0 + 4.0 * b * given[row] / sight.extraterrestrial / (a * a)).sqrt()
            } else {
                1.0
            };
            // What is negative or a gap is left for the checks of horizontal values to judge.
            let ghi = if given[row] > 0.0 {
                (2.0 * given[row] / (a + a * growth)).clamp(least, most)
            } else {
                given[row]
            };
            (ghi, Trial { least, most, slope: 2.0 * growth / (1.0 + growth), last: None })
        };
        let (ghi, trials) = sights.iter().enumerate().map(start).unzip();
        Self { forward, given, trials, ghi, fractions: None, ratios: Vec::new() }
    }

    /// Takes steps of the secant method, in logarithms, until each row is within `tolerance` or at a limit.
    pub fn refine(&mut self, rounds: usize, tolerance: f64) -> Result<()> {
        for round in 1.. {
            self.ratios = self.forward.ratios(self.given, &self.ghi, self.fractions.as_deref())?;
            let mut has_moved = false;
            for ((trial, ghi), ratio) in self.trials.iter_mut().zip(&mut self.ghi).zip(&self.ratios) {
                if round < rounds && *ghi > 0.0 && (ratio - 1.0).abs() > tolerance && ratio.is_finite() {
                    let next = trial.step(*ghi, *ratio);
                    has_moved |= next != std::mem::replace(ghi, next);
                }
            }
            if !has_moved {
                break;
            }
        }
        Ok(())
    }

    /// Fixes the diffuse fraction of each row shorter than a day. The sky models jump between their classes of
    /// clearness, so only with a fixed fraction does every value on the plane have a horizontal one.
    ///
    /// A row that is [`BLIND`] takes the ratio of direct to diffuse light from the nearest of its day that is not.
    pub fn fix_fractions(&mut self, sights: &[Sight], plane: Plane) -> Result<()> {
        let (dhi, least_ratio) = (self.forward.diffuse(&self.ghi)?, BLIND * dome(plane));
        let fraction = |(dhi, ghi): (&f64, &f64)| if dhi < ghi && *ghi > 0.0 { dhi / ghi } else { 1.0 };
        let mut fractions: Vec<f64> = dhi.iter().zip(&self.ghi).map(fraction).collect();
        let rows: Vec<usize> = (0..sights.len()).collect();
        for day in rows.split(|row| sights[*row].extraterrestrial == 0.0) {
            let is_blind = |row: &usize| sights[*row].beam_ratio() < least_ratio;
            let seen: Vec<usize> =
                day.iter().copied().filter(|row| !is_blind(row) && dhi[*row] > 0.0).collect();
            for row in day.iter().copied().filter(is_blind) {
                let next = seen.partition_point(|other| *other < row);
                let beside = [next.wrapping_sub(1), next].into_iter().filter_map(|place| seen.get(place));
                if let Some(&source) = beside.min_by_key(|other| other.abs_diff(row)) {
                    let beam =
                        (1.0 / fractions[source] - 1.0) * sights[row].cos_zenith / sights[source].cos_zenith;
                    fractions[row] = 1.0 / (1.0 + beam);
                }
            }
        }
        self.fractions = Some(fractions);
        self.trials.iter_mut().for_each(|trial| (trial.slope, trial.last) = (1.0, None));
        Ok(())
    }
}

impl Trial {
    fn step(&mut self, ghi: f64, ratio: f64) -> f64 {
        let (place, miss) = (ghi.ln(), ratio.ln());
        let secant =
            self.last.replace((place, miss)).map(|(before, missed)| (missed - miss) / (place - before));
        // Its neighbours move a row too, so a secant that is far from the expected slope is not trusted.
        let slope = secant
            .filter(|slope| *slope > 0.0)
            .map_or(self.slope, |slope| slope.clamp(0.4 * self.slope, 8.0 * self.slope));
        (ghi * (miss / slope).clamp(-1.0, 1.0).exp()).clamp(self.least, self.most)
    }
}

/// The share of the even sky that `plane` takes in.
fn dome(plane: Plane) -> f64 {
    (1.0 + plane.tilt.to_radians().cos()) / 2.0
}
