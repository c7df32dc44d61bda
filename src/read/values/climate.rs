//! What weather is possible at a site in the time that a table covers, whatever unit its columns are in.

use std::ops::RangeInclusive;

use jiff::ToSpan;

use crate::data::Variable::{self, *};
use crate::data::aggregate::mean;
use crate::data::unit::Period;
use crate::data::{Place, Record, Timeline, calendar};
use crate::sun::{SolarDay, relative_pressure};

/// Each temperature, with about how far it lies above the mean temperature, in K.
const TEMPERATURES: [(Variable, f64); 4] =
    [(DewPoint, -6.0), (MinTemperature, -5.0), (Temperature, 0.0), (MaxTemperature, 5.0)];

/// No week's mean temperature passes so many °C, plus so many for each kWh/m² a day that reached the top of the
/// atmosphere a month before. A few days, or the daytime alone, can be warmer by `WARM_SPELL`.
const WARMEST_WITHOUT_SUN: f64 = 16.0;
const WARMEST_PER_KWH: f64 = 2.8;
const WARM_SPELL: f64 = 6.0;
/// Nor does it pass this anywhere.
const WARMEST: f64 = 44.0;

/// The mean pressure in hPa of stations at sea level and on the highest mountains that have one.
const PRESSURES: RangeInclusive<f64> = 500.0..=1060.0;
/// The mean pressure lies within this share of the standard atmosphere's.
const PRESSURE_SHARE: f64 = 0.1;

/// The mean vapour pressure as a share of saturation, and in hPa where no temperature is known.
const SATURATIONS: RangeInclusive<f64> = 0.085..=1.1;
const VAPOURS: RangeInclusive<f64> = 3.6..=36.0;

/// Over a week, and in less, the mean wind in m/s is higher only on summits and ice sheets.
const WINDIEST_WEEK: f64 = 13.0;
const WINDIEST_DAY: f64 = 30.0;
/// Over a month, the mean precipitation in mm a day is higher only in the wettest monsoons.
const WETTEST_MONTH: f64 = 40.0;
/// The mean relative humidity in percent of the driest desert air, and of a month in cloud.
const DRIEST: f64 = 3.0;
const DAMPEST_MONTH: f64 = 99.5;
/// The mean visibility in km of the clearest air.
const CLEAREST: f64 = 150.0;

/// How far `variable` usually lies above the mean temperature, if it is a temperature of the air.
pub fn usual_excess(variable: Variable) -> Option<f64> {
    TEMPERATURES.iter().find(|(known, _)| *known == variable).map(|(_, excess)| *excess)
}

/// A thousand or so of `values` from all through them, which tell their unit as well as all do.
pub fn spread_over(values: &[f64]) -> impl Iterator<Item = f64> + Clone {
    // A step of 6n + 1 passes through every hour of the day.
    values.iter().copied().step_by(values.len() / 6000 * 6 + 1)
}

/// What the first column of temperatures says of the air.
#[derive(Clone, Copy)]
pub struct Air {
    pub variable: Variable,
    /// That column's mean, in °C.
    pub mean: f64,
    /// The unit that its values suggested, if it states none.
    pub unit: Option<&'static str>,
    /// About the mean pressure of saturated vapour, in hPa.
    saturation: f64,
}

impl Air {
    /// From a column in °C, if it holds temperatures.
    pub fn of(variable: Variable, celsius: &[f64], unit: Option<&'static str>) -> Option<Self> {
        let excess = usual_excess(variable)?;
        // It doubles with every 10 K, which is near enough to tell units apart.
        let saturation = mean(spread_over(celsius).map(|value| 6.1 * ((value - excess) / 10.0).exp2()));
        Some(Self { variable, mean: mean(spread_over(celsius)), unit, saturation })
            .filter(|air| !air.mean.is_nan())
    }

    /// How far, in K, the mean `celsius` of another temperature lies from where this one suggests.
    pub fn miss(self, variable: Variable, celsius: f64) -> f64 {
        let usual = usual_excess(variable).zip(usual_excess(self.variable));
        let (usual, excess) = (usual.map_or(0.0, |(own, other)| own - other), celsius - self.mean);
        // The lowest of a day is never above its highest.
        let is_out_of_order = excess * usual < 0.0 && usual.abs() > 2.0 && variable != DewPoint;
        (excess - usual).abs() + if is_out_of_order { 100.0 } else { 0.0 }
    }
}

