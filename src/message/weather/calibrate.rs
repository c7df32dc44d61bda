//! What the `calibrate` verb says.

use crate::message::phrase::{count, list};
use crate::message::{Error, errors, notes};

notes! {
    /// What a calibration left out, and how far it can be trusted.
    pub enum CalibrateNote {
        SparseColumns("sparse-columns-left-out", Note) { columns: Vec<&'static str> } =>
            format!("Left out {}, with too many gaps to compare models on.", list(&columns, "and")),
        ShortStudy("study-on-short-record", Note) =>
            "With under three years, each test leaves much of a season unseen, so the study of inputs may miss some that matter.",
        InputsChosen("inputs-chosen-on-tested-rows", Note) =>
            "If the learners' inputs were chosen from this record's study, the same rows both chose and tested them. \
             The errors of those learners are then not wholly out of sample, and may be a little too low.",
        FewMonths("calibrated-on-few-months", Note) { months: usize } => format!(
            "A fit to {months} months is uncertain. In other years, published constants may do as well or better."
        ),
        PartYear("calibrated-on-part-year", Note) { days: usize } => part_year(days),
        SteadierKept("steadier-model-kept", Note) { days: usize, kept: &'static str, first: &'static str } => format!(
            "{} The steadier “{kept}” is kept, since so few days cannot show that “{first}” is better.",
            part_year(days)
        ),
        StationLeftOut("station-not-calibrated", Note) { station: String, reason: String } => format!("Left out {station}. {reason}"),
    }
}

fn part_year(days: usize) -> String {
    format!("The record has only {days} usable days, so errors may be larger in other seasons.")
}

errors! {
    /// Why there is no calibration.
    pub enum CalibrateError {
        NoRadiation("nothing-to-calibrate-on", NoRadiation, "data") =>
            "Calibration needs measured global radiation, and the data holds none. \
             Estimate with a published or saved model instead.",
        TooFewRows("too-few-rows-to-calibrate", TooFewRows, "data") { rows: usize, noun: &'static str, fewest: usize } => format!(
            "There are too few rows to calibrate on: {}{} with both radiation and weather, where it takes \
             at least {fewest}. Use a longer record, or estimate with a published model.",
            count(rows, noun),
            if matches!(noun, "hour" | "row") { " of daylight" } else { "" }
        ),
        NothingTested("no-model-tested", TooFewRows) => "No model could be tested. Use a longer record.",
        InputsAndPreset("inputs-and-preset", InvalidOption, "preset") => "Choose the inputs or a preset, not both.",
        InputsWithoutLearner("inputs-without-learner", InvalidOption, "inputs") =>
            "Inputs can be chosen only for the daily learners: mlr, svr, gbdt, mars and elm.",
        NoStations("no-stations", TooFewRows) => "There are no stations.",
        OtherStep("station-has-other-step", InvalidData) => "Its rows differ in length from the first station's.",
    }
}

notes! {
    /// An error that takes its kind from another.
    pub enum Relayed {
        NoStation("no-station-calibrated", Error) { stations: usize, first: String, reason: String } =>
            format!("None of the {} could be calibrated. At {first}: {reason}", count(stations, "station")),
    }
}

/// Says that all `stations` failed, and the `first` of them by `cause`. It keeps that error's kind and option.
pub fn no_station_calibrated(stations: usize, first: &str, cause: &Error) -> Error {
    let detail = Relayed::NoStation { stations, first: first.to_owned(), reason: cause.to_string() };
    Error::from_parts(cause.code(), cause.option().or(Some("data")), detail.into())
}
