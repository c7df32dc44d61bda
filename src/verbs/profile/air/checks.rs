//! Checks for impossible weather values, which name the likely cause.

use std::ops::RangeInclusive;

use crate::air::atmosphere::ZERO_CELSIUS;
use crate::air::{combine, extremes, known_or};
use crate::data::Variable::{self, *};
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{MONTH_NAMES, days_from, month_index};
use crate::data::{Record, Site, Timeline};
use crate::message::air::{AirError, AirNote};
use crate::message::phrase::rounded;
use crate::message::{Error, Message, Result};

/// No station has a monthly mean wind speed above this, in m/s. Cape Denison's windiest month had 25.
const WINDIEST_MONTH: f64 = 26.0;
/// Even on the Red Sea, no month's mean dew point reaches this, in °C.
const DAMPEST_MONTH: f64 = 33.0;
/// Even in high deserts, the mean daily range of a month stays under this, in K.
const WIDEST_RANGE: f64 = 26.0;

/// What values of `variable` are held within. A sensor may read a little over 100 % humidity, but air cannot.
pub fn bounds(variable: Variable) -> RangeInclusive<f64> {
    if variable == Humidity { 0.0..=100.0 } else { variable.possible() }
}

/// What a message calls `variable`.
pub fn words(variable: Variable) -> String {
    variable.label().split(" (").next().unwrap_or_default().to_ascii_lowercase()
}

/// A monthly mean of `variable` in °C that no place at this latitude reaches.
///
/// The hottest month on record is near 42 °C, in Death Valley. Turpan at 43° N has 33 °C, and Yakutsk at 62° N has 20.
fn hottest_month(variable: Variable, latitude: f64) -> f64 {
    let mean = 43.0 - 0.6 * (latitude.abs() - 40.0).max(0.0);
    match variable {
        MaxTemperature => mean + 9.0,
        DewPoint => mean.min(DAMPEST_MONTH),
        _ => mean,
    }
}

/// Refuses a column of `record` whose values cannot be in the unit of `variable`.
pub fn check_unit(site: &Site, record: &Record, variable: Variable) -> Result<()> {
    let (values, quantity) = (record.column(variable).unwrap_or_default(), words(variable));
    let months = monthly_means(record, variable);
    let highest = extremes(&months).1;
    let month = MONTH_NAMES[months.iter().position(|mean| *mean == highest).unwrap_or(0)];
    if matches!(variable, Temperature | MinTemperature | MaxTemperature | DewPoint) {
        // A record of days or hours may hold no more of a month than its heat wave.
        let limit = hottest_month(variable, site.latitude()) + if has_months(record) { 0.0 } else { 5.0 };
        if (180.0..340.0).contains(&mean(months)) {
            return Err(AirError::Kelvin { quantity, month, value: highest }.into());
        } else if highest > limit {
            // One month alone that is far above the others is a typing error.
            let is_alone = months.iter().filter(|mean| **mean > highest - 15.0).count() == 1
                && months.iter().all(|mean| !mean.is_nan());
            return Err(match is_alone || from_fahrenheit(highest) > limit {
                true => AirError::TooHot { quantity, month, value: highest }.into(),
                false => AirError::Fahrenheit { quantity, month, value: highest }.into(),
            });
        }
    } else if variable == Wind && highest > WINDIEST_MONTH {
        return Err(AirError::WindUnit { month, value: highest }.into());
    }
    match values.iter().position(|value| !value.is_nan() && !variable.possible().contains(value)) {
        Some(row) => {
            let when = record.timeline().format_row(row);
            Err(AirError::Impossible { quantity, when, value: values[row] }.into())
        }
        None => Ok(()),
    }
}

/// Refuses twelve relative humidities that are shares of 1, or above 100 %.
pub fn check_percentages(months: &[f64]) -> Result<()> {
    match months.iter().position(|value| *value > 100.0) {
        _ if extremes(months).1 <= 1.0 => Err(AirError::HumidityAsShare.into()),
        Some(month) => {
            let (quantity, when) = (words(Humidity), MONTH_NAMES[month].to_owned());
            Err(AirError::Impossible { quantity, when, value: months[month] }.into())
        }
        None => Ok(()),
    }
}

/// Refuses `typed` dew points that lie above the mean temperatures of `air`.
pub fn check_dew_points(typed: &Record, air: &Record) -> Result<()> {
    let Some(dew_points) = typed.column(DewPoint) else { return Ok(()) };
    let [means, lows, highs] =
        [Temperature, MinTemperature, MaxTemperature].map(|variable| monthly_means(air, variable));
    // A record of days or hours may hold no more of a month than its cold spell.
    let slack = if has_months(air) { 0.0 } else { 10.0 };
    for (month, &dew_point) in dew_points.iter().enumerate() {
        let temperature = known_or(means[month], known_or(lows[month].midpoint(highs[month]), highs[month]));
        if dew_point > temperature + slack {
            let error = AirError::DewPointAboveAir { month: MONTH_NAMES[month], dew_point, temperature };
            return Err(Error::from(error).without("monthlyDewPoint"));
        }
    }
    Ok(())
}

