//! A PV system run through a profile's weather.

use std::borrow::Cow;

use super::moments::{Moment, empty_column};
use crate::air::{gaps, wind};
use crate::data::totals::Coverage;
use crate::data::{MAX_PROFILE_ROWS, Profile, PvYield, Quantity};
use crate::message::Message;
use crate::message::pv::PvNote;
use crate::plane::Exposure;
use crate::pv::{Air, Energies, Generator, Powers, TEMPERATURE_COEFFICIENT};

/// The air's temperature in °C where none is known: that of the nominal operating conditions.
const ASSUMED_TEMPERATURE: f64 = 20.0;

/// A system's power and energy, while the rows go by.
pub struct Production<'a> {
    generator: &'a Generator,
    coverage: &'a Coverage,
    temperature: Option<Cow<'a, [f64]>>,
    wind: Option<Cow<'a, [f64]>>,
    powers: Powers,
    energies: Energies,
    ac: Vec<f64>,
    notes: Vec<Message>,
}

/// What a system made.
pub struct Produced {
    ac: Vec<f64>,
    pv_yield: PvYield,
    notes: Vec<Message>,
}

impl<'a> Production<'a> {
    pub fn new(generator: &'a Generator, profile: &'a Profile, coverage: &'a Coverage) -> Self {
        let mut notes = Vec::new();
        let [temperature, wind] =
            [Quantity::Temperature, Quantity::Wind].map(|quantity| filled(profile, quantity, &mut notes));
        if temperature.is_none() {
            let percent = -1000.0 * TEMPERATURE_COEFFICIENT;
            notes.push(PvNote::TemperatureAssumed { temperature: ASSUMED_TEMPERATURE, percent }.into());
        }
        if wind.is_none() {
            notes.push(PvNote::WindAssumed { speed: wind::ASSUMED_SPEED }.into());
        }
        notes.extend(hidden_clipping(generator.dc_ac(), profile));
        let (powers, energies) = generator.zeroed();
        Self { generator, coverage, temperature, wind, powers, energies, ac: empty_column(profile), notes }
    }

    /// Runs `moments` that share one sun, with one of `exposures` for each plane.
    pub fn add(&mut self, exposures: &[Exposure], moments: &[Moment]) {
        for &Moment { row, weight, ghi, ref light } in moments {
            let air = Air {
                temperature: self.temperature.as_ref().map_or(ASSUMED_TEMPERATURE, |values| values[row]),
                wind: self.wind.as_ref().map_or(wind::ASSUMED_SPEED, |values| values[row]),
            };
            self.generator.run(exposures, ghi, light, air, &mut self.powers);
            self.ac[row] += weight * self.powers.ac();
            let (month, hours) = self.coverage.share_of_total(row);
            self.energies.add(&self.powers, month, weight * hours);
        }
    }

    pub fn finish(self, has_horizon: bool) -> Produced {
        let pv_yield = self.generator.pv_yield(&self.energies, self.coverage, has_horizon);
        Produced { ac: self.ac, pv_yield, notes: self.notes }
    }
}

impl Produced {
    pub fn add_to(self, profile: &mut Profile) {
        profile.messages.extend(self.notes.into_iter().chain(summary(&self.pv_yield)));
        profile.set(Quantity::Pv, self.ac);
        profile.pv_yield = Some(self.pv_yield);
    }
}

/// Says that long rows hide peaks from a small inverter, and offers the shortest step that the rows allow.
fn hidden_clipping(dc_ac: f64, profile: &Profile) -> Option<Message> {
    let (step, dc_ac) = (profile.step_minutes, (100.0 * dc_ac).round() / 100.0);
    let note = Message::from(match dc_ac {
        _ if step < 15 => return None,
        ..1.3 => return None,
        ..1.6 => PvNote::HiddenClipping { dc_ac, step },
        _ => PvNote::MuchHiddenClipping { dc_ac, step },
    });
    let fits = |shorter: &u32| {
        profile.ghi.len() as u64 * u64::from(step) <= MAX_PROFILE_ROWS as u64 * u64::from(*shorter)
    };
    let shorter = [1, 2, 5, 10].into_iter().find(fits);
    Some(shorter.into_iter().fold(note, |note, shorter| note.with_remedy("step", shorter.to_string())))
}

/// The column of `quantity` with no gaps by day, if the profile has it.
fn filled<'a>(profile: &'a Profile, quantity: Quantity, notes: &mut Vec<Message>) -> Option<Cow<'a, [f64]>> {
    let values = profile.column(quantity).filter(|values| values.iter().any(|value| !value.is_nan()))?;
    let rows = values.iter().zip(&profile.ghi).filter(|(value, ghi)| value.is_nan() && **ghi > 0.0).count();
    if rows == 0 {
        return Some(values.into());
    }
    notes.push(PvNote::GapsFilled { rows, quantity: quantity.info().label }.into());
    Some(gaps::fill(values, profile.step_minutes, quantity.bounds()).into())
}

/// The yield and its stages in words, for those who see only a table of rows.
fn summary(&PvYield { kwp, kwh, kwh_per_kwp, per_year, ref stages, .. }: &PvYield) -> [Message; 2] {
    let horizontal = stages[0].kwh / kwp;
    let (stages, percents) = stages[1..].iter().map(|stage| (stage.label, stage.percent)).unzip();
    [
        PvNote::Yield { kwp, kwh, kwh_per_kwp, per_year }.into(),
        PvNote::Stages { horizontal, stages, percents }.into(),
    ]
}
