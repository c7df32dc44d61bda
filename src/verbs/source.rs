//! What a verb works on, with what was said in reading it.

use crate::data::{Record, Site, Variable};
use crate::message::request::RequestError;
use crate::message::{Error, ErrorCode, Message, Noted, Parameter, Result};
use crate::read::{Reading, Station};

/// One site's record.
pub struct Source {
    pub site: Site,
    pub record: Record,
    /// What reading it assumed.
    pub notes: Vec<Message>,
    /// The columns that the reader could not use, each with its reason.
    set_aside: Vec<(Variable, Error)>,
}

impl Source {
    /// A record that was given as numbers, and so needed no reading.
    pub fn new(site: Site, record: Record) -> Self {
        Self { site, record, notes: Vec::new(), set_aside: Vec::new() }
    }

    /// Runs `verb`, and puts the notes of reading before its own.
    pub fn run<Options, Output: Noted>(
        &self,
        verb: impl FnOnce(&Site, &Record, &Options) -> Result<Output>,
        options: &Options,
    ) -> Result<Output> {
        Ok(verb(&self.site, &self.record, options).map_err(|error| self.cause_of(error))?.after(&self.notes))
    }

    /// A column that the reader set aside is not missing. Where one is needed, the reader's reason is the error.
    fn cause_of(&self, error: Error) -> Error {
        let missing = match error.detail().parameter("columns") {
            Some(Parameter::List(columns)) if error.code() == ErrorCode::MissingColumn => columns,
            _ => return error,
        };
        let is_missing = |variable: Variable| missing.contains(&Parameter::Text(variable.name().to_owned()));
        let reason = self.set_aside.iter().find(|(variable, _)| is_missing(*variable));
        reason.map_or(error, |(_, reason)| reason.clone())
    }
}

impl TryFrom<Reading> for Source {
    type Error = Error;

    fn try_from(Reading { site, record, report, stations, set_aside, .. }: Reading) -> Result<Self> {
        if let Some(first) = stations.first() {
            return Err(RequestError::SeveralStations {
                stations: stations.len(),
                first: first.name.clone(),
            }
            .into());
        }
        // Where the data holds no radiation, asking for the site first would only put off that news.
        let site = Site::try_from(site).or_else(|error| {
            match record.columns().all(|(variable, _)| variable.is_radiation()) {
                true => record.ghi().and(Err(error)),
                false => Err(error),
            }
        })?;
        Ok(Self { site, record, notes: report.messages, set_aside })
    }
}

/// What a verb works on that also takes a table of several stations.
pub enum Sources {
    One(Source),
    Stations { stations: Vec<Station>, notes: Vec<Message> },
}

impl TryFrom<Reading> for Sources {
    type Error = Error;

    fn try_from(reading: Reading) -> Result<Self> {
        match reading.stations.is_empty() {
            true => reading.try_into().map(Self::One),
            false => Ok(Self::Stations { stations: reading.stations, notes: reading.report.messages }),
        }
    }
}
