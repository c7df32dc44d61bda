//! The Accuracy view.

use serde::Serialize;
use tsify::Tsify;

use crate::chart::errors::{self, ErrorChart};
use crate::chart::{Figure, FigureSet, accuracy, ramps, stations};
use crate::data::{Profile, Record, Timeline, Unit, Variable};
use crate::hourly::{Correction, Shape, Split};
use crate::message::Result;
use crate::monthly::FitMethod;
use crate::verbs::score::days::{DateMeans, months_in_both};
use crate::verbs::score::hours::{Rebuild, days_and_months};
use crate::verbs::score::measured::Measured;
use crate::verbs::score::{Comparison, Measurements, Score, ScoreOptions, StationScores, labels};
use crate::verbs::source::Source;

/// A score, with the charts that compare its models.
#[derive(Serialize, Tsify)]
pub struct ScoreView {
    score: Score,
    errors: Vec<ErrorChart>,
}

impl From<Score> for ScoreView {
    fn from(score: Score) -> Self {
        Self { errors: errors::of_score(&score), score }
    }
}

/// What is shown of one model of a score.
#[derive(Default, Serialize, Tsify)]
pub struct AccuracyView {
    pub figures: Vec<Figure>,
    pub scatters: Scatters,
    /// With another source: its months beside the measured ones.
    pub bias: Option<Figure>,
    /// With another source that has all twelve months: those, corrected.
    pub corrected: Option<CorrectedMonths>,
    pub settings: ModelSettings,
    /// From measured hours: the measured and the estimated profile, with global irradiance only.
    #[serde(skip)]
    pub hours: Option<[Profile; 2]>,
}

/// Estimates against measurements, on each time scale that was measured.
#[derive(Default, Serialize, Tsify)]
pub struct Scatters {
    hourly: Option<Figure>,
    daily: Option<Figure>,
    monthly: Option<Figure>,
}

/// Twelve months as the data and the options of a profile, as one would type them.
#[derive(Serialize, Tsify)]
pub struct CorrectedMonths {
    data: String,
    diffuse: Option<String>,
    unit: &'static str,
    /// The station's weather, by the keys of the options that take it.
    air: Vec<(&'static str, String)>,
}

impl CorrectedMonths {
    /// `ghi` is in Wh/m²/day. Its diffuse share is the `other` source's, or else the `station`'s.
    fn new(ghi: &[f64], other: Option<&Record>, station: &Record) -> Option<Self> {
        let typed = |shares: [f64; 12]| {
            let values: Vec<f64> = ghi.iter().zip(shares).map(|(ghi, share)| share * ghi / 1000.0).collect();
            values.iter().all(|value| value.is_finite()).then(|| typed_months(&values))
        };
        let diffuse = other.into_iter().chain([station]).find_map(|record| {
            let (global, diffuse) = (record.climatology(Variable::Ghi)?, record.climatology(Variable::Dhi)?);
            typed(std::array::from_fn(|month| (diffuse[month] / global[month].max(1e-9)).clamp(0.0, 1.0)))
        });
        let options = [
            ("monthlyTemp", Variable::Temperature),
            ("monthlyTmin", Variable::MinTemperature),
            ("monthlyTmax", Variable::MaxTemperature),
            ("monthlyWind", Variable::Wind),
        ];
        // The extremes of hours are not those of days.
        let has_hours = matches!(station.timeline(), Timeline::Intervals { .. });
        let air = options.into_iter().filter_map(|(option, variable)| {
            let is_extreme = matches!(variable, Variable::MinTemperature | Variable::MaxTemperature);
            let means = station.climatology(variable).filter(|_| !(has_hours && is_extreme))?;
            let text = means.map(|mean| format!("{mean:.1}")).join(" ");
            means.iter().all(|mean| mean.is_finite()).then_some((option, text))
        });
        Some(Self { data: typed([1.0; 12])?, diffuse, unit: Unit::KwhPerDay.name(), air: air.collect() })
    }
}

/// What is shown of a table of several stations.
#[derive(Serialize, Tsify)]
pub struct StationsView {
    scores: StationScores,
    figure: Option<Figure>,
    folded: Vec<FigureSet>,
    /// The options that use the mean coefficients of correction.
    settings: Option<ModelSettings>,
}

impl From<StationScores> for StationsView {
    fn from(scores: StationScores) -> Self {
        let settings = scores.correction.as_ref().map(|mean| ModelSettings {
            fit: "",
            shape: Shape::Cpr.name(),
            correction: typed_months(&mean.monthly),
        });
        Self {
            figure: stations::of_corrections(&scores),
            folded: stations::folded(&scores),
            settings,
            scores,
        }
    }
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
        let Comparison { measurements, bias, minutes, .. } =
            Comparison::new(&source.site, &source.record, options)?;
        let mut view = match measurements {
            Measurements::Hours(measured) => Self::of_hours(&measured, Rebuild::named(&measured, name)?)?,
            Measurements::Days(dates) => Self::of_days(&dates, name.parse()?).unwrap_or_default(),
            Measurements::Months => Self::default(),
        };
        view.figures.extend(minutes.and_then(|minutes| minutes.ramps()).as_ref().map(ramps::compared));
        let corrected = bias
            .as_ref()
            .and_then(|bias| CorrectedMonths::new(&bias.corrected, options.from.as_ref(), &source.record));
        Ok(Self { bias: bias.as_ref().map(accuracy::of_bias), corrected, ..view })
    }

