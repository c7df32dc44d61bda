//! Expected values are the laws that the stations were generated from, unless a test names a source.

use std::sync::LazyLock;

use proptest::prelude::*;
use suncurve::Variable::*;
use suncurve::{
    Calibration, EstimateOptions, ProfileOptions, Record, Site, calibrate, calibrate_with_progress, estimate,
    profile,
};

use crate::station::*;

static RECORD: LazyLock<Record> = LazyLock::new(|| usual_days(730));
static FULL: LazyLock<Calibration> = LazyLock::new(|| calibrate(&site(), &RECORD, &options("{}")).unwrap());

#[test]
fn each_sunshine_form_recovers_the_law_it_describes() {
    type Law = fn(&[f64], f64) -> f64;
    let forms: [(&str, Option<&str>, &[f64], Law); 13] = [
        ("angstrom-prescott", Some("linear"), &[0.22, 0.53], |c, s| c[0] + c[1] * s),
        ("quadratic", Some("quadratic"), &[0.2, 0.8, -0.3], |c, s| c[0] + c[1] * s + c[2] * s * s),
        ("cubic", Some("cubic"), &[0.2, 1.0, -1.0, 0.5], |c, s| {
            c[0] + c[1] * s + c[2] * s * s + c[3] * s.powi(3)
        }),
        ("logarithmic", Some("logarithmic"), &[0.2, 0.7], |c, s| c[0] + c[1] * (1.0 + s).ln()),
        ("linear-logarithmic", Some("linear-logarithmic"), &[0.2, -0.2, 1.0], |c, s| {
            c[0] + c[1] * s + c[2] * (1.0 + s).ln()
        }),
        ("exponential", Some("exponential"), &[-0.1, 0.3], |c, s| c[0] + c[1] * s.exp()),
        ("linear-exponential", None, &[0.45, 1.0, -0.28], |c, s| c[0] + c[1] * s + c[2] * s.exp()),
        ("pure-exponential", None, &[0.22, 1.2], |c, s| c[0] * (c[1] * s).exp()),
        ("pure-power", None, &[0.72, 0.4], |c, s| c[0] * s.powf(c[1])),
        ("power", Some("power"), &[0.15, 0.58, 0.7], |c, s| c[0] + c[1] * s.powf(c[2])),
        ("three-halves", Some("three-halves"), &[0.25, 0.5], |c, s| c[0] + c[1] * s.powf(1.5)),
        ("glover-mcculloch", None, &[0.29, 0.52], |c, s| c[0] * LATITUDE.to_radians().cos() + c[1] * s),
        ("sine", None, &[0.75, 0.25], |c, s| c[0] * (s + c[1]).sin()),
    ];
    for (name, seasonal, c, law) in forms {
        assert_near(&only(name, &days(365, |s, _, _| law(c, s))).models[0].coefficients, c, 0.002);
        let Some(seasonal) = seasonal else { continue };
        let record = days(365, |s, sine, _| law(&c.iter().map(|c| c + 0.04 * sine).collect::<Vec<_>>(), s));
        let expected: Vec<f64> = c.iter().flat_map(|c| [*c, 0.04]).collect();
        assert_near(
            &only(&format!("{seasonal}-declination"), &record).models[0].coefficients,
            &expected,
            0.002,
        );
    }
}

#[test]
fn the_forms_for_other_columns_recover_theirs() {
    let record = RECORD.clone().with(Cloud, (0..730).map(|day| f64::from(day * 7 % 11)).collect()).unwrap();
    let at = |variable, day: usize| record.column(variable).unwrap()[day];
    let root_range = |day| (at(MaxTemperature, day) - at(MinTemperature, day)).sqrt();
    let share = |day| at(Sunshine, day) / Sun::on(day).day_length();
    type Form<'a> = (&'a str, &'a [f64], &'a dyn Fn(usize) -> f64);
    let forms: [Form; 6] = [
        ("hargreaves-samani", &[0.17], &|day| 0.17 * root_range(day)),
        ("hargreaves-samani-1985", &[-0.1, 0.2], &|day| -0.1 + 0.2 * root_range(day)),
        ("falayi", &[0.4, 0.01], &|day| 0.4 + 0.01 * at(MinTemperature, day)),
        ("li-2010", &[0.2, -0.02, 0.025], &|day| {
            0.2 - 0.02 * at(MinTemperature, day) + 0.025 * at(MaxTemperature, day)
        }),
        ("black", &[0.75, -0.2, -0.4], &|day| 0.75 - 0.02 * at(Cloud, day) - 0.004 * at(Cloud, day).powi(2)),
        ("swartman-ogunlade", &[0.4, -0.002, 0.45], &|day| {
            0.4 - 0.002 * at(Humidity, day) + 0.45 * share(day)
        }),
    ];
    for (name, expected, law) in forms {
        let record = edited(&record, Ghi, |day, _| law(day) * Sun::on(day).top());
        assert_near(&only(name, &record).models[0].coefficients, expected, 0.0005);
    }
}

