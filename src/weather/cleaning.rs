//! Weather columns on their way in: impossible values, three-hourly reports, and the weather type.

use std::ops::RangeInclusive;

use super::Observations;
use crate::learn::Column;
use crate::text::{list, rounded};
use crate::{Error, ErrorCode, Record, Result, Variable};

/// The share of a column that may be impossible before its unit is in doubt.
const FEW: f64 = 0.05;
/// Reports this many minutes apart are bridged.
const LONGEST_BRIDGE: u32 = 180;

/// Copies the `wanted` columns of `record` into `observations`, cleaned, with a note on each change.
pub fn take(observations: &mut Observations, record: &Record, wanted: &[Variable]) -> Result<()> {
    let needs_type = wanted.contains(&Variable::WeatherType);
    let is_taken = |variable: &Variable| {
        wanted.contains(variable)
            || needs_type && matches!(variable, Variable::Cloud | Variable::Precipitation)
    };
    let step = observations.step;
    let mut bridged = Vec::new();
    for (variable, values) in record.columns().filter(|(variable, _)| is_taken(variable)) {
        let is_total = matches!(variable, Variable::Sunshine | Variable::Precipitation);
        let per_hour = if is_total && !step.is_daily() { 60.0 / f64::from(step.0) } else { 1.0 };
        let mut values: Column = values.iter().map(|value| value * per_hour).collect();
        remove_impossible(observations, variable, &mut values, per_hour)?;
        if !is_total
            && bridge(&mut values, (LONGEST_BRIDGE / step.0) as usize, variable == Variable::WeatherType)
        {
            bridged.push(variable.name());
        }
        observations.weather[variable as usize] = values;
    }
    if !bridged.is_empty() {
        let names = list(&bridged, "and");
        observations.notes.push(format!("Filled {names} between reports up to three hours apart."));
    }
    remove_crossed_temperatures(observations)?;
    if !step.is_daily() {
        note_sunshine_at_night(observations);
    }
    if needs_type {
        derive_weather_type(observations);
    }
    Ok(())
}

/// What `variable` can be on Earth, and what to try when a column is not.
fn limits(variable: Variable) -> (RangeInclusive<f64>, &'static str) {
    use Variable::*;
    match variable {
        Sunshine => (0.0..=24.5, "Give sunshine in hours, and check the latitude."),
        MaxTemperature | MinTemperature | Temperature => (-90.0..=60.0, "Give temperatures in °C."),
        Humidity => (0.0..=105.0, "Give humidity in percent."),
        Precipitation => (0.0..=2000.0, "Give precipitation in millimetres."),
        Wind => (0.0..=75.0, "Give wind speed in m/s."),
        Cloud => {
            (0.0..=10.0, "Its unit is unknown: name the column cloud_okta, cloud_tenths or cloud_percent.")
        }
        Visibility => (0.0..=400.0, "Give visibility in kilometres."),
        Pressure => (300.0..=1100.0, "Give pressure in hPa."),
        VapourPressure => (0.0..=80.0, "Give vapour pressure in hPa."),
        WeatherType => (1.0..=15.0, "Give JMA's types, or remove the column to have them derived."),
        Ghi | Dhi | Dni => (0.0..=f64::MAX, ""),
    }
}

fn remove_impossible(
    o: &mut Observations,
    variable: Variable,
    values: &mut [f64],
    per_hour: f64,
) -> Result<()> {
    let (range, way_out) = limits(variable);
    let most =
        |row: usize| if variable == Variable::Sunshine { o.sun[row].most_sunshine } else { *range.end() };
    let is_impossible = |row: &usize| values[*row] < *range.start() || values[*row] > most(*row);
    let rows: Vec<usize> = (0..values.len()).filter(is_impossible).collect();
    let Some(&first) = rows.first() else { return Ok(()) };

    let fault = match variable {
        Variable::Sunshine if values[first] < 0.0 => "is negative".to_owned(),
        Variable::Sunshine if o.step.is_daily() => "is longer than the day".to_owned(),
        Variable::Sunshine => "is longer than its row".to_owned(),
        _ => format!("is outside {} to {}", range.start(), range.end()),
    };
    let fault = format!("{} {fault}", variable.label());
    let example = format!("with {}", rounded(values[first] / per_hour));
    remove(o, values, &rows, &fault, &example, way_out)
}

/// Makes gaps of a few faulty `rows`, and refuses many.
fn remove(
    o: &mut Observations,
    values: &mut [f64],
    rows: &[usize],
    fault: &str,
    example: &str,
    way_out: &str,
) -> Result<()> {
    let (count, first) = (o.step.count(rows.len()), o.timeline.spell_row(rows[0]));
    let cause = format!("{fault} on {count}, first {first} {example}.");
    if rows.len() as f64 > FEW * values.iter().filter(|value| !value.is_nan()).count() as f64 {
        return Err(Error::new(ErrorCode::Implausible, format!("{cause} {way_out}")).about("data"));
    }
    rows.iter().for_each(|row| values[*row] = f64::NAN);
    o.notes.push(format!("{cause} Such values are left out."));
    Ok(())
}

fn remove_crossed_temperatures(o: &mut Observations) -> Result<()> {
    let (highs, mut lows) =
        (o.weather(Variable::MaxTemperature), o.weather(Variable::MinTemperature).to_vec());
    let rows: Vec<usize> = (0..o.rows()).filter(|row| highs[*row] < lows[*row]).collect();
    let Some(&first) = rows.first() else { return Ok(()) };
    let example = format!("with {} and {}", rounded(lows[first]), rounded(highs[first]));
    let (fault, way_out) =
        ("The lowest temperature is above the highest", "Check whether the columns are swapped.");
    remove(o, &mut lows, &rows, fault, &example, way_out)?;
    o.weather[Variable::MinTemperature as usize] = lows;
    Ok(())
}

fn note_sunshine_at_night(o: &mut Observations) {
    let sunny = || o.weather(Variable::Sunshine).iter().zip(&o.sun).filter(|(hours, _)| **hours > 0.2);
    let at_night = sunny().filter(|(_, sun)| sun.top <= 0.0).count();
    if at_night as f64 > 0.01 * sunny().count() as f64 {
        let rows = o.step.count(at_night);
        o.notes.push(format!(
            "There is sunshine on {rows} with the sun down. Check the longitude and the UTC offset."
        ));
    }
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
fn derive_weather_type(o: &mut Observations) {
    let (given, cloud) = (o.weather(Variable::WeatherType), o.weather(Variable::Cloud));
    let rain = o.weather(Variable::Precipitation);
    let derive = |row: usize| match cloud[row] {
        _ if !given[row].is_nan() => given[row],
        tenths if tenths.is_nan() => f64::NAN,
        _ if rain[row] > 0.0 => 10.0,
        9.0.. => 4.0,
        2.0.. => 2.0,
        _ => 1.0,
    };
    let types: Column = (0..o.rows()).map(derive).collect();
    let derived = types.iter().zip(given).filter(|(new, old)| !new.is_nan() && old.is_nan()).count();
    if derived > 0 {
        o.notes.push(format!("Derived the weather type from cloud and rain on {}.", o.step.count(derived)));
    }
    o.weather[Variable::WeatherType as usize] = types;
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