    fn of_days(dates: &DateMeans, method: FitMethod) -> Option<Self> {
        let (year, label) = (dates.fit(method, false)?, labels::of_fit(method));
        let [fitted_months, measured_months] = months_in_both(&year, &year.ghi.daily, &dates.ghi);
        let scatters = Scatters {
            hourly: None,
            daily: Some(accuracy::scatter_of_totals("Days", label, &year.ghi.daily, &dates.ghi)),
            monthly: Some(accuracy::scatter_of_totals("Months", label, &fitted_months, &measured_months)),
        };
        Some(Self {
            figures: accuracy::of_days(dates, &year, dates.fit(method, true)),
            scatters,
            settings: ModelSettings { fit: method.name(), ..ModelSettings::default() },
            ..Self::default()
        })
    }

    fn of_hours(measured: &Measured, model: Rebuild) -> Result<Self> {
        let estimated = model.hours(measured, Split::FOR_DAYS)?.ghi;
        let mut figures = accuracy::of_hours(measured, &estimated);
        figures.push(accuracy::distribution(measured, &estimated, &model.drawn(measured)?));
        let (label, [days, months]) = (model.label(), days_and_months(measured, &estimated, &measured.ghi));
        figures
            .iter_mut()
            .for_each(|figure| figure.caption.push(format!("{label}, hourly global radiation")));
        let title = "Hours, estimated against measured";
        let scatters = Scatters {
            hourly: Some(
                Figure::scatter(title, &label, "W/m²", &measured.compared(&estimated), &measured.ghi)
                    .named("scatter"),
            ),
            daily: Some(accuracy::scatter_of_totals("Days", &label, &days[0], &days[1])),
            monthly: Some(accuracy::scatter_of_totals("Months", &label, &months[0], &months[1])),
        };
        let settings = ModelSettings {
            fit: model.fit.map_or("", FitMethod::name),
            shape: model.shape.name(),
            correction: model.correction.map(as_typed).unwrap_or_default(),
        };
        let hours = [measured.ghi.clone(), estimated].map(|ghi| global_profile(measured, ghi));
        Ok(Self { figures, scatters, settings, hours: Some(hours), ..Self::default() })
    }
}

fn as_typed(correction: Correction) -> String {
    match correction {
        Correction::Annual => "annual".into(),
        Correction::Monthly => "monthly".into(),
        Correction::Site(months) => typed_months(&months),
    }
}

fn typed_months(values: &[f64]) -> String {
    values.iter().map(|value| format!("{value:.4}")).collect::<Vec<_>>().join(" ")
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
