//! A profile's light, row by row and for each kind of weather behind it.

use crate::data::{Profile, Rows};
use crate::hourly::{OUTCOMES, Outcome, direct_normal};
use crate::message::Result;
use crate::message::plane::PlaneError;
use crate::plane::{Exposure, Horizon, Light, SkyModel, Sun, each_slot};
use crate::verbs::profile::options::ProfileOptions;
use crate::verbs::profile::sunlight::Sunlight;

/// That of grass.
pub const DEFAULT_ALBEDO: f64 = 0.2;

/// What all planes share.
pub struct Surroundings {
    model: SkyModel,
    albedo: [f64; 12],
    pub horizon: Horizon,
}

/// One row with light in it, under one kind of weather.
pub struct Moment {
    pub row: usize,
    /// How likely that weather is.
    pub weight: f64,
    pub ghi: f64,
    pub light: Light,
}

impl Surroundings {
    /// # Errors
    ///
    /// If there is not one albedo or twelve, each from 0 to 1.
    pub fn new(options: &ProfileOptions, horizon: Horizon) -> Result<Self> {
        let albedo: [f64; 12] = match (options.albedo, options.monthly_albedo.as_deref()) {
            (Some(_), Some(_)) => return Err(PlaneError::TwoAlbedos.into()),
            (None, Some(values)) => {
                values.try_into().map_err(|_| PlaneError::AlbedoCount { values: values.len() })?
            }
            (albedo, None) => [albedo.unwrap_or(DEFAULT_ALBEDO); 12],
        };
        match albedo.into_iter().find(|value| !(0.0..=1.0).contains(value)) {
            Some(value) => Err(PlaneError::Albedo { value }.into()),
            None => Ok(Self { model: options.sky_model, albedo, horizon }),
        }
    }

    /// Visits each position of the sun once, with all the moments that share it.
    pub fn each_sun(
        &self,
        Sunlight { sky, profile, expectation }: &Sunlight,
        visit: &mut dyn FnMut(&Sun, &[Moment]),
    ) {
        let mut moments = Vec::new();
        each_slot(Rows::of(profile), &mut |slot| {
            let mut lit = slot.rows.iter().filter(|(row, _)| profile.ghi[*row] > 0.0).peekable();
            if lit.peek().is_none() {
                return;
            }
            let day = sky.day(slot.date);
            let sun = Sun::new(day, slot.minute, profile.step_minutes, &self.horizon);
            moments.clear();
            for &(row, month) in lit {
                let mut add = |weight, ghi, dhi, dni| {
                    let light = sun.light(self.model, dhi, dni, self.albedo[month]);
                    moments.push(Moment { row, weight, ghi, light });
                };
                let (ghi, dhi) = (profile.ghi[row], profile.dhi[row]);
                let Some(expectation) = expectation else {
                    add(1.0, ghi, dhi, profile.dni[row]);
                    continue;
                };
                for Outcome { ghi, dhi } in expectation.outcomes(day, &sun.interval, ghi, dhi) {
                    let dni = direct_normal(ghi - dhi, sun.interval.extraterrestrial, day.sun.dni_extra);
                    add(1.0 / OUTCOMES as f64, ghi, dhi, dni);
                }
            }
            visit(&sun, &moments);
        });
    }
}

/// A column to add moments to: 0 in each row, and a gap where the profile has one.
pub fn empty_column(profile: &Profile) -> Vec<f64> {
    profile.ghi.iter().map(|ghi| if ghi.is_nan() { f64::NAN } else { 0.0 }).collect()
}

/// Adds what a plane takes in of `moments` to its column.
pub fn add_irradiance(poa: &mut [f64], exposure: &Exposure, moments: &[Moment]) {
    for moment in moments {
        // Rounding can leave a shaded wall a hair below 0. A gap stays NaN.
        poa[moment.row] += moment.weight * exposure.shaded(&moment.light).clamp(0.0, f64::INFINITY);
    }
}
