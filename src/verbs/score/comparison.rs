//! Measurements, checked and laid out for the models to be compared with.

use super::bias::Bias;
use super::days::DateMeans;
use super::measured::Measured;
use super::minutes::{ComparedRamps, MeasuredMinutes};
use super::months::{MonthlySeries, Overlap};
use super::{Score, ScoreOptions, days, hours};
use crate::data::declared::unused_note;
use crate::data::{Record, Site, Timeline, Variable, calendar};
use crate::hourly::Days;
use crate::message::score::{BiasNote, ScoreError, ScoreNote, in_other_source, of_other_source};
use crate::message::{Message, Result, texts};
use crate::sun::Sky;
use crate::verbs::checked::{CheckedRecord, unused_columns};
use crate::verbs::profile::{ProfileOptions, recover};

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
    /// Where hours are compared that were measured in shorter rows.
    pub minutes: Option<MeasuredMinutes>,
    pub notes: Vec<Message>,
}

impl Comparison {
    pub fn new(site: &Site, record: &Record, options: &ScoreOptions) -> Result<Self> {
        let or_without = |error| options.or_without(error, record.timeline());
        let checked = CheckedRecord::new(site, record)?;
        let hours = Measured::new(site, &checked.record, options.cutoff).map_err(or_without)?;
        let is_read = |variable| match variable {
            Variable::Ghi => true,
            Variable::Dhi => !record.timeline().is_monthly(),
            Variable::Dni => hours.is_some(),
            _ => false,
        };
        let unused = [unused_note(options.uses_at(site)), unused_columns(record, &is_read)];
        let mut comparison = Self::of_checked(site, checked, hours, options).map_err(or_without)?;
        comparison.notes.extend(unused.into_iter().flatten());
        Ok(comparison)
    }

    fn of_checked(
        site: &Site,
        checked: CheckedRecord,
        hours: Option<Measured>,
        options: &ScoreOptions,
    ) -> Result<Self> {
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
        let minutes = MeasuredMinutes::new(site, &checked.record)?;
        Ok(Self {
            measurements,
            bias: None,
            minutes,
            notes: unused.into_iter().chain(checked.notes).collect(),
        })
    }

    fn with_other_source(
        site: &Site,
        checked: CheckedRecord,
        days: Option<Days>,
        other: &Record,
        options: &ScoreOptions,
    ) -> Result<Self> {
        let mut recovery = Vec::new();
        let recovered = recover::horizontal(site, other, &ProfileOptions::default(), &mut recovery);
        let recovered = recovered.map_err(in_other_source)?;
        let other = recovered.as_ref().unwrap_or(other);
        // Measured months give only the bias of the global radiation.
        let unused = unused_columns(other, &|variable| {
            variable == Variable::Ghi
                || variable == Variable::Poa && recovered.is_some()
                || variable == Variable::Dhi && days.is_some()
        });
        let (sky, other) = (Sky::new(site), CheckedRecord::new(site, other).map_err(in_other_source)?);
        let station = match &days {
            Some(days) => Record::new(Timeline::Days { start: days.start })
                .with_origin(checked.record.origin())
                .with(Variable::Ghi, days.ghi.clone())?,
            None => checked.record,
        };
        let overlap = Overlap::of(&sky, [&station, &other.record]);
        let compared = |record, variable| match &overlap {
            Some(overlap) => overlap.series(&sky, record, variable),
            None => MonthlySeries::new(&sky, record, variable),
        };
        let all_years = |variable| MonthlySeries::new(&sky, &other.record, variable).climatology();
        let months = [&other.record, &station].map(|record| compared(record, Variable::Ghi));
        let bias = Bias::new(months.each_ref(), overlap.is_some(), all_years(Variable::Ghi))?;

        let measurements = match days {
            Some(mut days) => {
                for (day, date) in calendar::days_from(days.start).take(days.ghi.len()).enumerate() {
                    if overlap.as_ref().is_some_and(|overlap| !overlap.has(date)) {
                        (days.ghi[day], days.dhi[day]) = (f64::NAN, f64::NAN);
                    }
                }
                // A month that is not compared still shapes the fits, so the source's other years stand in for it.
                let means = [Variable::Ghi, Variable::Dhi].map(|variable| {
                    let (own, usual) = (compared(&other.record, variable).climatology(), all_years(variable));
                    std::array::from_fn(|month| if own[month].is_nan() { usual[month] } else { own[month] })
                });
                Measurements::Days(DateMeans::new(site, &days, Some(means))?)
            }
            None => Measurements::Months,
        };

        let mut notes = bias.notes();
        notes.extend(options.cutoff.map(|_| BiasNote::CutoffUnused.into()));
        notes.extend(checked.notes);
        notes.extend(options.from_notes.iter().flatten().cloned());
        notes.extend(recovery.iter().chain(&other.notes).chain(&unused).map(of_other_source));
        Ok(Self { measurements, bias: Some(bias), minutes: None, notes })
    }

    /// The measured hours, if the models are compared on them.
    pub(super) fn hours(&self) -> Option<&Measured> {
        if let Measurements::Hours(measured) = &self.measurements { Some(measured) } else { None }
    }

    /// Every model against the measurements.
    pub(super) fn score(&self) -> Result<Score> {
        let mut score = match &self.measurements {
            Measurements::Hours(measured) => hours::score(measured)?,
            Measurements::Days(dates) => days::score(dates)?,
            Measurements::Months => Score::default(),
        };
        let ramps = self.minutes.as_ref().and_then(MeasuredMinutes::ramps);
        score.messages.extend(ramps.as_ref().map(ComparedRamps::note));
        score.messages.extend_from_slice(&self.notes);
        Ok(Score { bias: self.bias.clone(), notes: texts(&score.messages), ..score })
    }
}
