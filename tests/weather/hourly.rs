//! Expected values are the laws that the stations were generated from, or a paper's equation worked by hand.

use std::sync::LazyLock;

use suncurve::Variable::*;
use suncurve::{Calibration, EstimateOptions, ProfileOptions, Record, calibrate, estimate, profile};

use crate::station::*;

static RECORD: LazyLock<Record> = LazyLock::new(|| usual_hours(90));
static FULL: LazyLock<Calibration> = LazyLock::new(|| calibrate(&site(), &RECORD, &options("{}")).unwrap());

/// A day of the same weather in every hour, with the temperature rising 1 °C an hour.
fn steady_day() -> Record {
    let rows: Vec<_> = (0..24).map(|hour| [0.5, 5.0, 50.0, f64::from(hour), 0.0, 25.0, 3.0]).collect();
    let day =
        table(hour_line(), [Sunshine, Cloud, Humidity, Temperature, Precipitation, Visibility, Wind], &rows);
    edited(&day, Sunshine, |hour, sunshine| if (8..16).contains(&hour) { sunshine } else { 0.0 })
}

fn noon(name: &str) -> f64 {
    ghi(&estimated(&name.parse().unwrap(), &steady_day()))[12]
}

/// Eq. 12 with Table 5, at RH = CC = S = V = 0.5, r = 0 and W = 1/14.
#[test]
fn lis_published_sets_give_the_papers_polynomial() {
    let lost = [
        ("li-tokyo", 0.49449),
        ("li-abashiri", 0.43414),
        ("li-sapporo", 0.39692),
        ("li-akita", 0.40623),
        ("li-hiroshima", 0.41496),
        ("li-fukuoka", 0.42044),
        ("li-ishigakijima", 0.38228),
    ];
    for (name, lost) in lost {
        assert_near(&[noon(name) / Sun::on(0).hour_top(12)], &[1.0 - lost], 2e-4);
    }
}

#[test]
fn zhang_huang_and_watanabe_follow_their_equations() {
    let (height, top) = (Sun::on(0).height(12), Sun::on(0).hour_top(12));
    let sky = 0.5598 + 0.4982 * 0.5 - 0.6762 * 0.25 + 0.02842 * 3.0 - 0.00317 * 50.0 + 0.014 * 3.0;
    assert_near(&[noon("zhang-huang")], &[(1355.0 * height * sky - 17.853) / 0.843], 0.1);

    let mut options = using(&"watanabe".parse().unwrap());
    options.transmittance = Some(0.6);
    let beam = 0.6_f64.powf(1.0 / height);
    let q = (0.9013 + 1.123 * height) * 0.6_f64.powf(0.489 / height) * (1.0 - beam).powf(2.525);
    let result = estimate(&site(), &steady_day(), &options).unwrap();
    assert_near(&ghi(&result)[12..13], &[top * (beam + q / (1.0 + q))], 0.1);
}

#[test]
fn the_cubic_is_refitted_with_the_columns_there_are() {
    let law =
        |s: f64, c: f64, _| 1.0 - (0.6 + 0.1 * c + 0.2 * c.powi(3) - 0.8 * s + 0.9 * s * s - 0.5 * s.powi(3));
    let record = without(&hours(60, law), &[Humidity, Visibility, Precipitation]);
    let model = only("li-cubic", &record).models.remove(0);
    assert_eq!(model.inputs, ["cloud_tenths", "weather_type", "sunshine_h"]);
    assert_near(&model.coefficients, &[0.6, 0.1, 0.0, 0.2, 0.0, 0.0, 0.0, -0.8, 0.9, -0.5], 0.01);
    assert!(model.metrics.rmse < 0.1 && only("li-linear", &record).models[0].metrics.rmse > 5.0);
}

