//! Weather columns on their way in: impossible values, three-hourly reports, and the weather type.

use super::Observations;
use crate::data::{Record, Variable};
use crate::learn::Column;
use crate::message::phrase::{list, rounded};
use crate::message::{Error, ErrorCode, Result};

/// The share of a column that may be impossible before its unit is in doubt.
const FEW: f64 = 0.05;
/// Sunshine up to this many times the most possible is a slip of the recorder, not of the pen.
const NEAR: f64 = 1.2;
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

/// What to try when a column has many impossible values.
fn way_out(variable: Variable) -> &'static str {
    match variable {
        Variable::Sunshine => "Give sunshine in hours, and check the latitude.",
        Variable::Cloud => "Its unit is unknown: say whether it is in oktas, tenths or percent.",
        Variable::WeatherType => "Give JMA's types, or remove the column to have them derived.",
        _ => "Give it in that unit.",
    }
}

fn remove_impossible(
    o: &mut Observations,
    variable: Variable,
    values: &mut [f64],
    per_hour: f64,
) -> Result<()> {
    let (least, greatest) = variable.possible().into_inner();
    let is_sunshine = variable == Variable::Sunshine;
    let most = |row: usize| if is_sunshine { o.sun[row].most_sunshine } else { greatest };
    let rows: Vec<usize> =
        (0..values.len()).filter(|row| values[*row] < least || values[*row] > most(*row)).collect();
    let Some(&first) = rows.first() else { return Ok(()) };

    let fault = match is_sunshine {
        true if values[first] < 0.0 => "is negative".to_owned(),
        true => format!("is longer than {}", if o.step.is_daily() { "the day" } else { "its row" }),
        false => format!("is outside {least} to {greatest}"),
    };
    let example = format!("with {}", rounded(values[first] / per_hour));
    let cause = describe(o, &rows, &format!("{} {fault}", variable.label()), &example);
    refuse_many(values, &rows, &cause, way_out(variable))?;
    for row in rows {
        // A little too much sunshine still says that the sky was clear.
        let is_near = is_sunshine && (0.0..=NEAR * most(row)).contains(&values[row]);
        values[row] = if is_near { o.sun[row].lit_hours } else { f64::NAN };
    }
    let remedy =
        if is_sunshine { "Slight excesses count as full sunshine, and the rest" } else { "Such values" };
    o.notes.push(format!("{cause} {remedy} are left out."));
    Ok(())
}

fn describe(o: &Observations, rows: &[usize], fault: &str, example: &str) -> String {
    format!("{fault} on {}, first {} {example}.", o.step.count(rows.len()), o.timeline.format_row(rows[0]))
}

/// A few faulty `rows` are slips. Many mean that the whole column is not what it was taken for.
fn refuse_many(values: &[f64], rows: &[usize], cause: &str, way_out: &str) -> Result<()> {
    if rows.len() as f64 > FEW * values.iter().filter(|value| !value.is_nan()).count() as f64 {
        return Err(Error::new(ErrorCode::Implausible, format!("{cause} {way_out}")).about("data"));
    }
    Ok(())
}

fn remove_crossed_temperatures(o: &mut Observations) -> Result<()> {
    let (highs, lows) = (o.weather(Variable::MaxTemperature), o.weather(Variable::MinTemperature));
    let rows: Vec<usize> = (0..o.rows()).filter(|row| highs[*row] < lows[*row]).collect();
    let Some(&first) = rows.first() else { return Ok(()) };
    let example = format!("with {} and {}", rounded(lows[first]), rounded(highs[first]));
    let cause = describe(o, &rows, "The lowest temperature is above the highest", &example);
    refuse_many(lows, &rows, &cause, "Check whether the columns are swapped.")?;
    rows.iter().for_each(|row| o.weather[Variable::MinTemperature as usize][*row] = f64::NAN);
    o.notes.push(format!("{cause} Such values are left out."));
    Ok(())
}

fn note_sunshine_at_night(o: &mut Observations) {
    let sunny = || o.weather(Variable::Sunshine).iter().zip(&o.sun).filter(|(hours, _)| **hours > 0.2);
    let at_night = sunny().filter(|(_, sun)| sun.extraterrestrial <= 0.0).count();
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
