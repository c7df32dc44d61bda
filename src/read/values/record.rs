//! One station's record, filled from its columns.

use super::columns::{Columns, Values};
use super::derived::{
    complete, is_direct_normal, over_whole_days, summed_by_month, with_global_from_clearness,
    with_global_from_direct,
};
use super::gaps::{absent_times, close_last_day, empty_nights};
use super::monthly::to_daily_means;
use super::spread::StationCells;
use super::unit::{could_be_watts, dim_for_watts, is_too_bright_for_watts, like_horizontal, settle_unit};
use crate::data::order;
use crate::data::unit::{Per, Period};
use crate::data::{InputPlane, Place, Record, Timeline, Unit, Variable};
use crate::message::read::{ValueError, ValueNote, offering, suggesting};
use crate::message::{Message, Result};
use crate::parse::number::Settled;
use crate::read::options::Stamp;
use crate::read::table::Table;
use crate::read::time::placed::Placed;
use crate::read::vocabulary::role::{Rank, Role};
use crate::read::vocabulary::unit::{Stated, stated_in};
use crate::read::vocabulary::words::key;

/// Fills the record of one station.
pub struct Filler<'a> {
    pub station: StationCells<'a>,
    pub columns: &'a Columns,
    pub placed: &'a Placed,
    /// The plane of the radiation that is read as global, if it is tilted.
    pub plane: Option<InputPlane>,
    /// The unit of the lead column. The first station settles it for the rest.
    pub unit: &'a mut Option<Stated>,
}

