//! A made-up sky whose every value is known. Its sun follows Cooper (1969) and Woolf (1968), not our own geometry.

use std::f64::consts::TAU;

use jiff::ToSpan;
use jiff::civil::DateTime;
use serde_json::{Value, json};
use suncurve::{Clock, Reading, Severity, Timeline, Variable};

#[derive(Clone, Copy, Debug)]
pub struct Sky {
    pub latitude: f64,
    pub longitude: f64,
    /// Minutes that standard time is ahead of UTC.
    pub zone: i64,
    pub seed: u64,
}

pub const WIEN: Sky = Sky { latitude: 48.2, longitude: 16.4, zone: 60, seed: 1 };

/// A number from 0 to 1 that depends on nothing but `seed` and `number`.
pub fn noise(seed: u64, number: i64) -> f64 {
    let mixed =
        (seed ^ (number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    ((mixed ^ mixed >> 31).wrapping_mul(0x94d0_49bb_1331_11eb) >> 11) as f64 / (1_u64 << 53) as f64
}

impl Sky {
    pub fn site(self) -> Value {
        json!({"latitude": self.latitude, "longitude": self.longitude, "utcOffset": self.zone as f64 / 60.0})
    }

    /// The cosine of the zenith angle at a standard time; 0 at night.
    pub fn cos_zenith(self, time: DateTime) -> f64 {
        let season = TAU * (f64::from(time.day_of_year()) - 81.0) / 365.0;
        let equation_of_time = 9.87 * (2.0 * season).sin() - 7.53 * season.cos() - 1.5 * season.sin();
        let minute = f64::from(time.hour()) * 60.0 + f64::from(time.minute());
        let hour_angle =
            TAU * (minute - self.zone as f64 + 4.0 * self.longitude + equation_of_time - 720.0) / 1440.0;
        let (latitude, declination) = (self.latitude.to_radians(), 23.45_f64.to_radians() * season.sin());
        (latitude.sin() * declination.sin() + latitude.cos() * declination.cos() * hour_angle.cos()).max(0.0)
    }

    /// Mean W/m² over `minutes` from a standard time. Every other day is clear; the rest have passing cloud.
    pub fn ghi(self, start: DateTime, minutes: i64) -> f64 {
        let at = |minute: i64| {
            let time = start + minute.minutes();
            let day = i64::from(time.day_of_year());
            let cloud =
                noise(self.seed, day) * (0.6 + 0.4 * noise(self.seed, day * 100 + i64::from(time.hour())));
            1060.0 * self.cos_zenith(time).powf(1.1) * if day % 2 == 0 { 1.0 } else { 1.0 - 0.85 * cloud }
        };
        let parts = (minutes / 20).max(1);
        (0..parts).map(|part| at((2 * part + 1) * minutes / parts / 2)).sum::<f64>() / parts as f64
    }

    /// A table of `days` from `first`, with a line for each interval's start in standard time and its mean W/m².
    pub fn rows(self, first: &str, days: i64, step: i64, line: impl Fn(DateTime, f64) -> String) -> String {
        let starts =
            first.parse::<DateTime>().unwrap().series(step.minutes()).take((days * 1440 / step) as usize);
        starts.map(|start| line(start, self.ghi(start, step)) + "\n").collect()
    }

    /// How far the global radiation of `reading` is from this sky's, as a share of that.
    pub fn miss(self, reading: &Reading) -> f64 {
        let (first, step, scale) = match reading.record.timeline() {
            Timeline::Days { start } => (start.into(), 1440, 24.0),
            Timeline::Intervals { start, step_minutes, clock: Clock::Offset(offset) } => {
                (start + (self.zone - i64::from(offset)).minutes(), step_minutes.into(), 1.0)
            }
            Timeline::Intervals { start, step_minutes, .. } => (start, step_minutes.into(), 1.0),
            _ => return f64::INFINITY,
        };
        let rows = first.series(step.minutes()).zip(reading.record.column(Variable::Ghi).unwrap_or_default());
        let (apart, total) =
            rows.filter(|(_, value)| !value.is_nan()).fold((0.0, 0.0), |(apart, total), (start, value)| {
                let known = self.ghi(start, step) * scale;
                (apart + (value - known).abs(), total + known)
            });
        if total > 0.0 { apart / total } else { f64::INFINITY }
    }

    #[track_caller]
    pub fn assert_read(self, reading: &Reading) {
        assert!(
            self.miss(reading) < 0.005,
            "off by {}: {} {:?}",
            self.miss(reading),
            reading.report.summary,
            reading.report.notes
        );
    }
}

pub fn codes(reading: &Reading) -> Vec<&'static str> {
    reading.report.messages.iter().map(|message| message.code).collect()
}

pub fn warns(reading: &Reading) -> bool {
    reading.report.messages.iter().any(|message| message.severity == Severity::Warning)
}
