//! One line of the daily or the hourly table: what a model takes, and how it is fitted.

use super::Input;
use super::formula::{Coefficients, Equation, Formula};
use crate::data::Variable;
use crate::learn::{Learner, Settings};

/// How a model gets from inputs to radiation.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// An equation for the clearness index.
    Formula(Formula),
    /// A learner on the radiation itself, with a grid search (He et al. 2020).
    Tuned(Learner),
    /// Stages of learners on the clearness index, given the number of rows.
    Clearness(fn(usize) -> Vec<Vec<Settings>>),
}

/// A line in a table of models.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    /// The inputs it cannot do without.
    pub needs: &'static [Input],
    /// Those it also takes where the record has their columns.
    pub takes: &'static [Input],
    /// Columns that it leaves alone even so.
    pub ignores: &'static [Variable],
    /// How it is fitted.
    pub kind: Kind,
}

impl Recipe {
    /// An equation in `needs`.
    pub fn formula(needs: &'static [Input], coefficients: Coefficients, equation: Equation) -> Self {
        Self {
            needs,
            takes: &[],
            ignores: &[],
            kind: Kind::Formula(Formula { equation, coefficients, seasonal: false }),
        }
    }

    /// A model of whichever of `takes` a record has.
    pub fn open(takes: &'static [Input], kind: Kind) -> Self {
        Self { needs: &[], takes, ignores: &[], kind }
    }
}
