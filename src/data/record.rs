//! A table of measurements on a regular timeline: what every verb takes in.

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Serialize};

use crate::data::calendar::{self, COMMON_YEAR, MONTH_NAMES};
use crate::data::unit::Period;
use crate::data::{Unit, Variable};
use crate::message::data::RecordError;
use crate::message::{Error, Result};

/// The most rows that are read or written.
pub const MAX_ROWS: usize = 5_000_000;

/// The clock that a record's times are read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Clock {
    /// So many minutes ahead of UTC.
    Offset(i32),
    /// The site's standard time, whichever that is.
    Local,
    /// Apparent solar time.
    Solar,
}

/// When each row of a record begins. Rows follow each other with none left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Timeline {
    /// January to December of no year in particular.
    Climatology,
    /// Calendar months.
    Months {
        /// A day in the first month.
        #[cfg_attr(feature = "wasm", tsify(type = "string"))]
        start: Date,
    },
    /// Days.
    Days {
        /// The first day.
        #[cfg_attr(feature = "wasm", tsify(type = "string"))]
        start: Date,
    },
    /// Equal intervals that divide a day.
    Intervals {
        /// The start of the first interval.
        #[cfg_attr(feature = "wasm", tsify(type = "string"))]
        start: DateTime,
        /// The length of each.
        step_minutes: u32,
        /// The clock that `start` is read from.
        clock: Clock,
    },
}

impl Timeline {
    /// Whether its rows are months.
    pub(crate) fn is_monthly(self) -> bool {
        matches!(self, Self::Climatology | Self::Months { .. })
    }

    /// The start and length of each row in turn. A climatology stands in a common year.
    pub(crate) fn rows(self) -> Box<dyn Iterator<Item = (DateTime, Period)>> {
        match self {
            Self::Climatology => Self::Months { start: jiff::civil::date(COMMON_YEAR, 1, 1) }.rows(),
            Self::Months { start } => Box::new(
                calendar::months_from(start).map(|date| (date.into(), Period::Month(date.days_in_month()))),
            ),
            Self::Days { start } => {
                Box::new(calendar::days_from(start).map(|date| (date.into(), Period::Day)))
            }
            Self::Intervals { start, step_minutes, .. } => Box::new((0..).map(move |row: i64| {
                (calendar::add_minutes(start, row * i64::from(step_minutes)), Period::Minutes(step_minutes))
            })),
        }
    }

    /// A row as a message names it: "June", "June 2019", "21 June 2019" or "21 June 2019 12:00".
    pub(crate) fn format_row(self, row: usize) -> String {
        let start = match self {
            Self::Intervals { start, step_minutes, .. } => {
                calendar::add_minutes(start, row as i64 * i64::from(step_minutes))
            }
            _ => self.rows().nth(row).map_or(DateTime::MAX, |(start, _)| start),
        };
        let month = MONTH_NAMES[calendar::month_index(start.date())];
        match self {
            Self::Climatology => month.to_owned(),
            Self::Months { .. } => format!("{month} {}", start.year()),
            Self::Days { .. } => calendar::format_date(start.date()),
            Self::Intervals { .. } => {
                format!("{} {:02}:{:02}", calendar::format_date(start.date()), start.hour(), start.minute())
            }
        }
    }

    fn check(self, rows: usize) -> Result<()> {
        let (start, days) = match self {
            Self::Climatology if rows == 12 => return Ok(()),
            Self::Climatology => return Err(RecordError::NotTwelveMonths { rows }.into()),
            Self::Intervals { step_minutes: step, .. } if step == 0 || step > 720 || 1440 % step != 0 => {
                return Err(RecordError::UnevenStep { step }.into());
            }
            Self::Intervals { clock: Clock::Offset(minutes), .. } if !(-720..=840).contains(&minutes) => {
                return Err(RecordError::NoSuchOffset { minutes }.into());
            }
            Self::Intervals { start, step_minutes, .. } => {
                (start.date(), rows / (1440 / step_minutes as usize))
            }
            Self::Months { start } => (start, rows * 31),
            Self::Days { start } => (start, rows),
        };
        if rows == 0 {
            Err(RecordError::NoValues.into())
        } else if rows > MAX_ROWS {
            Err(RecordError::TooManyRows { rows }.into())
        } else if start.year() < 1 || start.year() as usize + days / 365 > 9997 {
            Err(RecordError::DatesOutOfRange.into())
        } else {
            Ok(())
        }
    }
}

/// The fixed plane that tilted values lie on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct InputPlane {
    /// Degrees from the horizontal.
    pub tilt: f64,
    /// Degrees clockwise from north, or `None` if it faces the equator.
    pub azimuth: Option<f64>,
}

