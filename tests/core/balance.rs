//! A load and a battery. `tests/reference/battery.py` prints what is expected of SAM, demandlib and pvlib.

use suncurve::{
    Balance, Load, LoadShape, Profile, ProfileOptions, Quantity, Record, TotalsBy, Tracker, Unit, Variable,
    Years, profile,
};

use crate::planes::support::{Change, assert_within, hours_from, light, madrid, refusal, run, says, total};
use crate::support::{column, monthly, options, site};

const MONTHS: [f64; 12] = [1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9];

/// A roof of 4 kWp, and a household of 4000 kWh a year.
pub fn home(options: &mut ProfileOptions) {
    (options.tilt, options.pv, options.load) = (Some(35.0), Some(4.0), Some(Load::Kwh(4000.0)));
}

pub fn in_wien(set: impl FnOnce(&mut ProfileOptions)) -> Profile {
    let options = options(|options| {
        home(options);
        set(options);
    });
    profile(&site(48.25, 16.35, 1.0), &monthly(&MONTHS, Unit::KwhPerDay), &options).unwrap()
}

fn balance(result: &Profile) -> &Balance {
    result.balance.as_ref().unwrap()
}

#[track_caller]
fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance, "{got} is not {expected}");
}

/// Expected: SAM's AC-coupled battery, dispatched for self-consumption, with its own usable kWh and round trip.
#[test]
fn self_sufficiency_matches_sams_battery() {
    for (kwp, kwh, efficiency, expected) in
        [(4.0, 4.84, 90.7, 66.8), (8.0, 9.69, 91.5, 86.0), (2.0, 2.42, 89.7, 43.5)]
    {
        let result = in_wien(|options| {
            (options.pv, options.battery, options.battery_efficiency) =
                (Some(kwp), Some(kwh), Some(efficiency));
        });
        assert_near(balance(&result).self_sufficiency, expected, 0.5);
        assert!(says(&result, "load-draws-weather") && says(&result, "load-shape-assumed"));
    }
}

/// One day on which the system far outdoes a steady 100 W from 09:00 to 17:00, and makes nothing in the other 16 hours.
fn square_day(set: impl FnOnce(&mut ProfileOptions)) -> Profile {
    let ghi = (0..24).map(|hour| if (9..17).contains(&hour) { 500.0 } else { 0.0 }).collect();
    run(&hours_from("2023-06-21T00:00").with(Variable::Ghi, ghi).unwrap(), |options| {
        (options.tilt, options.pv, options.load) =
            (Some(0.0), Some(4.0), Some(Load::Values(vec![100.0; 24])));
        options.battery_efficiency = Some(81.0);
        set(options);
    })
}

/// By closed forms: the night takes 1.6 kWh, and a battery gives 0.9 of what it holds.
#[test]
fn a_night_is_covered_as_far_as_the_battery_reaches() {
    for (kwh, kw, from_battery) in
        [(0.0, None, 0.0), (1.0, None, 0.9), (5.0, None, 1.6), (5.0, Some(0.06), 8.0 * 0.06 * 0.81)]
    {
        let day = square_day(|options| {
            (options.battery, options.battery_power, options.target) = (Some(kwh), kw, Some(100.0))
        });
        let (balance, made) = (balance(&day), total(column(&day, Quantity::Pv)));
        assert_near(balance.import_kwh, 1.6 - from_battery, 1e-9);
        assert_near(balance.export_kwh, made - 0.8 - from_battery / 0.81, 1e-9);
        assert_near(balance.self_sufficiency, 100.0 * (0.8 + from_battery) / 2.4, 1e-9);
        assert_near(balance.self_consumption, 100.0 * (0.8 + from_battery / 0.81) / made, 1e-9);
        assert_near(balance.cycles * kwh, from_battery / 0.9, 1e-9);
        assert_eq!(balance.empty_days, f64::from(from_battery < 1.6));
        // 1.6 ÷ 0.9, rounded up.
        assert_eq!(balance.smallest_battery_kwh, kw.is_none().then_some(1.78));
    }
}

