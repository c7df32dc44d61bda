//! Hourly results under sunny, cloudy and rainy skies (Li et al. 2023, Section 3.5 and Figs. 7 and 8).

use serde::Serialize;

use crate::data::Variable;
use crate::data::order::five_numbers;
use crate::learn::Column;
use crate::metrics::{Metrics, Regression, compare};
use crate::weather::{Input, Trial, li};

/// Metrics by weather type (Li et al. 2023, Section 3.5). `None` with no such hour.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SkyMetrics {
    /// Types 1 to 3: clear to slightly cloudy.
    pub sunny: Option<Metrics>,
    /// Types 4 to 8: cloud, mist, dust and fog.
    pub cloudy: Option<Metrics>,
    /// Types 9 to 15: anything that falls.
    pub rainy: Option<Metrics>,
}

/// The estimated loss as a line in the measured one, by weather type. The loss is the extraterrestrial less the
/// global irradiance. It follows the sun's height, so its r² is higher under cloud than that of the irradiance.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SkyFits {
    /// As [`SkyMetrics::sunny`].
    pub sunny: Option<Regression>,
    /// As [`SkyMetrics::cloudy`].
    pub cloudy: Option<Regression>,
    /// As [`SkyMetrics::rainy`].
    pub rainy: Option<Regression>,
}

/// How one of Li's six factors is spread under each sky: its least value, its three quartiles and its greatest.
/// `None` with no such hour.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SkySpread {
    /// The factor, in the unit of its column.
    pub column: Variable,
    /// As [`SkyMetrics::sunny`].
    pub sunny: Option<[f64; 5]>,
    /// As [`SkyMetrics::cloudy`].
    pub cloudy: Option<[f64; 5]>,
    /// As [`SkyMetrics::rainy`].
    pub rainy: Option<[f64; 5]>,
}

/// The estimated and the measured values of the sunny, the cloudy and the rainy hours.
pub type BySky = [(Column, Column); 3];

/// The scored rows of a trial, with their weather types.
pub struct Skies {
    types: Column,
    extraterrestrial: Column,
    measured: Column,
}

impl Skies {
    /// `None` for days, and without a weather type.
    pub fn new(trial: &Trial) -> Option<Self> {
        (!trial.observations.step.is_daily() && trial.has(Input::WeatherType)).then(|| Self {
            types: trial.scored_values(Input::WeatherType),
            extraterrestrial: trial.scored_values(Input::Extraterrestrial),
            measured: trial.measured(),
        })
    }

    pub fn metrics(&self, estimated: &[f64]) -> SkyMetrics {
        let [sunny, cloudy, rainy] = self
            .split(estimated, &self.measured)
            .map(|(estimated, measured)| compare(&estimated, &measured).ok());
        SkyMetrics { sunny, cloudy, rainy }
    }

    /// The radiation lost in the air.
    pub fn losses(&self, estimated: &[f64]) -> BySky {
        let loss = |ghi: &[f64]| {
            self.extraterrestrial.iter().zip(ghi).map(|(above, ghi)| above - ghi).collect::<Column>()
        };
        self.split(&loss(estimated), &loss(&self.measured))
    }

    pub fn loss_fits(&self, estimated: &[f64]) -> SkyFits {
        let [sunny, cloudy, rainy] =
            self.losses(estimated).map(|(estimated, measured)| Regression::fit(&measured, &estimated, 1));
        SkyFits { sunny, cloudy, rainy }
    }

    /// Of each of Li's factors that the `trial` has.
    pub fn spreads(&self, trial: &Trial) -> Vec<SkySpread> {
        let spread = |factor: &Input| {
            let values = trial.scored_values(*factor);
            let [sunny, cloudy, rainy] = self.split(&values, &values).map(|(values, _)| five_numbers(values));
            SkySpread { column: factor.needs()[0], sunny, cloudy, rainy }
        };
        li::FACTORS.iter().filter(|factor| trial.has(**factor)).map(spread).collect()
    }

    /// Rows that were not tested are left out.
    fn split(&self, estimated: &[f64], measured: &[f64]) -> BySky {
        [1.0..4.0, 4.0..9.0, 9.0..16.0].map(|class| {
            let rows = estimated.iter().zip(measured).zip(&self.types);
            rows.filter(|((estimated, _), kind)| class.contains(*kind) && !estimated.is_nan())
                .map(|(pair, _)| pair)
                .unzip()
        })
    }
}
