//! Measurements, checked and laid out for the models to be compared with.

use super::bias::{Bias, MonthlySeries};
use super::days::DateMeans;
use super::measured::Measured;
use super::{Score, ScoreOptions, days, hours};
use crate::data::{Record, Site, Timeline, Variable};
use crate::hourly::Days;
use crate::message::score::{BiasNote, ScoreError, ScoreNote, in_other_source, of_other_source};
use crate::message::{Message, Result, texts};
use crate::sun::Sky;
use crate::verbs::checked::CheckedRecord;

/// The finest scale that the models can be compared on.
pub enum Measurements {
    Hours(Measured),
    Days(DateMeans),
    /// No model can be tested on them, but another source can.
    Months,
}

/// What a score and its charts are both made from.
pub struct Comparison {
    pub measurements: Measurements,
    pub bias: Option<Bias>,
    pub notes: Vec<Message>,
}

impl Comparison {
    pub fn new(site: &Site, record: &Record, options: &ScoreOptions) -> Result<Self> {
        let checked = CheckedRecord::new(site, record)?;
        let hours = Measured::new(site, &checked.record, options.cutoff)?;
        if let Some(other) = &options.from {
            let days = hours.map(|hours| hours.daily_totals()).or_else(|| checked.days());
            return Self::with_other_source(site, checked, days, other, options);
        }
        let (measurements, unused) = match hours {
            Some(hours) => (Measurements::Hours(hours), None),
            None => {
                let dates = DateMeans::new(site, &checked.days().ok_or(ScoreError::Monthly)?, None)?;
                (Measurements::Days(dates), options.cutoff.map(|_| ScoreNote::CutoffUnused.into()))
            }
        };
        Ok(Self { measurements, bias: None, notes: unused.into_iter().chain(checked.notes).collect() })
    }

    fn with_other_source(
        site: &Site,
        checked: CheckedRecord,
        days: Option<Days>,
        other: &Record,
        options: &ScoreOptions,
    ) -> Result<Self> {
        let (sky, other) = (Sky::new(site), CheckedRecord::new(site, other).map_err(in_other_source)?);
        let [ghi, dhi] =
            [Variable::Ghi, Variable::Dhi].map(|variable| MonthlySeries::new(&sky, &other.record, variable));
        let (measurements, totals) = match days {
            Some(days) => (
                Measurements::Days(DateMeans::new(
                    site,
                    &days,
                    Some([ghi.climatology(), dhi.climatology()]),
                )?),
                Record::new(Timeline::Days { start: days.start }).with(Variable::Ghi, days.ghi)?,
            ),
            None => (Measurements::Months, checked.record),
        };
        let bias = Bias::new(&ghi, &MonthlySeries::new(&sky, &totals, Variable::Ghi))?;

        let mut notes = bias.notes();
        notes.extend(options.cutoff.map(|_| BiasNote::CutoffUnused.into()));
        notes.extend(checked.notes);
        notes.extend_from_slice(&options.from_notes);
        notes.extend(other.notes.iter().map(of_other_source));
        Ok(Self { measurements, bias: Some(bias), notes })
    }

    /// Every model against the measurements.
    pub(super) fn score(&self) -> Result<Score> {
        let mut score = match &self.measurements {
            Measurements::Hours(measured) => hours::score(measured)?,
            Measurements::Days(dates) => days::score(dates)?,
            Measurements::Months => Score::default(),
        };
        score.messages.extend_from_slice(&self.notes);
        Ok(Score { bias: self.bias.clone(), notes: texts(&score.messages), ..score })
    }
}
