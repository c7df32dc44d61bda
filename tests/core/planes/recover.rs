//! Horizontal radiation from tilted values. The expected values are those that the tilted ones were made from.

use suncurve::{
    ErrorCode, InputPlane, Profile, ProfileOptions, Record, Timeline, Unit, Variable, Years, profile,
};

use super::support::{assert_within, hours_from, light, madrid, run, says, total};
use crate::support::{assert_all_near, daily, day_totals, month_means, monthly, options, site};

/// Madrid, in kWh/m²/day.
const GHI: [f64; 12] = [2.0, 2.96, 4.2, 5.4, 6.5, 7.5, 7.9, 6.9, 5.2, 3.5, 2.3, 1.8];
const ON_35_DEGREES: [f64; 12] = [3.4, 4.3, 5.2, 5.7, 6.2, 6.8, 7.3, 7.1, 6.2, 4.8, 3.7, 3.3];

fn tilted(record: Record, values: &[f64], unit: Unit, (tilt, azimuth): (f64, f64)) -> Record {
    let plane = InputPlane { tilt, azimuth: Some(azimuth) };
    record.with_radiation(Variable::Poa, values.into(), unit).unwrap().on_plane(plane)
}

fn twelve(values: &[f64], unit: Unit, plane: (f64, f64)) -> Record {
    tilted(Record::new(Timeline::Climatology), values, unit, plane)
}

fn on((tilt, azimuth): (f64, f64)) -> impl Fn(&mut ProfileOptions) {
    move |options| (options.tilt, options.azimuth) = (Some(tilt), Some(azimuth))
}

fn poa_days(result: &Profile) -> Vec<f64> {
    day_totals(result, result.poa.as_ref().unwrap())
}

#[track_caller]
fn assert_all_within(got: &[f64], expected: &[f64], share: f64) {
    assert_eq!(got.len(), expected.len());
    got.iter().zip(expected).for_each(|(got, expected)| assert_within(*got, *expected, share));
}

#[test]
fn months_give_back_the_horizontal_and_the_tilted_values() {
    for plane in [(35.0, 180.0), (90.0, 100.0)] {
        let given = month_means(&poa_days(&run(&monthly(&GHI, Unit::KwhPerDay), on(plane))));
        let result = run(&twelve(&given, Unit::WhPerDay, plane), on(plane));
        assert_all_within(&month_means(&poa_days(&result)), &given, 1e-3);
        assert_all_within(
            &month_means(&day_totals(&result, &result.ghi)),
            &GHI.map(|ghi| 1000.0 * ghi),
            2e-3,
        );
        assert_eq!(says(&result, "input-plane-part-of-day"), plane.0 == 90.0);
        assert!(says(&result, "recovered-from-tilt") && !says(&result, "tilted-unmatched"));
    }
}

#[test]
fn drawn_weather_keeps_the_tilted_totals_too() {
    let record = twelve(&ON_35_DEGREES, Unit::KwhPerDay, (35.0, 180.0));
    let result = run(&record, |options| (options.tilt, options.seed) = (Some(35.0), Some(3)));
    assert_all_within(&month_means(&poa_days(&result)), &ON_35_DEGREES.map(|poa| 1000.0 * poa), 1e-3);
}

#[test]
fn several_years_of_monthly_totals_come_back_as_their_mean_or_each_on_its_own() {
    let totals: Vec<f64> = [29.0, 31.0].iter().flat_map(|days| ON_35_DEGREES.map(|poa| days * poa)).collect();
    let months = Record::new(Timeline::Months { start: "2019-01-01".parse().unwrap() });
    let record = tilted(months, &totals, Unit::KwhPerMonth, (35.0, 180.0));

    let mean = run(&record, on((35.0, 180.0))).poa.unwrap();
    assert_within(total(&mean), totals.iter().sum::<f64>() / 2.0, 1e-3);
    assert_within(total(&mean[31 * 24..59 * 24]), 30.0 * ON_35_DEGREES[1], 1e-3);

    let each =
        run(&record, |options| (options.tilt, options.years) = (Some(35.0), Some(Years::Given))).poa.unwrap();
    assert_within(total(&each[..31 * 24]), totals[0], 1e-3);
    assert_within(total(&each[8760 + 31 * 24..8760 + 60 * 24]), totals[13], 1e-3);
}

