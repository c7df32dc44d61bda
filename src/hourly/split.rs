//! Global irradiance into beam and diffuse.

use std::f64::consts::PI;

use jiff::civil::DateTime;

use super::dirint::AirPath;
use super::{Days, Irradiance};
use crate::data::calendar::minute_of_day;
use crate::data::choice::choices;
use crate::data::share::{distribute, make_room, saturate, sum};
use crate::sun::{Interval, Sky, SkyDay};

/// One interval that has daylight and a value.
struct Sunlit {
    clearness: f64,
    path: AirPath,
}

/// What a model may know of one sunlit interval.
struct Moment<'a> {
    sun: &'a Interval,
    now: &'a Sunlit,
    daily_clearness: f64,
    /// An hour before and an hour after.
    neighbours: [Option<&'a Sunlit>; 2],
    /// Whether the hours are a smooth curve, whose neighbours say nothing of passing clouds.
    is_smooth: bool,
}

choices! {
    /// The model that estimates diffuse radiation where it is not given.
    pub enum Split for "split" -> fn(&Moment) -> f64 {
        Brl("brl", "Boland-Ridley-Lauret") => brl,
        Erbs("erbs", "Erbs, Klein and Duffie") => |moment| erbs_hourly(moment.now.clearness),
        Dirint("dirint", "DIRINT, by Perez et al.") => dirint,
    }
}

impl Split {
    /// The default: for hours with real weather in them, and for the outcomes of smooth ones. docs/accuracy.md has the measurements.
    pub(crate) const FOR_HOURS: Self = Self::Dirint;
    /// The default for a smooth day that has no outcomes, which is one of the clear-sky shape.
    pub(crate) const FOR_DAYS: Self = Self::Erbs;
}

/// The mean of `of` over the neighbours that there are.
fn over_neighbours(moment: &Moment, of: impl Fn(&Sunlit) -> f64) -> Option<f64> {
    match moment.neighbours.map(|neighbour| neighbour.map(&of)) {
        [Some(before), Some(after)] => Some((before + after) / 2.0),
        [before, after] => before.or(after),
    }
}

/// The diffuse fraction of an hour. Perez et al. (1992).
fn dirint(moment: &Moment) -> f64 {
    let &Sunlit { clearness, ref path } = moment.now;
    let own = path.kt_prime(clearness);
    let change = over_neighbours(moment, |other| (other.path.kt_prime(other.clearness) - own).abs());
    let beam = path.beam(clearness, change.filter(|_| !moment.is_smooth));
    if beam < clearness { 1.0 - beam / clearness } else { 0.0 }
}

/// The diffuse fraction of an hour. Ridley, Boland and Lauret (2010).
fn brl(moment @ &Moment { sun, now: &Sunlit { clearness, .. }, daily_clearness, .. }: &Moment) -> f64 {
    let persistence = over_neighbours(moment, |other| other.clearness).unwrap_or(clearness);
    let (solar_hour, elevation) = (12.0 + sun.hour_angle * 12.0 / PI, sun.elevation.to_degrees());
    let exponent = -5.38 + 6.63 * clearness + 0.006 * solar_hour - 0.007 * elevation
        + 1.75 * daily_clearness
        + 1.31 * persistence;
    1.0 / (1.0 + exponent.exp())
}

/// The diffuse fraction of an hour. Erbs, Klein and Duffie (1982).
fn erbs_hourly(k: f64) -> f64 {
    match k {
        ..=0.22 => 1.0 - 0.09 * k,
        ..=0.8 => 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))),
        _ => 0.165,
    }
}

/// The diffuse fraction of a day. Erbs, Klein and Duffie (1982).
fn erbs_daily(k: f64, sunset: f64) -> f64 {
    let fraction = match (sunset <= 81.4f64.to_radians(), k) {
        (true, ..0.715) => 1.0 + k * (-0.2727 + k * (2.4495 + k * (-11.9514 + k * 9.3879))),
        (true, _) => 0.143,
        (false, ..0.722) => 1.0 + k * (0.2832 + k * (-2.5557 + k * 0.8448)),
        (false, _) => 0.175,
    };
    fraction.min(1.0)
}

/// What all the intervals of a series have in common.
#[derive(Clone, Copy)]
struct Series {
    model: Split,
    per_hour: usize,
    is_smooth: bool,
    pressure: f64,
}

