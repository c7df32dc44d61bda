//! Weather columns, held against what is possible at the site. Expected values follow from the units' definitions.

use jiff::civil::DateTime;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;
use suncurve::Variable::{self, *};
use suncurve::{Reading, Site};

use crate::sky::*;
use crate::support::*;

/// Ten days from `first` at Wien, with these `cells` after the radiation in turn.
fn days(first: &str, headings: &str, cells: &[&str]) -> Reading {
    let rows = WIEN.rows(first, 10, 1440, |start, ghi| {
        format!("{},{ghi:.0},{}", start.date(), cells[(start.day() as usize - 1) % cells.len()])
    });
    read_with(format!("date,ghi (W/m2),{headings}\n{rows}"), json!({"site": WIEN.site()}))
}

#[track_caller]
fn assert_first(reading: &Reading, variable: Variable, expected: f64) {
    let found = reading.record.column(variable).map(|values| values[0]);
    assert!(
        found.is_some_and(|found| (found - expected).abs() < 0.01),
        "{found:?} {:?}",
        reading.report.notes
    );
}

#[test]
fn weather_with_no_unit_is_read_in_the_one_that_is_possible() {
    let cases = [
        ("tmin,tmax,vap", ["11,23,1.3", "12,22,1.5"], VapourPressure, 13.0),
        ("tmin,tmax,vap", ["11,23,1300", "12,22,1500"], VapourPressure, 13.0),
        ("temp,vap", ["-15,1.3", "-12,1.5"], VapourPressure, 1.3),
        ("pressure", ["30.4", "29.8"], Pressure, 1029.463),
        ("pressure", ["99.1", "98.8"], Pressure, 991.0),
        ("sunshine", ["41400", "0"], Sunshine, 11.5),
        ("sunshine", ["690", "120"], Sunshine, 11.5),
        ("rh", ["0.55", "0.8"], Humidity, 55.0),
        ("temp", ["290.15", "293.4"], Temperature, 17.0),
    ];
    for (headings, cells, variable, expected) in cases {
        let reading = days("2023-06-01", headings, &cells);
        assert_first(&reading, variable, expected);
        assert!(!warns(&reading), "{:?}", reading.report.notes);
    }
    // As °C these are possible on Earth, but not at Wien in January.
    let winter = days("2023-01-01", "tmax,tmin", &["41,23", "38,30"]);
    assert_first(&winter, MaxTemperature, 5.0);
    assert_first(&winter, MinTemperature, -5.0);
}

#[test]
fn a_unit_in_doubt_and_an_unlikely_mean_get_a_warning() {
    let cases = [
        ("tmax,tmin", ["256,122", "283,150"], MaxTemperature, 25.6, "weather-unit-in-doubt"),
        ("sunshine", ["115", "20"], Sunshine, 11.5, "weather-unit-in-doubt"),
        ("pressure", ["750", "746"], Pressure, 750.0, "weather-unit-in-doubt"),
        ("wind", ["18", "22"], Wind, 18.0, "unlikely-weather"),
        ("temp,vapour (hPa)", ["20,1.3", "22,1.5"], VapourPressure, 1.3, "unlikely-weather"),
    ];
    for (headings, cells, variable, expected, code) in cases {
        let reading = days("2023-06-01", headings, &cells);
        assert_first(&reading, variable, expected);
        assert!(codes(&reading).contains(&code), "{headings}: {:?}", reading.report.notes);
    }
    let low = read_with("date,pressure\n2023-06-01,750", json!({"site": {"latitude": 48, "elevation": 200}}));
    assert_first(&low, Pressure, 999.915);
}

#[test]
fn a_dead_sensor_is_left_out() {
    for (heading, variable) in
        [("rh", Humidity), ("wind (m/s)", Wind), ("temp", Temperature), ("pressure", Pressure)]
    {
        let reading = days("2023-06-01", heading, &["0"]);
        assert!(reading.record.column(variable).is_none() && warns(&reading), "{heading}");
    }
    let partly = days("2023-06-01", "rh", &["60", "0"]);
    assert_column(&partly, Humidity, &[60.0, f64::NAN].repeat(5));
    assert!(has_note(&partly.report.notes, "5 impossible values"));
    assert_column(&days("2023-06-01", "rain", &["0"]), Precipitation, &[0.0; 10]);
}

#[test]
fn minus_99_is_a_frost_only_in_tenths() {
    let frost =
        read("# STN,YYYYMMDD,TN,Q\n260,19850101,-45,200\n260,19850102,-99,237\n260,19850103,-9999,237");
    assert_column(&frost, MinTemperature, &[-4.5, -9.9, f64::NAN]);
    for (heading, cells, expected) in [("tmin", ["-4.5", "-99"], -4.5), ("tmin (°F)", ["23", "-99"], -5.0)] {
        assert_column(&days("2023-01-01", heading, &cells), MinTemperature, &[expected, f64::NAN].repeat(5));
    }
}

