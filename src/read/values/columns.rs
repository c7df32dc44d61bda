//! What a whole column settles: its decimal mark, its marks for a gap and its unit.

use super::climate::{Air, Climate, usual_excess};
use super::gaps::clear_marks;
use super::weather::Weather;
use super::weather_units::{are_monthly_totals, rate_minutes, to_ten_metres};
use crate::data::Variable;
use crate::data::aggregate::mean;
use crate::data::order;
use crate::message::read::{ValueError, ValueNote, offering};
use crate::message::{Error, Message, Result};
use crate::parse::number::{Decimal, Settled};
use crate::read::cells::{Column, Unread};
use crate::read::faults::{are_few, past_limit};
use crate::read::table::Table;
use crate::read::vocabulary::heading::{self, WIND_HEIGHT};
use crate::read::vocabulary::role::{Claim, Role};
use crate::read::vocabulary::unit::{Stated, stated_in};

/// A column of the whole table.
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
        for values in all.iter_mut().filter(|values| values.claim.role.is_radiation()) {
            values.stated = values.labels.iter().map(String::as_str).chain([unit_cell]).find_map(stated_in);
        }
        Ok(Self { all, set_aside: Vec::new() })
    }

    /// Brings the weather to our units, and sets aside what `climate` rules out.
    pub fn settle_weather(&mut self, table: &Table, mut climate: Climate, notes: &mut Vec<Message>) {
        // A temperature whose unit is sure comes first, since the other columns are held against it.
        let turns = self.all.iter_mut().map(|values| {
            let is_temperature = values.claim.role.weather().and_then(usual_excess).is_some();
            let is_sure =
                is_temperature && values.as_weather(|weather| weather.is_sure(&climate)) == Some(true);
            -f64::from(u8::from(is_temperature) + u8::from(is_sure))
        });
        for at in order::order_of(turns.collect()) {
            let values = &mut self.all[at];
            let Some(variable) = values.claim.role.weather() else { continue };
            match values.as_weather(|weather| weather.convert(&climate, table.options.cloud_unit, notes)) {
                Some(Err(error)) => {
                    let cause = error.to_string();
                    notes.push(match error.detail().code {
                        "cloud-without-unit" | "sunshine-share" => ValueNote::ColumnLeftOut { cause }.into(),
                        _ => ValueNote::WeatherLeftOut { cause }.into(),
                    });
                    self.set_aside.push((variable, error));
                    values.settled.values.clear();
                }
                unit => {
                    let unit = unit.and_then(Result::ok).flatten();
                    climate.air = climate.air.or_else(|| Air::of(variable, &values.settled.values, unit));
                    values.settle_period_and_height(table, notes);
                }
            }
        }
        self.all.retain(|values| values.settled.values.iter().any(|value| !value.is_nan()));
        let typical = |variable| {
            self.find(Role::Value(variable))
                .map_or(f64::NAN, |values| mean(values.settled.values.iter().copied()))
        };
        if typical(Variable::MinTemperature) > typical(Variable::MaxTemperature) {
            notes.push(ValueNote::TemperaturesOutOfOrder.into());
        }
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
        let marked = clear_marks(&mut settled.values, claim.role.weather().and_then(usual_excess).is_some());
        let mut remarks: Vec<Message> = Vec::new();
        let is_candidate = claim.role == Role::Candidate;
        if let Some(Unread { cells, first, line }) = unread {
            let is_wordy = !are_few(cells, settled.values.len());
            // Among several candidates, a column of words is simply not the radiation.
            if is_candidate && is_wordy && table.layout.unclaimed().count() > 1 {
                return Ok(None);
            } else if is_wordy && claim.role.weather().is_none() {
                let place = table.document.format_line(line);
                let error = Error::from(ValueError::WordInColumn { place, cell: first, column: name });
                let spare = claim.role.name().filter(|_| claim.role != Role::GHI);
                let error = past_limit(error, cells, settled.values.len());
                return Err(offering(error, "columns", spare.map(|role| format!("{role}=none"))));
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

    /// What `work` makes of it, if it holds weather.
    fn as_weather<T>(&mut self, work: impl FnOnce(&mut Weather) -> T) -> Option<T> {
        let (variable, values) = (self.claim.role.weather()?, &mut self.settled.values[..]);
        let labels: Vec<&str> = self.labels.iter().map(String::as_str).collect();
        Some(work(&mut Weather { variable, name: &self.name, values, labels: &labels }))
    }

    /// Takes from its labels what time an amount is counted over, and brings wind to the usual height.
    fn settle_period_and_height(&mut self, table: &Table, notes: &mut Vec<Message>) {
        let labels: Vec<&str> = self.labels.iter().map(String::as_str).collect();
        let is = |variable| self.claim.role == Role::Value(variable);
        self.rate_minutes = rate_minutes(&labels).filter(|_| is(Variable::Precipitation));
        self.are_totals = are_monthly_totals(&labels);
        let height = || {
            let entry = || table.header.entry(&table.layout.headings[self.column]).and_then(heading::height);
            heading::height(&table.layout.label(self.column)).or_else(entry)
        };
        if let Some(height) =
            is(Variable::Wind).then(height).flatten().filter(|height| *height != WIND_HEIGHT)
        {
            let factor = to_ten_metres(height);
            self.settled.values.iter_mut().for_each(|speed| *speed *= factor);
            notes.push(ValueNote::WindAtOtherHeight { column: self.name.clone(), height, factor }.into());
        }
    }
}
