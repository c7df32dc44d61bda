//! How a day's total is spread over its hours.

use std::f64::consts::FRAC_PI_3;

use jiff::civil::Date;
use serde::Deserialize;

use super::constants::Constants;
use super::{Days, FITTED, Irradiance, Split, add_twilight, auto, split, spread_totals};
use crate::data::calendar::month_index;
use crate::data::choice::choices;
use crate::data::share::distribute;
use crate::message::models::ModelError;
use crate::message::{Error, Result};
use crate::sun::{ByDayOfYear, ClearSky, Sky, SkyDay, SolarDay};

/// What a shape is worked out from.
#[derive(Clone, Copy)]
enum Curve {
    /// The sun's path alone: the share of the day's total per hour, at an hour angle.
    Geometry(fn(&SolarDay, f64) -> f64),
    /// A clear-sky model, for beam and diffuse apart.
    ClearSky,
    /// The clearness of the day and its neighbours.
    Clearness,
}

choices! {
    /// The curve of a day.
    #[derive(Default)]
    pub enum Shape for "shape" -> Curve {
        #[default]
        Auto("auto", "Automatic: follows the clearness") => Curve::Clearness,
        Cpr("cpr", "CPR: Collares-Pereira and Rabl") => Curve::Geometry(cpr),
        Cprg("cprg", "CPRG: CPR, keeping the total") => Curve::Geometry(cprg),
        LiuJordan("liu-jordan", "Liu and Jordan") => Curve::Geometry(liu_jordan),
        ClearSky("clear-sky", "Clear sky, after Barbón") => Curve::ClearSky,
    }
}

/// The extraterrestrial's own shape (Liu and Jordan 1960).
///
/// Where the sun sets this is `(π/24)(cos ω − cos ωs) / (sin ωs − ωs cos ωs)`. Written in cos z, it
/// also holds in polar day, where that form would force a false zero at midnight.
fn liu_jordan(day: &SolarDay, hour_angle: f64) -> f64 {
    day.cos_zenith(hour_angle) / day.cos_zenith_hours()
}

fn cpr_constants(day: &SolarDay) -> (f64, f64) {
    let sine = (day.sunset - FRAC_PI_3).sin();
    (0.4090 + 0.5016 * sine, 0.6609 - 0.4767 * sine)
}

/// Collares-Pereira and Rabl (1979); Kambezidis (2025), Eq. 2 to 4. Where the sun sets it sums to
/// 0.96–1.07 over a day; [`cprg`] sums to 1.
fn cpr(day: &SolarDay, hour_angle: f64) -> f64 {
    let (a, b) = cpr_constants(day);
    (a + b * hour_angle.cos()) * liu_jordan(day, hour_angle)
}

/// [`cpr`] divided by its own sum (Gueymard 1986); Kambezidis (2025), Eq. 7 to 11, in the form that
/// also holds in polar day.
fn cprg(day: &SolarDay, hour_angle: f64) -> f64 {
    let ((a, b), (sin, cos)) = (cpr_constants(day), day.sunset.sin_cos());
    let mean_cos = (day.sin_lat_sin_dec * sin + 0.5 * day.cos_lat_cos_dec * (day.sunset + sin * cos))
        / (day.sin_lat_sin_dec * day.sunset + day.cos_lat_cos_dec * sin);
    cpr(day, hour_angle) / (a + b * mean_cos)
}

/// A coefficient of correction for [`Shape::Cpr`] (Kambezidis 2025, Section 3.5).
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Correction {
    /// 0.99 all year.
    Annual,
    /// The paper's twelve universal values.
    Monthly,
    /// The site's own twelve values, as `score` finds them.
    Site([f64; 12]),
}

impl Correction {
    fn factors(self) -> Result<[f64; 12]> {
        match self {
            Self::Annual => Ok([0.99; 12]),
            Self::Monthly => Ok([0.97, 0.99, 0.99, 1.0, 1.0, 0.99, 0.99, 1.0, 1.0, 1.0, 0.99, 0.96]),
            Self::Site(factors) if factors.iter().all(|factor| (0.5..=2.0).contains(factor)) => Ok(factors),
            Self::Site(_) => Err(ModelError::CorrectionOutOfRange.into()),
        }
    }
}

/// A shape set up for a site.
pub struct Shaper<'a> {
    sky: &'a Sky,
    shape: Shape,
    corrections: [f64; 12],
    clear_sky: ClearSky,
    /// Stands in for the shipped constants while they are being fitted.
    pub constants: Constants,
    shares: ByDayOfYear<[f64; 24]>,
    clear: ByDayOfYear<[[f64; 2]; 24]>,
    patterns: ByDayOfYear<auto::Patterns>,
}

impl<'a> Shaper<'a> {
    /// # Errors
    ///
    /// If a correction is out of range, or given with a shape other than `cpr`.
    pub fn new(
        sky: &'a Sky,
        shape: Shape,
        correction: Option<Correction>,
        clear_sky: ClearSky,
    ) -> Result<Self> {
        if correction.is_some() && shape != Shape::Cpr {
            return Err(Error::from(ModelError::CorrectionWithoutCpr)
                .with_remedy("shape", Shape::Cpr.name())
                .without("correction"));
        }
        Ok(Self {
            sky,
            shape,
            corrections: correction.map_or(Ok([1.0; 12]), Correction::factors)?,
            clear_sky,
            constants: FITTED,
            shares: ByDayOfYear::default(),
            clear: ByDayOfYear::default(),
            patterns: ByDayOfYear::default(),
        })
    }

