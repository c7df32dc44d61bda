//! A record's weather, cleaned and set beside the sun.

use std::cell::OnceCell;
use std::f64::consts::{PI, TAU};

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Input, cleaning};
use crate::data::aggregate::mean;
use crate::data::{Record, Site, Timeline, Variable, calendar};
use crate::learn::Column;
use crate::message::phrase::count;
use crate::message::{Error, ErrorCode, Result};
use crate::sun::{ByDayOfYear, Sky, SolarDay};

/// A century of hours. Each row gets some forty inputs, all held at once.
const MOST_ROWS: usize = 1_000_000;

/// The length of a row in minutes: a day, or less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step(pub u32);

impl Step {
    /// A day.
    pub const DAY: Self = Self(1440);
    /// An hour.
    pub const HOUR: Self = Self(60);

    /// The step of `record`, if it has weather models.
    pub fn of(record: &Record) -> Result<Self> {
        match record.timeline() {
            Timeline::Days { .. } => Ok(Self::DAY),
            Timeline::Intervals { step_minutes, .. } => Ok(Self(step_minutes)),
            Timeline::Climatology | Timeline::Months { .. } => {
                let message =
                    "The weather models need a row for each day or each hour, and these rows are months.";
                Err(Error::new(ErrorCode::InvalidData, message).about("data"))
            }
        }
    }

    /// Whether the daily models apply, rather than the hourly ones.
    pub fn is_daily(self) -> bool {
        self == Self::DAY
    }

    /// "daily" or "hourly".
    pub fn family(self) -> &'static str {
        if self.is_daily() { "daily" } else { "hourly" }
    }

    /// "3 days", "1 hour", "12 rows".
    pub fn count(self, rows: usize) -> String {
        let noun = match self {
            Self::DAY => "day",
            Self::HOUR => "hour",
            _ => "row",
        };
        count(rows, noun)
    }

    /// The rows that come nearest to `distance` days, or hours if rows are shorter than a day.
    pub(super) fn rows_in(self, distance: usize) -> usize {
        if self.is_daily() { distance } else { (distance * 60).div_ceil(self.0 as usize) }
    }
}

/// The sun during one row.
#[derive(Clone, Copy, Debug)]
pub struct Sun {
    /// Extraterrestrial radiation, in the record's unit.
    pub extraterrestrial: f64,
    /// Hours with the sun up: in the day, or in each hour of a shorter row.
    pub lit_hours: f64,
    /// The most sunshine that a recorder could show, counted as `lit_hours` is.
    pub most_sunshine: f64,
    /// The mean sine of the sun's elevation; not used for a day.
    pub cos_zenith: f64,
    /// Not used for a day.
    pub hour_angle: f64,
    /// The sine of the declination.
    pub sin_declination: f64,
    /// From 1 at the March equinox to −1 at the September one, which declination cannot tell apart.
    pub season: f64,
    /// The cosine of the latitude.
    pub cos_latitude: f64,
}

impl Sun {
    fn of_day(day: &SolarDay, date: Date) -> Self {
        // Refraction and the sun's own width lift it by 0.83°; recorders and rounding add a little more.
        let seen_until = ((-0.0145 - day.level) / day.swing).clamp(-1.0, 1.0).acos();
        Self {
            extraterrestrial: day.extraterrestrial(),
            lit_hours: day.day_length(),
            most_sunshine: 24.0 * seen_until / PI + 0.5,
            cos_zenith: 0.0,
            hour_angle: 0.0,
            sin_declination: day.declination.sin(),
            season: (TAU * f64::from(date.day_of_year() - 80) / 365.25).cos(),
            cos_latitude: day.latitude.cos(),
        }
    }

    fn through(site: &Site, record: &Record) -> Result<Vec<Self>> {
        let (days, dates) = (ByDayOfYear::default(), record.timeline().rows().map(|(start, _)| start.date()));
        let Timeline::Intervals { start, step_minutes, clock } = record.timeline() else {
            let on = |date| *days.get(date, || Self::of_day(&SolarDay::on(site.latitude(), date), date));
            return Ok(dates.take(record.rows()).map(on).collect());
        };
        let sky = Sky::on_clock(site, clock)?;
        let rows = sky.intervals(start, step_minutes).zip(dates).take(record.rows());
        let during = rows.map(|((day, interval), date)| Self {
            extraterrestrial: interval.extraterrestrial,
            lit_hours: interval.lit_share,
            most_sunshine: 1.05,
            cos_zenith: interval.cos_zenith,
            hour_angle: interval.hour_angle,
            ..*days.get(date, || Self::of_day(&day.sun, date))
        });
        Ok(during.collect())
    }
}

