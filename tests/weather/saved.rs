use proptest::prelude::*;
use serde_json::Value;
use suncurve::{ErrorCode, WeatherModel, calibrate, estimate};

use crate::station::*;

/// One station with every kind of fit, cut down to a few terms each.
const VERSION_1: &str = include_str!("../fixtures/model-v1.json");

fn bits(values: &[f64]) -> Vec<u64> {
    values.iter().map(|value| value.to_bits()).collect()
}

#[test]
fn a_loaded_model_gives_the_same_estimates_bit_for_bit() {
    let (days, hours) = (usual_days(200), usual_hours(20));
    let learners =
        ["mlr", "elm", "mars", "gbdt", "svr", "power-declination"].map(|name| (only(name, &days), &days));
    let whole = [&days, &hours].map(|record| (calibrate(&site(), record, &options("{}")).unwrap(), record));
    for (calibration, record) in learners.into_iter().chain(whole) {
        let loaded: WeatherModel = calibration.model.to_json().parse().unwrap();
        assert_eq!(bits(ghi(&estimated(&loaded, record))), bits(ghi(&estimated(&calibration.model, record))));
    }
}

#[test]
fn calibrating_twice_saves_the_same_bytes() {
    let save = || calibrate(&site(), &usual_days(90), &options("{}")).unwrap().model.to_json();
    assert_eq!(save(), save());
}

/// Each model of the file needs one column that the one before lacks, so row by row all get a turn.
/// Expected values are the file's numbers put through each learner's definition by hand.
#[test]
fn a_file_of_version_1_still_loads() {
    use suncurve::Variable::*;
    let values = [4.0, 15.0, 5.0, 75.0, 5.0, 5.0];
    let rows: Vec<[f64; 6]> =
        (0..6).map(|day| std::array::from_fn(|at| if at == day { values[at] } else { GAP })).collect();
    let record = table(day_line(), [Sunshine, MaxTemperature, MinTemperature, Humidity, Wind, Cloud], &rows);
    let result = estimated(&VERSION_1.parse().unwrap(), &record);

    assert_eq!(
        result.models,
        ["angstrom-prescott", "svr", "gbdt", "mars", "elm", "linear-clearness"].map(Some)
    );
    let expected = [
        (0.2 + 0.5 * 4.0 / Sun::on(0).day_length()) * Sun::on(0).top(),
        1000.0 + 400.0 * (-0.25_f64).exp() - 100.0,
        1200.0 + 50.0,
        2000.0 - 800.0 * 0.25,
        1500.0 + 500.0 * 0.6,
        (0.7 - 0.5 * 0.5) * Sun::on(5).top(),
    ];
    assert_near(ghi(&result), &expected, 0.2);
}

#[test]
fn what_is_not_a_model_of_this_version_is_refused_with_the_reason() {
    let newer = VERSION_1.replace(r#""version": 1"#, r#""version": 2"#);
    let unknown = VERSION_1.replace("angstrom-prescott", "oracle");
    let cases = [
        (&newer[..], "version 2"),
        (&VERSION_1[..300], "damaged"),
        (r#"{"best": "blend"}"#, "not a saved model"),
        (&unknown, "“oracle”"),
    ];
    for (text, words) in cases {
        let error = text.parse::<WeatherModel>().unwrap_err();
        assert!(error.code() == ErrorCode::InvalidModel && error.to_string().contains(words), "{error}");
    }
}

/// Puts `replacement` in place of the value that is `countdown` steps into the document.
fn replace(value: &mut Value, countdown: &mut isize, replacement: &Value) {
    *countdown -= 1;
    match value {
        _ if *countdown == 0 => *value = replacement.clone(),
        Value::Array(items) => items.iter_mut().for_each(|item| replace(item, countdown, replacement)),
        Value::Object(fields) => fields.values_mut().for_each(|field| replace(field, countdown, replacement)),
        _ => (),
    }
}

#[test]
fn any_one_damaged_value_gives_an_error_or_physical_estimates() {
    let record = usual_days(6).with(suncurve::Variable::Cloud, vec![5.0; 6]).unwrap();
    let stepped =
        record.columns().skip(1).zip(0..).fold(record.clone(), |stepped, ((variable, _), first)| {
            edited(&stepped, variable, |day, value| if day == first { value } else { GAP })
        });
    let replacements = [
        "null",
        "0",
        "-1",
        "255",
        "1e308",
        "-1e308",
        "[]",
        "[[]]",
        "[1, 1, 1]",
        r#""wind_ms""#,
        r#""li-cubic""#,
    ];
    let (mut refused, mut served) = (0, 0);
    for (place, replacement) in (1..200).flat_map(|place| replacements.map(|text| (place, text))) {
        let mut file: Value = serde_json::from_str(VERSION_1).unwrap();
        replace(&mut file, &mut { place }, &serde_json::from_str(replacement).unwrap());
        match file.to_string().parse().and_then(|model| estimate(&site(), &stepped, &using(&model))) {
            Ok(result) => {
                assert!(ghi(&result).iter().all(|ghi| ghi.is_nan() || (0.0..3200.0).contains(ghi)), "{file}");
                served += 1;
            }
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 1000 && served > 100, "{refused} refused, {served} served");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn a_file_cut_short_is_refused(length in 0..VERSION_1.trim_end().len()) {
        prop_assert!(VERSION_1[..length].parse::<WeatherModel>().is_err());
    }
}
