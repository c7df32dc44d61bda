//! Scores from measured days: the validation of Barbón et al. (2020), Section 4.
//!
//! As there, the years are averaged first, so each fit is held against the mean of each date.

use super::{Given, ModelScore, Score};
use crate::data::Site;
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{self, COMMON_YEAR};
use crate::message::Result;
use crate::message::score::{ScoreError, ScoreNote};
use crate::metrics::compare;
use crate::monthly::{FitMethod, Year, monthly_means, whole_month_means};
use crate::sun::Sky;
use crate::verbs::checked::CheckedRecord;

/// The mean of each date of a common year, in Wh/m²/day; NaN for a date never measured.
pub struct DateMeans {
    sky: Sky,
    days: usize,
    /// Global radiation.
    pub ghi: Vec<f64>,
    /// Beam and diffuse, from the days that have both; `None` with no such day.
    pub parts: Option<[Vec<f64>; 2]>,
}

impl DateMeans {
    /// # Errors
    ///
    /// If the record is monthly, or has no complete day.
    pub fn new(site: &Site, input: &CheckedRecord) -> Result<Self> {
        let days = input.days().ok_or(ScoreError::Monthly)?;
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
            Ok(Self { sky: Sky::new(site), days, ghi, parts })
        }
    }

    /// The fit to the measured global means, or with `parts` to the beam and diffuse ones. `None`
    /// if the method needs a month that is missing.
    pub fn fit(&self, method: FitMethod, parts: bool) -> Option<Year> {
        let start = jiff::civil::date(COMMON_YEAR, 1, 1);
        let means = |daily: &[f64]| {
            whole_month_means(&self.sky, start, calendar::days_from(start).zip(daily.iter().copied()))
        };
        let (ghi, diffuse) = match &self.parts {
            Some([beam, diffuse]) if parts => {
                let (beam, diffuse) = (means(beam), means(diffuse));
                (std::array::from_fn(|month| beam[month] + diffuse[month]), diffuse)
            }
            _ => (means(&self.ghi), [f64::NAN; 12]),
        };
        Year::fit(&self.sky, start, ghi, diffuse, method).ok()
    }
}

/// Every fit against the measured days.
pub fn score(dates: &DateMeans) -> Result<Score> {
    let mut score = Score { days: dates.days, ..Score::default() };
    for &method in FitMethod::ALL {
        let against = |year: &Year, fitted: &[f64], measured: &[f64]| -> Result<ModelScore> {
            // Both monthly means must be of the same dates.
            let fitted: &[f64] = &fitted
                .iter()
                .zip(measured)
                .map(|(fitted, measured)| fitted + 0.0 * measured)
                .collect::<Vec<_>>();
            let [fitted_months, measured_months] =
                [fitted, measured].map(|daily| monthly_means(daily, &year.months));
            let (daily, monthly) = (compare(fitted, measured)?, compare(&fitted_months, &measured_months)?);
            Ok(ModelScore { name: method.name().into(), given: Given::Months, hourly: None, daily, monthly })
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
    score.messages.push(ScoreNote::DatesCompared { days: dates.days }.into());
    if dates.parts.is_none() {
        score.messages.push(ScoreNote::NoDiffuse.into());
    }
    Ok(score)
}
