//! Hourly temperature, humidity and wind. The expected values are the given ones, or closed forms.

use std::f64::consts::TAU;

use proptest::prelude::*;
use suncurve::{Clock, Profile, ProfileOptions, Quantity, Record, Timeline, Unit, Variable, Years, profile};

use crate::support::*;

/// About Wien's monthly means, in °C.
const MEANS: [f64; 12] = [0.3, 1.5, 5.7, 10.7, 15.7, 18.7, 20.8, 20.2, 15.4, 10.2, 5.1, 1.1];

fn has(profile: &Profile, code: &str) -> bool {
    profile.messages.iter().any(|message| message.code == code)
}

fn in_wien(set: impl FnOnce(&mut ProfileOptions)) -> suncurve::Result<Profile> {
    let (site, record) = wien();
    profile(&site, &record, &options(set))
}

/// June days in Wien, with these totals in Wh/m² and these columns.
fn june(totals: &[f64], columns: &[(Variable, &[f64])]) -> Record {
    let add =
        |record: Record, (variable, values): &(Variable, &[f64])| record.with(*variable, values.to_vec());
    columns.iter().try_fold(daily("2023-06-10", totals), add).unwrap()
}

fn with_weather(record: &Record) -> suncurve::Result<Profile> {
    profile(&wien().0, record, &options(|options| options.weather = true))
}

proptest! {
    #![proptest_config(seeded(16, 15))]

    #[test]
    fn monthly_means_are_kept_from_pole_to_pole(
        latitude in -90.0..=90.0_f64,
        zone in -12..=12_i32,
        seed in proptest::option::of(0..99_u32),
        step in proptest::sample::select(vec![20, 60]),
        year in 2023..=2024,
        range in proptest::option::of(1.0..20.0_f64),
    ) {
        let site = site(latitude, 0.0, zone.into());
        let tops = tops(&site, jiff::civil::date(year as i16, 1, 1), if year == 2024 { 366 } else { 365 });
        let ghi: Vec<f64> = month_means(&tops).iter().map(|top| 0.45 * top).collect();
        let means = MEANS.map(|mean| mean * latitude.signum() - 15.0);
        let [lows, highs] = [-0.45, 0.55].map(|share| range.map(|range| means.map(|mean| mean + share * range).to_vec()));
        let record = monthly(&ghi, Unit::WhPerDay).with(Variable::Humidity, vec![85.0; 12])?;
        let hours = profile(&site, &record, &options(|options| {
            (options.seed, options.step, options.year) = (seed, Some(step), Some(year));
            (options.monthly_temp, options.monthly_wind) = (Some(means.into()), Some(vec![3.0; 12]));
            (options.monthly_tmin, options.monthly_tmax) = (lows.clone(), highs.clone());
        }))?;
        let by_month = |quantity, of| month_means(&each_day(&hours, quantity, of));
        assert_all_near(&by_month(Quantity::Temperature, mean), &means, 1e-9);
        assert_all_near(&by_month(Quantity::Humidity, mean), &[85.0; 12], 1e-9);
        assert_all_near(&by_month(Quantity::Wind, mean), &[3.0; 12], 1e-9);
        if let (Some(lows), Some(highs), 60) = (lows, highs, step) {
            assert_all_near(&by_month(Quantity::Temperature, lowest), &lows, 0.05);
            assert_all_near(&by_month(Quantity::Temperature, highest), &highs, 0.05);
        }
        prop_assert!(column(&hours, Quantity::Humidity).iter().all(|value| (0.0..=100.0 + 1e-9).contains(value)));
        prop_assert!(lowest(column(&hours, Quantity::Wind)) >= 0.0);
    }
}

