//! What a verb works on, with what was said in reading it.

use crate::data::{Record, Site};
use crate::message::request::RequestError;
use crate::message::{Error, Message, Noted, Result};
use crate::read::Reading;

/// One site's record.
pub struct Source {
    pub site: Site,
    pub record: Record,
    /// What reading it assumed.
    pub notes: Vec<Message>,
}

impl Source {
    /// A record that was given as numbers, and so needed no reading.
    pub fn new(site: Site, record: Record) -> Self {
        Self { site, record, notes: Vec::new() }
    }

    /// Runs `verb`, and puts the notes of reading before its own.
    pub fn run<Options, Output: Noted>(
        &self,
        verb: impl FnOnce(&Site, &Record, &Options) -> Result<Output>,
        options: &Options,
    ) -> Result<Output> {
        Ok(verb(&self.site, &self.record, options)?.after(&self.notes))
    }
}

impl TryFrom<Reading> for Source {
    type Error = Error;

    fn try_from(Reading { site, record, report, stations, .. }: Reading) -> Result<Self> {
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
        Ok(Self { site, record, notes: report.notes.into_iter().map(Message::from).collect() })
    }
}
