//! What other sizes of array and battery would cover.

use crate::data::totals::Coverage;
use crate::data::{Profile, Quantity};
use crate::load::Battery;

/// The largest battery that is tried holds so many days of the load.
pub const MOST_DAYS: f64 = 30.0;

/// A profile's PV power and load, ready to be run with other sizes.
pub struct Sizing {
    pv: Vec<f64>,
    load: Vec<f64>,
    /// The hours that each row counts for in a total; 0 for a gap.
    weights: Vec<f64>,
    row_hours: f64,
    /// What the load takes in all, in Wh.
    consumed: f64,
}

impl Sizing {
    /// The `load` is NaN where the PV power is unknown. In the dark it is known, whatever the data has.
    pub fn new(profile: &Profile, coverage: &Coverage, mut load: Vec<f64>) -> Self {
        let (tally, given) = (&coverage.tally, profile.column(Quantity::Pv).unwrap_or_default());
        let slots = tally.slots(Quantity::Pv, given);
        let pv: Vec<f64> =
            (0..given.len()).map(|row| tally.days.slot(row).map_or(given[row], |slot| slots[slot])).collect();
        load.iter_mut().zip(&pv).filter(|(_, pv)| pv.is_nan()).for_each(|(load, _)| *load = f64::NAN);
        let weight = |row: usize| if pv[row].is_nan() { 0.0 } else { coverage.share_of_total(row).1 };
        let weights: Vec<f64> = (0..pv.len()).map(weight).collect();
        let consumed = load.iter().zip(&weights).map(|(load, hours)| hours * load.max(0.0)).sum();
        Self { pv, load, weights, row_hours: f64::from(profile.step_minutes) / 60.0, consumed }
    }

    pub fn load(&self) -> &[f64] {
        &self.load
    }

    /// The hours that `row` counts for in a total.
    pub fn weight(&self, row: usize) -> f64 {
        self.weights[row]
    }

    /// What the load takes on a mean day, in kWh.
    pub fn daily_kwh(&self) -> f64 {
        24.0 * self.consumed / self.weights.iter().sum::<f64>() / 1000.0
    }

    /// What an array of `scale` times the size makes beyond the load, in W. Its inverter grows with it.
    pub fn surplus(&self, scale: f64) -> Vec<f64> {
        self.pv.iter().zip(&self.load).map(|(pv, load)| scale * pv - load).collect()
    }

    /// In percent.
    pub fn self_sufficiency(&self, surplus: &[f64], battery: Battery) -> f64 {
        let lacking = battery.run(surplus, self.row_hours).zip(&self.weights);
        let imported: f64 = lacking
            .map(|(flow, hours)| if flow.left_over < 0.0 { -hours * flow.left_over } else { 0.0 })
            .sum();
        100.0 * (1.0 - imported / self.consumed)
    }

    /// The kWh of the smallest battery like this one that reaches `target`, to a hundredth of a day's load or finer.
    pub fn smallest(&self, surplus: &[f64], battery: Battery, target: f64) -> Option<f64> {
        let per_kwh = 100.0 / 10f64.powf(self.daily_kwh().log10().floor());
        let reaches = |steps: u32| {
            self.self_sufficiency(surplus, battery.of_size(f64::from(steps) / per_kwh)) >= target
        };
        let (mut least, mut most) = (0, (MOST_DAYS * self.daily_kwh() * per_kwh) as u32);
        if !reaches(most) {
            return None;
        }
        while least < most {
            let middle = least.midpoint(most);
            if reaches(middle) { most = middle } else { least = middle + 1 }
        }
        Some(f64::from(most) / per_kwh)
    }
}
