//! Measured minutes beside those that are drawn within their hours.

use crate::data::{Record, Site, Timeline};
use crate::hourly::minutes::{FITTED_MINUTES, Minutes, Ramps};
use crate::hourly::{FITTED, Irradiance, Split, resample, split};
use crate::message::score::ScoreNote;
use crate::message::{Message, Result};
use crate::sun::Sky;

/// A record of rows shorter than an hour, in whole hours of its clock. An hour with a gap is all gaps.
pub struct MeasuredMinutes {
    /// The sun on that clock.
    pub sky: Sky,
    /// The length of the record's rows.
    pub step_minutes: u32,
    /// Their global irradiance.
    pub ghi: Vec<f64>,
    /// The hours' means, with an estimated diffuse part.
    pub hours: Irradiance,
}

impl MeasuredMinutes {
    /// `None` unless several of the record's rows make up an hour.
    ///
    /// # Errors
    ///
    /// If it has no global radiation, or its clock needs a longitude that the site lacks.
    pub fn new(site: &Site, record: &Record) -> Result<Option<Self>> {
        let Timeline::Intervals { start, step_minutes, clock } = record.timeline() else { return Ok(None) };
        if step_minutes >= 60 || !60u32.is_multiple_of(step_minutes) {
            return Ok(None);
        }
        let (sky, given) = (Sky::on_clock(site, clock)?, record.ghi()?);
        let rows = Irradiance { start, step_minutes, ghi: given.to_vec(), dhi: given.to_vec() };
        let hours = Self::means(&sky, rows, 60);

        let per_hour = (60 / step_minutes) as usize;
        let missed = (start.duration_since(hours.start).as_mins() / i64::from(step_minutes)) as usize;
        let of_row =
            |row: usize| if hours.ghi[row / per_hour].is_nan() { f64::NAN } else { given[row - missed] };
        let ghi = (0..per_hour * hours.ghi.len()).map(of_row).collect();
        Ok(Some(Self { sky, step_minutes, ghi, hours }))
    }

    /// The means of `rows` over `step_minutes`, with an estimated diffuse part.
    pub fn means(sky: &Sky, rows: Irradiance, step_minutes: u32) -> Irradiance {
        let means = resample(sky, rows, step_minutes);
        let dhi = split::split_intervals(sky, means.start, step_minutes, &means.ghi, Split::FOR_HOURS);
        Irradiance { dhi, ..means }
    }

    /// `None` if no whole hour has light.
    pub fn ramps(&self) -> Option<ComparedRamps> {
        let Self { sky, step_minutes, ghi, hours } = self;
        let drawn = Minutes::new(sky, FITTED.ceiling).draw(hours.clone(), &FITTED_MINUTES, 1, *step_minutes);
        Some(ComparedRamps {
            step_minutes: *step_minutes,
            measured: Ramps::of(ghi)?,
            drawn: Ramps::of(&drawn.ghi)?,
        })
    }
}

/// The ramps of measured rows, and of the rows that seed 1 draws within their hours.
pub struct ComparedRamps {
    /// The length of those rows.
    pub step_minutes: u32,
    /// As measured.
    pub measured: Ramps,
    /// As drawn.
    pub drawn: Ramps,
}

impl ComparedRamps {
    /// The comparison in words.
    pub fn note(&self) -> Message {
        let Self { step_minutes, measured, drawn } = self;
        Message::from(ScoreNote::RampsCompared {
            step: *step_minutes,
            measured_mean: measured.mean,
            drawn_mean: drawn.mean,
            measured_large: measured.large(),
            drawn_large: drawn.large(),
        })
    }
}
