//! Months to hours, against Barbón et al. (2020).

use suncurve::{FitMethod, FitOptions, Record, Shape, Site, Timeline, Unit, Variable, fit, profile};

use crate::support::*;

fn by(method: FitMethod) -> FitOptions {
    let mut options = FitOptions::default();
    options.fit = method;
    options
}

/// Expected: Eq. 25 integrated over the steps of Eq. 30. Printed by tests/reference/values.py.
#[test]
fn wiens_cosine_coefficients_are_the_exact_integrals() {
    let (site, record) = wien();
    let exact = [
        1824.59, 224.30, -1558.20, -130.36, -56.82, -130.83, 61.04, 84.95, 57.85, -57.47, 40.03, 52.46, 18.56,
    ];
    assert_all_near(&fit(&site, &record, &by(FitMethod::Cosine)).unwrap().beam.coefficients, &exact, 0.006);
}

/// Expected: Eq. 33 and 34, with the digits of Tables 2 and 3. The paper integrates over [1, 31], [32, 59] and so
/// on, so its coefficients are ours less the integral over each month's first day.
#[test]
fn wiens_printed_coefficients_are_ours_without_each_months_first_day() {
    let printed_beam = [
        1764.84, 204.244, -1510.84, -121.157, -55.6244, -125.404, 62.6737, 83.4012, 54.2894, -58.6139,
        43.6117, 50.1859, 16.5524,
    ];
    let printed_diffuse = [
        1503.58, 172.773, -971.612, -124.129, -23.5482, -42.298, -18.2578, -3.61199, 29.8982, 5.86139,
        42.6488, 26.4452, 10.8591,
    ];
    let month_starts = [0.0, 31.0, 59.0, 90.0, 120.0, 151.0, 181.0, 212.0, 243.0, 273.0, 304.0, 334.0];
    let first_days = |means: &[f64; 12], term: u8| -> f64 {
        let frequency = f64::from(term) * std::f64::consts::PI / 365.0;
        let integral = |start: f64| match term {
            0 => 1.0,
            _ => 2.0 * ((frequency * (start + 1.0)).sin() - (frequency * start).sin()) / frequency,
        };
        means.iter().zip(month_starts).map(|(mean, start)| mean * integral(start) / 365.0).sum()
    };

    let (site, record) = wien();
    let year = fit(&site, &record, &by(FitMethod::Cosine)).unwrap();
    for (curve, means, printed) in
        [(year.beam, WIEN_BEAM, printed_beam), (year.diffuse, WIEN_DIFFUSE, printed_diffuse)]
    {
        let ours = curve.coefficients.iter().zip(0..).map(|(a, term)| a - first_days(&means, term));
        assert_all_near(&ours.collect::<Vec<_>>(), &printed, 0.006);
    }
}

/// Eq. 26 to 29: each day's clear-sky curve, times the series over the clear-sky total.
#[test]
fn the_adjusted_hours_are_the_clear_sky_times_the_days_coefficient() {
    let (site, record) = (Site::new(48.25).unwrap(), wien().1);
    let year = fit(&site, &record, &by(FitMethod::Cosine)).unwrap();
    let published = options(|options| {
        (options.fit, options.shape, options.step) = (FitMethod::Cosine, Shape::ClearSky, Some(5))
    });
    let hours = profile(&site, &record, &published).unwrap();
    for day in [0, 99, 180, 364] {
        let angle = std::f64::consts::PI * (day + 1) as f64 / 365.0;
        let series: f64 =
            year.beam.coefficients.iter().zip(0..).map(|(a, i)| a * (f64::from(i) * angle).cos()).sum();
        assert_all_near(&[year.beam.perturbation[day] * year.beam.clear_sky[day]], &[series], 1e-6);
        let noon = 288 * day + 144;
        assert_all_near(
            &[hours.ghi[noon] - hours.dhi[noon], hours.dhi[noon]],
            &[year.beam.noon[day], year.diffuse.noon[day]],
            1.5,
        );
    }
}