/// FAO-56, Example 15: at Lyon in July, 26.6 and 14.8 °C give 22.3 MJ/m².
#[test]
fn with_no_model_and_no_sunshine_hargreaves_gives_the_fao_example() {
    let july = suncurve::Timeline::Days { start: "2023-07-15".parse().unwrap() };
    let record = table(july, [MaxTemperature, MinTemperature], &[[26.6, 14.8]]);
    let result = estimate(&Site::new(45.72).unwrap(), &record, &EstimateOptions::default()).unwrap();
    assert_near(&[ghi(&result)[0] * 0.0036], &[22.3], 0.2);
    assert_noted(&result.notes, "“hargreaves” for 1 day without sunshine_h");
}

#[test]
fn the_leaderboard_is_ordered_and_the_learners_beat_every_formula() {
    assert!(FULL.models.is_sorted_by(|a, b| a.metrics.rmse <= b.metrics.rmse));
    assert!(FULL.models.iter().all(|model| model.metrics.count == 730));
    assert_eq!(FULL.best, FULL.models[0].name);
    let place = |name: &str| FULL.models.iter().position(|model| model.name == name).unwrap();
    assert!(
        ["blend", "svr", "mars"]
            .iter()
            .all(|name| place(name) < place("swartman-ogunlade").min(place("cubic-declination")))
    );
    assert!(FULL.models[0].rmse_reduction.unwrap() > 50.0);
    let by_gpi = calibrate(&site(), &usual_days(60), &options(r#"{"rankBy": "gpi"}"#)).unwrap();
    assert!(by_gpi.models.is_sorted_by(|a, b| a.gpi >= b.gpi));
}

#[test]
fn on_a_short_record_the_simple_model_is_kept_unless_clearly_beaten() {
    let mut noise = Random(4);
    let noisy =
        calibrate(&site(), &days(100, |s, _, _| 0.2 + 0.5 * s + noise.around(0.05)), &options("{}")).unwrap();
    assert_ne!(noisy.models[0].name, "linear-clearness");
    assert_eq!(noisy.best, "linear-clearness");
    assert_noted(&noisy.notes, "only 100 usable days");
    let exact = calibrate(&site(), &days(100, |s, _, _| 0.22 * (1.2 * s).exp()), &options("{}")).unwrap();
    assert_eq!(exact.best, "pure-exponential");
}

#[test]
fn changing_a_held_out_block_changes_no_estimate_of_it() {
    let record = usual_days(300);
    let changed = edited(&record, Ghi, |day, ghi| if day >= 240 { 0.6 * ghi } else { ghi });
    for name in ["power-declination", "mlr", "elm", "mars", "gbdt", "svr", "blend"] {
        let (before, after) = (only(name, &record).estimated, only(name, &changed).estimated);
        assert_eq!(before[240..], after[240..], "{name}");
        assert_ne!(before[..240], after[..240], "{name}");
    }
}

#[test]
fn each_way_of_holding_rows_out_tests_the_rows_it_should() {
    for (validation, tested) in [("blocks", 300), ("stratified", 300), ("split", 100)] {
        let options = options(&format!(r#"{{"only": "cubic", "validation": "{validation}"}}"#));
        assert_eq!(calibrate(&site(), &usual_days(300), &options).unwrap().models[0].metrics.count, tested);
    }
}

#[test]
fn the_study_keeps_what_the_law_uses_and_drops_the_decoy() {
    let study = FULL.study.as_ref().unwrap();
    assert_eq!(study.steps[1].inputs, ["sunshine_h", "extraterrestrial"]);
    assert!(study.recommended.contains(&"rh".into()) && !study.recommended.contains(&"wind_ms".into()));
    let [alone, with_sun] = [0, 1].map(|step| &study.steps[step]);
    assert!(with_sun.aicc < alone.aicc && with_sun.rmse < with_sun.linear_rmse);
    // Day length and the extraterrestrial carry the same information (He et al. 2020, Table 1).
    let [day_length, top] = [2, 3].map(|row| study.replacements[0].combinations[row].rmse);
    assert_near(&[day_length / top], &[1.0], 0.03);
    let place = |name: &str| FULL.correlations.names.iter().position(|own| own == name).unwrap();
    assert!(FULL.correlations.pearson[place("day_length")][place("extraterrestrial")] > Some(0.99));
}

#[test]
fn a_step_of_the_study_is_the_leaderboards_learner_and_a_factor_must_pass_its_uncertainty() {
    let study = FULL.study.as_ref().unwrap();
    let step = &study.steps[3];
    let json = serde_json::json!({"only": "mars", "inputs": step.inputs}).to_string();
    let alone = calibrate(&site(), &RECORD, &options(&json)).unwrap();
    assert_eq!(alone.models[0].metrics.rmse, step.rmse);
    assert!(alone.messages.iter().any(|note| note.code == "inputs-chosen-on-tested-rows"));

    // The law has the sunshine, the sun and the humidity. The temperatures only repeat the first two.
    assert_eq!(study.recommended, ["sunshine_h", "extraterrestrial", "rh"]);
    let humidity = study.steps.iter().find(|step| step.inputs.last().unwrap() == "rh").unwrap();
    assert!(humidity.gain > humidity.uncertainty && humidity.uncertainty > Some(0.0));
}

#[test]
fn a_family_or_a_list_is_ranked_alone() {
    let ranked = |json| calibrate(&site(), &RECORD, &options(json)).unwrap();
    let sunshine = ranked(r#"{"family": "sunshine", "rankBy": "gpi"}"#);
    assert_eq!(sunshine.models.len(), 21);
    assert!(sunshine.study.is_none() && sunshine.models.iter().all(|model| model.columns == [Sunshine]));
    for json in [r#"{"only": "falayi, cubic,cubic"}"#, r#"{"only": ["cubic", "falayi"]}"#] {
        let names: Vec<String> = ranked(json).models.into_iter().map(|model| model.name).collect();
        assert_eq!(names, ["cubic", "falayi"]);
    }
}

#[test]
fn a_and_b_follow_the_season() {
    let record = days(730, |s, sine, _| 0.2 + 0.1 * sine + 0.5 * s);
    let seasons = only("angstrom-prescott", &record).seasons.unwrap();
    for month in [5, 11] {
        let expected = [0.2 + 0.1 * Sun::on(15 + month * 365 / 12).sin_declination, 0.5];
        assert_near(&<[f64; 2]>::from(seasons.monthly[month].unwrap()), &expected, 0.003);
        assert_near(&<[f64; 2]>::from(seasons.smooth[month]), &expected, 0.003);
    }
}

#[test]
fn a_preset_or_a_list_sets_the_learners_inputs() {
    let record = RECORD.clone().with(Temperature, RECORD.column(MinTemperature).unwrap().to_vec()).unwrap();
    let inputs = |json| calibrate(&site(), &record, &options(json)).unwrap().models.remove(0).inputs;
    assert_eq!(
        inputs(r#"{"only": "mlr", "preset": "mpz"}"#),
        ["sunshine_h", "extraterrestrial", "tmax", "temp", "tmin", "rh"]
    );
    assert_eq!(
        inputs(r#"{"only": "elm", "inputs": ["temp_range", "day_length"]}"#),
        ["temp_range", "day_length"]
    );
}

#[test]
fn a_linear_regressions_coefficients_are_in_the_units_of_its_inputs() {
    let record = edited(&RECORD, Ghi, |day, _| 600.0 + 300.0 * RECORD.column(Sunshine).unwrap()[day]);
    let calibration =
        calibrate(&site(), &record, &options(r#"{"only": "mlr", "inputs": ["sunshine_h", "rh"]}"#));
    assert_near(&calibration.unwrap().models[0].coefficients, &[600.0, 300.0, 0.0], 1e-4);
}

#[test]
fn quality_control_counts_what_it_drops_and_a_sparse_column_is_left_out() {
    let record = edited(&RECORD, Ghi, |day, ghi| {
        if day < 3 {
            1.0
        } else if day < 5 {
            9000.0
        } else {
            ghi
        }
    });
    let calibration = only("mlr", &edited(&record, Wind, |day, wind| if day < 99 { wind } else { GAP }));
    assert_noted(&calibration.notes, "2 days above the extraterrestrial and 3 days below 3 %");
    assert_noted(&calibration.notes, "Left out wind_ms");
    assert_eq!(calibration.models[0].metrics.count, 725);
}

#[test]
fn a_row_that_lacks_an_input_falls_back_and_says_so() {
    let mut record = without(&RECORD, &[Ghi]);
    for (variable, days) in [(Wind, 1..4), (Sunshine, 2..4), (MaxTemperature, 3..4), (MinTemperature, 3..4)] {
        record = edited(&record, variable, |day, value| if days.contains(&day) { GAP } else { value });
    }
    let result = estimated(&FULL.model, &record);
    assert_eq!((result.models[0], result.models[3]), (Some(&*FULL.best), None));
    let inputs = |row: usize| {
        &FULL.models.iter().find(|model| Some(&*model.name) == result.models[row]).unwrap().inputs
    };
    assert!(inputs(1).contains(&"sunshine_share".into()) && !inputs(2).contains(&"sunshine_share".into()));
    assert!(ghi(&result)[..3].iter().all(|ghi| *ghi > 0.0) && ghi(&result)[3].is_nan());
    assert_noted(&result.notes, "for 1 day without wind_ms");
    assert_noted(&result.notes, "Left 1 day as gaps, first 4 January 2021");
}

#[test]
fn a_column_too_sparse_to_calibrate_on_still_serves_through_published_constants() {
    let only_first = |keeps: bool| move |day, value| if (day == 0) == keeps { value } else { GAP };
    let record = edited(&without(&usual_days(60), &[Humidity, Wind]), Sunshine, only_first(true));
    let record = edited(&record, MaxTemperature, only_first(false));
    let record = edited(&record, MinTemperature, only_first(false));
    let result = estimated(&calibrate(&site(), &record, &options("{}")).unwrap().model, &record);
    assert_eq!(result.models[0], Some("fao"));
    // FAO-56, Eq. 35.
    let share = record.column(Sunshine).unwrap()[0] / Sun::on(0).day_length();
    assert_near(&ghi(&result)[..1], &[(0.25 + 0.5 * share) * Sun::on(0).top()], 1.0);
}

#[test]
fn a_model_from_the_other_hemisphere_keeps_its_summer_in_summer() {
    let model = only("linear-declination", &days(365, |s, sine, _| 0.3 + 0.2 * sine + 0.4 * s)).model;
    let sunless = table(day_line(), [Sunshine], &[[0.0]]);
    let south = |model| estimate(&Site::new(-LATITUDE).unwrap(), &sunless, &using(model)).unwrap();
    // FAO-56 gives a day without sunshine a quarter of the extraterrestrial.
    let fao = "fao".parse().unwrap();
    let clearness = ghi(&south(&model))[0] / (4.0 * ghi(&south(&fao))[0]);
    assert_near(&[clearness], &[0.3 - 0.2 * Sun::on(0).sin_declination], 0.002);
    assert_noted(&south(&model).notes, "other hemisphere");
}

#[test]
fn measured_days_can_be_kept_with_only_the_rest_estimated() {
    let record = edited(&RECORD, Ghi, |day, ghi| [GAP, 1.0].get(day).copied().unwrap_or(ghi));
    let mut options = using(&FULL.model);
    options.keep_measured = true;
    let result = estimate(&site(), &record, &options).unwrap();
    assert_eq!(ghi(&result)[..2], ghi(&estimated(&FULL.model, &record))[..2]);
    assert_eq!(ghi(&result)[2..], record.column(Ghi).unwrap()[2..]);
    assert_noted(&result.notes, "Kept the measured radiation of 728 days");
}

#[test]
fn an_input_outside_the_training_range_is_held_with_a_warning() {
    let humid = |humidity| {
        estimated(&FULL.model, &edited(&RECORD, Humidity, |day, rh| if day == 9 { humidity } else { rh }))
    };
    assert_eq!(ghi(&humid(1.0)), ghi(&humid(20.0)));
    assert_noted(&humid(1.0).notes, "On 1 day an input lay outside the range");
    assert_noted(&humid(1.0).notes, "humidity (1)");
}

#[test]
fn progress_rises_to_one_and_reports_every_model() {
    let mut seen = Vec::new();
    let calibration =
        calibrate_with_progress(&site(), &usual_days(60), &options("{}"), &mut |step| seen.push(step));
    assert!(seen.is_sorted_by(|a, b| a.done <= b.done) && seen.last().unwrap().done == 1.0);
    assert_eq!(seen.iter().filter(|step| step.finished.is_some()).count(), calibration.unwrap().models.len());
}

#[test]
fn the_estimate_becomes_hours_with_the_same_energy() {
    let result = estimated(&FULL.model, &RECORD);
    let hours = profile(&site(), &result.record, &ProfileOptions::default()).unwrap();
    assert_near(&[hours.ghi.iter().sum::<f64>() / ghi(&result).iter().sum::<f64>()], &[1.0], 1e-6);
    assert!(result.metrics.unwrap().rrmse < Some(5.0));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

    /// The extraterrestrial total is what FAO-56's formula gives a sunless day, times four.
    #[test]
    fn estimates_stay_between_zero_and_the_extraterrestrial(latitude in -90.0..=90.0, spread in 0.0..40.0_f64) {
        let site = Site::new(latitude).unwrap();
        let sunless = edited(&without(&RECORD, &[Ghi]), Sunshine, |_, _| 0.0);
        let quarter = estimate(&site, &sunless, &EstimateOptions::default()).unwrap();
        let extreme = edited(&sunless, MaxTemperature, |_, high| (high + spread).min(60.0));
        for model in [&FULL.model, &"hargreaves-coastal".parse().unwrap()] {
            let result = estimate(&site, &extreme, &using(model)).unwrap();
            prop_assert!(ghi(&result).iter().zip(ghi(&quarter)).all(|(ghi, quarter)| (0.0..=4.0 * quarter).contains(ghi)));
        }
    }

    /// Constant columns and a constant clearness leave every learner with nothing to hold on to.
    #[test]
    fn a_featureless_record_gives_finite_results(count in 30_usize..50, share in 0.0..=1.0_f64) {
        let rows: Vec<_> = (0..count).map(|day| [0.5 * Sun::on(day).top(), (8.0 * share).floor(), 9.0, 9.0, 0.0]).collect();
        let record = table(day_line(), [Ghi, Sunshine, MaxTemperature, MinTemperature, Precipitation], &rows);
        let calibration = calibrate(&site(), &record, &options("{}")).unwrap();
        prop_assert!(calibration.models.iter().all(|model| model.metrics.count == count && model.gpi.is_finite()));
        prop_assert!(calibration.models[0].metrics.rmse < 1.0);
        prop_assert_eq!(calibration.model.to_json().parse(), Ok(calibration.model));
    }
}

/// He et al. (2020), Fig. 6, has six models.
#[test]
fn hes_learners_are_set_against_angstrom_prescott_if_they_have_sunshine() {
    let record = usual_days(120);
    let models = |record: &Record, json| calibrate(&site(), record, &options(json)).unwrap().models;
    let all = models(&record, r#"{"family": "learners"}"#);
    let baseline = all.iter().find(|model| model.name == "angstrom-prescott").unwrap().metrics.rmse;
    assert_eq!(all.len(), 6);
    for model in &all {
        assert_near(&[model.rmse_reduction.unwrap()], &[100.0 * (1.0 - model.metrics.rmse / baseline)], 1e-9);
    }
    assert_eq!(models(&record, r#"{"family": "learners", "inputs": ["tmax", "tmin"]}"#).len(), 5);
    assert_eq!(models(&without(&record, &[Sunshine]), r#"{"family": "learners"}"#).len(), 5);
}
