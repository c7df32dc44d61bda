//! What can be asked of a profile.

use serde::Deserialize;

use crate::data::record::MAX_ROWS;
use crate::data::{Record, Timeline};
use crate::hourly::{Correction, Shape, Split};
use crate::message::profile::{ProfileError, ProfileNote};
use crate::message::{Message, Result};
use crate::monthly::FitMethod;
use crate::plane::{SkyModel, Tracker};
use crate::pv::Mounting;
use crate::sun::{ClearSkyModel, Climate};

/// Options of [`profile`](super::profile()).
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProfileOptions {
    /// How monthly means become daily values.
    pub fit: FitMethod,
    /// The year to lay monthly means on: by default 2023, which has 365 days. Of days or hours, the one
    /// year to keep: by default all.
    pub year: Option<i32>,
    /// The curve of a day.
    pub shape: Shape,
    /// A coefficient of correction, for the `cpr` shape.
    pub correction: Option<Correction>,
    /// How diffuse radiation is estimated. The default is DIRINT: for totals, its mean over the weather that they allow.
    pub split: Option<Split>,
    /// The clear-sky model. The default is Hottel's up to 2500 m and Solis above.
    pub clear_sky: Option<ClearSkyModel>,
    /// Hottel's climate. The default follows the latitude.
    pub climate: Option<Climate>,
    /// Minutes per row, a divisor of 60. The default is 60, or the record's own step if that is finer.
    pub step: Option<u32>,
    /// Draws weather: days and hours from monthly means, hours from daily totals. Totals are kept.
    pub seed: Option<u32>,
    /// Adds the range that holds the real value of an hour 80 % of the time.
    pub band: bool,
    /// Adds irradiance on a plane tilted so many degrees from the horizontal, from 0 to 90.
    pub tilt: Option<f64>,
    /// Where that plane faces, in degrees clockwise from north. The default is the equator.
    pub azimuth: Option<f64>,
    /// The share of light that the ground reflects. The default is 0.2.
    pub albedo: Option<f64>,
    /// How diffuse light is spread over the sky that the plane sees.
    pub sky_model: SkyModel,
    /// Twelve albedos, January to December, in place of `albedo`.
    pub monthly_albedo: Option<Vec<f64>>,
    /// Up to eight fixed planes, in place of `tilt` and `azimuth`. Each gives a column.
    pub planes: Vec<PlaneOption>,
    /// A plane that follows the sun, in place of `tilt`.
    pub tracker: Option<Tracker>,
    /// Where the tracker's axis points, in degrees clockwise from north. The default is north to south.
    pub tracker_axis: Option<f64>,
    /// How far the tracker turns either way, in degrees. The default is 60.
    pub tracker_limit: Option<f64>,
    /// The ground cover ratio that the tracker backtracks for. The default is 0.35, and 0 never backtracks.
    pub ground_cover: Option<f64>,
    /// The text of PVGIS's horizon file, or pairs of azimuth and elevation in degrees.
    pub horizon: Option<String>,
    /// Adds the AC power of a PV system of so many kWp.
    pub pv: Option<f64>,
    /// The system's losses in percent. The default is 14.
    pub losses: Option<f64>,
    /// The modules' power over the inverter's. The default is 1.2.
    pub dc_ac: Option<f64>,
    /// How the modules are mounted, which decides how hot they run.
    pub mounting: Mounting,
    /// From monthly values: several consecutive years that differ as real ones do.
    #[cfg_attr(feature = "wasm", tsify(type = "number | \"given\""))]
    pub years: Option<Years>,
    /// Fills gaps and a missing 29 February with estimates, and marks them in the column `estimated`.
    pub fill_gaps: bool,
    /// Lists temperature, humidity and wind in tables. Weather files always carry them.
    pub weather: bool,
    /// Twelve mean air temperatures in °C, January to December.
    pub monthly_temp: Option<Vec<f64>>,
    /// Twelve means of the day's lowest temperature, in °C.
    pub monthly_tmin: Option<Vec<f64>>,
    /// Twelve means of the day's highest temperature, in °C.
    pub monthly_tmax: Option<Vec<f64>>,
    /// Twelve mean wind speeds, in m/s.
    pub monthly_wind: Option<Vec<f64>>,
    /// An IANA zone, such as `Europe/Madrid`, whose standard time the profile is in. In JavaScript and on
    /// the command line, `auto` is the one at the site.
    pub time_zone: Option<String>,
    /// Lets the times of a CSV file follow that zone's summer time.
    pub summer_time: bool,
    /// The zone at the site, where the caller has a map of zones.
    #[serde(skip)]
    pub(crate) legal_zone: Option<String>,
}

