//! What is said in comparing estimates with measurements.

use super::phrase::count;
use super::{errors, notes};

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
    }
}

errors! {
    /// Why there is no score.
    pub enum ScoreError {
        Monthly("months-cannot-be-scored", InvalidData, "data") =>
            "Scoring needs measured hours or days to hold the models against, and this data is monthly.",
        NoCompleteDay("no-complete-day-to-score", TooFewRows) =>
            "No day has a value for every hour of daylight, so there is no total to rebuild it from.",
        CutoffOutOfRange("cutoff-out-of-range", InvalidOption, "cutoff") { cutoff: f64 } =>
            format!("The cut-off must be from 0° to 30°, not {cutoff}."),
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
