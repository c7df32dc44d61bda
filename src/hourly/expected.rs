//! A smooth hour as the mean over the weather that its day or month could have had.
//!
//! A smooth hour is half clear, which real hours seldom are. Diffuse light, a plane's share and a
//! module's power are not linear in the light, so they come out wrong for such an hour. Here each smooth
//! hour is taken apart into a dull, a middling and a sunny one, all equally likely, and each is split.

use jiff::civil::Date;

use super::auto::{Patterns, Weather};
use super::ceiling::{DARKEST_HOUR, clear_sky_clearness, fill};
use super::constants::{Constants, DayShape, OutcomeSpread};
use super::dirint::AirPath;
use super::grid::Grid;
use super::region::{Region, USUAL_INDEX};
use super::split::{self, lesser};
use super::{Days, Irradiance};
use crate::data::Site;
use crate::data::share::sum;
use crate::monthly::means_by_month;
use crate::sun::{Interval, Sky, SkyDay, relative_pressure};

/// The number of outcomes: few, because every plane is worked out for each.
pub const OUTCOMES: usize = 3;

/// The days that stand for a month.
const SAMPLE_DAYS: [i8; 3] = [5, 15, 26];

/// One kind of weather that a smooth row could have had, in W/m².
#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    /// Global horizontal.
    pub ghi: f64,
    /// Diffuse horizontal.
    pub dhi: f64,
}

/// The weather behind the smooth days of one site.
///
/// Its grids are by the root of cos z, which spreads out the low suns, and by the smooth row's clearness. Each
/// holds a day whose noon sun is on the horizon and one whose is overhead, and is read between the two.
pub struct Expectation {
    region: Region,
    mean_day_shape: DayShape,
    /// Each outcome's global irradiance and then each one's beam, over the extraterrestrial.
    outcomes: [Grid<{ 2 * OUTCOMES }>; 2],
    /// The mean of those beams. A profile with no plane needs nothing else.
    mean_beam: Grid<2>,
}

impl Expectation {
    /// For real days at `site`, or for mean days if they `are_means`.
    pub fn new(site: &Site, constants: &Constants, are_means: bool) -> Self {
        let spread = if are_means { &constants.outcomes } else { &constants.day_outcomes };
        let darkest = if are_means { constants.days.darkest } else { DARKEST_HOUR };
        let (region, pressure) = (Region::of(site), relative_pressure(site.elevation()));
        let outcomes = [0.0, 1.0].map(|noon_sun| {
            let clear_sky = clear_sky_clearness(&constants.ceiling, &region, noon_sun);
            Grid::new([16, 25], |root| {
                let cos_zenith = root * root;
                let path = AirPath::new(cos_zenith.asin(), cos_zenith, pressure);
                let usual = clear_sky(cos_zenith) * (1.0 + constants.hours.headroom);
                move |clearness: f64| {
                    let ceiling = usual.max(clearness / 0.95).min(1.0);
                    let ratio = spread.odds_ratio(&region, noon_sun, cos_zenith, clearness / ceiling);
                    let mut ghi = [1.0 / ratio, 1.0, ratio];
                    fill(clearness * OUTCOMES as f64, &mut ghi, &mut [ceiling; OUTCOMES], darkest);
                    std::array::from_fn(|place| match place.checked_sub(OUTCOMES) {
                        None => ghi[place],
                        Some(outcome) => lesser(path.mean_beam(ghi[outcome]), ghi[outcome]),
                    })
                }
            })
        });
        let mean_beam = outcomes[0].combine(&outcomes[1], |low, high| {
            [low, high].map(|values| sum(&values[OUTCOMES..]) / OUTCOMES as f64)
        });
        Self { region, mean_day_shape: constants.mean_day_shape, outcomes, mean_beam }
    }

    /// The smooth hours `ghi` of `days`, with the mean diffuse part of their outcomes. Where a day has a diffuse
    /// total, that is kept.
    pub fn hours(&self, sky: &Sky, days: &Days, ghi: Vec<f64>) -> Irradiance {
        let mut dhi = Vec::with_capacity(ghi.len());
        for (((_, day), ghi), total) in days.under(sky).zip(ghi.chunks_exact(24)).zip(&days.dhi) {
            let mut hours = self.diffuse(day, ghi);
            if !(total + ghi[0]).is_nan() {
                split::keep_total(std::iter::once(day), *total, ghi, &mut hours);
            }
            dhi.extend_from_slice(&hours);
        }
        Irradiance { start: days.start.into(), step_minutes: 60, ghi, dhi }
    }