#[test]
fn the_smallest_battery_reaches_the_target_and_one_a_little_smaller_does_not() {
    let with = |kwh| {
        balance(&in_wien(|options| (options.battery, options.target) = (Some(kwh), Some(70.0)))).clone()
    };
    let smallest = with(0.0).smallest_battery_kwh.unwrap();
    assert!(with(smallest).self_sufficiency >= 70.0 && with(smallest - 0.1).self_sufficiency < 70.0);
}

/// Expected: demandlib's H25 and G25 for 2023, scaled to 4000 kWh.
#[test]
fn the_shapes_are_bdews_and_keep_each_year() {
    let cases = [
        (LoadShape::Household, [900.1, 278.7, 418.8, 444.1]),
        (LoadShape::Business, [320.5, 218.5, 767.9, 927.2]),
        (LoadShape::Steady, [456.6; 4]),
    ];
    for (shape, expected) in cases {
        let result = in_wien(|options| (options.load_shape, options.years) = (shape, Some(Years::Drawn(2))));
        let load = column(&result, Quantity::Load);
        [18, 2500, 4404, 8000]
            .into_iter()
            .zip(expected)
            .for_each(|(row, watts)| assert_within(load[row], watts, 0.01));
        [&load[..8760], &load[8760..]].into_iter().for_each(|year| assert_within(total(year), 4000.0, 1e-9));
    }
}

#[test]
fn a_household_takes_most_in_its_own_winter_and_follows_summer_time() {
    let months = |result: &Profile| {
        result.totals(TotalsBy::Month).columns.into_iter().find(|(own, _)| *own == Quantity::Load).unwrap().1
    };
    let southern: Vec<f64> = MONTHS.into_iter().cycle().skip(6).take(12).collect();
    let south =
        profile(&site(-45.0, 170.0, 12.0), &monthly(&southern, Unit::KwhPerDay), &options(home)).unwrap();
    let north = in_wien(|_| {});
    assert!(months(&north)[0] > 1.2 * months(&north)[6] && months(&south)[6] > 1.2 * months(&south)[0]);

    let legal = in_wien(|options| options.time_zone = Some("Europe/Vienna".into()));
    let [standard, legal] = [&north, &legal].map(|result| column(result, Quantity::Load));
    assert!(legal[..2000] == standard[..2000] && legal[3000..6000] == standard[3001..6001]);
    assert_within(total(legal), 4000.0, 1e-4);
}

#[test]
fn a_bad_year_is_one_of_the_years() {
    let off_grid: Change =
        |options| (options.pv, options.battery, options.off_grid) = (Some(12.0), Some(20.0), true);
    assert!(says(&in_wien(off_grid), "load-one-year"));
    let result = in_wien(|options| {
        off_grid(options);
        options.years = Some(Years::Drawn(10));
    });
    let mut unmet = [0.0; 10];
    for (row, watts) in column(&result, Quantity::Import).iter().enumerate() {
        unmet[(result.time(row).year() - 2023) as usize] += watts / 1000.0;
    }
    unmet.sort_by(f64::total_cmp);
    let (balance, years) = (balance(&result), balance(&result).years.as_ref().unwrap());
    assert_near(years.import_kwh.worst, unmet[9], 1e-6);
    assert!(
        (unmet[8]..=unmet[9]).contains(&years.import_kwh.p90) && years.empty_days.p90 > balance.empty_days
    );
    assert_within(balance.import_kwh, unmet.iter().sum::<f64>() / 10.0, 1e-3);
}

