//! Measured hours, laid out in whole local days.

use jiff::civil::Date;

use crate::data::calendar::{self, add_minutes, minute_of_day};
use crate::data::{Clock, Record, Site, Timeline, Variable};
use crate::hourly::Days;
use crate::message::Result;
use crate::message::score::ScoreError;
use crate::monthly::whole_month_means;
use crate::sun::Sky;

/// 24 values to a day in W/m², on the site's standard time. A day with any gap in daylight, or
/// with little but twilight, is all gaps.
pub struct Measured {
    /// The sun on the clock of these hours.
    pub sky: Sky,
    /// Each day's global total, with no diffuse one.
    pub days: Days,
    /// Global irradiance.
    pub ghi: Vec<f64>,
    /// Diffuse irradiance, as measured or from the direct normal; NaN with neither.
    pub dhi: Vec<f64>,
    /// Whether the sun stands above the cut-off in each hour.
    pub counts: Vec<bool>,
    /// The cut-off, in degrees.
    pub cutoff: Option<f64>,
}

impl Measured {
    /// `None` unless the record's rows make up whole hours.
    ///
    /// # Errors
    ///
    /// If the cut-off is out of range, or no day is complete.
    pub fn new(site: &Site, record: &Record, cutoff: Option<f64>) -> Result<Option<Self>> {
        if let Some(cutoff) = cutoff.filter(|cutoff| !(0.0..=30.0).contains(cutoff)) {
            return Err(ScoreError::CutoffOutOfRange { cutoff }.into());
        }
        let Timeline::Intervals { start, step_minutes, clock } = record.timeline() else { return Ok(None) };
        if !60u32.is_multiple_of(step_minutes) {
            return Ok(None);
        }

        // The site's zone, moved by up to a step so that rows begin on the hour.
        let own = Sky::on_clock(site, clock)?.offset_minutes();
        let to_local = own.zip(site.offset_minutes()).map_or(0, |(own, local)| local - own);
        let phase = (minute_of_day(start) as i32 + to_local).rem_euclid(step_minutes as i32);
        let sky = Sky::on_clock(site, own.map_or(Clock::Solar, |own| Clock::Offset(own + to_local - phase)))?;
        let start = add_minutes(start, (to_local - phase).into());

        let (missed, per_hour) =
            ((minute_of_day(start) / step_minutes) as usize, (60 / step_minutes) as usize);
        let hours = (missed + record.rows()).div_ceil(24 * per_hour) * 24;
        let hourly = |variable| -> Vec<f64> {
            let column = record.column(variable).unwrap_or_default();
            let row = |row: usize| column.get(row.wrapping_sub(missed)).copied().unwrap_or(f64::NAN);
            (0..hours)
                .map(|hour| (hour * per_hour..(hour + 1) * per_hour).map(row).sum::<f64>() / per_hour as f64)
                .collect()
        };
        let [mut ghi, mut dhi, dni] = [Variable::Ghi, Variable::Dhi, Variable::Dni].map(hourly);

        let mut counts = Vec::with_capacity(hours);
        for (hour, (_, sun)) in sky.intervals(start.date().into(), 60).take(hours).enumerate() {
            counts.push(sun.is_lit() && sun.elevation.to_degrees() >= cutoff.unwrap_or(0.0));
            if !sun.is_lit() {
                // Many loggers record nothing at night.
                ghi[hour] = ghi[hour].max(0.0);
                dhi[hour] = ghi[hour];
            } else if dhi[hour].is_nan() && !ghi[hour].is_nan() {
                dhi[hour] = (ghi[hour] - dni[hour] * sun.cos_zenith).clamp(0.0, ghi[hour]);
            }
        }
        let mut totals = Vec::new();
        for ((ghi, dhi), date) in
            ghi.chunks_mut(24).zip(dhi.chunks_mut(24)).zip(calendar::days_from(start.date()))
        {
            let total: f64 = ghi.iter().sum();
            let is_known = total <= sky.day(date).extraterrestrial && sky.day(date).extraterrestrial > 0.0;
            if !is_known {
                ghi.fill(f64::NAN);
                dhi.fill(f64::NAN);
            }
            totals.push(if is_known { total } else { f64::NAN });
        }
        if totals.iter().all(|total| total.is_nan()) {
            return Err(ScoreError::NoCompleteDay.into());
        }
        let days =
            Days { start: start.date(), dhi: vec![f64::NAN; totals.len()], ghi: totals, are_means: false };
        Ok(Some(Self { sky, days, ghi, dhi, counts, cutoff }))
    }

    /// The date of each day.
    pub fn dates(&self) -> impl Iterator<Item = Date> + use<> {
        calendar::days_from(self.days.start).take(self.days.ghi.len())
    }

    /// Each day's total, with the diffuse one where every hour has it.
    pub fn daily_totals(&self) -> Days {
        Days { dhi: self.dhi.chunks(24).map(|hours| hours.iter().sum()).collect(), ..self.days.clone() }
    }

    /// `values` with gaps for the hours that are not compared.
    pub fn compared(&self, values: &[f64]) -> Vec<f64> {
        let hours = values.iter().zip(&self.ghi).zip(&self.counts);
        hours.map(|((value, ghi), counts)| if *counts && !ghi.is_nan() { *value } else { f64::NAN }).collect()
    }

    /// Each month's mean total, from the complete days of the year that begins at `start`, or of all years.
    pub fn monthly_means(&self, start: Date, is_own_year: bool) -> [f64; 12] {
        let totals = self.dates().zip(self.days.ghi.iter().copied());
        whole_month_means(
            &self.sky,
            start,
            totals.filter(|(date, _)| !is_own_year || date.year() == start.year()),
        )
    }
}