    /// Equally likely outcomes of a smooth row of any length. Their mean has exactly its `ghi` and `dhi`.
    pub fn outcomes(&self, day: &SkyDay, sun: &Interval, ghi: f64, dhi: f64) -> [Outcome; OUTCOMES] {
        // Twilight is the same under every outcome, and all diffuse.
        let sunlit = lesser(ghi, sun.extraterrestrial);
        if sunlit <= 0.0 {
            return [Outcome { ghi, dhi }; OUTCOMES];
        }
        let (root, clearness) = (sun.lit_cos_zenith().sqrt(), sunlit / sun.extraterrestrial);
        let (low, high) = (self.outcomes[0].at(root, clearness), self.outcomes[1].at(root, clearness));
        let shares: [f64; 2 * OUTCOMES] =
            std::array::from_fn(|place| for_day(day, [low[place], high[place]]));
        let expected = sun.extraterrestrial * sum(&shares[OUTCOMES..]) / OUTCOMES as f64;
        let mean_beam = lesser(ghi - dhi, sunlit);
        std::array::from_fn(|outcome| {
            let [global, beam] =
                [outcome, OUTCOMES + outcome].map(|place| sun.extraterrestrial * shares[place]);
            // Where the row has less beam or less diffuse light than expected, each outcome has that share less.
            let beam = match mean_beam {
                own if own < expected => beam * own / expected,
                own if own > expected => global - (global - beam) * (sunlit - own) / (sunlit - expected),
                _ => beam,
            };
            Outcome { ghi: ghi - sunlit + global, dhi: ghi - sunlit + (global - beam) }
        })
    }

    /// The diffuse part of each monthly mean of the year from `start`, in Wh/m²/day.
    pub fn monthly_diffuse(&self, sky: &Sky, start: Date, ghi: &[f64; 12]) -> [f64; 12] {
        let extraterrestrial = means_by_month(start, |date| sky.day(date).extraterrestrial);
        std::array::from_fn(|month| {
            let sunlit = ghi[month].min(extraterrestrial[month]);
            let clearness = sunlit / extraterrestrial[month];
            let (mut global, mut diffuse) = (0.0, 0.0);
            for day in SAMPLE_DAYS.map(|day| sky.day(jiff::civil::date(start.year(), month as i8 + 1, day))) {
                let hours = self.mean_hours(day, clearness);
                global += sum(&hours);
                diffuse += sum(&self.diffuse(day, &hours));
            }
            ghi[month] - if global > 0.0 { sunlit * (1.0 - diffuse / global) } else { 0.0 }
        })
    }

    /// The `auto` mean day of this clearness.
    fn mean_hours(&self, day: &SkyDay, clearness: f64) -> [f64; 24] {
        if day.extraterrestrial == 0.0 {
            return [0.0; 24];
        }
        let shares =
            Patterns::new(day).shares(&Weather::on(&[clearness], 0), &self.region, &self.mean_day_shape);
        shares.map(|share| share * clearness * day.extraterrestrial)
    }

    /// The mean diffuse part of the outcomes of one day's hours.
    fn diffuse(&self, day: &SkyDay, ghi: &[f64]) -> [f64; 24] {
        let mut dhi: [f64; 24] = std::array::from_fn(|hour| ghi[hour]);
        for (hour, dhi) in dhi.iter_mut().enumerate() {
            let extraterrestrial = day.hourly_extraterrestrial[hour];
            if extraterrestrial > 0.0 && *dhi > 0.0 {
                let (root, sunlit) =
                    (day.hours[hour].lit_cos_zenith().sqrt(), lesser(*dhi, extraterrestrial));
                let beam = for_day(day, self.mean_beam.at(root, sunlit / extraterrestrial));
                *dhi -= lesser(extraterrestrial * beam, lesser(sunlit, day.beam_ceiling[hour]));
            }
        }
        dhi
    }
}

/// The value for `day`, from those for a noon sun on the horizon and overhead.
#[inline(always)]
fn for_day(day: &SkyDay, [low, high]: [f64; 2]) -> f64 {
    low + (day.sun.sin_lat_sin_dec + day.sun.cos_lat_cos_dec) * (high - low)
}

impl OutcomeSpread {
    /// How many times the odds of a sunny hour are those of a middling one, and those the odds of a dull one.
    fn odds_ratio(&self, region: &Region, noon_sun: f64, cos_zenith: f64, index: f64) -> f64 {
        (self.spread
            + self.spread_by_sun * cos_zenith
            + self.spread_by_noon_sun * noon_sun
            + self.spread_in_tropics * region.tropical
            + self.spread_by_index * (index - USUAL_INDEX))
            .exp()
    }
}
