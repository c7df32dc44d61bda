//! A record's weather as the models take it.

use std::cell::OnceCell;
use std::ops::Deref;

use super::table::WeatherTable;
use super::{Input, cleaning};
use crate::data::{Record, Site, Variable};
use crate::learn::Column;
use crate::message::{Message, Result};

/// A cleaned [`WeatherTable`], and the inputs derived from it. Each is worked out when first asked for.
pub struct Observations {
    /// What was changed or left out.
    pub notes: Vec<Message>,
    table: WeatherTable,
    inputs: Vec<OnceCell<Column>>,
}

impl Observations {
    /// Takes the `wanted` columns of `record`, so that a mistake in another column stops nothing.
    pub fn new(site: &Site, record: &Record, wanted: &[Variable]) -> Result<Self> {
        let mut table = WeatherTable::new(site, record)?;
        let notes = cleaning::take(&mut table, record, wanted)?;
        Ok(Self { notes, table, inputs: vec![OnceCell::new(); Input::ALL.len()] })
    }

    /// Moves the seasons by half a year, for a model from the other hemisphere.
    pub fn mirror_seasons(&mut self) {
        for sun in &mut self.table.sun {
            (sun.sin_declination, sun.season) = (-sun.sin_declination, -sun.season);
        }
        self.inputs.fill(OnceCell::new());
    }

    /// The value of `input` in each row.
    pub fn input(&self, input: Input) -> &[f64] {
        self.inputs[input as usize].get_or_init(|| input.derive(&self.table))
    }

    /// Those of `rows` that have every one of `inputs`.
    pub fn complete(&self, inputs: &[Input], rows: &[usize]) -> Vec<usize> {
        let columns: Vec<&[f64]> = inputs.iter().map(|input| self.input(*input)).collect();
        rows.iter().copied().filter(|row| columns.iter().all(|column| !column[*row].is_nan())).collect()
    }
}

impl Deref for Observations {
    type Target = WeatherTable;

    fn deref(&self) -> &WeatherTable {
        &self.table
    }
}
