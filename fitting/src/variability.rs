//! The constants of the weather generator, by the method of simulated moments: they are adjusted until
//! years drawn from each station's monthly means have the statistics of its measured hours.

use std::ops::Range;

use anyhow::Result;
use suncurve::Shape;
use suncurve::internals::constants::{CloudlessSky, Constants, DrawnDays, DrawnHours, Named};
use suncurve::internals::variability::Generator;
use suncurve::internals::{Days, Shaper};

use crate::least_squares::gauss_newton;
use crate::stations::Station;
use crate::statistics::Statistics;

pub const COLUMNS: &[(&str, usize)] = &[
    ("Distance, mean day", 1),
    ("Distance, drawn", 1),
    ("Change ÷ measured", 2),
    ("Persistence, drawn", 2),
    ("Persistence, measured", 2),
    ("Distance, from days", 1),
    ("Change, from days", 2),
];

/// The years that are drawn for each station at each step of the fit.
const SEEDS: u32 = 5;

/// Round guesses to start from, and then how far each might be off.
const CEILING: [CloudlessSky; 2] = [
    CloudlessSky {
        absorbed: 0.1,
        depth: 0.12,
        depth_in_tropics: 0.05,
        depth_in_subtropics: 0.0,
        depth_by_noon_sun: 0.0,
        thinning_per_km: 0.25,
        exponent: 0.6,
    },
    CloudlessSky {
        absorbed: 0.05,
        depth: 0.05,
        depth_in_tropics: 0.05,
        depth_in_subtropics: 0.05,
        depth_by_noon_sun: 0.05,
        thinning_per_km: 0.15,
        exponent: 0.2,
    },
];
const DAYS: [DrawnDays; 2] = [
    DrawnDays {
        persistence: 0.3,
        persistence_in_tropics: 0.0,
        persistence_in_subtropics: 0.0,
        persistence_by_noon_sun: 0.0,
        persistence_by_index: 0.0,
        spread: 1.0,
        spread_in_tropics: -0.3,
        spread_poleward: 0.0,
        spread_by_elevation: 0.0,
        spread_by_noon_sun: 0.0,
        spread_by_index: 0.0,
        darkest: 0.06,
    },
    DrawnDays {
        persistence: 0.3,
        persistence_in_tropics: 0.3,
        persistence_in_subtropics: 0.3,
        persistence_by_noon_sun: 0.3,
        persistence_by_index: 0.3,
        spread: 0.5,
        spread_in_tropics: 0.4,
        spread_poleward: 0.5,
        spread_by_elevation: 0.2,
        spread_by_noon_sun: 0.4,
        spread_by_index: 0.5,
        darkest: 0.04,
    },
];
const HOURS: [DrawnHours; 2] = [
    DrawnHours {
        persistence: 0.6,
        spread: 0.7,
        spread_by_index: 0.5,
        spread_by_noon_sun: 0.0,
        spread_in_tropics: 0.0,
        spread_in_subtropics: 0.0,
        contrast: 1.0,
        headroom: 0.02,
    },
    DrawnHours {
        persistence: 0.2,
        spread: 0.5,
        spread_by_index: 0.7,
        spread_by_noon_sun: 0.5,
        spread_in_tropics: 0.2,
        spread_in_subtropics: 0.2,
        contrast: 0.5,
        headroom: 0.02,
    },
];

/// A station, ready to have years drawn for it.
struct Target<'a> {
    station: &'a Station,
    shaper: Shaper<'a>,
    statistics: Statistics,
}

impl<'a> Target<'a> {
    fn new(station: &'a Station, constants: &Constants) -> Result<Self> {
        let measured = &station.measured;
        let statistics =
            Statistics::new(&measured.sky, &measured.days, std::slice::from_ref(&measured.ghi), &[1.0; 12]);
        Ok(Self { station, shaper: station.shaper(Shape::Auto, constants)?, statistics })
    }

    /// The statistics of years drawn from its monthly means, or of hours drawn from its daily totals.
    fn draw(&self, constants: &Constants, days: &Days, seeds: Range<u32>) -> Statistics {
        let sky = &self.station.measured.sky;
        let years: Vec<_> =
            seeds.map(|seed| Generator::new(sky, *constants, seed).ghi(&self.shaper, days)).collect();
        // A drawn day counts as often as its month was measured.
        Statistics::new(
            sky,
            days,
            &years,
            if days.are_means { &self.station.months_measured } else { &[1.0; 12] },
        )
    }
}

/// The seeds stay the same throughout, so that differences are smooth. Each station has its own.
pub fn fit(stations: &[&Station], constants: &mut Constants) -> Result<()> {
    let targets =
        stations.iter().map(|station| Target::new(station, constants)).collect::<Result<Vec<_>>>()?;
    let [guesses, doubts] =
        [0, 1].map(|which| [CEILING[which].values(), DAYS[which].values(), HOURS[which].values()].concat());
    let with = |values: &[f64]| {
        let values = &mut values.iter().copied();
        let (ceiling, days, hours) =
            (Named::from_values(values), Named::from_values(values), Named::from_values(values));
        Constants { ceiling, days, hours, ..*constants }
    };
    let residuals = |values: &[f64]| {
        let (constants, mut all) = (with(values), Vec::new());
        for (target, seed) in targets.iter().zip((100..).step_by(SEEDS as usize)) {
            let drawn = target.draw(&constants, &target.station.usual_year, seed..seed + SEEDS);
            all.extend(
                drawn.differences(&target.statistics).iter().map(|miss| miss * target.station.weight.sqrt()),
            );
        }
        Ok(all)
    };
    *constants = with(&gauss_newton(&guesses, &doubts, residuals)?);
    Ok(())
}

pub fn judge(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    if station.is_spot {
        return Ok(None);
    }
    let (target, year) = (Target::new(station, constants)?, &station.usual_year);
    let (real, sky) = (&target.statistics, &station.measured.sky);
    let smooth = Statistics::new(sky, year, &[target.shaper.ghi(year)], &station.months_measured);
    let years: Vec<_> = (1..=10).map(|seed| target.draw(constants, year, seed..seed + 1)).collect();
    let mean = |of: &dyn Fn(&Statistics) -> f64| years.iter().map(of).sum::<f64>() / years.len() as f64;
    let from_days = target.draw(constants, &station.measured.days, 1..2);
    Ok(Some(vec![
        smooth.distance(real),
        mean(&|year| year.distance(real)),
        mean(&|year| year.ramp) / real.ramp,
        mean(&|year| year.persistence),
        real.persistence,
        from_days.distance(real),
        from_days.ramp / real.ramp,
    ]))
}
