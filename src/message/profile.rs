//! What is said of a profile as a whole.

use super::phrase::{count, list, rounded};
use super::{errors, notes};

notes! {
    /// What is worth knowing of its rows and options.
    pub enum ProfileNote {
        Gaps("gaps", Caveat) { gaps: usize, period: &'static str, rows: usize } =>
            format!("No value for {} of {rows}: left empty.", count(gaps, period)),
        PartialRows("partial-rows", Note) { rows: usize } =>
            format!("The data covers only part of {} at its ends: left empty.", count(rows, "sunlit row")),
        EndsJoined("ends-joined", Note) { hours: f64, from: String, to: String } => format!(
            "On this clock, {} hours of the data's whole years fall on {from}. Totals and charts count them to {to}, \
             which lacks them.",
            rounded(hours)
        ),
        YearEstimated("year-estimated", Caveat) { months: Vec<&'static str> } => format!(
            "The totals of a year are estimates, because there are gaps in {}. Each missing row counts as the mean \
             of that time of day in its month.",
            list(&months, "and")
        ),
        StartsPastHour("starts-past-hour", Note) { minute: i8 } =>
            format!("The first row starts {minute} minutes past the hour, as the data's interval does."),
        UnusedOptions("unused-options", Note) { options: Vec<&'static str> } =>
            format!("Set but not used here: {}.", list(&options, "and")),
        UnusedColumns("unused-columns", Note) { columns: Vec<&'static str> } =>
            format!("In the data but not used here: {}.", list(&columns, "and")),
        StandardTime("standard-time", Note) { zone: String, offset: String } =>
            format!("Times are in UTC{offset}, the standard time of {zone}, with no summer time."),
        SummerTime("summer-time", Note) { zone: String, offset: String } => format!(
            "The times of a CSV file follow the clock of {zone}, summer time included. \
             Charts, totals and other formats keep its standard time, UTC{offset}."
        ),
        LegalZone("legal-zone", Note) { zone: String, offset: String } =>
            format!("The legal standard time at this site is UTC{offset} ({zone})."),
        ZoneOnSolarTime("zone-on-solar-time", Warning) =>
            "The rows of the data are in solar time and stay in it, so the time zone is not used.",
    }
}

errors! {
    /// Why it cannot be made.
    pub enum ProfileError {
        Step("step-does-not-divide-hour", InvalidOption, "step") { step: u32 } => format!(
            "The step must divide an hour: 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30 or 60 minutes, not {step}."
        ),
        TooLong("profile-too-long", TooLarge, "step") { rows: u64 } =>
            format!("That would be {rows} rows, past the limit of 5.3 million. Use a longer step or a shorter record."),
        UnknownZone("unknown-time-zone", InvalidOption, "timeZone") { name: String } => format!(
            "“{name}” is not a time zone. Give its IANA name, such as Europe/Madrid or Asia/Kolkata, \
             or give a UTC offset instead."
        ),
        NoZoneMap("no-zone-map", InvalidOption, "timeZone") =>
            "The time zone at the site cannot be looked up here. Give its IANA name, such as Europe/Madrid.",
        SummerTimeWithoutZone("summer-time-without-zone", InvalidOption, "timeZone") =>
            "Summer time needs a time zone, which says when it begins and ends.",
        TotalsFormat("totals-format", InvalidOption, "totals") { format: &'static str } =>
            format!("Totals are written as CSV, not as {format}. Choose one or the other."),
    }
}

notes! {
    /// What a table of totals leaves out.
    pub enum TotalsNote {
        Incomplete("incomplete-totals", Note) { rows: usize, period: &'static str } =>
            format!("Left the total of {} empty, because some of the hours are missing.", count(rows, period)),
        PartlyCovered("partly-covered-months", Note) { months: Vec<String> } =>
            format!("Left the total of {} empty, because the data lacks some of the days.", list(&months, "and")),
        NoBand("no-band-in-totals", Note) => "The 80 % range is left out: the ranges of hours do not add up to that of a day.",
    }
}
