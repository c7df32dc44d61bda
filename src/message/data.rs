//! What is said of a site, a record and a named alternative.

use super::phrase::list;
use super::{errors, notes};

errors! {
    /// Why a site is refused.
    pub enum SiteError {
        OutOfRange("site-out-of-range", InvalidSite) {
            subject: &'static str, least: f64, most: f64, unit: &'static str, value: f64,
        } => format!("The {subject} must be from {least} to {most} {unit}, not {value}."),
        NoLatitude("no-latitude", InvalidSite, "latitude") =>
            "The latitude is missing. Give it in degrees, north positive.",
        NoLongitude("no-longitude", InvalidSite, "longitude") =>
            "Clock times need a longitude to say where the sun is. Give the longitude.",
    }
}

notes! {
    /// Which clock a result is on.
    pub enum ClockNote {
        SolarTime("solar-time", Note) =>
            "Times are solar time, with the sun highest at 12:00. Give a longitude for clock time.",
        NearestZone("nearest-zone", Note) { offset: String } =>
            format!("Times are in UTC{offset}, the whole zone nearest the longitude, with no summer time."),
        FarFromSolarTime("far-from-solar-time", Warning) { offset: String, hours: f64, longitude: f64 } => format!(
            "UTC{offset} is {hours:.0} hours from solar time at longitude {longitude}°. \
             If that is not meant, check both signs: east is positive."
        ),
    }
}

errors! {
    /// Why a record cannot be made, or used.
    pub enum RecordError {
        NotTwelveMonths("not-twelve-months", InvalidData) { rows: usize } =>
            format!("A year needs 12 monthly values, January to December; found {rows}."),
        UnevenStep("uneven-step", InvalidData) { step: u32 } =>
            format!("Rows {step} minutes apart do not divide a day."),
        NoSuchOffset("no-such-offset", InvalidData) { minutes: i32 } =>
            format!("No clock is {minutes} minutes from UTC."),
        NoValues("no-values", TooFewRows) => "There are no values.",
        TooManyRows("too-many-rows", TooLarge) { rows: usize } =>
            format!("{rows} rows pass the limit of 5 million. Split the record."),
        DatesOutOfRange("dates-out-of-range", InvalidData) => "The dates must lie between the years 1 and 9997.",
        UnitTooLong("unit-too-long", InvalidOption, "unit") { unit: &'static str, usual: &'static str } =>
            format!("{unit} counts more time than one row covers. Use a unit such as {usual}."),
        UnequalColumns("unequal-columns", InvalidData) { column: &'static str, rows: usize, others: usize } =>
            format!("{column} has {rows} values, but the other columns have {others}."),
        NotFinite("not-finite", InvalidData) { column: &'static str, when: String } =>
            format!("The {column} of {when} is not a finite number."),
        YearOutOfRange("year-out-of-range", InvalidOption, "year") { year: i32 } =>
            format!("The year must be from 1 to 9998, not {year}."),
        YearNotInData("year-not-in-data", InvalidOption, "year") { from: String, to: String, year: i32 } =>
            format!("The data runs from {from} to {to}, with nothing in {year}. Choose another year, or none."),
        NoRadiationInYear("no-radiation-in-year", InvalidOption, "year") { year: i32 } =>
            format!("The data has no radiation in {year}. Choose another year, or none."),
        NoRadiation("no-radiation", NoRadiation, "columns") { estimable: bool } => format!(
            "The data holds no values of global horizontal radiation. \
             If a column holds them, choose it as ghi; otherwise export the data again with it{}.",
            if estimable { ", or estimate it from the weather columns" } else { "" }
        ),
    }
}

errors! {
    /// Why the name of a model, a unit or a format is refused.
    pub enum ChoiceError {
        Unknown("unknown-choice", InvalidOption) { name: String, option: &'static str, choices: Vec<&'static str> } =>
            format!("“{name}” is not a known {option}. Choose {}.", list(&choices, "or")),
    }
}