#[test]
fn a_day_has_its_extremes_and_its_mean_and_joins_the_next() {
    let (lows, highs, means) = ([12.0, 14.0, 9.0, 8.0], [25.0, 27.0, 17.0, 21.0], [19.0, 20.0, 13.5, 14.0]);
    let columns = [
        (Variable::MinTemperature, &lows[..]),
        (Variable::MaxTemperature, &highs),
        (Variable::Temperature, &means),
    ];
    let hours = with_weather(&june(&[7000.0, 7500.0, 2000.0, 6000.0], &columns)).unwrap();
    assert_all_near(&each_day(&hours, Quantity::Temperature, lowest), &lows, 1e-9);
    assert_all_near(&each_day(&hours, Quantity::Temperature, highest), &highs, 1e-9);
    assert_all_near(&each_day(&hours, Quantity::Temperature, mean), &means, 1e-9);
    assert!(!hours.notes.concat().contains("daily range"));
    let temperatures = column(&hours, Quantity::Temperature);
    assert!(largest_step(temperatures) < 4.0);
    let hour_of = |value: f64| temperatures.iter().position(|own| (own - value).abs() < 1e-9).unwrap();
    assert!((3..=5).contains(&hour_of(12.0)) && (13..=15).contains(&hour_of(25.0)));
}

#[test]
fn a_clear_day_is_warmer_at_noon_and_colder_at_dawn() {
    let [clear, dull] = [8000.0, 1500.0].map(|total| {
        let mut totals = [5000.0; 5];
        totals[2] = total;
        let hours = with_weather(&june(&totals, &[(Variable::Temperature, &[18.0; 5])])).unwrap();
        column(&hours, Quantity::Temperature)[48..72].to_vec()
    });
    assert!(clear[13] > dull[13] + 1.5 && clear[4] < dull[4] - 1.5, "{clear:?} {dull:?}");
}

#[test]
fn a_seed_gives_spells_and_no_seed_a_smooth_year() {
    let days = |seed| {
        let hours =
            in_wien(|options| (options.monthly_temp, options.seed) = (Some(MEANS.into()), seed)).unwrap();
        assert!(largest_step(column(&hours, Quantity::Temperature)) < 4.5);
        each_day(&hours, Quantity::Temperature, mean)
    };
    let (smooth, drawn) = (days(None), days(Some(1)));
    assert!(largest_step(&smooth) < 0.3 && (smooth[0] - smooth[364]).abs() < 0.3);
    let anomalies: Vec<f64> = drawn.iter().zip(&smooth).map(|(drawn, smooth)| drawn - smooth).collect();
    let covariance =
        |lag: usize| mean(&anomalies.iter().zip(&anomalies[lag..]).map(|(a, b)| a * b).collect::<Vec<_>>());
    assert!((2.0..4.5).contains(&covariance(0).sqrt()) && covariance(1) > 0.5 * covariance(0));
    assert_eq!(drawn, days(Some(1)));
    assert_ne!(drawn, days(Some(2)));
}

#[test]
fn drawn_years_differ_and_keep_the_means_together() {
    let hours = in_wien(|options| {
        (options.monthly_temp, options.seed) = (Some(MEANS.into()), Some(1));
        (options.years, options.year) = (Some(Years::Drawn(3)), Some(2021));
    });
    let days = each_day(&hours.unwrap(), Quantity::Temperature, mean);
    let years: Vec<Vec<f64>> = days.chunks(365).map(month_means).collect();
    let together: Vec<f64> = (0..12).map(|month| years.iter().map(|year| year[month] / 3.0).sum()).collect();
    assert_all_near(&together, &MEANS, 1e-9);
    assert!((0..12).any(|month| (years[0][month] - years[1][month]).abs() > 0.5));
}

#[test]
fn a_monthly_range_is_kept() {
    let (site, record) = wien();
    let record = record.with(Variable::Temperature, MEANS.into()).unwrap();
    let record = record.with(Variable::TemperatureRange, vec![11.0; 12]).unwrap();
    let hours = profile(&site, &record, &options(|options| options.seed = Some(3))).unwrap();
    let ranges = each_day(&hours, Quantity::Temperature, |day| highest(day) - lowest(day));
    assert_all_near(&month_means(&ranges), &[11.0; 12], 1e-9);
}

