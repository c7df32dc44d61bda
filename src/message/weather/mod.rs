//! What is said in estimating radiation from weather.
//!
//! Where a message counts rows, its `noun` says what one row is: "month", "day", "hour" or "row".

mod calibrate;
mod columns;
mod estimate;
mod model;

pub use calibrate::{CalibrateError, CalibrateNote, no_station_calibrated};
pub use columns::{ColumnError, ColumnNote, MissingColumns};
pub use estimate::{EstimateError, EstimateNote};
pub use model::ModelError;
