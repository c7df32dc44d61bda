//! The hours of a day from its lowest and highest temperature.
//!
//! The temperature at each midnight comes from the days on both sides of it. A straight line joins a day's
//! two midnights, and the solar heating bends that line until it touches both extremes. So a day on which cold
//! air arrives has its minimum in the evening, as real ones do.

use super::heating::extremes;
use super::spans::known_or;

/// The solar heating bends a day by at most so many times its range. More would make a spike.
const MOST_BEND: f64 = 3.0;

/// What is known of one day, in °C.
#[derive(Clone, Copy, Debug)]
pub struct Day {
    pub low: f64,
    pub high: f64,
    /// NaN if it is free.
    pub mean: f64,
}

/// Where midnight lies between the high before it and the low after it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Night {
    /// The weight of the earlier day's low, beside the later day's.
    pub earlier_low: f64,
    /// The weight of the later day's high, beside the earlier day's.
    pub later_high: f64,
    /// The share of the way from low to high when none of the day's heating is left.
    pub base: f64,
    /// What is added to that for each share of the heating that is left.
    pub by_heating: f64,
}

impl Night {
    /// The temperature at the midnight between two days, when this share of the day's `heating` is left.
    fn midnight(&self, earlier: Day, later: Day, heating: f64) -> f64 {
        let low = later.low + self.earlier_low * (earlier.low - later.low);
        let high = earlier.high + self.later_high * (later.high - earlier.high);
        let guess = low + (high - low) * (self.base + self.by_heating * heating);
        // Midnight belongs to both days, so it lies within the extremes of both.
        guess.max(earlier.low.max(later.low)).min(earlier.high.min(later.high))
    }

    /// Hours that have exactly the extremes of `days`, and their means where those are given.
    pub fn hours(&self, days: &[Day], heating: &[f64]) -> Vec<f64> {
        let shapes: Vec<[f64; 24]> = heating.chunks_exact(24).map(unit_shape).collect();
        let mut hours = Vec::with_capacity(heating.len());
        for (index, (day, shape)) in days.iter().zip(&shapes).enumerate() {
            if (day.low + day.high).is_nan() {
                hours.extend([f64::NAN; 24]);
                continue;
            }
            let is_known = |other: &usize| days.get(*other).is_some_and(|day| !(day.low + day.high).is_nan());
            let [before, after] =
                [index.wrapping_sub(1), index + 1].map(|other| Some(other).filter(is_known).unwrap_or(index));
            let ends = [(before, index), (index, after)].map(|(earlier, later)| {
                let heating = (shapes[earlier][23] + shapes[later][0]) / 2.0;
                self.midnight(days[earlier], days[later], heating)
            });
            let mut own = Self::between(*day, ends, shape);
            if !day.mean.is_nan() {
                shift_to_mean(*day, &mut own);
            }
            hours.extend(own);
        }
        hours
    }

    /// One day's hours, from the temperatures at its two midnights.
    fn between(Day { low, high, .. }: Day, [start, end]: [f64; 2], shape: &[f64; 24]) -> [f64; 24] {
        // The first hour's middle is after midnight and the last one's before it, while the air cools.
        let half_hour = (high - low) * (shape[22] - shape[23]) / 2.0;
        let [first, last] = [start - half_hour, end + half_hour].map(|end| end.max(low).min(high));
        let along = |from: f64, to: f64, hour: usize| from + (to - from) * hour as f64 / 23.0;
        let line: [f64; 24] = std::array::from_fn(|hour| along(first, last, hour));
        let bend: [f64; 24] = std::array::from_fn(|hour| shape[hour] - along(shape[0], shape[23], hour));
        let rise = reach(&line, &bend, high, 1.0).min(MOST_BEND * (high - low));
        // A day that has its low at midnight needs no dip at dawn, and one that hardly warms has little of one.
        let most_dip = if first.min(last) > low { MOST_BEND * rise.min(high - low) } else { 0.0 };
        let dip = reach(&line, &bend, low, -1.0).min(most_dip);
        let mut hours =
            std::array::from_fn(|hour| line[hour] + bend[hour] * if bend[hour] > 0.0 { rise } else { dip });
        arch_to(&mut hours, high, 1.0);
        arch_to(&mut hours, low, -1.0);
        hours
    }
}

/// The multiple of `bend` that makes `hours` touch `extreme`, which lies above them if `side` is 1 and below if −1.
fn reach(hours: &[f64; 24], bend: &[f64; 24], extreme: f64, side: f64) -> f64 {
    let towards = (0..24).filter(|hour| side * bend[*hour] > 1e-9);
    known_or(towards.map(|hour| (extreme - hours[hour]) / bend[hour]).fold(f64::NAN, f64::min), 0.0)
}

/// Brings `hours` the rest of the way to `extreme` in two wide arches, which leave both midnights and the other
/// extreme where they are.
fn arch_to(hours: &mut [f64; 24], extreme: f64, side: f64) {
    if hours.iter().any(|hour| side * (extreme - hour) < 1e-10) {
        return;
    }
    let other = (0..24).min_by(|a, b| (side * hours[*a]).total_cmp(&(side * hours[*b]))).unwrap_or(0);
    let arches: [f64; 24] = std::array::from_fn(|hour| {
        let (from, to) = if hour < other { (0, other) } else { (other, 23) };
        side * ((hour - from) * (to - hour)) as f64 / (to - from).max(1) as f64
    });
    let scale = reach(hours, &arches, extreme, side);
    hours.iter_mut().zip(arches).for_each(|(hour, arch)| *hour += scale * arch);
}

/// A day's hours, scaled to run from 0 to 1.
fn unit_shape(hours: &[f64]) -> [f64; 24] {
    let (low, high) = extremes(hours);
    std::array::from_fn(|hour| known_or((hours[hour] - low) / (high - low), 0.5))
}

/// Moves the hours that lie between the extremes until the day has its mean. Those near midnight move least.
fn shift_to_mean(Day { low, high, mean }: Day, hours: &mut [f64; 24]) {
    let miss = |hours: &[f64; 24]| 24.0 * mean - hours.iter().sum::<f64>();
    for _ in 0..12 {
        let room: [f64; 24] = std::array::from_fn(|hour| {
            let from_midnight = (hour.min(23 - hour) as f64 + 0.5) / 4.0;
            (hours[hour] - low) * (high - hours[hour]) / (high - low) * from_midnight.min(1.0)
        });
        let step = known_or(miss(hours) / room.iter().sum::<f64>(), 0.0);
        hours
            .iter_mut()
            .zip(room)
            .for_each(|(hour, room)| *hour += step.clamp(-0.5, 0.5) * known_or(room, 0.0));
        if step.abs() <= 0.5 {
            break;
        }
    }
    // A mean that these extremes cannot hold is kept at their cost.
    let rest = miss(hours) / 24.0;
    hours.iter_mut().for_each(|hour| *hour += rest);
}