/// The record's temperature is the hour of the day in UTC.
#[test]
fn measured_weather_follows_its_rows_to_another_clock_and_step() {
    let start = "2023-06-21T00:00".parse().unwrap();
    let timeline = Timeline::Intervals { start, step_minutes: 60, clock: Clock::Offset(0) };
    let mut temperatures: Vec<f64> = (0..24).map(f64::from).collect();
    temperatures[20] = f64::NAN;
    let ghi = (0..24).map(|hour| (-600.0 * (TAU * (f64::from(hour) + 1.5) / 24.0).cos()).max(0.0)).collect();
    let record = Record::new(timeline).with(Variable::Ghi, ghi).unwrap();
    let record = record.with(Variable::Temperature, temperatures.clone()).unwrap();

    let hours = with_weather(&record).unwrap();
    assert_eq!(hours.start.hour(), 1);
    assert_all_near(column(&hours, Quantity::Temperature), &temperatures, 0.0);
    assert!(has(&hours, "weather-gaps") && !has(&hours, "weather-modelled"));

    let quarters = profile(&wien().0, &record, &options(|options| options.step = Some(15))).unwrap();
    let quarters = column(&quarters, Quantity::Temperature);
    assert_all_near(&quarters.chunks(4).map(mean).collect::<Vec<_>>(), &temperatures, 1e-9);
    assert_all_near(&quarters[20..24], &[4.625, 4.875, 5.125, 5.375], 1e-9);
}

/// Saturation pressures from FAO-56, Annex 2: 1.228 kPa at 10 °C, 2.338 at 20 °C and 4.243 at 30 °C.
#[test]
fn humidity_comes_through_the_dew_point() {
    let extremes = [(Variable::MinTemperature, &[20.0; 3][..]), (Variable::MaxTemperature, &[30.0; 3])];
    for moisture in [(Variable::DewPoint, &[10.0; 3][..]), (Variable::VapourPressure, &[12.28; 3])] {
        let hours = with_weather(&june(&[6000.0; 3], &[extremes[0], extremes[1], moisture])).unwrap();
        let humidity = column(&hours, Quantity::Humidity);
        assert_all_near(&[highest(humidity), lowest(humidity)], &[122.8 / 2.338, 122.8 / 4.243], 0.2);
    }
}

#[test]
fn a_missing_day_stays_a_gap_unless_filled() {
    let record =
        june(&[6000.0, f64::NAN, 6000.0, 6000.0], &[(Variable::Temperature, &[18.0, 19.0, f64::NAN, 17.0])]);
    let days = each_day(&with_weather(&record).unwrap(), Quantity::Temperature, mean);
    assert_all_near(&days, &[18.0, 19.0, f64::NAN, 17.0], 1e-9);

    let filled = profile(&wien().0, &record, &options(|options| options.fill_gaps = true)).unwrap();
    assert!((15.0..21.0).contains(&each_day(&filled, Quantity::Temperature, mean)[2]));
    assert!(has(&filled, "many-weather-gaps-filled"));
}

#[test]
fn degree_days_add_up_the_daily_means() {
    let hours = with_weather(&june(&[6000.0; 3], &[(Variable::Temperature, &[11.0, 17.0, 23.0])])).unwrap();
    let found = hours.degree_days.unwrap();
    assert_all_near(&[found.heating, found.cooling, found.mean_temperature], &[8.0, 5.0, 17.0], 1e-9);
    assert_eq!((found.is_yearly, found.days), (false, 3));

    // The smooth year allows for the spells that it does not show.
    let [smooth, drawn] = [None, Some(1)].map(|seed| {
        let hours = in_wien(|options| (options.monthly_temp, options.seed) = (Some(MEANS.into()), seed));
        hours.unwrap().degree_days.unwrap()
    });
    assert!(smooth.is_yearly && (smooth.cooling / drawn.cooling - 1.0).abs() < 0.15, "{smooth:?} {drawn:?}");
}

