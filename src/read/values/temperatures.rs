//! Whether temperatures that state no unit are in °F, by their size and by the columns beside them.

use crate::data::Variable::{self, DewPoint, MaxTemperature, MinTemperature, Temperature};
use crate::data::aggregate::mean;

/// From the coldest to the warmest, each with about how far it lies above the mean temperature, in K.
const ORDER: [(Variable, f64); 4] =
    [(DewPoint, -6.0), (MinTemperature, -5.0), (Temperature, 0.0), (MaxTemperature, 5.0)];

fn usual_excess(variable: Variable) -> Option<f64> {
    ORDER.iter().find(|(known, _)| *known == variable).map(|(_, excess)| *excess)
}

/// Whether `variable` is a temperature of the air.
pub fn is_temperature(variable: Variable) -> bool {
    usual_excess(variable).is_some()
}

/// Whether `values` are too hot for °C, and possible in °F.
pub fn are_too_hot(values: &[f64]) -> bool {
    // 99 and 99.9 mark a gap.
    let known = || values.iter().copied().filter(|value| !value.is_nan() && ![99.0, 99.9].contains(value));
    let share_above =
        |least: f64| known().filter(|value| *value > least).count() as f64 / known().count() as f64;
    share_above(56.0) > 0.02 && share_above(135.0) < 0.02
}

/// Whether `values` of `variable` fit better as °F than as °C beside the mean in °C of an `other` temperature.
pub fn fit_fahrenheit(variable: Variable, values: &[f64], other: Variable, other_mean: f64) -> bool {
    let expected = usual_excess(variable).zip(usual_excess(other)).map_or(0.0, |(own, other)| own - other);
    let miss = |celsius: f64| {
        let excess = celsius - other_mean;
        // The lowest of a day is never above its highest.
        (excess - expected).abs()
            + if excess * expected < 0.0 && expected.abs() > 2.0 && variable != DewPoint {
                100.0
            } else {
                0.0
            }
    };
    let typical = mean(values.iter().copied());
    miss((typical - 32.0) / 1.8) + 5.0 < miss(typical)
}
