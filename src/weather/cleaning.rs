//! Weather columns on their way in: impossible values, three-hourly reports, and the weather type.

use super::Step;
use super::table::WeatherTable;
use crate::data::{Record, Variable};
use crate::learn::Column;
use crate::message::weather::{ColumnError, ColumnNote};
use crate::message::{Message, Result};

/// With more than this share of impossible values, a column is taken to be in the wrong unit.
const FEW: f64 = 0.05;
/// Sunshine up to this many times the most possible is taken as a recorder's error on a clear day.
const SLIGHT_EXCESS: f64 = 1.2;
/// Reports this many minutes apart are bridged.
const LONGEST_BRIDGE: u32 = 180;

/// Copies the `wanted` columns of `record` into `table`, cleaned. Returns a note on each change.
pub fn take(table: &mut WeatherTable, record: &Record, wanted: &[Variable]) -> Result<Vec<Message>> {
    let needs_type = wanted.contains(&Variable::WeatherType);
    let is_taken = |variable: &Variable| {
        wanted.contains(variable)
            || needs_type && matches!(variable, Variable::Cloud | Variable::Precipitation)
    };
    let (step, mut notes, mut bridged) = (table.step, Vec::new(), Vec::new());
    for (variable, values) in record.columns().filter(|(variable, _)| is_taken(variable)) {
        let is_total = matches!(variable, Variable::Sunshine | Variable::Precipitation);
        let per_hour = if is_total && !step.is_daily() { 60.0 / f64::from(step.0) } else { 1.0 };
        let mut values: Column = values.iter().map(|value| value * per_hour).collect();
        if step == Step::MONTH && variable == Variable::Sunshine {
            notes.extend(totals_to_daily_means(table, &mut values));
        }
        notes.extend(match variable {
            Variable::Sunshine => limit_sunshine(table, &mut values, per_hour)?,
            _ => remove_out_of_range(table, variable, &mut values, per_hour)?,
        });
        if !is_total
            && bridge(&mut values, (LONGEST_BRIDGE / step.0) as usize, variable == Variable::WeatherType)
        {
            bridged.push(variable.name());
        }
        table.weather[variable as usize] = values;
    }
    notes.extend((!bridged.is_empty()).then_some(ColumnNote::Interpolated { columns: bridged }));
    notes.extend(remove_crossed_temperatures(table)?);
    notes.extend(sunshine_at_night(table));
    if needs_type {
        notes.extend(derive_weather_type(table));
    }
    Ok(notes.into_iter().map(Message::from).collect())
}

/// Monthly sunshine is held as daily means. If most values are over 24 hours, they can only be totals.
fn totals_to_daily_means(table: &WeatherTable, hours: &mut [f64]) -> Option<ColumnNote> {
    let above = |limit: f64| hours.iter().filter(|hours| **hours > limit).count();
    if 2 * above(24.0) <= above(0.0) {
        return None;
    }
    for (hours, (start, _)) in hours.iter_mut().zip(table.timeline.rows()) {
        *hours /= f64::from(start.days_in_month());
    }
    Some(ColumnNote::SunshineTotals)
}

/// Whether so many `wrong` rows mean that the whole column is not what it was taken for.
fn are_many(wrong: &[usize], values: &[f64]) -> bool {
    wrong.len() as f64 > FEW * values.iter().filter(|value| !value.is_nan()).count() as f64
}

fn remove_out_of_range(
    table: &WeatherTable,
    variable: Variable,
    values: &mut [f64],
    per_hour: f64,
) -> Result<Option<ColumnNote>> {
    let (least, most) = variable.possible().into_inner();
    let wrong: Vec<usize> =
        (0..values.len()).filter(|row| values[*row] < least || values[*row] > most).collect();
    let Some(&row) = wrong.first() else { return Ok(None) };
    let (column, label, rows, noun) = (variable.name(), variable.label(), wrong.len(), table.step.noun());
    let (first, value) = (table.timeline.format_row(row), values[row] / per_hour);
    if are_many(&wrong, values) {
        return Err(ColumnError::OutOfRange { column, label, least, most, rows, noun, first, value }.into());
    }
    wrong.iter().for_each(|row| values[*row] = f64::NAN);
    Ok(Some(ColumnNote::OutOfRange { label, least, most, rows, noun, first, value }))
}

