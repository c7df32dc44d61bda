//! The `estimate` verb: radiation from weather, with a saved or a published model.

use serde::Deserialize;

use crate::data::{Record, Site, Timeline, Variable, calendar};
use crate::message::phrase::{list, rounded, warning};
use crate::message::{Error, ErrorCode, Result};
use crate::metrics::{Metrics, compare};
use crate::weather::{
    Calibrated, Fitted, Input, Method, Observations, Step, WeatherModel, missing_columns, sound_rows,
};
use crate::write::record_csv;
use jiff::civil::Date;

/// A model calibrated further away than this, in km, gets a note; beyond the second, a warning.
const NEARBY: f64 = 50.0;
const FAR: f64 = 500.0;

/// Options of [`estimate`].
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct EstimateOptions {
    /// A saved or published model. The default is the first published one that a row has the columns
    /// for: `fao`, then `hargreaves`, for days; `li-tokyo`, then `zhang-huang`, for hours.
    #[serde(skip)]
    pub model: Option<WeatherModel>,
    /// The air's transmittance P, for the `watanabe` model.
    pub transmittance: Option<f64>,
    /// Keep the record's own radiation wherever it passes quality control, and estimate only the rest.
    pub keep_measured: bool,
}

/// Radiation estimated from weather.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Estimate {
    /// Global radiation on the timeline of the weather, as [`profile`](crate::verbs::profile::profile) takes it.
    pub record: Record,
    /// For each row, the name of the model that served it; `None` at night, in a gap and where kept.
    pub models: Vec<Option<&'static str>>,
    /// How it compares with the record's own radiation, if it has any. Hours count with the sun above 5°.
    pub metrics: Option<Metrics>,
    /// Which models were used, and what was assumed, changed or left out.
    pub notes: Vec<String>,
}

impl Estimate {
    /// As a table that [`read`](crate::read()) takes: `date,ghi_kwh_m2`, or `time,ghi` in W/m². A gap is an empty cell.
    pub fn to_csv(&self) -> String {
        let Timeline::Days { start } = self.record.timeline() else { return record_csv(&self.record) };
        let row = |(date, total): (Date, &f64)| match total.is_nan() {
            true => format!("{date},\n"),
            false => format!("{date},{:.4}\n", total / 1000.0),
        };
        let rows =
            calendar::days_from(start).zip(self.record.column(Variable::Ghi).unwrap_or_default()).map(row);
        std::iter::once("date,ghi_kwh_m2\n".to_owned()).chain(rows).collect()
    }
}

