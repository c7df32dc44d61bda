//! What can be asked of a profile.

use serde::Deserialize;

use super::load::Load;
use crate::data::aggregate::ends_with_annual;
use crate::data::choice::choices;
use crate::data::{MAX_PROFILE_ROWS, Record, Timeline};
use crate::hourly::{Correction, Shape, Split};
use crate::load::LoadShape;
use crate::message::Message;
use crate::message::profile::ProfileError;
use crate::message::read::TypedNote;
use crate::message::{Error, Result};
use crate::monthly::{FitMethod, Fitting};
use crate::plane::{SkyModel, Tracker};
use crate::pv::Mounting;
use crate::read::LoadUnit;
use crate::sun::{ClearSkyModel, Climate};

/// Options of [`profile`](super::profile()).
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProfileOptions {
    /// How monthly means become daily values.
    pub fit: FitMethod,
    /// The harmonic at which the series stops, from 0 to 12. Fewer than six cannot keep the monthly totals.
    pub harmonics: Option<u32>,
    /// The year to lay monthly means on: by default 2023, which has 365 days. Of days or hours, or of
    /// [`Years::Given`], the one year to keep: by default all.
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
    /// Draws weather: days and hours from monthly means, hours from daily totals, and minutes for a
    /// `step` under an hour. Totals are kept.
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
    /// The inverter's largest output in kW, in place of `dc_ac`.
    pub inverter: Option<f64>,
    /// How the modules are mounted, which decides how hot they run.
    pub mounting: Mounting,
    /// Sets a load against the PV system. Months and days then draw weather, with seed 1 if none is given.
    #[cfg_attr(feature = "wasm", tsify(type = "number | number[] | string | Uint8Array | null"))]
    pub load: Option<Load>,
    /// The standard profile that a load's year, months or days are spread by.
    pub load_shape: LoadShape,
    /// The unit of a load's values, in place of the one that they state.
    pub load_unit: Option<LoadUnit>,
    /// The column of a load's table, by its heading or its number from 1.
    pub load_column: Option<String>,
    /// The clock of that table's times, such as `UTC` or `Europe/Madrid`. The default is the profile's.
    pub load_clock: Option<String>,
    /// Adds a battery with so many usable kWh.
    pub battery: Option<f64>,
    /// The percent of its energy that a round trip keeps. The default is 90.
    pub battery_efficiency: Option<f64>,
    /// The most that it takes or gives, in kW. The default is its capacity in one hour.
    pub battery_power: Option<f64>,
    /// Whether there is no grid, so that imports are unmet load and exports are spilled.
    pub off_grid: bool,
    /// The percent of the load that the smallest battery is sought for. The default is 80, or 99 off the grid.
    pub target: Option<f64>,
    /// The standard uncertainty of the input in percent, which the P90 then includes.
    pub uncertainty: Option<f64>,
    /// From monthly values: several consecutive years that differ as real ones do.
    #[cfg_attr(feature = "wasm", tsify(type = "number | \"given\""))]
    pub years: Option<Years>,
    /// One year of 365 days in place of five or more, made of their own months.
    pub reference_year: Option<ReferenceYear>,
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
    /// Twelve mean relative humidities, in percent.
    pub monthly_rh: Option<Vec<f64>>,
    /// Twelve mean dew points in °C, in place of `monthly_rh`.
    pub monthly_dew_point: Option<Vec<f64>>,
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

choices! {
    /// What a reference year stands for.
    pub enum ReferenceYear for "referenceYear" {
        Typical("typical", "Typical year"),
        P90("p90", "P90 year"),
    }
}

impl ProfileOptions {
    /// These options, without the annual mean that a table of months often ends with.
    pub(super) fn without_annual_values(&self, notes: &mut Vec<Message>) -> Self {
        let mut options = self.clone();
        let lists = [
            ("albedo", &mut options.monthly_albedo),
            ("temperature", &mut options.monthly_temp),
            ("lowest temperature", &mut options.monthly_tmin),
            ("highest temperature", &mut options.monthly_tmax),
            ("humidity", &mut options.monthly_rh),
            ("dew point", &mut options.monthly_dew_point),
            ("wind", &mut options.monthly_wind),
        ];
        for (quantity, values) in lists {
            let annual = values.as_mut().filter(|values| ends_with_annual(values)).and_then(Vec::pop);
            notes.extend(annual.map(|_| TypedNote::AnnualValue { quantity }.into()));
        }
        options
    }

    /// With what a reference year implies for `record`: that dated months keep their own years.
    pub(super) fn completed_for(self, record: &Record) -> Self {
        let is_dated = matches!(record.timeline(), Timeline::Months { .. });
        let given = (is_dated && self.reference_year.is_some()).then_some(Years::Given);
        Self { years: self.years.or(given), ..self }
    }

    /// The one year to keep of `record`. Months that are averaged are all kept.
    pub(super) fn year_to_keep(&self, record: &Record) -> Option<i32> {
        self.year.filter(|_| !record.timeline().is_monthly() || self.years == Some(Years::Given))
    }

    /// Whether the result is to be several years of monthly values.
    pub(super) fn asks_for_years(&self) -> bool {
        self.years.is_some() && self.reference_year.is_none()
    }

    /// How to fit the months.
    pub(crate) fn fitting(&self) -> Result<Fitting> {
        Fitting::new(self.fit, self.harmonics)
    }

    /// Whether a fixed plane or a tracker is asked for.
    pub(super) fn has_plane(&self) -> bool {
        self.tilt.is_some() || self.tracker.is_some() || !self.planes.is_empty()
    }

    /// Whether a PV system is asked for, by its own size or by that of a plane.
    pub(super) fn has_pv(&self) -> bool {
        self.pv.is_some() || self.planes.iter().any(|plane| plane.kwp.is_some())
    }

    /// The length of the result's rows.
    pub(super) fn step_minutes(&self, record: &Record) -> Result<u32> {
        let (own, minutes) = match record.timeline() {
            Timeline::Intervals { step_minutes: own, .. } => (own, record.rows() as u64 * u64::from(own)),
            Timeline::Days { .. } => (60, record.rows() as u64 * 1440),
            _ => (60, 366 * 1440),
        };
        let step = self.step.unwrap_or(if 60u32.is_multiple_of(own) { own } else { 60 });
        let steps = || (1..=60).filter(|step| 60u32.is_multiple_of(*step));
        if !60u32.is_multiple_of(step) {
            let nearest = steps().min_by_key(|other| other.abs_diff(step)).unwrap_or(60);
            return Err(Error::from(ProfileError::Step { step }).with_remedy("step", nearest.to_string()));
        }
        let fits = |step: &u32| minutes / u64::from(*step) <= MAX_PROFILE_ROWS as u64;
        if !fits(&step) {
            let error = Error::from(ProfileError::TooLong { rows: minutes / u64::from(step) });
            let longer = steps().find(fits).map(|step| ("step", step.to_string()));
            let one_year = record.years_with_radiation().last().map(|year| ("year", year.to_string()));
            let remedies = longer.into_iter().chain(one_year);
            return Err(remedies.fold(error, |error, (option, value)| error.with_remedy(option, value)));
        }
        Ok(step)
    }
}
