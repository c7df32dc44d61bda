//! The constants of the weather generator, by the method of simulated moments: they are adjusted until
//! years drawn from each station's monthly means have the statistics of its measured hours.

use anyhow::Result;
use suncurve::internals::variability::{Constants, Generator};
use suncurve::internals::{ClearSky, ClearSkyChoice, Days, Measured, Shaper, Year};
use suncurve::{FitMethod, Shape};

use crate::least_squares::LeastSquares;
use crate::output::{print_table, save_constants};
use crate::stations::{Station, leaving_each_out};
use crate::statistics::Statistics;

const PARAMETERS: usize = 16;
type Parameters = [f64; PARAMETERS];

/// Round guesses to start from, each with how far it might be off. The second also keeps a constant
/// that the stations say little about from running away.
const START: [(f64, f64); PARAMETERS] = [
    (0.10, 0.05),
    (0.12, 0.05),
    (0.05, 0.05),
    (0.25, 0.15),
    (0.6, 0.2),
    (0.35, 0.2),
    (1.0, 0.5),
    (-0.3, 0.4),
    (0.0, 0.4),
    (0.06, 0.04),
    (0.6, 0.2),
    (0.7, 0.5),
    (0.5, 0.7),
    (0.0, 0.5),
    (1.0, 0.5),
    (0.02, 0.02),
];

fn constants(p: &Parameters) -> Constants {
    let part = |from: usize| move |index: usize| p[from + index];
    Constants {
        ceiling: std::array::from_fn(part(0)),
        days: std::array::from_fn(part(5)),
        hours: std::array::from_fn(part(10)),
    }
}

/// A station, ready to have years drawn for it.
struct Target<'a> {
    name: &'a str,
    measured: &'a Measured,
    shaper: Shaper<'a>,
    mean_days: Days,
    /// How often each month was measured, so that generated days can count as often.
    weights: [f64; 12],
    statistics: Statistics,
}

impl<'a> Target<'a> {
    fn new(Station { name, site, measured, .. }: &'a Station) -> Result<Self> {
        let year = Year::fit(
            &measured.sky,
            "2023-01-01".parse()?,
            measured.monthly_means("2023-01-01".parse()?, false),
            [f64::NAN; 12],
            FitMethod::Smooth,
        )?;
        let mut weights = [0.0; 12];
        for (date, _) in measured.dates().zip(&measured.days.ghi).filter(|(_, total)| !total.is_nan()) {
            weights[date.month() as usize - 1] += 1.0 / f64::from(date.days_in_month());
        }
        let shaper =
            Shaper::new(&measured.sky, Shape::Auto, None, ClearSky::new(site, ClearSkyChoice::default())?)?;
        let statistics =
            Statistics::new(&measured.sky, &measured.days, std::slice::from_ref(&measured.ghi), &[1.0; 12]);
        Ok(Self { name, measured, shaper, mean_days: year.into(), weights, statistics })
    }

    /// The statistics of years drawn from its monthly means, or of hours drawn from its daily totals.
    fn draw(&self, constants: Constants, days: &Days, seeds: std::ops::Range<u32>) -> Statistics {
        let sky = &self.measured.sky;
        let years: Vec<_> =
            seeds.map(|seed| Generator::new(sky, constants, seed).ghi(&self.shaper, days)).collect();
        Statistics::new(sky, days, &years, if days.are_means { &self.weights } else { &[1.0; 12] })
    }

    fn residuals(&self, parameters: &Parameters) -> Vec<f64> {
        self.draw(constants(parameters), &self.mean_days, 100..103).differences(&self.statistics)
    }
}

/// Gauss-Newton, with the same seeds throughout so that differences are smooth.
fn fit(targets: &[&Target]) -> Result<Constants> {
    let mut parameters = START.map(|(guess, _)| guess);
    for damping in [2.0, 1.0, 1.0, 0.5, 0.5] {
        let mut step = LeastSquares::new(PARAMETERS);
        for target in targets {
            let residuals = target.residuals(&parameters);
            let slopes: [Vec<f64>; PARAMETERS] = std::array::from_fn(|index| {
                let (mut moved, by) = (parameters, 0.15 * START[index].1);
                moved[index] += by;
                target
                    .residuals(&moved)
                    .iter()
                    .zip(&residuals)
                    .map(|(after, before)| (after - before) / by)
                    .collect()
            });
            for (row, residual) in residuals.iter().enumerate() {
                // Huber's weights, so that one odd station does not decide.
                step.add(
                    &slopes.each_ref().map(|slope| slope[row]),
                    -residual,
                    1.0 / residual.abs().max(1.0),
                );
            }
        }
        for (index, (guess, doubt)) in START.into_iter().enumerate() {
            let only: Parameters =
                std::array::from_fn(|other| if other == index { 1.0 / doubt } else { 0.0 });
            step.add(&only, (guess - parameters[index]) / doubt, 2.0);
            step.add(&only, 0.0, damping);
        }
        parameters.iter_mut().zip(step.solve()?).for_each(|(parameter, step)| *parameter += step);
    }
    Ok(constants(&parameters))
}

/// Saves the constants fitted to all stations, and prints how each fares with those fitted to the others.
pub fn run(stations: &[Station]) -> Result<()> {
    let targets =
        stations.iter().filter(|station| !station.is_spot).map(Target::new).collect::<Result<Vec<_>>>()?;
    let Constants { ceiling, days, hours } = fit(&targets.iter().collect::<Vec<_>>())?;
    save_constants("variability", &[("ceiling", &ceiling), ("days", &days), ("hours", &hours)])?;

    let mut rows = Vec::new();
    for (target, others) in leaving_each_out(&targets) {
        let (constants, real, sky) = (fit(&others)?, &target.statistics, &target.measured.sky);
        let smooth =
            Statistics::new(sky, &target.mean_days, &[target.shaper.ghi(&target.mean_days)], &target.weights);
        let years = [1, 2, 3].map(|seed| target.draw(constants, &target.mean_days, seed..seed + 1));
        let mean = |of: &dyn Fn(&Statistics) -> f64| years.iter().map(of).sum::<f64>() / 3.0;
        let from_days = target.draw(constants, &target.measured.days, 1..2);
        let figures = vec![
            smooth.distance(real),
            mean(&|year| year.distance(real)),
            mean(&|year| year.ramp) / real.ramp,
            mean(&|year| year.persistence),
            real.persistence,
            from_days.distance(real),
            from_days.ramp / real.ramp,
        ];
        rows.push((target.name, figures));
    }
    let columns = [
        ("Distance, mean day", 1),
        ("Distance, drawn", 1),
        ("Change ÷ measured", 2),
        ("Persistence, drawn", 2),
        ("Persistence, measured", 2),
        ("Distance, from days", 1),
        ("Change, from days", 2),
    ];
    print_table(&columns, &rows);
    Ok(())
}
