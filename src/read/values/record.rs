//! One station's values, each in its slot of a record.

use super::columns::{Columns, Values};
use super::derived::{complete, summed_by_month};
use super::gaps::{close_last_day, empty_nights};
use super::unit::settle_unit;
use crate::data::unit::Per;
use crate::data::{Place, Record, Timeline, Unit, Variable};
use crate::message::read::{ValueError, ValueNote};
use crate::message::{Message, Result};
use crate::parse::number::Settled;
use crate::read::options::Stamp;
use crate::read::table::Table;
use crate::read::time::placed::Placed;
use crate::read::time::undated;
use crate::read::vocabulary::role::{Rank, Role};
use crate::read::vocabulary::unit::{Stated, stated_in};

/// Which rows are one station's, and when and where they were measured.
pub struct StationTimes<'a> {
    pub rows: &'a [u32],
    pub placed: &'a Placed,
    pub site: Place,
}

/// Fills a record for each station of a table.
pub struct Filler<'a> {
    table: &'a Table<'a>,
    columns: &'a Columns,
    lines: &'a [u32],
    /// The column whose unit stands for the radiation columns that state none.
    lead: Option<&'a Values>,
    /// Its unit. The first station settles it for the rest.
    unit: Option<Stated>,
}

impl<'a> Filler<'a> {
    /// For `columns` whose rows stand on `lines`.
    pub fn new(table: &'a Table, columns: &'a Columns, lines: &'a [u32]) -> Self {
        let lead = columns.find(Role::GHI).or(columns.find(Role::Beam));
        Self { table, columns, lines, lead, unit: None }
    }

    /// The unit that global radiation was read in.
    pub fn unit(&self) -> Option<Stated> {
        self.unit
    }

    /// Whether there is radiation that comes and goes every 24 rows.
    pub fn look_like_hours(&self) -> bool {
        let radiation = |values: &&Values| values.claim.role.is_radiation();
        self.columns
            .all
            .iter()
            .filter(radiation)
            .any(|values| undated::look_like_hours(&values.settled.values))
    }

    fn is_lead(&self, values: &Values) -> bool {
        self.lead.is_some_and(|lead| lead.column == values.column)
    }

    /// The record of one station.
    pub fn record(&mut self, station: &StationTimes, notes: &mut Vec<Message>) -> Result<Record> {
        let (placed, timeline) = (station.placed, station.placed.timeline);
        let (mut record, mut beam, mut share) = (Record::new(timeline), None, None);
        let others: Vec<&Values> = self.columns.all.iter().filter(|values| !self.is_lead(values)).collect();
        for values in self.lead.into_iter().chain(others) {
            let mut column = self.spread(values, station)?;
            self.fill_blanks(values, &mut column.values, station, notes);
            let role = values.claim.role;
            let unit =
                if role.is_radiation() { self.unit_of(values, &column, station, notes)? } else { None };
            match (role, unit) {
                (Role::DiffuseShare, _) => share = Some(column.values),
                (Role::Beam, Some(unit)) => {
                    beam = Some(Record::new(timeline).with_stated(Variable::Ghi, column.values, unit)?)
                }
                (Role::Value(variable), Some(unit)) => {
                    record = record.with_stated(variable, column.values, unit)?
                }
                (Role::Value(variable), None) if !role.is_radiation() => {
                    record = record.with(variable, amounts(values, column.values, timeline, notes))?
                }
                _ => {}
            }
        }
        let is_surely_horizontal =
            self.columns.find(Role::Beam).is_some_and(|beam| beam.claim.rank > Rank::Loose);
        let beam = beam.filter(|_| is_surely_horizontal || !matches!(timeline, Timeline::Intervals { .. }));
        let record = complete(record, beam, share, notes)?;
        match placed.stamp {
            _ if placed.is_mean_days => summed_by_month(&record),
            Some(Stamp::Middle) => close_last_day(record, placed.is_typical),
            _ => Ok(record),
        }
    }

