//! What is said of a model's name, its inputs or its file.

use crate::message::errors;
use crate::message::phrase::list;

errors! {
    /// Why a model is refused. A `step` is "monthly", "daily" or "hourly".
    pub enum ModelError {
        Unknown("unknown-weather-model", InvalidOption, "only") { name: String, step: &'static str, choices: Vec<&'static str> } =>
            format!("“{name}” is not a known {step} model. Choose {}.", list(&choices, "or")),
        WrongStep("weather-model-for-wrong-step", InvalidOption, "only") {
            name: String, its_step: &'static str, step: &'static str, choices: Vec<&'static str>,
        } => format!("“{name}” is for {its_step} rows, and these are {step}. Choose {}.", list(&choices, "or")),
        FamilyForWrongStep("family-for-wrong-step", InvalidOption, "family") {
            family: &'static str, step: &'static str, choices: Vec<&'static str>,
        } => format!("The family “{family}” has no model for {step} rows. Choose {}.", list(&choices, "or")),
        OnlyAndFamily("models-and-family", InvalidOption, "family") => "Name the models or a family, not both.",
        UnknownInput("unknown-input", InvalidOption, "inputs") { name: String, choices: Vec<String> } =>
            format!("“{name}” is not a known input. Choose among {}.", list(&choices, "and")),
        NoWeatherInput("no-weather-input", InvalidOption, "inputs") { choices: Vec<String> } =>
            format!("No weather is among the inputs. Choose among {}.", list(&choices, "and")),

        NotText("model-not-text", InvalidOption, "model") =>
            "The model must be text: what calibrate gave as its model, or a published model's name.",
        NotPublished("model-not-published", InvalidOption, "model") { name: String, choices: Vec<&'static str> } => format!(
            "“{name}” has no published coefficients, so it must be calibrated first. The published models are {}.",
            list(&choices, "and")
        ),
        NeitherSavedNorPublished("model-neither-saved-nor-published", InvalidOption, "model") {
            name: String, choices: Vec<&'static str>,
        } => format!("“{name}” is neither a saved model nor a published one. The published models are {}.", list(&choices, "and")),
        OtherJson("json-not-a-model", InvalidModel, "model") =>
            "This JSON is not a saved model. Use the file that calibration saved.",
        Newer("model-from-newer-release", InvalidModel, "model") { version: u64, readable: u64 } => format!(
            "The saved model is of version {version}, and this release reads version {readable}. Update suncurve."
        ),
        Unreadable("model-unreadable", InvalidModel, "model") { reason: String } => damaged(&reason),
        Inconsistent("model-inconsistent", InvalidModel, "model") => damaged("its parts do not fit together"),
        GivesNoNumber("model-gives-no-number", InvalidModel, "model") => damaged("it gives no number"),
    }
}

fn damaged(reason: &str) -> String {
    format!("The saved model is damaged: {reason}. Calibrate again to make a new one.")
}
