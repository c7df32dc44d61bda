//! Fixed and tracking planes.

mod horizon;
mod recover;
mod smooth;
pub mod support;

use suncurve::{Clock, Parameter, Quantity, Record, SkyModel, Timeline, Tracker, Variable, profile};

use crate::support::{assert_all_near, daily, options, site, wien};
use support::{Change, assert_within, light, plane, refusal, run, says, total};

/// Expected: pvlib's `get_total_irradiance` by Perez, on the same weather at steps of five minutes.
#[test]
fn the_years_of_four_planes_match_pvlib() {
    let cases = [(35.0, 180.0, 1366.7), (30.0, 90.0, 1096.8), (90.0, 270.0, 750.6), (90.0, 0.0, 320.2)];
    let result = run(&light(), |options| {
        options.planes = cases.map(|(tilt, azimuth, _)| plane(tilt, azimuth, None)).into()
    });
    let columns = [Quantity::Poa1, Quantity::Poa2, Quantity::Poa3, Quantity::Poa4];
    for (column, (.., expected)) in columns.into_iter().zip(cases) {
        assert_within(total(result.column(column).unwrap()), expected, 0.006);
    }
    assert!(result.poa.is_none() && result.column(Quantity::Poa5).is_none() && !says(&result, "faces-pole"));
}

/// Expected: pvlib's `tracking.singleaxis`, then as above.
#[test]
fn the_years_of_three_trackers_match_pvlib() {
    let cases = [
        ([None; 3], 1568.5),
        ([None, Some(45.0), Some(0.0)], 1627.4),
        ([Some(90.0), None, Some(0.5)], 1426.4),
    ];
    for ([axis, limit, cover], expected) in cases {
        let result = run(&light(), |options| {
            options.tracker = Some(Tracker::SingleAxis);
            (options.tracker_axis, options.tracker_limit, options.ground_cover) = (axis, limit, cover);
        });
        assert_within(total(&result.poa.unwrap()), expected, 0.006);
    }
}

/// A wall sees half of the ground, so it gains half of `ghi` times the rise in albedo.
#[test]
fn each_month_has_its_own_albedo() {
    let snow = [0.8, 0.8, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2];
    let wall =
        |albedo| run(&light(), |options| (options.tilt, options.monthly_albedo) = (Some(90.0), albedo));
    let (bare, white) = (wall(None), wall(Some(snow.into())));
    let gain = |row: usize| if row < 59 * 24 { 0.3 * bare.ghi[row] } else { 0.0 };
    let expected: Vec<f64> =
        bare.poa.iter().flatten().enumerate().map(|(row, poa)| poa + gain(row)).collect();
    assert_all_near(&white.poa.unwrap(), &expected, 1e-6);
}

/// Years share the sun's geometry, which must not depend on where a record starts or how long it is.
#[test]
fn a_row_is_the_same_in_a_long_record_and_a_short_one() {
    let value = |row: usize| 20.0 + (row % 7) as f64;
    let wall = |start: &str, rows: std::ops::Range<usize>| {
        let timeline =
            Timeline::Intervals { start: start.parse().unwrap(), step_minutes: 30, clock: Clock::Solar };
        let ghi: Vec<f64> = rows
            .map(|row| if (20..28).contains(&((row + 19) % 48)) { 10.0 * value(row) } else { 0.0 })
            .collect();
        let dhi = ghi.iter().map(|ghi| 0.4 * ghi).collect();
        let record =
            Record::new(timeline).with(Variable::Ghi, ghi).unwrap().with(Variable::Dhi, dhi).unwrap();
        run(&record, |options| (options.tilt, options.azimuth) = (Some(90.0), Some(140.0))).poa.unwrap()
    };
    let first = 368 * 48 + 3;
    let (long, short) = (wall("2023-02-27T09:40", 0..400 * 48), wall("2024-03-01T11:10", first..first + 60));
    assert!(short[0] > 100.0);
    assert_all_near(&long[first..first + 60], &short, 1e-9);
}

#[test]
fn a_tracker_gives_physical_values_from_pole_to_pole() {
    for (latitude, totals) in
        [(90.0, [6000.0, f64::NAN]), (0.0, [5000.0, f64::NAN]), (-67.0, [15.0, f64::NAN])]
    {
        for (step, model) in [(60, SkyModel::Perez), (5, SkyModel::HayDavies)] {
            let options = options(|options| {
                (options.tracker, options.step, options.sky_model) =
                    (Some(Tracker::SingleAxis), Some(step), model);
                (options.pv, options.horizon) = (Some(1.0), Some("0 5 90 25 180 0 270 10".into()));
            });
            let result =
                profile(&site(latitude, 10.0, 1.0), &daily("2023-06-21", &totals), &options).unwrap();
            for column in [Quantity::Poa, Quantity::Pv] {
                let (known, gap) = result.column(column).unwrap().split_at(result.ghi.len() / 2);
                assert!(known.iter().all(|value| (0.0..1400.0).contains(value)), "{latitude}: {known:?}");
                assert!(gap.iter().all(|value| value.is_nan()));
            }
        }
    }
}

#[test]
fn wrong_planes_are_refused_with_the_option_to_change() {
    let cases: [(Change, &str, &str); 9] = [
        (|options| options.planes = vec![plane(30.0, 90.0, None); 9], "too-many-planes", "planes"),
        (|options| options.planes = vec![plane(180.0, 30.0, None)], "tilt-out-of-range", "planes"),
        (|options| options.planes = vec![plane(30.0, -90.0, None)], "azimuth-out-of-range", "planes"),
        (
            |options| (options.tilt, options.planes) = (Some(5.0), vec![plane(30.0, 90.0, None)]),
            "two-kinds-of-plane",
            "planes",
        ),
        (
            |options| (options.tilt, options.tracker) = (Some(5.0), Some(Tracker::SingleAxis)),
            "two-kinds-of-plane",
            "tracker",
        ),
        (
            |options| (options.tracker, options.ground_cover) = (Some(Tracker::SingleAxis), Some(35.0)),
            "ground-cover-out-of-range",
            "groundCover",
        ),
        (|options| options.monthly_albedo = Some(vec![0.2; 11]), "albedo-count", "albedo"),
        (|options| options.monthly_albedo = Some(vec![20.0; 12]), "albedo-out-of-range", "albedo"),
        (
            |options| (options.albedo, options.monthly_albedo) = (Some(0.2), Some(vec![0.2; 12])),
            "two-albedos",
            "albedo",
        ),
    ];
    for (set, code, option) in cases {
        let error = refusal(set);
        assert_eq!((error.detail().code, error.option()), (code, Some(option)));
    }
}

#[test]
fn options_with_nothing_to_act_on_are_named() {
    let options = options(|options| {
        (options.tracker_limit, options.losses, options.albedo) = (Some(50.0), Some(10.0), Some(0.3))
    });
    let result = profile(&wien().0, &wien().1, &options).unwrap();
    let note = result.messages.iter().find(|message| message.code == "unused-options").unwrap();
    let names = ["albedo", "trackerLimit", "losses"].map(|name| Parameter::Text(name.into()));
    assert_eq!(note.parameter("options"), Some(&Parameter::List(names.into())));
}
