//! The `calibrate` verb: fit every weather model to a record, and rank them on rows they have not seen.

mod leaderboard;
mod network;
mod options;
mod plans;
mod skies;
mod sources;

use serde::Serialize;

pub use leaderboard::RankedModel;
pub use network::{MeanMetrics, MeanModel, Network, StationCalibration, Zone, calibrate_stations};
pub use options::{CalibrateOptions, Ranking};
pub use skies::{SkyFits, SkyMetrics, SkySpread};
pub use sources::{Calibrations, calibrate_sources};

use crate::data::declared::unused_note;
use crate::data::{Record, Site, Unit};
use crate::message::weather::CalibrateNote;
use crate::message::{Message, Result, noted, texts};
use crate::weather::{
    Calibrated, Correlations, FormFits, Input, Seasons, Step, Study, Trial, Validation, WeatherModel,
};
use leaderboard::Leaderboard;
use plans::Request;
use skies::{BySky, Skies};

/// How long He's study takes, in the unit of [`crate::weather::Plan::effort`].
const STUDY_EFFORT: f64 = 400.0;
/// Three years.
const SHORT_RECORD_DAYS: usize = 1095;

/// How well each model gives a record's radiation from its weather.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Calibration {
    /// The name of the model that [`Calibration::model`] tries first.
    pub best: String,
    /// The unit of every error and estimate here: Wh/m²/day for months and days, W/m² for shorter rows.
    pub unit: Unit,
    /// Every model that the record has the columns for, best first.
    pub models: Vec<RankedModel>,
    /// How the factors go together.
    pub correlations: Correlations,
    /// For days: which inputs matter.
    pub study: Option<Study>,
    /// For months or days with sunshine: Ångström-Prescott's a and b through the year.
    pub seasons: Option<Seasons>,
    /// For hours: which form suits each factor.
    pub forms: Vec<FormFits>,
    /// For hours with a weather type: how each factor is spread under each sky.
    pub factors_by_sky: Vec<SkySpread>,
    /// What was assumed, changed or left out.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
    /// The best model and its fallbacks, for [`estimate`](crate::verbs::estimate::estimate).
    #[serde(skip)]
    pub model: WeatherModel,
    /// The measured radiation in each row that was tested.
    #[serde(skip)]
    pub measured: Vec<f64>,
    /// The best model's out-of-sample estimate for each of those rows.
    #[serde(skip)]
    pub estimated: Vec<f64>,
    /// For hours with a weather type: the best model's loss in the air, and the measured one.
    #[serde(skip)]
    pub(crate) losses: Option<BySky>,
}

noted!(Calibration);

/// How far a calibration has come.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CalibrationProgress {
    /// The share of the work that is done, from 0 to 1.
    pub done: f64,
    /// What is being done now.
    pub task: String,
    /// The model that has just been tested. Its `gpi` is 0 until all have been.
    pub finished: Option<RankedModel>,
}

/// Fits each model that the record has the columns for, and ranks them by their out-of-sample error.
///
/// ```
/// use suncurve::{CalibrateOptions, Record, Site, Timeline, Variable, calibrate};
///
/// let sunshine: Vec<f64> = (0..60).map(|day| f64::from(day * 7 % 13)).collect();
/// let record = Record::new(Timeline::Days { start: "2023-05-20".parse()? })
///     .with(Variable::Ghi, sunshine.iter().map(|hours| 2500.0 + 400.0 * hours).collect())?
///     .with(Variable::Sunshine, sunshine)?;
/// let calibration = calibrate(&Site::new(48.25)?, &record, &CalibrateOptions::default())?;
/// assert!(calibration.models[0].metrics.rmse < 100.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If radiation or every weather column is missing, or one that an option asks
/// for; if many values of a column are impossible; with under 8 months, 30 days, or 100 hours of daylight.
pub fn calibrate(site: &Site, record: &Record, options: &CalibrateOptions) -> Result<Calibration> {
    calibrate_with_progress(site, record, options, &mut |_| ())
}