fn limit_sunshine(table: &WeatherTable, values: &mut [f64], per_hour: f64) -> Result<Option<ColumnNote>> {
    let most = |row: usize| table.sun[row].most_sunshine;
    let wrong: Vec<usize> =
        (0..values.len()).filter(|row| values[*row] < 0.0 || values[*row] > most(*row)).collect();
    let Some(&row) = wrong.first() else { return Ok(None) };
    let (rows, noun) = (wrong.len(), table.step.noun());
    let (first, value) = (table.timeline.format_row(row), values[row] / per_hour);
    if are_many(&wrong, values) {
        return Err(ColumnError::ImpossibleSunshine { rows, noun, first, value }.into());
    }
    for row in wrong {
        let is_slight = (0.0..=SLIGHT_EXCESS * most(row)).contains(&values[row]);
        values[row] = if is_slight { table.sun[row].lit_hours } else { f64::NAN };
    }
    Ok(Some(ColumnNote::ImpossibleSunshine { rows, noun, first, value }))
}

fn remove_crossed_temperatures(table: &mut WeatherTable) -> Result<Option<ColumnNote>> {
    let (highs, lows) = (table.weather(Variable::MaxTemperature), table.weather(Variable::MinTemperature));
    let wrong: Vec<usize> = (0..table.rows()).filter(|row| highs[*row] < lows[*row]).collect();
    let Some(&row) = wrong.first() else { return Ok(None) };
    let (rows, noun, first) = (wrong.len(), table.step.noun(), table.timeline.format_row(row));
    let (lowest, highest) = (lows[row], highs[row]);
    if are_many(&wrong, lows) {
        return Err(ColumnError::CrossedTemperatures { rows, noun, first, lowest, highest }.into());
    }
    wrong.iter().for_each(|row| table.weather[Variable::MinTemperature as usize][*row] = f64::NAN);
    Ok(Some(ColumnNote::CrossedTemperatures { rows, noun, first, lowest, highest }))
}

fn sunshine_at_night(table: &WeatherTable) -> Option<ColumnNote> {
    let sunny =
        || table.weather(Variable::Sunshine).iter().zip(&table.sun).filter(|(hours, _)| **hours > 0.2);
    let rows = sunny().filter(|(_, sun)| sun.extraterrestrial <= 0.0).count();
    (!table.step.is_daily() && rows as f64 > 0.01 * sunny().count() as f64)
        .then_some(ColumnNote::SunshineAtNight { rows, noun: table.step.noun() })
}

/// Fills gaps between values at most `reach` rows apart: along a line, or for a `code` with the
/// nearer value. True if there were any.
fn bridge(values: &mut [f64], reach: usize, code: bool) -> bool {
    let known: Vec<usize> = (0..values.len()).filter(|row| !values[*row].is_nan()).collect();
    let mut filled = false;
    for (from, to) in known.iter().zip(known.iter().skip(1)).filter(|(from, to)| **to - **from <= reach) {
        for row in from + 1..*to {
            let share = (row - from) as f64 / (to - from) as f64;
            values[row] =
                values[*from] + if code { share.round() } else { share } * (values[*to] - values[*from]);
            filled = true;
        }
    }
    filled
}

/// JMA's type where none is reported: rain (10), cloudy (4), sunny (2) or clear (1).
fn derive_weather_type(table: &mut WeatherTable) -> Option<ColumnNote> {
    let (given, cloud) = (table.weather(Variable::WeatherType), table.weather(Variable::Cloud));
    let rain = table.weather(Variable::Precipitation);
    let derive = |row: usize| match cloud[row] {
        _ if !given[row].is_nan() => given[row],
        tenths if tenths.is_nan() => f64::NAN,
        _ if rain[row] > 0.0 => 10.0,
        9.0.. => 4.0,
        2.0.. => 2.0,
        _ => 1.0,
    };
    let types: Column = (0..table.rows()).map(derive).collect();
    let rows = types.iter().zip(given).filter(|(new, old)| !new.is_nan() && old.is_nan()).count();
    table.weather[Variable::WeatherType as usize] = types;
    (rows > 0).then_some(ColumnNote::WeatherTypeDerived { rows, noun: table.step.noun() })
}

#[cfg(test)]
mod tests {
    use super::*;

    const GAP: f64 = f64::NAN;

    #[test]
    fn three_hourly_reports_are_bridged_and_longer_gaps_stay() {
        let mut cloud = [GAP, 0.0, GAP, GAP, 9.0, GAP, GAP, GAP, 5.0];
        assert!(bridge(&mut cloud, 3, false));
        assert_eq!(
            cloud.map(|value| format!("{value}")),
            ["NaN", "0", "3", "6", "9", "NaN", "NaN", "NaN", "5"]
        );

        let mut types = [1.0, GAP, GAP, 10.0];
        assert!(bridge(&mut types, 3, true));
        assert_eq!(types, [1.0, 1.0, 10.0, 10.0]);
    }
}
