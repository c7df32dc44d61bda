//! No estimate of direct normal irradiance passes what very clean air lets through.

use proptest::prelude::*;
use proptest::sample::select;
use suncurve::{
    Clock, FitMethod, Format, Profile, ProfileOptions, Record, Shape, Site, Split, Timeline, Unit, Variable,
    profile, write,
};

use crate::support::*;

/// The sun's elevation in degrees, and the share of the beam that arrives from there at sea level.
///
/// Expected: the ESRA model with a Linke turbidity of 2, by `tests/reference/values.py`.
const CLEAN_AIR: [(f64, f64); 5] =
    [(1.0, 0.2110), (2.0, 0.2521), (3.0, 0.2921), (5.0, 0.3618), (10.0, 0.4926)];

/// The most that its direct normal irradiance reaches with the sun below each height of [`CLEAN_AIR`], as a share of
/// the extraterrestrial.
fn brightest(site: &Site, profile: &Profile) -> [f64; 5] {
    let (per_day, hours) = (1440 / profile.step_minutes as usize, f64::from(profile.step_minutes) / 60.0);
    let mut brightest = [0.0_f64; 5];
    for (day, dni) in profile.dni.chunks(per_day).enumerate() {
        let sun = Sun::new(site, profile.time(day * per_day).date());
        for (slot, dni) in dni.iter().enumerate().filter(|(_, dni)| **dni > 0.0) {
            let (_, highest) = sun.cos_zenith(slot as f64 * hours, (slot + 1) as f64 * hours);
            for (most, (elevation, _)) in brightest.iter_mut().zip(CLEAN_AIR) {
                *most =
                    most.max(if highest < elevation.to_radians().sin() { dni / sun.dni_extra } else { 0.0 });
            }
        }
    }
    brightest
}

proptest! {
    #![proptest_config(seeded(64, 3))]

    #[test]
    fn an_estimated_beam_stays_under_that_of_clean_air(
        latitude in prop_oneof![-90.0..=90.0, 62.0..72.0, select(vec![-90.0, 90.0_f64])],
        clearness in 0.3..0.95,
        input in 0..3,
        (fit, shape) in (select(FitMethod::ALL), select(Shape::ALL)),
        split in proptest::option::of(select(Split::ALL)),
        seed in proptest::option::of(0..99_u32),
        step in select(vec![10, 60]),
    ) {
        let site = site(latitude, 20.0, 1.0);
        let months = monthly(&months_of_clearness(latitude, clearness), Unit::WhPerDay);
        let smooth = profile(&site, &months, &ProfileOptions::default())?;
        let record = [months, daily("2023-01-01", &day_totals(&smooth, &smooth.ghi)), hourly(&smooth)];
        let result = profile(&site, &record[input as usize], &options(|options| {
            (options.fit, options.shape, options.split) = (fit, shape, split);
            (options.seed, options.step) = (seed, Some(step));
        }))?;
        for (got, (elevation, most)) in brightest(&site, &result).into_iter().zip(CLEAN_AIR) {
            prop_assert!(got <= most + 0.01, "{got} below {elevation}°");
        }
    }
}

/// Erbs's relation would make 86 % of so clear a day beam, so the noon minute is at the ceiling.
#[test]
fn the_ceiling_is_that_of_the_esra_model() {
    let day = jiff::civil::date(2023, 6, 21);
    // At the North Pole the sun is as high as its declination.
    let declination = Sun::new(&Site::new(90.0).unwrap(), day).cos_zenith(0.0, 24.0).0.asin().to_degrees();
    for (elevation, expected) in CLEAN_AIR {
        let site = Site::new(declination + elevation - 90.0).unwrap();
        let sun = Sun::new(&site, day);
        let options = options(|options| (options.split, options.step) = (Some(Split::Erbs), Some(1)));
        let result = profile(&site, &daily("2023-06-21", &[0.9 * sun.top()]), &options).unwrap();
        assert_all_near(&[highest(&result.dni) / sun.dni_extra], &[expected], 0.005);
    }
}

/// The noon sun stands 2.9° high. These values are beyond the ceiling of an estimate, but could be true.
#[test]
fn measured_and_given_light_is_kept_above_the_ceiling() {
    let site = Site::new(63.7).unwrap();
    let day = daily("2023-12-21", &[150.0]);
    let hours =
        profile(&site, &day.clone().with(Variable::Dhi, vec![75.0]).unwrap(), &ProfileOptions::default())
            .unwrap();
    assert_all_near(&day_totals(&hours, &hours.dhi), &[75.0], 1e-6);
    assert!(highest(&hours.dni) > 480.0);

    let mut record =
        Record::new(Timeline::Intervals { start: hours.start, step_minutes: 60, clock: Clock::Solar });
    for (variable, values) in
        [(Variable::Ghi, &hours.ghi), (Variable::Dhi, &hours.dhi), (Variable::Dni, &hours.dni)]
    {
        record = record.with(variable, values.clone()).unwrap();
    }
    assert_all_near(&profile(&site, &record, &ProfileOptions::default()).unwrap().dni, &hours.dni, 1e-9);
}

/// The gap is the last days before polar night, and the nearest day with values has a noon sun over 4° high.
#[test]
fn a_day_that_a_weather_file_copies_into_a_gap_gets_no_more_beam_than_its_own_sun_allows() {
    let site = site(67.4, 30.0, 2.0);
    let mut totals: Vec<f64> =
        tops(&site, jiff::civil::date(2023, 1, 1), 365).iter().map(|top| 0.65 * top).collect();
    totals[313..].fill(f64::NAN);
    let options = options(|options| options.monthly_temp = Some(vec![0.0; 12]));
    let mut hours = profile(&site, &daily("2023-01-01", &totals), &options).unwrap();
    let file = write(&hours, &Format::Epw.into()).unwrap();
    assert!(file.messages.iter().any(|note| note.code == "radiation-gaps-filled"));
    hours.dni =
        file.text.lines().skip(8).map(|row| row.split(',').nth(14).unwrap().parse().unwrap()).collect();
    assert!(hours.dni[313 * 24 + 11] > 100.0);
    for (got, (_, most)) in brightest(&site, &hours).into_iter().zip(CLEAN_AIR) {
        assert!(got <= most + 0.01, "{got} is over {most}");
    }
}
