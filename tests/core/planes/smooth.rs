//! Planes and power on smooth days are means over the weather that the totals allow.

use suncurve::{Profile, ProfileOptions, Quantity, Record, Shape, Site, Split, Unit, Variable, profile};

use super::support::{assert_within, says, total};
use crate::support::*;

/// A year of drawn days.
fn days(site: &Site) -> Record {
    let months = monthly(&months_of_clearness(site.latitude(), 0.42), Unit::WhPerDay);
    let drawn = profile(site, &months, &options(|options| options.seed = Some(100))).unwrap();
    daily("2023-01-01", &day_totals(&drawn, &drawn.ghi))
}

fn steep(options: &mut ProfileOptions) {
    (options.tilt, options.pv, options.dc_ac) = (Some(70.0), Some(1.0), Some(2.0));
}

/// Expected: the mean over hours drawn from the same totals, which are split and put on the plane one by one.
#[test]
fn a_plane_from_daily_totals_gets_the_mean_of_drawn_hours() {
    // How far January may be off, in kWh/m². Erbs's relation misses the last by far more.
    for (latitude, in_january) in [(40.0, 5.0), (55.0, 5.0), (67.4, 2.5)] {
        let site = site(latitude, 15.0, 1.0);
        let record = days(&site);
        let figures = |seed| {
            let hours = profile(
                &site,
                &record,
                &options(|options| {
                    steep(options);
                    options.seed = seed
                }),
            )
            .unwrap();
            let poa = column(&hours, Quantity::Poa);
            [total(poa), total(&poa[..31 * 24]), total(column(&hours, Quantity::Pv))]
        };
        let (smooth, drawn) = (figures(None), [1, 2, 3, 4].map(|seed| figures(Some(seed))));
        let [year, january, energy] = [0, 1, 2].map(|figure| mean(&drawn.map(|drawn| drawn[figure])));
        assert_within(smooth[0], year, 0.02);
        assert_all_near(&[smooth[1]], &[january], in_january);
        assert_within(smooth[2], energy, 0.03);
    }
}

#[test]
fn a_plane_changes_no_other_column_and_a_level_one_gets_the_global_irradiance() {
    let site = site(67.4, 26.6, 2.0);
    let from_days = days(&site);
    let halves = from_days.column(Variable::Ghi).unwrap().iter().map(|ghi| 0.7 * ghi).collect();
    let months = monthly(&months_of_clearness(67.4, 0.42), Unit::WhPerDay);
    for record in [from_days.clone().with(Variable::Dhi, halves).unwrap(), from_days, months] {
        for step in [20, 60] {
            let [bare, level] = [None, Some(0.0)].map(|tilt| {
                profile(&site, &record, &options(|options| (options.tilt, options.step) = (tilt, Some(step))))
                    .unwrap()
            });
            assert!(bare.ghi == level.ghi && bare.dhi == level.dhi && bare.dni == level.dni);
            assert_all_near(column(&level, Quantity::Poa), &level.ghi, 1e-3);
        }
    }
}

/// Expected: the plane of the same `ghi` and `dhi` given as measured hours, which have no outcomes.
#[test]
fn a_published_split_or_the_clear_sky_shape_is_put_on_the_plane_as_it_is() {
    let site = site(48.0, 15.0, 1.0);
    let record = days(&site);
    let is_as_it_is = |shape, split| {
        let run = |record: &Record| -> Profile {
            profile(
                &site,
                record,
                &options(|options| {
                    steep(options);
                    (options.shape, options.split) = (shape, split)
                }),
            )
            .unwrap()
        };
        let smooth = run(&record);
        let measured = run(&hourly(&smooth).with(Variable::Dhi, smooth.dhi.clone()).unwrap());
        let is_same =
            smooth.poa.iter().flatten().zip(measured.poa.iter().flatten()).all(|(a, b)| (a - b).abs() < 1e-6);
        assert_eq!(says(&smooth, "mean-days-overstate"), is_same);
        is_same
    };
    assert!(Split::ALL.iter().all(|split| is_as_it_is(Shape::Auto, Some(*split))));
    assert!(is_as_it_is(Shape::ClearSky, None) && !is_as_it_is(Shape::Auto, None));

    // With every diffuse total given, a split has nothing to do.
    let diffuse = record.column(Variable::Ghi).unwrap().iter().map(|ghi| 0.7 * ghi).collect();
    let record = record.with(Variable::Dhi, diffuse).unwrap();
    let [default, erbs] = [None, Some(Split::Erbs)].map(|split| {
        profile(&site, &record, &options(|options| (options.tilt, options.split) = (Some(70.0), split)))
            .unwrap()
    });
    assert!(default.poa == erbs.poa);
}