#[test]
fn the_other_refitted_models_recover_their_laws() {
    let at = |variable, row: usize| RECORD.column(variable).unwrap()[row];
    let sun = |row: usize| (Sun::on(row / 24).height(row % 24), Sun::on(row / 24).hour_top(row % 24));
    let warming = |row: usize| at(Temperature, row) - at(Temperature, row.saturating_sub(3));
    let refitted = |name, law: &dyn Fn(usize) -> f64| {
        only(name, &edited(&RECORD, Ghi, |row, _| law(row))).models.remove(0)
    };

    let cloudy = |row| {
        0.7 + 0.02 * at(Cloud, row) - 0.005 * at(Cloud, row).powi(2) + 0.01 * warming(row)
            - 0.002 * at(Humidity, row)
    };
    let model = refitted("zhang-huang-refit", &|row| 1355.0 * sun(row).0 * cloudy(row));
    assert_near(&model.coefficients, &[0.7, 0.2, -0.5, 0.01, -0.002, 0.0], 0.02);

    let sunny = |row| 0.35 + 0.4 * at(Sunshine, row) + 0.01 * warming(row) - 0.002 * at(Humidity, row);
    let model = refitted("chang", &|row| 1355.0 * sun(row).0 * sunny(row));
    assert_near(&model.coefficients, &[0.35, 0.4, 0.01, -0.002, 0.0], 0.02);

    let lost = |row| 0.005 * at(Humidity, row) + at(Cloud, row) * (0.04 - 0.03 * at(Sunshine, row));
    let model = refitted("li-interaction-5", &|row| sun(row).1 * (1.0 - lost(row)));
    assert_near(&model.coefficients, &[0.5, 0.4, 0.0, -0.3], 0.001);

    let ueyama = |row: usize| {
        let beam = (0.25 + 0.5 * at(Sunshine, row)).powf(1.0 / sun(row).0.max(0.05));
        sun(row).1 * (beam + 1.0 - beam / (beam + 0.4 * beam.powf(0.9) * (1.0 - beam).powf(1.5)))
    };
    for name in ["ueyama-2018", "ueyama-2005"] {
        assert_near(&refitted(name, &ueyama).coefficients[..2], &[0.25, 0.5], 0.01);
    }
}

/// The law depends on the next hour's cloud, which only our model sees.
#[test]
fn the_neighbouring_hours_put_our_model_first() {
    let rmse = |name: &str| FULL.models.iter().find(|model| model.name == name).unwrap().metrics.rmse;
    assert_eq!((FULL.best.as_str(), FULL.models.len()), ("boosted", 27));
    assert!(rmse("boosted") < 0.3 * rmse("li-cubic"));
}

#[test]
fn on_part_of_a_year_the_trees_do_not_see_the_season() {
    let sees_season = |days| only("boosted", &usual_hours(days)).models[0].inputs.contains(&"season".into());
    assert_eq!([sees_season(30), sees_season(340)], [false, true]);
}

#[test]
fn columns_that_no_model_takes_are_screened_and_cost_no_rows() {
    let clearness = |hour: usize| RECORD.column(Ghi).unwrap()[hour] / Sun::on(hour / 24).hour_top(hour % 24);
    // The barometer follows the clearness exactly, reports every third hour, and once fails.
    let reading = |hour: usize| match hour {
        12 => 9999.0,
        _ if hour.is_multiple_of(3) => 990.0 + 30.0 * clearness(hour),
        _ => GAP,
    };
    let record = RECORD.clone().with(Pressure, (0..RECORD.rows()).map(reading).collect()).unwrap();
    let calibration = only("li-linear", &record);
    assert_eq!(calibration.measured.len(), only("li-linear", &RECORD).measured.len());
    let place = |name: &str| calibration.correlations.names.iter().position(|own| own == name);
    assert!(calibration.correlations.pearson[0][place("pressure_hpa").unwrap()] > Some(0.999));
    assert!(
        ["enthalpy", "enthalpy_rise_2h", "temp_rise_2h", "day_of_year"]
            .iter()
            .all(|name| place(name).is_some())
    );
    assert_eq!(place("dew_point"), None);
}

/// With the law's own form, the estimated loss is the measured one under every sky.
#[test]
fn the_loss_is_fitted_under_each_sky() {
    let calibration = only("li-linear", &hours(60, |sunshine, cloud, _| 0.4 + 0.3 * sunshine - 0.2 * cloud));
    let fits = calibration.models[0].loss_by_sky.clone().unwrap();
    for fit in [fits.sunny, fits.cloudy, fits.rainy].map(Option::unwrap) {
        assert_near(&[fit.coefficients[1], fit.r_squared], &[1.0, 1.0], 0.002);
    }
}

#[test]
fn results_are_split_by_sky_and_each_factor_is_described() {
    let best = &FULL.models[0];
    let sky = best.by_sky.as_ref().unwrap();
    let counts = [&sky.sunny, &sky.cloudy, &sky.rainy].map(|metrics| metrics.as_ref().unwrap().count);
    assert_eq!(counts.iter().sum::<usize>(), best.metrics.count);
    // Nine of the eleven tenths are sunny.
    assert_near(&[counts[0] as f64 / best.metrics.count as f64], &[9.0 / 11.0], 0.04);

    assert_eq!(FULL.correlations.names[..3], ["clearness", "sunshine_h", "cloud_tenths"]);
    assert!(FULL.correlations.pearson[0][1] > Some(0.8) && FULL.correlations.spearman[2] < Some(-0.7));
    let forms = |name: &str| FULL.forms.iter().find(|forms| forms.input == name).unwrap();
    assert!(
        forms("sunshine_h").cubic >= forms("sunshine_h").linear
            && forms("sunshine_h").linear > forms("rh").cubic
    );
}

