//! The From weather view.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::chart::{self, Figure, FigureSet};
use crate::data::aggregate::Mean;
use crate::data::choice::Choice;
use crate::data::{Place, Site, Timeline, Variable};
use crate::message::{Message, Result};
use crate::verbs::calibrate::Calibrations;
use crate::verbs::estimate::{EstimateOptions, estimate};
use crate::verbs::source::Source;
use crate::weather::{Example, Family, Fitted, Method, Step};
use crate::write::record_csv;

/// The models for rows of one length.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ModelsOnOffer {
    /// Whether they are the daily models, rather than the hourly ones.
    is_daily: bool,
    /// The unit of their errors, as a person reads it.
    unit: &'static str,
    /// How long the rows are: "monthly", "daily" or "hourly".
    time_scale: &'static str,
    /// What the model is called that the others are set against.
    baseline: &'static str,
    /// Those that need no calibration.
    published: Vec<Choice>,
    /// The names of those that take a transmittance.
    with_transmittance: Vec<&'static str>,
    /// The names of those whose inputs a user may choose.
    with_chosen_inputs: Vec<&'static str>,
    /// The names of the families that have any of them.
    families: Vec<&'static str>,
}

impl ModelsOnOffer {
    pub fn new(timeline: Timeline) -> Self {
        let step = Step::of(timeline);
        let those =
            |test: fn(Method) -> bool| Method::all(step).into_iter().filter(move |method| test(*method));
        Self {
            is_daily: step.is_daily(),
            unit: step.unit().label(),
            time_scale: step.adjective(),
            baseline: step.baseline_label(),
            published: those(|method| Fitted::published(method).is_some()).map(Method::choice).collect(),
            with_transmittance: those(Method::takes_transmittance).map(Method::name).collect(),
            with_chosen_inputs: those(Method::takes_chosen_inputs).map(Method::name).collect(),
            families: Family::all_for(step).map(Family::name).collect(),
        }
    }
}

/// The charts of a calibration.
#[derive(Serialize, Tsify)]
pub struct CalibrationCharts {
    /// For each station in turn.
    figures: Vec<Vec<Figure>>,
    /// Likewise, those under folds.
    folded: Vec<Vec<FigureSet>>,
    /// Those of all stations together.
    network: Vec<FigureSet>,
}

impl From<&Calibrations> for CalibrationCharts {
    fn from(calibrations: &Calibrations) -> Self {
        Self {
            figures: calibrations.each().into_iter().map(chart::weather::of_calibration).collect(),
            folded: calibrations.each().into_iter().map(chart::weather::folded).collect(),
            network: match calibrations {
                Calibrations::One(_) => Vec::new(),
                Calibrations::Several(network) => chart::network::folded(network),
            },
        }
    }
}

/// What a profile takes from a station besides the radiation.
const AIR: [Variable; 10] = [
    Variable::Temperature,
    Variable::MinTemperature,
    Variable::MaxTemperature,
    Variable::TemperatureRange,
    Variable::Humidity,
    Variable::DewPoint,
    Variable::VapourPressure,
    Variable::Wind,
    Variable::Pressure,
    Variable::Cloud,
];

/// An estimate as a file, and what the page says of it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EstimateView {
    /// The CSV.
    text: String,
    /// As the data of a profile: a CSV that also has the station's temperatures, humidity, wind and pressure.
    with_air: String,
    messages: Vec<Message>,
    figure: Option<Figure>,
    /// In kWh/m²/day.
    mean_daily_ghi: f64,
    site: Place,
}

impl EstimateView {
    pub fn new(source: &Source, options: &EstimateOptions) -> Result<Self> {
        let estimate = source.run(estimate, options)?;
        let mut mean = Mean::default();
        for (_, month) in estimate.record.monthly_means(Variable::Ghi).unwrap_or_default() {
            mean.add(month.value(), month.weight());
        }
        let mut air = source.record.columns().filter(|(variable, _)| AIR.contains(variable));
        let with_air = air.try_fold(estimate.record.clone(), |record, (variable, values)| {
            record.with(variable, values.to_vec())
        })?;
        Ok(Self {
            text: estimate.to_csv(),
            with_air: record_csv(&with_air),
            figure: chart::weather::of_estimate(&estimate.record, &source.record),
            mean_daily_ghi: mean.value() / 1000.0,
            site: source.site.place(),
            messages: estimate.messages,
        })
    }
}

/// A made-up station, from 1 January 2021.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct ExampleStation {
    site: Place,
    days: u16,
    /// How many of the days, from the first, have measured radiation.
    measured: u16,
    seed: u16,
    hourly: bool,
}

impl ExampleStation {
    pub fn to_csv(&self) -> Result<String> {
        let example = Example {
            site: Site::try_from(self.site)?,
            start: jiff::civil::date(2021, 1, 1),
            days: self.days.into(),
            measured: self.measured.into(),
            seed: self.seed.into(),
        };
        Ok(record_csv(&if self.hourly { example.hours() } else { example.days() }?))
    }
}
