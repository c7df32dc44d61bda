//! What a whole column settles: its decimal mark, its marks for a gap and its unit.

use super::gaps::clear_marks;
use super::temperatures::{are_too_hot, fit_fahrenheit, is_temperature};
use super::weather;
use crate::data::Variable;
use crate::data::aggregate::mean;
use crate::message::read::{ValueError, ValueNote};
use crate::message::{Error, Message, Result};
use crate::parse::number::{Decimal, Settled};
use crate::read::cells::{Column, Unread};
use crate::read::faults::are_few;
use crate::read::table::Table;
use crate::read::vocabulary::role::{Claim, Role};
use crate::read::vocabulary::unit::{Stated, stated_in};

/// A column of the whole table, with weather already in our units.
pub struct Values {
    /// Its place in the table.
    pub column: usize,
    pub claim: Claim,
    /// As a message names it.
    pub name: String,
    pub settled: Settled,
    /// The unit of radiation that the file gives it.
    pub stated: Option<Stated>,
    /// For precipitation given as a rate, the minutes that it is counted over.
    pub rate_minutes: Option<u32>,
    /// For amounts in rows of months, whether a label says that they are totals or daily means.
    pub are_totals: Option<bool>,
    /// For a candidate, what is to be said of its cells if it is taken.
    remarks: Vec<Message>,
    /// What may state its unit, the surest first.
    labels: Vec<String>,
}

/// A table's columns of measurements.
#[derive(Default)]
pub struct Columns {
    /// Those that have values.
    pub all: Vec<Values>,
    /// Weather that cannot be used, with the reason.
    pub set_aside: Vec<(Variable, Error)>,
}

impl Columns {
    /// Settles each of `columns`. `unit_cell` is what the table's column of units says.
    pub fn new(
        table: &Table,
        columns: Vec<Column>,
        unit_cell: &str,
        notes: &mut Vec<Message>,
    ) -> Result<Self> {
        let mut marks = columns.iter().filter_map(|column| column.numbers.decimal());
        let beside = marks
            .next()
            .filter(|first| marks.all(|mark| mark == *first))
            .or(table.document.decimal(table.layout.separator));
        let mut all = Vec::new();
        for column in columns {
            all.extend(Values::new(table, column, beside, notes)?);
        }
        mark_fahrenheit(&mut all, notes);
        let mut settled = Self::default();
        for mut values in all {
            if let Some(variable) = values.claim.role.weather() {
                if let Err(error) = values.convert_weather(table, variable, notes) {
                    notes.push(ValueNote::ColumnLeftOut { cause: error.to_string() }.into());
                    settled.set_aside.push((variable, error));
                    continue;
                }
            } else if values.claim.role.is_radiation() {
                values.stated =
                    values.labels.iter().map(String::as_str).chain([unit_cell]).find_map(stated_in);
            }
            if values.settled.values.iter().any(|value| !value.is_nan()) {
                settled.all.push(values);
            }
        }
        let typical = |variable| {
            settled
                .find(Role::Value(variable))
                .map_or(f64::NAN, |values| mean(values.settled.values.iter().copied()))
        };
        if typical(Variable::MinTemperature) > typical(Variable::MaxTemperature) {
            notes.push(ValueNote::TemperaturesOutOfOrder.into());
        }
        Ok(settled)
    }

    /// Takes the candidate in this `column` for global radiation, and drops the others.
    pub fn settle_candidates(&mut self, column: Option<usize>, notes: &mut Vec<Message>) {
        if let Some(taken) = self.all.iter_mut().find(|values| Some(values.column) == column) {
            taken.claim.role = Role::GHI;
            notes.append(&mut taken.remarks);
        }
        self.all.retain(|values| values.claim.role != Role::Candidate);
    }

    /// The column whose unit stands for the columns of radiation that state none.
    pub fn lead(&self) -> Option<&Values> {
        let diffuse = self.find(Role::Value(Variable::Dni)).and(self.find(Role::Value(Variable::Dhi)));
        [Role::GHI, Role::Beam, Role::PlaneBeam].into_iter().find_map(|role| self.find(role)).or(diffuse)
    }

    /// The column that has `role`.
    pub fn find(&self, role: Role) -> Option<&Values> {
        self.all.iter().find(|values| values.claim.role == role)
    }
}