/// The place and the time of a table's weather.
#[derive(Clone, Copy)]
pub struct Climate {
    pub period: Period,
    /// How many days it covers.
    days: f64,
    elevation: Option<f64>,
    /// The highest mean temperature, in °C.
    warmest: f64,
    /// Its longest day, in hours.
    longest_day: f64,
    pub air: Option<Air>,
}

impl Climate {
    /// For so many `rows` of `timeline`, at as much of the `site` as is known.
    pub fn new(timeline: Timeline, rows: usize, site: Place) -> Self {
        let period = Record::new(timeline).period();
        let days = rows as f64 * hours_in(period) / 24.0;
        let (mut warmest, mut longest_day) = (WARMEST, 24.0);
        if let Some((latitude, (start, _))) = site.latitude.zip(timeline.rows().next()) {
            let dates = calendar::days_from(start.date()).take(days.ceil().min(365.0) as usize).step_by(5);
            let sun = |date| SolarDay::on(latitude, date);
            let before = dates.clone().map(|date| sun(date.saturating_sub(30.days())).extraterrestrial());
            warmest = WARMEST.min(WARMEST_WITHOUT_SUN + WARMEST_PER_KWH * mean(before) / 1000.0);
            longest_day = dates.map(|date| sun(date).day_length() + 1.0).fold(0.0, f64::max);
        }
        warmest += if days < 7.0 || matches!(period, Period::Minutes(_)) { WARM_SPELL } else { 0.0 };
        Self { period, days, elevation: site.elevation, warmest, longest_day, air: None }
    }

    /// The same at an unknown elevation; `None` if it has none already.
    pub fn anywhere(&self) -> Option<Self> {
        self.elevation.map(|_| Self { elevation: None, ..*self })
    }

    /// The values that one row of `variable` can have.
    pub fn possible(&self, variable: Variable) -> RangeInclusive<f64> {
        match variable {
            // A row's hours may have been rounded up.
            Sunshine => 0.0..=1.02 * hours_in(self.period) + 0.05,
            Humidity => f64::MIN_POSITIVE..=*variable.possible().end(),
            _ => variable.possible(),
        }
    }

    /// The most hours of sunshine in a row.
    pub fn most_sunshine(&self) -> f64 {
        if self.period == Period::Day { self.longest_day } else { *self.possible(Sunshine).end() }
    }

    /// Where the mean of `variable` is to be expected.
    pub fn likely(&self, variable: Variable) -> RangeInclusive<f64> {
        let is_month = self.days >= 28.0;
        match (variable, usual_excess(variable)) {
            (_, Some(excess)) => f64::MIN..=self.warmest + excess,
            (Pressure, _) => self.elevation.map_or(PRESSURES, |elevation| {
                let standard = 1013.25 * relative_pressure(elevation);
                (1.0 - PRESSURE_SHARE) * standard..=(1.0 + PRESSURE_SHARE) * standard
            }),
            (VapourPressure, _) => self.air.map_or(VAPOURS, |Air { saturation, .. }| {
                SATURATIONS.start() * saturation..=VAPOURS.end().min(SATURATIONS.end() * saturation)
            }),
            (Humidity, _) => DRIEST..=if is_month { DAMPEST_MONTH } else { f64::MAX },
            (Wind, _) => 0.0..=if self.days >= 7.0 { WINDIEST_WEEK } else { WINDIEST_DAY },
            (Precipitation, _) if is_month => 0.0..=WETTEST_MONTH * hours_in(self.period) / 24.0,
            (Visibility, _) => 0.0..=CLEAREST,
            _ => variable.possible(),
        }
    }

    /// Whether `variable` cannot be 0 from the first row to the last, so that such a column has no sensor behind it.
    pub fn rules_out_zeros(&self, variable: Variable) -> bool {
        match variable {
            Precipitation | WeatherType => false,
            Sunshine => self.days >= 60.0 && self.longest_day > 8.0,
            Cloud => self.days >= 60.0,
            Humidity | Pressure => true,
            _ => self.days >= 3.0,
        }
    }
}

fn hours_in(period: Period) -> f64 {
    match period {
        Period::Month(_) => 31.0 * 24.0,
        Period::Day => 24.0,
        Period::Minutes(minutes) => f64::from(minutes) / 60.0,
    }
}