/// FAO-56, Eq. 47: the wind at 2 m is 0.748 of that at 10 m.
#[test]
fn wind_is_that_at_ten_metres() {
    assert_first(&days("2023-06-01", "WS2M,WS50M,WS10M", &["2,5,3"]), Wind, 3.0);
    assert_first(&days("2023-06-01", "Wind at 2 m (m/s)", &["2.992"]), Wind, 4.0);
    assert_first(&days("2023-06-01", "T_Air1_Avg,DirViento,Velviento (m/s)", &["17,270,3"]), Wind, 3.0);
}

/// Made-up weather in our units, which fits any season under this sky.
fn weather(variable: Variable, start: DateTime, minutes: i64, sky: Sky, elevation: f64) -> f64 {
    let chance = noise(variable as u64, i64::from(start.day_of_year()) * 24 + i64::from(start.hour()));
    let noon = sky.cos_zenith(start.date().at(12, 0, 0, 0));
    let temperature = 32.0 * noon - 6.0 + 4.0 * chance;
    match variable {
        Temperature => temperature,
        Humidity => 45.0 + 50.0 * chance,
        // Tetens (1930), and the standard atmosphere's scale height.
        VapourPressure => 0.6 * 6.108 * (17.27 * temperature / (temperature + 237.3)).exp(),
        Pressure => (1003.0 + 20.0 * chance) * (-elevation / 8300.0).exp(),
        Sunshine if minutes == 1440 => 6.0 * chance,
        Sunshine => f64::from(sky.cos_zenith(start) > 0.1) * (2.0 * chance).min(1.0),
        _ => 1.0 + 6.0 * chance,
    }
}

/// A quantity's heading, and its units, each with what turns ours into it.
type Column = (Variable, &'static str, [(&'static str, fn(f64) -> f64); 3]);

const COLUMNS: [Column; 6] = [
    (Temperature, "T_Air1_Avg", [("°C", |c| c), ("°F", |c| 1.8 * c + 32.0), ("K", |c| c + 273.15)]),
    (Humidity, "Humedad", [("%", |rh| rh), ("%", |rh| rh), ("fraction", |rh| rh / 100.0)]),
    (VapourPressure, "vap", [("hPa", |e| e), ("kPa", |e| e / 10.0), ("Pa", |e| 100.0 * e)]),
    (Pressure, "Barometer", [("Pa", |p| 100.0 * p), ("inHg", |p| p / 33.8639), ("mmHg", |p| p / 1.33322)]),
    (Sunshine, "Sonnenschein", [("h", |h| h), ("min", |h| 60.0 * h), ("s", |h| 3600.0 * h)]),
    (Wind, "VelViento", [("m/s", |u| u), ("m/s", |u| u), ("m/s", |u| u)]),
];

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn known_weather_is_read_right_in_any_unit_stated_or_not(
        (latitude, elevation, month) in (-55.0..55.0, 0.0..3500.0_f64, 1..=12),
        (step, days) in select(vec![(1440, 30), (1440, 365), (60, 8)]),
        others in subsequence((1..6_usize).collect::<Vec<_>>(), 0..5),
        units in prop::array::uniform6((0..3_usize, any::<bool>())),
    ) {
        let sky = Sky { latitude, ..WIEN };
        let columns: Vec<usize> = [0].into_iter().chain(others).collect();
        let unit = |column: usize| COLUMNS[column].2[units[column].0];
        let known = |column: usize, start| weather(COLUMNS[column].0, start, step, sky, elevation);
        let heading = |column: &usize| match units[*column].1 {
            true => format!(",{} ({})", COLUMNS[*column].1, unit(*column).0),
            false => format!(",{}", COLUMNS[*column].1),
        };
        let first = format!("2022-{month:02}-01");
        let rows = sky.rows(&first, days, step, |start, ghi| {
            let cells: String = columns.iter().map(|column| format!(",{:.4}", unit(*column).1(known(*column, start)))).collect();
            format!("{start},{ghi:.1}{cells}")
        });
        let text = format!("time,ghi (W/m2){}\n{rows}", columns.iter().map(heading).collect::<String>());
        let site = Site::new(latitude)?.with_longitude(WIEN.longitude)?.with_elevation(elevation)?.place();
        let reading = read_with(&text, json!({"site": site}));

        let noon = first.parse::<DateTime>().unwrap().with().hour(if step == 60 { 12 } else { 0 }).build().unwrap();
        for column in columns {
            let found = reading.record.column(COLUMNS[column].0).map(|values| values[noon.hour() as usize]);
            let is_right = found.is_some_and(|found| (found - known(column, noon)).abs() < 0.01);
            prop_assert!(is_right && !warns(&reading), "{latitude}: {found:?} {:?}\n{text:.300}", reading.report.notes);
        }
    }
}
