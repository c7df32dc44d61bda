//! The weather stays physical from pole to pole, most of all where the sun has little daily course.

use proptest::prelude::*;
use proptest::sample::select;
use suncurve::{
    Format, Profile, ProfileOptions, Quantity, Record, Site, Unit, Variable, WriteOptions, profile, write,
};

use crate::support::*;

const SOUTH_POLE_GHI: [f64; 12] = [9.3, 5.6, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.1, 3.6, 8.2, 10.3];
const SOUTH_POLE: [f64; 12] =
    [-28.0, -41.0, -54.0, -57.0, -58.0, -58.0, -60.0, -60.0, -59.0, -51.0, -38.0, -28.0];
const TROMSO_GHI: [f64; 12] = [0.01, 0.41, 1.59, 3.32, 5.05, 5.5, 5.0, 3.5, 2.0, 0.69, 0.06, 0.0];
const TROMSO: [f64; 12] = [-4.0, -4.0, -2.0, 1.0, 5.0, 9.0, 12.0, 11.0, 7.0, 3.0, 0.0, -2.0];

fn year(site: &Site, ghi: &[f64], set: impl FnOnce(&mut ProfileOptions)) -> Profile {
    profile(site, &monthly(ghi, Unit::KwhPerDay), &options(set)).unwrap()
}

fn range(day: &[f64]) -> f64 {
    highest(day) - lowest(day)
}

/// The temperature, dew point, humidity, pressure, sky infrared and wind of its EPW.
fn epw_fields(profile: &Profile) -> [Vec<f64>; 6] {
    let mut options = WriteOptions::default();
    options.format = Format::Epw;
    let text = write(profile, &options).unwrap().text;
    let rows: Vec<Vec<&str>> = text.lines().skip(8).map(|row| row.split(',').collect()).collect();
    [6, 7, 8, 9, 12, 21].map(|field| rows.iter().map(|row| row[field].parse().unwrap()).collect())
}

#[track_caller]
fn assert_between(values: &[f64], least: f64, most: f64) {
    assert!(
        values.iter().all(|value| (least..=most).contains(value)),
        "{} to {}",
        lowest(values),
        highest(values)
    );
}

/// Expected: within the station's records, which are −82.8 and −12.3 °C.
#[test]
fn the_south_pole_has_no_daily_wave_and_stays_within_its_records() {
    let pole = site(-90.0, 0.0, 0.0).with_elevation(2835.0).unwrap();
    let [smooth, drawn] = [None, Some(1)].map(|seed| {
        year(&pole, &SOUTH_POLE_GHI, |options| {
            (options.monthly_temp, options.seed) = (Some(SOUTH_POLE.into()), seed)
        })
    });
    // From one month to the next it warms by up to 13 K, which is under 0.6 K a day.
    assert_between(&each_day(&smooth, Quantity::Temperature, range), 0.0, 0.6);
    assert_between(column(&drawn, Quantity::Temperature), -82.8, -12.3);

    // Air that is saturated over ice at −50 °C has 62 % humidity over water (Alduchov and Eskridge 1996).
    let [temperatures, _, humidities, ..] = epw_fields(&drawn);
    assert!(
        temperatures
            .iter()
            .zip(humidities)
            .all(|(temperature, humidity)| *temperature > -50.0 || humidity <= 62.0)
    );
}

#[test]
fn a_glimmer_at_the_edge_of_polar_night_does_not_warm_the_air() {
    let tromso = site(69.65, 18.96, 1.0);
    let hours = year(&tromso, &TROMSO_GHI, |options| options.monthly_temp = Some(TROMSO.into()));
    let days = hours.ghi.chunks(24).zip(column(&hours, Quantity::Temperature).chunks(24));
    let dim: Vec<f64> = days.filter(|(ghi, _)| highest(ghi) < 2.0).map(|(_, day)| range(day)).collect();
    assert!(dim.len() > 50);
    assert_between(&dim, 0.0, 0.5);

    // A given range is kept, and is spread over the day. A sine of this range moves by up to 0.8 K in an hour.
    let hours = year(&tromso, &TROMSO_GHI, |options| {
        [options.monthly_tmin, options.monthly_tmax] =
            [-3.0, 3.0].map(|by| Some(TROMSO.map(|mean| mean + by).into()));
    });
    assert_all_near(&month_means(&each_day(&hours, Quantity::Temperature, range)), &[6.0; 12], 1e-9);
    assert!(largest_step(column(&hours, Quantity::Temperature)) < 2.0);
}

/// The cold air arrives on the second day, which has its high at the first midnight and is colder than either.
#[test]
fn a_day_that_only_cools_reaches_its_low_without_a_spike() {
    let (lows, highs) = ([-12.0, -29.0, -28.0], [4.0, -13.0, -12.0]);
    let record =
        daily("2023-10-10", &[1100.0, 900.0, 800.0]).with(Variable::MinTemperature, lows.into()).unwrap();
    let record = record.with(Variable::MaxTemperature, highs.into()).unwrap();
    let hours = profile(&site(67.5, 0.0, 0.0), &record, &ProfileOptions::default()).unwrap();
    assert_all_near(&each_day(&hours, Quantity::Temperature, lowest), &lows, 1e-9);
    assert_all_near(&each_day(&hours, Quantity::Temperature, highest), &highs, 1e-9);
    assert!(largest_step(column(&hours, Quantity::Temperature)) < 4.0);
}

