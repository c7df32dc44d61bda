//! Our clear-sky model, and the odds of the clear-sky index.
//!
//! The clear-sky index is the share of a cloudless sky's radiation that arrives. Our models of weather
//! work in its odds, because odds can all be multiplied by one number and still stay under the ceiling.

use jiff::civil::Date;

use super::constants::CloudlessSky;
use super::region::Region;
use crate::data::share::saturate;
use crate::sun::{ByDayOfYear, Sky, power};

/// The share of the ceiling that the darkest hour still gets.
pub const DARKEST_HOUR: f64 = 0.02;

/// Each hour's global irradiance under a cloudless sky, in W/m².
pub struct Ceiling<'a> {
    sky: &'a Sky,
    region: Region,
    constants: CloudlessSky,
    hours: ByDayOfYear<[f64; 24]>,
}

impl<'a> Ceiling<'a> {
    /// The ceiling of a site.
    pub fn new(sky: &'a Sky, constants: &CloudlessSky) -> Self {
        Self { sky, region: Region::of(sky.site()), constants: *constants, hours: ByDayOfYear::default() }
    }

    /// The hours of `date`.
    pub fn on(&self, date: Date) -> &[f64; 24] {
        self.hours.get(date, || {
            let day = self.sky.day(date);
            let clearness = clear_sky_clearness(&self.constants, &self.region, day.sun.cos_zenith(0.0));
            day.hours.each_ref().map(|hour| {
                if hour.is_lit() { hour.extraterrestrial * clearness(hour.lit_cos_zenith()) } else { 0.0 }
            })
        })
    }

    /// The total of `date`, in Wh/m².
    pub fn total(&self, date: Date) -> f64 {
        self.on(date).iter().sum()
    }
}

/// The clearness of a cloudless sky as a function of cos z, on a day with this cos z at noon.
///
/// It is a Beer-Lambert law, with less air and much less haze above a high site.
pub fn clear_sky_clearness(
    constants: &CloudlessSky,
    region: &Region,
    noon_sun: f64,
) -> impl Fn(f64) -> f64 + use<> {
    let (&Region { tropical, subtropical, km, .. }, exponent) = (region, constants.exponent);
    let unabsorbed = 1.0 - constants.absorbed.max(0.0) * (-km / 8.4).exp();
    let sea_level_depth = constants.depth
        + constants.depth_in_tropics * tropical
        + constants.depth_in_subtropics * subtropical
        + constants.depth_by_noon_sun * noon_sun;
    let depth = sea_level_depth.max(0.0) * (-km * constants.thinning_per_km).exp();
    move |cos_zenith| unabsorbed * (-depth * power(cos_zenith + 0.02, -exponent)).exp()
}

/// The odds of a clear-sky index, kept finite. 0/0, as in polar night, counts as dark.
pub fn odds(index: f64) -> f64 {
    let index = if index.is_nan() { 0.02 } else { index.clamp(0.02, 0.95) };
    index / (1.0 - index)
}

/// Turns odds into amounts that add up to `total`, each between `darkest` of its ceiling and all of it.
pub fn fill(total: f64, odds: &mut [f64], ceilings: &mut [f64], darkest: f64) {
    let all: f64 = ceilings.iter().sum();
    let floor = darkest.clamp(0.0, 0.5).min(0.5 * total / all);
    ceilings.iter_mut().for_each(|ceiling| *ceiling *= 1.0 - floor);
    saturate(total - floor * all, odds, ceilings);
    odds.iter_mut().zip(ceilings).for_each(|(amount, room)| *amount += *room * floor / (1.0 - floor));
}
