//! Where the data is from.

use serde::{Deserialize, Serialize};

use crate::data::calendar::format_offset;
use crate::message::data::{ClockNote, SiteError};
use crate::message::{Error, Message, Result};

/// Whatever a file or a user says about a site, not yet checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct Place {
    /// Degrees north, from −90 to 90.
    pub latitude: Option<f64>,
    /// Degrees east, from −180 to 180. Without it, times are solar.
    pub longitude: Option<f64>,
    /// Metres above sea level, from −500 to 9000.
    pub elevation: Option<f64>,
    /// Hours that standard time is ahead of UTC, from −12 to 14.
    pub utc_offset: Option<f64>,
}

impl Place {
    /// This place, with what it lacks taken from `other`.
    pub fn or(self, other: Place) -> Place {
        Place {
            latitude: self.latitude.or(other.latitude),
            longitude: self.longitude.or(other.longitude),
            elevation: self.elevation.or(other.elevation),
            utc_offset: self.utc_offset.or(other.utc_offset),
        }
    }

    /// The key of the UTC offset if one is given, and whether it has an effect: without a longitude, times are solar.
    pub(crate) fn offset_use(self) -> Option<(&'static str, bool)> {
        self.utc_offset.map(|_| ("utcOffset", self.longitude.is_some()))
    }

    /// Checks the range of each field that is given.
    pub(crate) fn check(self) -> Result<Self> {
        let fields = [
            ("latitude", self.latitude, -90.0..=90.0, "latitude", "degrees, north positive"),
            ("longitude", self.longitude, -180.0..=180.0, "longitude", "degrees, east positive"),
            ("elevation", self.elevation, -500.0..=9000.0, "elevation", "metres"),
            ("utcOffset", self.utc_offset, -12.0..=14.0, "UTC offset", "hours"),
        ];
        for (option, value, range, subject, unit) in fields {
            if let Some(value) = value.filter(|value| !range.contains(value)) {
                let (least, most) = range.into_inner();
                return Err(
                    Error::from(SiteError::OutOfRange { subject, least, most, unit, value }).about(option)
                );
            }
        }
        Ok(self)
    }
}

/// A checked place with a latitude.
///
/// ```
/// use suncurve::Site;
///
/// let wien = Site::new(48.25)?.with_longitude(16.35)?.with_utc_offset(1.0)?;
/// assert_eq!(wien.latitude(), 48.25);
/// assert!(Site::new(95.0).is_err());
/// # Ok::<(), suncurve::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Site {
    latitude: f64,
    place: Place,
}

impl TryFrom<Place> for Site {
    type Error = Error;

    fn try_from(place: Place) -> Result<Self> {
        let latitude = place.check()?.latitude.ok_or(SiteError::NoLatitude)?;
        Ok(Self { latitude, place })
    }
}

impl Site {
    /// A site at sea level that keeps solar time.
    ///
    /// # Errors
    ///
    /// Here and in the `with_` methods, if the value is outside the range that [`Place`] gives.
    pub fn new(latitude: f64) -> Result<Self> {
        Place { latitude: Some(latitude), ..Place::default() }.try_into()
    }

    /// Sets the longitude in degrees east, which turns solar time into clock time.
    pub fn with_longitude(self, degrees: f64) -> Result<Self> {
        Place { longitude: Some(degrees), ..self.place }.try_into()
    }

    /// Sets the height above sea level.
    pub fn with_elevation(self, metres: f64) -> Result<Self> {
        Place { elevation: Some(metres), ..self.place }.try_into()
    }

    /// Sets the clock's fixed offset from UTC. The default is the whole zone nearest the longitude.
    pub fn with_utc_offset(self, hours: f64) -> Result<Self> {
        Place { utc_offset: Some(hours), ..self.place }.try_into()
    }

    /// Degrees north.
    pub fn latitude(&self) -> f64 {
        self.latitude
    }

    /// What was given.
    pub fn place(&self) -> Place {
        self.place
    }

    /// Metres above sea level; 0 if not given.
    pub(crate) fn elevation(&self) -> f64 {
        self.place.elevation.unwrap_or(0.0)
    }

    /// Minutes that the site's clock is ahead of UTC, or `None` where it keeps solar time.
    pub(crate) fn offset_minutes(&self) -> Option<i32> {
        let nearest_zone = (self.place.longitude? / 15.0).round();
        Some((self.place.utc_offset.unwrap_or(nearest_zone) * 60.0).round() as i32)
    }

    /// Says which clock is used, unless it is plainly the one the user gave.
    pub(crate) fn clock_note(&self) -> Option<Message> {
        let (Some(longitude), Some(minutes)) = (self.place.longitude, self.offset_minutes()) else {
            return Some(ClockNote::SolarTime.into());
        };
        let offset = format_offset(minutes);
        if self.place.utc_offset.is_none() {
            return Some(ClockNote::NearestZone { offset }.into());
        }
        let hours = ((f64::from(minutes) / 60.0 - longitude / 15.0 + 12.0).rem_euclid(24.0) - 12.0).abs();
        (hours > 3.5).then(|| ClockNote::FarFromSolarTime { offset, hours, longitude }.into())
    }
}