#[test]
fn night_is_zero_an_hour_without_inputs_is_a_gap_and_the_rest_is_physical() {
    let blank = |record: Record, variable| {
        edited(&record, variable, |hour, value| if (8..16).contains(&hour) { GAP } else { value })
    };
    let record = RECORD.columns().map(|(variable, _)| variable).fold(RECORD.clone(), blank);
    let stormy = edited(&record, Precipitation, |_, mm| 100.0 * mm);
    for model in [&FULL.model, &only("li-cubic", &RECORD).model] {
        let result = estimated(model, &stormy);
        for (row, value) in ghi(&result).iter().enumerate() {
            let top = Sun::on(row / 24).hour_top(row % 24);
            assert!(
                if (8..16).contains(&row) { value.is_nan() } else { (0.0..=top + 0.1).contains(value) },
                "{row}"
            );
        }
        assert_noted(&result.notes, "Left 8 hours as gaps");
        assert_noted(&result.notes, "outside the range");
        let hours = profile(&site(), &result.record, &ProfileOptions::default()).unwrap();
        assert_near(&hours.ghi[24..48], &ghi(&result)[24..48], 1e-6);
    }
}

#[test]
fn cloud_reported_every_third_hour_serves_every_hour() {
    let sparse = edited(&steady_day(), Cloud, |hour, _| if hour % 3 == 0 { hour as f64 / 3.0 } else { GAP });
    let full = edited(&steady_day(), Cloud, |hour, _| hour as f64 / 3.0);
    let [sparse, full] =
        [sparse, full].map(|record| estimate(&site(), &record, &EstimateOptions::default()).unwrap());
    assert_near(ghi(&sparse), ghi(&full), 1e-9);
    assert_noted(&sparse.notes, "Filled cloud_tenths between reports");
    assert_noted(&sparse.notes, "Derived the weather type");
}

#[test]
fn a_reported_weather_type_is_used_as_it_is() {
    let typed = |kind| {
        estimated(&"li-tokyo".parse().unwrap(), &steady_day().with(WeatherType, vec![kind; 24]).unwrap())
    };
    assert_eq!(ghi(&typed(2.0))[12], noon("li-tokyo"));
    assert!(ghi(&typed(12.0))[12] < noon("li-tokyo") && !typed(12.0).notes.concat().contains("Derived"));
}

/// Expected: the estimates themselves, and Table 5's c7 + c8 + c9 less the same cubic at 3/14, worked by hand.
#[test]
fn a_published_set_warns_exactly_where_it_makes_bad_weather_brighter() {
    for (name, percent) in [
        ("li-akita", Some(78)),
        ("li-sapporo", Some(19)),
        ("li-abashiri", Some(12)),
        ("li-hiroshima", Some(2)),
        ("li-tokyo", None),
        ("li-fukuoka", None),
        ("li-ishigakijima", None),
    ] {
        let under = |kind: u8| {
            estimated(&name.parse().unwrap(), &steady_day().with(WeatherType, vec![kind.into(); 24]).unwrap())
        };
        let cloudy = under(4);
        for result in (9..=15).map(under) {
            let warns = result.messages.iter().any(|message| message.code == "set-brightens-bad-weather");
            assert_eq!(warns, ghi(&result)[12] > ghi(&cloudy)[12], "{name}");
        }
        match percent {
            Some(percent) => {
                assert_noted(&cloudy.notes, &format!("by up to {percent} % of the extraterrestrial"))
            }
            None => assert!(cloudy.notes.iter().all(|note| !note.contains("brighter")), "{name}"),
        }
    }
}

/// The weather type is derived: rain makes an hour rainy, and otherwise nine tenths of cloud make it cloudy.
#[test]
fn each_factor_is_spread_over_the_hours_of_each_sky() {
    let of = |column| FULL.factors_by_sky.iter().find(|spread| spread.column == column).unwrap();
    assert_eq!(FULL.factors_by_sky.len(), 6);
    assert!(of(Cloud).sunny.unwrap()[4] < 9.0 && of(Cloud).cloudy.unwrap()[0] >= 9.0);
    assert_eq!((of(WeatherType).cloudy, of(WeatherType).rainy), (Some([4.0; 5]), Some([10.0; 5])));
    assert!(of(Precipitation).sunny == Some([0.0; 5]) && of(Precipitation).rainy.unwrap()[0] > 0.0);
}