#[test]
fn other_units_are_named_and_converted() {
    let fahrenheit = (MEANS.map(|mean| 32.0 + 1.8 * mean), "temperature-in-fahrenheit");
    for (values, code) in [fahrenheit, (MEANS.map(|mean| mean + 273.15), "temperature-in-kelvin")] {
        let error = in_wien(|options| options.monthly_temp = Some(values.into())).unwrap_err();
        assert_eq!((error.detail().code, error.option()), (code, Some("monthlyTemp")));
        assert_eq!(error.detail().remedies[0].value, MEANS.map(|mean| mean.to_string()).join(" "));
    }
    // Reykjavík's °F would be possible as °C in a desert, but not at its latitude.
    let (cool, north) =
        (vec![33.0, 33.0, 34.0, 38.0, 42.0, 42.0, 42.0, 42.0, 42.0, 40.0, 36.0, 33.0], site(64.1, 0.0, 0.0));
    let refused = profile(
        &north,
        &daily("2023-06-21", &[5000.0]),
        &options(|options| options.monthly_temp = Some(cool)),
    );
    assert_eq!(refused.unwrap_err().detail().code, "temperature-in-fahrenheit");
}

#[test]
fn typed_values_that_cannot_be_are_refused() {
    let shifted = |by: f64| Some(MEANS.map(|mean| mean + by).to_vec());
    let swapped =
        in_wien(|options| (options.monthly_tmin, options.monthly_tmax) = (shifted(4.0), shifted(-4.0)));
    assert!(swapped.unwrap_err().to_string().contains("probably swapped"));
    let outside =
        in_wien(|options| (options.monthly_temp, options.monthly_tmax) = (shifted(0.0), shifted(-1.0)));
    assert_eq!(outside.unwrap_err().detail().code, "low-above-high");
    for wind in [vec![3.0; 11], vec![-1.0; 12], vec![f64::NAN; 12], vec![200.0; 12]] {
        assert_eq!(
            in_wien(|options| options.monthly_wind = Some(wind)).unwrap_err().option(),
            Some("monthlyWind")
        );
    }
    let mut mistyped = MEANS;
    mistyped[2] = 57.0;
    let refused = in_wien(|options| options.monthly_temp = Some(mistyped.into()));
    assert!(refused.unwrap_err().to_string().contains("57 °C in March"));
    let extremes =
        in_wien(|options| (options.monthly_tmin, options.monthly_tmax) = (shifted(-15.0), shifted(15.0)));
    assert!(has(&extremes.unwrap(), "daily-range-too-wide"));
    let southern = in_wien(|options| options.monthly_temp = Some(MEANS.map(|mean| 20.0 - mean).into()));
    assert!(has(&southern.unwrap(), "seasons-reversed"));
}

#[test]
fn a_fault_in_the_weather_stops_only_those_who_need_it() {
    let swapped = [(Variable::MinTemperature, &[25.0, 24.0][..]), (Variable::MaxTemperature, &[12.0, 13.0])];
    let record = june(&[6000.0; 2], &swapped);
    assert_eq!(with_weather(&record).unwrap_err().detail().code, "low-above-high");
    let plain = profile(&wien().0, &record, &ProfileOptions::default()).unwrap();
    assert!(has(&plain, "weather-left-out") && plain.column(Quantity::Temperature).is_none());

    let one_day =
        [(Variable::MinTemperature, &[12.0, 25.0, 12.0][..]), (Variable::MaxTemperature, &[22.0; 3])];
    let hours = with_weather(&june(&[6000.0; 3], &one_day)).unwrap();
    assert!(has(&hours, "days-out-of-order"));
    assert_all_near(&each_day(&hours, Quantity::Temperature, highest), &[22.0, f64::NAN, 22.0], 1e-9);
}

#[test]
fn typed_temperatures_replace_the_record_s_and_say_so() {
    let record = june(&[6000.0; 2], &[(Variable::Temperature, &[30.0; 2])]);
    let typed = options(|options| options.monthly_temp = Some(MEANS.into()));
    let hours = profile(&wien().0, &record, &typed).unwrap();
    assert!(has(&hours, "typed-weather-used"));
    assert!((mean(column(&hours, Quantity::Temperature)) - MEANS[5]).abs() < 1e-9);
}
