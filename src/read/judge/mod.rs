//! The last stage: whether the sun agrees with a record.

use std::f64::consts::TAU;

use crate::data::{Place, Record, Site, Timeline, Variable};
use crate::message::Message;
use crate::message::read::TimeNote;
use crate::sun::Sky;

/// How far from noon cloud alone can move the centre of a month's radiation, in minutes.
const BY_CLOUD: f64 = 40.0;

/// A warning, if a month or more of radiation is centred too far from solar noon.
pub fn noon_doubt(record: &Record, site: Place) -> Option<Message> {
    let Timeline::Intervals { start, step_minutes, clock } = record.timeline() else { return None };
    let sky = Sky::on_clock(&Site::try_from(site).ok()?, clock).ok()?;
    let ghi = record.measured(Variable::Ghi).filter(|ghi| ghi.len() >= 28 * 1440 / step_minutes as usize)?;
    let (mut east, mut up) = (0.0, 0.0);
    // A year is as telling as a century.
    for ((_, sun), value) in
        sky.intervals(start, step_minutes).zip(ghi).take(8784).filter(|(_, value)| **value > 0.0)
    {
        let (sin, cos) = sun.hour_angle.sin_cos();
        (east, up) = (east + value * sin, up + value * cos);
    }
    let minutes = f64::atan2(east, up) / TAU * 1440.0;
    (minutes.abs() > BY_CLOUD).then(|| TimeNote::OffNoon { minutes }.into())
}
