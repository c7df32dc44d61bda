//! Weather-like days and hours with exactly the totals given.
//!
//! Both steps work in the clear-sky index, the share of a cloudless sky's radiation that arrives. Its
//! odds are drawn at random, and then all multiplied by the one number that gives the total. So a
//! sunnier month gets more clear days, and a sunnier day more clear hours, but none above the ceiling.

use std::f64::consts::TAU;

use jiff::civil::Date;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{Days, Irradiance, Shaper, Split, add_twilight, split};
use crate::data::Site;
use crate::data::calendar::add_minutes;
use crate::data::share::{make_room, saturate};
use crate::sun::{ByDayOfYear, Sky, SkyDay};

pub use super::fitted::variability::FITTED;

/// What `fitting/` adjusts until generated years match measured ones. Each is named where it is used.
#[derive(Clone, Copy, Debug)]
pub struct Constants {
    /// Of the cloudless sky.
    pub ceiling: [f64; 5],
    /// Of the days in a month.
    pub days: [f64; 5],
    /// Of the hours in a day.
    pub hours: [f64; 6],
}

/// The share of the ceiling that the darkest hour still gets.
const DARKEST_HOUR: f64 = 0.02;

/// From 1 at the equator to 0 outside the tropics. It stands for moist air and for clouds that build
/// and clear within the day, which twelve monthly values cannot tell of.
fn tropicality(site: &Site) -> f64 {
    1.0 / (1.0 + (site.latitude() / 20.0).powi(6))
}

/// Each hour's global irradiance under a cloudless sky, in W/m².
pub struct Ceiling<'a> {
    sky: &'a Sky,
    constants: [f64; 5],
    hours: ByDayOfYear<[f64; 24]>,
}

impl<'a> Ceiling<'a> {
    /// The ceiling of a site.
    pub fn new(sky: &'a Sky, constants: &Constants) -> Self {
        Self { sky, constants: constants.ceiling, hours: ByDayOfYear::default() }
    }

    /// A Beer-Lambert law, with less air and much less haze above a high site.
    pub fn on(&self, date: Date) -> &[f64; 24] {
        let [absorbed, depth, tropical_depth, thinning_per_km, exponent] = self.constants;
        self.hours.get(date, || {
            let km = self.sky.site().elevation() / 1000.0;
            let unabsorbed = 1.0 - absorbed.max(0.0) * (-km / 8.4).exp();
            let depth =
                (depth + tropical_depth * tropicality(self.sky.site())) * (-km * thinning_per_km).exp();
            let clearness =
                |cos_zenith: f64| unabsorbed * (-depth.max(0.0) / (cos_zenith + 0.02).powf(exponent)).exp();
            self.sky.day(date).hours.map(|hour| {
                if hour.is_lit() { hour.extraterrestrial * clearness(hour.lit_cos_zenith()) } else { 0.0 }
            })
        })
    }
}

/// Draws weather for one site from one seed.
pub struct Generator<'a> {
    sky: &'a Sky,
    constants: Constants,
    ceiling: Ceiling<'a>,
    random: ChaCha8Rng,
}

impl<'a> Generator<'a> {
    /// The same arguments always give the same weather.
    pub fn new(sky: &'a Sky, constants: Constants, seed: u32) -> Self {
        Self {
            sky,
            constants,
            ceiling: Ceiling::new(sky, &constants),
            random: ChaCha8Rng::seed_from_u64(seed.into()),
        }
    }

    /// Global and diffuse irradiance, drawn about the shape of `shaper`.
    pub fn draw(mut self, shaper: &Shaper, days: &Days, model: Split) -> Irradiance {
        let (start, ghi) = (days.start.into(), self.ghi(shaper, days));
        let mut dhi = split::split_intervals(self.sky, start, 60, &ghi, model);
        for span in days.given_spans() {
            let (total, hours): (f64, _) =
                (days.dhi[span.clone()].iter().sum(), 24 * span.start..24 * span.end);
            if !total.is_nan() {
                let start = add_minutes(start, 60 * hours.start as i64);
                split::keep_total(self.sky, start, total, &ghi[hours.clone()], &mut dhi[hours]);
            }
        }
        Irradiance { start, step_minutes: 60, ghi, dhi }
    }

    /// Global irradiance alone. Mean days are first replaced by drawn ones.
    pub fn ghi(&mut self, shaper: &Shaper, days: &Days) -> Vec<f64> {
        let mut ghi = if days.are_means { shaper.ghi(&self.days(days)) } else { shaper.ghi(days) };
        for ((date, day), hours) in days.under(self.sky).zip(ghi.chunks_exact_mut(24)) {
            // Drawn for gaps too, so that filling one does not change the other days.
            let noise = self.autoregression(24, self.constants.hours[0]);
            if !hours[0].is_nan() {
                self.hours(date, day, &noise, hours);
            }
        }
        ghi
    }