/// Estimates the diffuse part of the intervals of one day.
fn estimate(series: Series, suns: &[Interval], ghi: &[f64], dhi: &mut [f64]) {
    let Series { model, per_hour, is_smooth, pressure } = series;
    let if_sunlit = |(sun, ghi): (&Interval, &f64)| {
        let clearness = (ghi / sun.extraterrestrial).min(1.0);
        (sun.is_lit() && !ghi.is_nan())
            .then(|| Sunlit { clearness, path: AirPath::new(sun.elevation, sun.lit_cos_zenith(), pressure) })
    };
    let rows: Vec<Option<Sunlit>> = suns.iter().zip(ghi).map(if_sunlit).collect();
    let sunlit = |row: usize| rows.get(row)?.as_ref();
    let known = suns.iter().zip(ghi).filter(|(_, ghi)| !ghi.is_nan());
    let (total, extraterrestrial) =
        known.fold((0.0, 0.0), |sums, (sun, ghi)| (sums.0 + ghi, sums.1 + sun.extraterrestrial));
    let daily_clearness = (total / extraterrestrial).min(1.0);
    dhi.copy_from_slice(ghi);
    for (row, sun) in suns.iter().enumerate() {
        let Some(now) = sunlit(row) else { continue };
        let neighbours = [row.wrapping_sub(per_hour), row + per_hour].map(sunlit);
        let fraction = model.entry()(&Moment { sun, now, daily_clearness, neighbours, is_smooth });
        dhi[row] -= (ghi[row] * (1.0 - fraction)).min(sun.beam_ceiling(pressure));
    }
}

/// The diffuse part of a series that has real weather in it, measured or drawn.
pub fn split_intervals(sky: &Sky, start: DateTime, step_minutes: u32, ghi: &[f64], model: Split) -> Vec<f64> {
    let (per_day, per_hour) = ((1440 / step_minutes) as usize, (60 / step_minutes).max(1) as usize);
    let series = Series { model, per_hour, is_smooth: false, pressure: sky.pressure() };
    let mut intervals = sky.intervals(start, step_minutes).map(|(_, sun)| sun);
    let (mut dhi, mut suns) = (vec![0.0; ghi.len()], Vec::new());
    // Days are cut at solar midnight, so that the clock the rows are on makes no difference.
    let to_midnight =
        (60.0 * (sky.day(start.date()).noon + 12.0) - f64::from(minute_of_day(start))).rem_euclid(1440.0);
    let mut rows = 0..ghi.len().min((to_midnight / f64::from(step_minutes)).round().max(1.0) as usize);
    while !rows.is_empty() {
        suns.clear();
        suns.extend(intervals.by_ref().take(rows.len()));
        estimate(series, &suns, &ghi[rows.clone()], &mut dhi[rows.clone()]);
        rows = rows.end..ghi.len().min(rows.end + per_day);
    }
    dhi
}

/// The diffuse part of smooth hours that were shaped from `days`.
///
/// A smooth day hides the clear and cloudy hours that an hourly relation is made for, so Erbs's daily
/// relation stands in for the hourly one. A daily diffuse total follows the extraterrestrial through
/// the day (Liu and Jordan 1960).
pub fn split_days(sky: &Sky, days: &Days, ghi: &[f64], model: Split) -> Vec<f64> {
    let series = Series { model, per_hour: 1, is_smooth: true, pressure: sky.pressure() };
    let mut dhi = vec![f64::NAN; ghi.len()];
    let pairs = ghi.chunks_exact(24).zip(dhi.chunks_exact_mut(24));
    for (((_, day), given), (ghi, dhi)) in days.under(sky).zip(&days.dhi).zip(pairs) {
        match model {
            _ if ghi[0].is_nan() => {}
            _ if !given.is_nan() => spread(day, *given, ghi, dhi),
            Split::Erbs => {
                let total = sum(ghi);
                let least = sum(&std::array::from_fn::<_, 24, _>(|hour| {
                    ghi[hour] - lesser(ghi[hour], day.beam_ceiling[hour])
                }));
                spread(
                    day,
                    least.max(total * erbs_daily(total / day.extraterrestrial, day.sun.sunset)),
                    ghi,
                    dhi,
                );
            }
            Split::Brl | Split::Dirint => estimate(series, &day.hours, ghi, dhi),
        }
    }
    dhi
}