/// One fixed plane of several.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PlaneOption {
    /// Degrees from the horizontal.
    pub tilt: f64,
    /// Degrees clockwise from north.
    pub azimuth: f64,
    /// The size of the array on it. Planes without one share equally what is left of `pv`.
    #[serde(default)]
    pub kwp: Option<f64>,
}

/// How many years to make of monthly values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Years {
    /// One for each year of the record, each keeping its own months.
    Given,
    /// So many, drawn from the seed. Over all of them, each month keeps its mean.
    #[serde(untagged)]
    Drawn(u32),
}

impl ProfileOptions {
    /// Whether a fixed plane or a tracker is asked for.
    pub(super) fn has_plane(&self) -> bool {
        self.tilt.is_some() || self.tracker.is_some() || !self.planes.is_empty()
    }

    /// Whether a PV system is asked for, by its own size or by that of a plane.
    pub(super) fn has_pv(&self) -> bool {
        self.pv.is_some() || self.planes.iter().any(|plane| plane.kwp.is_some())
    }

    fn has_monthly_air(&self) -> bool {
        [&self.monthly_temp, &self.monthly_tmin, &self.monthly_tmax, &self.monthly_wind]
            .iter()
            .any(|values| values.is_some())
    }

    /// A note naming the options that were set but have nothing to act on. `is_recovered` says that the
    /// record's values were given on a plane.
    pub(super) fn unused(&self, timeline: Timeline, is_recovered: bool) -> Option<Message> {
        let has_hours = matches!(timeline, Timeline::Intervals { .. });
        let has_days = has_hours || matches!(timeline, Timeline::Days { .. });
        let draws_air = self.has_monthly_air();
        let (is_level, is_fixed, has_no_pv) =
            (!self.has_plane() && !is_recovered, self.tracker.is_none(), !self.has_pv());
        let unused = [
            ("fit", has_days && self.fit != FitMethod::default()),
            ("shape", has_hours && self.shape != Shape::default()),
            ("correction", has_hours && self.correction.is_some()),
            ("clearSky", has_hours && self.clear_sky.is_some()),
            ("climate", has_hours && self.climate.is_some()),
            ("seed", has_hours && self.seed.is_some() && !draws_air),
            ("band", has_hours && self.band),
            ("azimuth", self.azimuth.is_some() && self.tilt.is_none()),
            ("albedo", is_level && (self.albedo.is_some() || self.monthly_albedo.is_some())),
            ("skyModel", is_level && self.sky_model != SkyModel::default()),
            ("horizon", !self.has_plane() && self.horizon.is_some()),
            ("trackerAxis", is_fixed && self.tracker_axis.is_some()),
            ("trackerLimit", is_fixed && self.tracker_limit.is_some()),
            ("groundCover", is_fixed && self.ground_cover.is_some()),
            ("losses", has_no_pv && self.losses.is_some()),
            ("dcAc", has_no_pv && self.dc_ac.is_some()),
            ("mounting", has_no_pv && self.mounting != Mounting::default()),
        ];
        let names: Vec<_> =
            unused.into_iter().filter_map(|(name, is_unused)| is_unused.then_some(name)).collect();
        (!names.is_empty()).then(|| ProfileNote::UnusedOptions { options: names }.into())
    }

    /// The length of the result's rows.
    pub(super) fn step_minutes(&self, record: &Record) -> Result<u32> {
        let (own, minutes) = match record.timeline() {
            Timeline::Intervals { step_minutes: own, .. } => (own, record.rows() as u64 * u64::from(own)),
            Timeline::Days { .. } => (60, record.rows() as u64 * 1440),
            _ => (60, 366 * 1440),
        };
        let step = self.step.unwrap_or(if 60u32.is_multiple_of(own) { own } else { 60 });
        if !60u32.is_multiple_of(step) {
            return Err(ProfileError::Step { step }.into());
        }
        let rows = minutes / u64::from(step);
        if rows > MAX_ROWS as u64 {
            return Err(ProfileError::TooLong { rows }.into());
        }
        Ok(step)
    }
}
