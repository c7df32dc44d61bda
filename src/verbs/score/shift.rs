//! The time shift of measured hours against solar noon.

use std::f64::consts::TAU;

use jiff::civil::Date;

use super::measured::Measured;
use crate::data::order;
use crate::message::Message;
use crate::message::score::ScoreNote;
use crate::sun::SkyDay;

/// Clouds that favour mornings or afternoons move clear days by less than this many minutes; a stamp
/// taken for the wrong end of its hour, or a wrong zone, by 30 or more.
const SUSPECT: f64 = 20.0;

/// Minutes by which the clearest third of the days in `season` are centred after the sun. `None`
/// with too few of them for the weather to cancel out.
fn shift(measured: &Measured, season: impl Fn(Date) -> bool) -> Option<f64> {
    let days = measured.days.under(&measured.sky).zip(measured.ghi.chunks(24));
    // Near a pole the sun circles at one height, and a day has no centre.
    let usable = days.filter(|((date, day), ghi)| {
        season(*date) && day.extraterrestrial > 1000.0 && day.sun.cos_lat_cos_dec > 0.1 && !ghi[0].is_nan()
    });
    let mut days: Vec<(f64, &SkyDay, &[f64])> =
        usable.map(|((_, day), ghi)| (ghi.iter().sum::<f64>() / day.extraterrestrial, day, ghi)).collect();
    if days.len() < 6 {
        return None;
    }
    order::sort_by(&mut days, |day| -day.0);
    let (mut along, mut across) = (0.0, 0.0);
    for (_, day, ghi) in &days[..days.len().div_ceil(3)] {
        for (hour, ghi) in ghi.iter().enumerate() {
            let (sin, cos) = ((hour as f64 + 0.5 - day.noon) * TAU / 24.0).sin_cos();
            (along, across) = (along + ghi * cos, across + ghi * sin);
        }
    }
    Some(across.atan2(along) * 1440.0 / TAU)
}

/// The shift in minutes, with a note if it is suspect.
pub fn check(measured: &Measured, notes: &mut Vec<Message>) -> Option<f64> {
    let overall = shift(measured, |_| true)?;
    let june_on = shift(measured, |date| (5..=8).contains(&date.month()));
    let december_on = shift(measured, |date| !(3..=10).contains(&date.month()));
    let seasonal = june_on.zip(december_on).map_or(0.0, |(june, december)| (june - december).abs());
    if (40.0..80.0).contains(&seasonal) {
        notes.push(ScoreNote::SummerTime { minutes: seasonal }.into());
    } else if overall.abs() >= SUSPECT {
        notes.push(ScoreNote::Shifted { minutes: overall }.into());
    }
    Some(overall)
}
