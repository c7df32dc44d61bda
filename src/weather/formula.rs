//! Models that are an equation with a few coefficients.

use std::ops::Index;

use super::Input;
use crate::learn::{Column, Samples, fit_curve, fit_linear_form};

/// One row's inputs: `row[Input::RelativeSunshine]`.
pub struct Row<'a> {
    inputs: &'a [Input],
    values: &'a [f64],
}

impl Row<'_> {
    /// Each input with its value.
    pub fn iter(&self) -> impl Iterator<Item = (Input, f64)> {
        self.inputs.iter().copied().zip(self.values.iter().copied())
    }
}

impl Index<Input> for Row<'_> {
    type Output = f64;

    fn index(&self, input: Input) -> &f64 {
        self.inputs.iter().position(|own| *own == input).map_or(&f64::NAN, |place| &self.values[place])
    }
}

/// The clearness index, from the coefficients and a row.
pub type Equation = fn(&[f64], &Row) -> f64;

/// Where a formula's coefficients come from.
#[derive(Clone, Copy, Debug)]
pub enum Coefficients {
    /// These, as published.
    Published(&'static [f64]),
    /// Least squares for this many, in which the equation is linear.
    Linear(usize),
    /// The same, for a constant and this many for each input.
    PerInput(usize),
    /// Non-linear least squares, starting from these.
    Nonlinear(&'static [f64]),
}

/// An equation and how it is fitted.
#[derive(Clone, Copy, Debug)]
pub struct Formula {
    /// The equation.
    pub equation: Equation,
    /// Its coefficients.
    pub coefficients: Coefficients,
    /// Whether each coefficient is replaced by `c0 + c1 sin δ` (Lan et al.), stored in that order.
    pub seasonal: bool,
}

impl Formula {
    /// How many coefficients it has with `inputs` inputs.
    pub fn count(&self, inputs: usize) -> usize {
        let plain = match self.coefficients {
            Coefficients::Published(values) | Coefficients::Nonlinear(values) => values.len(),
            Coefficients::Linear(count) => count,
            Coefficients::PerInput(each) => 1 + each * inputs,
        };
        if self.seasonal { 2 * plain } else { plain }
    }

    /// The clearness index in each row of `columns`, which hold `inputs`.
    pub fn clearness(&self, coefficients: &[f64], inputs: &[Input], columns: &[Column]) -> Column {
        let (mut values, mut today) = (vec![0.0; inputs.len()], vec![0.0; coefficients.len() / 2]);
        let at = |index: usize| {
            values.iter_mut().zip(columns).for_each(|(value, column)| *value = column[index]);
            let row = Row { inputs, values: &values };
            if !self.seasonal {
                return (self.equation)(coefficients, &row);
            }
            let sin_declination = row[Input::Declination];
            today
                .iter_mut()
                .zip(coefficients.chunks_exact(2))
                .for_each(|(c, pair)| *c = pair[0] + pair[1] * sin_declination);
            (self.equation)(&today, &row)
        };
        (0..columns[0].len()).map(at).collect()
    }

    /// The coefficients that best give the clearness in `samples`.
    pub fn fit(&self, inputs: &[Input], samples: &Samples) -> Vec<f64> {
        let curve = |coefficients: &[f64], columns: &[Column]| self.clearness(coefficients, inputs, columns);
        match self.coefficients {
            Coefficients::Published(values) => values.to_vec(),
            Coefficients::Nonlinear(start) if self.seasonal => {
                fit_curve(&curve, &start.iter().flat_map(|c| [*c, 0.0]).collect::<Vec<_>>(), samples)
            }
            Coefficients::Nonlinear(start) => fit_curve(&curve, start, samples),
            _ => fit_linear_form(&curve, self.count(inputs.len()), samples),
        }
    }
}

/// `c[0] + c[1] x + c[2] x² + …`
pub fn polynomial(c: &[f64], x: f64) -> f64 {
    c.iter().rev().fold(0.0, |sum, c| sum * x + c)
}
