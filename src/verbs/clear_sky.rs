//! The most that a site can get: a year without a cloud.

use crate::data::{Record, Site, Timeline, Variable, calendar};
use crate::message::Result;
use crate::sun::{ClearSky, ClearSkyChoice, Sky};

/// Each day's global and diffuse total under the clear-sky model that suits the site.
pub fn clear_sky_days(site: &Site) -> Result<Record> {
    let (sky, start) = (Sky::new(site), calendar::new_year(None)?);
    let clear_sky = ClearSky::new(site, ClearSkyChoice { model: None, climate: None })?;
    let totals = |date| {
        let day = sky.day(date);
        let hours = day.hours.iter().map(|hour| clear_sky.mean(&day.sun, hour));
        hours.fold((0.0, 0.0), |(ghi, dhi), [beam, diffuse]| (ghi + beam + diffuse, dhi + diffuse))
    };
    let (ghi, dhi) = calendar::days_from(start).take(365).map(totals).unzip();
    Record::new(Timeline::Days { start }).with(Variable::Ghi, ghi)?.with(Variable::Dhi, dhi)
}