/// In polar night, the spells alone would make a wider daily range than the one that is given.
#[test]
fn days_that_are_held_to_a_narrow_range_still_meet_at_midnight() {
    for seed in 0..8 {
        let hours = year(&site(-90.0, 0.0, 0.0), &SOUTH_POLE_GHI, |options| {
            [options.monthly_tmin, options.monthly_temp, options.monthly_tmax] =
                [-2.5, 0.0, 2.5].map(|by| Some(SOUTH_POLE.map(|mean| mean + by).into()));
            options.seed = Some(seed);
        });
        assert_all_near(&month_means(&each_day(&hours, Quantity::Temperature, range)), &[5.0; 12], 0.01);
        assert_between(&[largest_step(column(&hours, Quantity::Temperature))], 0.0, 4.0);
    }
}

/// Expected: no dew point above 35 °C has been measured. The months are about those of the Persian Gulf.
#[test]
fn a_hot_and_humid_coast_keeps_its_humidity_under_the_highest_dew_point() {
    let record = monthly(&months_of_clearness(26.0, 0.6), Unit::WhPerDay)
        .with(Variable::Humidity, vec![68.0; 12])
        .unwrap();
    let means = vec![17.0, 18.0, 21.0, 26.0, 31.0, 34.0, 36.0, 36.0, 33.0, 29.0, 24.0, 19.0];
    let options = options(|options| (options.monthly_temp, options.seed) = (Some(means), Some(1)));
    let hours = profile(&site(26.0, 50.0, 3.0), &record, &options).unwrap();
    assert_all_near(&month_means(&each_day(&hours, Quantity::Humidity, mean)), &[68.0; 12], 1e-9);
    assert_between(&epw_fields(&hours)[1], -10.0, 35.0);
}

/// What the weather is given with.
#[derive(Clone, Copy, Debug)]
enum Light {
    Months,
    Days,
    Hours,
}

proptest! {
    #![proptest_config(seeded(40, 7))]

    /// The bounds are the world's records, or far outside what a month's days show anywhere.
    #[test]
    fn every_column_is_physical(
        latitude in prop_oneof![-90.0..=90.0, 64.0..=90.0, -90.0..=-64.0, select(vec![-90.0, 88.0, 90.0_f64])],
        (zone, elevation) in (-12..=12_i32, 0.0..4000.0),
        (clearness, seasons, wind) in (0.2..0.8, 0.0..20.0, 0.0..22.0),
        light in select(vec![Light::Months, Light::Days, Light::Hours]),
        // Which of the mean, the low and the high are given.
        given in 1..8_u8,
        seed in proptest::option::of(0..99_u32),
        step in select(vec![15, 60]),
    ) {
        let site = site(latitude, 0.0, zone.into()).with_elevation(elevation)?;
        let poleward = latitude.abs() / 90.0;
        let means: Vec<f64> = (0..12)
            .map(|month| (std::f64::consts::TAU * f64::from(month) / 12.0).cos())
            .map(|january| 28.0 - 65.0 * poleward * poleward - seasons * poleward * latitude.signum() * january)
            .collect();
        let months = monthly(&months_of_clearness(latitude, clearness), Unit::WhPerDay);
        let drawn = || profile(&site, &months, &options(|options| options.seed = Some(100))).unwrap();
        let record: Record = match light {
            Light::Months => months.clone(),
            Light::Days => daily("2023-01-01", &day_totals(&drawn(), &drawn().ghi)),
            Light::Hours => hourly(&drawn()),
        };
        let hours = profile(&site, &record, &options(|options| {
            [options.monthly_temp, options.monthly_tmin, options.monthly_tmax] = [(1, 0.0), (2, -3.5), (4, 3.5)]
                .map(|(bit, by)| (given & bit > 0).then(|| means.iter().map(|mean| mean + by).collect()));
            (options.seed, options.step, options.monthly_wind) = (seed, Some(step), Some(vec![wind; 12]));
        }))?;

        let mut rest = column(&hours, Quantity::Temperature);
        for (month, mean) in means.iter().enumerate() {
            let days = jiff::civil::date(2023, month as i8 + 1, 1).days_in_month() as usize;
            assert_between(rest.split_off(..days * 1440 / step as usize).unwrap(), mean - 28.0, mean + 28.0);
        }
        let [temperatures, dew_points, humidities, pressures, infrared, winds] = epw_fields(&hours);
        prop_assert!(largest_step(&temperatures) < 8.0, "{}", largest_step(&temperatures));
        prop_assert!(dew_points.iter().zip(&temperatures).all(|(dew_point, air)| *dew_point <= air + 0.011));
        assert_between(&dew_points, -90.0, 35.0);
        assert_between(&humidities, 1.0, 100.0);
        assert_between(&pressures, 61_000.0, 101_400.0);
        assert_between(&infrared, 30.0, 600.0);
        assert_between(&winds, 0.0, 50.0);
    }
}
