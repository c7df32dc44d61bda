//! What several years of a profile say about a bad one.

use super::options::ProfileOptions;
use crate::data::{Profile, YearStatistics};

/// `None` with too few whole years. It may add to the profile's messages.
pub fn statistics(_profile: &mut Profile, _options: &ProfileOptions) -> Option<YearStatistics> {
    None
}