/// What is known of a record's radiation, beyond its values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct Origin {
    /// The plane of [`Variable::Poa`].
    pub plane: Option<InputPlane>,
    /// Whether the provider has already taken the horizon's shade off the values.
    pub is_shaded: bool,
    /// For daily totals: the minutes ahead of UTC of the clock whose days they cover, if that was stated.
    pub day_offset: Option<i32>,
    /// Whether its days are laid on a year that they are not from, as those of a typical year are.
    pub is_undated: bool,
    /// The elevation in metres of the grid cell that its weather is from, if it is a model's.
    pub cell_elevation: Option<f64>,
}

/// Columns of equal length on a [`Timeline`], in the units of [`Variable`]. NaN is a gap.
///
/// ```
/// use suncurve::{Record, Timeline, Unit, Variable};
///
/// let days = Record::new(Timeline::Days { start: "2023-06-21".parse()? })
///     .with_radiation(Variable::Ghi, vec![6.5, f64::NAN, 3.1], Unit::KwhPerDay)?;
/// assert_eq!(days.column(Variable::Ghi).unwrap()[0], 6500.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Record {
    timeline: Timeline,
    columns: Vec<(Variable, Vec<f64>)>,
    given_unit: Option<Unit>,
    origin: Origin,
}

impl Record {
    /// A record with no columns yet.
    pub fn new(timeline: Timeline) -> Self {
        Self { timeline, columns: Vec::new(), given_unit: None, origin: Origin::default() }
    }

    /// Adds or replaces a column of radiation given in `unit`.
    ///
    /// # Errors
    ///
    /// If `unit` does not suit rows of this length, and as [`Record::with`].
    pub fn with_radiation(self, variable: Variable, mut values: Vec<f64>, unit: Unit) -> Result<Self> {
        self.timeline.check(values.len())?;
        let factor = |period| {
            unit.factor(period).ok_or_else(|| RecordError::UnitTooLong {
                unit: unit.label(),
                usual: Unit::usual(period)[0].label(),
            })
        };
        match self.period() {
            Period::Month(_) => {
                for (value, (_, period)) in values.iter_mut().zip(self.timeline.rows()) {
                    *value *= factor(period)?;
                }
            }
            period => {
                let factor = factor(period)?;
                values.iter_mut().for_each(|value| *value *= factor);
            }
        }
        let given_unit =
            if matches!(variable, Variable::Ghi | Variable::Poa) { Some(unit) } else { self.given_unit };
        Ok(self.with(variable, values)?.given_in(given_unit))
    }

    /// Adds or replaces a column that is already in the unit of its [`Variable`].
    ///
    /// # Errors
    ///
    /// If a value is infinite; if the column is empty, longer than 5 million rows or not as long as
    /// the others; if a climatology has not 12 values.
    pub fn with(mut self, variable: Variable, values: Vec<f64>) -> Result<Self> {
        self.timeline.check(values.len())?;
        self.columns.retain(|(existing, _)| *existing != variable);
        let column = variable.name();
        if !self.columns.is_empty() && values.len() != self.rows() {
            return Err(
                RecordError::UnequalColumns { column, rows: values.len(), others: self.rows() }.into()
            );
        }
        if let Some(row) = values.iter().position(|value| value.is_infinite()) {
            return Err(RecordError::NotFinite { column, when: self.timeline.format_row(row) }.into());
        }
        let position = self.columns.partition_point(|(existing, _)| *existing < variable);
        self.columns.insert(position, (variable, values));
        Ok(self)
    }

    /// Its rows that begin in `year`. A climatology is of any year.
    pub(crate) fn in_year(&self, year: i32) -> Result<Self> {
        let starts = || self.timeline.rows().take(self.rows()).map(|(start, _)| start);
        let is_in = |start: &DateTime| i32::from(start.year()) == year;
        let first = starts().enumerate().find(|(_, start)| is_in(start));
        let (first, timeline) = match (first, self.timeline) {
            (_, Timeline::Climatology) => return Ok(self.clone()),
            (Some((row, start)), Timeline::Months { .. }) => (row, Timeline::Months { start: start.date() }),
            (Some((row, start)), Timeline::Days { .. }) => (row, Timeline::Days { start: start.date() }),
            (Some((row, start)), Timeline::Intervals { step_minutes, clock, .. }) => {
                (row, Timeline::Intervals { start, step_minutes, clock })
            }
            (None, _) => {
                let [from, to] = [0, self.rows().saturating_sub(1)].map(|row| self.timeline.format_row(row));
                return Err(self.offering_other_year(RecordError::YearNotInData { from, to, year }, year));
            }
        };
        let rows = first..first + starts().skip(first).take_while(is_in).count();
        let columns = self.columns().map(|(variable, values)| (variable, values[rows.clone()].to_vec()));
        let cut = Self { timeline, columns: columns.collect(), ..*self };

        match cut.global().is_none() && self.global().is_some() {
            true => Err(self.offering_other_year(RecordError::NoRadiationInYear { year }, year)),
            false => Ok(cut),
        }
    }

