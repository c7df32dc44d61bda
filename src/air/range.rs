//! The daily range of temperature.

use super::heating::SolarHeating;
use super::periods::Periods;
use super::spans::{POSITIVE, known_or};

/// The widest range in K that the sun makes, for each unit by which its heating rises and falls. A desert has about 20.
const WIDEST_BY_SUN: f64 = 30.0;

/// The elevation in metres that counts as half way from a coast to the inland, and stands in for an unknown one.
const HALF_INLAND: f64 = 300.0;

/// The daily range, which is wider under a clear sky (as in Hargreaves and Samani 1982), and away from the sea.
#[derive(Clone, Copy, Debug, Default)]
pub struct Range {
    /// The mean range in K of a month whose clearness index is 0.5, at sea level.
    pub at_half_clearness: f64,
    /// It goes with the month's clearness to this power.
    pub exponent: f64,
    /// How much wider it is on high ground, as a share.
    pub inland: f64,
    /// How much wider a day's range is, as a share, for each share that the day is clearer than usual.
    pub by_clearness: f64,
}

impl Range {
    /// The range of each day. A `known` range of a month is shared out between its days.
    ///
    /// A range that is not known is at most what the sun's daily course can make, which is nothing in polar night
    /// and at the poles, or else the range `without_sun`.
    pub fn of_days(
        &self,
        solar: &SolarHeating,
        periods: &Periods,
        known: &[f64],
        without_sun: f64,
    ) -> Vec<f64> {
        let elevation = solar.elevation.unwrap_or(HALF_INLAND).max(0.0);
        let at_site = self.at_half_clearness * (1.0 + self.inland * elevation / (elevation + HALF_INLAND));
        let of_day = |(day, known): (usize, f64)| {
            let (own, usual) = (solar.clearness[day], solar.usual_clearness[day]);
            if !periods.are_months && !known.is_nan() {
                return known;
            }
            let of_month = at_site * (usual.clamp(0.3, 0.72) / 0.5).powf(self.exponent);
            let range =
                known_or(known, of_month) * (1.0 + self.by_clearness * (own / usual - 1.0)).clamp(0.2, 2.0);
            let most = (WIDEST_BY_SUN * solar.amplitudes[day]).max(without_sun);
            if known.is_nan() { range.min(most) } else { range }
        };
        periods.spans.curve(known, POSITIVE).into_iter().enumerate().map(of_day).collect()
    }
}
