//! The Accuracy view.

use serde::Serialize;
use tsify::Tsify;

use crate::chart::{Figure, accuracy};
use crate::data::Profile;
use crate::hourly::{Correction, Split};
use crate::message::Result;
use crate::monthly::FitMethod;
use crate::verbs::score::days::DateMeans;
use crate::verbs::score::hours::Rebuild;
use crate::verbs::score::measured::Measured;
use crate::verbs::score::{Measurements, ScoreOptions};
use crate::verbs::source::Source;

/// What is shown of one model of a score.
#[derive(Serialize, Tsify)]
pub struct AccuracyView {
    pub figures: Vec<Figure>,
    pub settings: ModelSettings,
    /// From measured hours: the measured and the estimated profile, with global irradiance only.
    #[serde(skip)]
    pub hours: Option<[Profile; 2]>,
}

/// The options of `profile` that give a scored model, as one would type them. Empty is the default.
#[derive(Default, Serialize, Tsify)]
pub struct ModelSettings {
    fit: &'static str,
    shape: &'static str,
    correction: String,
}

impl AccuracyView {
    /// For the model called `name` in the score of `source`.
    pub fn new(source: &Source, options: &ScoreOptions, name: &str) -> Result<Self> {
        match Measurements::new(&source.site, &source.record, options)?.0 {
            Measurements::Hours(measured) => Self::of_hours(&measured, Rebuild::named(&measured, name)?),
            Measurements::Days(dates) => Ok(Self::of_days(&dates, name.parse()?)),
        }
    }

    fn of_days(dates: &DateMeans, method: FitMethod) -> Self {
        let [year, parts] = [false, true].map(|parts| dates.fit(method, parts));
        Self {
            figures: year.map(|year| accuracy::of_days(dates, &year, parts)).unwrap_or_default(),
            settings: ModelSettings { fit: method.name(), ..ModelSettings::default() },
            hours: None,
        }
    }

    fn of_hours(measured: &Measured, model: Rebuild) -> Result<Self> {
        let estimated = model.hours(measured, Split::FOR_DAYS)?.ghi;
        let mut figures = accuracy::of_hours(measured, &estimated);
        figures.push(accuracy::distribution(measured, &estimated, &model.drawn(measured)?));
        let settings = ModelSettings {
            fit: model.fit.map_or("", FitMethod::name),
            shape: model.shape.name(),
            correction: model.correction.map(as_typed).unwrap_or_default(),
        };
        let hours = [measured.ghi.clone(), estimated].map(|ghi| global_profile(measured, ghi));
        Ok(Self { figures, settings, hours: Some(hours) })
    }
}

fn as_typed(correction: Correction) -> String {
    match correction {
        Correction::Annual => "annual".into(),
        Correction::Monthly => "monthly".into(),
        Correction::Site(months) => months.map(|factor| format!("{factor:.4}")).join(" "),
    }
}

/// `ghi` on the clock of `measured`.
fn global_profile(measured: &Measured, ghi: Vec<f64>) -> Profile {
    let gaps = vec![f64::NAN; ghi.len()];
    Profile {
        start: measured.days.start.into(),
        offset_minutes: measured.sky.offset_minutes(),
        step_minutes: 60,
        ghi,
        dhi: gaps.clone(),
        dni: gaps,
        ..Profile::default()
    }
}
