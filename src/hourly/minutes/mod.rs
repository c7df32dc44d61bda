//! Minutes drawn within each row of a series, which keeps its global and its diffuse mean.

mod clouds;
mod fitted;
mod ramps;

use jiff::civil::Date;

use super::ceiling::clear_sky_clearness;
use super::constants::{CloudlessSky, DrawnMinutes};
use super::refine::{Refiner, common_step, keep_beam_under, resample};
use super::region::Region;
use super::split::lesser;
use super::{Irradiance, Random};
use crate::data::aggregate::Mean;
use crate::data::calendar::{days_from, minute_of_day};
use crate::data::share::{distribute, make_room, sum};
use crate::sun::{ByDayOfYear, Interval, Sky};
pub use clouds::Cloudiness;
use clouds::{Clouds, Minute};
pub use fitted::FITTED_MINUTES;
pub use ramps::Ramps;

const STREAM: u64 = 2;

/// A row's roughness is taken from so many rows each way.
const REACH: usize = 3;

/// Keeps the logarithm of the roughness finite. A cloudless sky has about as much.
const LEAST_ROUGHNESS: f64 = 0.003;

/// The diffuse share of the extraterrestrial that about one measured minute in a thousand passes.
const MOST_DIFFUSE: f64 = 0.6;

/// The sun during one minute, in W/m² on the horizontal.
#[derive(Clone, Copy)]
struct MinuteSun {
    extraterrestrial: f64,
    clear: f64,
    beam_ceiling: f64,
}

/// Draws minutes for one site.
pub struct Minutes<'a> {
    sky: &'a Sky,
    cloudless: CloudlessSky,
    /// Each day's 1440 minutes. They cost more than the clouds do, and all years share them.
    suns: ByDayOfYear<Vec<MinuteSun>>,
}

impl<'a> Minutes<'a> {
    /// On the clock of `sky`.
    pub fn new(sky: &'a Sky, cloudless: CloudlessSky) -> Self {
        Self { sky, cloudless, suns: ByDayOfYear::default() }
    }

    /// `series` at `step_minutes`. For one seed, every step has the means of the same minutes.
    pub fn draw(
        &self,
        series: Irradiance,
        constants: &DrawnMinutes,
        seed: u32,
        step_minutes: u32,
    ) -> Irradiance {
        let length =
            if series.step_minutes > 60 { common_step(series.step_minutes, 60) } else { series.step_minutes };
        let series = resample(self.sky, series, length);
        let (refiner, mut random) = (Refiner::new(self.sky, &series), Random::new(seed, STREAM));
        let contrast = |row: Option<Cloudiness>| {
            let noise = random.normal();
            row.map(|row| constants.contrast_in(row, noise))
        };
        let contrasts: Vec<Option<f64>> = self.cloudiness(&series).into_iter().map(contrast).collect();

        let (mut clouds, mut all_suns) = (Clouds::new(constants), self.suns_of(&series));
        let common = common_step(length, step_minutes);
        let mut columns = [(); 2].map(|()| Vec::with_capacity(series.ghi.len() * (length / common) as usize));
        let mut suns = Vec::new();
        for (row, contrast) in contrasts.iter().enumerate() {
            suns.clear();
            suns.extend(all_suns.by_ref().take(length as usize));
            let of_suns = |value: fn(&MinuteSun) -> f64| suns.iter().map(value).collect::<Vec<f64>>();
            if suns.iter().all(|sun| sun.extraterrestrial == 0.0) || series.ghi[row].is_nan() {
                for (column, mean) in columns.iter_mut().zip([series.ghi[row], series.dhi[row]]) {
                    column.extend(std::iter::repeat_n(mean, (length / common) as usize));
                }
                continue;
            }
            let (extraterrestrials, ceilings) =
                (of_suns(|sun| sun.extraterrestrial), of_suns(|sun| sun.beam_ceiling));
            let [mut ghi, mut dhi] = refiner.parts(row, &extraterrestrials, &ceilings);
            if let Some(own) = *contrast {
                let neighbours =
                    [row.wrapping_sub(1), row + 1].map(|row| contrasts.get(row).copied().flatten());
                let minutes = with_contrast(&ghi, &suns, own, neighbours);
                let drawn = clouds.pass(&minutes, &mut random);
                [ghi, dhi] = with_means_of([ghi, dhi], drawn, &extraterrestrials, &ceilings);
            }
            for (column, minutes) in columns.iter_mut().zip([ghi, dhi]) {
                column.extend(minutes.chunks(common as usize).map(|part| sum(part) / f64::from(common)));
            }
        }
        let [ghi, dhi] = columns;
        resample(self.sky, Irradiance { start: series.start, step_minutes: common, ghi, dhi }, step_minutes)
    }

