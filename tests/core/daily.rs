//! Days to hours, against Kambezidis (2025); and hours that are kept.

use std::f64::consts::PI;

use suncurve::{Clock, Correction, ProfileOptions, Record, Shape, Site, Timeline, Variable, profile};

use crate::support::*;

fn at_the_equator(shape: Shape, correction: Option<Correction>) -> Vec<f64> {
    let options = options(|options| (options.shape, options.correction) = (shape, correction));
    profile(&Site::new(0.0).unwrap(), &daily("2023-01-15", &[5000.0]), &options).unwrap().ghi
}

/// Closed forms for a 12-hour day, where a = 0.6598, b = 0.42255 and the shapes integrate by hand.
#[test]
fn hours_are_the_integrals_of_the_published_shapes() {
    let (a, b, hour) = (0.6598, 0.42255, PI / 12.0);
    let cpr = 5000.0 / 2.0 * (a * hour.sin() + b * (hour + hour.sin() * hour.cos()) / 2.0);
    let got = [Shape::LiuJordan, Shape::Cpr, Shape::Cprg].map(|shape| at_the_equator(shape, None)[12]);
    assert_all_near(&got, &[5000.0 * hour.sin() / 2.0, cpr, cpr / (a + b * PI / 4.0)], 1e-4);
}

/// Section 3.5: 0.99 all year, 0.97 in January, or the site's own.
#[test]
fn each_coefficient_of_correction_scales_cpr() {
    let corrections = [Correction::Annual, Correction::Monthly, Correction::Site([1.02; 12])];
    let ratios = corrections.map(|correction| {
        at_the_equator(Shape::Cpr, Some(correction))[9] / at_the_equator(Shape::Cpr, None)[9]
    });
    assert_all_near(&ratios, &[0.99, 0.97, 1.02], 1e-12);
}

#[test]
fn auto_leans_towards_the_clearer_neighbour() {
    let afternoon_less_morning = |totals: [f64; 3]| {
        let ghi =
            profile(&Site::new(45.0).unwrap(), &daily("2023-06-01", &totals), &ProfileOptions::default())
                .unwrap()
                .ghi;
        ghi[36..48].iter().sum::<f64>() - ghi[24..36].iter().sum::<f64>()
    };
    assert!(afternoon_less_morning([1500.0, 4500.0, 8000.0]) > 0.0);
    assert!(afternoon_less_morning([8000.0, 4500.0, 1500.0]) < 0.0);
}

#[test]
fn given_diffuse_totals_are_kept_by_every_shape() {
    let diffuse = [300.0, 2900.0, 1500.0];
    let record = daily("2024-02-28", &[4000.0, 2900.0, 2500.0]).with(Variable::Dhi, diffuse.into()).unwrap();
    for (&shape, seed) in Shape::ALL
        .iter()
        .filter(|shape| **shape != Shape::Cpr)
        .flat_map(|shape| [(shape, None), (shape, Some(3))])
    {
        let result = profile(
            &site(40.0, 3.0, 1.0),
            &record,
            &options(|options| (options.shape, options.seed) = (shape, seed)),
        )
        .unwrap();
        assert_all_near(&day_totals(&result, &result.dhi), &diffuse, 1e-6);
    }
}

#[test]
fn a_few_impossible_days_in_a_long_record_become_gaps() {
    let mut totals = [4000.0; 100];
    totals[40] = 40_000.0;
    let result =
        profile(&Site::new(10.0).unwrap(), &daily("2023-01-01", &totals), &ProfileOptions::default())
            .unwrap();
    totals[40] = f64::NAN;
    assert_all_near(&day_totals(&result, &result.ghi), &totals, 1e-6);
    assert!(result.notes.iter().any(|note| note.contains("10 February 2023")));
}

#[test]
fn measured_hours_keep_their_ghi_and_move_to_the_sites_clock() {
    let site = site(35.7, 139.8, 9.0);
    let mut ghi =
        profile(&site, &daily("2023-05-02", &[6000.0, 2000.0]), &options(|options| options.seed = Some(1)))
            .unwrap()
            .ghi;
    ghi[10] = f64::NAN;
    let timeline = Timeline::Intervals {
        start: "2023-05-01T15:00".parse().unwrap(),
        step_minutes: 60,
        clock: Clock::Offset(0),
    };
    let record = Record::new(timeline).with(Variable::Ghi, ghi.clone()).unwrap();

    let result = profile(&site, &record, &ProfileOptions::default()).unwrap();
    assert_eq!(
        (result.start.to_string().as_str(), result.offset_minutes),
        ("2023-05-02T00:00:00", Some(540))
    );
    assert_all_near(&result.ghi, &ghi, 0.0);
    assert!(result.dhi[10].is_nan() && result.dni[10].is_nan() && result.dni[12] > 0.0);

    let fine = profile(&site, &record, &options(|options| options.step = Some(10))).unwrap();
    let back = Record::new(Timeline::Intervals { start: fine.start, step_minutes: 10, clock: Clock::Local });
    let back = profile(
        &site,
        &back.with(Variable::Ghi, fine.ghi).unwrap(),
        &options(|options| options.step = Some(60)),
    )
    .unwrap();
    assert_all_near(&back.ghi, &ghi, 1e-9);
}