    /// Its global radiation, on the ground or else on a plane.
    fn global(&self) -> Option<&[f64]> {
        self.measured(Variable::Ghi).or(self.measured(Variable::Poa))
    }

    /// The years in which a row with global radiation begins, in order.
    pub(crate) fn years_with_radiation(&self) -> Vec<i16> {
        let mut years = Vec::new();
        for (value, (start, _)) in self.global().unwrap_or_default().iter().zip(self.timeline.rows()) {
            years.extend(Some(start.year()).filter(|year| !value.is_nan() && years.last() != Some(year)));
        }
        years
    }

    /// `error`, with two ways out: the year with radiation that is nearest `year`, and all years.
    fn offering_other_year(&self, error: RecordError, year: i32) -> Error {
        let nearest =
            self.years_with_radiation().into_iter().min_by_key(|other| year.abs_diff((*other).into()));
        nearest
            .into_iter()
            .fold(error.into(), |error: Error, year| error.with_remedy("year", year.to_string()))
            .without("year")
    }

    /// With rows of gaps that cover at least so many minutes `before` and `after` it. Months get none.
    pub(crate) fn with_gaps_around(&self, before: usize, after: usize) -> Result<Self> {
        let mut timeline = self.timeline;
        let rows_in = |minutes: usize, step: u32| minutes.div_ceil(step as usize);
        let earlier = |start, step: u32| {
            calendar::add_minutes(start, -(rows_in(before, step) as i64) * i64::from(step))
        };
        let step = match &mut timeline {
            Timeline::Days { start } => {
                *start = earlier((*start).into(), 1440).date();
                1440
            }
            Timeline::Intervals { start, step_minutes, .. } => {
                *start = earlier(*start, *step_minutes);
                *step_minutes
            }
            Timeline::Climatology | Timeline::Months { .. } => return Ok(self.clone()),
        };
        let [before, after] = [before, after].map(|minutes| vec![f64::NAN; rows_in(minutes, step)]);
        self.columns()
            .try_fold(Self { timeline, columns: Vec::new(), ..*self }, |record, (variable, values)| {
                record.with(variable, [&before, values, &after].concat())
            })
    }

    /// Remembers the unit that global radiation came in, so that messages can speak it.
    pub(crate) fn given_in(self, given_unit: Option<Unit>) -> Self {
        Self { given_unit, ..self }
    }

    /// The unit that global radiation came in.
    pub(crate) fn given_unit(&self) -> Option<Unit> {
        self.given_unit
    }

    /// Says which plane the values of [`Variable::Poa`] lie on.
    pub fn on_plane(self, plane: InputPlane) -> Self {
        Self { origin: Origin { plane: Some(plane), ..self.origin }, ..self }
    }

    /// The plane that the values of [`Variable::Poa`] lie on.
    pub fn plane(&self) -> Option<InputPlane> {
        self.origin.plane
    }

    pub(crate) fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    pub(crate) fn origin(&self) -> Origin {
        self.origin
    }

    /// With its global radiation relabelled as lying on `plane`.
    pub(crate) fn into_tilted(mut self, plane: InputPlane) -> Self {
        if let Some(place) = self.columns.iter().position(|(variable, _)| *variable == Variable::Ghi) {
            let (_, values) = self.columns.remove(place);
            let place = self.columns.partition_point(|(variable, _)| *variable < Variable::Poa);
            self.columns.insert(place, (Variable::Poa, values));
        }
        self.on_plane(plane)
    }

    /// When each row begins.
    pub fn timeline(&self) -> Timeline {
        self.timeline
    }

    /// The length of the first row.
    pub(crate) fn period(&self) -> Period {
        self.timeline.rows().next().map_or(Period::Day, |(_, period)| period)
    }

    /// The number of rows, gaps included.
    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, |(_, values)| values.len())
    }

    /// The values of `variable`, if the record has that column.
    pub fn column(&self, variable: Variable) -> Option<&[f64]> {
        self.columns().find(|(existing, _)| *existing == variable).map(|(_, values)| values)
    }

    /// Every column, in the order of [`Variable::ALL`].
    pub fn columns(&self) -> impl Iterator<Item = (Variable, &[f64])> {
        self.columns.iter().map(|(variable, values)| (*variable, values.as_slice()))
    }

    /// The values of `variable`, unless it is absent or all gaps.
    pub(crate) fn measured(&self, variable: Variable) -> Option<&[f64]> {
        self.column(variable).filter(|values| values.iter().any(|value| !value.is_nan()))
    }

    /// Global horizontal radiation, for a verb that cannot do without it.
    pub(crate) fn ghi(&self) -> Result<&[f64]> {
        self.measured(Variable::Ghi).ok_or_else(|| {
            let has_weather = self
                .columns()
                .any(|(variable, _)| !variable.is_radiation() && self.measured(variable).is_some());
            RecordError::NoRadiation { estimable: has_weather }.into()
        })
    }
}
