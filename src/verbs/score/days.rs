//! Scores from measured days: the validation of Barbón et al. (2020), Section 4.
//!
//! As there, the years are averaged first, so each fit is held against the mean of each date.

use super::{Given, ModelScore, Score, labels};
use crate::data::Site;
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{self, COMMON_YEAR};
use crate::hourly::Days;
use crate::message::Result;
use crate::message::score::{BiasNote, ScoreError, ScoreNote};
use crate::metrics::compare;
use crate::monthly::{FitMethod, Year, monthly_means, whole_month_means};
use crate::sun::Sky;

/// The mean of each date of a common year, in Wh/m²/day; NaN for a date never measured.
pub struct DateMeans {
    sky: Sky,
    days: usize,
    /// The global and the diffuse monthly means of another source, to make the fits from.
    other_source: Option<[[f64; 12]; 2]>,
    /// Global radiation.
    pub ghi: Vec<f64>,
    /// Beam and diffuse, from the days that have both; `None` with no such day.
    pub parts: Option<[Vec<f64>; 2]>,
}

impl DateMeans {
    /// # Errors
    ///
    /// If no day is complete.
    pub fn new(site: &Site, days: &Days, other_source: Option<[[f64; 12]; 2]>) -> Result<Self> {
        let mut means = [[Mean::default(); 365]; 3];
        for (date, (ghi, dhi)) in calendar::days_from(days.start).zip(days.ghi.iter().zip(&days.dhi)) {
            if let Some(day) = date.day_of_year_no_leap() {
                for (means, value) in means.iter_mut().zip([*ghi, ghi - dhi, *dhi]) {
                    means[day as usize - 1].add(value, 1.0);
                }
            }
        }
        let days = means[0].iter().map(|mean| mean.weight() as usize).sum();
        let [ghi, beam, diffuse] = means.map(|means| means.map(Mean::value).to_vec());
        let parts = (!mean(beam.iter().copied()).is_nan()).then_some([beam, diffuse]);
        if days == 0 {
            Err(ScoreError::NoCompleteDay.into())
        } else {
            Ok(Self { sky: Sky::new(site), days, other_source, ghi, parts })
        }
    }

    /// The fit to the other source. Without one, the fit to the measured global means, or with `parts` to the
    /// beam and diffuse ones. `None` if the method needs a month that is missing.
    pub fn fit(&self, method: FitMethod, parts: bool) -> Option<Year> {
        let start = jiff::civil::date(COMMON_YEAR, 1, 1);
        let means = |daily: &[f64]| {
            whole_month_means(&self.sky, start, calendar::days_from(start).zip(daily.iter().copied()))
        };
        let (ghi, diffuse) = match (self.other_source, &self.parts) {
            (Some([ghi, diffuse]), _) => (ghi, diffuse),
            (None, Some([beam, diffuse])) if parts => {
                let (beam, diffuse) = (means(beam), means(diffuse));
                (std::array::from_fn(|month| beam[month] + diffuse[month]), diffuse)
            }
            _ => (means(&self.ghi), [f64::NAN; 12]),
        };
        Year::fit(&self.sky, start, ghi, diffuse, method).ok()
    }
}

/// The monthly means of `fitted` and of `measured`, both over the dates that have both.
pub fn months_in_both(year: &Year, fitted: &[f64], measured: &[f64]) -> [[f64; 12]; 2] {
    [(fitted, measured), (measured, fitted)].map(|(own, other)| {
        let shared: Vec<f64> =
            own.iter().zip(other).map(|(own, other)| if other.is_nan() { f64::NAN } else { *own }).collect();
        monthly_means(&shared, &year.months)
    })
}

/// Every fit against the measured days.
pub fn score(dates: &DateMeans) -> Result<Score> {
    let mut score = Score { days: dates.days, ..Score::default() };
    for &method in FitMethod::ALL {
        let against = |year: &Year, fitted: &[f64], measured: &[f64]| -> Result<ModelScore> {
            let [fitted_months, measured_months] = months_in_both(year, fitted, measured);
            Ok(ModelScore {
                name: method.name().into(),
                label: labels::of_fit(method).into(),
                given: Given::Months,
                hourly: None,
                daily: compare(fitted, measured)?,
                monthly: compare(&fitted_months, &measured_months)?,
            })
        };
        match dates.fit(method, false) {
            Some(year) => score.models.push(against(&year, &year.ghi.daily, &dates.ghi)?),
            None => score.messages.push(ScoreNote::FitLeftOut { fit: method.name() }.into()),
        }
        if let Some(([beam, diffuse], year)) = dates.parts.as_ref().zip(dates.fit(method, true)) {
            score.beam.push(against(&year, &year.beam().daily, beam)?);
            score.diffuse.push(against(&year, &year.diffuse.daily, diffuse)?);
        }
    }
    score.messages.push(match dates.other_source {
        Some(_) => BiasNote::FitsCompared { days: dates.days }.into(),
        None => ScoreNote::DatesCompared { days: dates.days }.into(),
    });
    if dates.parts.is_none() {
        score.messages.push(ScoreNote::NoDiffuse.into());
    } else if dates.other_source.is_some_and(|[_, diffuse]| diffuse.iter().any(|mean| mean.is_nan())) {
        score.messages.push(BiasNote::DiffuseEstimated.into());
    }
    Ok(score)
}
