//! The factors whose correlations are reported. Some are screened only: no model takes them.

use super::{Input, Trial};
use crate::data::Variable;
use crate::learn::{Column, pick};

/// A factor's name, its label, and its value in each scored row.
pub type Factor = (&'static str, &'static str, Column);

/// The pressure in hPa where none is reported.
const STANDARD_PRESSURE: f64 = 1013.25;

/// The hourly factors that models take.
const MODELLED: &[Input] = {
    use Input::*;
    &[
        Sunshine,
        Cloud,
        WeatherType,
        Humidity,
        Precipitation,
        Visibility,
        Temperature,
        Warming,
        Wind,
        SunHeight,
    ]
};

fn of_input(trial: &Trial, input: Input) -> Factor {
    (input.name(), input.label(), trial.scored_values(input))
}

/// Those of He et al. (2020), Fig. 2, that the record has.
pub fn daily_factors(trial: &Trial) -> Vec<Factor> {
    Input::DAILY.iter().filter(|input| trial.has(**input)).map(|input| of_input(trial, *input)).collect()
}

/// Those of Li et al. (2023), Table 3 and Fig. 3, that the record has or that follow from it. Each keeps its gaps.
pub fn hourly_factors(trial: &Trial) -> Vec<Factor> {
    let o = trial.observations;
    let [temperature, humidity, pressure, dew_point, vapour] = [
        Variable::Temperature,
        Variable::Humidity,
        Variable::Pressure,
        Variable::DewPoint,
        Variable::VapourPressure,
    ]
    .map(|variable| column(trial, variable));
    let enthalpy: Column =
        (0..o.rows()).map(|row| enthalpy(temperature[row], humidity[row], pressure[row])).collect();
    let rise = |values: &[f64], hours: isize| o.shifted(values, -hours, |now, earlier| now - earlier);
    let days = o.timeline.rows().take(o.rows()).map(|(start, _)| f64::from(start.day_of_year()));
    let screened = [
        ("dew_point", "Dew point", dew_point),
        ("vapour_hpa", "Vapour pressure", vapour),
        ("pressure_hpa", "Air pressure", pressure),
        ("temp_rise_2h", "Warming over two hours", rise(&temperature, 2)),
        ("enthalpy_rise_3h", "Enthalpy gain over three hours", rise(&enthalpy, 3)),
        ("enthalpy_rise_2h", "Enthalpy gain over two hours", rise(&enthalpy, 2)),
        ("enthalpy", "Enthalpy", enthalpy),
        ("day_of_year", "Day of the year", days.collect()),
    ];
    let screened =
        screened.into_iter().map(|(name, label, values)| (name, label, pick(&values, &trial.scored)));
    let factors = MODELLED.iter().map(|input| of_input(trial, *input)).chain(screened);
    factors.filter(|(.., values)| values.iter().any(|value| !value.is_nan())).collect()
}

/// A column as it was cleaned. One that no model wanted is taken from the record, with impossible values as gaps.
fn column(trial: &Trial, variable: Variable) -> Column {
    let possible = |value: &f64| if variable.possible().contains(value) { *value } else { f64::NAN };
    match trial.record.column(variable) {
        Some(values) if !trial.observations.has(variable) => values.iter().map(possible).collect(),
        _ => trial.observations.weather(variable).to_vec(),
    }
}

/// The specific enthalpy of moist air in kJ/kg, from °C, percent and hPa: `1.006 t + W (2501 + 1.86 t)`, with the
/// humidity ratio W. The saturation pressure is that of FAO-56, Eq. 11.
fn enthalpy(temperature: f64, humidity: f64, pressure: f64) -> f64 {
    let vapour = 0.01 * humidity * 6.108 * (17.27 * temperature / (temperature + 237.3)).exp();
    let ratio = 0.622 * vapour / (if pressure.is_nan() { STANDARD_PRESSURE } else { pressure } - vapour);
    1.006 * temperature + ratio * (2501.0 + 1.86 * temperature)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A psychrometric chart at sea level gives 50.3 kJ/kg for 25 °C and 50 %.
    #[test]
    fn enthalpy_matches_the_psychrometric_chart() {
        assert!((enthalpy(25.0, 50.0, f64::NAN) - 50.3).abs() < 0.1);
    }
}
