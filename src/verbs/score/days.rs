//! Scores from measured days: the validation of Barbón et al. (2020), Section 4.
//!
//! As there, the years are averaged first, so each fit is held against the mean of each date.

use super::{Given, ModelScore, Score, no_complete_day};
use crate::data::Site;
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{self, COMMON_YEAR};
use crate::message::phrase::count;
use crate::message::{Error, ErrorCode, Result};
use crate::metrics::compare;
use crate::monthly::{FitMethod, Year, monthly_means, whole_month_means};
use crate::sun::Sky;
use crate::verbs::checked::CheckedRecord;

/// The mean of each date of a common year, in Wh/m²/day; NaN for a date never measured.
pub struct Validation {
    sky: Sky,
    days: usize,
    /// Global radiation.
    pub ghi: Vec<f64>,
    /// Beam and diffuse, from the days that have both; `None` with no such day.
    pub parts: Option<[Vec<f64>; 2]>,
}

impl Validation {
    /// # Errors
    ///
    /// If the record is monthly, or has no complete day.
    pub fn new(site: &Site, input: &CheckedRecord) -> Result<Self> {
        let days = input.days().ok_or_else(|| {
            let message =
                "Scoring needs measured hours or days to hold the models against, and this data is monthly.";
            Error::new(ErrorCode::InvalidData, message).about("data")
        })?;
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
        if days == 0 { Err(no_complete_day()) } else { Ok(Self { sky: Sky::new(site), days, ghi, parts }) }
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
pub fn score(validation: &Validation) -> Result<Score> {
    let mut score = Score { days: validation.days, ..Score::default() };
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
        match validation.fit(method, false) {
            Some(year) => score.models.push(against(&year, &year.ghi.daily, &validation.ghi)?),
            None => score
                .notes
                .push(format!("The {} fit needs all twelve months, and is left out.", method.name())),
        }
        if let Some(([beam, diffuse], year)) = validation.parts.as_ref().zip(validation.fit(method, true)) {
            score.beam.push(against(&year, &year.beam().daily, beam)?);
            score.diffuse.push(against(&year, &year.diffuse.daily, diffuse)?);
        }
    }
    let days = count(validation.days, "day");
    score.notes.push(format!(
        "Each fit is made from the monthly means of {days}, and compared with the mean of each date."
    ));
    if validation.parts.is_none() {
        score.notes.push("With a diffuse column, beam and diffuse would be scored too.".into());
    }
    Ok(score)
}
