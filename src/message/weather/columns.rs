//! What is said of a record's weather and radiation before any model sees them.

use crate::message::phrase::{count, list, rounded};
use crate::message::{errors, notes};

notes! {
    /// What was changed or left out.
    pub enum ColumnNote {
        Interpolated("weather-interpolated", Note) { columns: Vec<&'static str> } =>
            format!("Filled {} between reports up to three hours apart.", list(&columns, "and")),
        OutOfRange("weather-values-out-of-range", Note) {
            label: &'static str, least: f64, most: f64, rows: usize, noun: &'static str, first: String, value: f64,
        } => format!("{} Such values are left out.", out_of_range(label, least, most, &found(rows, noun, &first, value))),
        ImpossibleSunshine("sunshine-values-impossible", Note) { rows: usize, noun: &'static str, first: String, value: f64 } => format!(
            "{} Slight excesses count as full sunshine, and the rest are left out.",
            impossible_sunshine(rows, noun, &first, value)
        ),
        CrossedTemperatures("temperature-extremes-crossed", Note) {
            rows: usize, noun: &'static str, first: String, lowest: f64, highest: f64,
        } => format!("{} Such values are left out.", crossed(rows, noun, &first, lowest, highest)),
        SunshineTotals("sunshine-taken-as-totals", Note) =>
            "The sunshine is over 24 hours in most months, so it was taken as monthly totals.",
        SunshineAtNight("sunshine-at-night", Note) { rows: usize, noun: &'static str } => format!(
            "There is sunshine on {} with the sun down. Check the longitude and the UTC offset.",
            count(rows, noun)
        ),
        WeatherTypeDerived("weather-type-derived", Note) { rows: usize, noun: &'static str } =>
            format!("Derived the weather type from cloud and rain on {}.", count(rows, noun)),
        QualityControl("quality-control", Note) { too_bright: usize, too_dark: usize, noun: &'static str, least_percent: f64 } => {
            let bright = format!("{} above the extraterrestrial", count(too_bright, noun));
            let dark = format!("{} below {least_percent} % of the extraterrestrial", count(too_dark, noun));
            let kinds: Vec<String> = [(too_bright > 0).then_some(bright), (too_dark > 0).then_some(dark)].into_iter().flatten().collect();
            format!("Quality control left out {}.", list(&kinds, "and"))
        },
    }
}

errors! {
    /// Why the columns cannot be used.
    pub enum ColumnError {
        TooManyRows("too-many-weather-rows", TooLarge, "data") { rows: usize } =>
            format!("{rows} rows pass the weather models' limit of 1 million. Split the record."),
        OutOfRange("weather-column-out-of-range", Implausible, "data") {
            column: &'static str, label: &'static str, least: f64, most: f64,
            rows: usize, noun: &'static str, first: String, value: f64,
        } => format!(
            "{} {}",
            out_of_range(label, least, most, &found(rows, noun, &first, value)),
            match column {
                "cloud_tenths" => "Its unit is unknown: say whether it is in oktas, tenths or percent.",
                "weather_type" => "Give JMA's types, or remove the column to have them derived.",
                _ => "Give it in that unit.",
            }
        ),
        ImpossibleSunshine("sunshine-column-impossible", Implausible, "data") {
            rows: usize, noun: &'static str, first: String, value: f64,
        } => format!("{} Give sunshine in hours, and check the latitude.", impossible_sunshine(rows, noun, &first, value)),
        CrossedTemperatures("temperature-columns-crossed", Implausible, "data") {
            rows: usize, noun: &'static str, first: String, lowest: f64, highest: f64,
        } => format!("{} Check whether the columns are swapped.", crossed(rows, noun, &first, lowest, highest)),
        AboveExtraterrestrial("many-hours-above-extraterrestrial", Implausible, "utcOffset") { rows: usize, noun: &'static str } => format!(
            "On {} the radiation is more than reaches the top of the atmosphere, so the times or the unit are \
             off. Check the longitude, the UTC offset and the unit.",
            count(rows, noun)
        ),
    }
}

errors! {
    /// Which columns the data lacks. Each line has their names in `columns`, and what they hold in `quantities`.
    pub enum MissingColumns {
        Model("model-lacks-columns", MissingColumn, "data") {
            model: &'static str, columns: Vec<&'static str>, quantities: Vec<String>,
        } => needs(&format!("“{model}”"), &columns, &quantities, "and"),
        Published("published-models-lack-columns", MissingColumn, "data") {
            nearest: &'static str, columns: Vec<&'static str>, quantities: Vec<String>,
        } => needs(&format!("No published model suits these columns. The nearest, “{nearest}”,"), &columns, &quantities, "and"),
        Inputs("inputs-lack-columns", MissingColumn, "inputs") { columns: Vec<&'static str>, quantities: Vec<String> } =>
            needs("The chosen set of inputs", &columns, &quantities, "and"),
        Calibration("calibration-lacks-weather", MissingColumn, "data") { columns: Vec<&'static str>, quantities: Vec<String> } =>
            needs("Calibration", &columns, &quantities, "or"),
    }
}

fn needs(subject: &str, columns: &[&str], quantities: &[String], conjunction: &str) -> String {
    let named: Vec<String> =
        quantities.iter().zip(columns).map(|(what, name)| format!("{what} ({name})")).collect();
    format!(
        "{subject} needs {}, which the data lacks. Add the column, or use another model.",
        list(&named, conjunction)
    )
}

/// "on 3 days, first 2 May 2021 with 14".
fn found(rows: usize, noun: &str, first: &str, value: f64) -> String {
    format!("on {}, first {first} with {}", count(rows, noun), rounded(value))
}

fn out_of_range(label: &str, least: f64, most: f64, found: &str) -> String {
    format!("{label} is outside {least} to {most} {found}.")
}

fn impossible_sunshine(rows: usize, noun: &str, first: &str, value: f64) -> String {
    let problem = match noun {
        _ if value < 0.0 => "negative",
        "hour" | "row" => "longer than its row",
        _ => "longer than the day",
    };
    format!("Sunshine duration (h) is {problem} {}.", found(rows, noun, first, value))
}

fn crossed(rows: usize, noun: &str, first: &str, lowest: f64, highest: f64) -> String {
    format!(
        "The lowest temperature is above the highest {} and {}.",
        found(rows, noun, first, lowest),
        rounded(highest)
    )
}
