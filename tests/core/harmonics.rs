//! A series that stops early. Expected values are closed forms.

use std::f64::consts::TAU;

use suncurve::{Fit, FitOptions, Record, Site, Timeline, Variable, fit};

use crate::support::{mean, month_means};

const WIEN: [f64; 12] = [1000., 1600., 3400., 4600., 5500., 5600., 6000., 4900., 3600., 2300., 1100., 900.];

fn fitted(latitude: f64, means: &[f64], harmonics: u32) -> suncurve::Result<Fit> {
    let mut options = FitOptions::default();
    options.harmonics = Some(harmonics);
    fit(
        &Site::new(latitude)?,
        &Record::new(Timeline::Climatology).with(Variable::Ghi, means.to_vec())?,
        &options,
    )
}

#[test]
fn the_months_of_a_series_give_back_its_coefficients() {
    let series = |day: usize| {
        let angle = TAU * (day as f64 + 0.5) / 365.0;
        4000.0 - 1500.0 * angle.cos() + 300.0 * angle.sin() + 200.0 * (3.0 * angle).cos()
    };
    let means = month_means(&(0..365).map(series).collect::<Vec<_>>());
    let found = fitted(30.0, &means, 3).unwrap().ghi.coefficients;
    let expected = [4000.0, -1500.0, 300.0, 0.0, 0.0, 200.0, 0.0];
    assert!(found.len() == 7 && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 0.01), "{found:?}");
}

#[test]
fn few_harmonics_keep_the_year_and_say_what_they_miss() {
    let year = mean(&fitted(48.25, &WIEN, 12).unwrap().ghi.daily);
    let mut last = f64::INFINITY;
    for harmonics in 1..6 {
        let Fit { ghi, messages, .. } = fitted(48.25, &WIEN, harmonics).unwrap();
        assert!((mean(&ghi.daily) / year - 1.0).abs() < 1e-9);
        assert!(ghi.metrics.rmse < last && messages.iter().any(|note| note.code == "few-harmonics"));
        last = ghi.metrics.rmse;
    }
}

#[test]
fn six_harmonics_or_more_keep_every_month_even_around_polar_night() {
    let svalbard = [0., 30., 700., 2900., 5100., 5500., 4200., 2500., 900., 100., 0., 0.];
    for (latitude, means) in [(48.25, WIEN), (78.2, svalbard)] {
        for harmonics in 6..=12 {
            let Fit { ghi, beam, diffuse, .. } = fitted(latitude, &means, harmonics).unwrap();
            let kept = month_means(&ghi.daily).iter().zip(means).all(|(a, b)| (a - b).abs() <= 1e-6 * b);
            assert!(
                kept && beam.daily.iter().chain(&diffuse.daily).all(|day| *day >= 0.0),
                "{latitude} {harmonics}"
            );
        }
    }
}

#[test]
fn a_missing_month_stays_a_gap_and_thirteen_harmonics_are_refused() {
    let mut means = WIEN;
    means[4] = f64::NAN;
    let daily = fitted(48.25, &means, 2).unwrap().ghi.daily;
    assert_eq!(daily.iter().filter(|day| day.is_nan()).count(), 31);
    assert_eq!(fitted(48.25, &WIEN, 13).unwrap_err().option(), Some("harmonics"));
}
