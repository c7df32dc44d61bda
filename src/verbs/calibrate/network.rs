//! Several stations at once: each calibrated on its own, and the results averaged by zone (He et al. 2020).

use serde::Serialize;

use super::plans::Request;
use super::{CalibrateOptions, Calibration, CalibrationProgress, RankedModel, Ranking, run};
use crate::data::aggregate::mean;
use crate::data::order;
use crate::data::{Site, Unit};
use crate::message::weather::{CalibrateError, CalibrateNote, no_station_calibrated};
use crate::message::{Error, Message, Result, noted, texts};
use crate::metrics::mean_of_defined;
use crate::read::Station;
use crate::weather::{Calibrated, Combination, Correlations, Replacements, Step, Study, Trial, WeatherModel};

/// The result of [`calibrate_stations`].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Network {
    /// The name of the model that is best on average. Each station keeps its own best.
    pub best: String,
    /// The unit of every error.
    pub unit: Unit,
    /// The models that every station could test, averaged over all of them, best first.
    pub models: Vec<MeanModel>,
    /// The same for each zone, in the order they first appear.
    pub zones: Vec<Zone>,
    /// Each station that could be calibrated.
    pub stations: Vec<StationCalibration>,
    /// The stations that could not, and why.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
    /// Every station's model. [`estimate`](crate::verbs::estimate::estimate) uses the nearest.
    #[serde(skip)]
    pub model: WeatherModel,
}

noted!(Network);

/// One station of a [`Network`].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StationCalibration {
    /// Its name or number.
    pub name: String,
    /// Its zone, if the table has such a column.
    pub zone: Option<String>,
    /// Its own result.
    pub calibration: Calibration,
}

/// The means over the stations of a zone.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Zone {
    /// Its name.
    pub name: String,
    /// The names of its stations.
    pub stations: Vec<String>,
    /// The models that all of them could test, best first.
    pub models: Vec<MeanModel>,
    /// As [`Study::steps`], with inputs added in the order of their mean correlation in the zone.
    pub steps: Vec<Combination>,
    /// As [`Study::recommended`].
    pub recommended: Vec<String>,
    /// As [`Study::replacements`], for the sets that all of them have.
    pub replacements: Vec<Replacements>,
    /// The mean of their correlations.
    pub correlations: Correlations,
}

/// A [`RankedModel`] averaged over stations.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MeanModel {
    /// What the command and the API call it.
    pub name: String,
    /// What a person reads.
    pub label: String,
    /// The mean of each station's metrics.
    pub metrics: MeanMetrics,
    /// The mean global performance indicator.
    pub gpi: f64,
    /// The mean of [`RankedModel::rmse_reduction`].
    pub rmse_reduction: Option<f64>,
}

/// The means of some [`Metrics`](crate::metrics::Metrics).
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MeanMetrics {
    /// Root mean square error.
    pub rmse: f64,
    /// The same in percent of the mean radiation.
    pub rrmse: Option<f64>,
    /// Mean bias.
    pub mbe: f64,
    /// Mean absolute error.
    pub mae: f64,
    /// The square of Pearson's r.
    pub r_squared: Option<f64>,
    /// Nash-Sutcliffe efficiency.
    pub nse: Option<f64>,
}

/// Calibrates each of `stations` as [`calibrate`](crate::verbs::calibrate::calibrate) does, telling `progress` how far it has come.
///
/// # Errors
///
/// If no station can be calibrated. One that cannot is left out, with a note.
pub fn calibrate_stations(
    stations: &[Station],
    options: &CalibrateOptions,
    progress: &mut dyn FnMut(CalibrationProgress),
) -> Result<Network> {
    let mut work = Work { stations, options, results: Vec::new(), failures: Vec::new() };
    let mut zones = Vec::new();
    for (place, Station { zone, .. }) in stations.iter().enumerate() {
        if stations[..place].iter().any(|earlier| earlier.zone == *zone) {
            continue;
        }
        let first = work.results.len();
        work.calibrate_zone(zone, progress);
        if let Some(name) = zone.as_ref().filter(|_| work.results.len() > first) {
            zones.push(Zone::new(name, &work.results[first..], options.rank_by));
        }
    }
    Network::new(work.results, zones, work.failures, options.rank_by)
}

/// The stations, and what has come of them so far.
struct Work<'a> {
    stations: &'a [Station],
    options: &'a CalibrateOptions,
    results: Vec<StationCalibration>,
    failures: Vec<(&'a str, Error)>,
}

