//! A column of weather in our unit: the one that it states, or else the one that makes it possible at the site.

use super::climate::{Climate, spread_over, usual_excess};
use super::weather_units::{Conversion, stated};
use crate::data::Variable::{self, *};
use crate::data::aggregate::mean;
use crate::data::unit::Period;
use crate::message::read::{ValueError, ValueNote, offering, suggesting};
use crate::message::{Message, Result};
use crate::read::faults::are_few;
use crate::read::options::CloudUnit;

/// In a column of weather these mark a gap, wherever they are no possible value.
const MARKS: [f64; 8] = [-99.0, 99.0, 99.9, 99.99, 999.0, 999.9, 9999.0, 99_999.0];

/// More than a few temperatures above this, in °C, mean another unit.
const HOTTEST: f64 = 57.0;

/// The units that values may be in without saying so, the likeliest first, and which of them is ours.
fn usual_units(variable: Variable) -> (&'static [&'static str], &'static str) {
    match variable {
        _ if usual_excess(variable).is_some() => (&["°C", "°F", "0.1 °C", "K"], "°C"),
        Pressure => (&["hPa", "kPa", "Pa", "inHg", "mmHg", "0.1 hPa"], "hPa"),
        VapourPressure => (&["kPa", "hPa", "Pa", "0.1 hPa"], "hPa"),
        Sunshine => (&["h", "0.1 h", "min", "s"], "h"),
        Humidity => (&["%", "fraction", "0.1 %"], "%"),
        Visibility => (&["km", "m"], "km"),
        _ => (&[], ""),
    }
}

/// One column, as the file has it.
pub struct Weather<'a> {
    pub variable: Variable,
    /// As a message names it.
    pub name: &'a str,
    pub values: &'a mut [f64],
    /// What may state its unit, the surest first.
    pub labels: &'a [&'a str],
}

