//! The planes that the options ask for.

use crate::data::Quantity::{self, Poa1, Poa2, Poa3, Poa4, Poa5, Poa6, Poa7, Poa8};
use crate::message::plane::{PlaneError, PlaneNote};
use crate::message::pv::PvError;
use crate::message::{Error, Message, Result};
use crate::plane::{Horizon, Mount, Plane, SingleAxis, Tracker};
use crate::verbs::profile::options::ProfileOptions;

/// The columns of `planes`.
const NUMBERED: [Quantity; MOST_PLANES] = [Poa1, Poa2, Poa3, Poa4, Poa5, Poa6, Poa7, Poa8];

pub const MOST_PLANES: usize = 8;

/// A rule of thumb to start from. The result then says which tilt is best.
pub fn starting_tilt(latitude: f64) -> f64 {
    (0.8 * latitude.abs()).round().clamp(10.0, 45.0)
}

/// Each plane with its column.
///
/// # Errors
///
/// If they are asked for in two ways, or a value is out of range; if a PV system has no plane.
pub fn asked_for(
    latitude: f64,
    options: &ProfileOptions,
    horizon: &Horizon,
) -> Result<Vec<(Quantity, Mount)>> {
    let fixed = |tilt, azimuth, names| {
        Plane::new(latitude, tilt, azimuth, names).map(|plane| Mount::fixed(plane, horizon))
    };
    let both = |first, second, [other, option]: [&'static str; 2]| {
        Err(Error::from(PlaneError::TwoKinds { first, second }).about(option).without(other).without(option))
    };
    match (options.tilt, options.planes.len(), options.tracker) {
        (Some(_), 1.., _) => both("a tilt", "a list of planes", ["tilt", "planes"]),
        (Some(_), _, Some(_)) => both("a fixed tilt", "a tracker", ["tilt", "tracker"]),
        (_, 1.., Some(_)) => both("a list of fixed planes", "a tracker", ["planes", "tracker"]),
        (Some(tilt), ..) => Ok(vec![(Quantity::Poa, fixed(tilt, options.azimuth, ["tilt", "azimuth"])?)]),
        (.., Some(Tracker::DualAxis)) => Ok(vec![(Quantity::Poa, Mount::FacingSun)]),
        (.., Some(Tracker::SingleAxis)) => {
            let tracker = SingleAxis::new(options.tracker_axis, options.tracker_limit, options.ground_cover)?;
            Ok(vec![(Quantity::Poa, Mount::Tracking(tracker))])
        }
        (_, 0, _) if options.has_pv() => {
            Err(Error::from(PvError::NoPlane).with_remedy("tilt", starting_tilt(latitude).to_string()))
        }
        (_, planes, _) if planes > MOST_PLANES => {
            Err(PlaneError::TooMany { planes, most: MOST_PLANES }.into())
        }
        _ => (NUMBERED.into_iter().zip(&options.planes))
            .map(|(column, plane)| Ok((column, fixed(plane.tilt, Some(plane.azimuth), ["planes"; 2])?)))
            .collect(),
    }
}

/// A warning if all `planes` face away from the sun, as they do when azimuths are counted from south.
pub fn faces_pole(latitude: f64, planes: &[Plane]) -> Option<Message> {
    let faces_pole =
        |plane: &Plane| plane.tilt > 0.0 && plane.azimuth.to_radians().cos() * latitude.signum() > 0.7;
    let (pole, equator) = (if latitude > 0.0 { "north" } else { "south" }, Plane::equator(latitude));
    (latitude.abs() > 10.0 && !planes.is_empty() && planes.iter().all(faces_pole))
        .then(|| PlaneNote::FacesPole { pole, equator, planes: planes.len() }.into())
}
