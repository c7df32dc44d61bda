//! A horizon from the points that its text gives, once they are checked.

use crate::data::{Place, Site};
use crate::message::plane::{HorizonError, HorizonNote};
use crate::message::{Message, Result};
use crate::plane::Horizon;
use crate::read::horizon::{Directions, Skyline, skyline};

/// Neighbouring points may be so many degrees of azimuth apart.
const WIDEST_GAP: f64 = 90.0;

/// A horizon file is for another place if it is more than so many degrees of latitude or longitude away.
const SAME_PLACE: f64 = 0.1;

/// # Errors
///
/// If the text has none of the forms, a value is missing or out of range, or the points do not go all round.
pub fn read(text: &str, site: &Site, notes: &mut Vec<Message>) -> Result<Horizon> {
    let Skyline { directions, points: given, site: stated } = skyline(text)?;
    let mut points: Vec<(f64, f64)> = Vec::new();
    for (value, elevation) in given {
        let azimuth = if directions == Directions::FromSouth {
            value + if value > 180.0 { -180.0 } else { 180.0 }
        } else {
            value
        };
        if !(0.0..=360.0).contains(&azimuth) {
            return Err(HorizonError::Azimuth { value }.into());
        }
        if !(-10.0..=90.0).contains(&elevation) {
            return Err(HorizonError::Elevation { value: elevation }.into());
        }
        points.insert(points.partition_point(|(own, _)| *own <= azimuth), (azimuth, elevation));
    }
    refuse_gaps(&points)?;

    let (azimuth, elevation) =
        points.iter().fold(points[0], |best, point| if point.1 > best.1 { *point } else { best });
    let count = points.len();
    notes.push(Message::from(match directions {
        Directions::FromNorth => HorizonNote::FromNorth { points: count, elevation, azimuth },
        Directions::FromSouth => HorizonNote::FromSouth { points: count, elevation, azimuth },
        Directions::EqualSteps => HorizonNote::Heights { points: count, elevation, azimuth },
    }));
    notes.extend(other_place(stated, site));
    Ok(Horizon::new(&points))
}

fn refuse_gaps(points: &[(f64, f64)]) -> Result<()> {
    let (first, _) = points.first().ok_or(HorizonError::Unreadable)?;
    let next = points.iter().skip(1).map(|(azimuth, _)| *azimuth).chain([first + 360.0]);
    match points.iter().zip(next).find(|((from, _), to)| to - from > WIDEST_GAP + 1e-9) {
        Some((&(from, _), to)) => {
            Err(HorizonError::Gap { from, to: if to > 360.0 { *first } else { to }, widest: WIDEST_GAP }
                .into())
        }
        None => Ok(()),
    }
}

fn other_place(stated: Place, site: &Site) -> Option<Message> {
    let (latitude, longitude) = stated.latitude.zip(stated.longitude)?;
    let is_far = |own: f64, other: f64| (own - other).abs() > SAME_PLACE;
    (is_far(site.latitude(), latitude) || site.place().longitude.is_some_and(|own| is_far(own, longitude)))
        .then(|| HorizonNote::OtherPlace { latitude, longitude }.into())
}
