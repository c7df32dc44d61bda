//! One year's monthly means of global and diffuse radiation.

use jiff::civil::Date;

use super::{Days, Expectation};
use crate::monthly::Year;
use crate::sun::Sky;

/// January to December of one year, in Wh/m²/day.
#[derive(Clone, Copy, Debug)]
pub struct MonthlyMeans {
    /// 1 January.
    pub start: Date,
    /// Global radiation; NaN is a gap.
    pub ghi: [f64; 12],
    /// Its diffuse part; NaN where it is to be estimated.
    pub diffuse: [f64; 12],
}

impl MonthlyMeans {
    /// Whether any month's diffuse part is still to be estimated.
    pub fn lack_diffuse(&self) -> bool {
        self.ghi.iter().zip(self.diffuse).any(|(ghi, diffuse)| !ghi.is_nan() && diffuse.is_nan())
    }

    /// Gives those months the diffuse part that their weather is expected to have.
    pub fn expect_diffuse(&mut self, sky: &Sky, expectation: &Expectation) {
        let expected = expectation.monthly_diffuse(sky, self.start, &self.ghi);
        for (diffuse, expected) in self.diffuse.iter_mut().zip(expected) {
            *diffuse = if diffuse.is_nan() { expected } else { *diffuse };
        }
    }
}

impl From<Year> for Days {
    fn from(year: Year) -> Self {
        Self { start: year.start, ghi: year.ghi.daily, dhi: year.diffuse.daily, are_means: true }
    }
}
