//! What the `estimate` verb says.

use crate::message::phrase::{count, list, rounded};
use crate::message::{errors, notes};

notes! {
    /// Which models were used, and how well they suit.
    pub enum EstimateNote {
        Estimated("estimated-with-model", Note) { rows: usize, noun: &'static str, model: &'static str, published: bool } =>
            format!("Estimated {} with “{model}”{}.", count(rows, noun), caution(published)),
        FellBack("estimated-with-fallback", Note) {
            rows: usize, noun: &'static str, model: &'static str, published: bool, lacking: Vec<&'static str>,
        } => format!(
            "Fell back to “{model}” for {}{}{}{}.",
            count(rows, noun),
            if lacking.is_empty() { "" } else { " without " },
            list(&lacking, "or"),
            caution(published)
        ),
        Gaps("estimate-has-gaps", Note) { rows: usize, noun: &'static str, first: String } =>
            format!("Left {} as gaps, first {first}: no model has the inputs.", count(rows, noun)),
        KeptMeasured("measured-radiation-kept", Note) { rows: usize, noun: &'static str } =>
            format!("Kept the measured radiation of {}.", count(rows, noun)),
        OutsideTraining("input-outside-training-range", Note) {
            rows: usize, noun: &'static str, model: &'static str, inputs: Vec<&'static str>, counts: Vec<usize>,
        } => {
            let commonest: Vec<String> =
                inputs.iter().zip(counts).map(|(input, rows)| format!("{} ({rows})", input.to_lowercase())).collect();
            format!(
                "On {} an input lay outside the range that “{model}” was trained on, and was held to it. Most often: {}.",
                count(rows, noun),
                list(&commonest, "and")
            )
        },
        Transmittance("constant-transmittance", Note) { transmittance: f64 } =>
            format!("The air's transmittance is {} in every hour, whatever the weather.", rounded(transmittance)),
        BrightStorms("set-brightens-bad-weather", Warning) {
            model: &'static str, weather: Vec<&'static str>, percent: f64, rows: usize, noun: &'static str,
        } => format!("{} That raises {} here.", brightens(model, &weather, percent), count(rows, noun)),
        NoBrightStorms("set-would-brighten-bad-weather", Note) { model: &'static str, weather: Vec<&'static str>, percent: f64 } =>
            format!("{} This record has no such weather.", brightens(model, &weather, percent)),

        OtherStep("model-for-other-step", Note) { model_minutes: u32, minutes: u32 } =>
            format!("The model was made for rows of {model_minutes} minutes, and these are of {minutes}."),
        NearestStation("nearest-station-of-model", Note) { stations: usize, station: String } =>
            format!("Of the model's {stations} stations, {station} is nearest."),
        CalibratedElsewhere("model-calibrated-elsewhere", Note) { km: f64 } => distance(km),
        CalibratedFarAway("model-calibrated-far-away", Warning) { km: f64 } => distance(km),
        OtherHemisphere("model-from-other-hemisphere", Note) =>
            "The model is from the other hemisphere, so its seasons were moved by half a year.",
    }
}

fn caution(published: bool) -> &'static str {
    if published { ", with constants that were not fitted here" } else { "" }
}

fn brightens(model: &str, weather: &[&str], percent: f64) -> String {
    format!(
        "“{model}” makes an hour of {} brighter than a cloudy one with the same readings, by up to {percent:.0} % of the \
         extraterrestrial.",
        list(weather, "or")
    )
}

fn distance(km: f64) -> String {
    format!("The model was calibrated {km} km away. Expect larger errors if the climate differs.")
}

errors! {
    /// Why there is no estimate.
    pub enum EstimateError {
        WrongStep("saved-model-for-wrong-step", InvalidOption, "model") { its_step: &'static str, step: &'static str } => format!(
            "This model is for {its_step} rows, and these are {step}. Use {its_step} data, or another model."
        ),
        NotForMonths("model-not-for-months", InvalidOption, "model") { model: &'static str } => format!(
            "“{model}” was calibrated on days, and is not linear, so it would be biased on a month's means. Calibrate \
             on months, or calibrate only “angstrom-prescott” or “hargreaves-samani” on the days."
        ),
        TakesNoTransmittance("model-takes-no-transmittance", InvalidOption, "transmittance") { model: &'static str } =>
            format!("Only “watanabe” takes a transmittance, and this model is “{model}”."),
        TransmittanceOutOfRange("transmittance-out-of-range", InvalidOption, "transmittance") { transmittance: f64 } =>
            format!("The transmittance must be from 0.01 to 0.99, not {transmittance}."),
        NoCompleteRow("no-row-has-all-inputs", TooFewRows, "data") { model: &'static str, needs: Vec<&'static str> } => format!(
            "No row has all that “{model}” needs: {}. Fill the gaps, or use another model.",
            list(&needs, "and")
        ),
    }
}
