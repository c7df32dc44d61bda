//! Calibrating whatever a file holds: one station, or several.

use super::{
    CalibrateOptions, Calibration, CalibrationProgress, Network, calibrate_stations, calibrate_with_progress,
};
use crate::message::{Noted, Result};
use crate::verbs::source::Sources;

/// The result for one station, or for several.
pub enum Calibrations {
    One(Box<Calibration>),
    Several(Network),
}

impl Calibrations {
    /// Each station's own result.
    pub fn each(&self) -> Vec<&Calibration> {
        match self {
            Self::One(calibration) => vec![calibration],
            Self::Several(network) => network.stations.iter().map(|station| &station.calibration).collect(),
        }
    }
}

/// Calibrates `sources`, and puts the notes of reading before its own.
pub fn calibrate_sources(
    sources: &Sources,
    options: &CalibrateOptions,
    progress: &mut dyn FnMut(CalibrationProgress),
) -> Result<Calibrations> {
    Ok(match sources {
        Sources::One(source) => Calibrations::One(Box::new(source.run(
            |site, record, options| calibrate_with_progress(site, record, options, progress),
            options,
        )?)),
        Sources::Stations { stations, notes } => {
            Calibrations::Several(calibrate_stations(stations, options, progress)?.after(notes))
        }
    })
}
