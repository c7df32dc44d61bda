//! The forward pass of MARS.
//!
//! A candidate is a term of the model times a pair of hinges, which spans the same as that term times
//! an input (its "line") and times one hinge. The model is kept as an orthonormal basis. Each candidate
//! remembers what is left of it outside that basis, so a new basis vector costs it one pass over the rows.

use super::term::{Hinge, Term, evaluate};
use crate::learn::linear::{add_scaled, dot};
use crate::learn::samples::cut_points;
use crate::learn::{Column, Samples};

/// The knots tried on each input are the cuts between this many groups of its values.
const BINS: usize = 64;
const MOST_TERMS: usize = 25;
/// A pair must explain this share of the target's variance.
const LEAST_GAIN: f64 = 1e-4;
/// The fewest rows on either side of a knot.
const END_SPAN: f64 = 10.0;

/// The terms in the order they were added, the constant first.
pub fn pass(samples: &Samples, degree: usize) -> Vec<Term> {
    let mut search = Search::new(samples, degree);
    search.add(Term::new());
    let variance = dot(&search.residuals, &search.residuals);
    while search.terms.len() + 2 <= MOST_TERMS {
        let Some((_, pair)) = search.best_pair().filter(|(gain, _)| *gain > LEAST_GAIN * variance + 1e-18)
        else {
            break;
        };
        if pair.map(|term| search.add(term)) == [false, false] {
            break;
        }
    }
    search.terms
}

/// An input, with its knots and each row's place among them. The first knot is its least value,
/// where the rising hinge is the line itself.
struct Axis<'a> {
    values: &'a [f64],
    knots: Vec<f64>,
    bins: Vec<u8>,
}

impl Axis<'_> {
    /// For each knot, the sums of `N` figures of each row above it.
    #[inline]
    fn sums_above<const N: usize>(
        &self,
        rows: &[(u32, f64)],
        of: impl Fn(f64, f64) -> [f64; N],
    ) -> Vec<[f64; N]> {
        let add = |sum: &mut [f64; N], terms: [f64; N]| {
            sum.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term)
        };
        let mut sums = [[0.0; N]; BINS];
        for &(row, value) in rows {
            add(&mut sums[usize::from(self.bins[row as usize]) % BINS], of(value, self.values[row as usize]));
        }
        for bin in (1..BINS).rev() {
            let above = sums[bin];
            add(&mut sums[bin - 1], above);
        }
        sums[..self.knots.len()].to_vec()
    }

    /// For each knot, the sum of `rows` times its rising hinge.
    fn products(&self, rows: &[(u32, f64)]) -> Vec<f64> {
        let sums = self.sums_above(rows, |value, x| [value, value * x]);
        sums.iter().zip(&self.knots).map(|([level, slope], knot)| slope - knot * level).collect()
    }
}

/// A term times a rising hinge. Products are of the parts outside the model's basis.
struct Candidate {
    /// Whether enough rows lie on both sides of the knot.
    allowed: bool,
    /// The product with itself before the basis was taken out.
    size: f64,
    with_itself: f64,
    with_line: f64,
    with_target: f64,
}

/// A term that others may be built on.
struct Parent {
    term: Term,
    /// The rows where it is not 0, with its weighted value.
    rows: Vec<(u32, f64)>,
    /// For each input it does not yet hold, a candidate at each knot.
    candidates: Vec<(usize, Vec<Candidate>)>,
}

impl Parent {
    fn times(&self, vector: &[f64]) -> Vec<(u32, f64)> {
        self.rows.iter().map(|(row, value)| (*row, value * vector[*row as usize])).collect()
    }

    /// Takes a basis vector, which held `share` of the target, out of every candidate.
    fn take_out(&mut self, axes: &[Axis], vector: &[f64], share: f64) {
        let rows = self.times(vector);
        for (input, candidates) in &mut self.candidates {
            let products = axes[*input].products(&rows);
            for (candidate, product) in candidates.iter_mut().zip(&products) {
                candidate.with_itself -= product * product;
                candidate.with_line -= product * products[0];
                candidate.with_target -= product * share;
            }
        }
    }
}

struct Search<'a> {
    samples: &'a Samples,
    degree: usize,
    axes: Vec<Axis<'a>>,
    /// The square roots of the weights, which every vector here is multiplied by.
    roots: Column,
    terms: Vec<Term>,
    basis: Vec<Column>,
    residuals: Column,
    parents: Vec<Parent>,
}

