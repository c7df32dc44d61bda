//! Bad input gets an error that names the cause and the way out.

use suncurve::{
    Correction, Error, ErrorCode, ProfileOptions, Record, Site, Timeline, Unit, Variable, profile,
};

use crate::support::*;

#[track_caller]
fn assert_refusal(error: Error, code: ErrorCode, option: Option<&str>, words: &[&str]) {
    assert_eq!((error.code(), error.option()), (code, option), "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{error}");
}

fn refusal(latitude: f64, record: &Record) -> Error {
    profile(&Site::new(latitude).unwrap(), record, &ProfileOptions::default()).unwrap_err()
}

#[test]
fn a_site_off_the_globe() {
    assert_refusal(
        Site::new(95.0).unwrap_err(),
        ErrorCode::InvalidSite,
        Some("latitude"),
        &["-90 to 90", "95"],
    );
    assert!(Site::new(f64::NAN).is_err() && Site::new(0.0).unwrap().with_utc_offset(60.0).is_err());
}

#[test]
fn eleven_months() {
    let error = Record::new(Timeline::Climatology).with(Variable::Ghi, vec![1.0; 11]).unwrap_err();
    assert_refusal(error, ErrorCode::InvalidData, None, &["12", "11"]);
}

#[test]
fn a_negative_month() {
    let mut means = wien_ghi();
    means[2] = -3.0;
    assert_refusal(
        refusal(48.0, &monthly(&means, Unit::WhPerDay)),
        ErrorCode::InvalidData,
        Some("data"),
        &["March", "negative"],
    );
}

#[test]
fn monthly_totals_given_as_daily_and_the_reverse() {
    let totals = [45.0, 62.0, 110.0, 140.0, 170.0, 185.0, 200.0, 175.0, 125.0, 80.0, 48.0, 38.0];
    let words = ["July's 200 kWh/m²/day", "45° N", "fit kWh/m²/month"];
    assert_refusal(
        refusal(45.0, &monthly(&totals, Unit::KwhPerDay)),
        ErrorCode::Implausible,
        Some("unit"),
        &words,
    );
    let error = refusal(45.0, &monthly(&totals.map(|total| total / 30.0), Unit::KwhPerMonth));
    assert_refusal(error, ErrorCode::Implausible, Some("unit"), &["fit kWh/m²/day"]);
}

#[test]
fn a_southern_year_at_a_northern_latitude() {
    let sydney = [6.5, 5.7, 4.8, 3.7, 2.8, 2.4, 2.7, 3.6, 4.7, 5.7, 6.2, 6.7];
    let error = refusal(33.9, &monthly(&sydney, Unit::KwhPerDay));
    assert_refusal(error, ErrorCode::Implausible, Some("latitude"), &["southern", "-33.9"]);
}

#[test]
fn a_few_hours_in_the_wrong_unit() {
    let clock = suncurve::Clock::Solar;
    let hours = Record::new(Timeline::Intervals {
        start: "2023-06-01T10:00".parse().unwrap(),
        step_minutes: 60,
        clock,
    });
    let error = refusal(50.0, &hours.with(Variable::Ghi, vec![7000.0; 4]).unwrap());
    assert_refusal(error, ErrorCode::Implausible, Some("unit"), &["7000 W/m²"]);
}

#[test]
fn diffuse_above_global() {
    let record = monthly(&WIEN_DIFFUSE, Unit::WhPerDay).with(Variable::Dhi, wien_ghi().into()).unwrap();
    assert_refusal(refusal(48.0, &record), ErrorCode::InvalidData, Some("diffuse"), &["January", "swapped"]);
}

#[test]
fn options_out_of_range() {
    let (site, record) = wien();
    let cases = [
        ("step", options(|options| options.step = Some(7))),
        ("step", options(|options| options.step = Some(0))),
        ("year", options(|options| options.year = Some(12_000))),
        ("tilt", options(|options| options.tilt = Some(f64::NAN))),
        ("azimuth", options(|options| (options.tilt, options.azimuth) = (Some(30.0), Some(-90.0)))),
        ("correction", options(|options| options.correction = Some(Correction::Annual))),
    ];
    for (option, options) in cases {
        assert_refusal(
            profile(&site, &record, &options).unwrap_err(),
            ErrorCode::InvalidOption,
            Some(option),
            &[],
        );
    }
}

#[test]
fn more_than_ten_years_of_minutes() {
    let by_the_minute = options(|options| options.step = Some(1));
    let error =
        profile(&Site::new(0.0).unwrap(), &daily("2000-01-01", &[5000.0; 3700]), &by_the_minute).unwrap_err();
    assert_refusal(error, ErrorCode::TooLarge, Some("step"), &["5.3 million"]);
}
