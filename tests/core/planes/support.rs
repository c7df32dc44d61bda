//! A year of weather from formulas, which `tests/reference/values.py` gives to pvlib and SAM too.

use std::f64::consts::TAU;

use suncurve::{
    Clock, Date, Error, PlaneOption, Profile, ProfileOptions, Record, Site, Timeline, Variable, profile,
};

use crate::support::{Sun, options, site};

/// A change to the options.
pub type Change = fn(&mut ProfileOptions);

pub fn madrid() -> Site {
    site(40.4, -3.7, 1.0)
}

pub fn hours_from(start: &str) -> Record {
    Record::new(Timeline::Intervals { start: start.parse().unwrap(), step_minutes: 60, clock: Clock::Local })
}

/// The light of 2023 in Madrid. Each day has its own clearness, from overcast to clear.
pub fn light() -> Record {
    let (mut ghi, mut dhi) = (Vec::new(), Vec::new());
    for (date, day) in Date::constant(2023, 1, 1).series(jiff::Span::new().days(1)).zip(0..365) {
        let (sun, clearness) = (Sun::new(&madrid(), date), f64::from(day) * 0.618034 % 1.0);
        for hour in (0..24).map(f64::from) {
            let (height, _) = sun.cos_zenith(hour, hour + 1.0);
            let diffuse = (250.0 - 130.0 * clearness) * height;
            dhi.push(diffuse);
            ghi.push(diffuse + 900.0 * clearness * height / (height + 0.15) * height);
        }
    }
    hours_from("2023-01-01T00:00").with(Variable::Ghi, ghi).unwrap().with(Variable::Dhi, dhi).unwrap()
}

/// [`light`] with temperature and wind.
pub fn weather() -> Record {
    let hours = || (0..8760).map(|row| (f64::from(row / 24), f64::from(row % 24)));
    let temperature = |(day, hour): (f64, f64)| {
        15.0 - 10.0 * (TAU * day / 365.0).cos() - 5.0 * (TAU * (hour - 3.0) / 24.0).cos()
    };
    let record = light().with(Variable::Temperature, hours().map(temperature).collect()).unwrap();
    record.with(Variable::Wind, hours().map(|(day, _)| 1.0 + day % 5.0).collect()).unwrap()
}

pub fn run(record: &Record, set: impl FnOnce(&mut ProfileOptions)) -> Profile {
    profile(&madrid(), record, &options(set)).unwrap()
}

/// Why these options are refused, for any data.
pub fn refusal(set: impl FnOnce(&mut ProfileOptions)) -> Error {
    profile(&madrid(), &crate::support::daily("2023-06-21", &[6000.0]), &options(set)).unwrap_err()
}

pub fn plane(tilt: f64, azimuth: f64, kwp: Option<f64>) -> PlaneOption {
    PlaneOption { tilt, azimuth, kwp }
}

/// The sum of hourly values in thousands: kWh/m², or kWh.
pub fn total(hours: &[f64]) -> f64 {
    hours.iter().sum::<f64>() / 1000.0
}

pub fn says(profile: &Profile, code: &str) -> bool {
    profile.messages.iter().any(|message| message.code == code)
}

#[track_caller]
pub fn assert_within(got: f64, expected: f64, share: f64) {
    assert!((got / expected - 1.0).abs() <= share, "{got} is not {expected}");
}