impl<'a> Search<'a> {
    fn new(samples: &'a Samples, degree: usize) -> Self {
        let axis = |values: &'a Column| {
            let cuts = cut_points(values, BINS);
            let bins = values.iter().map(|x| cuts.partition_point(|cut| cut < x) as u8).collect();
            let least = values.iter().copied().fold(f64::INFINITY, f64::min);
            Axis { values, bins, knots: std::iter::once(least).chain(cuts).collect() }
        };
        let roots: Column = samples.weights.iter().map(|weight| weight.sqrt()).collect();
        let residuals = samples.target.iter().zip(&roots).map(|(y, root)| y * root).collect();
        let axes = samples.columns.iter().map(axis).collect();
        Self { samples, degree, axes, roots, residuals, terms: vec![], basis: vec![], parents: vec![] }
    }

    /// Adds `term`, unless the model already spans it.
    fn add(&mut self, term: Term) -> bool {
        let mut values = evaluate(&term, &self.samples.columns, self.samples.rows());
        values.iter_mut().zip(&self.roots).for_each(|(value, root)| *value *= root);
        let mut vector = values.clone();
        for earlier in &self.basis {
            let overlap = dot(&vector, earlier);
            add_scaled(&mut vector, -overlap, earlier);
        }
        let size = dot(&vector, &vector);
        if size <= 1e-9 * dot(&values, &values) {
            return false;
        }
        vector.iter_mut().for_each(|value| *value /= size.sqrt());
        let share = dot(&vector, &self.residuals);
        add_scaled(&mut self.residuals, -share, &vector);
        self.parents.iter_mut().for_each(|parent| parent.take_out(&self.axes, &vector, share));
        self.basis.push(vector);
        if term.len() < self.degree {
            self.parents.push(self.parent(term.clone(), &values));
        }
        self.terms.push(term);
        true
    }

    fn parent(&self, term: Term, values: &[f64]) -> Parent {
        let rows = (0..).zip(values.iter().copied()).filter(|(_, value)| *value != 0.0).collect();
        let mut parent = Parent { term, rows, candidates: Vec::new() };
        let with_residuals = parent.times(&self.residuals);
        let is_new = |input: &usize| parent.term.iter().all(|hinge| hinge.input != *input);
        for input in (0..self.axes.len()).filter(is_new) {
            let axis = &self.axes[input];
            let sums = axis.sums_above(&parent.rows, |v, x| [1.0, v * v, v * v * x, v * v * x * x]);
            let candidate =
                |(([count, level, slope, square], knot), with_target): ((&[f64; 4], &f64), f64)| {
                    let with_hinge_at = |other: f64| square - (knot + other) * slope + knot * other * level;
                    let (size, with_line) = (with_hinge_at(*knot), with_hinge_at(axis.knots[0]));
                    let allowed = count.min(sums[0][0] - count) >= END_SPAN;
                    Candidate { allowed, size, with_itself: size, with_line, with_target }
                };
            let candidates = sums.iter().zip(&axis.knots).zip(axis.products(&with_residuals)).map(candidate);
            parent.candidates.push((input, candidates.collect()));
        }
        // The residuals are already clear of the basis.
        self.basis.iter().for_each(|vector| parent.take_out(&self.axes, vector, 0.0));
        parent
    }

    /// The pair that removes the most squared error, and how much.
    fn best_pair(&self) -> Option<(f64, [Term; 2])> {
        let mut best: Option<(f64, &Parent, usize, usize)> = None;
        for parent in &self.parents {
            for (input, candidates) in &parent.candidates {
                let line = &candidates[0];
                let inverse =
                    if line.with_itself > 1e-8 * line.size + 1e-18 { 1.0 / line.with_itself } else { 0.0 };
                for (knot, hinge) in
                    candidates.iter().enumerate().filter(|(knot, hinge)| *knot == 0 || hinge.allowed)
                {
                    let size = hinge.with_itself - hinge.with_line.powi(2) * inverse;
                    let product = hinge.with_target - hinge.with_line * line.with_target * inverse;
                    let bend = if size > 1e-8 * hinge.size + 1e-18 { product * product / size } else { 0.0 };
                    let gain = line.with_target.powi(2) * inverse + bend;
                    if best.is_none_or(|(most, ..)| gain > most) {
                        best = Some((gain, parent, *input, knot));
                    }
                }
            }
        }
        best.map(|(gain, parent, input, knot)| {
            let knot = self.axes[input].knots[knot];
            (gain, [true, false].map(|rising| [&parent.term[..], &[Hinge { input, knot, rising }]].concat()))
        })
    }
}