#[test]
fn the_smooth_fit_keeps_each_month_and_has_no_jump() {
    let (site, record) = wien();
    let year = fit(&site, &record, &by(FitMethod::Smooth)).unwrap();
    assert_all_near(&month_means(&year.beam.daily), &WIEN_BEAM, 1e-6);
    assert_all_near(&month_means(&year.diffuse.daily), &WIEN_DIFFUSE, 1e-6);
    let days = &year.ghi.daily;
    assert!((0..365).all(|day| (days[(day + 1) % 365] / days[day]).ln().abs() < 0.07));

    // The coefficients mean what their documentation says.
    let series = |day: i32| {
        let angle = std::f64::consts::TAU * (f64::from(day) + 0.5) / 365.0;
        let harmonics = year.ghi.coefficients[1..].chunks(2).zip(1..);
        year.ghi.coefficients[0]
            + harmonics
                .map(|(ab, i)| ab[0] * (f64::from(i) * angle).cos() + ab[1] * (f64::from(i) * angle).sin())
                .sum::<f64>()
    };
    assert_all_near(&(0..365).map(series).collect::<Vec<_>>(), days, 3.0);
}

/// Closed form: with one clearness all year, the least-bent curve is that share of the extraterrestrial.
#[test]
fn a_constant_clearness_comes_back_as_a_constant() {
    let site = Site::new(-35.0).unwrap();
    let half: Vec<f64> =
        tops(&site, "2023-01-01".parse().unwrap(), 365).iter().map(|top| top / 2.0).collect();
    for method in [FitMethod::Smooth, FitMethod::Step] {
        let year = fit(&site, &monthly(&month_means(&half), Unit::WhPerDay), &by(method)).unwrap();
        assert_all_near(&year.ghi.daily, &half, 0.1);
    }
}

#[test]
fn several_years_are_averaged_and_their_spread_is_kept() {
    let years = [0.9, 1.1].into_iter().flat_map(|scale| wien_ghi().map(|mean| mean * scale)).collect();
    let record = Record::new(Timeline::Months { start: "2021-01-01".parse().unwrap() })
        .with(Variable::Ghi, years)
        .unwrap();
    let year = fit(&wien().0, &record, &FitOptions::default()).unwrap();
    assert_all_near(&year.ghi.monthly, &wien_ghi(), 1e-9);
    assert_all_near(&year.ghi.lowest.unwrap(), &wien_ghi().map(|mean| 0.9 * mean), 1e-9);
    assert!(year.notes.iter().any(|note| note.contains("2021 to 2022")));
}

#[test]
fn a_missing_month_stays_a_gap() {
    let mut means = wien_ghi();
    means[1] = f64::NAN;
    let result =
        profile(&wien().0, &monthly(&means, Unit::WhPerDay), &options(|options| options.seed = Some(1)))
            .unwrap();
    assert_all_near(&month_means(&day_totals(&result, &result.ghi)), &means, 1e-6);
    assert!(result.notes.iter().any(|note| note.contains("February")));
}

/// Closed form: one week at half the extraterrestrial stands for a month at half of it.
#[test]
fn a_part_of_a_month_lends_it_its_clearness() {
    let site = Site::new(60.0).unwrap();
    let half: Vec<f64> = tops(&site, "2023-10-01".parse().unwrap(), 31).iter().map(|top| top / 2.0).collect();
    let year = fit(&site, &daily("2023-10-01", &half[..7]), &FitOptions::default()).unwrap();
    assert_all_near(&year.ghi.daily[273..304], &half, 0.1);
    assert!(year.notes.iter().any(|note| note.contains("Fewer than 15 days stand for October")));
}

#[test]
fn a_leap_februarys_total_comes_back_in_a_common_year() {
    let record = Record::new(Timeline::Months { start: "2016-02-01".parse().unwrap() });
    let record = record.with_radiation(Variable::Ghi, vec![56.0], Unit::KwhPerMonth).unwrap();
    assert_all_near(
        &fit(&wien().0, &record, &FitOptions::default()).unwrap().ghi.monthly[1..2],
        &[2000.0],
        1e-9,
    );
}
