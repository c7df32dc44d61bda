//! The mean day as the expectation over the weather that its month could have.
//!
//! A mean hour is half clear, which real hours seldom are. Diffuse light, a plane's share and a
//! module's power are not linear in the light, so they come out wrong for such an hour. Here each mean
//! hour is taken apart into a dull, a middling and a sunny one, all equally likely, and each is split.

use jiff::civil::Date;

use super::auto::{Patterns, Weather};
use super::ceiling::{Ceiling, fill};
use super::constants::{Constants, OutcomeSpread};
use super::dirint::AirPath;
use super::grid::Grid;
use super::region::{Region, USUAL_INDEX};
use super::split::{self, lesser};
use super::{Days, Irradiance};
use crate::monthly::means_by_month;
use crate::sun::Sky;

/// The number of outcomes: few, because every plane is worked out for each.
const OUTCOMES: usize = 3;

/// The days that stand for a month.
const SAMPLE_DAYS: [i8; 3] = [5, 15, 26];

/// One day under each outcome in turn, in W/m².
struct Outcomes {
    ghi: [[f64; 24]; OUTCOMES],
    dhi: [[f64; 24]; OUTCOMES],
}

/// The weather behind the mean days of one site.
pub struct Expectation<'a> {
    sky: &'a Sky,
    constants: &'a Constants,
    region: Region,
    ceiling: Ceiling<'a>,
    /// The clear-sky index of each outcome, by the root of cos z and the index of their mean.
    indices: Grid<OUTCOMES>,
    /// The beam over the extraterrestrial, by the root of cos z and the clearness.
    beam: Grid<1>,
}

impl<'a> Expectation<'a> {
    /// For the site of `sky`.
    pub fn new(sky: &'a Sky, constants: &'a Constants) -> Self {
        let (region, pressure) = (Region::of(sky.site()), split::pressure(sky.site()));
        // The root spreads out the low suns, where the beam changes fastest.
        let indices = Grid::new([8, 25], |root| move |index| spread(constants, &region, root * root, index));
        let beam = Grid::new([25, 40], |root| {
            let path = AirPath::new((root * root).asin(), root * root, pressure);
            move |clearness| [path.mean_beam(clearness)]
        });
        Self { sky, constants, region, ceiling: Ceiling::new(sky, &constants.ceiling), indices, beam }
    }

    /// Equally likely outcomes, whose mean has the hours `ghi` and the diffuse totals of `days`.
    pub fn outcomes(&self, days: &Days, ghi: &[f64]) -> Vec<Irradiance> {
        let empty = |_| Irradiance {
            start: days.start.into(),
            step_minutes: 60,
            ghi: Vec::with_capacity(ghi.len()),
            dhi: Vec::with_capacity(ghi.len()),
        };
        let mut all: Vec<_> = (0..OUTCOMES).map(empty).collect();
        for (((date, day), ghi), diffuse) in days.under(self.sky).zip(ghi.chunks_exact(24)).zip(&days.dhi) {
            let Outcomes { ghi, mut dhi } = self.day(date, ghi);
            if !(diffuse + ghi[0][0]).is_nan() {
                let (suns, total) = (std::iter::repeat(day), diffuse * OUTCOMES as f64);
                split::keep_total(suns, total, ghi.as_flattened(), dhi.as_flattened_mut());
            }
            for ((outcome, ghi), dhi) in all.iter_mut().zip(&ghi).zip(&dhi) {
                outcome.ghi.extend_from_slice(ghi);
                outcome.dhi.extend_from_slice(dhi);
            }
        }
        all
    }

    /// The diffuse part of each monthly mean of the year from `start`, in Wh/m²/day.
    pub fn monthly_diffuse(&self, start: Date, ghi: &[f64; 12]) -> [f64; 12] {
        let extraterrestrial = means_by_month(start, |date| self.sky.day(date).extraterrestrial);
        std::array::from_fn(|month| {
            let sunlit = ghi[month].min(extraterrestrial[month]);
            let clearness = sunlit / extraterrestrial[month];
            let (mut global, mut diffuse) = (0.0, 0.0);
            for date in SAMPLE_DAYS.map(|day| jiff::civil::date(start.year(), month as i8 + 1, day)) {
                let outcomes = self.day(date, &self.mean_hours(date, clearness));
                global += outcomes.ghi.as_flattened().iter().sum::<f64>();
                diffuse += outcomes.dhi.as_flattened().iter().sum::<f64>();
            }
            ghi[month] - if global > 0.0 { sunlit * (1.0 - diffuse / global) } else { 0.0 }
        })
    }

    /// The `auto` mean day of this clearness.
    fn mean_hours(&self, date: Date, clearness: f64) -> [f64; 24] {
        let (day, weather) = (self.sky.day(date), Weather::on(&[clearness], 0));
        if day.extraterrestrial == 0.0 {
            return [0.0; 24];
        }
        let shares = Patterns::new(day).shares(&weather, &self.region, &self.constants.mean_day_shape);
        shares.map(|share| share * clearness * day.extraterrestrial)
    }

    fn day(&self, date: Date, mean: &[f64]) -> Outcomes {
        let (day, clear) = (self.sky.day(date), self.ceiling.on(date));
        let ghi = [std::array::from_fn(|hour| mean[hour]); OUTCOMES];
        let mut outcomes = Outcomes { ghi, dhi: ghi };
        for (hour, sun) in day.hours.iter().enumerate() {
            if !(sun.is_lit() && mean[hour] > 0.0) {
                continue;
            }
            // Twilight is the same under every outcome, and all diffuse.
            let sunlit = lesser(mean[hour], sun.extraterrestrial);
            let usual = clear[hour] * (1.0 + self.constants.hours.headroom);
            let ceiling =
                lesser(if sunlit > 0.95 * usual { sunlit / 0.95 } else { usual }, sun.extraterrestrial);
            let root = sun.lit_cos_zenith().sqrt();
            for (outcome, index) in self.indices.at(root, sunlit / ceiling).iter().enumerate() {
                let ghi = index * ceiling;
                let beam = sun.extraterrestrial * self.beam.at(root, ghi / sun.extraterrestrial)[0];
                outcomes.ghi[outcome][hour] = mean[hour] - sunlit + ghi;
                outcomes.dhi[outcome][hour] =
                    outcomes.ghi[outcome][hour] - lesser(lesser(beam, ghi), day.most_beam[hour]);
            }
        }
        outcomes
    }
}

/// The clear-sky indices of a dull, a middling and a sunny hour whose mean is `index`.
fn spread(constants: &Constants, region: &Region, cos_zenith: f64, index: f64) -> [f64; OUTCOMES] {
    let OutcomeSpread { spread, spread_by_sun, spread_in_tropics, spread_by_index } = constants.outcomes;
    let odds = (spread
        + spread_by_sun * cos_zenith
        + spread_in_tropics * region.tropical
        + spread_by_index * (index - USUAL_INDEX))
        .exp();
    let mut hours = [1.0 / odds, 1.0, odds];
    fill(index * OUTCOMES as f64, &mut hours, &mut [1.0; OUTCOMES], constants.days.darkest);
    hours
}
