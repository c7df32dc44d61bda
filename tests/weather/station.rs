//! Generated stations, with sun geometry of their own.

use std::f64::consts::{PI, TAU};

use suncurve::Variable::*;
use suncurve::{
    CalibrateOptions, Calibration, Clock, Estimate, EstimateOptions, Record, Site, Timeline, Variable,
    WeatherModel, calibrate, estimate,
};

pub const LATITUDE: f64 = 45.0;
pub const GAP: f64 = f64::NAN;

pub fn site() -> Site {
    Site::new(LATITUDE).unwrap()
}

/// Knuth's MMIX generator: uniform on 0 to 1.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 11) as f64 / (1_u64 << 53) as f64
    }

    pub fn around(&mut self, reach: f64) -> f64 {
        reach * (2.0 * self.next() - 1.0)
    }
}

/// A day's sun, by Spencer (1971) with a solar constant of 1361 W/m².
pub struct Sun {
    pub sin_declination: f64,
    level: f64,
    swing: f64,
    normal: f64,
}

impl Sun {
    /// On the day numbered from 0 on 1 January 2021; good for the three common years from then.
    pub fn on(day: usize) -> Self {
        let angle = TAU * (day % 365) as f64 / 365.0;
        let wave = |n: f64, cosine: f64, sine: f64| cosine * (n * angle).cos() + sine * (n * angle).sin();
        let declination = 0.006918
            + wave(1.0, -0.399912, 0.070257)
            + wave(2.0, -0.006758, 0.000907)
            + wave(3.0, -0.002697, 0.00148);
        let (sin_declination, latitude) = (declination.sin(), LATITUDE.to_radians());
        let normal = 1361.0 * (1.00011 + wave(1.0, 0.034221, 0.00128) + wave(2.0, 0.000719, 0.000077));
        Self {
            sin_declination,
            level: latitude.sin() * sin_declination,
            swing: latitude.cos() * declination.cos(),
            normal,
        }
    }

    pub fn day_length(&self) -> f64 {
        24.0 / PI * (-self.level / self.swing).acos()
    }

    /// The mean sine of the elevation in an hour of solar time.
    pub fn height(&self, hour: usize) -> f64 {
        let at = |minute: u8| (PI / 12.0 * (hour as f64 - 12.0 + (f64::from(minute) + 0.5) / 60.0)).cos();
        (0..60).map(|minute| (self.level + self.swing * at(minute)).max(0.0)).sum::<f64>() / 60.0
    }

    pub fn hour_top(&self, hour: usize) -> f64 {
        self.normal * self.height(hour)
    }

    pub fn top(&self) -> f64 {
        (0..24).map(|hour| self.hour_top(hour)).sum()
    }
}

pub fn day_line() -> Timeline {
    Timeline::Days { start: "2021-01-01".parse().unwrap() }
}

pub fn hour_line() -> Timeline {
    Timeline::Intervals { start: "2021-01-01T00:00".parse().unwrap(), step_minutes: 60, clock: Clock::Solar }
}

pub fn table<const N: usize>(timeline: Timeline, variables: [Variable; N], rows: &[[f64; N]]) -> Record {
    let add =
        |record: Record, place| record.with(variables[place], rows.iter().map(|row| row[place]).collect());
    (0..N).try_fold(Record::new(timeline), add).unwrap()
}

/// Days whose clearness is `law` of the sunshine share, sin δ and humidity. Wind is a decoy.
pub fn days(count: usize, mut law: impl FnMut(f64, f64, f64) -> f64) -> Record {
    let mut random = Random(7);
    let row = |day| {
        let (sun, share) = (Sun::on(day), (1.2 * random.next() - 0.2).max(0.0));
        let (humidity, low) =
            (65.0 + random.around(30.0), 6.0 + 20.0 * sun.sin_declination + random.around(3.0));
        let high = low + 5.0 + 8.0 * share + random.around(2.0);
        let ghi = law(share, sun.sin_declination, humidity) * sun.top();
        [ghi, share * sun.day_length(), high, low, humidity, 6.0 * random.next()]
    };
    let rows: Vec<_> = (0..count).map(row).collect();
    table(day_line(), [Ghi, Sunshine, MaxTemperature, MinTemperature, Humidity, Wind], &rows)
}

