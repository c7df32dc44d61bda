//! Drawn weather, the band and tilted planes. How they compare with measurements is in docs/accuracy.md.

use suncurve::metrics::pearson;
use suncurve::{Profile, ProfileOptions, Site, SkyModel, Unit, profile};

use crate::support::*;

fn year(set: impl FnOnce(&mut ProfileOptions)) -> Profile {
    let (site, record) = wien();
    profile(&site, &record, &options(set)).unwrap()
}

fn peak(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, f64::max)
}

#[test]
fn each_seed_gives_another_year_with_clear_noons() {
    let [mean_days, first, second] =
        [None, Some(1), Some(2)].map(|seed| year(|options| options.seed = seed).ghi);
    assert_ne!(first, second);
    assert!(peak(&mean_days) < 720.0 && (850.0..1000.0).contains(&peak(&first)));
}

/// Measured within months: a lag-one correlation of 0.19 to 0.31 at the stations beyond 35° in docs/accuracy.md.
#[test]
fn dark_days_come_in_spells() {
    let smooth = year(|_| {});
    let expected = day_totals(&smooth, &smooth.ghi);
    let anomalies: Vec<f64> = (1..=8)
        .map(|seed| year(|options| options.seed = Some(seed)))
        .flat_map(|drawn| day_totals(&drawn, &drawn.ghi))
        .zip(expected.iter().cycle())
        .map(|(drawn, expected)| drawn / expected)
        .collect();
    let persistence = pearson(&anomalies[1..], &anomalies[..anomalies.len() - 1]).unwrap();
    assert!((0.15..0.35).contains(&persistence), "{persistence}");
}

#[test]
fn a_sunnier_month_has_more_clear_days_not_brighter_ones() {
    let site = Site::new(35.0).unwrap();
    let top = month_means(&tops(&site, "2023-01-01".parse().unwrap(), 365));
    let brightest = |site: &Site, clearness: f64| {
        let means: Vec<f64> = top.iter().map(|top| top * clearness).collect();
        peak(
            &profile(site, &monthly(&means, Unit::WhPerDay), &options(|options| options.seed = Some(1)))
                .unwrap()
                .ghi,
        )
    };
    assert!(brightest(&site, 0.65) / brightest(&site, 0.45) < 1.04);
    assert!(brightest(&site.with_elevation(3000.0).unwrap(), 0.65) / brightest(&site, 0.65) > 1.04);
}

#[test]
fn the_band_holds_the_mean_day_and_narrows_when_days_are_known() {
    let from_months = year(|options| options.band = true);
    let days = daily("2023-01-01", &day_totals(&from_months, &from_months.ghi));
    let from_days = profile(&wien().0, &days, &options(|options| options.band = true)).unwrap();
    let [wide, narrow] = [from_months, from_days].map(|Profile { ghi, ghi_p10, ghi_p90, .. }| {
        let (low, high) = (ghi_p10.unwrap(), ghi_p90.unwrap());
        assert!((0..ghi.len()).all(|row| low[row] <= ghi[row] && ghi[row] <= high[row]));
        mean(&high) - mean(&low)
    });
    assert!(0.0 < narrow && narrow < 0.85 * wide, "{narrow} {wide}");
}

/// An identity, for any model of the sky.
#[test]
fn a_level_plane_gets_the_global_irradiance() {
    for &model in SkyModel::ALL {
        let level =
            year(|options| (options.tilt, options.sky_model, options.seed) = (Some(0.0), model, Some(1)));
        assert_all_near(&level.poa.unwrap(), &level.ghi, 1e-3);
    }
}

#[test]
fn no_tilt_gathers_more_than_the_best() {
    let total = |tilt: f64| mean(&year(|options| options.tilt = Some(tilt)).poa.unwrap());
    let best = year(|options| options.tilt = Some(10.0)).best_tilt.unwrap();
    assert!(total(best) >= total(best - 1.0).max(total(best + 1.0)), "{best}");
}

#[test]
fn a_plane_faces_the_equator_unless_told_otherwise() {
    let winter_day = daily("2023-06-21", &[2500.0]);
    let poa = |azimuth| {
        let options = options(|options| (options.tilt, options.azimuth) = (Some(45.0), azimuth));
        profile(&Site::new(-35.0).unwrap(), &winter_day, &options).unwrap().poa.unwrap()
    };
    assert_eq!(poa(None), poa(Some(0.0)));
    assert!(poa(None)[12] > 3.0 * poa(Some(180.0))[12]);
    assert!(poa(Some(90.0))[9] > poa(Some(270.0))[9], "the morning sun is in the east");
}
