//! What is said while a table, its columns and its station are chosen.

use super::{all_quoted, quoted};
use crate::message::phrase::{list, rounded};
use crate::message::{errors, notes};

notes! {
    /// What was chosen.
    pub enum TableNote {
        LevelPlane("level-plane", Note) =>
            "The file's plane has a slope of 0, so its radiation is horizontal.",
        FirstOfRivals("first-of-rivals", Note) { columns: usize, column: String } =>
            format!("Of {columns} columns of global radiation, the first was read: {column}."),
        PartWithRivals("part-with-rivals", Warning) { column: String, rivals: Vec<String> } => format!(
            "{column} was read, but {} could hold the same radiation, and no heading says which plane each is on. \
             Choose the column.",
            list(&rivals, "or")
        ),
        WindByUnit("wind-by-unit", Note) { column: String } => format!("Took {column} for wind speed, by its unit."),
        MonthsByOrder("months-by-order", Caveat) { january: String } => format!(
            "The twelve names are not all known as months. By their order they were read so, with {} as January.",
            quoted(&january)
        ),
        DaysOfYear("days-of-year", Note) { column: String } =>
            format!("Took {column} for the day of the year, as which it counts."),
        UnnamedSite("unnamed-site", Note) { line: String, latitude: f64, longitude: f64 } =>
            site_of(&line, latitude, longitude),
        UnnamedSiteInDoubt("unnamed-site-in-doubt", Warning) { line: String, latitude: f64, longitude: f64 } =>
            site_of(&line, latitude, longitude) + " Nothing names those numbers. If they are something else, give the site.",
        ColumnTaken("column-taken", Note) { column: String } =>
            format!("Took {column} for global horizontal radiation."),
        ColumnsNotRead("columns-not-read", Note) { columns: Vec<String> } =>
            format!("In the table but not used: {}.", list(&columns, "and")),
        SecondTableLeftOut("second-table-left-out", Note) =>
            "A second table follows, with other headings. It was left out.",
        SecondTableRead("second-table-read", Note) =>
            "The first table has no series of radiation, so the one beneath it was read.",
        SeveralStations("first-station-taken", Note) { stations: usize, first: String } => format!(
            "The table has {stations} stations. Where one is needed, it is {} unless another is chosen.",
            quoted(&first)
        ),
        NeedsGlobal("needs-global", Note) { column: String } =>
            format!("Left out {column}, which is of use only beside horizontal global radiation."),
        OnlySunlikeColumn("only-sunlike-column", Note) { column: String } =>
            format!("No heading names the radiation. {column} behaves like sunlight, and was taken for it."),
        SunlikeColumn("sunlike-column", Warning) { column: String } => format!(
            "No heading names the radiation. Of the columns, only {column} behaves like sunlight at this \
             site, so it was taken for global horizontal radiation. If it is something else, choose the \
             column."
        ),
        UnjudgedColumn("unjudged-column", Warning) { column: String } => format!(
            "No heading names the radiation, and there are too few rows to hold against the sun. {column} \
             was taken for global horizontal radiation. If it is, choose it as that."
        ),
        NotLikeSunlight("not-like-sunlight", Warning) { column: String, reason: &'static str } =>
            format!("{column} does not behave like sunlight: {reason}. Check that it is the right column."),
    }
}

notes! {
    /// Which plane the values lie on. Typed values need this table alone.
    pub enum PlaneNote {
        TiltedValues("tilted-values", Note) { tilt: f64, azimuth: Option<f64> } => format!(
            "The radiation was read as lying on a plane tilted by {}° that faces {}.",
            rounded(tilt), facing(azimuth)
        ),
    }
}

errors! {
    /// Why no column or station can be chosen.
    pub enum TableError {
        UnknownRole("unknown-role", InvalidOption, "columns") {
            role: String, roles: Vec<&'static str>,
        } => format!("{} is nothing that a column can hold. Choose {}.", quoted(&role), list(&roles, "or")),
        NoSuchColumn("no-such-column", InvalidOption, "columns") {
            name: String, columns: Vec<String>,
        } => format!("There is no column {}. The columns are {}.", quoted(&name), list(&columns, "and")),
        RivalColumns("rival-columns", Ambiguous, "columns") { columns: Vec<String> } => format!(
            "Several columns could be global horizontal radiation. Choose {}.",
            list(&columns, "or")
        ),
        NoSuchStation("no-such-station", InvalidOption, "station") {
            station: String, stations: Vec<String>,
        } => format!(
            "There is no station {}. The table has {}.",
            quoted(&station), all_quoted(&stations, "and")
        ),
        NoHeadingForGlobal("no-heading-for-global", Ambiguous, "columns") { columns: Vec<String> } => format!(
            "No heading says which column is global horizontal radiation. Choose {}.",
            list(&columns, "or")
        ),
        NothingLikeSunlight("nothing-like-sunlight", Ambiguous, "columns") { columns: Vec<String> } => format!(
            "No heading names the radiation, and no column behaves like sunlight at this site. Check the \
             latitude, or choose the column of global horizontal radiation from {}.",
            list(&columns, "and")
        ),
        NothingToRead("nothing-to-read", NoRadiation, "columns") { columns: Vec<String> } => format!(
            "The table has no values of global horizontal radiation, nor of weather. Its columns are {}. \
             Export it again with them, or choose their column.",
            list(&columns, "and")
        ),
        NoDateColumn("no-date-column", InvalidData, "columns") { columns: Vec<String> } => format!(
            "No column was recognised as dates. Say which of {} holds the date, or the year, month, day \
             and hour.",
            list(&columns, "or")
        ),
        UnknownPlane("unknown-plane", NotHorizontal, "inputTilt") { column: Option<String> } => format!(
            "{} is on a tilted plane, not a horizontal one. Give the tilt of that plane as the input tilt, \
             or export the data again with global horizontal radiation.",
            subject(column.as_deref())
        ),
        UnknownAzimuth("unknown-azimuth", NotHorizontal, "inputAzimuth") { azimuth: f64 } => format!(
            "The radiation is on a tilted plane with an azimuth of {azimuth}°, which could be counted from \
             north or from south. Give it clockwise from north, as the input azimuth."
        ),
        TrackingPlane("tracking-plane", NotHorizontal, "data") { column: Option<String> } => format!(
            "{} is on a plane whose tilt follows the sun. Export the data again with global horizontal \
             radiation, or for a fixed plane.",
            subject(column.as_deref())
        ),
        StationsTooLarge("stations-too-large", TooLarge, "station") =>
            "Together, the stations pass the limit of 5 million rows. Choose one of them.",
    }
}

fn site_of(line: &str, latitude: f64, longitude: f64) -> String {
    format!(
        "The line {} was read as the site: latitude {latitude:.2} and longitude {longitude:.2}.",
        quoted(line)
    )
}

/// A column's name, or words for a list that has none.
fn subject(column: Option<&str>) -> String {
    column.map_or("The radiation here".to_owned(), |column| format!("The only radiation here, {column},"))
}

fn facing(azimuth: Option<f64>) -> String {
    azimuth.map_or("the equator".to_owned(), |azimuth| format!("{}° from north", rounded(azimuth)))
}
