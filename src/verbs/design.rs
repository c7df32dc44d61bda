//! A profile's design conditions, and the humidity that they and a weather file assume.

use crate::air::design::{self, Weather};
use crate::air::{self, FITTED, SolarHeating, UNBOUNDED, atmosphere, combine, known_or, wind};
use crate::data::sizing::DesignConditions;
use crate::data::{FromMonths, Profile, Quantity, Rows};
use crate::sun::Sky;

/// Those of its own rows. `None` unless every month has temperatures.
pub fn conditions(profile: &Profile, sky: &Sky) -> Option<DesignConditions> {
    let (temperatures, tally) = (profile.column(Quantity::Temperature)?, profile.tally());
    let hours = |quantity: Quantity, values: &[f64]| {
        quantity.through(values, |values, _| tally.hours(quantity, values).into())
    };
    let known_or_else = |quantity: Quantity, assumed: &dyn Fn() -> Vec<f64>| match profile.column(quantity) {
        Some(known) if known.iter().all(|value| !value.is_nan()) => hours(quantity, known),
        Some(known) => hours(quantity, &combine(known, &assumed(), known_or)),
        None => hours(quantity, &assumed()),
    };
    let humidity = || {
        let [humidity, _] = likely_humidity_and_cloud(profile, sky, temperatures);
        humidity
    };
    design::conditions(&Weather {
        first: tally.days.first,
        temperature: &hours(Quantity::Temperature, temperatures),
        humidity: &known_or_else(Quantity::Humidity, &humidity),
        wind: &known_or_else(Quantity::Wind, &|| vec![wind::ASSUMED_SPEED; temperatures.len()]),
        direction: profile
            .column(Quantity::WindDirection)
            .map(|known| hours(Quantity::WindDirection, known))
            .as_deref(),
        pressure: atmosphere::standard_pressure(sky.site().elevation()),
    })
}

/// The humidity and the cloud cover that a profile's sunshine and these `temperatures` suggest.
pub fn likely_humidity_and_cloud(profile: &Profile, sky: &Sky, temperatures: &[f64]) -> [Vec<f64>; 2] {
    let rows = Rows::of(profile);
    let hours = rows.whole_days();
    let [ghi, temperatures] =
        [&profile.ghi, temperatures].map(|values| air::resample(values, rows, hours, UNBOUNDED));
    let solar = SolarHeating::new(sky, hours, &ghi, &FITTED.response);
    // Any weather but mean days has humid and dry spells. A file has no seed of its own, so they are always the same.
    let seed = (profile.from_months != Some(FromMonths::MeanDays)).then_some(1);
    let clouds: Vec<f64> = solar.clearness.iter().copied().map(atmosphere::cloud_cover).collect();
    [
        (Quantity::Humidity, FITTED.depression.hours(&solar, &temperatures, seed, &FITTED.dew_spells)),
        (Quantity::Cloud, solar.days().curve(&clouds, Quantity::Cloud.bounds())),
    ]
    .map(|(quantity, values)| air::resample(&values, hours, rows, quantity.bounds()))
}