    /// The station's values, each in its slot.
    fn spread(&self, values: &Values, station: &StationTimes) -> Result<Settled> {
        let mut spread = vec![f64::NAN; station.placed.length];
        for (&row, &slot) in station.rows.iter().zip(&station.placed.slots) {
            let (value, earlier) = (values.settled.values[row as usize], spread[slot as usize]);
            if earlier.is_nan() {
                spread[slot as usize] = value;
            } else if !value.is_nan() && value != earlier {
                let place = self.table.document.format_line(self.lines[row as usize]);
                let (when, column) = (station.placed.timeline.format_row(slot as usize), values.name.clone());
                return Err(ValueError::RepeatedTime { place, when, value, earlier, column }.into());
            }
        }
        Ok(Settled { values: spread, could_be_thousands: values.settled.could_be_thousands })
    }

    /// Puts 0 where an empty cell means night, or no rain.
    fn fill_blanks(
        &self,
        values: &Values,
        spread: &mut [f64],
        station: &StationTimes,
        notes: &mut Vec<Message>,
    ) {
        let (role, placed, provider) = (values.claim.role, station.placed, &self.table.provider);
        if role.is_radiation() || role == Role::Value(Variable::Sunshine) {
            let nights = match placed.is_mean_days {
                true => (0..spread.len()).filter(|row| spread[*row].is_nan()).collect(),
                false => empty_nights(placed.timeline, spread, station.site, provider),
            };
            nights.iter().for_each(|row| spread[*row] = 0.0);
            if self.is_lead(values) && !nights.is_empty() {
                notes.push(ValueNote::EmptyNights { cells: nights.len() }.into());
            }
        } else if role == Role::Value(Variable::Precipitation) && provider.blank_when_dry {
            placed.slots.iter().for_each(|slot| spread[*slot as usize] = spread[*slot as usize].max(0.0));
        }
    }

    /// The unit of a column of radiation, if it can be told.
    fn unit_of(
        &mut self,
        values: &Values,
        column: &Settled,
        station: &StationTimes,
        notes: &mut Vec<Message>,
    ) -> Result<Option<Stated>> {
        if self.is_lead(values) && self.unit.is_none() {
            self.unit = Some(self.lead_unit(values, column, station, notes)?);
        }
        Ok(match (values.stated, self.lead) {
            (stated, Some(lead)) if stated.is_none() || stated == lead.stated => self.unit,
            (None, _) => self.table.options.unit.map(Stated::from),
            (stated, _) => {
                settle_unit(station.placed.timeline, column, None, stated, station.site, &mut Vec::new()).ok()
            }
        })
    }

    fn lead_unit(
        &self,
        lead: &Values,
        column: &Settled,
        station: &StationTimes,
        notes: &mut Vec<Message>,
    ) -> Result<Stated> {
        let (given, stated) = (self.table.options.unit, lead.stated.or(self.unit_above()));
        let is_total =
            |stated: &Stated| self.table.provider.months_are_totals && stated.unit.per() == Per::Row;
        if let Some(stated) = stated.filter(is_total).filter(|_| given.is_none()) {
            return Ok(stated);
        }
        let unit = settle_unit(station.placed.timeline, column, given, stated, station.site, notes)?;
        let is_assumed = stated.is_none() && given.is_none() && lead.claim.rank < Rank::Exact;
        if is_assumed && station.placed.stamp.is_some() && unit == Unit::Watts.into() {
            notes.push(ValueNote::WattsAssumed.into());
        }
        Ok(unit)
    }

    /// The unit that the header states, if it states just one.
    fn unit_above(&self) -> Option<Stated> {
        let Table { header, provider, .. } = self.table;
        let mut units = header.lines().filter(|_| !provider.is_known()).filter_map(stated_in);
        units.next().filter(|first| units.all(|unit| unit == *first))
    }
}

/// A column of weather, with a rate of precipitation turned into each row's amount.
fn amounts(values: &Values, mut spread: Vec<f64>, timeline: Timeline, notes: &mut Vec<Message>) -> Vec<f64> {
    if let (Some(minutes), Timeline::Intervals { step_minutes, .. }) = (values.rate_minutes, timeline)
        && minutes != step_minutes
    {
        spread.iter_mut().for_each(|rate| *rate *= f64::from(step_minutes) / f64::from(minutes));
        notes.push(ValueNote::RateToAmount { column: values.name.clone() }.into());
    }
    spread
}
