//! Random numbers that are the same on every machine.

use std::f64::consts::TAU;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// A series of random numbers.
pub struct Random(ChaCha8Rng);

impl Random {
    /// Each `stream` of a seed is a series of its own, so that drawing more of one thing changes no other.
    pub fn new(seed: u32, stream: u64) -> Self {
        let mut generator = ChaCha8Rng::seed_from_u64(seed.into());
        generator.set_stream(stream);
        Self(generator)
    }

    /// Strictly between 0 and 1.
    pub fn uniform(&mut self) -> f64 {
        (f64::from(self.0.next_u32()) + 0.5) / 2f64.powi(32)
    }

    /// A standard normal value (Box and Muller 1958).
    pub fn normal(&mut self) -> f64 {
        (-2.0 * self.uniform().ln()).sqrt() * (TAU * self.uniform()).cos()
    }

    /// A standard normal value with this correlation to `previous`, which is one too.
    pub fn after(&mut self, previous: f64, correlation: f64) -> f64 {
        let correlation = correlation.clamp(0.0, 0.99);
        correlation * previous + (1.0 - correlation * correlation).sqrt() * self.normal()
    }

    /// Standard normal values, each with this correlation to the one before.
    pub fn autoregression(&mut self, count: usize, correlation: f64) -> Vec<f64> {
        let mut value = self.normal();
        let next = |_| {
            value = self.after(value, correlation);
            value
        };
        (0..count).map(next).collect()
    }
}