    /// That of each row; `None` for a gap, and for a row that is dark or has little but twilight.
    pub fn cloudiness(&self, series: &Irradiance) -> Vec<Option<Cloudiness>> {
        let (mut suns, length) = (self.suns_of(series), series.step_minutes);
        let of_row = |(ghi, (_, sun)): (&f64, (_, Interval))| {
            let clear: f64 = suns.by_ref().take(length as usize).map(|sun| sun.clear).sum();
            let index = ghi * f64::from(length) / clear;
            let (cos_zenith, hours) = (sun.lit_cos_zenith(), f64::from(length) / 60.0);
            let is_sunlit = 0.0 < *ghi && *ghi < sun.extraterrestrial && index.is_finite();
            is_sunlit.then_some(Cloudiness { index, roughness: f64::NAN, cos_zenith, hours })
        };
        let rows: Vec<_> =
            series.ghi.iter().zip(self.sky.intervals(series.start, length)).map(of_row).collect();
        let with_roughness = |row: usize| {
            let about = &rows[row.saturating_sub(REACH)..rows.len().min(row + REACH + 1)];
            rows[row].map(|own| Cloudiness { roughness: roughness(about), ..own })
        };
        (0..rows.len()).map(with_roughness).collect()
    }

    /// The sun in each minute from the start of `series` on.
    fn suns_of(&self, series: &Irradiance) -> impl Iterator<Item = MinuteSun> + use<'_, 'a> {
        let minutes = days_from(series.start.date()).flat_map(|date| self.suns_on(date));
        minutes.skip(minute_of_day(series.start) as usize).copied()
    }

    fn suns_on(&self, date: Date) -> &[MinuteSun] {
        self.suns.get(date, || {
            let (day, region) = (self.sky.day(date), Region::of(self.sky.site()));
            let clearness = clear_sky_clearness(&self.cloudless, &region, day.sun.cos_zenith(0.0));
            let of_minute = |minute: u32| {
                let sun = day.interval(minute, 1);
                MinuteSun {
                    extraterrestrial: sun.extraterrestrial,
                    clear: if sun.is_lit() {
                        sun.extraterrestrial * clearness(sun.lit_cos_zenith())
                    } else {
                        0.0
                    },
                    beam_ceiling: sun.beam_ceiling(self.sky.pressure()),
                }
            };
            (0..1440).map(of_minute).collect()
        })
    }
}

/// A geometric mean, weighted by the sun's height. A cloudless sky that is hazier or clearer than ours has an index that
/// drifts through the day, and a steady drift is not rough.
fn roughness(rows: &[Option<Cloudiness>]) -> f64 {
    let mut mean = Mean::default();
    for three in rows.windows(3) {
        if let [Some(before), Some(own), Some(after)] = three {
            let departure = (own.index - (before.index + after.index) / 2.0).abs();
            mean.add((departure + LEAST_ROUGHNESS).ln(), own.cos_zenith);
        }
    }
    mean.value().exp()
}

/// The log odds of the contrast are the row's `own` in its middle, and meet its `neighbours`' half way at its ends.
fn with_contrast(smooth: &[f64], suns: &[MinuteSun], own: f64, neighbours: [Option<f64>; 2]) -> Vec<Minute> {
    let minute = |(minute, (smooth, sun)): (usize, (&f64, &MinuteSun))| {
        let from_middle = (minute as f64 + 0.5) / suns.len() as f64 - 0.5;
        let neighbour = neighbours[usize::from(from_middle > 0.0)].unwrap_or(own);
        let contrast = 1.0 / (1.0 + (from_middle.abs() * (own - neighbour) - own).exp());
        Minute { smooth: *smooth, clear: sun.clear, extraterrestrial: sun.extraterrestrial, contrast }
    };
    smooth.iter().zip(suns).enumerate().map(minute).collect()
}

/// The `drawn` global irradiance and its diffuse part, with the sums of the smooth ones.
///
/// The diffuse light keeps to its smooth curve, as far as each minute has room for it. So the beam takes the ramps,
/// and deep shade has none.
fn with_means_of(
    [smooth, mut dhi]: [Vec<f64>; 2],
    mut drawn: Vec<f64>,
    extraterrestrials: &[f64],
    beam_ceilings: &[f64],
) -> [Vec<f64>; 2] {
    let (total, diffuse) = (sum(&smooth), sum(&dhi));
    distribute(total, &mut drawn, extraterrestrials);

    // Only the beam can lift a minute past the brightest sky, and the row may have too little of it.
    let mut skies: Vec<f64> = extraterrestrials.iter().map(|most| MOST_DIFFUSE * most).collect();
    make_room(diffuse, &mut skies, extraterrestrials);
    let above = |(ghi, sky): (&f64, &f64)| ghi - lesser(*ghi, *sky);
    let allowed = (total - diffuse) / drawn.iter().zip(&skies).map(above).sum::<f64>();
    if allowed < 1.0 {
        let caps: Vec<f64> = drawn.iter().zip(&skies).map(|pair| pair.1 + allowed * above(pair)).collect();
        distribute(total, &mut drawn, &caps);
    }
    skies.iter_mut().zip(&drawn).for_each(|(sky, ghi)| *sky = lesser(*sky, *ghi));
    distribute(diffuse, &mut dhi, &skies);
    keep_beam_under(beam_ceilings, &drawn, &mut dhi);
    [drawn, dhi]
}