/// Estimates global radiation for each row, from 0 to the extraterrestrial. A row that lacks an input
/// goes to the best model that can serve it, and is a gap if none can.
///
/// ```
/// use suncurve::{EstimateOptions, Record, Site, Timeline, Variable, estimate};
///
/// // FAO-56, Example 10: 7.1 hours of sunshine at Rio de Janeiro give 14.5 MJ/m².
/// let day = Record::new(Timeline::Days { start: "2023-05-15".parse()? }).with(Variable::Sunshine, vec![7.1])?;
/// let result = estimate(&Site::new(-22.9)?, &day, &EstimateOptions::default())?;
/// assert!((result.record.column(Variable::Ghi).unwrap()[0] * 0.0036 - 14.5).abs() < 0.1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the rows are months, or days for an hourly model or the reverse; if no row has the columns that
/// the model or a fallback needs; if many values of such a column are impossible.
pub fn estimate(site: &Site, record: &Record, options: &EstimateOptions) -> Result<Estimate> {
    let (step, mut notes) = (Step::of(record)?, Vec::new());
    let station = options.model.as_ref().map(|model| nearest(site, step, model, &mut notes)).transpose()?;
    let models = choose(station, step, options, &mut notes)?;
    let wanted = Input::variables(&models.iter().flat_map(|model| model.inputs.clone()).collect::<Vec<_>>());
    let mut o = Observations::new(site, record, &wanted)?;
    if station.is_some_and(|station| station.has_opposite_seasons(site)) {
        o.mirror_seasons();
        notes
            .push("The model is from the other hemisphere, so its seasons were moved by half a year.".into());
    }

    let extraterrestrial = o.input(Input::Extraterrestrial);
    let mut ghi: Vec<f64> = extraterrestrial
        .iter()
        .map(|extraterrestrial| if *extraterrestrial > 0.0 { f64::NAN } else { 0.0 })
        .collect();
    let mut served_by = vec![None; o.rows()];
    let mut waiting: Vec<usize> = (0..o.rows()).filter(|row| extraterrestrial[*row] > 0.0).collect();
    let sunlit = waiting.len();
    if let Some(measured) = record.measured(Variable::Ghi).filter(|_| options.keep_measured) {
        let kept = sound_rows(site, record, &o, &mut notes)?;
        kept.iter().for_each(|row| ghi[*row] = measured[*row].clamp(0.0, extraterrestrial[*row]));
        waiting.retain(|row| ghi[*row].is_nan());
        notes.push(format!("Kept the measured radiation of {}.", step.count(kept.len())));
    }
    for model in &models {
        let rows = o.complete(&model.inputs, &waiting);
        for (row, value) in rows.iter().zip(model.estimate(&o, &rows)) {
            if value.is_nan() {
                let message =
                    "The saved model is damaged: it gives no number. Calibrate again to make a new one.";
                return Err(Error::new(ErrorCode::InvalidModel, message).about("model"));
            }
            (ghi[*row], served_by[*row]) = (value, Some(model.name.name()));
        }
        waiting.retain(|row| ghi[*row].is_nan());
        if !rows.is_empty() {
            notes.push(usage_note(&o, model, &models[0], &rows));
            notes.extend(range_note(&o, model, &rows));
        }
    }
    if sunlit > 0 && waiting.len() == sunlit {
        return Err(nothing_served(&o, &models, station.is_none()));
    }
    if let Some(first) = waiting.first() {
        let (rows, first) = (step.count(waiting.len()), o.timeline.format_row(*first));
        notes.push(format!("Left {rows} as gaps, first {first}: no model has the inputs."));
    }

    let in_daylight = ghi
        .iter()
        .enumerate()
        .map(|(row, value)| if o.is_daylight(row) && served_by[row].is_some() { *value } else { f64::NAN });
    let metrics = record
        .column(Variable::Ghi)
        .and_then(|measured| compare(&in_daylight.collect::<Vec<_>>(), measured).ok());
    notes.extend(o.notes);
    Ok(Estimate {
        record: Record::new(record.timeline()).with(Variable::Ghi, ghi)?,
        models: served_by,
        metrics,
        notes,
    })
}

/// The models to try in turn.
fn choose(
    station: Option<&Calibrated>,
    step: Step,
    options: &EstimateOptions,
    notes: &mut Vec<String>,
) -> Result<Vec<Fitted>> {
    let mut models = match station {
        Some(station) => station.models.clone(),
        None => Method::defaults(step).into_iter().filter_map(Fitted::published).collect(),
    };
    if let Some(transmittance) = options.transmittance {
        let refuse = |message: String| Err(Error::invalid_option("transmittance", message));
        if !models[0].name.takes_transmittance() {
            return refuse(format!(
                "Only “watanabe” takes a transmittance, and this model is “{}”.",
                models[0].name.name()
            ));
        } else if !(0.01..=0.99).contains(&transmittance) {
            return refuse(format!("The transmittance must be from 0.01 to 0.99, not {transmittance}."));
        }
        models[0] = Fitted::given(models[0].name, &[transmittance]);
    }
    if models[0].name.takes_transmittance() {
        let transmittance = rounded(models[0].coefficients()[0]);
        notes
            .push(format!("The air's transmittance is {transmittance} in every hour, whatever the weather."));
    }
    Ok(models)
}

