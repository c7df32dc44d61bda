//! A fair test: every model is scored on the same rows, each by a fit that did not see it.

use super::{Fitted, Input, Observations, Plan, Step, quality};
use crate::data::choice::choices;
use crate::data::{Record, Site, Variable};
use crate::learn::{Column, Folds, out_of_fold, pick};
use crate::message::weather::{CalibrateError, CalibrateNote};
use crate::message::{Error, Message, Result};

const FOLDS: u8 = 5;
/// A record with fewer usable days than this lacks a season.
const MOST_OF_A_YEAR: usize = 330;

/// Columns in the order they are let in: the most useful first.
const PRIORITY: [Variable; 11] = {
    use Variable::*;
    [
        Sunshine,
        MaxTemperature,
        MinTemperature,
        Cloud,
        Humidity,
        Precipitation,
        Temperature,
        WeatherType,
        Visibility,
        VapourPressure,
        Wind,
    ]
};

choices! {
    /// How rows are held out for testing.
    #[derive(Default)]
    pub enum Validation for "validation" {
        #[default]
        Blocks("blocks", "Five blocks of time"),
        /// As He et al. (2020). Neighbouring days fall in different folds, which flatters a model.
        Stratified("stratified", "Five random folds, stratified by radiation"),
        /// As Lan et al.
        Split("split", "The last third"),
    }
}

/// Observations with measured radiation, divided into folds.
pub struct Trial<'a> {
    /// The weather.
    pub observations: &'a Observations,
    /// What it came from, with the columns that no model takes.
    pub record: &'a Record,
    /// The measured radiation in every row.
    pub radiation: &'a [f64],
    /// The columns that models may use.
    pub variables: Vec<Variable>,
    /// The rows that models are compared on. They have all of `variables`.
    pub scored: Vec<usize>,
    /// What was left out.
    pub notes: Vec<Message>,
    /// The rows that pass quality control. A model trains on all of them that have its inputs.
    sound: Vec<usize>,
    folds: Folds,
}

impl<'a> Trial<'a> {
    /// Uses the `required` columns, and every other that does not cost too many rows.
    pub fn new(
        site: &Site,
        record: &'a Record,
        o: &'a Observations,
        required: &[Variable],
        validation: Validation,
    ) -> Result<Self> {
        let mut notes = Vec::new();
        let (radiation, sound) = (record.ghi()?, quality::sound_rows(site, record, o, &mut notes)?);
        let daylight = sound.iter().copied().filter(|row| o.is_daylight(*row)).collect();
        let Selection { variables, rows: scored, sparse } = Selection::new(o, daylight, required)?;
        if !sparse.is_empty() {
            notes.push(CalibrateNote::SparseColumns { columns: sparse }.into());
        }
        let folds = match validation {
            Validation::Blocks => Folds::blocks(o.rows(), &scored, FOLDS),
            Validation::Stratified => Folds::stratified(radiation, FOLDS),
            Validation::Split => Folds::last_third(o.rows(), &scored),
        };
        Ok(Self { observations: o, record, radiation, variables, scored, notes, sound, folds })
    }

    /// Whether the scored rows have `input`.
    pub fn has(&self, input: Input) -> bool {
        input.needs().iter().all(|variable| self.variables.contains(variable))
    }

    /// The number of days that have a scored row, counted from the hour that the record starts at.
    pub fn days(&self) -> usize {
        if self.observations.step == Step::MONTH {
            return self.scored.len() * 365 / 12;
        }
        let per_day = (Step::DAY.0 / self.observations.step.0) as usize;
        self.scored.chunk_by(|a, b| a / per_day == b / per_day).count()
    }

    /// Whether it is too short to show every season.
    pub fn lacks_a_season(&self) -> bool {
        self.days() < MOST_OF_A_YEAR
    }

    /// The measured radiation in the scored rows.
    pub fn measured(&self) -> Column {
        pick(self.radiation, &self.scored)
    }

    /// The value of `input` in the scored rows.
    pub fn scored_values(&self, input: Input) -> Column {
        pick(self.observations.input(input), &self.scored)
    }

    /// An out-of-sample estimate for each scored row; NaN for one that is only trained on.
    pub fn test(&self, plan: &Plan) -> Column {
        let usable = self.observations.complete(&plan.inputs, &self.sound);
        out_of_fold(&self.folds, &usable, &self.scored, |train, test| {
            Fitted::new(plan, self.observations, self.radiation, train).estimate(self.observations, test)
        })
    }

    /// The fit to every row that `plan` can use.
    pub fn fit(&self, plan: &Plan) -> Fitted {
        Fitted::new(
            plan,
            self.observations,
            self.radiation,
            &self.observations.complete(&plan.inputs, &self.sound),
        )
    }
}

/// The columns that models are compared with, and the rows that have them all.
struct Selection {
    variables: Vec<Variable>,
    rows: Vec<usize>,
    /// The names of the columns that were left out for their gaps.
    sparse: Vec<&'static str>,
}

impl Selection {
    fn new(o: &Observations, rows: Vec<usize>, required: &[Variable]) -> Result<Self> {
        let with = |rows: &[usize], variable| -> Vec<usize> {
            rows.iter().copied().filter(|row| !o.weather(variable)[*row].is_nan()).collect()
        };
        let (fewest, plenty) = match o.step {
            Step::MONTH => (8, 36),
            Step::DAY => (30, 1095),
            _ => (100, 6000),
        };
        let too_few = |rows| Error::from(CalibrateError::TooFewRows { rows, noun: o.step.noun(), fewest });

        let mut rows = required.iter().fold(rows, |rows, variable| with(&rows, *variable));
        let (mut variables, mut sparse, mut most_kept) = (required.to_vec(), Vec::new(), 0);
        for variable in
            PRIORITY.into_iter().filter(|variable| o.has(*variable) && !required.contains(variable))
        {
            let kept = with(&rows, variable);
            // Sunshine is by far the best input, so it may cost four rows in five.
            let enough = rows.len() / if variable == Variable::Sunshine { 5 } else { 2 };
            most_kept = most_kept.max(kept.len());
            if kept.len() >= enough.clamp(fewest, plenty) {
                rows = kept;
                variables.push(variable);
            } else {
                sparse.push(variable.name());
            }
        }
        if variables.is_empty() && !sparse.is_empty() {
            return Err(too_few(most_kept));
        }
        // The first hours of a record have no temperature three hours earlier.
        if !o.step.is_daily() && variables.contains(&Variable::Temperature) {
            rows = o.complete(&[Input::Warming], &rows);
        }
        if rows.len() < fewest { Err(too_few(rows.len())) } else { Ok(Self { variables, rows, sparse }) }
    }
}