/// Air alone takes over half of the beam with the sun below 2°, so a bright polar-edge day is diffuse.
#[test]
fn twilight_never_passes_for_a_full_sun() {
    let arctic = site(67.4, 26.6, 2.0);
    let year = [25.0, 480.0, 1700.0, 3400.0, 4700.0, 5200.0, 4800.0, 3300.0, 1700.0, 620.0, 95.0, 12.0];
    let timeline = Timeline::Intervals {
        start: "2023-12-05T11:00".parse().unwrap(),
        step_minutes: 60,
        clock: Clock::Local,
    };
    let hours = Record::new(timeline)
        .with(Variable::Ghi, vec![7.0; 2])
        .unwrap()
        .with(Variable::Dhi, vec![1.0; 2])
        .unwrap();
    for record in [daily("2023-12-05", &[20.0]), monthly(&year, suncurve::Unit::WhPerDay), hours] {
        let result = profile(&arctic, &record, &ProfileOptions::default()).unwrap();
        let december = (0..result.dni.len()).filter(|row| result.time(*row).month() == 12);
        assert!(december.map(|row| result.dni[row]).all(|dni| dni < 400.0));
    }
}

#[test]
fn the_split_is_the_same_on_any_clock() {
    let made = profile(
        &site(37.6, 127.0, 9.0),
        &daily("2023-05-02", &[6000.0, 2000.0, 4000.0]),
        &options(|options| options.seed = Some(1)),
    )
    .unwrap();
    let timeline = Timeline::Intervals { start: made.start, step_minutes: 60, clock: Clock::Offset(540) };
    let record = Record::new(timeline).with(Variable::Ghi, made.ghi).unwrap();
    let on_both_clocks = |split| {
        let options = options(|options| options.split = split);
        [9.0, 0.0].map(|offset| profile(&site(37.6, 127.0, offset), &record, &options).unwrap().dhi)
    };
    let [local, utc] = on_both_clocks(Some(suncurve::Split::Brl));
    assert_all_near(&local, &utc, 3.0);
    // The clock moves the day's declination a little, which can put one hour in another of DIRINT's classes.
    let [local, utc] = on_both_clocks(None);
    assert_all_near(&[mean(&local) / mean(&utc)], &[1.0], 0.01);
}

#[test]
fn a_year_of_a_longer_record_can_be_kept_alone() {
    let record = daily("2022-12-30", &[900.0, 800.0, 700.0, 600.0]);
    let in_year =
        |year| profile(&Site::new(45.0).unwrap(), &record, &options(|options| options.year = Some(year)));
    let kept = in_year(2023).unwrap();
    assert_eq!(kept.start.to_string(), "2023-01-01T00:00:00");
    assert_all_near(&day_totals(&kept, &kept.ghi), &[700.0, 600.0], 1e-6);
    assert!(in_year(2021).unwrap_err().to_string().contains("from 30 December 2022 to 2 January 2023"));
}

#[test]
fn hours_in_utc_move_to_the_nearest_zone_and_others_keep_their_clock() {
    let seoul = Site::new(37.57).unwrap().with_longitude(126.97).unwrap();
    let clock_after = |minutes| {
        let start = "2023-06-21T03:00".parse().unwrap();
        let timeline = Timeline::Intervals { start, step_minutes: 60, clock: Clock::Offset(minutes) };
        let record = Record::new(timeline).with(Variable::Ghi, vec![0.0]).unwrap();
        let hours = profile(&seoul, &record, &ProfileOptions::default()).unwrap();
        (hours.start.hour(), hours.offset_minutes)
    };
    assert_eq!([0, 540].map(clock_after), [(11, Some(480)), (3, Some(540))]);
}

#[test]
fn a_plane_that_faces_the_pole_gets_a_warning() {
    let is_warned = |(latitude, azimuth)| {
        let options = options(|options| (options.tilt, options.azimuth) = (Some(30.0), Some(azimuth)));
        let hours =
            profile(&Site::new(latitude).unwrap(), &daily("2023-03-21", &[4000.0]), &options).unwrap();
        hours.notes.iter().any(|note| note.starts_with("Warning: This plane faces"))
    };
    let planes = [(45.0, 0.0), (-31.0, 180.0), (45.0, 180.0), (45.0, 90.0), (3.0, 0.0)];
    assert_eq!(planes.map(is_warned), [true, true, false, false, false]);
}
