//! The model that `calibrate` gives and `estimate` takes, and its file.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Fitted, Method, Step};
use crate::data::{Place, Site};
use crate::message::phrase::list;
use crate::message::{Error, ErrorCode, Result};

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
    /// Whether its summer is winter at `site`.
    pub fn has_opposite_seasons(&self, site: &Site) -> bool {
        let (here, there) = (site.latitude(), self.site.latitude.unwrap_or(0.0));
        here.min(there) < -EQUATORIAL && here.max(there) > EQUATORIAL
    }

    /// The great-circle distance to `site` in km; north or south alone, if a longitude is unknown.
    pub fn distance(&self, site: &Site) -> Option<f64> {
        let (here, there) = (site.latitude().to_radians(), self.site.latitude?.to_radians());
        let apart =
            self.site.longitude.zip(site.place().longitude).map_or(0.0, |(a, b)| (a - b).to_radians());
        Some(
            RADIUS
                * (here.sin() * there.sin() + here.cos() * there.cos() * apart.cos()).clamp(-1.0, 1.0).acos(),
        )
    }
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
    /// `models` for no station in particular.
    fn anywhere(models: Vec<Fitted>, step: Step) -> Self {
        Self { step, stations: vec![Calibrated { name: None, site: Place::default(), models }] }
    }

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
        let refuse = |message: String| Error::new(ErrorCode::InvalidModel, message).about("model");
        let damaged = |cause: &dyn std::fmt::Display| {
            refuse(format!("The saved model is damaged: {cause}. Calibrate again to make a new one."))
        };
        #[derive(Deserialize)]
        struct Heading {
            format: Option<String>,
            version: Option<u64>,
        }
        let heading: Heading = serde_json::from_str(text).map_err(|cause| damaged(&cause))?;
        if heading.format.as_deref() != Some(FORMAT) {
            return Err(refuse(
                "This JSON is not a saved model. Use the file that calibration saved.".into(),
            ));
        }
        if let Some(version) = heading.version.filter(|version| *version > VERSION) {
            return Err(refuse(format!(
                "The saved model is of version {version}, and this release reads version {VERSION}. Update suncurve."
            )));
        }

        let file: File<Vec<Calibrated>> = serde_json::from_str(text).map_err(|cause| damaged(&cause))?;
        let step = file.step_minutes;
        let is_sound = |model: &Fitted| model.is_sound() && model.name.step().is_daily() == step.is_daily();
        let station_is_sound = |station: &Calibrated| {
            station.site.check().is_ok() && !station.models.is_empty() && station.models.iter().all(is_sound)
        };
        if file.version != VERSION || file.stations.is_empty() || !file.stations.iter().all(station_is_sound)
        {
            return Err(damaged(&"its parts do not fit together"));
        }
        Ok(Self { step, stations: file.stations })
    }

    fn published(name: &str) -> Result<Self> {
        let cause = match Method::find(name).map(|method| (method, Fitted::published(method))) {
            Some((method, Some(model))) => return Ok(Self::anywhere(vec![model], method.step())),
            Some(_) => format!("“{name}” has no published coefficients, so it must be calibrated first."),
            None => format!(
                "“{}” is neither a saved model nor a published one.",
                name.chars().take(60).collect::<String>()
            ),
        };
        let all = [Step::DAY, Step::HOUR].into_iter().flat_map(Method::all);
        let names: Vec<_> =
            all.filter(|method| Fitted::published(*method).is_some()).map(Method::name).collect();
        Err(Error::invalid_option(
            "model",
            format!("{cause} The published models are {}.", list(&names, "and")),
        ))
    }
}

impl FromStr for WeatherModel {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}').trim();
        if text.starts_with('{') { Self::from_json(text) } else { Self::published(text) }
    }
}
