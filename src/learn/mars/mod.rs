//! Multivariate adaptive regression splines (Friedman 1991).

mod forward;
mod term;

use serde::{Deserialize, Serialize};

use super::linear::{Normal, add_scaled, dot};
use super::{Column, Samples};
use term::{Term, evaluate};

/// A weighted sum of products of hinges.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mars {
    terms: Vec<Term>,
    coefficients: Vec<f64>,
}

impl Mars {
    /// Adds pairs of terms of up to `degree` hinges while they help, then prunes them back.
    pub fn fit(samples: &Samples, degree: usize) -> Self {
        let terms = forward::pass(samples, degree);
        let basis: Vec<Column> =
            terms.iter().map(|term| evaluate(term, &samples.columns, samples.rows())).collect();
        let normal = Normal::new(&basis, &samples.target, &samples.weights);
        let kept = prune(&normal, terms.len(), samples, if degree > 1 { 3.0 } else { 2.0 });
        Self {
            coefficients: normal.keep(&kept).solve(0.0),
            terms: kept.iter().map(|i| terms[*i].clone()).collect(),
        }
    }

    /// Its value in each of `rows` rows.
    pub fn predict(&self, columns: &[Column], rows: usize) -> Column {
        let mut sum = vec![0.0; rows];
        for (term, coefficient) in self.terms.iter().zip(&self.coefficients) {
            add_scaled(&mut sum, *coefficient, &evaluate(term, columns, rows));
        }
        sum
    }

    /// Whether its parts agree with each other and with `inputs` inputs.
    pub fn is_sound(&self, inputs: usize) -> bool {
        self.terms.len() == self.coefficients.len()
            && self.terms.iter().flatten().all(|hinge| hinge.input < inputs)
    }
}

/// The backward pass: drops the least useful term again and again, and keeps the set with the least
/// generalised cross-validation error, in which a knot counts as `penalty` parameters.
fn prune(normal: &Normal, terms: usize, samples: &Samples, penalty: f64) -> Vec<usize> {
    let squares: Column = samples.target.iter().map(|y| y * y).collect();
    let (total, rows) = (dot(&squares, &samples.weights), samples.rows() as f64);
    let gcv = |kept: &Vec<usize>| {
        let parameters = kept.len() as f64 + penalty * (kept.len() - 1) as f64 / 2.0;
        let error = (total - normal.keep(kept).explained()).max(1e-9 * total);
        error / (1.0 - parameters / rows).max(1e-9).powi(2)
    };
    let one_fewer = |kept: &Vec<usize>| {
        let contributions = normal.keep(kept).contributions();
        // The constant, which is first, always stays.
        let out = (1..kept.len()).min_by(|a, b| contributions[*a].total_cmp(&contributions[*b]))?;
        Some([&kept[..out], &kept[out + 1..]].concat())
    };
    let sets = std::iter::successors(Some((0..terms).collect()), one_fewer).map(|set| (gcv(&set), set));
    sets.min_by(|a, b| a.0.total_cmp(&b.0)).map_or_else(|| vec![0], |(_, set)| set)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The function is itself two hinges on the first input; the second input is a decoy.
    #[test]
    fn it_finds_a_knot_and_prunes_the_rest() {
        let x: Column = (0..640).map(|row| f64::from(row) / 639.0).collect();
        let decoy: Column = (0..640).map(|row| f64::from(row * 77 % 640) / 639.0).collect();
        let target = x.iter().map(|x| 1.0 + 3.0 * (x - 0.5).max(0.0) + (0.5 - x).max(0.0)).collect();
        let mars = Mars::fit(&Samples::new(vec![x, decoy], target), 2);
        assert_eq!(mars.terms.len(), 3);
        assert!(mars.terms.iter().flatten().all(|hinge| hinge.input == 0 && (hinge.knot - 0.5).abs() < 1e-9));
        assert!(mars.coefficients.iter().zip([1.0, 3.0, 1.0]).all(|(a, b)| (a - b).abs() < 1e-6));
    }
}