/// The station of `model` that is nearest `site`, if it suits rows of `step`.
fn nearest<'a>(
    site: &Site,
    step: Step,
    model: &'a WeatherModel,
    notes: &mut Vec<String>,
) -> Result<&'a Calibrated> {
    if model.step.is_daily() != step.is_daily() {
        let (its, these) = (model.step.family(), step.family());
        let message =
            format!("This model is for {its} rows, and these are {these}. Use {its} data, or another model.");
        return Err(Error::invalid_option("model", message));
    }
    if model.step != step {
        notes.push(format!(
            "The model was made for rows of {} minutes, and these are of {}.",
            model.step.0, step.0
        ));
    }
    let distance = |station: &Calibrated| station.distance(site).unwrap_or(0.0);
    let station = model
        .stations
        .iter()
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
        .unwrap_or(&model.stations[0]);
    if let Some(name) = station.name.as_ref().filter(|_| model.stations.len() > 1) {
        notes.push(format!("Of the model's {} stations, {name} is nearest.", model.stations.len()));
    }
    let km = distance(station).round();
    let note = format!("The model was calibrated {km} km away. Expect larger errors if the climate differs.");
    notes.extend((km > NEARBY).then(|| if km > FAR { warning(&note) } else { note }));
    Ok(station)
}

fn usage_note(o: &Observations, model: &Fitted, first: &Fitted, rows: &[usize]) -> String {
    let (count, name) = (o.step.count(rows.len()), model.name.name());
    let is_lacking = |variable: &Variable| rows.iter().any(|row| o.weather(*variable)[*row].is_nan());
    let lacking: Vec<_> =
        Input::variables(&first.inputs).into_iter().filter(is_lacking).map(Variable::name).collect();
    let caution =
        if model.name.published().is_some() { ", with constants that were not fitted here" } else { "" };
    match &lacking[..] {
        _ if model.name == first.name => format!("Estimated {count} with “{name}”{caution}."),
        [] => format!("Fell back to “{name}” for {count}{caution}."),
        _ => format!("Fell back to “{name}” for {count} without {}{caution}.", list(&lacking, "or")),
    }
}

fn range_note(o: &Observations, model: &Fitted, rows: &[usize]) -> Option<String> {
    // No model is trained on the dimmest hours, and little is lost in them.
    let rows: Vec<usize> = rows.iter().copied().filter(|row| o.is_daylight(*row)).collect();
    let mut outside = model.outside_range(o, &rows);
    let mut affected: Vec<usize> = outside.iter().flat_map(|(_, rows)| rows.iter().copied()).collect();
    affected.sort_unstable();
    affected.dedup();
    outside.retain(|(_, rows)| !rows.is_empty());
    outside.sort_by_key(|(_, rows)| std::cmp::Reverse(rows.len()));
    let spell =
        |(input, rows): &(Input, Vec<usize>)| format!("{} ({})", input.label().to_lowercase(), rows.len());
    let commonest: Vec<String> = outside.iter().take(3).map(spell).collect();
    (!affected.is_empty()).then(|| {
        format!(
            "On {} an input lay outside the range that “{}” was trained on, and was held to it. Most often: {}.",
            o.step.count(affected.len()),
            model.name.name(),
            list(&commonest, "and")
        )
    })
}

/// Names what the model that comes nearest to serving the record lacks.
fn nothing_served(o: &Observations, models: &[Fitted], are_defaults: bool) -> Error {
    let lacking = |model: &Fitted| {
        let mut variables = Input::variables(&model.inputs);
        variables.retain(|variable| !o.has(*variable));
        variables
    };
    let model = models.iter().min_by_key(|model| lacking(model).len()).unwrap_or(&models[0]);
    let subject = match are_defaults {
        true => format!("No published model suits these columns. The nearest, “{}”,", model.name.name()),
        false => format!("“{}”", model.name.name()),
    };
    if lacking(model).is_empty() {
        let names: Vec<_> = Input::variables(&model.inputs).into_iter().map(Variable::name).collect();
        let message = format!(
            "No row has all that “{}” needs: {}. Fill the gaps, or use another model.",
            model.name.name(),
            list(&names, "and")
        );
        return Error::new(ErrorCode::TooFewRows, message).about("data");
    }
    missing_columns(&subject, &lacking(model), "and")
}
