//! The Profile view.

use serde::Serialize;
use tsify::Tsify;

use super::overview::Overview;
use crate::chart::{self, Figure};
use crate::data::{Clock, Profile, Site};
use crate::message::Result;
use crate::sun::Sky;
use crate::verbs::profile::ProfileOptions;

/// What is shown of a whole profile, whichever day is picked.
#[derive(Serialize, Tsify)]
pub struct ProfileView {
    pub overview: Overview,
    /// The year's total on every plane, if one plane was asked for.
    pub orientations: Option<Figure>,
}

impl ProfileView {
    pub fn new(site: &Site, profile: &Profile, options: &ProfileOptions) -> Result<Self> {
        let sky = Sky::on_clock(site, profile.offset_minutes.map_or(Clock::Solar, Clock::Offset))?;
        let orientations = options.plane(site)?.and_then(|plane| {
            let year = plane.year(&sky, profile)?;
            let total = |tilt, azimuth| plane.turned(tilt, azimuth).takes(&year);
            Some(chart::plane::orientations(total, site.latitude() < 0.0))
        });
        Ok(Self { overview: Overview::new(profile), orientations })
    }
}