/// The mean of each calendar month, from whichever rows have a value.
fn monthly_means(record: &Record, variable: Variable) -> [f64; 12] {
    let Timeline::Intervals { start, step_minutes, .. } = record.timeline() else {
        return record.climatology(variable).unwrap_or([f64::NAN; 12]);
    };
    let mut means = [Mean::default(); 12];
    let days = record.column(variable).unwrap_or_default().chunks(1440 / step_minutes as usize);
    for (date, day) in days_from(start.date()).zip(days) {
        means[month_index(date)].add(mean(day.iter().copied()), 1.0);
    }
    means.map(Mean::value)
}

fn from_fahrenheit(degrees: f64) -> f64 {
    (degrees - 32.0) / 1.8
}

/// An `error` in the typed `values` of `option`, with those values in the right unit as the way out.
pub fn with_converted_values(error: Error, option: &'static str, values: &[f64]) -> Error {
    let convert: fn(f64) -> f64 = match error.detail().code {
        "temperature-in-kelvin" => |kelvin| kelvin - ZERO_CELSIUS,
        "temperature-in-fahrenheit" => from_fahrenheit,
        "humidity-as-share" => |share| 100.0 * share,
        _ => return error.about(option),
    };
    let converted: Vec<String> =
        values.iter().map(|value| rounded((10.0 * convert(*value)).round() / 10.0)).collect();
    error.about(option).with_remedy(option, converted.join(" "))
}

/// `record` with every column within its bounds and its temperatures in order.
///
/// # Errors
///
/// If a column is in another unit, or the lowest temperatures lie above the highest.
pub fn checked(site: &Site, record: Record, notes: &mut Vec<Message>) -> Result<Record> {
    let mut checked = Record::new(record.timeline());
    for (variable, values) in record.columns() {
        check_unit(site, &record, variable)?;
        let (least, most) = bounds(variable).into_inner();
        checked = checked.with(variable, values.iter().map(|value| value.clamp(least, most)).collect())?;
    }
    for pair in
        [[MinTemperature, MaxTemperature], [MinTemperature, Temperature], [Temperature, MaxTemperature]]
    {
        checked = in_order(checked, pair, notes)?;
    }
    notes.extend(seasons_reversed(site, &checked).into_iter().chain(range_too_wide(&checked)));
    Ok(checked)
}

/// Refuses months, or most days, whose `lower` temperature is above the `upper`. A few such days lose the
/// values in doubt: both extremes, or the mean, which stations often take over other hours.
fn in_order(mut record: Record, [lower, upper]: [Variable; 2], notes: &mut Vec<Message>) -> Result<Record> {
    let (Some(lows), Some(highs)) = (record.column(lower), record.column(upper)) else { return Ok(record) };
    let wrong: Vec<usize> = (0..lows.len()).filter(|row| lows[*row] > highs[*row]).collect();
    let Some(&first) = wrong.first() else { return Ok(record) };
    let (when, are_extremes) = (record.timeline().format_row(first), ![lower, upper].contains(&Temperature));
    let is_most =
        2 * wrong.len() > (0..lows.len()).filter(|row| !(lows[*row] + highs[*row]).is_nan()).count();
    match record.timeline() {
        // Rows shorter than a day often pair a reading with the extremes of the hour before it.
        Timeline::Intervals { .. } => return Ok(record),
        Timeline::Days { .. } if !is_most => {}
        _ => {
            let (low, high, lower, upper) = (lows[first], highs[first], words(lower), words(upper));
            return Err(AirError::OutOfOrder { lower, upper, when, low, high, is_most }.into());
        }
    }
    notes.push(
        AirNote::DaysOutOfOrder { lower: words(lower), upper: words(upper), days: wrong.len(), first: when }
            .into(),
    );
    for variable in [lower, upper].into_iter().filter(|variable| are_extremes || *variable == Temperature) {
        let mut values = record.column(variable).unwrap_or_default().to_vec();
        wrong.iter().for_each(|row| values[*row] = f64::NAN);
        record = record.with(variable, values)?;
    }
    Ok(record)
}

/// A warning if summer is far colder than winter, as when the months are those of the other hemisphere.
fn seasons_reversed(site: &Site, record: &Record) -> Option<Message> {
    let variable =
        [Temperature, MaxTemperature].into_iter().find(|variable| record.column(*variable).is_some())?;
    let months = monthly_means(record, variable);
    let july_less_january = (months[6] + months[7] - months[0] - months[1]) / 2.0;
    let is_reversed = site.latitude().abs() > 25.0 && july_less_january * site.latitude().signum() < -4.0;
    is_reversed.then(|| AirNote::SeasonsReversed { latitude: site.latitude() }.into())
}

/// A warning if the lows and highs lie as far apart as the extremes of a whole month do.
fn range_too_wide(record: &Record) -> Option<Message> {
    let [lows, highs] = [MinTemperature, MaxTemperature].map(|variable| monthly_means(record, variable));
    let range = extremes(&combine(&highs, &lows, |high, low| high - low)).1;
    (range > WIDEST_RANGE && has_months(record)).then(|| AirNote::RangeTooWide { range }.into())
}

fn has_months(record: &Record) -> bool {
    matches!(record.timeline(), Timeline::Climatology | Timeline::Months { .. })
}
