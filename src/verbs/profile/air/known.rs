//! The weather that a record and the typed options hold, checked.

use jiff::civil::Date;

use super::{checks, height};
use crate::air::{Periods, combine, known_or};
use crate::data::Variable::{self, *};
use crate::data::calendar::{add_minutes, month_index};
use crate::data::{Clock, Record, Rows, Site, Timeline};
use crate::message::air::{AirError, AirNote};
use crate::message::{Error, Message, Result};
use crate::verbs::profile::options::{ProfileOptions, Years};

/// The columns that hourly temperature is made from.
pub const TEMPERATURES: [Variable; 4] = [Temperature, MinTemperature, MaxTemperature, TemperatureRange];
/// Those that humidity is made from.
const HUMIDITIES: [Variable; 3] = [Humidity, DewPoint, VapourPressure];
/// The other columns that a profile carries. All but the first serve only weather files.
const OTHERS: [Variable; 6] = [Wind, Pressure, Cloud, SkyInfrared, WindDirection, Precipitation];

/// Weather columns. Each quantity is in one of the two records at most.
pub struct Known {
    /// The record's own.
    own: Record,
    /// Twelve months from the options.
    typed: Record,
    /// Whether each year of a monthly record stands for itself.
    keeps_years: bool,
}

impl Known {
    /// # Errors
    ///
    /// If typed values are impossible. A fault in the record's columns is an error only if the options ask for
    /// the weather or for PV; otherwise those columns are left out, with a warning.
    pub fn new(
        site: &Site,
        record: &Record,
        options: &ProfileOptions,
        notes: &mut Vec<Message>,
    ) -> Result<Self> {
        let mut typed = typed(site, options, notes)?;
        let is_typed =
            |variables: &[Variable]| variables.iter().any(|variable| typed.column(*variable).is_some());
        let has_temperature = is_typed(&TEMPERATURES);
        // Humidity has no hours without a temperature, and then replaces nothing.
        let has_humidity =
            is_typed(&HUMIDITIES) && (has_temperature || only(record, &TEMPERATURES)?.rows() > 0);
        let replaced = |group: &[Variable]| match group[0] {
            Temperature if has_temperature => Some("temperature"),
            Humidity | DewPoint | VapourPressure if has_humidity => Some("humidity"),
            Wind if is_typed(&[Wind]) => Some("wind speed"),
            _ => None,
        };
        let is_needed =
            options.weather || options.pv.is_some() || options.planes.iter().any(|plane| plane.kwp.is_some());

        let mut own = Record::new(record.timeline());
        for group in std::iter::once(&TEMPERATURES[..]).chain(HUMIDITIES.chunks(1)).chain(OTHERS.chunks(1)) {
            let columns = only(record, group)?;
            if columns.rows() == 0 {
                continue;
            } else if let Some(quantity) = replaced(group) {
                let note = Message::from(AirNote::TypedInstead { quantity });
                notes.extend((!notes.contains(&note)).then_some(note));
                continue;
            }
            match checks::checked(site, columns, notes) {
                Ok(columns) => own = joined(own, &columns)?,
                Err(error) if is_needed && !OTHERS[1..].contains(&group[0]) => {
                    return Err(error.about("columns"));
                }
                Err(error) => notes.push(AirNote::LeftOut { reason: error.to_string() }.into()),
            }
        }
        if let (Timeline::Intervals { .. }, [None, Some(lows), Some(highs), _]) =
            (own.timeline(), TEMPERATURES.map(|variable| own.column(variable)))
        {
            let means = combine(lows, highs, f64::midpoint);
            own = own.with(Temperature, means)?;
            notes.extend(is_needed.then(|| AirNote::BetweenExtremes.into()));
        }
        if let Some(cell) = record.origin().cell_elevation {
            own = height::corrected(own, cell, site, notes)?;
        }
        checks::check_dew_points(&typed, if has_temperature { &typed } else { &own })?;
        // A typed mean says nothing of the daily range, so the record's still serves.
        if let (Some(ranges), true) = (record.climatology(TemperatureRange), has_temperature) {
            typed = typed.with(TemperatureRange, ranges.into())?;
        }
        Ok(Self { own, typed, keeps_years: options.years == Some(Years::Given) })
    }

