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
#![cfg_attr(not(all(feature = "wasm-engine", feature = "wasm-page")), allow(dead_code, unused_imports))]

mod air;
#[cfg(feature = "wasm")]
mod chart;
mod data;
mod hourly;
mod learn;
mod load;
mod message;
pub mod metrics;
mod monthly;
mod parse;
mod plane;
mod pv;
mod read;
mod sun;
mod verbs;
#[cfg(feature = "wasm")]
mod view;
#[cfg(feature = "wasm")]
mod wasm;
mod weather;
mod write;

pub use jiff::civil::{Date, DateTime};

pub use data::{
    Balance, BalanceYears, Clock, ColumnYears, DegreeDays, Exceedance, InputPlane, Place, PlaneYield,
    Profile, PvYield, Quantity, Record, Site, Storage, Timeline, Totals, TotalsBy, Unit, Variable,
    YearStatistics, YieldStage,
};
pub use hourly::{Correction, Shape, Split};
pub use learn::Learner;
pub use load::LoadShape;
pub use message::{Error, ErrorCode, Message, Parameter, Remedy, Result, Severity};
pub use monthly::FitMethod;
pub use plane::{SkyModel, Tracker};
pub use pv::Mounting;
pub use read::{
    CloudUnit, DateOrder, Decimal, LoadUnit, Preview, PreviewColumn, ReadOptions, Reading, Report, Stamp,
    Station, read,
};
pub use sun::{ClearSkyModel, Climate};
pub use verbs::calibrate::{
    CalibrateOptions, Calibration, CalibrationProgress, MeanMetrics, MeanModel, Network, RankedModel,
    Ranking, SkyFits, SkyMetrics, SkySpread, StationCalibration, Zone, calibrate, calibrate_stations,
    calibrate_with_progress,
};
pub use verbs::estimate::{Estimate, EstimateOptions, estimate};
pub use verbs::export::write;
pub use verbs::fit::{Curve, Fit, FitOptions, fit};
pub use verbs::profile::{Load, PlaneOption, ProfileOptions, ReferenceYear, Years, profile};
pub use verbs::score::{
    Bias, ByLatitude, Given, MeanCorrection, ModelScore, Score, ScoreOptions, StationScore, StationScores,
    score, score_stations,
};
pub use weather::{
    Combination, Correlations, Family, FormFits, Preset, Replacements, Seasons, Study, Validation,
    WeatherModel,
};
pub use write::{Format, WriteOptions, Written, record_csv};

#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
