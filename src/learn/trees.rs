//! Stochastic gradient boosting of regression trees (Friedman 2002), with splits found on histograms.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use serde::{Deserialize, Serialize};
use wide::u8x16;

use super::samples::{blocks, cut_points};
use super::{Column, Samples};

/// The groups that each input's values are sorted into. Splits fall between groups.
const BINS: usize = 64;
/// The rows that are sent down a tree together.
const BLOCK: usize = 16;
/// The least weight in a leaf, in rows. It also pulls each leaf towards 0 as one more row would.
const LEAST_LEAF: f32 = 8.0;

/// How much is grown. Each tree sees a random half of the rows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TreeSettings {
    /// The number of trees.
    pub count: usize,
    /// The splits from the root to a leaf: 8 at most, so that a byte can number the leaves.
    pub depth: u32,
    /// The share of its correction that each tree applies.
    pub rate: f64,
}

/// A full binary tree, level by level: node `i` leads to `2i + 1`, or to `2i + 2` where its input
/// is above its threshold. Having no links, it can hold no loop.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Tree {
    inputs: Vec<u8>,
    thresholds: Vec<f32>,
    leaves: Vec<f32>,
}

impl Tree {
    fn leaf(&self, columns: &[Column], row: usize) -> f32 {
        let mut node = 0;
        while node < self.inputs.len() {
            let value = columns[usize::from(self.inputs[node])][row] as f32;
            node = 2 * node + 1 + usize::from(value > self.thresholds[node]);
        }
        self.leaves[node - self.inputs.len()]
    }
}

/// A constant plus the sum of the trees.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trees {
    intercept: f64,
    trees: Vec<Tree>,
}

impl Trees {
    /// Fits each tree to what the ones before it left unexplained.
    pub fn fit(samples: &Samples, settings: TreeSettings) -> Self {
        let (intercept, _) = samples.moments(&samples.target);
        let mut grower = Grower::new(samples, intercept, settings);
        Self { intercept, trees: (0..settings.count).map(|_| grower.next_tree()).collect() }
    }

    /// Its value in each of `rows` rows.
    pub fn predict(&self, columns: &[Column], rows: usize) -> Column {
        let mut sums = vec![self.intercept; rows];
        for tree in &self.trees {
            for (row, sum) in sums.iter_mut().enumerate() {
                *sum += f64::from(tree.leaf(columns, row));
            }
        }
        sums
    }

    /// Whether its parts agree with each other and with `inputs` inputs.
    pub fn is_sound(&self, inputs: usize) -> bool {
        self.trees.iter().all(|tree| {
            tree.thresholds.len() == tree.inputs.len()
                && tree.leaves.len() == tree.inputs.len() + 1
                && tree.inputs.iter().all(|input| usize::from(*input) < inputs)
        })
    }
}

/// The weighted residual and the weight, summed over some rows.
#[derive(Clone, Copy, Default)]
struct Sum {
    residual: f32,
    weight: f32,
}

impl Sum {
    #[inline]
    fn plus(self, sign: f32, other: Self) -> Self {
        Self { residual: self.residual + sign * other.residual, weight: self.weight + sign * other.weight }
    }

    fn mean(self) -> f32 {
        self.residual / (self.weight + 1.0)
    }

    /// The squared error that predicting the mean removes.
    fn gain(self) -> f32 {
        self.residual * self.mean()
    }
}

/// For each input, the sum in each bin.
type Histogram = Vec<[Sum; BINS]>;

struct Grower {
    settings: TreeSettings,
    cuts: Vec<Vec<f64>>,
    /// Each row's bin in each input, row after row.
    bins: Vec<u8>,
    /// The same bins input by input, in blocks of rows.
    blocks: Vec<Vec<[u8; BLOCK]>>,
    rows: Vec<Sum>,
    random: ChaCha8Rng,
    /// For each node of the tree being grown, the last bin that goes left.
    last_left: Vec<u8>,
}

impl Grower {
    fn new(samples: &Samples, intercept: f64, settings: TreeSettings) -> Self {
        let cuts: Vec<Vec<f64>> = samples.columns.iter().map(|column| cut_points(column, BINS)).collect();
        let binned = |(column, cuts): (&Column, &Vec<f64>)| {
            blocks(column.iter().map(|value| cuts.partition_point(|cut| cut < value) as u8), 0)
        };
        let blocks: Vec<Vec<[u8; BLOCK]>> = samples.columns.iter().zip(&cuts).map(binned).collect();
        let bins_of = |row: usize| blocks.iter().map(move |input| input.as_flattened()[row]);
        let sum_of = |(target, weight): (&f64, &f64)| Sum {
            residual: (weight * (target - intercept)) as f32,
            weight: *weight as f32,
        };
        Self {
            settings,
            bins: (0..samples.rows()).flat_map(bins_of).collect(),
            rows: samples.target.iter().zip(&samples.weights).map(sum_of).collect(),
            random: ChaCha8Rng::seed_from_u64(0),
            last_left: Vec::new(),
            blocks,
            cuts,
        }
    }

