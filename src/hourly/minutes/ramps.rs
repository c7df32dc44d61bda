//! How much irradiance changes from one row to the next.

/// Ramps are counted to the nearest W/m², and larger ones than this with it.
const LARGEST: usize = 2000;

/// The distribution of a series' ramps, up or down, in W/m².
#[derive(Clone, Debug)]
pub struct Ramps {
    /// The share of them that has each size.
    shares: Vec<f64>,
    /// Their mean.
    pub mean: f64,
}

impl Ramps {
    /// Between neighbouring rows that both have light; `None` if there are no such rows.
    pub fn of(ghi: &[f64]) -> Option<Self> {
        let (mut shares, mut total, mut count) = (vec![0.0; LARGEST + 1], 0.0, 0.0);
        for pair in ghi.windows(2).filter(|pair| pair[0] > 0.0 && pair[1] > 0.0) {
            let ramp = (pair[1] - pair[0]).abs();
            shares[((ramp + 0.5) as usize).min(LARGEST)] += 1.0;
            (total, count) = (total + ramp, count + 1.0);
        }
        shares.iter_mut().for_each(|share| *share /= count);
        (count > 0.0).then(|| Self { shares, mean: total / count })
    }

    /// The share of them that is larger than `size`.
    pub fn share_over(&self, size: usize) -> f64 {
        self.shares.iter().skip(size + 1).sum()
    }

    /// The size that this `share` of them passes.
    pub fn passed_by(&self, mut share: f64) -> f64 {
        for (size, own) in self.shares.iter().enumerate().rev() {
            if *own >= share {
                return (size as f64 + 0.5 - share / own).max(0.0);
            }
            share -= own;
        }
        0.0
    }

    /// The size that one in a hundred passes.
    pub fn large(&self) -> f64 {
        self.passed_by(0.01)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// By hand: the ramps are 10, 30, 100 and 20.
    #[test]
    fn night_and_gaps_have_no_ramps() {
        let ramps = Ramps::of(&[0.0, 50.0, 60.0, 30.0, 130.0, f64::NAN, 500.0, 480.0, 0.0]).unwrap();
        assert_eq!([ramps.mean, ramps.share_over(20), ramps.passed_by(0.375)], [40.0, 0.5, 30.0]);
        assert!(Ramps::of(&[0.0, 50.0, f64::NAN]).is_none());
    }
}
