//! Sites, records and an extraterrestrial reference that owes nothing to the crate's own.

use std::f64::consts::{PI, TAU};

use proptest::test_runner::{Config as ProptestConfig, RngSeed};
use suncurve::{Clock, Date, Profile, ProfileOptions, Quantity, Record, Site, Timeline, Unit, Variable};

/// Barbón et al. (2020), Eq. 30 and 31, in Wh/m²/day.
pub const WIEN_BEAM: [f64; 12] =
    [386.86, 679.12, 1778.81, 2634.88, 3086.32, 3033.07, 3485.82, 2841.15, 1977.04, 1192.83, 391.91, 320.29];
pub const WIEN_DIFFUSE: [f64; 12] =
    [615.95, 872.92, 1645.52, 1981.22, 2424.92, 2555.19, 2515.35, 2081.21, 1590.25, 1130.67, 658.61, 535.24];

pub fn wien_ghi() -> [f64; 12] {
    std::array::from_fn(|month| WIEN_BEAM[month] + WIEN_DIFFUSE[month])
}

pub fn site(latitude: f64, longitude: f64, offset: f64) -> Site {
    Site::new(latitude).unwrap().with_longitude(longitude).unwrap().with_utc_offset(offset).unwrap()
}

pub fn wien() -> (Site, Record) {
    let record = monthly(&wien_ghi(), Unit::WhPerDay).with(Variable::Dhi, WIEN_DIFFUSE.into()).unwrap();
    (site(48.25, 16.35, 1.0).with_elevation(203.0).unwrap(), record)
}

pub fn monthly(values: &[f64], unit: Unit) -> Record {
    Record::new(Timeline::Climatology).with_radiation(Variable::Ghi, values.into(), unit).unwrap()
}

/// Totals in Wh/m².
pub fn daily(start: &str, totals: &[f64]) -> Record {
    let timeline = Timeline::Days { start: start.parse().unwrap() };
    Record::new(timeline).with_radiation(Variable::Ghi, totals.into(), Unit::WhPerDay).unwrap()
}

pub fn options(set: impl FnOnce(&mut ProfileOptions)) -> ProfileOptions {
    let mut options = ProfileOptions::default();
    set(&mut options);
    options
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn column(profile: &Profile, quantity: Quantity) -> &[f64] {
    profile.column(quantity).unwrap()
}

/// `of` each day of a column.
pub fn each_day(profile: &Profile, quantity: Quantity, of: fn(&[f64]) -> f64) -> Vec<f64> {
    column(profile, quantity).chunks(1440 / profile.step_minutes as usize).map(of).collect()
}

pub fn lowest(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::NAN, f64::min)
}

pub fn highest(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::NAN, f64::max)
}

pub fn largest_step(values: &[f64]) -> f64 {
    highest(&values.windows(2).map(|pair| (pair[1] - pair[0]).abs()).collect::<Vec<_>>())
}

/// Each day's total of one column, in Wh/m².
pub fn day_totals(profile: &Profile, column: &[f64]) -> Vec<f64> {
    column.chunks(1440 / profile.step_minutes as usize).map(|day| 24.0 * mean(day)).collect()
}

/// The mean of each month of one year's days.
pub fn month_means(days: &[f64]) -> Vec<f64> {
    let mut rest = days;
    let lengths = [31, days.len() - 337, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    lengths.iter().map(|length| mean(rest.split_off(..*length).unwrap())).collect()
}

#[track_caller]
pub fn assert_all_near(got: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(got.len(), expected.len());
    for (index, (got, expected)) in got.iter().zip(expected).enumerate() {
        assert!(
            (got - expected).abs() <= tolerance || got.is_nan() && expected.is_nan(),
            "{index}: {got} is not {expected}"
        );
    }
}

/// The sun of one date by Spencer (1971), sampled rather than integrated.
pub struct Sun {
    sin_lat_sin_dec: f64,
    cos_lat_cos_dec: f64,
    pub noon: f64,
    pub dni_extra: f64,
}

impl Sun {
    pub fn new(site: &Site, date: Date) -> Self {
        let place = site.place();
        let offset = place.longitude.and(place.utc_offset).unwrap_or(0.0);
        let angle = TAU * (f64::from(date.day_of_year()) - offset / 24.0 - 1.0) / 365.0;
        let series = |terms: &[(f64, f64)]| -> f64 {
            terms
                .iter()
                .zip(0..)
                .map(|((a, b), k)| a * (f64::from(k) * angle).cos() + b * (f64::from(k) * angle).sin())
                .sum()
        };
        let declination =
            series(&[(0.006918, 0.0), (-0.399912, 0.070257), (-0.006758, 0.000907), (-0.002697, 0.00148)]);
        let equation = series(&[(0.0000075, 0.0), (0.001868, -0.032077), (-0.014615, -0.040849)]) * 12.0 / PI;
        let latitude = site.latitude().to_radians();
        Self {
            sin_lat_sin_dec: latitude.sin() * declination.sin(),
            cos_lat_cos_dec: latitude.cos() * declination.cos(),
            noon: place.longitude.map_or(12.0, |longitude| 12.0 + offset - longitude / 15.0 - equation),
            dni_extra: 1361.0 * series(&[(1.00011, 0.0), (0.034221, 0.00128), (0.000719, 0.000077)]),
        }
    }

    /// The mean of cos z from one clock hour to another, counting night as 0, and its highest value.
    pub fn cos_zenith(&self, from: f64, to: f64) -> (f64, f64) {
        let samples = (30.0 * (to - from)).ceil().max(8.0);
        let at = |sample: i32| from + (to - from) * (f64::from(sample) + 0.5) / samples;
        let heights = (0..samples as i32).map(|sample| {
            self.sin_lat_sin_dec + self.cos_lat_cos_dec * ((at(sample) - self.noon) * PI / 12.0).cos()
        });
        heights.fold((0.0, -1.0), |(mean, highest), height| {
            (mean + height.max(0.0) / samples, height.max(highest))
        })
    }

    /// The day's extraterrestrial total, in Wh/m².
    pub fn top(&self) -> f64 {
        24.0 * self.dni_extra * self.cos_zenith(0.0, 24.0).0
    }
}

/// The extraterrestrial total of so many days from `start`.
pub fn tops(site: &Site, start: Date, days: usize) -> Vec<f64> {
    std::iter::successors(Some(start), |date| date.tomorrow().ok())
        .take(days)
        .map(|date| Sun::new(site, date).top())
        .collect()
}

/// Monthly means of this clearness all year, in Wh/m²/day.
pub fn months_of_clearness(latitude: f64, clearness: f64) -> Vec<f64> {
    let tops = tops(&Site::new(latitude).unwrap(), Date::constant(2023, 1, 1), 365);
    month_means(&tops).iter().map(|top| clearness * top).collect()
}

/// The hours of `profile` as a record of global irradiance alone.
pub fn hourly(profile: &Profile) -> Record {
    let timeline =
        Timeline::Intervals { start: profile.start, step_minutes: profile.step_minutes, clock: Clock::Local };
    Record::new(timeline).with(Variable::Ghi, profile.ghi.clone()).unwrap()
}

/// The same cases on every run.
pub fn seeded(cases: u32, seed: u64) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}
