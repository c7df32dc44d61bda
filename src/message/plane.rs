//! What is said of planes, of their horizon, and of values that were given on a plane.

use super::phrase::{count, latitude_words, list, rounded};
use super::{errors, notes};

notes! {
    /// What is worth knowing of a plane.
    pub enum PlaneNote {
        FacesPole("faces-pole", Warning) { pole: &'static str, equator: f64, planes: usize } => format!(
            "{} faces {pole}, away from the sun. Azimuth runs clockwise from north, so {equator} faces the equator.",
            if planes > 1 { "Every plane" } else { "This plane" }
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
        AlbedoCount("albedo-count", InvalidOption, "albedo") { values: usize } =>
            format!("Give one albedo, or twelve for January to December; found {values}."),
        TwoAlbedos("two-albedos", InvalidOption, "albedo") => "Give one albedo or twelve, not both.",
        TwoKinds("two-kinds-of-plane", InvalidOption) { first: &'static str, second: &'static str } =>
            format!("Give {first} or {second}, not both."),
        TooMany("too-many-planes", InvalidOption, "planes") { planes: usize, most: usize } =>
            format!("One run takes up to {most} planes, not {planes}. Join those that face alike."),
        TrackerAxis("tracker-axis-out-of-range", InvalidOption, "trackerAxis") { value: f64 } =>
            format!("The tracker's axis must point from 0 to 360 degrees clockwise from north, not {value}."),
        TrackerLimit("tracker-limit-out-of-range", InvalidOption, "trackerLimit") { value: f64 } =>
            format!("The tracker's rotation limit must be from 0 to 90 degrees either way, not {value}."),
        GroundCover("ground-cover-out-of-range", InvalidOption, "groundCover") { value: f64 } => format!(
            "The ground cover ratio is the width of a row over the distance between rows. It must be from 0 to below 1, \
             not {value}."
        ),
    }
}

notes! {
    /// What is worth knowing of a horizon.
    pub enum HorizonNote {
        FromNorth("horizon-from-north", Note) { points: usize, elevation: f64, azimuth: f64 } =>
            format!("The horizon's azimuths were read clockwise from north. {}", highest(points, elevation, azimuth)),
        FromSouth("horizon-from-south", Note) { points: usize, elevation: f64, azimuth: f64 } => format!(
            "The horizon was read as PVGIS's, whose azimuths count from south. {}",
            highest(points, elevation, azimuth)
        ),
        Heights("horizon-of-heights", Note) { points: usize, elevation: f64, azimuth: f64 } => format!(
            "The horizon was read as elevations at equal steps, clockwise from north. {}",
            highest(points, elevation, azimuth)
        ),
        OtherPlace("horizon-of-other-place", Warning) { latitude: f64, longitude: f64 } => format!(
            "The horizon file is for latitude {latitude}° and longitude {longitude}°, which is not this site."
        ),
        ShadedTwice("shaded-twice", Warning) =>
            "The data already has the shade of the terrain in it, so this horizon counts that shade twice. \
             Leave the horizon out, or export the data again with no horizon.",
    }
}

errors! {
    /// Why a horizon is refused.
    pub enum HorizonError {
        Unreadable("horizon-unreadable", InvalidOption, "horizon") => format!("That is not a horizon. {HORIZON_FORMS}"),
        BadLine("horizon-bad-line", InvalidOption, "horizon") { line: usize, text: String } =>
            format!("Line {line} of the horizon, “{text}”, has a missing or unreadable value. {HORIZON_FORMS}"),
        MissingPoint("horizon-missing-point", InvalidOption, "horizon") { point: usize } =>
            format!("Point {point} of the horizon lacks its azimuth or its elevation. Fill the gap, or take the point out."),
        Gap("horizon-gap", InvalidOption, "horizon") { from: f64, to: f64, widest: f64 } => format!(
            "The horizon has a gap from azimuth {}° to {}°, clockwise from north. It must go all round, with a point at \
             least every {widest}°. Add points of elevation 0 where the view is open.",
            rounded(from),
            rounded(to)
        ),
        Azimuth("horizon-azimuth", InvalidOption, "horizon") { value: f64 } => format!(
            "The horizon's azimuths must be from 0 to 360 degrees clockwise from north, not {value}. \
             If they count from south, as PVGIS's do, add a first line that reads “A H_hor”."
        ),
        Elevation("horizon-elevation", InvalidOption, "horizon") { value: f64 } =>
            format!("The horizon's elevations must be from −10 to 90 degrees, not {value}. In a pair, the azimuth comes first."),
    }
}

notes! {
    /// What is worth knowing of horizontal radiation that was recovered from tilted values.
    pub enum RecoveryNote {
        BeforeMinutes("recovered-before-minutes", Note) =>
            "The minutes are drawn after the recovery, so on that plane they can give about 1 % less than the data has.",
        Recovered("recovered-from-tilt", Caveat) { tilt: f64, azimuth: f64 } => format!(
            "The values were given on a plane tilted {tilt}°, facing {} (azimuth {azimuth}°). The horizontal radiation was \
             recovered from them, so it is an estimate, and so is its split into direct and diffuse. Use horizontal values if you have them.",
            compass_point(azimuth)
        ),
        FromComponents("global-from-components", Note) =>
            "Global horizontal radiation was worked out from the direct and the diffuse. The tilted values were not used.",
        LittleSun("input-plane-little-sun", Warning) { months: Vec<&'static str> } => format!(
            "The given plane sees little direct sun in {}, so the horizontal radiation there may be far off.",
            list(&months, "and")
        ),
        PartOfDay("input-plane-part-of-day", Warning) { percent: f64 } => format!(
            "The given plane faces away from the sun while {percent:.0} % of the direct light arrives. If the clouds \
             differ between the hours of the day, the horizontal radiation may be off by 10 %."
        ),
        FewUnmatched("tilted-few-unmatched", Note) { rows: usize, first: String } =>
            format!("On that plane, {} could not be given back to within 2 %, first {first}.", count(rows, "value")),
        LeftOut("tilted-left-out", Note) { rows: usize, first: String } =>
            format!("Left out {} with more than that plane can receive, first {first}.", count(rows, "value")),
        Unmatched("tilted-unmatched", Warning) { rows: usize, first: String } => format!(
            "No sky was found that gives back {} on that plane, first {first}. Check the plane, the site and the times.",
            count(rows, "value")
        ),
    }
}

errors! {
    /// Why horizontal radiation cannot be recovered.
    pub enum RecoveryError {
        NoPlane("input-plane-unknown", NotHorizontal, "inputTilt") =>
            "The radiation is on a tilted plane, but its tilt is not known. Give the tilt and azimuth of that plane.",
        TooLittleSun("input-plane-too-little-sun", NotHorizontal, "inputAzimuth") { tilt: f64, azimuth: f64, latitude: f64 } => format!(
            "At {}, a plane tilted {tilt}° and facing {} sees too little sun to tell the horizontal radiation. \
             Check its azimuth, which runs clockwise from north, or use horizontal values.",
            latitude_words(latitude),
            compass_point(azimuth)
        ),
        TooBright("tilted-too-bright", Implausible, "unit") { when: String, tilt: f64, latitude: f64, units: Vec<&'static str> } => format!(
            "The value of {when} is more than a plane tilted {tilt}° can receive at {}. {}",
            latitude_words(latitude),
            match units.is_empty() {
                true => "Check the unit, the plane and the site.".to_owned(),
                false => format!("These values fit {}.", list(&units, "or")),
            }
        ),
    }
}

const HORIZON_FORMS: &str =
    "Give PVGIS's horizon file, or an azimuth and an elevation in degrees on each line, such as “90 12.5”.";

fn highest(points: usize, elevation: f64, azimuth: f64) -> String {
    format!(
        "Of its {points} points the highest is {}°, in the {}.",
        rounded(elevation),
        compass_point(azimuth)
    )
}

/// The nearest of eight directions, for an azimuth from 0 to 360.
fn compass_point(azimuth: f64) -> &'static str {
    ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"]
        [(azimuth / 45.0).round() as usize % 8]
}

/// "30° facing east".
pub fn plane_words(tilt: f64, azimuth: f64) -> String {
    if tilt == 0.0 { "Level".to_owned() } else { format!("{tilt}° facing {}", compass_point(azimuth)) }
}
