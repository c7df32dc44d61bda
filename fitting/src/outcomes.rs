//! How far the outcomes behind a smooth hour lie apart.
//!
//! They are to have the direct light that DIRINT finds in the measured hours, in each season and with the
//! sun low, midway and high. So the fit needs no measured diffuse light, and every station can take part.

use anyhow::Result;
use suncurve::internals::constants::{Constants, Named, OutcomeSpread};
use suncurve::internals::{Days, Expectation, Irradiance, split};
use suncurve::{Shape, Split};

use crate::least_squares::gauss_newton;
use crate::stations::Station;

const GUESSES: OutcomeSpread = OutcomeSpread {
    spread: 1.5,
    spread_by_sun: 0.0,
    spread_by_noon_sun: 0.0,
    spread_in_tropics: 0.0,
    spread_by_index: 0.0,
};
const DOUBTS: OutcomeSpread = OutcomeSpread {
    spread: 0.5,
    spread_by_sun: 0.5,
    spread_by_noon_sun: 0.5,
    spread_in_tropics: 0.3,
    spread_by_index: 0.5,
};

/// A miss that would just be noticed, as a share of the season's global radiation.
const NOTICED: f64 = 0.03;

/// A month's mean day, in Wh/m².
#[derive(Clone, Copy, Default)]
struct Month {
    days: f64,
    ghi: f64,
    /// Direct normal irradiation with the sun low, midway and high.
    direct: [f64; 3],
}

fn months(station: &Station, days: &Days, hours: &Irradiance) -> [Month; 12] {
    let (sky, mut sums) = (&station.measured.sky, [Month::default(); 12]);
    let dni = hours.dni(sky);
    for (((date, day), ghi), dni) in days.under(sky).zip(hours.ghi.chunks(24)).zip(dni.chunks(24)) {
        if !ghi[0].is_nan() {
            let month = &mut sums[date.month() as usize - 1];
            (month.days, month.ghi) = (month.days + 1.0, month.ghi + ghi.iter().sum::<f64>());
            for (sun, dni) in day.hours.iter().zip(dni) {
                month.direct[((4.0 * sun.lit_cos_zenith()) as usize).min(2)] += dni;
            }
        }
    }
    sums.map(|Month { days, ghi, direct }| Month {
        days,
        ghi: ghi / days,
        direct: direct.map(|sum| sum / days),
    })
}

fn misses(ours: &[Month; 12], measured: &[Month; 12]) -> Vec<f64> {
    let season = |first: usize| {
        let known =
            move || (first..first + 3).map(|month| month % 12).filter(|month| measured[*month].days >= 10.0);
        let ghi: f64 = known().map(|month| measured[month].ghi).sum();
        (0..3).map(move |height| {
            let miss: f64 =
                known().map(|month| ours[month].direct[height] - measured[month].direct[height]).sum();
            if ghi > 0.0 { miss / (NOTICED * ghi) } else { 0.0 }
        })
    };
    [1, 4, 7, 10].into_iter().flat_map(season).collect()
}

pub fn fit(stations: &[&Station], constants: &mut Constants) -> Result<()> {
    constants.outcomes = fit_one(stations, |station| &station.usual_year, constants)?;
    constants.day_outcomes = fit_one(stations, |station| &station.measured.days, constants)?;
    Ok(())
}

/// For the smooth hours that are made from these `days` of each station.
fn fit_one(
    stations: &[&Station],
    days: fn(&Station) -> &Days,
    constants: &Constants,
) -> Result<OutcomeSpread> {
    let mut targets = Vec::new();
    for station in stations {
        let (measured, start) = (&station.measured, station.measured.days.start.into());
        let dhi = split::split_intervals(&measured.sky, start, 60, &measured.ghi, Split::Dirint);
        let hours = Irradiance { start, step_minutes: 60, ghi: measured.ghi.clone(), dhi };
        let days = Days { dhi: vec![f64::NAN; days(station).ghi.len()], ..days(station).clone() };
        let ghi = station.shaper(Shape::Auto, constants)?.ghi(&days);
        targets.push((station, months(station, &measured.days, &hours), days, ghi));
    }
    let spread = |values: &[f64]| OutcomeSpread::from_values(&mut values.iter().copied());
    let residuals = |values: &[f64]| {
        let constants = Constants { outcomes: spread(values), day_outcomes: spread(values), ..*constants };
        let mut all = Vec::new();
        for (station, measured, days, ghi) in &targets {
            let expectation = Expectation::new(&station.site, &constants, days.are_means);
            let ours = months(station, days, &expectation.hours(&station.measured.sky, days, ghi.clone()));
            all.extend(misses(&ours, measured).iter().map(|miss| miss * station.weight.sqrt()));
        }
        Ok(all)
    };
    Ok(spread(&gauss_newton(&GUESSES.values(), &DOUBTS.values(), residuals)?))
}
