//! What is said in comparing estimates with measurements.

use super::phrase::{count, rounded};
use super::{Error, Message, errors, notes};

notes! {
    /// How a score was measured, and what looks wrong.
    pub enum ScoreNote {
        HoursCompared("hours-compared", Note) { days: usize, cutoff: Option<f64> } => format!(
            "Compared over {} with no gap in daylight, in {}.",
            count(days, "day"),
            match cutoff {
                Some(cutoff) => format!("the hours with the sun at least {cutoff}° up"),
                None => "every hour that the sun is up in".to_owned(),
            }
        ),
        RampsCompared("ramps-compared", Note) {
            step: u32, measured_mean: f64, drawn_mean: f64, measured_large: f64, drawn_large: f64
        } => format!(
            "In {}, the measured global irradiance changes by {measured_mean:.1} W/m² on average, and one time in 100 \
             by over {measured_large:.0}. Drawn within the measured hours (seed 1), it changes by {drawn_mean:.1} and \
             by over {drawn_large:.0}.",
            count(step as usize, "minute")
        ),
        DatesCompared("dates-compared", Note) { days: usize } => format!(
            "Each fit is made from the monthly means of {}, and compared with the mean of each date.",
            count(days, "day")
        ),
        FitLeftOut("fit-not-scored", Note) { fit: &'static str } =>
            format!("The {fit} fit needs all twelve months, and is left out."),
        NoDiffuse("diffuse-not-scored", Note) => "With a diffuse column, beam and diffuse would be scored too.",
        CutoffUnused("cutoff-unused", Note) =>
            "The rows are longer than an hour, so whole days are scored and the cut-off is not used.",
        SummerTime("scored-hours-follow-summer-time", Warning) { minutes: f64 } => format!(
            "The data looks shifted in time by {minutes:.0} minutes between summer and winter, as on a clock \
             with summer time. Convert it to standard time or UTC: this costs more than any choice of model."
        ),
        Shifted("scored-hours-shifted", Warning) { minutes: f64 } => format!(
            "The data looks shifted in time: clear days are centred {:.0} minutes {} solar noon. Check the time \
             zone, the longitude, and whether times name the start or the end of each row: this costs more than \
             any choice of model.",
            minutes.abs(),
            if minutes > 0.0 { "after" } else { "before" },
        ),
        StationLeftOut("station-not-scored", Note) { station: String, reason: String } => format!("Left out {station}. {reason}"),
        OthersCorrection("correction-from-other-stations", Note) { stations: usize } => format!(
            "The coefficients of correction are the mean of {stations} stations. The model “cpr+others” tests them: \
             at each station it uses the mean of the other stations."
        ),
    }
}

notes! {
    /// What a comparison with another source found.
    pub enum BiasNote {
        FitsCompared("other-source-compared", Note) { days: usize } => format!(
            "Each fit is made from the monthly means of the other source, and compared with the mean of each date \
             over {} measured.",
            count(days, "day")
        ),
        SameMonths("bias-over-same-months", Note) { percent: f64, months: usize } =>
            format!("Over the {} that both cover, {}.", count(months, "month"), side(percent)),
        OtherYears("bias-over-other-years", Note) { percent: f64, months: usize, chance: f64 } => format!(
            "Against {} measured, {}. Unless both are of the same years, the weather alone typically makes a \
             difference of {} %{}.",
            count(months, "month"),
            side(percent),
            rounded((10.0 * chance).round() / 10.0),
            if percent.abs() < 2.0 * chance { ", so this is no proof of a bias" } else { "" }
        ),
        PartYear("bias-from-part-year", Warning) { months: usize } =>
            format!("Only {months} of the twelve months could be compared. The bias may differ in the others."),
        Corrected("other-source-corrected", Note) { factor: f64, values: Vec<f64> } => format!(
            "Multiplied by {factor:.3} to remove that difference, its twelve monthly means are {} kWh/m²/day.",
            values.iter().map(|value| format!("{value:.2}")).collect::<Vec<_>>().join(" ")
        ),
        DiffuseEstimated("other-source-diffuse-estimated", Note) =>
            "The other source lacks diffuse values, so its beam and diffuse are estimated from its global radiation.",
        FarAway("other-source-far-away", Warning) { km: f64 } =>
            format!("The other source is for a place {km} km from the station. Check that it is the right file."),
        CutoffUnused("cutoff-unused-with-other-source", Note) =>
            "Whole days are compared with the other source, so the cut-off is not used.",
    }
}

fn side(percent: f64) -> String {
    format!(
        "the other source is {:.1} % {} than the measurements",
        percent.abs(),
        if percent < 0.0 { "lower" } else { "higher" }
    )
}

notes! {
    /// A message about the other source, which would otherwise be taken for one about the measurements.
    pub enum OfOtherSource {
        Said("said-of-other-source", Note) { code: &'static str, reason: String } => format!("In the other source: {reason}"),
    }
}

/// `message`, marked as being about the other source. Of its ways out, only a unit can be given for that source.
pub fn of_other_source(message: &Message) -> Message {
    let marked = Message::from(OfOtherSource::Said { code: message.code, reason: message.text.clone() });
    let units = message.remedies.iter().filter(|remedy| remedy.option == "unit");
    units.fold(Message { severity: message.severity, ..marked }, |marked, unit| {
        marked.with_remedy("fromUnit", &unit.value)
    })
}

/// The same for an error.
pub fn in_other_source(error: Error) -> Error {
    let option = match error.option() {
        Some("unit") => "fromUnit",
        Some("diffuse") => "fromDiffuse",
        Some("inputTilt") => "fromTilt",
        Some("inputAzimuth") => "fromAzimuth",
        _ => "from",
    };
    Error::from_parts(error.code(), Some(option), of_other_source(error.detail()))
}

errors! {
    /// Why there is no score.
    pub enum ScoreError {
        Monthly("months-cannot-be-scored", InvalidData, "data") =>
            "Scoring needs measured hours or days to hold the models against, and this data is monthly. \
             Months can only be compared with another source.",
        NoCompleteDay("no-complete-day-to-score", TooFewRows) =>
            "No day has a value for every hour of daylight, so there is no total to rebuild it from.",
        CutoffOutOfRange("cutoff-out-of-range", InvalidOption, "cutoff") { cutoff: f64 } =>
            format!("The cut-off must be from 0° to 30°, not {cutoff}."),
        NoCommonMonth("no-month-to-compare", TooFewRows, "from") =>
            "No month has sunlight and at least 15 days in both the measurements and the other source. Use a longer record.",
        NotStations("not-a-table-of-stations", InvalidData, "data") =>
            "The data holds one station. Give a table with a station column, or score it alone.",
        OneOtherSource("other-source-with-stations", InvalidOption, "from") =>
            "Another source can be compared with one station only. Choose a station.",
        UnknownModel("unknown-scored-model", InvalidOption, "model") { name: String } => format!("No model is called “{name}”."),
    }
}

errors! {
    /// Why two series cannot be compared.
    pub enum MetricsError {
        UnequalLengths("series-of-unequal-length", InvalidData) { estimates: usize, observations: usize } =>
            format!("There are {estimates} estimates for {observations} observations; they must pair up."),
        TooLarge("value-too-large-to-compare", InvalidData) { value: f64 } => format!("{value:e} is too large to compare."),
        NoPairs("no-pairs-to-compare", TooFewRows) => "No row has both an estimate and an observation.",
    }
}
