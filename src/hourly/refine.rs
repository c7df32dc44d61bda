//! From one step to another, keeping the energy of every longer interval.

use super::Irradiance;
use crate::data::calendar::{add_minutes, minute_of_day};
use crate::data::share::distribute;
use crate::sun::Sky;

/// `series` at `step_minutes`. Where neither step divides the other, it goes through one that divides both.
pub fn resample(sky: &Sky, series: Irradiance, step_minutes: u32) -> Irradiance {
    let common = (1..=step_minutes)
        .rfind(|step| step_minutes.is_multiple_of(*step) && series.step_minutes.is_multiple_of(*step))
        .unwrap_or(1);
    let fine = if common == series.step_minutes { series } else { refine(sky, &series, common) };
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
fn refine(sky: &Sky, series: &Irradiance, step_minutes: u32) -> Irradiance {
    let (rows, parts) = (series.ghi.len(), (series.step_minutes / step_minutes) as usize);
    let extraterrestrials: Vec<f64> = sky
        .intervals(series.start, series.step_minutes)
        .take(rows)
        .map(|(_, sun)| sun.extraterrestrial)
        .collect();
    let mut part_extraterrestrials =
        sky.intervals(series.start, step_minutes).map(|(_, sun)| sun.extraterrestrial);
    let (mut ghi, mut dhi) = (Vec::with_capacity(rows * parts), Vec::with_capacity(rows * parts));
    for row in 0..rows {
        let part_extraterrestrials: Vec<f64> = part_extraterrestrials.by_ref().take(parts).collect();
        // Twilight, and the NaN of a gap, go to every part alike.
        let sunlit = series.ghi[row].min(extraterrestrials[row]);
        let mut twilight = series.ghi[row] - sunlit;

        let mut part_ghi = weights(&series.ghi, &extraterrestrials, row, &part_extraterrestrials);
        twilight += distribute(sunlit * parts as f64, &mut part_ghi, &part_extraterrestrials) / parts as f64;
        let mut part_dhi = weights(&series.dhi, &extraterrestrials, row, &part_extraterrestrials);
        distribute((series.dhi[row] - twilight) * parts as f64, &mut part_dhi, &part_ghi);
        ghi.extend(part_ghi.iter().map(|part| part + twilight));
        dhi.extend(part_dhi.iter().map(|part| part + twilight));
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
