//! Humidity through the dew point, which changes little within a day while the temperature rises and falls.

use super::dew_spells::DewSpells;
use super::heating::{SolarHeating, extremes};
use super::periods::Periods;
use super::spans::{Spans, UNBOUNDED, combine, known_or, usual};
use crate::data::aggregate::mean;

/// The constants of the Magnus formula over water, in hPa, 1 and °C (Alduchov and Eskridge 1996).
const MAGNUS: (f64, f64, f64) = (6.1094, 17.625, 243.04);

/// The same over ice.
const MAGNUS_OVER_ICE: (f64, f64, f64) = (6.1121, 22.587, 273.86);

/// The highest dew point that has been measured, in °C, on the Persian Gulf.
const HIGHEST_DEW_POINT: f64 = 35.0;

/// The pressure in hPa of saturated vapour at a temperature in °C.
pub fn saturation_pressure(temperature: f64) -> f64 {
    magnus(MAGNUS, temperature)
}

fn magnus((at_zero, slope, offset): (f64, f64, f64), temperature: f64) -> f64 {
    at_zero * (slope * temperature / (offset + temperature)).exp()
}

/// The dew point in °C of air at a temperature in °C and a relative humidity in percent.
pub fn dew_point(temperature: f64, humidity: f64) -> f64 {
    let (_, slope, offset) = MAGNUS;
    let exponent = (humidity.clamp(0.5, 100.0) / 100.0).ln() + slope * temperature / (offset + temperature);
    offset * exponent / (slope - exponent)
}

/// The relative humidity in percent of air at a temperature in °C that holds `vapour` hPa.
pub fn relative(temperature: f64, vapour: f64) -> f64 {
    (100.0 * vapour / saturation_pressure(temperature)).clamp(0.0, 100.0)
}

/// What is known of the humidity, with one mean for each period.
pub enum Given {
    /// Relative humidity in percent.
    Relative(Vec<f64>),
    /// Dew points in °C.
    DewPoint(Vec<f64>),
    /// Vapour pressures in hPa.
    Vapour(Vec<f64>),
}

impl Given {
    /// About how far each period's dew point lies below its mean of `temperatures`, in K.
    fn depressions(&self, temperatures: &[f64]) -> Vec<f64> {
        match self {
            Self::Relative(means) => combine(temperatures, means, |air, mean| air - dew_point(air, mean)),
            Self::DewPoint(means) => combine(temperatures, means, |air, mean| air - mean),
            Self::Vapour(means) => {
                combine(temperatures, means, |air, mean| air - dew_point(air, relative(air, mean)))
            }
        }
    }
}

/// The relative humidity of each hour of `temperatures`, with the dew point following the daily minimum. With a
/// seed, months get `spells`.
pub fn hours(
    temperatures: &[f64],
    periods: &Periods,
    given: &Given,
    seed: Option<u32>,
    spells: &DewSpells,
) -> Vec<f64> {
    let (spans, mut dew_points) = (periods.spans.in_hours(), daily_lows(temperatures));
    if let Some(seed) = seed.filter(|_| periods.are_months) {
        let depressions = periods.spans.curve(&given.depressions(&spans.means(temperatures)), UNBOUNDED);
        dew_points = spells.days(&dew_points, &depressions, seed);
    }
    let mut vapour = vapour_hours(&dew_points);
    match given {
        Given::DewPoint(means) => {
            // Saturation cuts off some of each move, so it takes several.
            let mut humidity = Vec::new();
            let mut own = periods.pooled_means(&dew_points);
            for _ in 0..4 {
                let shifts = periods.spans.curve(&combine(means, &own, |given, own| given - own), UNBOUNDED);
                dew_points = combine(&dew_points, &shifts, |day, shift| day + shift);
                humidity = combine(temperatures, &vapour_hours(&dew_points), relative);
                let days =
                    Spans::even(dew_points.len(), 24).means(&combine(temperatures, &humidity, dew_point));
                own = periods.pooled_means(&days);
            }
            humidity
        }
        Given::Vapour(means) => {
            spans.scale_towards(means, &mut vapour);
            let known = combine(
                &vapour,
                &spans.steps(means),
                |vapour, mean| if mean.is_nan() { mean } else { vapour },
            );
            combine(temperatures, &known, relative)
        }
        Given::Relative(means) => {
            let unsaturated = |temperature, vapour: f64| 100.0 * vapour / saturation_pressure(temperature);
            let most: Vec<f64> = temperatures.iter().copied().map(most_humid).collect();
            with_means(combine(temperatures, &vapour, unsaturated), &most, &spans, means)
        }
    }
}

