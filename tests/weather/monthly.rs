//! Rows of months. Expected values are FAO-56's examples, or the laws that the stations were generated from.

use suncurve::Variable::*;
use suncurve::{EstimateOptions, Record, Site, Timeline, calibrate, estimate};

use crate::station::*;

const LENGTHS: [usize; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/// The mean days of each whole month of `days`, which begin on 1 January 2021.
fn as_months(days: &Record) -> Record {
    let means = |mut values: &[f64]| -> Vec<f64> {
        let months = LENGTHS.iter().cycle().map_while(|length| values.split_off(..*length));
        months.map(|month| month.iter().sum::<f64>() / month.len() as f64).collect()
    };
    let timeline = Timeline::Months { start: "2021-01-01".parse().unwrap() };
    days.columns().fold(Record::new(timeline), |months, (variable, values)| {
        months.with(variable, means(values)).unwrap()
    })
}

/// Days that follow Ångström-Prescott, with one share of sunshine in each month.
fn steady_months(count: usize, mut noise: impl FnMut() -> f64) -> Record {
    let mut random = Random(5);
    let months = LENGTHS.iter().cycle().take(count);
    let shares = months.flat_map(|length| vec![(0.2 + 0.5 * random.next(), noise()); *length]);
    let row = |(day, (share, error)): (usize, (f64, f64))| {
        let sun = Sun::on(day);
        [(0.2 + 0.55 * share + error) * sun.top(), share * sun.day_length()]
    };
    as_months(&table(day_line(), [Ghi, Sunshine], &shares.enumerate().map(row).collect::<Vec<_>>()))
}

/// FAO-56, Example 10: 220 hours of sunshine in May at Rio de Janeiro, or 7.1 a day, give 14.5 MJ/m² a day.
#[test]
fn totals_and_daily_means_of_sunshine_give_the_fao_example() {
    for (hours, are_totals) in [(220.0, true), (7.1, false)] {
        let record = Record::new(Timeline::Climatology).with(Sunshine, vec![hours; 12]).unwrap();
        let result = estimate(&Site::new(-22.9).unwrap(), &record, &EstimateOptions::default()).unwrap();
        assert_near(&[ghi(&result)[4] * 0.0036], &[14.5], 0.1);
        assert_eq!(result.messages.iter().any(|note| note.code == "sunshine-taken-as-totals"), are_totals);
        assert!(result.to_csv().starts_with("month,ghi_kwh_m2\n1,"));
    }
}

/// FAO-56, Example 15: at Lyon in July, 26.6 and 14.8 °C give 22.3 MJ/m² a day.
#[test]
fn temperature_extremes_give_the_fao_example() {
    let july = Timeline::Months { start: "2023-07-01".parse().unwrap() };
    let record = table(july, [MaxTemperature, MinTemperature], &[[26.6, 14.8]]);
    let result = estimate(&Site::new(45.72).unwrap(), &record, &EstimateOptions::default()).unwrap();
    assert_near(&[ghi(&result)[0] * 0.0036], &[22.3], 0.3);
    assert!(result.to_csv().contains("\n2023-07,"));
}

#[test]
fn twelve_months_recover_a_and_b_and_rank_only_small_formulas() {
    let exact = only("angstrom-prescott", &steady_months(12, || 0.0));
    assert_near(&exact.models[0].coefficients, &[0.2, 0.55], 0.001);

    let mut noise = Random(1);
    let record = steady_months(12, || noise.around(0.02));
    let calibration = calibrate(&site(), &record, &options("{}")).unwrap();
    assert!(calibration.messages.iter().any(|note| note.code == "calibrated-on-few-months"));
    assert!(calibration.models.iter().all(|model| (1..=4).contains(&model.coefficients.len())));
    let saved = calibration.model.to_json().parse().unwrap();
    assert!(estimated(&saved, &record).metrics.unwrap().rrmse < Some(4.0));
}

#[test]
fn a_linear_fit_to_days_serves_months_and_no_other_model_crosses_over() {
    let record = days(365, |s, _, _| 0.2 + 0.55 * s);
    let months = as_months(&record);
    let result = estimated(&only("angstrom-prescott", &record).model, &months);
    assert!(result.metrics.unwrap().rrmse < Some(1.0));

    let refusal = |model, record| estimate(&site(), record, &using(&model)).unwrap_err().detail().code;
    assert_eq!(refusal(only("power", &record).model, &months), "model-not-for-months");
    assert_eq!(refusal(only("angstrom-prescott", &months).model, &record), "saved-model-for-wrong-step");
}

#[test]
fn polar_night_is_dark_and_impossible_months_are_refused() {
    let of = |hours: [f64; 12]| Record::new(Timeline::Climatology).with(Sunshine, hours.into()).unwrap();
    let svalbard = Site::new(78.0).unwrap();
    let hours = [0.0, 0.0, 2.5, 7.6, 8.2, 5.5, 5.0, 4.3, 2.5, 0.4, 0.0, 0.0];
    let result = estimate(&svalbard, &of(hours), &EstimateOptions::default()).unwrap();
    assert!(ghi(&result)[11] == 0.0 && ghi(&result)[5] > 3000.0);
    let error = estimate(&svalbard, &of([8.0; 12]), &EstimateOptions::default()).unwrap_err();
    assert_eq!(error.detail().code, "sunshine-column-impossible");
}
