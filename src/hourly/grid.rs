//! Bilinear interpolation in a table over the unit square.

/// `N` values for each point of a grid over the unit square.
pub struct Grid<const N: usize> {
    /// The number of steps along each axis.
    steps: [usize; 2],
    values: Vec<[f64; N]>,
}

impl<const N: usize> Grid<N> {
    /// `along(x)` is the function of `y` at that `x`, so that what depends on `x` alone is worked out once.
    pub fn new<Along: Fn(f64) -> [f64; N]>(steps: [usize; 2], along: impl Fn(f64) -> Along) -> Self {
        let mut values = Vec::new();
        for row in 0..=steps[0] {
            let at = along(row as f64 / steps[0] as f64);
            values.extend((0..=steps[1]).map(|column| at(column as f64 / steps[1] as f64)));
        }
        Self { steps, values }
    }

    /// The grid of `join` of its values and those of `other` at each point. Both have the same steps.
    pub fn combine<const M: usize>(
        &self,
        other: &Self,
        join: impl Fn(&[f64; N], &[f64; N]) -> [f64; M],
    ) -> Grid<M> {
        let values = self.values.iter().zip(&other.values).map(|(own, other)| join(own, other));
        Grid { steps: self.steps, values: values.collect() }
    }

    /// The values at `x` and `y`, both from 0 to 1. They are exact for a function that is linear in each.
    #[inline(always)]
    pub fn at(&self, x: f64, y: f64) -> [f64; N] {
        let ((row, down), (column, across)) = (place(x, self.steps[0]), place(y, self.steps[1]));
        let (near, far) = (row * (self.steps[1] + 1) + column, (row + 1) * (self.steps[1] + 1) + column);
        let grid = self.values.as_slice();
        let [a, b, c, d] = [&grid[near], &grid[near + 1], &grid[far], &grid[far + 1]];
        let mut values = [0.0; N];
        for index in 0..N {
            let (near, far) =
                (a[index] + across * (b[index] - a[index]), c[index] + across * (d[index] - c[index]));
            values[index] = near + down * (far - near);
        }
        values
    }
}

/// The step that `share` falls in, and how far through it.
#[inline(always)]
fn place(share: f64, steps: usize) -> (usize, f64) {
    let below = ((share * steps as f64) as usize).min(steps - 1);
    (below, share * steps as f64 - below as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Closed form: a product is linear in each factor, and a square is off by at most a quarter of the step's square.
    #[test]
    fn it_is_exact_for_a_product_and_close_for_a_square() {
        let grid = Grid::new([4, 10], |x| move |y| [x * y, y * y]);
        for (x, y) in [(0.0, 0.0), (0.3, 0.77), (0.9, 0.05), (1.0, 1.0)] {
            let [product, square] = grid.at(x, y);
            assert!((product - x * y).abs() < 1e-12 && (square - y * y).abs() < 0.0026, "{x}, {y}");
        }
    }
}
