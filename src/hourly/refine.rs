//! Resampling irradiance to another step, keeping the energy of every longer interval.

use jiff::civil::DateTime;

use super::Irradiance;
use super::band::Band;
use super::split::move_under_ceiling;
use crate::data::calendar::{add_minutes, minute_of_day};
use crate::data::share::distribute;
use crate::sun::{Interval, Sky};

/// The most beam that a part of an interval is given, in W/m².
type BeamCeiling<'a> = &'a dyn Fn(&Interval) -> f64;

/// `series` at `step_minutes`.
pub fn resample(sky: &Sky, series: Irradiance, step_minutes: u32) -> Irradiance {
    resample_under(sky, series, step_minutes, &|sun| sun.beam_ceiling(sky.pressure()))
}

/// The hourly `band` from `start`, at `step_minutes`.
pub fn resample_band(sky: &Sky, start: DateTime, band: Band, step_minutes: u32) -> Band {
    // The lower edge goes along as the diffuse part, and so stays beneath the upper one.
    let edges = Irradiance { start, step_minutes: 60, ghi: band.high, dhi: band.low };
    let edges = resample_under(sky, edges, step_minutes, &|_| f64::INFINITY);
    Band { low: edges.dhi, high: edges.ghi }
}

/// The longest step that divides both.
pub fn common_step(one: u32, other: u32) -> u32 {
    (1..=other).rfind(|step| one.is_multiple_of(*step) && other.is_multiple_of(*step)).unwrap_or(1)
}

/// Where neither step divides the other, it goes through one that divides both.
fn resample_under(sky: &Sky, series: Irradiance, step_minutes: u32, ceiling: BeamCeiling) -> Irradiance {
    let common = common_step(series.step_minutes, step_minutes);
    let fine = if common == series.step_minutes { series } else { refine(sky, &series, common, ceiling) };
    if common == step_minutes { fine } else { coarsen(&fine, step_minutes) }
}

/// Averages into intervals that begin on the step. One that is only partly covered is a gap.
fn coarsen(series: &Irradiance, step_minutes: u32) -> Irradiance {
    let parts = (step_minutes / series.step_minutes) as usize;
    let missed = minute_of_day(series.start) % step_minutes / series.step_minutes;
    let average = |values: &[f64]| {
        let (first, rest) = values.split_at(values.len().min(parts - missed as usize));
        let mean = |chunk: &[f64]| {
            if chunk.len() == parts { chunk.iter().sum::<f64>() / parts as f64 } else { f64::NAN }
        };
        std::iter::once(first).chain(rest.chunks(parts)).map(mean).collect()
    };
    let start = add_minutes(series.start, -i64::from(missed * series.step_minutes));
    Irradiance { start, step_minutes, ghi: average(&series.ghi), dhi: average(&series.dhi) }
}

fn refine(sky: &Sky, series: &Irradiance, step_minutes: u32, ceiling: BeamCeiling) -> Irradiance {
    let (rows, parts) = (series.ghi.len(), (series.step_minutes / step_minutes) as usize);
    let refiner = Refiner::new(sky, series);
    let mut part_suns =
        sky.intervals(series.start, step_minutes).map(|(_, sun)| (sun.extraterrestrial, ceiling(&sun)));
    let (mut ghi, mut dhi) = (Vec::with_capacity(rows * parts), Vec::with_capacity(rows * parts));
    for row in 0..rows {
        let (extraterrestrials, ceilings): (Vec<f64>, Vec<f64>) = part_suns.by_ref().take(parts).unzip();
        let [part_ghi, part_dhi] = refiner.parts(row, &extraterrestrials, &ceilings);
        ghi.extend(part_ghi);
        dhi.extend(part_dhi);
    }
    Irradiance { start: series.start, step_minutes, ghi, dhi }
}

/// Splits each interval into parts that follow the sun, with a clearness that runs on smoothly
/// from one interval into the next. It adds no variability of its own.
pub(super) struct Refiner<'a> {
    series: &'a Irradiance,
    extraterrestrials: Vec<f64>,
}

impl<'a> Refiner<'a> {
    pub fn new(sky: &Sky, series: &'a Irradiance) -> Self {
        let suns = sky.intervals(series.start, series.step_minutes).take(series.ghi.len());
        Self { series, extraterrestrials: suns.map(|(_, sun)| sun.extraterrestrial).collect() }
    }

    /// The global and the diffuse irradiance of the parts of `row`, from their extraterrestrial and their most beam.
    pub fn parts(&self, row: usize, part_extraterrestrials: &[f64], part_ceilings: &[f64]) -> [Vec<f64>; 2] {
        let (Self { series, extraterrestrials }, parts) = (self, part_extraterrestrials.len() as f64);
        // Twilight, and the NaN of a gap, go to every part alike.
        let sunlit = series.ghi[row].min(extraterrestrials[row]);
        let mut twilight = series.ghi[row] - sunlit;

        let mut ghi = weights(&series.ghi, extraterrestrials, row, part_extraterrestrials);
        twilight += distribute(sunlit * parts, &mut ghi, part_extraterrestrials) / parts;
        let mut dhi = weights(&series.dhi, extraterrestrials, row, part_extraterrestrials);
        distribute((series.dhi[row] - twilight) * parts, &mut dhi, &ghi);
        keep_beam_under(part_ceilings, &ghi, &mut dhi);
        ghi.iter_mut().chain(&mut dhi).for_each(|part| *part += twilight);
        [ghi, dhi]
    }
}

/// Moves diffuse light to the parts whose beam is above its ceiling, and keeps its sum.
pub(super) fn keep_beam_under(ceilings: &[f64], ghi: &[f64], dhi: &mut [f64]) {
    let to_other_part =
        |parts: &mut [f64]| parts.iter_mut().zip(ghi).for_each(|(part, ghi)| *part = ghi - *part);
    to_other_part(dhi);
    move_under_ceiling(dhi, ceilings, ghi);
    to_other_part(dhi);
}

/// The parts of `row` under a clearness that is a parabola: it meets the neighbours' half way at each
/// end and has the row's own mean (Colella and Woodward 1984).
fn weights(
    values: &[f64],
    extraterrestrials: &[f64],
    row: usize,
    part_extraterrestrials: &[f64],
) -> Vec<f64> {
    let clearness = |row: usize| {
        Some(values.get(row)? / extraterrestrials[row]).filter(|k| k.is_finite()).map(|k| k.min(1.0))
    };
    let Some(own) = clearness(row) else { return part_extraterrestrials.to_vec() };
    let [first, last] =
        [row.wrapping_sub(1), row + 1].map(|neighbour| (own + clearness(neighbour).unwrap_or(own)) / 2.0);
    let parts = || {
        part_extraterrestrials.iter().enumerate().map(|(part, extraterrestrial)| {
            (extraterrestrial, (part as f64 + 0.5) / part_extraterrestrials.len() as f64)
        })
    };
    let line = |x: f64| first + x * (last - first);
    let shortfall: f64 = parts().map(|(extraterrestrial, x)| extraterrestrial * (own - line(x))).sum();
    let bulge =
        shortfall / parts().map(|(extraterrestrial, x)| extraterrestrial * x * (1.0 - x)).sum::<f64>();
    parts()
        .map(|(extraterrestrial, x)| extraterrestrial * (line(x) + bulge * x * (1.0 - x)).max(0.1 * own))
        .collect()
}
