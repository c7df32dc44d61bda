use suncurve::ErrorCode::*;
use suncurve::Variable::*;
use suncurve::{Error, ErrorCode, EstimateOptions, Record, Timeline, WeatherModel, calibrate, estimate};

use crate::station::*;

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, code: ErrorCode, words: &str) {
    let error = result.unwrap_err();
    assert!(error.code() == code && error.to_string().contains(words), "{:?}: {error}", error.code());
}

#[track_caller]
fn assert_not_calibrated(record: &Record, json: &str, code: ErrorCode, words: &str) {
    assert_refused(calibrate(&site(), record, &options(json)), code, words);
}

#[test]
fn a_list_or_a_family_that_cannot_be_ranked_is_refused() {
    let record = usual_days(60);
    assert_not_calibrated(&record, r#"{"only": "cubic,black"}"#, MissingColumn, "“black” needs cloud cover");
    assert_not_calibrated(&record, r#"{"only": "cubic,luck"}"#, InvalidOption, "“luck”");
    assert_not_calibrated(&record, r#"{"only": " "}"#, InvalidOption, "not a known daily model");
    assert_not_calibrated(
        &record,
        r#"{"family": "interactions"}"#,
        InvalidOption,
        "sunshine, temperature or learners",
    );
    assert_not_calibrated(&record, r#"{"family": "sunshine", "only": "cubic"}"#, InvalidOption, "not both");
}

#[test]
fn a_missing_column_is_named() {
    let (record, hours) = (usual_days(60), usual_hours(20));
    let sunless = without(&record, &[Sunshine]);
    assert_not_calibrated(&sunless, r#"{"only": "cubic"}"#, MissingColumn, "sunshine duration (sunshine_h)");
    assert_not_calibrated(
        &record,
        r#"{"preset": "tmz"}"#,
        MissingColumn,
        "(temp) and precipitation (precip_mm)",
    );
    assert_not_calibrated(&without(&record, &[Ghi]), "{}", NoRadiation, "published or saved model");
    let bare = without(&sunless, &[MaxTemperature, MinTemperature, Humidity, Wind]);
    assert_not_calibrated(&bare, "{}", MissingColumn, "sunshine_h");
    assert_refused(
        estimate(&site(), &sunless, &using(&only("cubic", &record).model)),
        MissingColumn,
        "sunshine_h",
    );
    let li = using(&"li-akita".parse().unwrap());
    assert_refused(estimate(&site(), &without(&hours, &[Visibility]), &li), MissingColumn, "visibility_km");
}

#[test]
fn one_day_of_too_much_sunshine_is_a_note_and_many_are_an_error() {
    let once = edited(&usual_days(60), Sunshine, |day, hours| if day == 4 { 14.0 } else { hours });
    assert_noted(&only("cubic", &once).notes, "longer than the day on 1 day, first 5 January 2021 with 14");
    let fao = |hours| {
        estimated(
            &"fao".parse().unwrap(),
            &edited(&once, Sunshine, |day, own| if day == 4 { hours } else { own }),
        )
    };
    assert_near(&ghi(&fao(10.0))[4..5], &[0.75 * Sun::on(4).top()], 0.5);
    assert!(ghi(&fao(14.0))[4].is_nan());
    let minutes = edited(&once, Sunshine, |_, hours| 60.0 * hours);
    assert_not_calibrated(&minutes, "{}", Implausible, "Give sunshine in hours");
    assert_refused(
        estimate(&site(), &minutes, &EstimateOptions::default()),
        Implausible,
        "longer than the day",
    );
}

#[test]
fn a_column_in_another_unit_stops_only_the_models_that_use_it() {
    let record = usual_days(60).with(Cloud, vec![65.0; 60]).unwrap();
    assert_not_calibrated(&record, "{}", Implausible, "Cloud cover (tenths) is outside 0 to 10");
    assert_eq!(only("cubic", &record).best, "cubic");
    let swapped = edited(&usual_days(60), MinTemperature, |_, low| low + 20.0);
    assert_not_calibrated(&swapped, "{}", Implausible, "swapped");
}

#[test]
fn too_few_rows_are_counted() {
    assert_not_calibrated(&usual_days(29), "{}", TooFewRows, "29 days");
    assert_not_calibrated(&usual_hours(5), "{}", TooFewRows, "hours of daylight");
    let sparse = edited(&usual_days(60), Sunshine, |day, hours| if day < 9 { hours } else { GAP });
    assert_not_calibrated(&sparse, r#"{"only": "cubic"}"#, TooFewRows, "9 days");
}

#[test]
fn radiation_in_the_wrong_unit_or_at_the_wrong_time_is_refused() {
    assert_not_calibrated(
        &edited(&usual_days(60), Ghi, |_, ghi| 3.6 * ghi),
        "{}",
        Implausible,
        "top of the atmosphere",
    );
    let hours = usual_hours(20);
    let late = edited(&hours, Ghi, |row, _| hours.column(Ghi).unwrap()[row.saturating_sub(3)]);
    assert_not_calibrated(&late, "{}", Implausible, "UTC offset");
}

#[test]
fn a_model_or_option_that_does_not_apply_is_refused() {
    let (days, hours) = (usual_days(60), usual_hours(20));
    assert_not_calibrated(&days, r#"{"only": "li-cubic"}"#, InvalidOption, "is for hourly rows");
    assert_not_calibrated(&days, r#"{"only": "oracle"}"#, InvalidOption, "angstrom-prescott");
    assert_not_calibrated(&days, r#"{"inputs": ["luck"]}"#, InvalidOption, "“luck” is not a known input");
    assert_not_calibrated(&days, r#"{"inputs": []}"#, InvalidOption, "No weather");
    assert_not_calibrated(&hours, r#"{"preset": "mpz"}"#, InvalidOption, "daily learners");
    let months = Record::new(Timeline::Climatology).with(Ghi, vec![2000.0; 12]).unwrap();
    assert_not_calibrated(&months, "{}", MissingColumn, "sunshine duration");

    assert_refused("svr".parse::<WeatherModel>(), InvalidOption, "calibrated first");
    let mut fao = using(&"fao".parse().unwrap());
    assert_refused(estimate(&site(), &hours, &fao), InvalidOption, "for daily rows");
    fao.transmittance = Some(0.7);
    assert_refused(estimate(&site(), &days, &fao), InvalidOption, "Only “watanabe”");
}