    /// Global and diffuse irradiance for every hour of `days`.
    pub fn hours(&self, days: &Days, model: Split) -> Irradiance {
        let mut ghi = self.ghi(days);
        let mut dhi = split::split_days(self.sky, days, &ghi, model);
        if let Curve::ClearSky = self.shape.entry() {
            let pairs = ghi.chunks_exact_mut(24).zip(dhi.chunks_exact_mut(24));
            for ((date, day), (ghi, dhi)) in
                days.under(self.sky).zip(pairs).filter(|(_, (ghi, _))| !ghi[0].is_nan())
            {
                self.perturb_clear_sky(date, day, ghi, dhi);
            }
        }
        Irradiance { start: days.start.into(), step_minutes: 60, ghi, dhi }
    }

    /// Global irradiance alone. For the clear-sky shape it is a first guess that [`Self::hours`] refines.
    pub fn ghi(&self, days: &Days) -> Vec<f64> {
        match self.shape.entry() {
            Curve::Geometry(share) => spread_totals(self.sky, days, |index, date, day| {
                let hours =
                    *self.shares.get(date, || day.hours.map(|hour| hour.mean(|at| share(&day.sun, at))));
                let total = days.ghi[index];
                if self.shape == Shape::Cpr && total <= day.extraterrestrial {
                    let corrected = total * hours.iter().sum::<f64>() * self.corrections[month_index(date)];
                    return (corrected.min(day.extraterrestrial), hours);
                }
                (total, hours)
            }),
            Curve::ClearSky => spread_totals(self.sky, days, |index, date, day| {
                (days.ghi[index], self.clear(date, day).map(|[beam, diffuse]| beam + diffuse))
            }),
            Curve::Clearness => auto::hours(self.sky, days, &self.constants, &self.patterns),
        }
    }

    fn clear(&self, date: Date, day: &SkyDay) -> &[[f64; 2]; 24] {
        self.clear.get(date, || day.hours.map(|hour| self.clear_sky.mean(&day.sun, &hour)))
    }

    /// Redraws a day as clear-sky beam and clear-sky diffuse, each times the coefficient that gives
    /// its total. Barbón et al. (2020), Eq. 27 to 29.
    fn perturb_clear_sky(&self, date: Date, day: &SkyDay, ghi: &mut [f64], dhi: &mut [f64]) {
        let (total, diffuse_total): (f64, f64) = (ghi.iter().sum(), dhi.iter().sum());
        let twilight = (total - day.extraterrestrial).max(0.0);
        let clear = self.clear(date, day);
        dhi.copy_from_slice(&clear.map(|[_, diffuse]| diffuse));
        distribute(diffuse_total - twilight, dhi, &day.hourly_extraterrestrial);

        let room: [f64; 24] = std::array::from_fn(|hour| day.hourly_extraterrestrial[hour] - dhi[hour]);
        let mut beam = clear.map(|[beam, _]| beam);
        distribute(total - diffuse_total, &mut beam, &room);
        add_twilight(dhi, day, twilight);
        (0..24).for_each(|hour| ghi[hour] = beam[hour] + dhi[hour]);
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::sun::Interval;

    fn sum(day: &SolarDay, share: fn(&SolarDay, f64) -> f64) -> f64 {
        (0..24)
            .map(|hour| Interval::new(day, f64::from(hour) * PI / 12.0, PI / 12.0).mean(|at| share(day, at)))
            .sum()
    }

    /// An identity: it is what Gueymard's factor is for.
    #[test]
    fn cprg_and_liu_jordan_sum_to_one_from_pole_to_pole() {
        for (latitude, day) in
            (-90..=90).step_by(6).flat_map(|lat| (1..365).step_by(13).map(move |day| (lat, day)))
        {
            let day = SolarDay::new(latitude.into(), day.into());
            if day.sunset > 0.01 {
                assert!((sum(&day, cprg) - 1.0).abs() < 1e-6 && (sum(&day, liu_jordan) - 1.0).abs() < 1e-6);
                assert!(day.sunset == PI || (0.96..1.07).contains(&sum(&day, cpr)), "{}", sum(&day, cpr));
            }
        }
    }

    /// Closed form for a 12-hour day at noon: r0 = π/24, a + b = 1.08235 and f = a + bπ/4.
    #[test]
    fn noon_at_the_equator_matches_the_equations() {
        let day = SolarDay::new(0.0, 100.0);
        assert!((liu_jordan(&day, 0.0) - PI / 24.0).abs() < 1e-12);
        assert!((cpr(&day, 0.0) - 1.08235 * PI / 24.0).abs() < 1e-12);
        assert!((cprg(&day, 0.0) - cpr(&day, 0.0) / (0.6598 + 0.42255 * PI / 4.0)).abs() < 1e-12);
    }
}