/// [`calibrate`], telling `progress` of each step and each finished model.
pub fn calibrate_with_progress(
    site: &Site,
    record: &Record,
    options: &CalibrateOptions,
    progress: &mut dyn FnMut(CalibrationProgress),
) -> Result<Calibration> {
    let request = Request::new(record, options)?;
    let observations = request.observe(site, record)?;
    let trial = request.trial(site, record, &observations)?;
    run(site, &request, &trial, &Study::order(&[&trial]), progress)
}

/// Tests every model in `trial`. The study adds inputs in `order`.
fn run(
    site: &Site,
    request: &Request,
    trial: &Trial,
    order: &[Input],
    progress: &mut dyn FnMut(CalibrationProgress),
) -> Result<Calibration> {
    let (options, plans) = (request.options, request.plans(trial)?);
    let step = trial.observations.step;
    let has_study = step == Step::DAY && options.takes_every_model();
    let testing: f64 = plans.iter().map(|plan| plan.effort()).sum();
    let studying = if has_study { STUDY_EFFORT } else { 0.0 };
    // The chosen models are fitted once more, where each was fitted five times.
    let total = 1.1 * testing + studying;
    let mut report = |effort: f64, task: &str, finished| {
        progress(CalibrationProgress { done: effort / total, task: task.to_owned(), finished });
    };

    let (mut leaderboard, mut effort) = (Leaderboard::new(trial), 0.0);
    for plan in plans {
        let label = plan.method.choice().label;
        report(effort, label, None);
        effort += plan.effort();
        report(effort, label, leaderboard.test(plan));
    }
    let study = has_study.then(|| {
        let advance = &mut |done| report(effort + done * studying, "Comparing sets of inputs", None);
        Study::new(trial, options.learner, order, leaderboard.baseline(), advance)
    });
    report(effort + studying, "Fitting the best model to the whole record", None);
    let mut notes =
        [&trial.observations.notes[..], &trial.notes, &cautions(trial, options, has_study)].concat();
    let outcome = leaderboard.close(options.rank_by, &request.reserves(trial.observations), &mut notes)?;
    report(total, "Done", None);

    let skies = Skies::new(trial);
    let losses = skies.as_ref().map(|skies| skies.losses(&outcome.estimated));
    let tested =
        trial.measured().into_iter().zip(outcome.estimated).filter(|(_, estimated)| !estimated.is_nan());
    let (measured, estimated) = tested.unzip();
    Ok(Calibration {
        best: outcome.chain[0].name.name().to_owned(),
        unit: step.unit(),
        models: outcome.models,
        correlations: Correlations::new(trial),
        study,
        seasons: if step.is_daily() { Seasons::new(trial) } else { None },
        forms: if step.is_daily() { Vec::new() } else { FormFits::all(trial) },
        factors_by_sky: skies.map(|skies| skies.spreads(trial)).unwrap_or_default(),
        notes: texts(&notes),
        messages: notes,
        model: WeatherModel {
            step,
            stations: vec![Calibrated { name: None, site: site.place(), models: outcome.chain }],
        },
        measured,
        estimated,
        losses,
    })
}

/// What limits the trust in a calibration's errors.
fn cautions(trial: &Trial, options: &CalibrateOptions, has_study: bool) -> Vec<Message> {
    let (is_short, months) = (trial.days() < SHORT_RECORD_DAYS, trial.scored.len());
    let cautions = [
        (is_short && has_study && options.validation != Validation::Stratified)
            .then_some(CalibrateNote::ShortStudy),
        (is_short && trial.observations.step == Step::MONTH).then_some(CalibrateNote::FewMonths { months }),
        options.inputs.is_some().then_some(CalibrateNote::InputsChosen),
    ];
    cautions.into_iter().flatten().map(Message::from).chain(unused_note(options.uses(has_study))).collect()
}
