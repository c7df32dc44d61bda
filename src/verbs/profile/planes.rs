//! A profile's planes, and the PV system on them.

use super::options::ProfileOptions;
use super::sunlight::Sunlight;
use crate::data::{Record, Site};
use crate::message::Result;
use crate::plane::{Plane, Sources};

/// The planes and the PV system that the options ask for, checked.
pub struct System {
    plane: Plane,
}

/// What the charts of the planes are drawn from.
pub struct Planes {
    pub plane: Plane,
    /// The light of an average year, if every month has values.
    pub year: Option<Sources>,
    pub is_southern: bool,
}

impl System {
    /// `None` if they ask for no plane.
    pub fn new(site: &Site, options: &ProfileOptions) -> Result<Option<Self>> {
        let plane = |tilt| Plane::new(site, tilt, options.azimuth, options.albedo, options.sky_model);
        Ok(options.tilt.map(plane).transpose()?.map(|plane| Self { plane }))
    }

    /// Gives the profile a column for each plane, and one of AC power.
    pub fn add(self, Sunlight { sky, profile, .. }: &mut Sunlight, _record: &Record) -> Result<Planes> {
        self.plane.add_to(sky, profile);
        Ok(Planes {
            plane: self.plane,
            year: self.plane.year(sky, profile),
            is_southern: sky.site().latitude() < 0.0,
        })
    }
}
