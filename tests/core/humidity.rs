//! Twelve typed humidities or dew points, and the size of spells. Dew points are by Alduchov and Eskridge (1996).

use suncurve::{Profile, ProfileOptions, Quantity, Unit, Variable, profile};

use crate::support::*;

/// About Tucson's monthly means, in °C.
const DESERT: [f64; 12] = [11.0, 13.0, 16.0, 20.0, 25.0, 30.0, 31.0, 30.0, 28.0, 22.0, 15.0, 11.0];

fn drawn(
    latitude: f64,
    means: [f64; 12],
    set: impl FnOnce(&mut ProfileOptions),
) -> suncurve::Result<Profile> {
    let record = monthly(&months_of_clearness(latitude, 0.55), Unit::WhPerDay);
    let mut options = options(set);
    (options.monthly_temp, options.seed) = (Some(means.into()), Some(1));
    profile(&site(latitude, 0.0, 0.0), &record.with(Variable::Humidity, vec![50.0; 12])?, &options)
}

fn daily_dew_points(profile: &Profile) -> Vec<f64> {
    let dew_point = |(air, humidity): (&f64, &f64)| {
        let exponent = (humidity / 100.0).ln() + 17.625 * air / (243.04 + air);
        243.04 * exponent / (17.625 - exponent)
    };
    let hours = column(profile, Quantity::Temperature).iter().zip(column(profile, Quantity::Humidity));
    hours.map(dew_point).collect::<Vec<_>>().chunks(24).map(mean).collect()
}

fn deviation(days: &[f64]) -> f64 {
    mean(&days.iter().map(|day| (day - mean(days)).powi(2)).collect::<Vec<_>>()).sqrt()
}

#[test]
fn typed_means_are_kept_in_place_of_the_record_s() {
    let hours = drawn(32.0, DESERT, |options| options.monthly_rh = Some(vec![30.0; 12])).unwrap();
    assert_all_near(&month_means(&each_day(&hours, Quantity::Humidity, mean)), &[30.0; 12], 1e-9);
    assert!(hours.notes.concat().contains("in place of the data's own humidity"));
    // Air that is 3 K from saturation reaches it on most nights.
    for below in [3.0, 15.0] {
        let given = DESERT.map(|mean| mean - below);
        let hours = drawn(32.0, DESERT, |options| options.monthly_dew_point = Some(given.into())).unwrap();
        assert_all_near(&month_means(&daily_dew_points(&hours)), &given, 0.15);
    }
}

/// Within a month, daily dew points have a standard deviation of 4.9 K in Tucson and 1.1 K in Hilo.
#[test]
fn a_dry_climate_has_humid_days_and_a_tropical_coast_hardly_varies() {
    let spread = |latitude, means, humidity| {
        let days = daily_dew_points(
            &drawn(latitude, means, |options| options.monthly_rh = Some(vec![humidity; 12])).unwrap(),
        );
        mean(&days.chunks_exact(30).map(deviation).collect::<Vec<_>>())
    };
    assert!((3.5..6.0).contains(&spread(32.0, DESERT, 30.0)));
    assert!((0.6..1.7).contains(&spread(20.0, [23.0; 12], 79.0)));
}

/// Daily means have a standard deviation of 7 to 8 K in a January of Saskatchewan, 3 K in its July, and about 1 K
/// near the equator.
#[test]
fn spells_are_largest_in_a_continental_winter() {
    let prairie = [-11.0, -9.0, -3.0, 5.0, 11.0, 16.0, 19.0, 18.0, 12.0, 6.0, -3.0, -9.0];
    let days =
        |latitude, means| each_day(&drawn(latitude, means, |_| {}).unwrap(), Quantity::Temperature, mean);
    let (north, equator) = (days(50.0, prairie), days(3.0, [24.0; 12]));
    assert!(
        (5.0..8.5).contains(&deviation(&north[..31])) && (2.0..3.7).contains(&deviation(&north[181..212]))
    );
    assert!((0.6..1.3).contains(&deviation(&equator)));
}

#[test]
fn values_that_cannot_be_are_refused_with_their_cause() {
    let refusal = |set: &dyn Fn(&mut ProfileOptions)| drawn(32.0, DESERT, set).unwrap_err();
    let shares = refusal(&|options| options.monthly_rh = Some(vec![0.3; 12]));
    assert_eq!(
        (shares.option(), shares.detail().remedies[0].value.as_str()),
        (Some("monthlyRh"), ["30"; 12].join(" ").as_str())
    );
    assert_eq!(
        refusal(&|options| options.monthly_rh = Some(vec![105.0; 12])).detail().code,
        "weather-impossible"
    );
    for (degrees, code) in [(12.0, "dew-point-above-air"), (45.0, "temperature-in-fahrenheit")] {
        let error = refusal(&|options| options.monthly_dew_point = Some(vec![degrees; 12]));
        assert_eq!((error.option(), error.detail().code), (Some("monthlyDewPoint"), code));
    }
}
