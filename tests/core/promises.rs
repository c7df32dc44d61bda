//! What every profile promises, for any site from pole to pole and any choice of models.

use proptest::prelude::*;
use proptest::sample::select;
use suncurve::{
    Date, FitMethod, Profile, ProfileOptions, Shape, Site, SkyModel, Split, Unit, Variable, profile,
};

use crate::support::*;

fn any_site() -> impl Strategy<Value = Site> {
    let latitude = prop_oneof![3 => -90.0..=90.0, 2 => 64.0..70.0, 1 => select(vec![-90.0, 0.0, 90.0])];
    let clock = proptest::option::weighted(0.8, (-180.0..=180.0, -48..=56));
    (latitude, clock, -400.0..6000.0).prop_map(|(latitude, clock, elevation)| {
        let site = clock.map_or(Site::new(latitude).unwrap(), |(longitude, quarters)| {
            site(latitude, longitude, f64::from(quarters) / 4.0)
        });
        site.with_elevation(elevation).unwrap()
    })
}

fn any_options() -> impl Strategy<Value = ProfileOptions> {
    let models = (select(FitMethod::ALL), select(Shape::ALL), select(Split::ALL), select(SkyModel::ALL));
    let extras = (any::<Option<u32>>(), any::<bool>(), proptest::option::of((0.0..=90.0, 0.0..=360.0)));
    (models, extras).prop_map(|((fit, shape, split, sky_model), (seed, band, plane))| {
        options(|options| {
            (options.fit, options.shape, options.split, options.sky_model) =
                (fit, shape, Some(split), sky_model);
            (options.seed, options.band) = (seed, band);
            (options.tilt, options.azimuth) = plane.unzip();
        })
    })
}

/// From no light at all to the whole extraterrestrial, but mostly what occurs.
fn any_share() -> impl Strategy<Value = f64> {
    prop_oneof![12 => 0.15..0.8, 2 => 0.0..0.97, 1 => Just(0.0)]
}

