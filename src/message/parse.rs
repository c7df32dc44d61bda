//! What is said of a number, an angle or a time that was typed.

use super::errors;

errors! {
    /// Why a typed value is refused.
    pub enum ParseError {
        Latitude("not-a-latitude", InvalidSite) { text: String } =>
            format!("“{text}” is not a latitude. Write it like 48.25, -33.9 or 48°15′N."),
        Longitude("not-a-longitude", InvalidSite) { text: String } =>
            format!("“{text}” is not a longitude. Write it like 16.35, -70.7 or 16°21′E."),
        UtcOffset("not-an-offset", InvalidSite) { text: String } =>
            format!("“{text}” is not a UTC offset. Write it like 1, -8 or +05:45."),
        Elevation("not-an-elevation", InvalidSite) { text: String } =>
            format!("“{text}” is not an elevation. Write it in metres, like 203."),
        Number("not-a-number", InvalidOption) { text: String } => format!("“{text}” is not a number."),
        List("not-a-list", InvalidOption) { text: String } =>
            format!("“{text}” is not a list of twelve numbers, January to December."),
        Plane("not-a-plane", InvalidOption, "planes") { text: String } => format!(
            "“{text}” is not a plane. Write its tilt and azimuth like 30/90, or with its size in kWp like 30/90/4.5."
        ),
        PlaneLacks("plane-incomplete", InvalidOption, "planes") { plane: usize, part: &'static str } =>
            format!("Plane {plane} needs a {part}."),
        Date("not-a-date", InvalidOption) { text: String } =>
            format!("“{text}” is not a date. Write it like 2023-06-21."),
        TwoAngles("two-angles", InvalidOption) { text: String } => format!(
            "“{text}” could be two angles, but this is one plane. Write decimals with a point, and give \
             several planes in the planes option."
        ),
    }
}