/// Days that no formula fits: humidity matters more when the sun is out, and there is noise.
pub fn usual_days(count: usize) -> Record {
    let mut noise = Random(2);
    days(count, |s, sine, rh| 0.18 + 0.05 * sine + s.sqrt() * (0.75 - 0.004 * rh) + noise.around(0.02))
}

/// Hours whose clearness is `law` of the sunshine, the cloud (0 to 1), and the next hour's cloud.
pub fn hours(days: usize, law: impl Fn(f64, f64, f64) -> f64) -> Record {
    let mut random = Random(3);
    let cloud: Vec<f64> = (0..=24 * days).map(|_| (11.0 * random.next()).floor()).collect();
    let row = |hour: usize| {
        let (sun, tenths) = (Sun::on(hour / 24), cloud[hour]);
        let top = sun.hour_top(hour % 24);
        let sunshine =
            if top > 0.0 { (1.1 - tenths / 10.0 + random.around(0.4)).clamp(0.0, 1.0) } else { 0.0 };
        let rain = if tenths > 8.0 { random.around(3.0).max(0.0) } else { 0.0 };
        let ghi = top * law(sunshine, tenths / 10.0, cloud[hour + 1] / 10.0);
        let [humidity, temperature, visibility, wind] =
            [70.0, 10.0, 25.0, 4.0].map(|usual| usual + random.around(0.3 * usual));
        [ghi, sunshine, tenths, humidity, temperature, rain, visibility, wind]
    };
    let rows: Vec<_> = (0..24 * days).map(row).collect();
    table(hour_line(), [Ghi, Sunshine, Cloud, Humidity, Temperature, Precipitation, Visibility, Wind], &rows)
}

pub fn usual_hours(days: usize) -> Record {
    hours(days, |sunshine, cloud, next| 0.45 + 0.3 * sunshine - 0.1 * cloud - 0.2 * next)
}

/// `record` with one column changed.
pub fn edited(record: &Record, variable: Variable, edit: impl Fn(usize, f64) -> f64) -> Record {
    let values =
        record.column(variable).unwrap().iter().enumerate().map(|(row, value)| edit(row, *value)).collect();
    record.clone().with(variable, values).unwrap()
}

pub fn without(record: &Record, dropped: &[Variable]) -> Record {
    let mut kept = record.columns().filter(|(variable, _)| !dropped.contains(variable));
    kept.try_fold(Record::new(record.timeline()), |record, (variable, values)| {
        record.with(variable, values.to_vec())
    })
    .unwrap()
}

pub fn options(json: &str) -> CalibrateOptions {
    serde_json::from_str(json).unwrap()
}

pub fn only(name: &str, record: &Record) -> Calibration {
    calibrate(&site(), record, &options(&format!(r#"{{"only": "{name}"}}"#))).unwrap()
}

pub fn using(model: &WeatherModel) -> EstimateOptions {
    let mut options = EstimateOptions::default();
    options.model = Some(model.clone());
    options
}

pub fn estimated(model: &WeatherModel, record: &Record) -> Estimate {
    estimate(&site(), record, &using(model)).unwrap()
}

pub fn ghi(estimate: &Estimate) -> &[f64] {
    estimate.record.column(Ghi).unwrap()
}

#[track_caller]
pub fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let near =
        found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(near, "{found:?} is not within {tolerance} of {expected:?}");
}

#[track_caller]
pub fn assert_noted(notes: &[String], words: &str) {
    assert!(notes.iter().any(|note| note.contains(words)), "no “{words}” in {notes:#?}");
}
