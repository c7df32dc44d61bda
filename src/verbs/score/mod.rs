//! The `score` verb: how well each model rebuilds a site's measurements, from their totals or from another source.

mod bias;
mod comparison;
pub mod days;
pub mod hours;
pub mod labels;
pub mod measured;
pub mod minutes;
mod months;
mod options;
mod result;
mod shift;
mod stations;

pub use bias::Bias;
pub use comparison::{Comparison, Measurements};
pub use options::ScoreOptions;
pub use result::{Given, ModelScore, Score};
pub use stations::{ByLatitude, MeanCorrection, StationScore, StationScores, score_sources, score_stations};

use crate::data::{Record, Site};
use crate::message::Result;

/// Rebuilds measured hours from their daily totals and monthly means with every model, or measured
/// days from their monthly means, and compares. With [`ScoreOptions::from`], the monthly means are
/// those of another source.
///
/// # Errors
///
/// If the record is monthly and there is no other source, if it has no complete day, or if it would be
/// refused by [`profile`](crate::verbs::profile::profile()).
pub fn score(site: &Site, record: &Record, options: &ScoreOptions) -> Result<Score> {
    Comparison::new(site, record, options)?.score()
}
