//! Twelve monthly means to a value for each day of a year, in Wh/m²/day.

mod component;
pub mod cosine;
mod harmonics;
mod left_out;
mod smooth;

use jiff::civil::Date;

use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{self, MONTH_NAMES};
use crate::data::choice::choices;
use crate::data::share::make_room;
use crate::message::models::{ModelError, MonthlyNote};
use crate::message::{Error, Message, Result};
use crate::sun::Sky;

pub use component::{Component, Months, largest_miss, monthly_means};
pub use left_out::left_out_means;
pub use smooth::{HARMONICS, fourier_coefficients};

/// Gives each day a share of `limit`, such that the months have the means asked for.
type Spread = fn(limit: &[f64], means: &[f64; 12], months: &Months) -> Vec<f64>;

choices! {
    /// How monthly means become daily values.
    #[derive(Default)]
    pub enum FitMethod for "fit" -> Option<Spread> {
        #[default]
        Smooth("smooth", "Smooth: keeps monthly totals") => Some(smooth::smooth),
        Cosine("cosine", "Cosine: Barbón's, as published") => None,
        Step("step", "Step: one clearness a month") => Some(smooth::step),
    }
}

/// A method, and the harmonic at which its series stops.
#[derive(Clone, Copy, Debug)]
pub struct Fitting {
    /// Steps have no series.
    pub method: FitMethod,
    /// Up to [`HARMONICS`].
    pub harmonics: usize,
}

impl Fitting {
    /// # Errors
    ///
    /// If there are too many harmonics.
    pub fn new(method: FitMethod, harmonics: Option<u32>) -> Result<Self> {
        match harmonics.map_or(HARMONICS, |count| count as usize) {
            harmonics if harmonics <= HARMONICS => Ok(Self { method, harmonics }),
            harmonics => Err(ModelError::TooManyHarmonics { harmonics, most: HARMONICS }.into()),
        }
    }

    /// Whether the days of each month add up to its total.
    pub fn keeps_months(self) -> bool {
        match self.method {
            FitMethod::Smooth => self.harmonics >= harmonics::ENOUGH,
            FitMethod::Cosine => false,
            FitMethod::Step => true,
        }
    }
}

impl From<FitMethod> for Fitting {
    fn from(method: FitMethod) -> Self {
        Self { method, harmonics: HARMONICS }
    }
}

/// A year of daily values.
#[derive(Clone, Debug)]
pub struct Year {
    /// 1 January.
    pub start: Date,
    /// Each month's days.
    pub months: Months,
    /// Global radiation.
    pub ghi: Component,
    /// Its diffuse part.
    pub diffuse: Component,
    /// What was assumed or changed.
    pub notes: Vec<Message>,
}

impl Year {
    /// Fits the year from `start`. A NaN in `ghi` is a gap; one in `diffuse` is estimated.
    ///
    /// # Errors
    ///
    /// If the cosine series is asked for with a month missing.
    pub fn fit(
        sky: &Sky,
        start: Date,
        ghi: [f64; 12],
        diffuse: [f64; 12],
        fitting: impl Into<Fitting>,
    ) -> Result<Self> {
        let Fitting { method, harmonics } = fitting.into();
        let months = calendar::months_of(start);
        let days: Vec<_> =
            calendar::days_from(start).take(months[11].end).map(|date| sky.day(date)).collect();
        let extraterrestrial: Vec<f64> = days.iter().map(|day| day.extraterrestrial).collect();
        let most_beam: Vec<f64> = days.iter().map(|day| day.beam_ceiling.iter().sum()).collect();
        let mean_extraterrestrial = monthly_means(&extraterrestrial, &months);
        let mut notes = Vec::new();

        let missing: Vec<_> =
            (0..12).filter(|month| ghi[*month].is_nan()).map(|month| MONTH_NAMES[month]).collect();
        if !missing.is_empty() {
            if method == FitMethod::Cosine {
                let error = Error::from(ModelError::CosineNeedsTwelve { months: missing });
                return Err(error.with_remedy("fit", FitMethod::Smooth.name()));
            }
            notes.push(MonthlyNote::MissingMonths { months: missing }.into());
        }
        if ghi.iter().zip(diffuse).any(|(ghi, diffuse)| !ghi.is_nan() && diffuse.is_nan()) {
            notes.push(MonthlyNote::DiffuseEstimated.into());
        }

        // Twilight is set aside, so that the rest fits under the extraterrestrial, and comes back as diffuse.
        let twilight: [f64; 12] =
            std::array::from_fn(|month| (ghi[month] - mean_extraterrestrial[month]).max(0.0));
        let sunlit: [f64; 12] = std::array::from_fn(|month| ghi[month] - twilight[month]);
        let mean_most_beam = monthly_means(&most_beam, &months);
        let beam: [f64; 12] = std::array::from_fn(|month| match diffuse[month] {
            _ if ghi[month].is_nan() => f64::NAN,
            given if !given.is_nan() => (ghi[month] - given).max(0.0).min(sunlit[month]),
            _ => {
                let sunset = mean(days[months[month].clone()].iter().map(|day| day.sun.sunset));
                let fraction = erbs_monthly(sunlit[month] / mean_extraterrestrial[month], sunset);
                (sunlit[month] * (1.0 - fraction)).min(0.9 * mean_most_beam[month])
            }
        });
        let diffuse = less(&ghi, &beam);

        let component = |monthly, daily| Component { monthly, daily, coefficients: None };
        let (ghi, diffuse) = match method.entry() {
            Some(spread) => {
                let mut daily_ghi = spread(&extraterrestrial, &sunlit, &months);
                let mut limit: Vec<f64> =
                    daily_ghi.iter().zip(most_beam).map(|(ghi, most)| ghi.min(most)).collect();
                for (days, beam) in months.iter().zip(beam) {
                    make_room(beam * days.len() as f64, &mut limit[days.clone()], &daily_ghi[days.clone()]);
                }
                for (days, twilight) in months.iter().zip(twilight) {
                    daily_ghi[days.clone()].iter_mut().for_each(|value| *value += twilight);
                }
                let daily_diffuse = daily_ghi
                    .iter()
                    .zip(spread(&limit, &beam, &months))
                    .map(|(ghi, beam)| ghi - beam)
                    .collect();
                (component(ghi, daily_ghi), component(diffuse, daily_diffuse))
            }
            None => cosine::fit(&extraterrestrial, ghi, diffuse, &months, harmonics, &mut notes),
        };
        let mut year = Self { start, months, ghi, diffuse, notes };
        if method == FitMethod::Smooth && harmonics < HARMONICS {
            year.stop_at(harmonics, &extraterrestrial);
        }
        Ok(year)
    }

