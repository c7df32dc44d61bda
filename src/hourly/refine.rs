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

/// Where neither step divides the other, it goes through one that divides both.
fn resample_under(sky: &Sky, series: Irradiance, step_minutes: u32, ceiling: BeamCeiling) -> Irradiance {
    let common = (1..=step_minutes)
        .rfind(|step| step_minutes.is_multiple_of(*step) && series.step_minutes.is_multiple_of(*step))
        .unwrap_or(1);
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

/// Splits each interval into parts that follow the sun, with a clearness that runs on smoothly
/// from one interval into the next. It adds no variability of its own.
fn refine(sky: &Sky, series: &Irradiance, step_minutes: u32, ceiling: BeamCeiling) -> Irradiance {
    let (rows, parts) = (series.ghi.len(), (series.step_minutes / step_minutes) as usize);
    let extraterrestrials: Vec<f64> = sky
        .intervals(series.start, series.step_minutes)
        .take(rows)
        .map(|(_, sun)| sun.extraterrestrial)
        .collect();
    let mut part_suns =
        sky.intervals(series.start, step_minutes).map(|(_, sun)| (sun.extraterrestrial, ceiling(&sun)));
    let (mut ghi, mut dhi) = (Vec::with_capacity(rows * parts), Vec::with_capacity(rows * parts));
    for row in 0..rows {
        let (part_extraterrestrials, part_ceilings): (Vec<f64>, Vec<f64>) =
            part_suns.by_ref().take(parts).unzip();
        // Twilight, and the NaN of a gap, go to every part alike.
        let sunlit = series.ghi[row].min(extraterrestrials[row]);
        let mut twilight = series.ghi[row] - sunlit;

        let mut part_ghi = weights(&series.ghi, &extraterrestrials, row, &part_extraterrestrials);
        twilight += distribute(sunlit * parts as f64, &mut part_ghi, &part_extraterrestrials) / parts as f64;
        let mut part_dhi = weights(&series.dhi, &extraterrestrials, row, &part_extraterrestrials);
        distribute((series.dhi[row] - twilight) * parts as f64, &mut part_dhi, &part_ghi);
        let mut part_beam = part_dhi;
        part_beam.iter_mut().zip(&part_ghi).for_each(|(part, ghi)| *part = ghi - *part);
        move_under_ceiling(&mut part_beam, &part_ceilings, &part_ghi);
        ghi.extend(part_ghi.iter().map(|part| part + twilight));
        dhi.extend(part_ghi.iter().zip(part_beam).map(|(ghi, beam)| ghi - beam + twilight));
    }
    Irradiance { start: series.start, step_minutes, ghi, dhi }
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
