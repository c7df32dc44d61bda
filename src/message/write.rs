//! What is said in writing a file.

use super::phrase::{count, list};
use super::{errors, notes};

notes! {
    /// What a format made it necessary to change or leave out.
    pub enum WriteNote {
        MeanDays("mean-days-exported", Note) =>
            "These are mean days, with no dull spells or passing clouds, so they overstate how much of a load \
             a PV system and a battery cover. For that, draw weather with a seed.",
        WeatherUnlisted("weather-not-listed", Note) => "The weather is known but not used here: this table lists it only on request.",
        NoPlace("columns-not-written", Note) { columns: Vec<&'static str> } =>
            format!("This format has no place for {}, which a CSV file would hold.", list(&columns, "or")),
        RowsShared("rows-shared", Note) =>
            "The rows did not start on the hour, so each was shared between the two that it overlaps.",
        RowsAveraged("rows-averaged", Note) => "This format is hourly, so the rows were averaged over each hour.",
        OneYearOnly("one-year-only", Warning) =>
            "This file holds one year, so each hour is from the first year that has it. Choose one year, or a typical one.",
        EpwSeveralYears("epw-several-years", Warning) =>
            "This EPW holds more than one year, which SAM and Ladybug refuse. Choose one year, or a typical one.",
        Gaps("gaps-written", Note) { rows: usize, mark: &'static str } =>
            format!("The radiation of {} is missing, and is written as {mark}.", count(rows, "row")),
        NoLeapDay("no-leap-day", Note) { tool: &'static str } =>
            format!("{tool}'s year has 365 days, so 29 February is left out."),
        HourColumns("hour-columns", Note) { clock: String } =>
            format!("Each column is the hour that starts then, in {clock}."),
        HomerLines("homer-lines", Note) { clock: String } =>
            format!("Each line is an hour's global horizontal irradiance in kW/m², from 1 January 00:00 {clock}."),
        JanuaryFirst("january-first", Note) { first: String } => format!(
            "Simulators want a year that begins with January, so the rows from {first} to the end of December come last."
        ),
        Ground("ground-temperature-assumed", Note) =>
            "Ground temperatures are computed from the air's for undisturbed standard soil (Kusuda and Achenbach 1965).",
        SamNotOneYear("sam-not-one-year", Warning) { days: usize, too_long: bool } => format!(
            "SAM simulates one year of 365 days, but this file has {}.{}",
            count(days, "day"),
            if too_long { " Choose one year." } else { "" }
        ),
        TemplateWeatherKept("template-weather-kept", Note) =>
            "The template keeps its weather. Its radiation and its illuminance are replaced.",
        TemplateClock("template-clock", Note) { offset: String } =>
            format!("The radiation was moved to the template's clock, UTC{offset}."),
        TemplateGaps("template-gaps", Note) { hours: usize } =>
            format!("The profile lacks {} of the template, written as 9999.", count(hours, "hour")),
        TemplateElsewhere("template-elsewhere", Warning) { latitude: f64, longitude: f64 } => format!(
            "The template is of {latitude}°, {longitude}°, over a degree from the site. \
             Its weather is that of another place, and a simulation puts the sun where it is there."
        ),
    }
}

errors! {
    /// Why a file cannot be written.
    pub enum WriteError {
        BrokenProfile("broken-profile", InvalidData) => "The profile is empty, its columns differ in length, or its step does not divide a day.",
        NoWholeHour("no-whole-hour", TooFewRows) => "This format needs at least one whole hour. Choose CSV.",
        SolarTime("format-needs-clock-time", InvalidOption, "format") { tool: &'static str } =>
            format!("{tool} files keep clock time, but these rows are in solar time. Choose CSV."),
        NoPosition("format-needs-longitude", InvalidSite, "longitude") { tool: &'static str } =>
            format!("{tool} files keep clock time at a known position. Give the longitude."),
        HomerGaps("homer-gaps", InvalidOption, "format") { hours: usize } => format!(
            "HOMER needs every hour of a year and has no mark for a gap, but {hours} of the 8760 are missing. \
             Fill the gaps, or choose CSV."
        ),
        HomerShort("homer-needs-a-year", InvalidOption, "format") { hours: usize } => format!(
            "HOMER needs every hour of a year, but the data covers less than a year: {hours} of the 8760 are missing. \
             Give a whole year, or choose CSV."
        ),
        NoDesignTemperature("design-needs-temperature", InvalidOption, "format") =>
            "Design days need temperatures for most days of all twelve months. \
             Give a whole year with hourly, daily or monthly temperatures.",
        NoDesignSpells("design-needs-seed", InvalidOption, "seed") =>
            "Temperatures from monthly values have no warm or cold spells, so design days would be far too mild. \
             Draw weather with a seed.",
        TooLongForText("file-too-long", TooLarge, "totals") =>
            "The file would be longer than a JavaScript string can be. Write its totals, or use the command.",
        TemplateWithoutEpw("template-without-epw", InvalidOption, "epwTemplate") =>
            "A template is used only for EPW. Choose that format, or leave the template out.",
        TemplateHeader("template-header", InvalidOption, "epwTemplate") =>
            "The template does not begin with an EPW's eight lines, from LOCATION to DATA PERIODS. \
             Choose an hourly EPW file.",
        TemplateNotHourly("template-not-hourly", InvalidOption, "epwTemplate") =>
            "The template has several rows in an hour. Choose an hourly EPW file.",
        TemplateRow("template-row", InvalidOption, "epwTemplate") { row: usize } =>
            format!("Row {row} of the template is not an EPW row. Choose an hourly EPW file."),
        TemplateApart("template-apart", InvalidOption, "epwTemplate") =>
            "The template has no hour that the profile has. Choose an hourly EPW file.",
    }
}
