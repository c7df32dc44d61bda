//! The search for the horizontal values whose forward result is the given one.

use super::forward::Forward;
use super::sun_on_plane::{SunOnPlane, blind_share};
use crate::data::{Record, Variable};
use crate::message::Result;
use crate::plane::Plane;

/// No sky lets more of the extraterrestrial through, but for an hour of bright clouds.
const CLEAREST: f64 = 0.88;

/// What twilight may add: in W/m² to a row shorter than a day, and in Wh/m² to a day.
const TWILIGHT: f64 = 20.0;

/// Below this cosine of the zenith angle, about 6° of elevation, split models find too little beam.
const LOW_SUN: f64 = 0.1;

/// The least diffuse light of a clear sky, as a share of its beam.
const LEAST_DIFFUSE: f64 = 0.08;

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
    /// Starts from an isotropic sky whose diffuse fraction is `1 − 1.13 K` (Page 1961). The plane's value is then
    /// `a K + b K²` times the extraterrestrial, which can be solved for the clearness K.
    pub fn new(
        forward: &'a Forward<'a>,
        record: &Record,
        given: &'a [f64],
        suns: &[SunOnPlane],
        plane: Plane,
    ) -> Self {
        let diffuse = record.measured(Variable::Dhi);
        let (sky_view, a) = (plane.sky_view_factor(), diffuse_share(plane));
        let start = |(row, on_plane): (usize, &SunOnPlane)| {
            let least = diffuse.map_or(0.0, |diffuse| diffuse[row].max(0.0));
            let most = (CLEAREST * on_plane.extraterrestrial + TWILIGHT).max(least);
            let b = (1.13 * (on_plane.beam_ratio() - sky_view)).max(0.0);
            let growth = if b > 0.0 {
                (1.0 + 4.0 * b * given[row] / on_plane.extraterrestrial / (a * a)).sqrt()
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
        let (ghi, trials) = suns.iter().enumerate().map(start).unzip();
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

    /// Fixes the diffuse fraction of each day or shorter row, as the models find it now. They jump between their
    /// classes of clearness, so only with a fixed fraction does every value on the plane have a horizontal one.
    pub fn fix_fractions(&mut self) -> Result<()> {
        let dhi = self.forward.diffuse(&self.ghi)?;
        self.fractions = Some(dhi.iter().zip(&self.ghi).map(|(dhi, ghi)| fraction(*dhi, *ghi)).collect());
        for trial in &mut self.trials {
            *trial = Trial { most: trial.most / CLEAREST, slope: 1.0, last: None, ..*trial };
        }
        Ok(())
    }

    /// Splits anew the rows shorter than a day in which the models' split cannot be trusted.
    ///
    /// Under a low sun that faces the plane, what an overcast sky cannot give is beam. Where the plane is blind,
    /// the beam is carried over from another row, and the plane's value gives the diffuse light.
    pub fn correct_fractions(&mut self, suns: &[SunOnPlane], plane: Plane) -> Result<()> {
        let (mut fractions, share) = (self.fractions.take().unwrap_or_default(), diffuse_share(plane));
        for (row, on_plane) in suns.iter().enumerate() {
            let is_bright = self.ghi[row] > 0.7 * on_plane.extraterrestrial;
            if on_plane.cos_zenith < LOW_SUN && on_plane.beam_ratio() > 1.0 && is_bright {
                let dhi = 0.5 * on_plane.extraterrestrial;
                let ghi = dhi + (self.given[row] - share * dhi).max(0.0) / on_plane.beam_ratio();
                if ghi < self.ghi[row] {
                    (self.ghi[row], fractions[row]) = (ghi, fraction(dhi, ghi));
                }
            }
        }
        let beam = |row: usize| self.ghi[row] * (1.0 - fractions[row]);
        let mut blind = carried_beams(suns, plane, &beam);
        blind.retain(|(row, _)| self.given[*row] > 0.0);
        let mut diffuse: Vec<f64> = blind.iter().map(|(row, _)| self.ghi[*row] * fractions[*row]).collect();
        for round in 0..5 {
            if round > 0 {
                self.ratios = self.forward.ratios(self.given, &self.ghi, Some(&fractions))?;
            }
            for (&(row, beam), dhi) in blind.iter().zip(&mut diffuse) {
                let shortfall =
                    if round > 0 { self.given[row] * (1.0 - 1.0 / self.ratios[row]) } else { 0.0 };
                *dhi = (*dhi + shortfall / share).max(LEAST_DIFFUSE * beam);
                self.ghi[row] = (*dhi + beam).min(CLEAREST * self.trials[row].most);
                fractions[row] = fraction(*dhi, self.ghi[row]);
            }
        }
        self.fractions = Some(fractions);
        Ok(())
    }
}

/// Each blind row, with the `beam` of the nearest row of its day that sees the sun well, scaled to its own sun.
fn carried_beams(suns: &[SunOnPlane], plane: Plane, beam: &dyn Fn(usize) -> f64) -> Vec<(usize, f64)> {
    let (rows, sky_view, mut carried) =
        ((0..suns.len()).collect::<Vec<_>>(), plane.sky_view_factor(), Vec::new());
    for day in rows.split(|row| suns[*row].extraterrestrial == 0.0) {
        let sees_well = |row: &usize| {
            suns[*row].beam_ratio() >= sky_view && suns[*row].cos_zenith >= LOW_SUN && !beam(*row).is_nan()
        };
        let seen: Vec<usize> = day.iter().copied().filter(sees_well).collect();
        for row in day.iter().copied().filter(|row| blind_share(suns[*row..=*row].iter()) > 0.5) {
            let next = seen.partition_point(|other| *other < row);
            let beside = [next.wrapping_sub(1), next].into_iter().filter_map(|place| seen.get(place));
            if let Some(&source) = beside.min_by_key(|other| other.abs_diff(row)) {
                carried.push((row, beam(source) * suns[row].beam / suns[source].beam));
            }
        }
    }
    carried
}

fn fraction(dhi: f64, ghi: f64) -> f64 {
    if dhi < ghi && ghi > 0.0 { dhi / ghi } else { 1.0 }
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

/// About the share of an overcast sky's global irradiance that `plane` receives, with the ground's reflection.
fn diffuse_share(plane: Plane) -> f64 {
    plane.sky_view_factor() + 0.2 * (1.0 - plane.sky_view_factor())
}
