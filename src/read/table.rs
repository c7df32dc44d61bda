//! A comma-separated table with ISO dates in its first column.

use jiff::civil::DateTime;

use super::number::{self, Settled};
use super::radiation::{settle_unit, stated_in};
use super::words::quoted;
use super::{ReadOptions, Reading};
use crate::{Clock, Error, ErrorCode, Record, Result, Timeline, Variable};

pub fn read(text: &str, options: &ReadOptions) -> Result<Reading> {
    let invalid = |line: &str| Error::new(ErrorCode::InvalidData, format!("Cannot read {}.", quoted(line)));
    let mut lines = text.lines().filter(|line| !line.is_empty());
    let names: Vec<&str> = lines.next().unwrap_or_default().split(',').collect();
    let step = if names[0] == "time" { 60 } else { 1440 };
    let (mut first, mut clock, mut columns) = (None, Clock::Local, vec![Vec::new(); names.len()]);
    for line in lines {
        let stamp = line.split(',').next().unwrap_or_default();
        let time: DateTime = stamp.get(..16).unwrap_or(stamp).parse().map_err(|_| invalid(line))?;
        clock = match stamp.get(16..).unwrap_or_default() {
            "" => clock,
            "Z" => Clock::Offset(0),
            _ => return Err(invalid(line)),
        };
        let row = time.duration_since(*first.get_or_insert(time)).as_mins() / step;
        let row =
            usize::try_from(row).ok().filter(|row| *row >= columns[0].len()).ok_or_else(|| invalid(line))?;
        for (column, cell) in columns.iter_mut().zip(line.split(',')) {
            column.resize(row, f64::NAN);
            column.push(number::parse(cell).map_or(f64::NAN, |(value, _)| value));
        }
    }
    let start = first.ok_or_else(|| invalid(text))?;
    let timeline = match step {
        60 => Timeline::Intervals { start, step_minutes: 60, clock },
        _ => Timeline::Days { start: start.date() },
    };
    let (mut record, mut notes) = (Record::new(timeline), Vec::new());
    for (name, values) in names.into_iter().zip(columns) {
        let variable = match name {
            "ghi_mj" | "ghi_kwh_m2" => Ok(Variable::Ghi),
            "tmean" => Ok(Variable::Temperature),
            "cloud_okta" => Ok(Variable::Cloud),
            _ => name.parse(),
        };
        record = match variable {
            Ok(variable) if variable.is_radiation() => {
                let column = Settled { values, could_be_thousands: false };
                let unit = options.unit.or(record.given_unit());
                let stated =
                    settle_unit((timeline, &column), (unit, stated_in(name)), options.site, &mut notes)?;
                record.with_stated(variable, column.values, stated)?
            }
            Ok(variable) if name == "cloud_okta" => {
                record.with(variable, values.iter().map(|v| v * 1.25).collect())?
            }
            Ok(variable) => record.with(variable, values)?,
            Err(_) => record,
        };
    }
    Ok(Reading::new(("table", "Table"), record, options.site.check()?, notes))
}
