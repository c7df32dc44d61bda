//! Hourly solar irradiance from monthly means, daily totals or station weather.
//!
//! Every verb takes a [`Site`], a [`Record`] of measurements and its own options. Build the record
//! from numbers, or let [`read`](read()) make it from a file.
//!
//! | Verb | Does |
//! | --- | --- |
//! | [`fit`](fit()) | monthly means to a curve over the year |
//! | [`profile`](profile()) | months or days to hours, which [`write`](write()) turns into a file |
//! | [`score`](score()) | holds every model against measured hours or days |
//! | [`calibrate`](calibrate()), [`estimate`](estimate()) | radiation from weather |
//!
//! ```
//! use suncurve::{ProfileOptions, ReadOptions, Site, WriteOptions, profile, read, write};
//!
//! let file = "Latitude: 48.25\ndate,GHI (kWh/m2)\n2023-06-21,6.5\n2023-06-22,3.1\n";
//! let reading = read(file.as_bytes(), &ReadOptions::default())?;
//! let hours = profile(&Site::try_from(reading.site)?, &reading.record, &ProfileOptions::default())?;
//! let csv = write(&hours, &WriteOptions::default())?.text;
//! assert_eq!(csv.lines().count(), 1 + 48);
//! # Ok::<(), suncurve::Error>(())
//! ```

// Some items serve only the wasm modules, so dead code is judged with every feature on.
#![cfg_attr(not(all(feature = "wasm-engine", feature = "wasm-page")), allow(dead_code))]

mod aggregate;
mod calendar;
mod calibrate;
#[cfg(feature = "wasm")]
mod chart;
mod choice;
mod decimal;
mod error;
mod estimate;
mod fit;
mod hourly;
mod input;
mod learn;
pub mod metrics;
mod monthly;
#[cfg(feature = "wasm")]
mod number;
mod profile;
mod read;
mod record;
mod score;
mod series;
mod share;
mod site;
mod sun;
mod text;
mod unit;
mod variable;
#[cfg(feature = "wasm")]
mod wasm;
mod weather;
mod write;

pub use jiff::civil::{Date, DateTime};

pub use calibrate::{
    CalibrateOptions, Calibration, CalibrationProgress, MeanMetrics, MeanModel, Network, RankedModel,
    Ranking, SkyMetrics, StationCalibration, Zone, calibrate, calibrate_stations, calibrate_with_progress,
};
pub use error::{Error, ErrorCode, Result};
pub use estimate::{Estimate, EstimateOptions, estimate};
pub use fit::{Curve, Fit, FitOptions, fit};
pub use hourly::{Correction, Shape, SkyModel, Split};
pub use learn::Learner;
pub use monthly::FitMethod;
pub use profile::{ProfileOptions, profile};
pub use read::{
    CloudUnit, DateOrder, Decimal, Preview, PreviewColumn, ReadOptions, Reading, Report, Stamp, Station, read,
};
pub use record::{Clock, Record, Timeline};
pub use score::{Given, ModelScore, Score, ScoreOptions, score};
pub use series::Profile;
pub use site::{Place, Site};
pub use sun::{ClearSkyModel, Climate};
pub use unit::Unit;
pub use variable::Variable;
pub use weather::{
    Combination, Correlations, FormFits, Preset, Replacements, Seasons, Study, Validation, WeatherModel,
};
pub use write::{Format, WriteOptions, Written, record_csv, write};

/// What `fitting/` needs of the models. No part of the released API.
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals {
    pub use crate::calendar::months_of;
    pub use crate::hourly::{Days, Shaper, auto, band, variability};
    pub use crate::input::Input;
    pub use crate::monthly::Year;
    pub use crate::monthly::cosine::coefficients as cosine_coefficients;
    pub use crate::score::hours::mean_days;
    pub use crate::score::measured::Measured;
    pub use crate::sun::{ClearSky, ClearSkyChoice, Sky};
}
