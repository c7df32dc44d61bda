//! The Gaussian kernel `exp(−|a − b|²)`, from one point to eight others at a time.

use wide::f32x8;

use super::samples::blocks;

/// The points in a block.
pub const LANES: usize = 8;

/// Points laid out block by block, and within a block axis by axis.
pub struct Points {
    axes: usize,
    coordinates: Vec<f32x8>,
}

impl Points {
    /// Packs `points`, each of `axes` coordinates.
    pub fn new(points: &[&[f32]], axes: usize) -> Self {
        let along = |block: &[&[f32]], axis: usize| {
            f32x8::from(std::array::from_fn(|lane| block.get(lane).map_or(0.0, |point| point[axis])))
        };
        let coordinates =
            points.chunks(LANES).flat_map(|block| (0..axes).map(move |axis| along(block, axis)));
        Self { axes, coordinates: coordinates.collect() }
    }

    /// Writes the kernel between `point` and each of these points to `row`.
    pub fn kernel_row(&self, point: &[f32], row: &mut [f32x8]) {
        // Two passes, so that the processor overlaps one block's exponential with the next's.
        for (block, exponent) in self.coordinates.chunks_exact(self.axes).zip(&mut *row) {
            *exponent = block.iter().zip(point).fold(f32x8::ZERO, |sum, (others, own)| {
                let apart = *others - f32x8::splat(*own);
                sum - apart * apart
            });
        }
        row.iter_mut().for_each(|value| *value = exp_of_negative(*value));
    }

    /// For each of `targets`, the sum over these points of the kernel times their `weights`.
    pub fn weighted_sums<'a>(&self, weights: &[f32], targets: impl Iterator<Item = &'a [f32]>) -> Vec<f32> {
        let weights: Vec<[f32; LANES]> = blocks(weights.iter().copied(), 0.0);
        let mut row = vec![f32x8::ZERO; weights.len()];
        let sum_at = |target| {
            self.kernel_row(target, &mut row);
            let terms = row.iter().zip(&weights).map(|(kernel, weights)| *kernel * f32x8::from(*weights));
            terms.fold(f32x8::ZERO, |sum, term| sum + term).to_array().iter().sum::<f32>()
        };
        targets.map(sum_at).collect()
    }
}

/// `exp(x)` for `x ≤ 0`, within 2·10⁻⁶. It takes half the operations of a general exponential, and
/// uses none whose rounding differs between processors.
#[inline]
fn exp_of_negative(x: f32x8) -> f32x8 {
    // Adding 1.5·2²³ rounds to a whole number and leaves it, with the exponent's bias, in the low bits.
    let rounder = f32x8::splat(12_582_912.0 + 127.0);
    let x = x.fast_max(f32x8::splat(-40.0));
    let rounded = x * f32x8::LOG2_E + rounder;
    let rest = x - (rounded - rounder) * f32x8::LN_2;
    let taylor = [1.0 / 120.0, 1.0 / 24.0, 1.0 / 6.0, 0.5, 1.0, 1.0];
    let series = taylor.iter().fold(f32x8::splat(1.0 / 720.0), |sum, term| sum * rest + f32x8::splat(*term));
    series * f32x8::from_bits(rounded.to_bits() << 23)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_exponential_matches_the_standard_library() {
        for x in (0..6000).map(|step| step as f32 / -100.0) {
            assert!((exp_of_negative(f32x8::splat(x)).to_array()[0] - x.exp()).abs() < 2e-6, "{x}");
        }
    }
}
