//! Weather-like days and hours with exactly the totals given.
//!
//! The odds of the clear-sky index are drawn at random, and then all multiplied by the one number that
//! gives the total. So a sunnier month gets more clear days, and a sunnier day more clear hours, but
//! none above the ceiling.

use jiff::civil::Date;

use super::ceiling::{Ceiling, DARKEST_HOUR, fill, odds};
use super::constants::{Constants, DrawnDays};
use super::region::{Region, USUAL_INDEX};
use super::{Days, Irradiance, Random, Shaper, Split, add_twilight, split};

use crate::data::share::make_room;
use crate::sun::{Sky, SkyDay};

/// Where a month or a day would pass this share of the ceiling, the air is cleaner than usual, and the ceiling rises.
const CLEAREST_MONTH: f64 = 0.96;
const CLEAREST_DAY: f64 = 0.98;

impl DrawnDays {
    /// The spread of the days in a month with this clear-sky index, and this cos z at noon.
    pub fn spread_at(&self, region: &Region, index: f64, noon_sun: f64) -> f64 {
        self.spread
            + self.spread_in_tropics * region.tropical
            + self.spread_poleward * region.poleward
            + self.spread_by_elevation * region.km.clamp(0.0, 2.0) * (1.0 - region.tropical)
            + self.spread_by_noon_sun * noon_sun
            + self.spread_by_index * (index - USUAL_INDEX)
    }

    fn persistence_at(&self, region: &Region, index: f64, noon_sun: f64) -> f64 {
        self.persistence
            + self.persistence_in_tropics * region.tropical
            + self.persistence_in_subtropics * region.subtropical
            + self.persistence_by_noon_sun * noon_sun
            + self.persistence_by_index * (index - USUAL_INDEX)
    }
}

/// Draws weather for one site from one seed.
pub struct Generator<'a> {
    sky: &'a Sky,
    region: Region,
    constants: Constants,
    ceiling: Ceiling<'a>,
    random: Random,
}

impl<'a> Generator<'a> {
    /// The same arguments always give the same weather.
    pub fn new(sky: &'a Sky, constants: Constants, seed: u32) -> Self {
        Self {
            sky,
            region: Region::of(sky.site()),
            constants,
            ceiling: Ceiling::new(sky, &constants.ceiling),
            random: Random::new(seed, 0),
        }
    }

    /// Global and diffuse irradiance, drawn about the shape of `shaper`.
    pub fn draw(mut self, shaper: &Shaper, days: &Days, model: Split) -> Irradiance {
        let (start, ghi) = (days.start.into(), self.ghi(shaper, days));
        let mut dhi = split::split_intervals(self.sky, start, 60, &ghi, model);
        let suns: Vec<&SkyDay> = days.under(self.sky).map(|(_, day)| day).collect();
        for span in days.given_spans() {
            let (total, hours): (f64, _) =
                (days.dhi[span.clone()].iter().sum(), 24 * span.start..24 * span.end);
            if !total.is_nan() {
                split::keep_total(suns[span].iter().copied(), total, &ghi[hours.clone()], &mut dhi[hours]);
            }
        }
        Irradiance { start, step_minutes: 60, ghi, dhi }
    }

    /// Global irradiance alone. Mean days are first replaced by drawn ones.
    pub fn ghi(&mut self, shaper: &Shaper, days: &Days) -> Vec<f64> {
        let mut ghi = if days.are_means { shaper.ghi(&self.days(days)) } else { shaper.ghi(days) };
        for ((date, day), hours) in days.under(self.sky).zip(ghi.chunks_exact_mut(24)) {
            // Drawn for gaps too, so that filling one does not change the other days.
            let noise = self.random.autoregression(24, self.constants.hours.persistence);
            if !hours[0].is_nan() {
                self.hours(date, day, &noise, hours);
            }
        }
        ghi
    }

    /// Each month gets its fair share of dark and clear days, one from each slice of the distribution,
    /// in the order of a persistent random series (as in Knight, Klein and Duffie 1991).
    pub fn days(&mut self, means: &Days) -> Days {
        let (constants, suns) = (self.constants.days, means.under(self.sky).collect::<Vec<_>>());
        let (mut ghi, mut weather) = (means.ghi.clone(), self.random.normal());
        for month in means.months() {
            let (suns, totals) = (&suns[month.clone()], &mut ghi[month]);
            let extraterrestrials: Vec<f64> = suns.iter().map(|(_, day)| day.extraterrestrial).collect();
            let mut ceilings: Vec<f64> = suns.iter().map(|(date, _)| self.ceiling.total(*date)).collect();
            let total: f64 = totals.iter().sum();
            // For a gap and in polar night, `min` turns NaN into 1.
            let index = (total / ceilings.iter().sum::<f64>()).min(1.0);

            let draw = |(_, day): &(Date, &SkyDay)| {
                let persistence = constants.persistence_at(&self.region, index, day.sun.cos_zenith(0.0));
                weather = self.random.after(weather, persistence);
                (weather, self.random.uniform())
            };
            let order: Vec<(f64, f64)> = suns.iter().map(draw).collect();
            if !totals.iter().zip(&extraterrestrials).all(|(total, most)| total <= most) {
                continue;
            }
            make_room(total / CLEAREST_MONTH, &mut ceilings, &extraterrestrials);
            for (day, mean) in totals.iter_mut().enumerate() {
                let (own, within_slice) = order[day];
                let rank = order.iter().filter(|(other, _)| *other < own).count();
                let quantile = (rank as f64 + within_slice) / order.len() as f64;
                let spread = constants.spread_at(&self.region, index, suns[day].1.sun.cos_zenith(0.0));
                *mean = odds(*mean / ceilings[day]) * (quantile / (1.0 - quantile)).powf(spread);
            }
            fill(total, totals, &mut ceilings, constants.darkest);
        }
        Days { ghi, are_means: false, ..means.clone() }
    }

    /// Replaces a day's smooth hours by drawn ones with the same sum.
    fn hours(&self, date: Date, day: &SkyDay, noise: &[f64], hours: &mut [f64]) {
        let constants = &self.constants.hours;
        let total: f64 = hours.iter().sum();
        let twilight = (total - day.extraterrestrial).max(0.0);
        let clear = self.ceiling.on(date);
        let mut ceilings: [f64; 24] = std::array::from_fn(|hour| {
            (clear[hour] * (1.0 + constants.headroom.max(0.0))).min(day.hourly_extraterrestrial[hour])
        });
        make_room(total / CLEAREST_DAY, &mut ceilings, &day.hourly_extraterrestrial);

        let index = (total / ceilings.iter().sum::<f64>()).min(1.0);
        let spread = constants.spread
            + constants.spread_by_index * index
            + constants.spread_by_noon_sun * day.sun.cos_zenith(0.0)
            + constants.spread_in_tropics * self.region.tropical
            + constants.spread_in_subtropics * self.region.subtropical;
        for ((hour, ceiling), noise) in hours.iter_mut().zip(ceilings).zip(noise) {
            *hour = if ceiling > 0.0 {
                (constants.contrast * odds(*hour / ceiling).ln() + spread * noise).exp()
            } else {
                0.0
            };
        }
        fill(total - twilight, hours, &mut ceilings, DARKEST_HOUR);
        add_twilight(hours, day, twilight);
    }
}
