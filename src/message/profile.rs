//! What is said of a profile as a whole.

use super::phrase::{count, list};
use super::{errors, notes};

notes! {
    /// What is worth knowing of its rows and options.
    pub enum ProfileNote {
        Gaps("gaps", Note) { gaps: usize, period: &'static str, rows: usize } =>
            format!("No value for {} of {rows}: left empty.", count(gaps, period)),
        StartsPastHour("starts-past-hour", Note) { minute: i8 } =>
            format!("The first row starts {minute} minutes past the hour, as the data's interval does."),
        UnusedOptions("unused-options", Note) { options: Vec<&'static str> } =>
            format!("Set but not used here: {}.", list(&options, "and")),
    }
}

errors! {
    /// Why it cannot be made.
    pub enum ProfileError {
        Step("step-does-not-divide-hour", InvalidOption, "step") { step: u32 } => format!(
            "The step must divide an hour: 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30 or 60 minutes, not {step}."
        ),
        TooLong("profile-too-long", TooLarge, "step") { rows: u64 } =>
            format!("That would be {rows} rows, past the limit of 5 million. Use a longer step or a shorter record."),
    }
}
