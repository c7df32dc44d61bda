//! A made-up station, for the page's examples and the benchmark. Its weather hangs together as real
//! weather does, but none of its constants is fitted to anything.

use std::f64::consts::PI;

use jiff::civil::Date;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::data::aggregate::mean;
use crate::data::{Clock, Record, Site, Timeline, Variable as V};
use crate::learn::Range;
use crate::message::Result;
use crate::sun::{Interval, Sky, SkyDay};

const HOURLY: [V; 8] =
    [V::Ghi, V::Sunshine, V::Cloud, V::Temperature, V::Humidity, V::Precipitation, V::Wind, V::Visibility];

/// What to make up.
pub struct Example {
    /// Where. It should have a longitude, and a sunrise every day.
    pub site: Site,
    /// The first day.
    pub start: Date,
    /// How many days.
    pub days: usize,
    /// How many of them, from the first, have measured radiation.
    pub measured: usize,
    /// Which draw of the weather.
    pub seed: u64,
}

impl Example {
    /// A row for each hour.
    pub fn hours(&self) -> Result<Record> {
        let hours = self.simulate();
        let timeline =
            Timeline::Intervals { start: self.start.into(), step_minutes: 60, clock: Clock::Local };
        let column = |place: usize| (HOURLY[place], hours.iter().map(|hour| hour[place]).collect());
        self.record(timeline, (0..HOURLY.len()).map(column), 24)
    }

    /// A row for each day.
    pub fn days(&self) -> Result<Record> {
        let hours = self.simulate();
        type Summary = fn(&[f64]) -> f64;
        let (total, average): (Summary, Summary) = (|day| day.iter().sum(), |day| mean(day.iter().copied()));
        let columns: [(V, usize, Summary); 9] = [
            (V::Ghi, 0, total),
            (V::Sunshine, 1, total),
            (V::Cloud, 2, average),
            (V::Temperature, 3, average),
            (V::MaxTemperature, 3, |day| Range::of(day).1),
            (V::MinTemperature, 3, |day| Range::of(day).0),
            (V::Humidity, 4, average),
            (V::Precipitation, 5, total),
            (V::Wind, 6, average),
        ];
        let column = |(variable, place, summary): (V, usize, Summary)| {
            (
                variable,
                hours.as_chunks::<24>().0.iter().map(|day| summary(&day.map(|hour| hour[place]))).collect(),
            )
        };
        self.record(Timeline::Days { start: self.start }, columns.into_iter().map(column), 1)
    }

    fn record(
        &self,
        timeline: Timeline,
        columns: impl Iterator<Item = (V, Vec<f64>)>,
        per_day: usize,
    ) -> Result<Record> {
        let mut wanted = columns.filter(|(variable, _)| *variable != V::Ghi || self.measured > 0);
        wanted.try_fold(Record::new(timeline), |record, (variable, mut values)| {
            values.iter_mut().for_each(|value| *value = (*value * 10.0).round() / 10.0);
            if variable == V::Ghi {
                values.iter_mut().skip(self.measured * per_day).for_each(|value| *value = f64::NAN);
            }
            record.with(variable, values)
        })
    }

    fn simulate(&self) -> Vec<[f64; 8]> {
        let (sky, mut air) = (Sky::new(&self.site), Air::new(self.seed));
        sky.intervals(self.start.into(), 60)
            .take(24 * self.days)
            .map(|(day, hour)| air.next(day, &hour))
            .collect()
    }
}

/// The state of the atmosphere. The first four wander about 0 with a standard deviation of 1.
struct Air {
    random: ChaCha8Rng,
    front: f64,
    passing_cloud: f64,
    haze: f64,
    warmth: f64,
    /// Degrees that the recent sun has added.
    heating: f64,
}

impl Air {
    fn new(seed: u64) -> Self {
        let random = ChaCha8Rng::seed_from_u64(seed);
        Self { random, front: 0.0, passing_cloud: 0.0, haze: 0.0, warmth: 0.0, heating: 0.0 }
    }

    /// Close to a standard normal draw.
    fn noise(&mut self) -> f64 {
        2.0 * (0..3).map(|_| f64::from(self.random.next_u32()) / f64::from(u32::MAX) - 0.5).sum::<f64>()
    }

    fn wander(&mut self, from: f64, hours: f64) -> f64 {
        let kept = (-1.0 / hours).exp();
        kept * from + (1.0 - kept * kept).sqrt() * self.noise()
    }

    /// One hour, in the order of [`HOURLY`].
    fn next(&mut self, day: &SkyDay, hour: &Interval) -> [f64; 8] {
        self.front = self.wander(self.front, 30.0);
        self.passing_cloud = self.wander(self.passing_cloud, 2.5);
        self.haze = self.wander(self.haze, 40.0);
        self.warmth = self.wander(self.warmth, 90.0);
        let summer = day.sun.sin_lat_sin_dec / 0.3;
        let gloom = 0.85 * self.front + 0.5 * self.passing_cloud + 0.3 - 0.35 * summer;
        let cover = 1.0 / (1.0 + (-2.6 * gloom).exp());

        let height = hour.lit_cos_zenith().max(0.02);
        let unshaded = (1.2 - 1.3 * cover + 0.12 * self.noise()).clamp(0.0, 1.0);
        let clear = 0.83 * (-(0.085 + 0.025 * self.haze).max(0.03) / height.powf(0.8)).exp();
        let through_cloud = (0.5 * (-0.55 * gloom.max(0.0) + 0.22 * self.noise()).exp()).min(0.8);
        let ghi = hour.extraterrestrial * clear * (unshaded + (1.0 - unshaded) * through_cloud);

        self.heating = 0.8 * self.heating + 0.0034 * ghi - 0.35 * (1.0 - cover);
        let rain = (1.6 * (gloom - 1.6 + 0.3 * self.noise())).max(0.0);
        let humidity = 80.0 - 3.2 * self.heating + 5.0 * self.front + 4.0 * self.haze + 2.0 * self.noise();
        let breeze = 3.2 + 0.8 * self.front + 0.7 * (hour.hour_angle - PI / 6.0).cos() + 0.7 * self.noise();
        [
            ghi,
            unshaded * hour.lit_share * (height / 0.1).min(1.0),
            (10.0 * cover + 0.9 * self.noise()).round().clamp(0.0, 10.0),
            7.5 + 5.5 * summer + 3.0 * self.warmth + self.heating,
            humidity.round().clamp(15.0, 100.0),
            rain,
            breeze.max(0.0),
            (24.0 * (-0.4 * self.haze - 0.6 * rain + 0.15 * self.noise()).exp()).min(50.0),
        ]
    }
}
