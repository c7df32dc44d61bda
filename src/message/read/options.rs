//! What is said of the options of reading.

use crate::message::{errors, notes};

notes! {
    /// Which option did nothing.
    pub enum OptionNote {
        ReadOptionUnused("read-option-unused", Note) {
            option: &'static str, label: &'static str, reason: &'static str,
        } => format!("The {label} that was given has no effect, since {reason}."),
    }
}

errors! {
    /// Why an option is refused.
    pub enum OptionError {
        InputTiltRange("input-tilt-range", InvalidOption, "inputTilt") { tilt: f64 } =>
            format!("The input tilt must be from 0 to 90 degrees, not {tilt}."),
        InputAzimuthRange("input-azimuth-range", InvalidOption, "inputAzimuth") { azimuth: f64 } =>
            format!("The input azimuth must be from 0 to 360 degrees, clockwise from north, not {azimuth}."),
    }
}