fn assert_physical(site: &Site, profile: &Profile) {
    let (per_day, hours) = (1440 / profile.step_minutes as usize, f64::from(profile.step_minutes) / 60.0);
    for first in (0..profile.ghi.len()).step_by(per_day).filter(|first| !profile.ghi[*first].is_nan()) {
        let sun = Sun::new(site, profile.time(first).date());
        let has_twilight = 24.0 * mean(&profile.ghi[first..first + per_day]) > sun.top() - 0.1;
        for (slot, row) in (first..first + per_day).enumerate() {
            let (cos_zenith, highest) = sun.cos_zenith(slot as f64 * hours, (slot + 1) as f64 * hours);
            let (ghi, dhi, dni, top) =
                (profile.ghi[row], profile.dhi[row], profile.dni[row], sun.dni_extra * cos_zenith);
            let at = || format!("{}: ghi {ghi}, dhi {dhi}, dni {dni}, top {top}", profile.time(row));
            assert!(0.0 <= dhi && dhi <= ghi + 1e-9 && 0.0 <= dni && dni <= sun.dni_extra + 1e-6, "{}", at());
            assert!((dhi + dni * cos_zenith - ghi).abs() < 0.1, "{}", at());
            assert!(has_twilight || ghi <= top + 0.1 && (highest > -0.005 || ghi == 0.0), "{}", at());
            if let Some(poa) = &profile.poa {
                assert!(
                    0.0 <= poa[row] && poa[row].is_finite() && (ghi > 0.0 || poa[row] == 0.0),
                    "poa {} at {}",
                    poa[row],
                    at()
                );
            }
            if let Some((low, high)) = profile.ghi_p10.as_ref().zip(profile.ghi_p90.as_ref()) {
                assert!(
                    0.0 <= low[row] && low[row] <= high[row] + 1e-9 && high[row] <= top + 15.0,
                    "band at {}",
                    at()
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(96, 1))]

    #[test]
    fn monthly_means_give_a_physical_year_with_their_totals(
        site in any_site(),
        mut options in any_options(),
        clearness in proptest::array::uniform12(any_share()),
        fractions in proptest::option::of(proptest::array::uniform12(0.0..=1.0)),
        is_leap: bool,
    ) {
        let (year, days) = if is_leap { (2024, 366) } else { (2023, 365) };
        options.year = Some(year.into());
        // Monthly means are held against a common year's sun.
        let top = month_means(&tops(&Site::new(site.latitude()).unwrap(), Date::constant(2023, 1, 1), 365));
        let ghi: Vec<f64> = top.iter().zip(clearness).map(|(top, clearness)| top * clearness).collect();
        let mut record = monthly(&ghi, Unit::WhPerDay);
        let dhi = fractions.map(|fractions| ghi.iter().zip(fractions).map(|(ghi, fraction)| ghi * fraction).collect::<Vec<_>>());
        if let Some(dhi) = &dhi {
            record = record.with(Variable::Dhi, dhi.clone()).unwrap();
        }

        let result = profile(&site, &record, &options).unwrap();
        assert_eq!((result.ghi.len(), result.start.year()), (24 * days, year));
        assert!(result.ghi.iter().all(|ghi| ghi.is_finite()));
        assert_physical(&site, &result);
        if options.fit == FitMethod::Cosine || options.shape == Shape::Cpr {
            assert!(result.notes.iter().any(|note| note.contains("does not keep")));
        } else {
            assert_all_near(&month_means(&day_totals(&result, &result.ghi)), &ghi, 1e-3);
            let fitted = month_means(&day_totals(&result, &result.dhi));
            let own_top = month_means(&tops(&site, result.start.date(), days));
            for (month, dhi) in dhi.iter().flatten().enumerate() {
                let twilight = ghi[month] - own_top[month];
                assert!((fitted[month] - dhi.max(twilight)).abs() < 0.05, "month {month}: {} is not {dhi}", fitted[month]);
            }
        }
    }

    #[test]
    fn daily_totals_give_physical_rows_with_their_totals_and_gaps(
        site in any_site(),
        mut options in any_options(),
        day_of_year in 1..=366i16,
        clearness in proptest::collection::vec(prop_oneof![6 => any_share(), 1 => Just(f64::NAN)], 0..8),
        step in select(vec![1, 5, 12, 30]),
    ) {
        let start = Date::constant(2020, 1, 1).with().day_of_year(day_of_year).build().unwrap();
        let top = tops(&Site::new(site.latitude()).unwrap(), start, clearness.len() + 1);
        let totals: Vec<f64> = top.iter().zip([0.5].iter().chain(&clearness)).map(|(top, clearness)| top * clearness).collect();
        let record = daily(&start.to_string(), &totals);

        let hourly = profile(&site, &record, &options).unwrap();
        assert_physical(&site, &hourly);
        for (day, total) in totals.iter().enumerate() {
            let columns = [&hourly.ghi, &hourly.dhi, &hourly.dni].into_iter().chain(&hourly.poa).chain(&hourly.ghi_p90);
            assert!(columns.flat_map(|column| &column[24 * day..24 * day + 24]).all(|value| value.is_nan() == total.is_nan()));
        }
        assert_eq!(hourly.notes.iter().any(|note| note.contains("left empty")), totals.iter().any(|total| total.is_nan()));
        if options.shape != Shape::Cpr {
            assert_all_near(&day_totals(&hourly, &hourly.ghi), &totals, 1e-6);
        }
        assert_eq!(format!("{hourly:?}"), format!("{:?}", profile(&site, &record, &options).unwrap()));

        options.step = Some(step);
        let fine = profile(&site, &record, &options).unwrap();
        assert_physical(&site, &fine);
        for (fine, hourly) in [(&fine.ghi, &hourly.ghi), (&fine.dhi, &hourly.dhi)] {
            assert_all_near(&fine.chunks(60 / step as usize).map(mean).collect::<Vec<_>>(), hourly, 1e-6);
        }
    }
}

#[test]
fn time_is_explicit() {
    let record = daily("2023-03-21", &[4000.0]);
    let on = |site: Site| profile(&site, &record, &ProfileOptions::default()).unwrap();
    assert_eq!(on(site(27.7, 85.3, 5.75)).offset_minutes, Some(345));

    let solar = on(Site::new(40.0).unwrap());
    assert!(solar.offset_minutes.is_none() && solar.notes[0].contains("solar time"));
    let guessed = on(Site::new(40.0).unwrap().with_longitude(-105.2).unwrap());
    assert!(guessed.offset_minutes == Some(-420) && guessed.notes[0].contains("UTC-07:00"));
}

#[test]
fn twilight_in_polar_night_is_kept_as_diffuse_light_about_noon() {
    let result =
        profile(&Site::new(70.0).unwrap(), &daily("2023-12-21", &[25.0]), &ProfileOptions::default())
            .unwrap();
    assert_all_near(&[result.ghi[9..15].iter().sum()], &[25.0], 1e-9);
    assert_eq!(result.dhi, result.ghi);
    assert_eq!(result.dni, [0.0; 24]);
}

#[test]
fn a_monthly_total_for_february_comes_back_in_a_leap_year() {
    let totals = [31.0, 45.0, 105.0, 138.0, 170.0, 168.0, 186.0, 152.0, 108.0, 71.0, 33.0, 28.0];
    let leap = options(|options| options.year = Some(2024));
    let result = profile(&wien().0, &monthly(&totals, Unit::KwhPerMonth), &leap).unwrap();
    assert_all_near(&[result.ghi[31 * 24..60 * 24].iter().sum()], &[45_000.0], 1e-6);
}
