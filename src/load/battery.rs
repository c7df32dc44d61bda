//! A battery that takes whatever power is left over, and gives whatever is lacking.

use crate::message::load::LoadError;
use crate::message::{Error, Result};

/// A battery on the AC side of the inverter.
#[derive(Clone, Copy, Debug)]
pub struct Battery {
    /// What it can hold, in Wh.
    capacity: f64,
    /// The share that is left after each of the two ways.
    one_way: f64,
    /// The most that it takes or gives, in W, if that is not its capacity in one hour.
    power: Option<f64>,
}

/// What one row comes to.
#[derive(Clone, Copy, Debug)]
pub struct Flow {
    /// What neither the load nor the battery takes, in W. It is negative if power is lacking.
    pub left_over: f64,
    /// What the battery holds at the end, in Wh.
    pub held: f64,
    /// How much more that is than at the start.
    pub change: f64,
}

impl Battery {
    /// Of the round trip, in percent.
    pub const DEFAULT_EFFICIENCY: f64 = 90.0;

    /// # Errors
    ///
    /// If a value is out of range.
    pub fn new(kwh: f64, efficiency: Option<f64>, kw: Option<f64>) -> Result<Self> {
        let efficiency = efficiency.unwrap_or(Self::DEFAULT_EFFICIENCY);
        if !(0.0..=1e9).contains(&kwh) {
            return Err(LoadError::Capacity { value: kwh }.into());
        }
        if !(10.0..=100.0).contains(&efficiency) {
            let error = Error::from(LoadError::Efficiency { value: efficiency });
            let is_share = (0.1..=1.0).contains(&efficiency);
            let percent = ((1e4 * efficiency).round() / 100.0).to_string();
            return Err(if is_share { error.with_remedy("batteryEfficiency", percent) } else { error });
        }
        if let Some(value) = kw.filter(|kw| !(1e-3..=1e9).contains(kw)) {
            return Err(LoadError::Power { value }.into());
        }
        Ok(Self {
            capacity: 1000.0 * kwh,
            one_way: (efficiency / 100.0).sqrt(),
            power: kw.map(|kw| 1000.0 * kw),
        })
    }

    pub fn kwh(self) -> f64 {
        self.capacity / 1000.0
    }

    /// A battery like it that holds so many kWh.
    pub fn of_size(self, kwh: f64) -> Self {
        Self { capacity: 1000.0 * kwh, ..self }
    }

    /// The flows of rows of so many `hours`, in each of which the PV system makes `surplus` W more than the load
    /// takes. It rests in a row that is NaN.
    ///
    /// It starts with what it ends with. A row adds a fixed amount and clamps the sum, and so do all rows together.
    /// So if their amounts add up to a gain, that charge is what a full battery ends with, and otherwise what an
    /// empty one does.
    pub fn run(self, surplus: &[f64], hours: f64) -> impl Iterator<Item = Flow> {
        let Self { capacity, one_way, power } = self;
        let (power, [per_watt_in, per_watt_out]) =
            (power.unwrap_or(capacity), [hours * one_way, hours / one_way]);
        let per_watt = move |watts: f64| if watts > 0.0 { per_watt_in } else { per_watt_out };
        let offered = move |surplus: f64| {
            if surplus.is_nan() { 0.0 } else { within(surplus, -power, power) * per_watt(surplus) }
        };
        let (mut gain, mut from_empty, mut from_full) = (0.0, 0.0, capacity);
        for amount in surplus.iter().map(|surplus| offered(*surplus)) {
            gain += amount;
            [from_empty, from_full] =
                [from_empty, from_full].map(|held| within(held + amount, 0.0, capacity));
        }

        let mut held = if gain > 0.0 { from_full } else { from_empty };
        surplus.iter().map(move |&surplus| {
            let (before, amount) = (held, offered(surplus));
            held = within(before + amount, 0.0, capacity);
            // Rounding must not leave a trace of lacking power where the battery covers it all.
            let covers_all = held == before + amount && surplus.abs() <= power;
            let left_over = if covers_all { 0.0 } else { surplus - (held - before) / per_watt(surplus) };
            Flow { left_over, held, change: held - before }
        })
    }
}

/// As `clamp`, without its check of the bounds.
fn within(value: f64, least: f64, most: f64) -> f64 {
    if value < least {
        least
    } else if value > most {
        most
    } else {
        value
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        /// By the conservation of energy.
        #[test]
        fn each_row_adds_up_and_the_end_is_the_start(
            surplus in prop::collection::vec(-3000.0..3000.0f64, 1..60),
            kwh in 0.0..30.0,
            kw in prop::option::of(0.1..5.0),
        ) {
            let flows: Vec<Flow> = Battery::new(kwh, Some(81.0), kw).unwrap().run(&surplus, 0.5).collect();
            for (Flow { left_over, held, change }, surplus) in flows.iter().zip(&surplus) {
                let taken = surplus - left_over;
                let stored = if taken > 0.0 { 0.9 * taken } else { taken / 0.9 };
                prop_assert!((change - 0.5 * stored).abs() < 1e-6);
                prop_assert!((0.0..=1000.0 * kwh).contains(held) && taken.abs() <= 1000.0 * kw.unwrap_or(kwh) + 1e-6);
                prop_assert!(taken * surplus >= 0.0 && left_over * surplus >= -1e-6);
            }
            prop_assert!(flows.iter().map(|flow| flow.change).sum::<f64>().abs() < 1e-6);
        }
    }
}
