//! The terms that a MARS model is a sum of.

use serde::{Deserialize, Serialize};

use crate::learn::Column;

/// `max(0, x − knot)` if rising, else `max(0, knot − x)`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hinge {
    pub input: usize,
    pub knot: f64,
    pub rising: bool,
}

/// A product of hinges; with none, the constant 1.
pub type Term = Vec<Hinge>;

/// The value of `term` in each of `rows` rows.
pub fn evaluate(term: &Term, columns: &[Column], rows: usize) -> Column {
    let mut product = vec![1.0; rows];
    for hinge in term {
        let sign = if hinge.rising { 1.0 } else { -1.0 };
        for (product, x) in product.iter_mut().zip(&columns[hinge.input]) {
            *product *= (sign * (x - hinge.knot)).max(0.0);
        }
    }
    product
}
