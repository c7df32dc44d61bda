//! The model that `calibrate` gives and `estimate` takes, and its file.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Fitted, Method, Step};
use crate::data::{Place, Site};
use crate::message::weather::ModelError;
use crate::message::{Error, Result};

const FORMAT: &str = "suncurve-model";
const VERSION: u64 = 1;
/// The Earth's mean radius in km.
const RADIUS: f64 = 6371.0;
/// Nearer the equator than this latitude, the hemisphere says little about the seasons.
const EQUATORIAL: f64 = 10.0;

/// The models of one station, best first. Each later one needs a column fewer or other than those before it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calibrated {
    /// The station's name, in a table of several.
    pub name: Option<String>,
    /// Where it was calibrated. Nowhere, for a published model.
    pub site: Place,
    /// The best model and its fallbacks.
    pub models: Vec<Fitted>,
}

impl Calibrated {
    /// A published `model`, which belongs to no station.
    fn nowhere(model: Fitted) -> Self {
        Self { name: None, site: Place::default(), models: vec![model] }
    }

    /// Whether its summer is winter at `site`.
    pub fn has_opposite_seasons(&self, site: &Site) -> bool {
        let (here, there) = (site.latitude(), self.site.latitude.unwrap_or(0.0));
        here.min(there) < -EQUATORIAL && here.max(there) > EQUATORIAL
    }
}

/// The great-circle distance from `place` to `site`; north or south alone, if a longitude is unknown.
pub fn distance_km(place: &Place, site: &Site) -> Option<f64> {
    let (here, there) = (site.latitude().to_radians(), place.latitude?.to_radians());
    let apart = place.longitude.zip(site.place().longitude).map_or(0.0, |(a, b)| (a - b).to_radians());
    let cosine = here.sin() * there.sin() + here.cos() * there.cos() * apart.cos();
    Some(RADIUS * cosine.clamp(-1.0, 1.0).acos())
}

/// A calibrated or published model of radiation from weather.
///
/// It parses from the JSON that [`WeatherModel::to_json`] wrote, or from a published model's name.
///
/// ```
/// let fao: suncurve::WeatherModel = "fao".parse()?;
/// assert_eq!(fao.to_json().parse(), Ok(fao));
/// # Ok::<(), suncurve::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct WeatherModel {
    pub(crate) step: Step,
    pub(crate) stations: Vec<Calibrated>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct File<Stations> {
    format: String,
    version: u64,
    step_minutes: Step,
    stations: Stations,
}

impl WeatherModel {
    /// The text of its file. Loading that gives the same estimates, bit for bit.
    pub fn to_json(&self) -> String {
        let file = File {
            format: FORMAT.into(),
            version: VERSION,
            step_minutes: self.step,
            stations: &self.stations,
        };
        serde_json::to_string(&file).unwrap_or_default()
    }

    fn from_json(text: &str) -> Result<Self> {
        let unreadable = |cause: serde_json::Error| ModelError::Unreadable { reason: cause.to_string() };
        #[derive(Deserialize)]
        struct Heading {
            format: Option<String>,
            version: Option<u64>,
        }
        let heading: Heading = serde_json::from_str(text).map_err(unreadable)?;
        if heading.format.as_deref() != Some(FORMAT) {
            return Err(ModelError::OtherJson.into());
        }
        if let Some(version) = heading.version.filter(|version| *version > VERSION) {
            return Err(ModelError::Newer { version, readable: VERSION }.into());
        }

        let file: File<Vec<Calibrated>> = serde_json::from_str(text).map_err(unreadable)?;
        let step = file.step_minutes;
        let is_sound = |model: &Fitted| model.is_sound() && model.name.step().is_daily() == step.is_daily();
        let station_is_sound = |station: &Calibrated| {
            station.site.check().is_ok() && !station.models.is_empty() && station.models.iter().all(is_sound)
        };
        if file.version != VERSION || file.stations.is_empty() || !file.stations.iter().all(station_is_sound)
        {
            return Err(ModelError::Inconsistent.into());
        }
        Ok(Self { step, stations: file.stations })
    }

    fn published(name: &str) -> Result<Self> {
        let method = Method::find(name);
        if let Some(model) = method.and_then(Fitted::published) {
            return Ok(Self { step: model.name.step(), stations: vec![Calibrated::nowhere(model)] });
        }
        let all = [Step::DAY, Step::HOUR].into_iter().flat_map(Method::all);
        let choices = all.filter(|method| Fitted::published(*method).is_some()).map(Method::name).collect();
        let name = name.chars().take(60).collect();
        Err(match method {
            Some(_) => ModelError::NotPublished { name, choices }.into(),
            None => ModelError::NeitherSavedNorPublished { name, choices }.into(),
        })
    }
}

impl FromStr for WeatherModel {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}').trim();
        if text.starts_with('{') { Self::from_json(text) } else { Self::published(text) }
    }
}
