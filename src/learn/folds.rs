//! Cross-validation.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{Column, pick};
use crate::data::order::order_of;

/// The fold in which each row is tested, or `None` for a row that is only ever trained on.
#[derive(Clone, Debug)]
pub struct Folds(Vec<Option<u8>>);

impl Folds {
    /// `count` unbroken blocks of `rows` rows, each with the same number of the rising `scored` rows.
    pub fn blocks(rows: usize, scored: &[usize], count: u8) -> Self {
        let start = |block: u8| scored[scored.len() * usize::from(block) / usize::from(count)];
        let starts: Vec<usize> = (1..count).map(start).collect();
        Self((0..rows).map(|row| Some(starts.partition_point(|start| *start <= row) as u8)).collect())
    }

    /// One fold: the last third of the `scored` rows and all that follows.
    pub fn last_third(rows: usize, scored: &[usize]) -> Self {
        let start = scored[scored.len() * 2 / 3];
        Self((0..rows).map(|row| (row >= start).then_some(0)).collect())
    }

    /// `count` random folds that each span the range of `target` alike.
    pub fn stratified(target: &[f64], count: u8) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(0);
        let order = order_of(target.to_vec());
        let mut folds = vec![None; target.len()];
        for stratum in order.chunks(count.into()) {
            let shuffled = order_of(stratum.iter().map(|_| random.next_u32().into()).collect());
            shuffled.into_iter().zip(0..).for_each(|(place, fold)| folds[stratum[place]] = Some(fold));
        }
        Self(folds)
    }
}

/// A prediction for each of the `scored` rows, by a fit to the `usable` rows outside its fold; NaN
/// for a row in no fold. `fit_and_predict` takes the rows to train on and the rows to predict.
pub fn out_of_fold(
    Folds(folds): &Folds,
    usable: &[usize],
    scored: &[usize],
    mut fit_and_predict: impl FnMut(&[usize], &[usize]) -> Column,
) -> Column {
    let mut predicted = vec![f64::NAN; folds.len()];
    for fold in 0..folds.iter().flatten().max().map_or(0, |last| last + 1) {
        let train: Vec<usize> = usable.iter().copied().filter(|row| folds[*row] != Some(fold)).collect();
        let test: Vec<usize> = scored.iter().copied().filter(|row| folds[*row] == Some(fold)).collect();
        if !train.is_empty() && !test.is_empty() {
            test.iter().zip(fit_and_predict(&train, &test)).for_each(|(row, value)| predicted[*row] = value);
        }
    }
    pick(&predicted, scored)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_row_is_predicted_by_a_fit_that_saw_it() {
        let (all, scored): (Vec<usize>, Vec<usize>) = ((0..100).collect(), (40..100).collect());
        let target: Column = all.iter().map(|row| (row * 37 % 100) as f64).collect();
        let kinds =
            [Folds::blocks(100, &scored, 5), Folds::stratified(&target, 5), Folds::last_third(100, &scored)];
        for (folds, tested) in kinds.iter().zip([60, 60, 20]) {
            let seen = out_of_fold(folds, &all, &scored, |train, test| {
                test.iter().map(|row| f64::from(train.contains(row))).collect()
            });
            assert_eq!(seen.iter().filter(|seen| **seen == 0.0).count(), tested);
            assert!(!seen.contains(&1.0));
        }
    }

    #[test]
    fn blocks_are_unbroken_and_strata_share_out_the_range() {
        let Folds(blocks) = Folds::blocks(8, &[2, 3, 6, 7], 2);
        assert_eq!(blocks, [0, 0, 0, 0, 0, 0, 1, 1].map(Some));
        let Folds(strata) = Folds::stratified(&(0..50).map(f64::from).collect::<Column>(), 5);
        assert!(strata.chunks(5).all(|stratum| (0..5).all(|fold| stratum.contains(&Some(fold)))));
    }
}
