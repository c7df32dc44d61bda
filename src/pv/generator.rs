//! A system of arrays on one inverter, and its energy at each stage.

use std::ops::RangeInclusive;

use super::glass::Glass;
use super::models::{self, Mounting};
use crate::data::PvYield;
use crate::data::pv::{PlaneYield, YieldStage};
use crate::data::totals::Coverage;
use crate::message::Result;
use crate::message::pv::PvError;
use crate::plane::{Exposure, Light};

/// The name and label of each stage from the light to the AC energy.
const STAGES: [(&str, &str); 8] = [
    ("horizontal", "Light on level ground"),
    ("orientation", "Tilt and direction"),
    ("horizon", "Horizon"),
    ("reflection", "Reflection"),
    ("temperature", "Cell temperature"),
    ("system", "System losses"),
    ("inverter", "Inverter"),
    ("clipping", "Clipping"),
];

/// The modules on one plane.
#[derive(Clone, Debug)]
pub struct Array {
    pub label: String,
    pub kwp: f64,
}

/// The air during one row.
#[derive(Clone, Copy, Debug)]
pub struct Air {
    /// In °C.
    pub temperature: f64,
    /// In m/s at 10 m.
    pub wind: f64,
}

/// A PV system.
pub struct Generator {
    arrays: Vec<Array>,
    kwp: f64,
    /// The share of the DC power that the system's losses leave.
    kept: f64,
    /// The inverter's largest output, in W.
    rating: f64,
    mounting: Mounting,
    glass: Glass,
}

/// A system's power during one row, in W.
#[derive(Clone, Debug)]
pub struct Powers {
    /// What is left after each of [`STAGES`].
    stages: [f64; STAGES.len()],
    /// What each array's modules give.
    arrays: Vec<f64>,
}

impl Powers {
    /// What leaves the inverter.
    pub fn ac(&self) -> f64 {
        self.stages[STAGES.len() - 1]
    }
}

/// A system's energy so far, in Wh.
#[derive(Clone, Debug)]
pub struct Energies {
    /// What is left after each of [`STAGES`].
    stages: [f64; STAGES.len()],
    /// The AC energy of each month, and of each array.
    months: [f64; 12],
    arrays: Vec<f64>,
}

impl Energies {
    /// Adds `powers` that last so many `hours` of `month`.
    pub fn add(&mut self, powers: &Powers, month: usize, hours: f64) {
        self.stages.iter_mut().zip(&powers.stages).for_each(|(energy, power)| *energy += hours * power);
        if powers.ac() > 0.0 {
            self.months[month] += hours * powers.ac();
            let share = hours * powers.ac() / powers.arrays.iter().sum::<f64>();
            self.arrays.iter_mut().zip(&powers.arrays).for_each(|(energy, power)| *energy += share * power);
        }
    }
}

impl Generator {
    /// In percent.
    pub const DEFAULT_LOSSES: f64 = 14.0;
    pub const DEFAULT_DC_AC: f64 = 1.2;
    /// The ratios that the inverter's model holds for.
    pub const DC_AC: RangeInclusive<f64> = 0.5..=5.0;

    /// `losses` are in percent, by default 14. `dc_ac` is by default 1.2.
    ///
    /// # Errors
    ///
    /// If either is out of range.
    pub fn new(
        arrays: Vec<Array>,
        losses: Option<f64>,
        dc_ac: Option<f64>,
        mounting: Mounting,
    ) -> Result<Self> {
        let (losses, dc_ac) = (losses.unwrap_or(Self::DEFAULT_LOSSES), dc_ac.unwrap_or(Self::DEFAULT_DC_AC));
        if !(0.0..100.0).contains(&losses) {
            return Err(PvError::Losses { value: losses }.into());
        }
        if !Self::DC_AC.contains(&dc_ac) {
            return Err(PvError::DcAc { value: dc_ac }.into());
        }
        let kwp: f64 = arrays.iter().map(|array| array.kwp).sum();
        let (kept, rating) = (1.0 - losses / 100.0, 1000.0 * kwp / dc_ac);
        Ok(Self { arrays, kwp, kept, rating, mounting, glass: Glass::default() })
    }

    /// The modules' power over the inverter's.
    pub fn dc_ac(&self) -> f64 {
        1000.0 * self.kwp / self.rating
    }

    /// The incidence angle modifier of the modules' glass, from the cosine of the angle.
    pub fn iam(&self, cos_incidence: f64) -> f64 {
        self.glass.iam(cos_incidence)
    }

    /// Powers and energies that are all 0.
    pub fn zeroed(&self) -> (Powers, Energies) {
        let (stages, arrays) = ([0.0; STAGES.len()], vec![0.0; self.arrays.len()]);
        (Powers { stages, arrays: arrays.clone() }, Energies { stages, months: [0.0; 12], arrays })
    }

    /// Sets `powers` to those of one row. There is one of `exposures` for each array.
    pub fn run(&self, exposures: &[Exposure], ghi: f64, light: &Light, air: Air, powers: &mut Powers) {
        let rise_per_irradiance = models::noct_sam(self.mounting, air.wind);
        let [mut open, mut shaded, mut effective, mut at_temperature] = [0.0; 4];
        // One kWp gives 1 W for each W/m².
        for ((array, exposure), power) in self.arrays.iter().zip(exposures).zip(&mut powers.arrays) {
            let (poa, on_cells) = (exposure.shaded(light), array.kwp * exposure.effective(light));
            *power = on_cells * models::temperature_factor(air.temperature + rise_per_irradiance * poa);
            open += array.kwp * exposure.open(light);
            shaded += array.kwp * poa;
            effective += on_cells;
            at_temperature += *power;
        }
        let dc = self.kept * at_temperature;
        let unclipped = models::inverter(dc, self.rating);
        let ac = if unclipped < self.rating { unclipped } else { self.rating };
        powers.stages = [self.kwp * ghi, open, shaded, effective, at_temperature, dc, unclipped, ac];
    }

    /// The yield, from the energies of all rows. Without a horizon, that stage is left out.
    pub fn pv_yield(&self, energies: &Energies, coverage: &Coverage, has_horizon: bool) -> PvYield {
        let stage = |(index, (name, label)): (usize, (&'static str, &'static str))| {
            let (before, after) = (energies.stages[index.saturating_sub(1)], energies.stages[index]);
            let percent = if before > 0.0 { 100.0 * (after / before - 1.0) } else { 0.0 };
            YieldStage { name, label, percent, kwh: after / 1000.0 }
        };
        let plane = |(Array { label, kwp }, energy): (&Array, &f64)| PlaneYield {
            label: label.clone(),
            kwp: *kwp,
            kwh: energy / 1000.0,
            kwh_per_kwp: energy / 1000.0 / kwp,
        };
        let month = |month| {
            if coverage.hours_known(month) > 0.0 { energies.months[month] / 1000.0 } else { f64::NAN }
        };
        let kwh = energies.stages[STAGES.len() - 1] / 1000.0;
        let stages = STAGES.into_iter().enumerate().map(stage);
        PvYield {
            kwp: self.kwp,
            per_year: coverage.has_year(),
            kwh,
            kwh_per_kwp: kwh / self.kwp,
            monthly_kwh: (0..12).map(month).collect(),
            planes: self.arrays.iter().zip(&energies.arrays).map(plane).collect(),
            stages: stages.filter(|stage| has_horizon || stage.name != "horizon").collect(),
        }
    }
}
