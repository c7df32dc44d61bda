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
        ColumnTaken("column-taken", Note) { column: String } =>
            format!("Took {column} for global horizontal radiation."),
        SecondTableLeftOut("second-table-left-out", Note) =>
            "A second table follows, with other headings. It was left out.",
        SecondTableRead("second-table-read", Note) =>
            "The first table has no series of radiation, so the one beneath it was read.",
        SeveralStations("first-station-taken", Note) { stations: usize, first: String } => format!(
            "The table has {stations} stations. Where one is needed, it is {} unless another is chosen.",
            quoted(&first)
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
        NoHeadingForGlobal("no-heading-for-global", Ambiguous, "columns") { columns: Vec<String> } => format!(
            "No heading says which column is global horizontal radiation. Choose {}.",
            list(&columns, "or")
        ),
        RivalColumns("rival-columns", Ambiguous, "columns") { columns: Vec<String> } => format!(
            "Several columns could be global horizontal radiation. Choose {}.",
            list(&columns, "or")
        ),
        NotHorizontal("not-horizontal", NotHorizontal, "data") {
            column: Option<String>, tilt: Option<f64>,
        } => format!(
            "The only radiation here, {}, is on {}. Export the data again with global horizontal \
             radiation, or with a slope of 0.",
            column.as_deref().unwrap_or("by its title"), plane(tilt)
        ),
        NoSuchStation("no-such-station", InvalidOption, "station") {
            station: String, stations: Vec<String>,
        } => format!(
            "There is no station {}. The table has {}.",
            quoted(&station), all_quoted(&stations, "and")
        ),
        StationsTooLarge("stations-too-large", TooLarge, "data") =>
            "Together, the stations pass the limit of 5 million rows. Split it into shorter periods.",
        NoTable("no-table", InvalidData, "data") =>
            "Found no table with values of radiation or weather. Export the data again with them.",
        NothingToRead("nothing-to-read", NoRadiation, "columns") { headings: Vec<String> } => format!(
            "The table has no values of global horizontal radiation, nor of weather. Its headings are \
             {}{}. Export it again with them, or choose their column.",
            headings[..headings.len().min(8)].join(", "), if headings.len() > 8 { " and more" } else { "" }
        ),
    }
}

fn plane(tilt: Option<f64>) -> String {
    tilt.map_or("a tilted or tracking plane".to_owned(), |tilt| {
        format!("a plane tilted by {}°", rounded(tilt))
    })
}