    /// Strictly between 0 and 1.
    fn uniform(&mut self) -> f64 {
        (f64::from(self.random.next_u32()) + 0.5) / 2f64.powi(32)
    }

    /// Standard normal values, each with this correlation to the one before.
    fn autoregression(&mut self, count: usize, correlation: f64) -> Vec<f64> {
        let (correlation, mut previous) = (correlation.clamp(0.0, 0.99), None);
        let next = |_| {
            let normal = (-2.0 * self.uniform().ln()).sqrt() * (TAU * self.uniform()).cos();
            let fresh = (1.0 - correlation * correlation).sqrt() * normal;
            *previous.insert(previous.map_or(normal, |previous| correlation * previous + fresh))
        };
        (0..count).map(next).collect()
    }

    /// Each month gets its fair share of dark and clear days, one from each slice of the distribution,
    /// in the order of a persistent random series (as in Knight, Klein and Duffie 1991).
    fn days(&mut self, means: &Days) -> Days {
        let [persistence, spread, tropical_spread, summer_spread, darkest] = self.constants.days;
        let order = self.autoregression(means.ghi.len(), persistence);
        let suns: Vec<_> = means.under(self.sky).collect();
        let mut ghi = means.ghi.clone();
        for month in means.months() {
            let (order, suns, totals) = (&order[month.clone()], &suns[month.clone()], &mut ghi[month]);
            let within_slices: Vec<f64> = order.iter().map(|_| self.uniform()).collect();
            let extraterrestrials: Vec<f64> = suns.iter().map(|(_, day)| day.extraterrestrial).collect();
            let total: f64 = totals.iter().sum();
            if total.is_nan()
                || totals
                    .iter()
                    .zip(&extraterrestrials)
                    .any(|(total, extraterrestrial)| total > extraterrestrial)
            {
                continue;
            }
            let mut ceilings: Vec<f64> =
                suns.iter().map(|(date, _)| self.ceiling.on(*date).iter().sum()).collect();
            make_room(total / 0.92, &mut ceilings, &extraterrestrials);
            for (day, mean) in totals.iter_mut().enumerate() {
                let rank = order.iter().filter(|other| **other < order[day]).count();
                let quantile = (rank as f64 + within_slices[day]) / order.len() as f64;
                let spread = spread
                    + tropical_spread * tropicality(self.sky.site())
                    + summer_spread * suns[day].1.sun.cos_zenith(0.0);
                *mean = odds(*mean / ceilings[day]) * (quantile / (1.0 - quantile)).powf(spread);
            }
            fill(total, totals, &mut ceilings, darkest);
        }
        Days { ghi, are_means: false, ..means.clone() }
    }

    /// Replaces a day's smooth hours by drawn ones with the same sum.
    fn hours(&self, date: Date, day: &SkyDay, noise: &[f64], hours: &mut [f64]) {
        let [_, spread, spread_if_clear, summer_spread, contrast, headroom] = self.constants.hours;
        let total: f64 = hours.iter().sum();
        let twilight = (total - day.extraterrestrial).max(0.0);
        // Bright clouds beside the sun lift an hour a little past the cloudless sky.
        let clear = self.ceiling.on(date);
        let mut ceilings: [f64; 24] = std::array::from_fn(|hour| {
            (clear[hour] * (1.0 + headroom.max(0.0))).min(day.hourly_extraterrestrial[hour])
        });
        make_room(total / 0.98, &mut ceilings, &day.hourly_extraterrestrial);

        let index = (total / ceilings.iter().sum::<f64>()).min(1.0);
        let spread = spread + spread_if_clear * index + summer_spread * day.sun.cos_zenith(0.0);
        for ((hour, ceiling), noise) in hours.iter_mut().zip(ceilings).zip(noise) {
            *hour = if ceiling > 0.0 {
                (contrast * odds(*hour / ceiling).ln() + spread * noise).exp()
            } else {
                0.0
            };
        }
        fill(total - twilight, hours, &mut ceilings, DARKEST_HOUR);
        add_twilight(hours, day, twilight);
    }
}

/// The odds of a clear-sky index, kept finite. 0/0, as in polar night, counts as dark.
fn odds(index: f64) -> f64 {
    let index = if index.is_nan() { 0.02 } else { index.clamp(0.02, 0.95) };
    index / (1.0 - index)
}

/// Turns odds into amounts that add up to `total`, each between `darkest` of its ceiling and all of it.
fn fill(total: f64, odds: &mut [f64], ceilings: &mut [f64], darkest: f64) {
    let all: f64 = ceilings.iter().sum();
    let floor = darkest.clamp(0.0, 0.5).min(0.5 * total / all);
    ceilings.iter_mut().for_each(|ceiling| *ceiling *= 1.0 - floor);
    saturate(total - floor * all, odds, ceilings);
    odds.iter_mut().zip(ceilings).for_each(|(amount, room)| *amount += *room * floor / (1.0 - floor));
}
