//! What is said of the unit of radiation.

use crate::message::phrase::list;
use crate::message::{errors, notes};

notes! {
    /// Which unit was taken.
    pub enum UnitNote {
        UnitOverridden("unit-overridden", Note) { given: &'static str, stated: &'static str } =>
            format!("Read as {given}, though the data says {stated}."),
        ThousandsMark("thousands-mark", Note) =>
            "The mark in numbers such as 1,234 was read as separating thousands.",
        MonthsBySize("months-by-size", Note) { unit: &'static str, are_means: bool } => format!(
            "By their size, the values in {unit} are each month's {}.",
            if are_means { "mean day" } else { "total" }
        ),
        UnitInferred("unit-inferred", Caveat) { unit: &'static str } =>
            format!("No unit is stated. The values were read as {unit}, the only one they fit."),
        UnearthlyMean("unearthly-mean", Note) => "No place on Earth has such a mean. Check the unit.",
        DimForWatts("dim-for-watts", Warning) { units: Vec<&'static str> } => format!(
            "No unit is stated, and as W/m² even the clearest day is dull. The values also fit {}. Choose \
             the unit.",
            list(&units, "or")
        ),
        NotWatts("not-watts", Warning) { unit: &'static str } => format!(
            "No unit is stated. As W/m² no day would be clear, or some would be impossible, so the values \
             were read as {unit}. Check that, or choose the unit."
        ),
    }
}

errors! {
    /// Why no unit can be taken.
    pub enum UnitError {
        NoUnitFits("no-unit-fits", Ambiguous, "unit") { units: Vec<&'static str> } => format!(
            "No unit is stated, and the values fit none of {}. Choose the unit.",
            list(&units, "or")
        ),
        SeveralUnitsFit("several-units-fit", Ambiguous, "unit") { units: Vec<&'static str> } =>
            format!("No unit is stated, and the values fit {}. Choose the unit.", list(&units, "or")),
        NoUnitFitsHere("no-unit-fits-here", Ambiguous, "unit") =>
            "No unit is stated, and the values fit no usual one at this latitude. Check the values and the \
             latitude, or choose the unit.",
        UnitFitsOtherHemisphere("unit-fits-other-hemisphere", Implausible, "latitude") {
            latitude: f64,
        } => format!(
            "The values are impossible at this latitude in any usual unit, but fit the {} hemisphere: try \
             latitude {latitude}.",
            if latitude < 0.0 { "southern" } else { "northern" }
        ),
        UnlikelyClimate("unlikely-climate", Ambiguous, "unit") { unit: &'static str } => format!(
            "No unit is stated. The values fit only {unit}, and then some months would be clearer than in \
             any climate at this latitude. Choose the unit or, if they are hours of sunshine, say so."
        ),
    }
}