impl Work<'_> {
    /// Calibrates the stations of `zone`. They go through each stage together, because their studies add the
    /// inputs in one order, which depends on all of them.
    fn calibrate_zone(&mut self, zone: &Option<String>, progress: &mut dyn FnMut(CalibrationProgress)) {
        let Self { stations, options, .. } = *self;
        let members = stations.iter().filter(|station| station.zone == *zone).map(|station| (station, ()));
        let observed = try_each(members, &mut self.failures, |station, ()| {
            if Step::of(station.record.timeline()) != Step::of(stations[0].record.timeline()) {
                return Err(CalibrateError::OtherStep.into());
            }
            let (site, request) = (Site::try_from(station.site)?, Request::new(&station.record, options)?);
            Ok((request.observe(&site, &station.record)?, site, request))
        });
        let prepared = observed.iter().map(|(station, parts)| (*station, parts));
        let trials = try_each(prepared, &mut self.failures, |station, (observations, site, request)| {
            Ok((request.trial(site, &station.record, observations)?, site, request))
        });
        let order = Study::order(&trials.iter().map(|(_, (trial, ..))| trial).collect::<Vec<&Trial>>());

        let mut started = self.results.len() + self.failures.len();
        let calibrated =
            try_each(trials.into_iter(), &mut self.failures, |station, (trial, site, request)| {
                let before = started as f64;
                started += 1;
                run(site, request, &trial, &order, &mut |step| {
                    let done = (before + step.done) / stations.len() as f64;
                    progress(CalibrationProgress {
                        done,
                        task: format!("{}: {}", station.name, step.task),
                        ..step
                    });
                })
            });
        self.results.extend(calibrated.into_iter().map(|(station, calibration)| StationCalibration {
            name: station.name.clone(),
            zone: zone.clone(),
            calibration,
        }));
    }
}

/// Takes each station one step further, moving those that fail to `failures`.
fn try_each<'a, Before, After>(
    stations: impl Iterator<Item = (&'a Station, Before)>,
    failures: &mut Vec<(&'a str, Error)>,
    mut step: impl FnMut(&'a Station, Before) -> Result<After>,
) -> Vec<(&'a Station, After)> {
    let attempt = |(station, before): (&'a Station, Before)| {
        step(station, before)
            .map(|after| (station, after))
            .map_err(|error| failures.push((&station.name, error)))
            .ok()
    };
    stations.filter_map(attempt).collect()
}

impl Network {
    fn new(
        stations: Vec<StationCalibration>,
        zones: Vec<Zone>,
        failures: Vec<(&str, Error)>,
        ranking: Ranking,
    ) -> Result<Self> {
        let Some(StationCalibration { calibration: first, .. }) = stations.first() else {
            let (name, error) = failures.first().ok_or(CalibrateError::NoStations)?;
            return Err(no_station_calibrated(failures.len(), name, error));
        };
        let named = |station: &StationCalibration| Calibrated {
            name: Some(station.name.clone()),
            ..station.calibration.model.stations[0].clone()
        };
        let left_out = |(station, error): &(&str, Error)| {
            CalibrateNote::StationLeftOut { station: (*station).to_owned(), reason: error.to_string() }.into()
        };
        let messages: Vec<Message> = failures.iter().map(left_out).collect();
        let models = mean_models(&stations, ranking);
        Ok(Self {
            best: models.first().map_or(&first.best, |model| &model.name).clone(),
            unit: first.unit,
            model: WeatherModel { step: first.model.step, stations: stations.iter().map(named).collect() },
            notes: texts(&messages),
            messages,
            models,
            zones,
            stations,
        })
    }
}

impl Zone {
    fn new(name: &str, stations: &[StationCalibration], ranking: Ranking) -> Self {
        let calibrations = || stations.iter().map(|station| &station.calibration);
        let study = Study::mean(&calibrations().filter_map(|one| one.study.as_ref()).collect::<Vec<_>>());
        let (steps, recommended, replacements) =
            study.map(|study| (study.steps, study.recommended, study.replacements)).unwrap_or_default();
        Self {
            name: name.to_owned(),
            stations: stations.iter().map(|station| station.name.clone()).collect(),
            models: mean_models(stations, ranking),
            steps,
            recommended,
            replacements,
            correlations: Correlations::mean(
                &calibrations().map(|one| &one.correlations).collect::<Vec<_>>(),
            ),
        }
    }
}

fn mean_models(stations: &[StationCalibration], ranking: Ranking) -> Vec<MeanModel> {
    let averaged = |first: &RankedModel| {
        let namesakes = stations
            .iter()
            .map(|station| station.calibration.models.iter().find(|model| model.name == first.name));
        let each: Vec<&RankedModel> = namesakes.collect::<Option<_>>()?;
        let metrics = MeanMetrics {
            rmse: mean(each.iter().map(|model| model.metrics.rmse)),
            rrmse: mean_of_defined(each.iter().map(|model| model.metrics.rrmse)),
            mbe: mean(each.iter().map(|model| model.metrics.mbe)),
            mae: mean(each.iter().map(|model| model.metrics.mae)),
            r_squared: mean_of_defined(each.iter().map(|model| model.metrics.r_squared)),
            nse: mean_of_defined(each.iter().map(|model| model.metrics.nse)),
        };
        Some(MeanModel {
            name: first.name.clone(),
            label: first.label.clone(),
            metrics,
            gpi: mean(each.iter().map(|model| model.gpi)),
            rmse_reduction: mean_of_defined(each.iter().map(|model| model.rmse_reduction)),
        })
    };
    let mut models: Vec<MeanModel> = stations[0].calibration.models.iter().filter_map(averaged).collect();
    let loss = |model: &MeanModel| ranking.loss(model.metrics.rmse, model.gpi);
    order::sort_by(&mut models, loss);
    models
}
