//! Offsets from UTC, and the clocks that they name.

use super::number::{self, whole};
use super::words::fold;
use crate::data::Clock;

/// The minutes that a clock can be ahead of UTC.
pub(super) const OFFSETS: std::ops::RangeInclusive<i16> = -720..=840;

/// Minutes ahead of UTC, from `Z`, `+01:00`, `-0500`, `UTC+5.5` or a zone's name in its usual sense.
pub(super) fn utc_offset(zone: &str) -> Option<i16> {
    #[rustfmt::skip]
    const NAMED: [(&str, i16); 22] = [
        ("z", 0), ("utc", 0), ("gmt", 0), ("ut", 0), ("cet", 60), ("mez", 60), ("cest", 120), ("mesz", 120),
        ("eet", 120), ("eest", 180), ("jst", 540), ("kst", 540), ("est", -300), ("edt", -240), ("cdt", -300), ("mst", -420),
        ("mdt", -360), ("pst", -480), ("pdt", -420), ("aest", 600), ("aedt", 660), ("nzst", 720),
    ];
    let (name, shift) =
        zone.split_at(zone.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(zone.len()));
    let named = NAMED.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, minutes)| *minutes);
    let shift = shift.trim();
    if shift.is_empty() || !name.is_empty() && named != Some(0) {
        return named.filter(|_| shift.is_empty());
    }
    let digits = shift.strip_prefix(['+', '-'])?.trim();
    let minutes = match digits
        .split_once(':')
        .or_else(|| digits.split_at_checked(2).filter(|_| whole(digits).is_some() && digits.len() == 4))
    {
        Some((hours, minutes)) => {
            (whole(hours)? * 60 + whole(minutes).filter(|minutes| *minutes < 60)?) as f64
        }
        None => number::value(digits).filter(|hours| *hours >= 0.0)? * 60.0,
    };
    let minutes = if shift.starts_with('-') { -minutes } else { minutes };
    Some(minutes.round() as i16).filter(|whole| minutes.is_finite() && OFFSETS.contains(whole))
}

/// As [`utc_offset`], where a bare number is hours too.
pub fn offset(text: &str) -> Option<i16> {
    utc_offset(text).or_else(|| utc_offset(&format!("+{text}")))
}

/// The clock that the whole of `text` names: `solar`, `local`, `UTC`, `+05:30`, or hours.
pub fn parse(text: &str) -> Option<Clock> {
    match fold(text).trim() {
        "solar" => Some(Clock::Solar),
        "local" => Some(Clock::Local),
        zone => offset(zone).map(|minutes| Clock::Offset(minutes.into())),
    }
}