    /// Puts a series of so many harmonics in place of each whole curve.
    fn stop_at(&mut self, harmonics: usize, extraterrestrial: &[f64]) {
        // Twilight may lie above the extraterrestrial.
        let limit: Vec<f64> =
            extraterrestrial.iter().zip(&self.ghi.daily).map(|(most, own)| most.max(*own)).collect();
        let (ghi, days) = harmonics::stopped(&self.ghi, &limit, &self.months, harmonics);
        self.diffuse = harmonics::stopped(&self.diffuse, &ghi.daily, &self.months, harmonics).0;
        self.ghi = ghi;
        if harmonics < harmonics::ENOUGH {
            let (month, percent) = largest_miss(&self.ghi, &self.months);
            let misses = MonthlyNote::FewHarmonics { harmonics, month: MONTH_NAMES[month], percent };
            self.notes.push(Message::from(misses).with_remedy("harmonics", ""));
        }
        self.notes.extend((days > 0).then(|| MonthlyNote::SeriesHeld { days }.into()));
    }

    /// Global less diffuse.
    pub fn beam(&self) -> Component {
        let (ghi, diffuse) = (&self.ghi, &self.diffuse);
        Component {
            monthly: less(&ghi.monthly, &diffuse.monthly),
            daily: ghi.daily.iter().zip(&diffuse.daily).map(|(ghi, diffuse)| ghi - diffuse).collect(),
            coefficients: (ghi.coefficients.as_ref().zip(diffuse.coefficients.as_ref()))
                .map(|(ghi, diffuse)| ghi.iter().zip(diffuse).map(|(ghi, diffuse)| ghi - diffuse).collect()),
        }
    }
}

fn less(whole: &[f64; 12], part: &[f64; 12]) -> [f64; 12] {
    std::array::from_fn(|index| whole[index] - part[index])
}

/// The mean of each whole month of the year from `start`, given the totals of some days of any years.
///
/// It is their clearness that is carried over, because the first week of October is not October.
pub fn whole_month_means(sky: &Sky, start: Date, totals: impl Iterator<Item = (Date, f64)>) -> [f64; 12] {
    let mut known = [[Mean::default(); 2]; 12];
    for (date, total) in totals.filter(|(_, total)| !total.is_nan()) {
        let [totals, extraterrestrials] = &mut known[calendar::month_index(date)];
        totals.add(total, 1.0);
        extraterrestrials.add(sky.day(date).extraterrestrial, 1.0);
    }
    let whole_extraterrestrial = means_by_month(start, |date| sky.day(date).extraterrestrial);
    std::array::from_fn(|month| match known[month].map(Mean::value) {
        [total, extraterrestrial] if total >= extraterrestrial => {
            whole_extraterrestrial[month] * f64::from(extraterrestrial > 0.0) + total - extraterrestrial
        }
        [total, extraterrestrial] => whole_extraterrestrial[month] * total / extraterrestrial,
    })
}

/// The monthly means of a daily value, in the year from `start`.
pub fn means_by_month(start: Date, value: impl Fn(Date) -> f64) -> [f64; 12] {
    let months = calendar::months_of(start);
    monthly_means(&calendar::days_from(start).take(months[11].end).map(value).collect::<Vec<_>>(), &months)
}

/// The diffuse fraction of a month's mean day, from its clearness and sunset hour angle.
///
/// Erbs, Klein and Duffie (1982), fitted for a clearness of 0.3 to 0.8. Below that the cubic keeps
/// rising, as it should, until it is held at 1.
fn erbs_monthly(clearness: f64, sunset: f64) -> f64 {
    let k = clearness.min(0.8);
    let fraction = if sunset <= 81.4f64.to_radians() {
        1.391 - 3.560 * k + 4.189 * k * k - 2.137 * k * k * k
    } else {
        1.311 - 3.022 * k + 3.427 * k * k - 1.821 * k * k * k
    };
    fraction.min(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Duffie and Beckman, Example 2.12.1: Madison in June has a clearness of 0.55 and 38 % diffuse.
    #[test]
    fn the_monthly_diffuse_fraction_matches_the_textbook() {
        assert!((erbs_monthly(0.55, 113f64.to_radians()) - 0.38).abs() < 0.005);
        assert_eq!(erbs_monthly(0.0, 1.0), 1.0);
    }
}
