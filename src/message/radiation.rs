//! What is said of radiation when it is held against the sun.

use super::phrase::{count, latitude_words, list, rounded};
use super::{errors, notes};

notes! {
    /// What was doubted, changed or left out.
    pub enum RadiationNote {
        ImpossibleTotals("impossible-totals", Caveat) { rows: usize, period: &'static str, first: String } => format!(
            "Left out {} with more than reaches the top of the atmosphere, first {first}.",
            count(rows, period)
        ),
        Dim("dim", Warning) { percent: f64, units: Vec<&'static str> } => match units.is_empty() {
            true => format!("{} Check the unit.", dim(percent)),
            false => format!("{} Check the unit. {}", dim(percent), units_fit(&units)),
        },
        MirroredSeasons("mirrored-seasons", Warning) { latitude: f64 } =>
            format!("The seasons look like the other hemisphere's. Is {} meant?", latitude_words(latitude)),
        DarkMonths("dark-months", Warning) { months: Vec<String>, others: usize } => format!(
            "The radiation of {} is far too low for the sun at this site. Check for a misplaced decimal point, \
             and for a 0 that stands for a missing value.",
            some_months(&months, others)
        ),
        LittleDiffuse("little-diffuse", Warning) { months: Vec<String>, others: usize } => format!(
            "The diffuse radiation of {} is a smaller part of the global than even a clear sky gives. Check those values.",
            some_months(&months, others)
        ),
        BelowZero("below-zero", Note) { values: usize } =>
            format!("Set {} slightly below zero to 0.", count(values, "value")),
        Spikes("spikes", Note) { rows: usize, limit: f64, first: String } =>
            format!("Left out {} above {limit} W/m², first {first}.", count(rows, "row")),
        DiffuseLowered("diffuse-lowered", Note) { rows: usize } =>
            format!("In {}, diffuse was above global and was lowered to it.", count(rows, "row")),
        DiffuseRaised("diffuse-raised", Note) { rows: usize } => format!(
            "In {}, diffuse was raised by over 20 W/m², to leave no more beam than the sun could give.",
            count(rows, "row")
        ),
        AboveExtraterrestrial("above-extraterrestrial", Note) { rows: usize } => format!(
            "In {}, ghi is over 50 W/m² above the extraterrestrial. It is kept, as diffuse light. \
             If that happens daily, check the longitude and the data's time zone.",
            count(rows, "row")
        ),
        NegativesLeftOut("negatives-left-out", Note) { values: usize, first: String } =>
            format!("Left out {} of radiation, first {first}.", count(values, "negative value")),
        UnlikelyClearness("unlikely-clearness", Warning) { when: String, percent: f64 } => format!(
            "{when} has {percent:.0} % of what reaches the top of the atmosphere, which is hard to believe \
             here. Check the unit, and that the values are horizontal radiation and not hours of sunshine."
        ),
        DirectReplaced("direct-replaced", Note) { rows: usize } => format!(
            "In {}, the direct normal value does not agree with the global and diffuse ones. It was worked \
             out from them.",
            count(rows, "row")
        ),
    }
}

errors! {
    /// Why radiation is refused.
    pub enum RadiationError {
        TooDim("too-dim", Implausible, "unit") { percent: f64, units: Vec<&'static str> } =>
            format!("{} {}", dim(percent), units_fit(&units)),
        OtherHemisphere("other-hemisphere", Implausible, "latitude") {
            when: String, value: f64, unit: &'static str, latitude: f64, limit: f64,
        } => format!(
            "{} These values fit the {} hemisphere: try latitude {}.",
            too_bright(&when, value, unit, latitude, limit),
            if latitude > 0.0 { "southern" } else { "northern" },
            -latitude
        ),
        OneTooBright("one-too-bright", Implausible, "data") {
            when: String, value: f64, unit: &'static str, latitude: f64, limit: f64,
        } => format!("{} Check that value and the latitude.", too_bright(&when, value, unit, latitude, limit)),
        OtherUnit("other-unit", Implausible, "unit") {
            when: String, value: f64, unit: &'static str, latitude: f64, limit: f64, units: Vec<&'static str>,
        } => format!("{} {}", too_bright(&when, value, unit, latitude, limit), units_fit(&units)),
        TooBright("too-bright", Implausible, "data") {
            when: String, value: f64, unit: &'static str, latitude: f64, limit: f64,
        } => format!("{} Check the latitude and the unit.", too_bright(&when, value, unit, latitude, limit)),
        ManySpikes("many-spikes", Implausible, "unit") { value: f64, when: String } => format!(
            "{} W/m² on {when} is more than reaches the top of the atmosphere. Check the unit.",
            rounded(value)
        ),
        Negative("negative", InvalidData, "data") { quantity: String, when: String } =>
            format!("The {quantity} of {when} is negative. Correct it, or leave it empty if it is missing."),
        MonthDiffuseAboveGlobal("month-diffuse-above-global", InvalidData, "diffuse") { month: &'static str, ratio: f64 } =>
            format!("{month}'s diffuse value is {} times its global one, {PART_OF_GLOBAL}", rounded(ratio)),
        DiffuseAboveGlobal("diffuse-above-global", InvalidData, "diffuse") =>
            format!("The diffuse values add up to more than the global ones, {PART_OF_GLOBAL}"),
    }
}

const PART_OF_GLOBAL: &str =
    "but diffuse is a part of global. Check the unit, and that the two are not swapped.";

/// "July", or "May 2019, June 2019 and 3 more months".
fn some_months(months: &[String], others: usize) -> String {
    list(&[months, (others > 0).then(|| count(others, "more month")).as_slice()].concat(), "and")
}

fn dim(percent: f64) -> String {
    format!("These values are only {} % of what reaches the top of the atmosphere.", rounded(percent))
}

fn units_fit(units: &[&str]) -> String {
    format!("These values fit {}.", list(units, "or"))
}

fn too_bright(when: &str, value: f64, unit: &str, latitude: f64, limit: f64) -> String {
    let (value, site, limit) = (rounded(value), latitude_words(latitude), rounded(limit));
    format!("{when}'s {value} {unit} is more than reaches the top of the atmosphere at {site} ({limit}).")
}