impl Filler<'_> {
    /// The record, with what follows from its columns.
    pub fn record(&mut self, notes: &mut Vec<Message>) -> Result<Record> {
        let (columns, placed, timeline) = (self.columns, self.placed, self.placed.timeline);
        let (mut record, mut beam, mut share) = (Record::new(timeline), None, None);
        let mut others: Vec<&Values> = columns.all.iter().filter(|values| !self.is_lead(values)).collect();
        // The daily range is needed only if the extremes before it do not give it.
        order::sort_by(&mut others, |values| {
            f64::from(values.claim.role == Role::Value(Variable::TemperatureRange))
        });
        for values in columns.lead().into_iter().chain(others) {
            let (role, column) = (values.claim.role, self.column(values, notes)?);
            let unit = if role.is_radiation() { self.unit_of(values, &column, notes)? } else { None };
            let alone = |unit| Record::new(timeline).with_stated(Variable::Ghi, column.values.clone(), unit);
            match (role, unit) {
                (Role::DiffuseShare, _) => share = Some(column.values),
                (Role::Clearness, _) if matches!(timeline, Timeline::Intervals { .. }) => {
                    return Err(ValueError::ClearnessOfShortRows { column: values.name.clone() }.into());
                }
                (Role::Clearness, _) => {
                    record = with_global_from_clearness(record, &column.values, self.station.site, notes)?
                }
                (Role::Beam, Some(unit)) => beam = Some(alone(unit)?),
                (Role::PlaneBeam | Role::PlaneDiffuse | Role::PlaneReflected, Some(unit)) => {
                    record = with_part(record, &alone(unit)?)?
                }
                (Role::Value(variable), Some(unit)) => {
                    record = record.with_stated(variable, column.values, unit)?
                }
                (Role::Value(variable), None) if !role.is_radiation() => {
                    record = self.with_weather(record, variable, values, column.values, notes)?
                }
                _ => {}
            }
        }
        let (record, beam) = self.settle_direct(record, beam, notes)?;
        let direct = beam.as_ref().and(columns.find(Role::Beam));
        let record = complete(record, beam, share, notes)?;
        if let Some(direct) = direct.filter(|_| record.column(Variable::Dhi).is_none()) {
            notes.push(ValueNote::DirectLeftOut { column: direct.name.clone() }.into());
        }
        let record =
            with_global_from_direct(record, self.station.site, self.unit.map(|stated| stated.unit), notes)?;
        match placed.stamp {
            _ if placed.is_mean_days => summed_by_month(&record),
            Some(Stamp::Middle) => close_last_day(record, placed.is_typical),
            _ => Ok(record),
        }
    }

    /// In rows shorter than a day, a plain "direct" means direct normal as often as the `beam` on the horizontal.
    /// Where the global depends on it, the sun tells which.
    fn settle_direct(
        &self,
        record: Record,
        beam: Option<Record>,
        notes: &mut Vec<Message>,
    ) -> Result<(Record, Option<Record>)> {
        let plain = self.columns.find(Role::Beam).filter(|direct| direct.claim.rank <= Rank::Loose);
        let direct = beam.as_ref().and_then(|beam| beam.column(Variable::Ghi));
        let (Some(plain), Some(direct), Period::Minutes(_)) = (plain, direct, record.period()) else {
            return Ok((record, beam));
        };
        let column = plain.name.clone();
        let choices = ["dni", "beam"].map(|role| format!("{role}={}", plain.column + 1));
        let has = |variable| record.column(variable).is_some();
        if has(Variable::Ghi) || has(Variable::Dni) || !has(Variable::Dhi) {
            notes.push(suggesting(ValueNote::DirectLeftOut { column }, "columns", choices));
            return Ok((record, None));
        }
        let Some(is_normal) = is_direct_normal(direct, record.timeline(), self.station.site) else {
            return Err(offering(ValueError::DirectInDoubt { column }, "columns", choices));
        };
        notes.push(ValueNote::DirectBySun { column, is_normal }.into());
        Ok(if is_normal { (record.with(Variable::Dni, direct.to_vec())?, None) } else { (record, beam) })
    }

    fn is_lead(&self, values: &Values) -> bool {
        self.columns.lead().is_some_and(|lead| lead.column == values.column)
    }

    /// The station's values, with 0 where an empty cell means night or no rain.
    fn column(&self, values: &Values, notes: &mut Vec<Message>) -> Result<Settled> {
        let (role, placed, provider) = (values.claim.role, self.placed, &self.station.table.provider);
        let mut spread = self.station.spread(values, placed, notes)?;
        if role.is_radiation() || role == Role::Value(Variable::Sunshine) {
            let nights = match placed.is_mean_days {
                true => (0..spread.len()).filter(|row| spread[*row].is_nan()).collect(),
                false => empty_nights(placed.timeline, &spread, self.station.site, provider),
            };
            nights.iter().for_each(|row| spread[*row] = 0.0);
            if self.is_lead(values) && !nights.is_empty() {
                notes.push(ValueNote::EmptyNights { cells: nights.len() }.into());
            }
        } else if role == Role::Value(Variable::Precipitation) && provider.blank_when_dry {
            spread
                .iter_mut()
                .zip(placed.filled())
                .filter(|(_, has_row)| *has_row)
                .for_each(|(value, _)| *value = value.max(0.0));
        }
        if role == Role::GHI && provider.means_are_over_daylight {
            let seconds = self
                .columns
                .find(Role::DayLength)
                .map(|lengths| self.station.spread(lengths, placed, notes))
                .transpose()?;
            over_whole_days(&mut spread, seconds, placed.timeline, self.station.site)?;
            notes.push(ValueNote::MeansOverDaylight.into());
        }
        Ok(Settled { values: spread, could_be_thousands: values.settled.could_be_thousands })
    }

    /// Adds a column of weather, as each row's amount or each month's mean day.
    fn with_weather(
        &self,
        record: Record,
        variable: Variable,
        values: &Values,
        mut spread: Vec<f64>,
        notes: &mut Vec<Message>,
    ) -> Result<Record> {
        let is_extreme = matches!(variable, Variable::MaxTemperature | Variable::MinTemperature)
            && values.claim.rank != Rank::Chosen;
        match (record.period(), values.rate_minutes) {
            (Period::Month(_), _) if is_extreme && self.station.table.provider.months_have_extremes => {
                notes.push(ValueNote::MonthlyExtremes { column: values.name.clone() }.into());
                return Ok(record);
            }
            _ if variable == Variable::TemperatureRange
                && record.column(Variable::MaxTemperature).is_some()
                && record.column(Variable::MinTemperature).is_some() =>
            {
                return Ok(record);
            }
            (Period::Minutes(step), Some(minutes)) if minutes != step => {
                spread.iter_mut().for_each(|rate| *rate *= f64::from(step) / f64::from(minutes));
                notes.push(ValueNote::RateToAmount { column: values.name.clone() }.into());
            }
            _ => to_daily_means(
                variable,
                &mut spread,
                record.timeline(),
                values.are_totals,
                &values.name,
                notes,
            ),
        }
        record.with(variable, spread)
    }

    /// The unit of a column of radiation, if it can be told.
    fn unit_of(
        &mut self,
        values: &Values,
        column: &Settled,
        notes: &mut Vec<Message>,
    ) -> Result<Option<Stated>> {
        if self.is_lead(values) && self.unit.is_none() {
            *self.unit = Some(self.lead_unit(values, column, notes)?);
        }
        Ok(match (values.stated, self.columns.lead()) {
            (stated, Some(lead)) if stated.is_none() || stated == lead.stated => *self.unit,
            (None, _) => self.station.table.options.stated_unit(),
            (stated, _) => {
                settle_unit(self.placed.timeline, column, None, stated, self.station.site, &mut Vec::new())
                    .ok()
            }
        })
    }

    /// The whole days of global radiation that the `lead` column's unit is judged by, if they are not that `column`.
    fn as_global(&self, lead: &Values, column: &Settled) -> Result<Option<Settled>> {
        let diffuse = self.columns.find(Role::Value(Variable::Dhi));
        let is_horizontal =
            lead.claim.role == Role::Beam && (lead.claim.rank > Rank::Loose || self.placed.stamp.is_none());
        let diffuse = diffuse.filter(|diffuse| is_horizontal && diffuse.stated.is_none());
        let has_gaps = column.values.iter().any(|value| value.is_nan());
        if diffuse.is_none() && (lead.claim.role != Role::GHI || !has_gaps) {
            return Ok(None);
        }
        let mut global = column.clone();
        if let Some(diffuse) = diffuse {
            let diffuse = self.column(diffuse, &mut Vec::new())?.values;
            global.values.iter_mut().zip(diffuse).for_each(|(value, diffuse)| *value += diffuse);
        }
        // The hours that a table leaves out each day have too little light to change the unit.
        let absent = absent_times(self.placed.timeline, &column.values, |value| value > 0.0);
        let rows = global.values.iter_mut().zip(absent.iter().cycle());
        rows.filter(|(value, is_absent)| **is_absent && value.is_nan()).for_each(|(value, _)| *value = 0.0);
        Ok(Some(global))
    }

    fn lead_unit(&self, lead: &Values, column: &Settled, notes: &mut Vec<Message>) -> Result<Stated> {
        let (table, timeline) = (self.station.table, self.placed.timeline);
        let (given, stated) = (table.options.stated_unit(), lead.stated.or(unit_above(table)));
        let is_total = |stated: &Stated| table.provider.months_are_totals && stated.unit.per() == Per::Row;
        if let Some(stated) = stated.filter(is_total).filter(|_| given.is_none()) {
            return Ok(stated);
        }
        let global = if given.or(stated).is_none() { self.as_global(lead, column)? } else { None };
        // Only global radiation has a known range at a latitude, so its parts are judged without the site.
        let is_global = lead.claim.role == Role::GHI || global.is_some() && lead.claim.role == Role::Beam;
        let site = if is_global { like_horizontal(self.station.site, self.plane) } else { Place::default() };
        let column = global.as_ref().unwrap_or(column);
        let mut inferred = Vec::new();
        let unit = settle_unit(timeline, column, given, stated, site, &mut inferred);
        let (layout, is_unstated) =
            (&table.layout, given.is_none() && stated.is_none() && self.placed.stamp.is_some());
        if is_unstated && unit != Ok(Unit::Watts.into()) && layout.has_our_rows() {
            // We write W/m², however dull the sky. Only a table that others could have written too gets a warning.
            if layout.is_our_profile() && !is_too_bright_for_watts(&column.values) {
                return Ok(Unit::Watts.into());
            } else if could_be_watts(&column.values) {
                notes.extend(dim_for_watts(timeline, &column.values, site));
                return Ok(Unit::Watts.into());
            }
        }
        let unit = unit?;
        notes.append(&mut inferred);
        let is_assumed = is_unstated && unit == Unit::Watts.into();
        // Under `ghi`, W/m² is the rule: we write it so ourselves.
        if is_assumed && key(&table.layout.headings[lead.column]) != " ghi " {
            let assumed = (lead.claim.rank < Rank::Exact).then(|| ValueNote::WattsAssumed.into());
            notes.extend(dim_for_watts(timeline, &column.values, site).or(assumed));
        }
        Ok(unit)
    }
}

/// The unit that the header states, if it states just one.
pub fn unit_above(table: &Table) -> Option<Stated> {
    let mut units = table.header.lines().filter(|_| !table.provider.is_known()).filter_map(stated_in);
    units.next().filter(|first| units.all(|unit| unit == *first))
}

/// `record` with one more `part` of its global radiation.
fn with_part(record: Record, part: &Record) -> Result<Record> {
    let mut sum = part.column(Variable::Ghi).unwrap_or_default().to_vec();
    sum.iter_mut()
        .zip(record.column(Variable::Ghi).unwrap_or_default())
        .for_each(|(sum, known)| *sum += known);
    Ok(record.with(Variable::Ghi, sum)?.given_in(part.given_unit()))
}
