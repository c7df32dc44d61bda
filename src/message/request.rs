//! What is said of a request from JavaScript that has the wrong form.

use super::{errors, notes};

notes! {
    /// What is passed over in a request.
    pub enum RequestNote {
        UnknownKey("unknown-key", Warning) { key: String, nearest: String } =>
            format!("“{key}” is not a known key, and was ignored. The nearest name is “{nearest}”."),
    }
}

errors! {
    /// Why a request is refused.
    pub enum RequestError {
        NotOneSource("not-one-source", InvalidOption, "data") =>
            "Give exactly one of data, monthly, daily, hourly and record.",
        NotBytes("not-bytes", InvalidOption, "data") => "The data must be text or a Uint8Array.",
        NoUnit("no-unit", InvalidOption, "unit") => "Give the unit of the values, such as kWh/m2/day.",
        TiltWithoutPoa("tilt-without-poa", InvalidOption, "inputTilt") =>
            "Values on a tilted plane go in the column poa. Move them there, or leave out the input's tilt.",
        Start("invalid-start", InvalidOption, "start") { text: String } =>
            format!("The start must be like 2023-06-21 or 2023-06-21T00:00+01:00, not “{text}”."),
        NotARecord("not-a-record", InvalidData) => "That is no record. Pass the one that read or estimate gave.",
        NotAProfile("not-a-profile", InvalidData) => "That is no profile. Pass the one that profile gave.",
        NotAnArray("not-an-array", InvalidData) { name: String } => format!("{name} must be an array of numbers."),
        NotANumber("item-not-a-number", InvalidData) { name: String, index: usize } =>
            format!("{name} must be an array of numbers, but item {index} is not one."),
        // serde hands over only text: a whole sentence of ours, or a fragment of its own.
        WrongForm("wrong-form", InvalidOption) { reason: String } => match reason.ends_with('.') {
            true => reason,
            false => format!("An option has the wrong form: {reason}."),
        },
        SeveralStations("several-stations", Ambiguous, "station") { stations: usize, first: String } =>
            format!("The table holds {stations} stations. Choose one, such as “{first}”."),
    }
}
