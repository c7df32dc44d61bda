//! The dual problem of ε-SVR, by sequential minimal optimisation.
//!
//! It minimises `½ βᵀKβ − yᵀβ + ε Σ|β|` with `Σβ = 0` and `|βᵢ| ≤ Cᵢ`, two weights at a time, picking
//! the pair by second-order gain (Fan, Chen and Lin 2005). Points that cannot move are set aside as it
//! goes. Kernel rows are recomputed, never stored, so memory is linear in the rows and steps.

use wide::f32x8;

use super::kernel::{LANES, Points};
use super::samples::blocks;

/// How far from optimal a pair may be left, in standard deviations of the target.
const TOLERANCE: f32 = 0.01;
/// The steps between two looks for points to set aside.
const ROUND: usize = 200;

/// What is to be solved.
pub struct Problem<'a> {
    /// Each row's coordinates, scaled so that the kernel is `exp(−|a − b|²)`.
    pub points: &'a [&'a [f32]],
    /// y.
    pub target: &'a [f32],
    /// C.
    pub limits: &'a [f32],
    /// ε.
    pub epsilon: f32,
}

/// A row, and the change to its weight.
type Move = (usize, f32);

/// What happened from one look to the next.
struct Round {
    /// The rows that left at its start, with their residuals then.
    set_aside: Vec<(usize, f32)>,
    moves: Vec<Move>,
}

impl Problem<'_> {
    /// Each row's weight β, and the constant term.
    pub fn solve(&self) -> (Vec<f32>, f32) {
        let rows = self.target.len();
        let (mut weights, mut residuals) = (vec![0.0; rows], self.target.to_vec());
        let mut rounds_left = 100 + rows;
        loop {
            let mut active = Active::new(self, (0..rows).collect(), &residuals, &weights);
            let (rise, fall) = active.extremes();
            if rise - fall < TOLERANCE || rounds_left == 0 {
                let middle = (rise + fall) / 2.0;
                return (weights, if middle.is_finite() { middle } else { 0.0 });
            }
            let rounds = active.descend(&mut weights, rounds_left);
            rounds_left -= rounds.len();
            for (row, residual) in (0..active.rows.len()).map(|place| active.entry(place)) {
                residuals[row] = residual;
            }
            self.catch_up(&rounds, &mut residuals);
        }
    }

    /// Gives each row that was set aside its residual `y − Kβ`, from the moves that it missed.
    fn catch_up(&self, rounds: &[Round], residuals: &mut [f32]) {
        let mut missed = vec![0.0; residuals.len()];
        for Round { set_aside, moves } in rounds.iter().rev() {
            moves.iter().for_each(|(row, change)| missed[*row] += change);
            let moved = self.points.iter().zip(&missed).filter(|(_, change)| **change != 0.0);
            let (support, changes): (Vec<&[f32]>, Vec<f32>) = moved.unzip();
            let points = set_aside.iter().map(|(row, _)| self.points[*row]);
            let sums = Points::new(&support, self.axes()).weighted_sums(&changes, points);
            set_aside.iter().zip(sums).for_each(|((row, then), sum)| residuals[*row] = then - sum);
        }
    }

    fn axes(&self) -> usize {
        self.points[0].len()
    }

    /// What, added to a row's residual, gives the objective's fall per unit of raising its weight, and
    /// its rise per unit of lowering it. Infinite at a limit.
    fn offsets(&self, row: usize, weight: f32) -> (f32, f32) {
        let (limit, epsilon) = (self.limits[row], self.epsilon);
        let rise = if weight < 0.0 { epsilon } else { -epsilon };
        let fall = if weight > 0.0 { -epsilon } else { epsilon };
        (
            if weight < limit { rise } else { f32::NEG_INFINITY },
            if weight > -limit { fall } else { f32::INFINITY },
        )
    }

    /// Where a weight that moves in `direction` (±1) must stop: at 0, where the objective bends, or at its limit.
    fn stop(&self, row: usize, weight: f32, direction: f32) -> f32 {
        if weight * direction < 0.0 { 0.0 } else { direction * self.limits[row] }
    }
}

/// The rows still in play, packed for vector arithmetic.
struct Active<'a> {
    problem: &'a Problem<'a>,
    rows: Vec<usize>,
    points: Points,
    residuals: Vec<[f32; LANES]>,
    rise_offsets: Vec<[f32; LANES]>,
    fall_offsets: Vec<[f32; LANES]>,
    kernel: [Vec<f32x8>; 2],
}

impl<'a> Active<'a> {
    fn new(problem: &'a Problem<'a>, rows: Vec<usize>, residuals: &[f32], weights: &[f32]) -> Self {
        let offsets = || rows.iter().map(|row| problem.offsets(*row, weights[*row]));
        let points: Vec<&[f32]> = rows.iter().map(|row| problem.points[*row]).collect();
        Self {
            problem,
            points: Points::new(&points, problem.axes()),
            residuals: blocks(residuals.iter().copied(), 0.0),
            rise_offsets: blocks(offsets().map(|(rise, _)| rise), f32::NEG_INFINITY),
            fall_offsets: blocks(offsets().map(|(_, fall)| fall), f32::INFINITY),
            kernel: [(); 2].map(|()| vec![f32x8::ZERO; rows.len().div_ceil(LANES)]),
            rows,
        }
    }

