//! What a whole column settles: its decimal mark, its marks for a gap and its unit.

use super::gaps::clear_marks;
use super::weather;
use crate::data::Variable;
use crate::message::read::{ValueError, ValueNote};
use crate::message::{Error, Message, Result};
use crate::parse::number::{Decimal, Settled};
use crate::read::cells::{Column, Unread};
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
        let mut settled = Self::default();
        for column in columns {
            let Some(mut values) = Values::new(table, column, beside, notes)? else { continue };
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
        Ok(settled)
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
        let marked = clear_marks(&mut settled.values);
        if let Some(Unread { cells, first, line }) = unread {
            if claim.role.weather().is_none() {
                let place = table.document.format_line(line);
                return Err(ValueError::WordInColumn { place, cell: first, column: name }.into());
            }
            notes.push(ValueNote::WordsLeftOut { cells, column: name.clone(), first }.into());
        }
        if settled.values.iter().all(|value| value.is_nan()) {
            notes.extend(claim.role.is_radiation().then(|| ValueNote::EmptyColumn { column: name }.into()));
            return Ok(None);
        }
        if let Some((mark, cells)) = marked.filter(|_| claim.role == Role::GHI) {
            notes.push(ValueNote::MissingMark { mark, cells, column: name.clone() }.into());
        }
        let legend = table.header.legend(&table.layout.headings[pick.column]);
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
        Ok(Some(Self { column: pick.column, claim, name, settled, stated: None, rate_minutes: None, labels }))
    }

    fn convert_weather(&mut self, table: &Table, variable: Variable, notes: &mut Vec<Message>) -> Result<()> {
        let labels: Vec<&str> = self.labels.iter().map(String::as_str).collect();
        self.rate_minutes = weather::rate_minutes(&labels).filter(|_| variable == Variable::Precipitation);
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
