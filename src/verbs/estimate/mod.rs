//! The `estimate` verb: radiation from weather, with a saved or a published model.

mod filling;
mod models;

use jiff::civil::DateTime;
use serde::Deserialize;

use crate::data::declared::unused_note;
use crate::data::{Record, Site, Timeline, Variable};
use crate::message::weather::EstimateNote;
use crate::message::{Message, Result, noted, texts};
use crate::metrics::Metrics;
use crate::weather::{Observations, Step, WeatherModel, sound_rows};
use crate::write::record_csv;
use filling::Filling;
use models::Models;

/// Options of [`estimate`].
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct EstimateOptions {
    /// A saved or published model. The default is the first published one that a row has the columns
    /// for: `fao`, then `hargreaves`, for months and days; `li-tokyo`, then `zhang-huang`, for hours.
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
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
}

noted!(Estimate);

impl Estimate {
    /// As a table that [`read`](crate::read()) takes: `month,ghi_kwh_m2` with mean days,
    /// `date,ghi_kwh_m2`, or `time,ghi` in W/m². A gap is an empty cell.
    pub fn to_csv(&self) -> String {
        let (heading, stamp): (&str, fn(DateTime) -> String) = match self.record.timeline() {
            Timeline::Climatology => ("month", |start| start.month().to_string()),
            Timeline::Months { .. } => ("month", |start| format!("{:04}-{:02}", start.year(), start.month())),
            Timeline::Days { .. } => ("date", |start| start.date().to_string()),
            Timeline::Intervals { .. } => return record_csv(&self.record),
        };
        let stamps = self.record.timeline().rows().map(|(start, _)| stamp(start));
        let row = |(stamp, total): (String, &f64)| match total.is_nan() {
            true => format!("{stamp},\n"),
            false => format!("{stamp},{:.4}\n", total / 1000.0),
        };
        let rows = stamps.zip(self.record.column(Variable::Ghi).unwrap_or_default()).map(row);
        std::iter::once(format!("{heading},ghi_kwh_m2\n")).chain(rows).collect()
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
/// If the model is for rows of another length; if no row has the columns that
/// the model or a fallback needs; if many values of such a column are impossible.
pub fn estimate(site: &Site, record: &Record, options: &EstimateOptions) -> Result<Estimate> {
    let (step, mut notes) = (Step::of(record.timeline()), Vec::new());
    let models = Models::choose(site, step, options.model.as_ref(), options.transmittance, &mut notes)
        .map_err(|error| error.or_without(&["model", "transmittance"]))?;
    let mut observations = Observations::new(site, record, &models.variables())?;
    if models.have_opposite_seasons {
        observations.mirror_seasons();
        notes.push(EstimateNote::OtherHemisphere.into());
    }

    let mut filling = Filling::new(&observations);
    if let Some(measured) = record.measured(Variable::Ghi).filter(|_| options.keep_measured) {
        let rows = sound_rows(site, record, &observations, &mut notes)?;
        filling.keep(measured, &rows);
        notes.push(EstimateNote::KeptMeasured { rows: rows.len(), noun: step.noun() }.into());
    }
    notes.extend(unused_note(
        options.keep_measured.then(|| ("keepMeasured", record.measured(Variable::Ghi).is_some())),
    ));
    for model in &models.in_turn {
        notes.extend(filling.estimate(model, &models.in_turn[0])?);
    }
    if filling.is_empty() {
        return Err(models.refusal(&observations));
    }
    notes.extend(filling.gaps());
    notes.extend_from_slice(&observations.notes);
    Ok(Estimate {
        metrics: record.column(Variable::Ghi).and_then(|measured| filling.compare(measured)),
        record: Record::new(record.timeline()).with(Variable::Ghi, filling.ghi)?,
        models: filling.served_by,
        notes: texts(&notes),
        messages: notes,
    })
}