impl Weather<'_> {
    /// Values from all through it, without gaps and marks.
    fn sample(&self) -> impl Iterator<Item = f64> + Clone {
        spread_over(self.values).filter(|value| !value.is_nan() && !MARKS.contains(value))
    }

    /// Its mean in our unit, if its values are believable in `unit`.
    fn mean_in(&self, unit: &str, climate: &Climate) -> Option<f64> {
        let (variable, conversion) = (self.variable, stated(self.variable, &[unit])?);
        // A calm, a night and a sensor that is off are 0 in any unit.
        let is_telling = |value: &f64| *value != 0.0 || usual_excess(variable).is_some();
        let values = self.sample().filter(is_telling).map(|value| conversion.apply(value));
        let mut possible = climate.possible(variable);
        match variable {
            Sunshine if unit != "h" => possible = 0.0..=climate.most_sunshine(),
            _ if usual_excess(variable).is_some() => possible = *possible.start()..=HOTTEST,
            _ => {}
        }
        let kept = values.clone().filter(|value| possible.contains(value));
        let (all, typical) = (values.count(), mean(kept.clone()));
        // A smaller unit makes any sunshine possible, so its sunniest row must be fairly sunny.
        let least_share = if climate.period == Period::Day { 1.0 / 6.0 } else { 0.5 };
        let is_too_dull = variable == Sunshine
            && unit != "h"
            && kept.clone().fold(0.0, f64::max) < least_share * possible.end();
        let is_whole = conversion.fraction == 1.0 || self.sample().all(|value| value.fract() == 0.0);
        let is_possible = are_few((all - kept.count()).saturating_sub(usize::from(all > 3)), all);
        (is_possible && is_whole && !is_too_dull && climate.likely(variable).contains(&typical))
            .then_some(typical)
    }

    /// Whether its unit is beyond doubt without the columns beside it: it states one, or cannot be in ours.
    pub fn is_sure(&self, climate: &Climate) -> bool {
        stated(self.variable, self.labels).is_some()
            || self.mean_in(usual_units(self.variable).1, climate).is_none()
    }

    /// The unit that its values must be in, if that is not simply ours, and another that fits them too.
    fn unit_by_size(&self, climate: &Climate) -> Option<(&'static str, Option<&'static str>)> {
        let (variable, (units, ours)) = (self.variable, usual_units(self.variable));
        let mut fitting = units.iter().filter_map(|unit| Some((*unit, self.mean_in(unit, climate)?)));
        let highest =
            || self.values.iter().copied().filter(|value| !MARKS.contains(value)).fold(f64::MIN, f64::max);
        let (unit, rival) = match (variable, climate.air) {
            (Cloud, _) => match highest() {
                20.5.. => ("percent", None),
                9.01..=10.0 => ("tenths", None),
                ..=1.0 if self.sample().any(|value| value.fract() > 0.0) => ("fraction", None),
                _ => return None,
            },
            (TemperatureRange, air) => (air?.unit.filter(|unit| *unit == "°F")?, None),
            (_, Some(air)) if usual_excess(variable).is_some() => {
                let miss = |(unit, celsius): &(&str, f64)| {
                    let oddness = match *unit {
                        _ if Some(*unit) == air.unit => -5.0,
                        "°C" => 0.0,
                        "0.1 °C" => 15.0,
                        _ => 5.0,
                    };
                    air.miss(variable, *celsius) + oddness
                };
                (fitting.min_by(|a, b| miss(a).total_cmp(&miss(b)))?.0, None)
            }
            (Pressure | VapourPressure, _) => match fitting.next() {
                Some((unit, _)) => (unit, fitting.next().map(|(rival, _)| rival)),
                // A pressure that was reduced to sea level still shows its unit.
                None => return self.unit_by_size(&climate.anywhere()?),
            },
            _ => (fitting.next()?.0, None),
        };
        (unit != ours || rival.is_some()).then_some((unit, rival))
    }

    /// Converts it in place, and gives the unit that it was taken to be in if it states none.
    ///
    /// # Errors
    ///
    /// If its unit cannot be told, or it is no weather that the site could have.
    pub fn convert(
        &mut self,
        climate: &Climate,
        cloud_unit: Option<CloudUnit>,
        notes: &mut Vec<Message>,
    ) -> Result<Option<&'static str>> {
        let (variable, column) = (self.variable, self.name.to_owned());
        let leave_out = [format!("{}=none", variable.name())];
        let mut known = self.values.iter().filter(|value| !value.is_nan());
        if known.all(|value| *value == 0.0) && climate.rules_out_zeros(variable) {
            return Err(ValueError::OnlyZeros { column }.into());
        }
        let chosen = cloud_unit.filter(|_| variable == Cloud).map(CloudUnit::name);
        let given = chosen.and_then(|unit| stated(Cloud, &[unit])).or_else(|| stated(variable, self.labels));
        if variable == Sunshine && given.is_none() && self.labels.iter().any(|label| label.contains('%')) {
            return Err(ValueError::SunshineShare { column }.into());
        }
        let inferred = if given.is_none() { self.unit_by_size(climate) } else { None };
        let conversion = given.or_else(|| stated(variable, &[inferred?.0]));
        if variable == Cloud && conversion.is_none() {
            return Err(offering(ValueError::CloudWithoutUnit { column }, "cloudUnit", ["oktas", "tenths"]));
        }
        let left_out = self.apply(conversion.unwrap_or(Conversion::none(variable)), climate)?;

        notes.extend(inferred.map(|(unit, rival)| match rival {
            // Tenths are told from other units less surely than those are from each other.
            None if !unit.starts_with("0.1") => {
                ValueNote::WeatherUnitInferred { column: column.clone(), unit }.into()
            }
            _ => Message::from(ValueNote::WeatherUnitInDoubt { column: column.clone(), unit, rival }),
        }));
        notes.extend(left_out);
        let typical = mean(self.values.iter().copied());
        // Cold air holds little vapour, so with no temperature beside it any that is stated may be right.
        let is_judged = variable != VapourPressure || climate.air.is_some();
        if is_judged && !typical.is_nan() && !climate.likely(variable).contains(&typical) {
            let note = ValueNote::UnlikelyWeather { column, mean: typical, quantity: variable.label() };
            notes.push(suggesting(note, "columns", leave_out));
        }
        Ok(inferred.map(|(unit, _)| unit))
    }

    /// Converts each value, and makes a gap of those that are impossible. Gives a note if they were no marks.
    fn apply(&mut self, conversion: Conversion, climate: &Climate) -> Result<Option<Message>> {
        let (variable, possible) = (self.variable, climate.possible(self.variable));
        let are_tenths = conversion.fraction < 1.0;
        // −99 tenths of a degree is a frost, among other cold days.
        let is_frost = are_tenths && self.sample().any(|value| value < 50.0);
        let (mut known, mut impossible) = (0, Vec::new());
        for value in self.values.iter_mut().filter(|value| !value.is_nan()) {
            // In a column of tenths, −1 stands for less than half a tenth.
            let is_trace = are_tenths && *value == -1.0 && matches!(variable, Sunshine | Precipitation);
            let converted = if is_trace { 0.0 } else { conversion.apply(*value) };
            let is_possible = possible.contains(&converted) && (*value != -99.0 || is_frost);
            if is_possible || !MARKS.contains(value) {
                known += 1;
                impossible.extend((!is_possible).then_some(*value));
            }
            *value = if is_possible { converted } else { f64::NAN };
        }
        let Some(&first) = impossible.first() else { return Ok(None) };
        let (column, values) = (self.name.to_owned(), impossible.len());
        // One value that recurs among good ones is a mark of the file's own, or a sensor that was off.
        let is_mark = values < known && impossible.iter().all(|value| *value == first);
        if values * 5 > known && !is_mark {
            return Err(ValueError::ImpossibleWeather { column, first, quantity: variable.label() }.into());
        }
        Ok(Some(ValueNote::ImpossibleWeatherLeftOut { values, column, first }.into()))
    }
}