/// Labels the temperatures that state no unit as °F, where that fits one whose unit is sure.
fn mark_fahrenheit(all: &mut [Values], notes: &mut Vec<Message>) {
    let temperature =
        |values: &Values| values.claim.role.weather().filter(|variable| is_temperature(*variable));
    let is_sure = |values: &Values, variable| {
        weather::states_unit(variable, &values.labels()) || are_too_hot(&values.settled.values)
    };
    let reference = all.iter().find_map(|values| {
        let variable = temperature(values).filter(|variable| is_sure(values, *variable))?;
        let mut celsius = values.settled.values.clone();
        weather::convert(variable, "", &mut celsius, &values.labels(), None, &mut Vec::new()).ok()?;
        Some((variable, mean(celsius)))
    });
    let Some((other, other_mean)) = reference else { return };
    for values in all {
        let unsure = temperature(values).filter(|variable| !is_sure(values, *variable));
        if unsure.is_some_and(|variable| fit_fahrenheit(variable, &values.settled.values, other, other_mean))
            && mean(values.settled.values.iter().copied()) < 135.0
        {
            values.labels.push("°F".to_owned());
            notes.push(ValueNote::WeatherUnitInferred { column: values.name.clone(), unit: "°F" }.into());
        }
    }
}

impl Values {
    /// The numbers of `column`, beside others with that decimal mark. `None` if it has none.
    fn new(
        table: &Table,
        column: Column,
        beside: Option<Decimal>,
        notes: &mut Vec<Message>,
    ) -> Result<Option<Self>> {
        let Column { pick, numbers, suffix, unread } = column;
        let (claim, name) = (pick.claim, table.layout.name(pick.column));
        let mut settled = numbers.settle(table.options.decimal, beside);
        let marked = clear_marks(&mut settled.values);
        let mut remarks: Vec<Message> = Vec::new();
        let is_candidate = claim.role == Role::Candidate;
        if let Some(Unread { cells, first, line }) = unread {
            let is_wordy = !are_few(cells, settled.values.len());
            // Among several candidates, a column of words is simply not the radiation.
            if is_candidate && is_wordy && table.layout.unclaimed().count() > 1 {
                return Ok(None);
            } else if is_wordy && claim.role.weather().is_none() {
                let place = table.document.format_line(line);
                return Err(ValueError::WordInColumn { place, cell: first, column: name }.into());
            }
            remarks.push(ValueNote::WordsLeftOut { cells, column: name.clone(), first }.into());
        }
        if settled.values.iter().all(|value| value.is_nan()) {
            notes.append(&mut remarks);
            notes.extend(
                (claim.role.is_radiation() && !is_candidate)
                    .then(|| ValueNote::EmptyColumn { column: name }.into()),
            );
            return Ok(None);
        }
        if let Some((mark, cells)) = marked.filter(|_| claim.role == Role::GHI || is_candidate) {
            remarks.push(ValueNote::MissingMark { mark, cells, column: name.clone() }.into());
        }
        if !is_candidate {
            notes.append(&mut remarks);
        }
        let heading = &table.layout.headings[pick.column];
        let legend = table.header.legend(heading);
        // The words of an entry could pass for a unit of weather, such as "m" or "in".
        let entry =
            table.header.entry(heading).filter(|_| !table.provider.is_known() && claim.role.is_radiation());
        let legend = entry.filter(|entry| stated_in(entry).is_some()).or(legend);
        // A legend's wording of tenths is not to be relied on.
        let legend = legend.filter(|_| !claim.unit.starts_with("0.1")).unwrap_or_default();
        let labels = match claim.unit.strip_prefix('!') {
            Some(unit) => vec![unit.to_owned()],
            None => vec![
                suffix.unwrap_or_default(),
                table.layout.label(pick.column),
                legend.to_owned(),
                claim.unit.to_owned(),
            ],
        };
        Ok(Some(Self {
            column: pick.column,
            claim,
            name,
            settled,
            stated: None,
            rate_minutes: None,
            are_totals: None,
            remarks,
            labels,
        }))
    }

    fn labels(&self) -> Vec<&str> {
        self.labels.iter().map(String::as_str).collect()
    }

    fn convert_weather(&mut self, table: &Table, variable: Variable, notes: &mut Vec<Message>) -> Result<()> {
        let labels: Vec<&str> = self.labels.iter().map(String::as_str).collect();
        self.rate_minutes = weather::rate_minutes(&labels).filter(|_| variable == Variable::Precipitation);
        self.are_totals = weather::are_monthly_totals(&labels);
        weather::convert(
            variable,
            &self.name,
            &mut self.settled.values,
            &labels,
            table.options.cloud_unit,
            notes,
        )
    }
}