/// Brings the diffuse part of whole `days` with weather in them to a given total. Hours that were clearly
/// sunny or overcast stay so, and those in between take up the difference.
pub fn keep_total<'a>(days: impl Iterator<Item = &'a SkyDay>, total: f64, ghi: &[f64], dhi: &mut [f64]) {
    let [mut beam, mut caps, mut limits] = [(); 3].map(|()| Vec::with_capacity(ghi.len()));
    for (day, (ghi, dhi)) in days.zip(ghi.chunks_exact(24).zip(dhi.chunks_exact(24))) {
        for hour in (0..24).filter(|hour| ghi[*hour] > 0.0) {
            let (own, cap) = (ghi[hour] - dhi[hour], lesser(ghi[hour], day.beam_ceiling[hour]));
            beam.push((own + 1e-3) / (cap - own + 0.05 * cap + 1e-3));
            caps.push(cap);
            limits.push(lesser(ghi[hour], day.hourly_extraterrestrial[hour]));
        }
    }
    let beam_total = (sum(ghi) - total).max(0.0);
    make_room(beam_total, &mut caps, &limits);
    saturate(beam_total.min(caps.iter().sum()), &mut beam, &caps);
    let lit = dhi.iter_mut().zip(ghi).filter(|(_, ghi)| **ghi > 0.0);
    lit.zip(beam).for_each(|((dhi, ghi), beam)| *dhi = ghi - beam);
}

/// Spreads a day's diffuse total over its hours. Twilight is all diffuse.
fn spread(day: &SkyDay, total: f64, ghi: &[f64], dhi: &mut [f64]) {
    let sunlit: [f64; 24] = std::array::from_fn(|hour| lesser(ghi[hour], day.hourly_extraterrestrial[hour]));
    let twilight = sum(&ghi[..24]) - sum(&sunlit);
    dhi.copy_from_slice(&day.hourly_extraterrestrial);
    distribute(total - twilight, dhi, &sunlit);

    let mut beam: [f64; 24] = std::array::from_fn(|hour| sunlit[hour] - dhi[hour]);
    move_under_ceiling(&mut beam, &day.beam_ceiling, &sunlit);
    (0..24).for_each(|hour| dhi[hour] = ghi[hour] - beam[hour]);
}

/// Moves the `beam` that is above its `ceiling` to the other rows, each of which can take up to its `sunlit` global
/// irradiance. The sum is kept, so the ceiling rises if there is no other way.
pub(super) fn move_under_ceiling(beam: &mut [f64], ceiling: &[f64], sunlit: &[f64]) {
    if beam.iter().zip(ceiling).any(|(beam, most)| beam > most) {
        let total = sum(beam);
        let mut caps: Vec<f64> =
            sunlit.iter().zip(ceiling).map(|(sunlit, most)| lesser(*sunlit, *most)).collect();
        make_room(total, &mut caps, sunlit);
        distribute(total, beam, &caps);
    }
}

/// Counts the beam that is above the ceiling as diffuse light, on each day whose diffuse total `is_estimated`.
pub fn cut_at_ceiling(sky: &Sky, days: &Days, hours: &mut Irradiance, is_estimated: impl Fn(usize) -> bool) {
    let pairs = hours.ghi.chunks_exact(24).zip(hours.dhi.chunks_exact_mut(24));
    for (_, ((_, day), (ghi, dhi))) in
        days.under(sky).zip(pairs).enumerate().filter(|(day, _)| is_estimated(*day))
    {
        for hour in 0..24 {
            let least = ghi[hour] - day.beam_ceiling[hour];
            dhi[hour] = if dhi[hour] < least { least } else { dhi[hour] };
        }
    }
}

/// `f64::min` without its care for NaN, which costs a call in wasm.
pub(super) fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: pvlib's `erbs` at these clearness indices.
    #[test]
    fn erbs_hourly_matches_pvlib() {
        for (k, fraction) in [(0.1, 0.991), (0.5, 0.65915), (0.75, 0.183081), (0.9, 0.165)] {
            assert!((erbs_hourly(k) - fraction).abs() < 1e-6, "{k}");
        }
    }

    /// The paper's pieces meet, which a wrong sign or digit would spoil.
    #[test]
    fn erbs_daily_is_continuous() {
        assert!((erbs_daily(0.71499, 1.0) - 0.143).abs() < 0.002);
        assert!((erbs_daily(0.72199, 2.0) - 0.175).abs() < 0.02);
        assert_eq!(erbs_daily(0.05, 2.0), 1.0);
    }

    /// By hand at noon with the sun 30° up: −5.38 + 3.315 + 0.072 − 0.21 + 0.7 + 0.786 = −0.717.
    #[test]
    fn brl_matches_its_equation() {
        let mut sun = Interval::default();
        sun.elevation = 30f64.to_radians();
        let [before, now, after] = [0.5, 0.5, 0.7]
            .map(|clearness| Sunlit { clearness, path: AirPath::new(sun.elevation, 0.5, 1.0) });
        let neighbours = [Some(&before), Some(&after)];
        let fraction =
            brl(&Moment { sun: &sun, now: &now, daily_clearness: 0.4, neighbours, is_smooth: false });
        assert!((fraction - 1.0 / (1.0 + (-0.717f64).exp())).abs() < 1e-12);
    }
}