    fn next_tree(&mut self) -> Tree {
        let nodes = (1 << self.settings.depth) - 1;
        // A node that is never split sends every row left.
        let mut tree =
            Tree { inputs: vec![0; nodes], thresholds: vec![f32::MAX; nodes], leaves: vec![0.0; nodes + 1] };
        self.last_left = vec![u8::MAX; nodes];

        let coins: Vec<u32> = (0..self.rows.len().div_ceil(32)).map(|_| self.random.next_u32()).collect();
        let mut rows: Vec<u32> = (0..self.rows.len() as u32).collect();
        let drawn = partition(&mut rows, |row| coins[row / 32] >> (row % 32) & 1 == 1);
        let histogram = self.histogram(&rows[..drawn]);
        let total = histogram[0].iter().fold(Sum::default(), |total, bin| total.plus(1.0, *bin));
        self.grow(&mut tree, 0, &mut rows[..drawn], total, histogram);

        let leaves = self.leaves(&tree);
        for (rows, leaves) in self.rows.chunks_mut(BLOCK).zip(leaves) {
            for (row, leaf) in rows.iter_mut().zip(leaves.to_array()) {
                row.residual -= row.weight * tree.leaves[usize::from(leaf)];
            }
        }
        tree
    }

    /// The number of each row's leaf. To ask every node about a block of rows is faster than to walk
    /// down the tree with each row.
    fn leaves(&self, tree: &Tree) -> Vec<u8x16> {
        let mut places = vec![u8x16::ZERO; self.rows.len().div_ceil(BLOCK)];
        for level in 0..self.settings.depth {
            let mut below: Vec<u8x16> = places.iter().map(|place| *place + *place).collect();
            let first = (1 << level) - 1;
            for node in first..=2 * first {
                let (own, last_left) =
                    (u8x16::splat((node - first) as u8), u8x16::splat(self.last_left[node]));
                let blocks = self.blocks[usize::from(tree.inputs[node])].iter().zip(&places);
                for (below, (bins, place)) in below.iter_mut().zip(blocks) {
                    // A mask that is set is −1.
                    *below -= place.simd_eq(own) & u8x16::from(*bins).simd_gt(last_left);
                }
            }
            places = below;
        }
        places
    }

    fn histogram(&self, rows: &[u32]) -> Histogram {
        let inputs = self.cuts.len();
        let mut histogram = vec![[Sum::default(); BINS]; inputs];
        for row in rows.iter().map(|row| *row as usize) {
            let sum = self.rows[row];
            for (sums, bin) in histogram.iter_mut().zip(&self.bins[row * inputs..][..inputs]) {
                let bin = &mut sums[usize::from(*bin) % BINS];
                *bin = bin.plus(1.0, sum);
            }
        }
        histogram
    }

    fn grow(&mut self, tree: &mut Tree, node: usize, rows: &mut [u32], total: Sum, mut histogram: Histogram) {
        let nodes = tree.inputs.len();
        let Some((input, bin, left)) = self.best_split(&histogram, total) else {
            return self.settle(tree, node, total);
        };
        (tree.inputs[node], tree.thresholds[node]) = (input as u8, self.cuts[input][bin] as f32);
        self.last_left[node] = bin as u8;
        let (child, right) = (2 * node + 1, total.plus(-1.0, left));
        if child >= nodes {
            self.settle(tree, child, left);
            return self.settle(tree, child + 1, right);
        }

        let bins = self.blocks[input].as_flattened();
        let middle = partition(rows, |row| usize::from(bins[row]) <= bin);
        let (left_rows, right_rows) = rows.split_at_mut(middle);
        let mut sides = [(child, left_rows, left), (child + 1, right_rows, right)];
        sides.sort_by_key(|(_, rows, _)| rows.len());
        // Only the smaller side is counted: the larger is what remains of the parent.
        let smaller = self.histogram(sides[0].1);
        for (whole, part) in histogram.as_flattened_mut().iter_mut().zip(smaller.as_flattened()) {
            *whole = whole.plus(-1.0, *part);
        }
        for ((node, rows, total), histogram) in sides.into_iter().zip([smaller, histogram]) {
            self.grow(tree, node, rows, total, histogram);
        }
    }

    /// The input, the last bin on the left, and the sum there.
    fn best_split(&self, histogram: &Histogram, total: Sum) -> Option<(usize, usize, Sum)> {
        if total.weight < 2.0 * LEAST_LEAF {
            return None;
        }
        let (mut best, mut best_gain) = (None, total.gain());
        for (input, (bins, cuts)) in histogram.iter().zip(&self.cuts).enumerate() {
            let mut left = Sum::default();
            for (bin, sum) in bins[..cuts.len()].iter().enumerate() {
                left = left.plus(1.0, *sum);
                let right = total.plus(-1.0, left);
                // The two gains over one denominator, which spares the divisions.
                let (left_size, right_size) = (left.weight + 1.0, right.weight + 1.0);
                let numerator =
                    left.residual * left.residual * right_size + right.residual * right.residual * left_size;
                if numerator > best_gain * left_size * right_size
                    && left.weight >= LEAST_LEAF
                    && right.weight >= LEAST_LEAF
                {
                    (best, best_gain) = (Some((input, bin, left)), left.gain() + right.gain());
                }
            }
        }
        best
    }

    /// Gives the mean of `total` to the leaf that `node` leads to.
    fn settle(&self, tree: &mut Tree, mut node: usize, total: Sum) {
        while node < tree.inputs.len() {
            node = 2 * node + 1;
        }
        tree.leaves[node - tree.inputs.len()] = self.settings.rate as f32 * total.mean();
    }
}

/// Moves the rows that `first` picks to the front, with no branch to mispredict, and counts them.
#[inline]
fn partition(rows: &mut [u32], first: impl Fn(usize) -> bool) -> usize {
    let mut count = 0;
    for place in 0..rows.len() {
        let picked = first(rows[place] as usize);
        rows.swap(count, place);
        count += usize::from(picked);
    }
    count
}
