//! What is said of a tilted plane.

use super::{errors, notes};

notes! {
    /// What is worth knowing of a plane.
    pub enum PlaneNote {
        FacesPole("faces-pole", Warning) { pole: &'static str, equator: u32 } => format!(
            "This plane faces {pole}, away from the sun. Azimuth runs clockwise from north, so {equator} faces the equator."
        ),
        BestTilt("best-tilt", Note) { azimuth: f64, tilt: f64, total: f64 } =>
            format!("At azimuth {azimuth}°, the year's best tilt is {tilt}°, with {total:.0} kWh/m²."),
    }
}

errors! {
    /// Why a plane is refused.
    pub enum PlaneError {
        Tilt("tilt-out-of-range", InvalidOption, "tilt") { value: f64 } =>
            format!("The tilt must be from 0 to 90 degrees, not {value}."),
        Azimuth("azimuth-out-of-range", InvalidOption, "azimuth") { value: f64 } => format!(
            "The azimuth must be from 0 to 360 degrees clockwise from north (east is 90, south 180), not {value}."
        ),
        Albedo("albedo-out-of-range", InvalidOption, "albedo") { value: f64 } =>
            format!("The albedo must be from 0 to 1, not {value}."),
    }
}