#[test]
fn days_come_back_with_their_gaps() {
    let (ghi, plane) = ([2900.0, 400.0, f64::NAN, 1500.0, 0.0, 3100.0, 2200.0], (50.0, 200.0));
    let given = poa_days(&run(&daily("2023-01-25", &ghi), on(plane)));
    let days = Record::new(Timeline::Days { start: "2023-01-25".parse().unwrap() });
    let result = run(&tilted(days, &given, Unit::WhPerDay, plane), on(plane));
    assert_all_near(&poa_days(&result), &given, 5.0);
    // The search gives each day a diffuse total, and that moves a little beam between its hours.
    assert_all_near(&day_totals(&result, &result.ghi), &ghi, 12.0);
}

/// While the sun is behind the plane the beam is a guess, so the horizontal values are only close.
#[test]
fn hours_come_back_even_while_the_sun_is_behind_the_plane() {
    let (start, ghi) =
        ("2023-05-01T00:00", light().column(Variable::Ghi).unwrap()[120 * 24..150 * 24].to_vec());
    for plane in [(35.0, 180.0), (40.0, 90.0)] {
        let truth = run(&hours_from(start).with(Variable::Ghi, ghi.clone()).unwrap(), on(plane));
        let given = truth.poa.unwrap();
        let result = run(&tilted(hours_from(start), &given, Unit::Watts, plane), on(plane));
        assert_all_near(result.poa.as_ref().unwrap(), &given, 1.0);
        assert_within(total(&result.ghi), total(&ghi), 0.03);
    }
}

#[test]
fn polar_night_stays_dark() {
    let given = [0.0, 0.0, 2.0, 5.0, 5.2, 4.8, 4.0, 2.8, 1.8, 0.3, 0.0, 0.0];
    let options = options(on((45.0, 180.0)));
    let result =
        profile(&site(78.2, 15.6, 1.0), &twelve(&given, Unit::KwhPerDay, (45.0, 180.0)), &options).unwrap();
    assert_all_near(&month_means(&poa_days(&result)), &given.map(|poa| 1000.0 * poa), 5.0);
}

#[test]
fn a_plane_with_little_sun_is_refused_or_warned_of() {
    let north_wall = twelve(&[0.8; 12], Unit::KwhPerDay, (90.0, 0.0));
    let error = profile(&madrid(), &north_wall, &options(|_| {})).unwrap_err();
    assert_eq!((error.code(), error.detail().code), (ErrorCode::NotHorizontal, "input-plane-too-little-sun"));

    let given = month_means(&poa_days(&run(&monthly(&GHI, Unit::KwhPerDay), on((30.0, 0.0)))));
    let north_roof = run(&twelve(&given, Unit::WhPerDay, (30.0, 0.0)), |_| {});
    let warning =
        north_roof.messages.iter().find(|message| message.code == "input-plane-little-sun").unwrap();
    assert!(warning.text.contains("December") && !warning.text.contains("June"), "{warning}");
}

#[test]
fn an_unknown_plane_and_a_wrong_unit_are_refused() {
    let refused = |record: &Record| profile(&madrid(), record, &options(|_| {})).unwrap_err();
    let no_plane = Record::new(Timeline::Climatology).with(Variable::Poa, vec![4000.0; 12]).unwrap();
    assert_eq!(refused(&no_plane).option(), Some("inputTilt"));

    let error = refused(&twelve(&ON_35_DEGREES.map(|poa| 30.0 * poa), Unit::KwhPerDay, (35.0, 180.0)));
    assert_eq!(
        (error.code(), error.detail().remedies[0].value.as_str()),
        (ErrorCode::Implausible, "kWh/m2/month")
    );
}
