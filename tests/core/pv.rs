//! The power and the yield of a PV system.

use suncurve::{Mounting, Profile, ProfileOptions, PvYield, Quantity, Tracker, Variable, profile};

use crate::planes::support::{Change, assert_within, light, plane, refusal, run, says, total, weather};
use crate::support::{daily, options, wien};

fn power(result: &Profile) -> &[f64] {
    result.column(Quantity::Pv).unwrap()
}

fn roof(options: &mut ProfileOptions) {
    (options.tilt, options.pv) = (Some(35.0), Some(4.0));
}

/// Expected: kWh of 1 kWp by SAM's PVWatts version 8, on the same weather, with no shade between rows.
#[test]
fn the_yield_matches_pvwatts() {
    let cases = [
        ([35.0, 180.0, 14.0, 1.2], Mounting::OpenRack, 1075.2),
        ([20.0, 100.0, 14.0, 1.2], Mounting::Roof, 896.6),
        ([90.0, 180.0, 8.0, 1.0], Mounting::OpenRack, 777.7),
        ([30.0, 180.0, 5.0, 1.8], Mounting::OpenRack, 1157.8),
    ];
    for (values, mounting, expected) in cases {
        let result = run(&weather(), |options| {
            [options.tilt, options.azimuth, options.losses, options.dc_ac] = values.map(Some);
            (options.pv, options.mounting) = (Some(1.0), mounting);
        });
        assert_within(total(power(&result)), expected, 0.012);
        assert!(power(&result).iter().all(|ac| (0.0..=1000.0 / values[3]).contains(ac)));
        assert!(!says(&result, "pv-temperature-assumed") && !says(&result, "pv-wind-assumed"));
    }
}

#[test]
fn the_months_the_planes_and_the_stages_all_add_up_to_the_column() {
    let (site, months) = wien();
    let options = options(|options| {
        (options.planes, options.pv) =
            (vec![plane(30.0, 90.0, Some(2.0)), plane(30.0, 270.0, None)], Some(5.0));
        (options.horizon, options.dc_ac) = (Some("0/5 90/20 180/10 270/5".into()), Some(2.0));
    });
    let result = profile(&site, &months, &options).unwrap();
    let PvYield { kwp, per_year, kwh, kwh_per_kwp, monthly_kwh, planes, stages, .. } =
        result.pv_yield.clone().unwrap();
    assert_eq!((kwp, per_year, planes[0].kwp, planes[1].kwp), (5.0, true, 2.0, 3.0));
    assert_eq!(planes[1].label, "30° facing west");
    let by_stages =
        stages.iter().fold(5.0 * total(&result.ghi), |left, stage| left * (1.0 + stage.percent / 100.0));
    for sum in [kwh, 5.0 * kwh_per_kwp, monthly_kwh.iter().sum(), planes[0].kwh + planes[1].kwh, by_stages] {
        assert_within(sum, total(power(&result)), 1e-9);
    }
    assert_within(monthly_kwh[0], total(&power(&result)[..31 * 24]), 1e-9);

    let stage = |name: &str| stages.iter().find(|stage| stage.name == name).unwrap();
    let [east, west] = [Quantity::Poa1, Quantity::Poa2].map(|column| total(result.column(column).unwrap()));
    assert_within(stage("horizon").kwh, 2.0 * east + 3.0 * west, 1e-9);
    assert_within(stage("system").percent, -14.0, 1e-9);
    assert!(["horizon", "reflection", "inverter", "clipping"].iter().all(|name| stage(name).percent < 0.0));
}

#[test]
fn gaps_stay_gaps_and_do_not_lower_the_yield_of_a_year() {
    let (whole, mut ghi) = (run(&light(), roof), light().column(Variable::Ghi).unwrap().to_vec());
    ghi[160 * 24..173 * 24].fill(f64::NAN);
    let broken = run(&light().with(Variable::Ghi, ghi).unwrap(), roof);
    assert!(power(&broken)[160 * 24..173 * 24].iter().all(|ac| ac.is_nan()));
    assert_within(broken.pv_yield.unwrap().kwh, whole.pv_yield.unwrap().kwh, 0.005);
}

#[test]
fn less_than_a_year_is_not_called_a_year() {
    let result = run(&daily("2023-06-21", &[6000.0, 7000.0]), roof);
    let pv_yield = result.pv_yield.as_ref().unwrap();
    assert!(!pv_yield.per_year && pv_yield.monthly_kwh[0].is_nan());
    assert_within(pv_yield.monthly_kwh[5], total(power(&result)), 1e-9);
    assert!(result.notes.iter().any(|note| note.contains("kWh in the rows with values")));
}

/// The note says that 10 K cost about 4 %.
#[test]
fn an_assumed_temperature_is_said_with_its_cost() {
    let at = |temperature| run(&light().with(Variable::Temperature, vec![temperature; 8760]).unwrap(), roof);
    let assumed = run(&light(), roof);
    assert!(says(&assumed, "pv-temperature-assumed") && says(&assumed, "pv-wind-assumed"));
    assert_within(total(power(&assumed)), total(power(&at(20.0))), 1e-9);
    assert_within(total(power(&at(30.0))), 0.96 * total(power(&assumed)), 0.005);
}

#[test]
fn a_gap_in_the_temperature_is_filled_and_said() {
    let mut temperature = weather().column(Variable::Temperature).unwrap().to_vec();
    temperature[2400..2448].fill(f64::NAN);
    let result = run(&weather().with(Variable::Temperature, temperature).unwrap(), roof);
    assert!(says(&result, "pv-weather-filled"));
    assert_within(total(power(&result)), total(power(&run(&weather(), roof))), 1e-5);
}

#[test]
fn a_wrong_system_is_refused() {
    let cases: [(Change, &str); 9] = [
        (|options| options.tilt = None, "pv-without-plane"),
        (|options| options.pv = Some(-4.0), "pv-size-out-of-range"),
        (|options| options.pv = Some(f64::NAN), "pv-size-out-of-range"),
        (|options| options.losses = Some(100.0), "pv-losses-out-of-range"),
        (|options| options.dc_ac = Some(120.0), "dc-ac-out-of-range"),
        (
            |options| (options.tilt, options.planes) = (None, vec![plane(30.0, 90.0, Some(3.0))]),
            "pv-sizes-differ",
        ),
        (
            |options| {
                (options.tilt, options.planes) =
                    (None, vec![plane(30.0, 90.0, Some(4.0)), plane(9.0, 9.0, None)])
            },
            "pv-nothing-left",
        ),
        (
            |options| {
                (options.tilt, options.pv, options.planes) =
                    (None, None, vec![plane(30.0, 90.0, Some(4.0)), plane(9.0, 9.0, None)])
            },
            "pv-size-missing",
        ),
        (
            |options| {
                (options.tilt, options.tracker, options.mounting) =
                    (None, Some(Tracker::SingleAxis), Mounting::Roof)
            },
            "tracker-on-roof",
        ),
    ];
    for (set, code) in cases {
        let error = refusal(|options| {
            roof(options);
            set(options);
        });
        assert_eq!(error.detail().code, code);
    }
}