/// Where nothing is known of the humidity, FAO-56 takes the day's lowest temperature for the dew point. That
/// holds where dew forms each night. In a warm and sunny season the air stays far from saturation.
#[derive(Clone, Copy, Debug, Default)]
pub struct DewPointDepression {
    /// How far the dew point lies below the day's lowest temperature in any climate, in K.
    pub base: f64,
    /// What is added for each °C above freezing, times the month's clearness above 0.5.
    pub by_warm_sun: f64,
}

impl DewPointDepression {
    /// The relative humidity of each hour of `temperatures`; with a seed, in `spells`.
    pub fn hours(
        &self,
        solar: &SolarHeating,
        temperatures: &[f64],
        seed: Option<u32>,
        spells: &DewSpells,
    ) -> Vec<f64> {
        let (means, mut lows) = (usual(&solar.days().means(temperatures)), daily_lows(temperatures));
        let warm_sun = |mean: f64, clearness: f64| mean.max(0.0) * (clearness - 0.5).clamp(0.0, 0.2);
        let below_lows = combine(&means, &solar.usual_clearness, |mean, clearness| {
            self.base + self.by_warm_sun * warm_sun(mean, clearness)
        });
        let below = |lows: &[f64]| combine(lows, &below_lows, |low, below| low - below);
        if let Some(seed) = seed {
            lows = spells.days(&lows, &combine(&means, &below(&usual(&lows)), |air, dew| air - dew), seed);
        }
        let vapour = vapour_hours(&below(&lows));
        combine(temperatures, &vapour, |temperature, vapour| {
            // Below freezing, frost takes the vapour out of the air before dew would.
            let most = magnus(MAGNUS_OVER_ICE, temperature).min(saturation_pressure(HIGHEST_DEW_POINT));
            relative(temperature, if vapour > most { most } else { vapour })
        })
    }
}

/// The highest relative humidity of air at a temperature in °C: 100 %, and less in the hottest air.
fn most_humid(temperature: f64) -> f64 {
    match temperature > HIGHEST_DEW_POINT {
        true => relative(temperature, saturation_pressure(HIGHEST_DEW_POINT)),
        false => 100.0,
    }
}

fn daily_lows(temperatures: &[f64]) -> Vec<f64> {
    temperatures.chunks_exact(24).map(|day| extremes(day).0).collect()
}

/// The vapour pressure of each hour, from the dew point of each day. The curve is drawn through the dew points, since
/// one through the pressures would touch 0 beside a far more humid day.
fn vapour_hours(dew_points: &[f64]) -> Vec<f64> {
    Spans::even(dew_points.len(), 24)
        .curve(dew_points, UNBOUNDED)
        .into_iter()
        .map(saturation_pressure)
        .collect()
}

/// Scales the vapour until relative `humidity` has these `means`. No hour passes its `most`, unless the mean does.
fn with_means(mut humidity: Vec<f64>, most: &[f64], spans: &Spans, means: &[f64]) -> Vec<f64> {
    for _ in 0..2 {
        spans.scale_towards(means, &mut humidity);
        humidity.iter_mut().zip(most).for_each(|(hour, most)| *hour = hour.clamp(0.0, *most));
    }
    // What is still missing is made up in proportion to the room that each hour has.
    for ((span, given), own) in spans.ranges().zip(means).zip(spans.means(&humidity)) {
        let bound = |hour: usize, has_room: bool| match (*given > own, has_room) {
            _ if humidity[hour].is_nan() => f64::NAN,
            (false, _) => 0.0,
            (true, true) => most[hour],
            (true, false) => 100.0,
        };
        let has_room = *given <= mean(span.clone().map(|hour| bound(hour, true)));
        let bounds: Vec<f64> = span.clone().map(|hour| bound(hour, has_room)).collect();
        let room = mean(bounds.iter().copied()) - own;
        let share = if given.is_nan() { *given } else { known_or((given - own) / room, 0.0) };
        humidity[span].iter_mut().zip(bounds).for_each(|(hour, bound)| *hour += share * (bound - *hour));
    }
    humidity
}

#[cfg(test)]
mod tests {
    use super::*;

    /// FAO-56, Annex 2, Table 2.3, which uses Tetens's constants.
    #[test]
    fn saturation_matches_the_fao_table() {
        for (temperature, kilopascals) in [(1.0, 0.657), (15.0, 1.705), (24.5, 3.075), (40.0, 7.376)] {
            assert!((saturation_pressure(temperature) / (10.0 * kilopascals) - 1.0).abs() < 0.003);
        }
    }

    #[test]
    fn air_cooled_to_its_dew_point_is_saturated() {
        for (temperature, humidity) in [(-30.0, 70.0), (20.0, 50.0), (45.0, 5.0), (8.0, 100.0)] {
            let vapour = saturation_pressure(dew_point(temperature, humidity));
            assert!((relative(temperature, vapour) - humidity).abs() < 1e-9);
        }
    }
}