    /// The values of `variable` if they are for rows shorter than a day, and those rows on a clock that is
    /// `offset_minutes` ahead of UTC.
    pub fn rows(&self, variable: Variable, offset_minutes: Option<i32>) -> Option<(&[f64], Rows)> {
        let Timeline::Intervals { start, step_minutes, clock } = self.own.timeline() else { return None };
        let shift = match (clock, offset_minutes) {
            (Clock::Offset(from), Some(to)) => to - from,
            _ => 0,
        };
        let rows = Rows { start: add_minutes(start, shift.into()), step_minutes, count: self.own.rows() };
        Some((self.own.measured(variable)?, rows))
    }

    /// The periods that any of `variables` is known for, over `days` days from `first`, with each one's values.
    pub fn by_period<const N: usize>(
        &self,
        variables: [Variable; N],
        first: Date,
        days: usize,
    ) -> Option<(Periods, [Vec<f64>; N])> {
        let has_any =
            |record: &&Record| variables.iter().any(|variable| record.measured(*variable).is_some());
        let record = [&self.typed, &self.own].into_iter().find(has_any)?;
        let periods = match record.timeline() {
            Timeline::Intervals { .. } => return None,
            Timeline::Days { .. } => Periods::days(first, days),
            Timeline::Months { .. } => Periods::months(first, days, !self.keeps_years),
            Timeline::Climatology => Periods::months(first, days, true),
        };
        let values = variables.map(|variable| self.values(record, variable, &periods.starts));
        Some((periods, values))
    }

    /// The value of `variable` for the day or month of each date.
    fn values(&self, record: &Record, variable: Variable, dates: &[Date]) -> Vec<f64> {
        let column = record.column(variable).unwrap_or_default();
        let at =
            |row: i64| usize::try_from(row).ok().and_then(|row| column.get(row)).copied().unwrap_or(f64::NAN);
        let typical = record.climatology(variable).unwrap_or([f64::NAN; 12]);
        let months = |date: Date| 12 * i64::from(date.year()) + i64::from(date.month());
        let value = |date: &Date| match record.timeline() {
            Timeline::Days { start } => at(date.duration_since(start).as_hours() / 24),
            Timeline::Months { start } if self.keeps_years => {
                known_or(at(months(*date) - months(start)), typical[month_index(*date)])
            }
            _ => typical[month_index(*date)],
        };
        dates.iter().map(value).collect()
    }
}

/// The columns of `record` that hold values of `variables`.
fn only(record: &Record, variables: &[Variable]) -> Result<Record> {
    let mut columns = variables.iter().filter_map(|variable| Some((*variable, record.measured(*variable)?)));
    columns.try_fold(Record::new(record.timeline()), |only, (variable, values)| {
        only.with(variable, values.to_vec())
    })
}

fn joined(record: Record, other: &Record) -> Result<Record> {
    other.columns().try_fold(record, |record, (variable, values)| record.with(variable, values.to_vec()))
}

/// The monthly options as a record.
fn typed(site: &Site, options: &ProfileOptions, notes: &mut Vec<Message>) -> Result<Record> {
    let lists = [
        (Temperature, "monthlyTemp", &options.monthly_temp),
        (MinTemperature, "monthlyTmin", &options.monthly_tmin),
        (MaxTemperature, "monthlyTmax", &options.monthly_tmax),
        (Humidity, "monthlyRh", &options.monthly_rh),
        (
            DewPoint,
            "monthlyDewPoint",
            if options.monthly_rh.is_some() { &None } else { &options.monthly_dew_point },
        ),
        (Wind, "monthlyWind", &options.monthly_wind),
    ];
    let (mut record, mut last_option) = (Record::new(Timeline::Climatology), "monthlyTemp");
    for (variable, option, values) in lists {
        let Some(values) = values else { continue };
        let numbers = values.iter().filter(|value| value.is_finite()).count();
        if (numbers, values.len()) != (12, 12) {
            let error = AirError::NotTwelve { quantity: checks::words(variable), found: numbers };
            return Err(Error::from(error).about(option));
        }
        record = record.with(variable, values.clone())?;
        checks::check_unit(site, &record, variable)
            .and_then(|()| if variable == Humidity { checks::check_percentages(values) } else { Ok(()) })
            .map_err(|error| checks::with_converted_values(error, option, values))?;
        last_option = if TEMPERATURES.contains(&variable) { option } else { last_option };
    }
    checks::checked(site, record, notes).map_err(|error| error.about(last_option))
}
