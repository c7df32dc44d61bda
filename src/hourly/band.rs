//! The range that holds an hour's real irradiance 80 % of the time.
//!
//! Each edge is a share of the cloudless sky, linear in a few terms that describe the hour and the
//! weeks about it. `fitting/` finds their constants by quantile regression on measured hours.

use super::Days;
use super::ceiling::Ceiling;
use super::constants::{BandEdge, Constants};
use crate::sun::Sky;

/// The days on either side of a day that tell of its climate.
const REACH: usize = 15;

/// The usual change of clearness from one day to the next. It counts as three days of any record.
const USUAL_CHANGE: f64 = 0.14;

/// What is known of one hour.
#[derive(Clone, Copy)]
pub struct Outlook {
    /// The irradiance of the site's own clearest days, in W/m².
    pub clear: f64,
    /// The day's total as a share of theirs.
    pub day_index: f64,
    /// The mean change of clearness from day to day; 0 for mean days.
    pub changeable: f64,
    hour_index: f64,
    low_sun: f64,
    noon_sun: f64,
}

impl Outlook {
    /// How far an edge lies from the expected irradiance, as a share of `clear`.
    pub fn offset(&self, edge: &BandEdge) -> f64 {
        let &Self { day_index, changeable, hour_index, low_sun, noon_sun, .. } = self;
        let under_broken_sky = edge.broken
            + edge.broken_by_day_index * day_index
            + edge.broken_by_noon_sun * noon_sun
            + (edge.low_sun_by_broken + edge.low_sun_squared_by_broken * low_sun) * low_sun
            + edge.changeable_by_broken * changeable;
        edge.constant
            + edge.day_index * day_index
            + edge.hour_index * hour_index
            + (edge.low_sun + edge.low_sun_by_day_index * day_index) * low_sun
            + edge.changeable * changeable
            + under_broken_sky * day_index * (1.0 - day_index)
    }

    /// The shape's own error grows as the root of the irradiance. This is its factor, 1 at 1000 W/m².
    pub fn shape_error_factor(&self) -> f64 {
        (self.clear / 1000.0).sqrt()
    }
}

/// The outlook for each hour of `days`, which have the `expected` irradiance.
pub fn outlooks<'a>(
    sky: &'a Sky,
    days: &'a Days,
    expected: &'a [f64],
    constants: &Constants,
) -> impl Iterator<Item = Outlook> + use<'a> {
    let (ceiling, clearness) = (Ceiling::new(sky, &constants.ceiling), days.clearness(sky));
    let indices: Vec<f64> =
        days.under(sky).zip(&days.ghi).map(|((date, _), ghi)| ghi / ceiling.total(date)).collect();
    days.under(sky).zip(expected.chunks_exact(24)).enumerate().flat_map(
        move |(row, ((date, day), expected))| {
            let near = row.saturating_sub(REACH)..indices.len().min(row + REACH + 1);
            // Clean or dusty air shows in the clearest day, and the ceiling knows of neither.
            let least = if days.are_means { 1.0 } else { 0.9 };
            let clearest = indices[near.clone()].iter().fold(least, |most, index| index.max(most)).min(1.15);
            let changeable = if days.are_means { 0.0 } else { mean_change(&clearness[near]) };
            std::array::from_fn::<_, 24, _>(|hour| {
                let clear = clearest * ceiling.on(date)[hour];
                Outlook {
                    clear,
                    day_index: (indices[row] / clearest).min(1.0),
                    changeable,
                    hour_index: (expected[hour] / clear).min(1.0),
                    low_sun: 1.0 - day.hours[hour].lit_cos_zenith(),
                    noon_sun: day.sun.cos_zenith(0.0),
                }
            })
        },
    )
}

fn mean_change(clearness: &[f64]) -> f64 {
    let changes = clearness.windows(2).map(|pair| (pair[1] - pair[0]).abs()).filter(|size| !size.is_nan());
    let (sum, count) =
        changes.fold((3.0 * USUAL_CHANGE, 3.0), |(sum, count), size| (sum + size, count + 1.0));
    sum / count
}

/// Hourly quantiles, in W/m².
pub struct Band {
    /// The 10 % quantile.
    pub low: Vec<f64>,
    /// The 90 % quantile.
    pub high: Vec<f64>,
}

impl Band {
    /// The band about the `expected` hours of `days`. It always holds them, and is physical where they are.
    pub fn new(sky: &Sky, days: &Days, expected: &[f64], constants: &Constants) -> Self {
        let edges = if days.are_means { &constants.mean_day_band } else { &constants.day_band };
        let extraterrestrials = days.under(sky).flat_map(|(_, day)| day.hourly_extraterrestrial);
        let hour = |((outlook, &expected), extraterrestrial): ((Outlook, &f64), f64)| {
            if expected.is_nan() || expected == 0.0 {
                return (expected, expected);
            }
            // Where nearly every day is clear, the shape's own error is most of the error.
            let least = edges.shape_error * outlook.shape_error_factor();
            let low = expected + (outlook.clear * outlook.offset(&edges.low)).min(-least);
            let high = expected + (outlook.clear * outlook.offset(&edges.high)).max(least);
            (low.max(0.05 * expected), high.min(extraterrestrial).min(4.0 * expected).max(expected))
        };
        let outlooks = outlooks(sky, days, expected, constants);
        let (low, high) = outlooks.zip(expected).zip(extraterrestrials).map(hour).unzip();
        Self { low, high }
    }
}
