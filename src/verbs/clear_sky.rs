//! The most that a site can get: a year without a cloud.

use crate::data::{Record, Site, Timeline, Variable, calendar};
use crate::hourly::{Ceiling, FITTED};
use crate::message::Result;
use crate::sun::Sky;

/// Each day's global total under the cloudless sky that drawn weather stays below.
///
/// Hottel's clear sky would not do: it is hazy, and real months in a desert pass it.
pub fn clear_sky_days(site: &Site) -> Result<Record> {
    let (sky, start) = (Sky::new(site), calendar::new_year(None)?);
    let ceiling = Ceiling::new(&sky, &FITTED.ceiling);
    let totals = calendar::days_from(start).take(365).map(|date| ceiling.total(date));
    Record::new(Timeline::Days { start }).with(Variable::Ghi, totals.collect())
}
