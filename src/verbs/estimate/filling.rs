//! An estimate as it is filled in, model after model.

use crate::data::Variable;
use crate::data::order;
use crate::message::weather::{EstimateNote, ModelError};
use crate::message::{Message, Result};
use crate::metrics::{Metrics, compare};
use crate::weather::{Fitted, Input, Observations, li};

/// The radiation so far.
pub struct Filling<'a> {
    /// NaN in the rows that still wait.
    pub ghi: Vec<f64>,
    /// The name of the model that gave each row.
    pub served_by: Vec<Option<&'static str>>,
    observations: &'a Observations,
    /// The number of rows with the sun up.
    sunlit: usize,
}

impl<'a> Filling<'a> {
    /// With 0 at night, and every other row waiting.
    pub fn new(observations: &'a Observations) -> Self {
        let at_first = |extraterrestrial: &f64| if *extraterrestrial > 0.0 { f64::NAN } else { 0.0 };
        let ghi: Vec<f64> = observations.input(Input::Extraterrestrial).iter().map(at_first).collect();
        let sunlit = ghi.iter().filter(|value| value.is_nan()).count();
        Self { served_by: vec![None; ghi.len()], ghi, observations, sunlit }
    }

    fn waiting(&self) -> Vec<usize> {
        (0..self.ghi.len()).filter(|row| self.ghi[*row].is_nan()).collect()
    }

    /// Whether there are sunlit rows, and all of them still wait.
    pub fn is_empty(&self) -> bool {
        self.sunlit > 0 && self.waiting().len() == self.sunlit
    }

    /// Takes `rows` as they were `measured`.
    pub fn keep(&mut self, measured: &[f64], rows: &[usize]) {
        let extraterrestrial = self.observations.input(Input::Extraterrestrial);
        rows.iter().for_each(|row| self.ghi[*row] = measured[*row].clamp(0.0, extraterrestrial[*row]));
    }

    /// Fills the waiting rows that have the inputs of `model`, which is the `best` or one of its fallbacks.
    pub fn estimate(&mut self, model: &Fitted, best: &Fitted) -> Result<Vec<Message>> {
        let o = self.observations;
        let rows = o.complete(&model.inputs, &self.waiting());
        if rows.is_empty() {
            return Ok(Vec::new());
        }
        for (row, value) in rows.iter().zip(model.estimate(o, &rows)) {
            if value.is_nan() {
                return Err(ModelError::GivesNoNumber.into());
            }
            (self.ghi[*row], self.served_by[*row]) = (value, Some(model.name.name()));
        }
        let notes = [Some(usage_note(o, model, best, &rows)), range_note(o, model, &rows)];
        Ok(notes.into_iter().flatten().map(Message::from).chain(storm_note(o, model, &rows)).collect())
    }

    /// A note on the rows that no model served.
    pub fn gaps(&self) -> Option<Message> {
        let (waiting, o) = (self.waiting(), self.observations);
        let first = o.timeline.format_row(*waiting.first()?);
        Some(EstimateNote::Gaps { rows: waiting.len(), noun: o.step.noun(), first }.into())
    }

    /// The estimated rows of daylight against `measured`.
    pub fn compare(&self, measured: &[f64]) -> Option<Metrics> {
        let counts = |row: usize| self.observations.is_daylight(row) && self.served_by[row].is_some();
        let estimated =
            self.ghi.iter().enumerate().map(|(row, ghi)| if counts(row) { *ghi } else { f64::NAN });
        compare(&estimated.collect::<Vec<_>>(), measured).ok()
    }
}

fn usage_note(o: &Observations, used: &Fitted, best: &Fitted, rows: &[usize]) -> EstimateNote {
    let (noun, model, published) = (o.step.noun(), used.name.name(), used.name.published().is_some());
    if used.name == best.name {
        return EstimateNote::Estimated { rows: rows.len(), noun, model, published };
    }
    let is_lacking = |variable: &Variable| rows.iter().any(|row| o.weather(*variable)[*row].is_nan());
    let lacking = Input::variables(&best.inputs).into_iter().filter(is_lacking).map(Variable::name).collect();
    EstimateNote::FellBack { rows: rows.len(), noun, model, published, lacking }
}

/// For those of Li's published sets under which worse weather is brighter.
fn storm_note(o: &Observations, model: &Fitted, rows: &[usize]) -> Option<Message> {
    let (set, model) = (model.name.li_set()?, model.name.name());
    let brighter = li::FALLING.into_iter().filter(|(kind, _)| li::gain_on_cloudy(set, *kind) > 0.0);
    let (kinds, weather): (Vec<f64>, Vec<_>) = brighter.unzip();
    let percent = kinds.iter().map(|kind| 100.0 * li::gain_on_cloudy(set, *kind)).reduce(f64::max)?;
    let types = o.input(Input::WeatherType);
    Some(match rows.iter().filter(|row| kinds.contains(&types[**row].round())).count() {
        0 => EstimateNote::NoBrightStorms { model, weather, percent }.into(),
        rows => {
            Message::from(EstimateNote::BrightStorms { model, weather, percent, rows, noun: o.step.noun() })
                .with_remedy("model", "li-tokyo")
        }
    })
}

fn range_note(o: &Observations, model: &Fitted, rows: &[usize]) -> Option<EstimateNote> {
    // No model is trained on the dimmest hours, and they hold little energy.
    let rows: Vec<usize> = rows.iter().copied().filter(|row| o.is_daylight(*row)).collect();
    let mut outside = model.outside_range(o, &rows);
    let mut affected: Vec<usize> = outside.iter().flat_map(|(_, rows)| rows.iter().copied()).collect();
    affected.sort_unstable();
    affected.dedup();
    outside.retain(|(_, rows)| !rows.is_empty());
    order::sort_by(&mut outside, |(_, rows)| -(rows.len() as f64));
    let (inputs, counts) = outside.iter().take(3).map(|(input, rows)| (input.label(), rows.len())).unzip();
    let (rows, noun, model) = (affected.len(), o.step.noun(), model.name.name());
    (rows > 0).then_some(EstimateNote::OutsideTraining { rows, noun, model, inputs, counts })
}