    fn slopes<'s>(&'s self, offsets: &'s [[f32; LANES]]) -> impl Iterator<Item = f32x8> + 's {
        self.residuals
            .iter()
            .zip(offsets)
            .map(|(residual, offset)| f32x8::from(*residual) + f32x8::from(*offset))
    }

    fn slope(&self, offsets: &[[f32; LANES]], place: usize) -> f32 {
        self.residuals.as_flattened()[place] + offsets.as_flattened()[place]
    }

    /// The row at `place`, and its residual.
    fn entry(&self, place: usize) -> (usize, f32) {
        (self.rows[place], self.residuals.as_flattened()[place])
    }

    /// The most that raising a weight gains, and the least that lowering one costs.
    fn extremes(&self) -> (f32, f32) {
        let (_, rise) = greatest(self.slopes(&self.rise_offsets));
        let (_, fall) = greatest(self.slopes(&self.fall_offsets).map(|slope| -slope));
        (rise, -fall)
    }

    /// Steps until no pair is worth it, for at most `most_rounds`.
    fn descend(&mut self, weights: &mut [f32], most_rounds: usize) -> Vec<Round> {
        let mut rounds = Vec::new();
        loop {
            let set_aside = self.shrink(weights);
            let moves: Vec<Move> = (0..ROUND).map_while(|_| self.step(weights)).flatten().collect();
            let is_settled = moves.len() < 2 * ROUND;
            rounds.push(Round { set_aside, moves });
            if is_settled || rounds.len() == most_rounds {
                return rounds;
            }
        }
    }

    /// Takes out the rows that no other row would now trade with, and gives their entries.
    fn shrink(&mut self, weights: &[f32]) -> Vec<(usize, f32)> {
        let (rise, fall) = self.extremes();
        let in_play = |place: &usize| {
            self.slope(&self.rise_offsets, *place) > fall || self.slope(&self.fall_offsets, *place) < rise
        };
        let (kept, left): (Vec<usize>, Vec<usize>) = (0..self.rows.len()).partition(in_play);
        let entry = |place| self.entry(place);
        let (rows, residuals): (Vec<usize>, Vec<f32>) = kept.into_iter().map(entry).unzip();
        let set_aside = left.into_iter().map(entry).collect();
        *self = Self::new(self.problem, rows, &residuals, weights);
        set_aside
    }

    /// Moves weight within the best pair. None if no pair is worth it.
    fn step(&mut self, weights: &mut [f32]) -> Option<[Move; 2]> {
        let problem = self.problem;
        let (up, rise) = greatest(self.slopes(&self.rise_offsets));
        if !rise.is_finite() {
            return None;
        }
        self.points.kernel_row(problem.points[self.rows[up]], &mut self.kernel[0]);
        let curvature = |kernel: f32x8| (f32x8::splat(2.0) - kernel - kernel).fast_max(f32x8::splat(1e-6));
        // Half the tolerance, so that the check on all the rows passes.
        let worthwhile = f32x8::splat(TOLERANCE / 2.0);
        let gains = self.slopes(&self.fall_offsets).zip(&self.kernel[0]).map(|(fall, kernel)| {
            let slope = f32x8::splat(rise) - fall;
            slope.simd_gt(worthwhile) & (slope * slope / curvature(*kernel))
        });
        let (down, gain) = greatest(gains);
        if gain <= 0.0 {
            return None;
        }
        self.points.kernel_row(problem.points[self.rows[down]], &mut self.kernel[1]);

        let curvature = curvature(self.kernel[0][down / LANES]).to_array()[down % LANES];
        let moves = [(up, 1.0), (down, -1.0)].map(|(place, direction)| {
            let row = self.rows[place];
            let stop = problem.stop(row, weights[row], direction);
            (place, direction, stop, (stop - weights[row]).abs())
        });
        let free = (rise - self.slope(&self.fall_offsets, down)) / curvature;
        let distance = moves.iter().fold(free, |distance, (.., room)| distance.min(*room));
        for (place, direction, stop, room) in moves {
            let row = self.rows[place];
            weights[row] = if distance < room { weights[row] + direction * distance } else { stop };
            (self.rise_offsets.as_flattened_mut()[place], self.fall_offsets.as_flattened_mut()[place]) =
                problem.offsets(row, weights[row]);
        }
        for (residual, (up, down)) in
            self.residuals.iter_mut().zip(self.kernel[0].iter().zip(&self.kernel[1]))
        {
            *residual = (f32x8::from(*residual) - f32x8::splat(distance) * (*up - *down)).to_array();
        }
        Some([(self.rows[up], distance), (self.rows[down], -distance)])
    }
}

/// The place and value of the greatest lane of any block.
#[inline]
fn greatest(blocks: impl Iterator<Item = f32x8>) -> (usize, f32) {
    let (mut values, mut places, mut block) = (f32x8::splat(f32::NEG_INFINITY), f32x8::ZERO, f32x8::ZERO);
    for candidates in blocks {
        places = places.fast_max(candidates.simd_gt(values) & block);
        values = values.fast_max(candidates);
        block += f32x8::ONE;
    }
    let (values, places) = (values.to_array(), places.to_array());
    let lane = (1..LANES).fold(0, |best, lane| if values[lane] > values[best] { lane } else { best });
    (places[lane] as usize * LANES + lane, values[lane])
}