/// Weather and sun for each row. In rows shorter than a day, sunshine and rain are per hour.
pub struct Observations {
    /// The length of a row.
    pub step: Step,
    /// When each row begins.
    pub timeline: Timeline,
    /// What was changed or left out.
    pub notes: Vec<String>,
    pub(super) sun: Vec<Sun>,
    /// By [`Variable`]; empty where it is absent or not wanted.
    pub(super) weather: Vec<Column>,
    gaps: Column,
    inputs: Vec<OnceCell<Column>>,
}

impl Observations {
    /// Takes the `wanted` columns of `record`, so that a fault in another column stops nothing.
    pub fn new(site: &Site, record: &Record, wanted: &[Variable]) -> Result<Self> {
        let (step, rows) = (Step::of(record)?, record.rows());
        if rows > MOST_ROWS {
            let message =
                format!("{rows} rows pass the weather models' limit of 1 million. Split the record.");
            return Err(Error::new(ErrorCode::TooLarge, message).about("data"));
        }
        let mut observations = Self {
            step,
            timeline: record.timeline(),
            notes: Vec::new(),
            sun: Sun::through(site, record)?,
            weather: vec![Column::new(); Variable::ALL.len()],
            gaps: vec![f64::NAN; rows],
            inputs: vec![OnceCell::new(); Input::ALL.len()],
        };
        cleaning::take(&mut observations, record, wanted)?;
        Ok(observations)
    }

    /// Turns the seasons round, for a model from the other hemisphere.
    pub fn mirror_seasons(&mut self) {
        for sun in &mut self.sun {
            (sun.sin_declination, sun.season) = (-sun.sin_declination, -sun.season);
        }
        self.inputs.fill(OnceCell::new());
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.sun.len()
    }

    /// A cleaned column: all gaps if it is absent.
    pub fn weather(&self, variable: Variable) -> &[f64] {
        Some(&self.weather[variable as usize]).filter(|values| !values.is_empty()).unwrap_or(&self.gaps)
    }

    /// Whether `variable` has any value.
    pub fn has(&self, variable: Variable) -> bool {
        self.weather[variable as usize].iter().any(|value| !value.is_nan())
    }

    /// The value of `input` in each row.
    pub fn input(&self, input: Input) -> &[f64] {
        self.inputs[input as usize].get_or_init(|| input.derive(self))
    }

    /// Those of `rows` that have every one of `inputs`.
    pub fn complete(&self, inputs: &[Input], rows: &[usize]) -> Vec<usize> {
        let columns: Vec<&[f64]> = inputs.iter().map(|input| self.input(*input)).collect();
        rows.iter().copied().filter(|row| columns.iter().all(|column| !column[*row].is_nan())).collect()
    }

    /// Whether `row` counts in the metrics: any day with a sunrise, and hours with the sun above 5°.
    pub fn is_daylight(&self, row: usize) -> bool {
        let sun = &self.sun[row];
        if self.step.is_daily() {
            sun.extraterrestrial > 0.0
        } else {
            sun.cos_zenith > 5_f64.to_radians().sin()
        }
    }

    /// The month of each row, from 0.
    pub fn months(&self) -> Vec<usize> {
        self.timeline.rows().take(self.rows()).map(|(start, _)| calendar::month_index(start.date())).collect()
    }

    pub(super) fn sun(&self, figure: fn(&Sun) -> f64) -> Column {
        self.sun.iter().map(figure).collect()
    }

    pub(super) fn map(&self, input: Input, convert: fn(f64) -> f64) -> Column {
        self.input(input).iter().copied().map(convert).collect()
    }

    /// Combines each value with the one `distance` days or hours later, which may be a gap.
    pub(super) fn shifted(&self, input: Input, distance: isize, combine: fn(f64, f64) -> f64) -> Column {
        let (values, rows) = (self.input(input), self.step.rows_in(distance.unsigned_abs()) as isize);
        let other =
            |row: usize| row.checked_add_signed(distance.signum() * rows).and_then(|row| values.get(row));
        values
            .iter()
            .enumerate()
            .map(|(row, own)| combine(*own, other(row).copied().unwrap_or(f64::NAN)))
            .collect()
    }

    /// A neighbour's value. The row's own stands in for a missing one, so that no gap spreads.
    pub(super) fn beside(&self, input: Input, distance: isize) -> Column {
        self.shifted(input, distance, |own, other| if other.is_nan() { own } else { other })
    }

    /// A neighbour's value less the row's own; 0 for a missing one.
    pub(super) fn change(&self, input: Input, distance: isize) -> Column {
        self.beside(input, distance).iter().zip(self.input(input)).map(|(other, own)| other - own).collect()
    }

    /// The mean of the values within `distance` days or hours.
    pub(super) fn around(&self, input: Input, distance: usize) -> Column {
        let (values, reach) = (self.input(input), self.step.rows_in(distance));
        let window = |row: usize| &values[row.saturating_sub(reach)..values.len().min(row + reach + 1)];
        (0..values.len()).map(|row| mean(window(row).iter().copied())).collect()
    }
}