#[test]
fn a_gap_by_day_stays_a_gap_and_one_by_night_has_its_load() {
    let mut ghi = light().column(Variable::Ghi).unwrap().to_vec();
    let whole = hours_from("2023-01-01T00:00").with(Variable::Ghi, ghi.clone()).unwrap();
    (ghi[4010], ghi[4020]) = (f64::NAN, f64::NAN);
    let record: Record = hours_from("2023-01-01T00:00").with(Variable::Ghi, ghi).unwrap();
    let [whole, gapped] = [&whole, &record].map(|record| {
        run(record, |options| {
            home(options);
            options.battery = Some(5.0);
        })
    });
    for quantity in [Quantity::Load, Quantity::Import, Quantity::Export, Quantity::Battery] {
        assert!(column(&gapped, quantity)[4020].is_nan() && !column(&gapped, quantity)[4010].is_nan());
    }
    assert_within(balance(&gapped).load_kwh, 4000.0, 1e-3);
    assert_near(balance(&gapped).self_sufficiency, balance(&whole).self_sufficiency, 1.0);
}

#[test]
fn slips_are_named() {
    let refused: [(Change, &str); 7] = [
        (|options| options.load = None, "battery-without-load"),
        (|options| options.pv = None, "load-without-pv"),
        (|options| options.load = Some(Load::Kwh(-1.0)), "load-out-of-range"),
        (|options| options.battery = Some(-5.0), "battery-out-of-range"),
        (|options| options.battery_efficiency = Some(0.9), "battery-efficiency-out-of-range"),
        (|options| options.inverter = Some(4000.0), "inverter-out-of-range"),
        (|options| (options.inverter, options.dc_ac) = (Some(3.0), Some(1.2)), "inverter-and-ratio"),
    ];
    for (change, code) in refused {
        let error = refusal(|options| {
            home(options);
            options.battery = Some(5.0);
            change(options);
        });
        assert!(error.detail().code == code && !error.detail().remedies.is_empty(), "{error:?}");
    }
    let slips = in_wien(|options| (options.load, options.battery) = (Some(Load::Kwh(4.0)), Some(5000.0)));
    let remedies = |code| {
        slips
            .messages
            .iter()
            .find(|note| note.code == code)
            .unwrap()
            .remedies
            .iter()
            .map(|remedy| &*remedy.value)
            .collect::<Vec<_>>()
    };
    assert_eq!((remedies("load-unlikely"), remedies("battery-unlikely")), (vec!["1460", "4000"], vec!["5"]));
}

#[test]
fn an_inverter_is_a_ratio_by_another_name() {
    let by_size = in_wien(|options| options.inverter = Some(2.5));
    assert_eq!(
        column(&by_size, Quantity::Pv),
        column(&in_wien(|options| options.dc_ac = Some(1.6)), Quantity::Pv)
    );
    assert_eq!(crate::support::highest(column(&by_size, Quantity::Pv)), 2500.0);
}

/// Expected: pvlib's Perez model on a plane that faces the sun.
#[test]
fn a_dual_axis_tracker_matches_pvlib() {
    let result = in_wien(|options| (options.tilt, options.tracker) = (None, Some(Tracker::DualAxis)));
    assert_within(total(column(&result, Quantity::Poa)), 1938.0, 0.01);
    let hours =
        profile(&madrid(), &light(), &options(|options| options.tracker = Some(Tracker::DualAxis))).unwrap();
    let poa = column(&hours, Quantity::Poa);
    assert!((0..8760).all(|row| hours.ghi[row] < 100.0 || poa[row] > hours.dni[row]));
}

/// Independent normal errors add in squares, and P90 lies 1.2816 standard deviations below P50.
#[test]
fn the_p90_includes_the_uncertainty() {
    let year = |uncertainty| {
        let result =
            in_wien(|options| (options.years, options.uncertainty) = (Some(Years::Drawn(10)), uncertainty));
        result.years.unwrap().columns.last().unwrap().year
    };
    let (exact, doubtful) = (year(None), year(Some(5.0)));
    assert_eq!((doubtful.p50, doubtful.worst), (exact.p50, exact.worst));
    assert_within(
        (doubtful.p50 - doubtful.p90).powi(2),
        (exact.p50 - exact.p90).powi(2) + (0.06408 * exact.p50).powi(2),
        1e-9,
    );
}
