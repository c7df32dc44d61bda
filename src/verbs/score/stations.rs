//! Several stations at once, and their mean coefficients of correction (Kambezidis 2025, Figs. 7 to 10 and Table 6).

use serde::Serialize;

use super::hours::{Rebuild, measured_over_cpr, or_one};
use super::measured::Measured;
use super::{Comparison, ModelScore, Score, ScoreOptions, labels};
use crate::data::Site;
use crate::data::aggregate::mean;
use crate::hourly::{Correction, Shape};
use crate::message::score::{ScoreError, ScoreNote};
use crate::message::{Error, Message, Noted, Result, noted, texts};
use crate::metrics::Regression;
use crate::read::Station;
use crate::verbs::source::Sources;

/// The result of [`score_stations`].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StationScores {
    /// With hours at two stations or more: their mean coefficients of correction.
    pub correction: Option<MeanCorrection>,
    /// Each station that could be scored.
    pub stations: Vec<StationScore>,
    /// The stations that could not, and why.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
}

noted!(StationScores);

/// One station of [`StationScores`].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StationScore {
    /// Its name or number.
    pub name: String,
    /// Its own result.
    pub score: Score,
    /// From hours: the mean of those that were compared, in W/m². A model's own mean is this plus its bias.
    pub mean_ghi: Option<f64>,
}

/// Measured over estimated energy for the `cpr` shape. Each list runs from January to December.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MeanCorrection {
    /// The mean of the stations that have the month, or 1 if none has. `profile` takes it as its correction.
    pub monthly: Vec<f64>,
    /// The standard deviation between those stations; NaN with fewer than two.
    pub deviation: Vec<f64>,
    /// The mean of the months that any station has.
    pub annual: f64,
    /// Each station's own, in the order of the stations; NaN for a month that it lacks.
    pub stations: Vec<Vec<f64>>,
    /// The mean of each station's months, against its latitude.
    pub mean_by_latitude: ByLatitude,
    /// The standard deviation of each station's months, likewise.
    pub deviation_by_latitude: ByLatitude,
}

/// One figure of each station against its distance from the equator (Kambezidis 2025, Figs. 9 and 10).
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ByLatitude {
    /// In degrees without their sign, in the order of the stations.
    pub latitudes: Vec<f64>,
    /// NaN for a station with too few months.
    pub values: Vec<f64>,
    /// A quadratic in the latitude; the paper does not name the form of its curves. It needs four stations, at three
    /// latitudes or more.
    pub fit: Option<Regression>,
}

impl ByLatitude {
    fn new(stations: &[&Measured], values: Vec<f64>) -> Self {
        let latitudes: Vec<f64> =
            stations.iter().map(|station| station.sky.site().latitude().abs()).collect();
        let (x, y): (Vec<f64>, Vec<f64>) =
            latitudes.iter().zip(&values).filter(|(_, value)| !value.is_nan()).unzip();
        Self { fit: Regression::fit(&x, &y, 2), latitudes, values }
    }
}

/// Scores each of `stations` as [`score`](super::score()) does, and averages their coefficients of correction.
///
/// # Errors
///
/// If no station can be scored; one that cannot is left out, with a note. If another source is given.
pub fn score_stations(stations: &[Station], options: &ScoreOptions) -> Result<StationScores> {
    if options.from.is_some() {
        return Err(Error::from(ScoreError::OneOtherSource).without("from"));
    }
    let (mut scores, mut comparisons, mut messages, mut first_error) =
        (Vec::new(), Vec::new(), Vec::new(), None);
    for Station { name, site, record, .. } in stations {
        let comparison = Site::try_from(*site).and_then(|site| Comparison::new(&site, record, options));
        match comparison.and_then(|comparison| Ok((comparison.score()?, comparison))) {
            Ok((score, comparison)) => {
                let mean_ghi = comparison.hours().map(|hours| mean(hours.compared(&hours.ghi)));
                scores.push(StationScore { name: name.clone(), score, mean_ghi });
                comparisons.push(comparison);
            }
            Err(error) => {
                messages.push(
                    ScoreNote::StationLeftOut { station: name.clone(), reason: error.to_string() }.into(),
                );
                first_error.get_or_insert(error);
            }
        }
    }
    if scores.is_empty() {
        return Err(first_error.unwrap_or_else(|| ScoreError::NotStations.into()));
    }
    let correction = average_corrections(&comparisons, &mut scores)?;
    messages
        .extend(correction.as_ref().map(|_| ScoreNote::OthersCorrection { stations: scores.len() }.into()));
    Ok(StationScores { correction, stations: scores, notes: texts(&messages), messages })
}

/// [`score_stations`] for what a file holds, with the notes of reading before its own.
pub fn score_sources(sources: &Sources, options: &ScoreOptions) -> Result<StationScores> {
    match sources {
        Sources::One(_) => Err(ScoreError::NotStations.into()),
        Sources::Stations { stations, notes } => Ok(score_stations(stations, options)?.after(notes)),
    }
}

/// The mean coefficients. Each of `scores` gains the model that is corrected by the mean of the other stations.
fn average_corrections(
    comparisons: &[Comparison],
    scores: &mut [StationScore],
) -> Result<Option<MeanCorrection>> {
    let hours = comparisons.iter().map(Comparison::hours);
    let Some(hours) = hours.collect::<Option<Vec<_>>>().filter(|hours| hours.len() > 1) else {
        return Ok(None);
    };
    let own = hours.iter().map(|measured| measured_over_cpr(measured)).collect::<Result<Vec<_>>>()?;

    for (place, (measured, station)) in hours.iter().zip(scores).enumerate() {
        let others = monthly_means(&[&own[..place], &own[place + 1..]].concat()).map(or_one);
        let model = Rebuild { fit: None, shape: Shape::Cpr, correction: Some(Correction::Site(others)) };
        let (name, label) = ("cpr+others".into(), labels::corrected("other stations'"));
        station.score.models.push(ModelScore { name, label, ..model.score(measured)? });
    }
    let means = monthly_means(&own);
    let between_stations =
        |month: usize| deviation(&own.iter().map(|ratios| ratios[month]).collect::<Vec<_>>());
    Ok(Some(MeanCorrection {
        monthly: means.map(or_one).to_vec(),
        deviation: (0..12).map(between_stations).collect(),
        annual: or_one(mean(means)),
        stations: own.iter().map(|ratios| ratios.to_vec()).collect(),
        mean_by_latitude: ByLatitude::new(&hours, own.iter().copied().map(mean).collect()),
        deviation_by_latitude: ByLatitude::new(&hours, own.iter().map(|ratios| deviation(ratios)).collect()),
    }))
}

/// The sample standard deviation of the values that are not gaps; NaN with fewer than two.
fn deviation(values: &[f64]) -> f64 {
    let centre = mean(values.iter().copied());
    let squares: Vec<f64> =
        values.iter().map(|value| (value - centre).powi(2)).filter(|square| !square.is_nan()).collect();
    if squares.len() < 2 {
        f64::NAN
    } else {
        (squares.iter().sum::<f64>() / (squares.len() - 1) as f64).sqrt()
    }
}

fn monthly_means(stations: &[[f64; 12]]) -> [f64; 12] {
    std::array::from_fn(|month| mean(stations.iter().map(|ratios| ratios[month])))
}
