//! What `fitting/` needs of the models. No part of the released API.

pub use crate::data::calendar::months_of;
pub use crate::hourly::{
    Days, Expectation, FITTED, Irradiance, MonthlyMeans, OUTCOMES, Region, Shaper, auto, band, constants,
    minutes, split, variability, years,
};
pub use crate::monthly::Year;
pub use crate::monthly::cosine::coefficients as cosine_coefficients;
pub use crate::sun::{ClearSky, ClearSkyChoice, Sky};
pub use crate::verbs::checked::CheckedRecord;
pub use crate::verbs::score::hours::mean_days;
pub use crate::verbs::score::measured::Measured;
pub use crate::verbs::score::minutes::MeasuredMinutes;

/// The models of temperature, humidity and wind.
pub mod air {
    pub use crate::air::*;
    pub use crate::data::Rows;
}
