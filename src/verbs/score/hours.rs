//! Scores from measured hours (Kambezidis 2025).

use super::measured::Measured;
use super::{Given, ModelScore, Score, labels, shift};
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::month_index;
use crate::hourly::variability::Generator;
use crate::hourly::{Correction, Days, Expectation, FITTED, Irradiance, Shape, Shaper, Split, split};
use crate::message::Result;
use crate::message::score::{ScoreError, ScoreNote};
use crate::metrics::compare;
use crate::monthly::{FitMethod, Year};
use crate::sun::{ClearSky, ClearSkyChoice};

/// One way from totals back to hours.
#[derive(Clone, Copy)]
pub struct Rebuild {
    /// From monthly means with this fit, or else from daily totals.
    pub fit: Option<FitMethod>,
    /// The curve of a day.
    pub shape: Shape,
    /// Its coefficient of correction.
    pub correction: Option<Correction>,
}

impl Rebuild {
    /// Every shape from days and from the default fit, each correction, and every other fit.
    pub fn all(measured: &Measured) -> Result<Vec<Self>> {
        let site = Correction::Site(measured_over_cpr(measured)?.map(or_one));
        let has_every_month = measured
            .monthly_means(measured.days.start.first_of_year(), false)
            .iter()
            .all(|mean| !mean.is_nan());
        let plain = |fit, shape| Self { fit, shape, correction: None };
        let shapes = |fit| Shape::ALL.iter().map(move |shape| plain(fit, *shape));
        let corrected = [Correction::Annual, Correction::Monthly, site]
            .map(|correction| Self { correction: Some(correction), ..plain(None, Shape::Cpr) });
        let fits = FitMethod::ALL.iter().filter_map(|fit| match fit {
            FitMethod::Smooth => None,
            FitMethod::Cosine => has_every_month.then(|| plain(Some(*fit), Shape::ClearSky)),
            _ => Some(plain(Some(*fit), Shape::Auto)),
        });
        Ok(shapes(None).chain(corrected).chain(shapes(Some(FitMethod::Smooth))).chain(fits).collect())
    }

    /// The one of [`Rebuild::all`] that is called `name`.
    pub fn named(measured: &Measured, name: &str) -> Result<Self> {
        let found = Self::all(measured)?.into_iter().find(|model| model.name() == name);
        found.ok_or_else(|| ScoreError::UnknownModel { name: name.to_owned() }.into())
    }

    /// `cprg`, `cpr+annual` or `smooth+auto`.
    pub fn name(self) -> String {
        let correction = self.correction.map(|correction| match correction {
            Correction::Annual => "annual",
            Correction::Monthly => "monthly",
            Correction::Site(_) => "site",
        });
        [self.fit.map(FitMethod::name), Some(self.shape.name()), correction]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join("+")
    }

    /// Its authors and year.
    pub fn label(self) -> String {
        labels::of_rebuild(self.fit, self.shape, self.correction)
    }

    /// Its errors in global irradiance.
    pub fn score(self, measured: &Measured) -> Result<ModelScore> {
        let given = if self.fit.is_some() { Given::Months } else { Given::Days };
        let estimated = self.hours(measured, Split::FOR_DAYS)?.ghi;
        model_score(measured, [self.name(), self.label()], given, &estimated, &measured.ghi)
    }

    /// The hours that it makes of the measured totals.
    pub fn hours(self, measured: &Measured, split: Split) -> Result<Irradiance> {
        let (shaper, days) = self.prepare(measured)?;
        Ok(shaper.hours(&days, split))
    }

    /// Global irradiance with weather drawn about those hours.
    pub fn drawn(self, measured: &Measured) -> Result<Vec<f64>> {
        let (shaper, days) = self.prepare(measured)?;
        Ok(Generator::new(&measured.sky, FITTED, 1).ghi(&shaper, &days))
    }

    fn prepare(self, measured: &Measured) -> Result<(Shaper<'_>, Days)> {
        let clear_sky = ClearSky::new(measured.sky.site(), ClearSkyChoice::default())?;
        let days =
            self.fit.map_or_else(|| Ok(measured.days.clone()), |method| mean_days(measured, method))?;
        Ok((Shaper::new(&measured.sky, self.shape, self.correction, clear_sky)?, days))
    }
}

/// The measured days as `method` fits them from each year's own monthly means. Other years stand
/// in for a month that one lacks.
pub fn mean_days(measured: &Measured, method: FitMethod) -> Result<Days> {
    let start = measured.days.start;
    let mut days = Days { start, ghi: Vec::new(), dhi: Vec::new(), are_means: true };
    for date in measured.dates().filter(|date| *date == start || date.day_of_year() == 1) {
        let [own, usual] =
            [true, false].map(|is_own_year| measured.monthly_means(date.first_of_year(), is_own_year));
        let means = std::array::from_fn(|month| if own[month].is_nan() { usual[month] } else { own[month] });
        let year = Year::fit(&measured.sky, date.first_of_year(), means, [f64::NAN; 12], method)?;
        let skipped = date.day_of_year() as usize - 1;
        days.ghi.extend(&year.ghi.daily[skipped..]);
        days.dhi.extend(&year.diffuse.daily[skipped..]);
    }
    days.ghi.truncate(measured.days.ghi.len());
    days.dhi.truncate(measured.days.ghi.len());
    Ok(days)
}

/// Each month's measured over estimated energy, for `cpr`; NaN for a month with no data.
pub fn measured_over_cpr(measured: &Measured) -> Result<[f64; 12]> {
    let cpr = Rebuild { fit: None, shape: Shape::Cpr, correction: None }.hours(measured, Split::FOR_DAYS)?;
    let [observed, estimated] = [&measured.ghi, &cpr.ghi].map(|hours| {
        let mut months = [Mean::default(); 12];
        for (date, total) in measured.dates().zip(daily_sums(measured, hours)) {
            months[month_index(date)].add(total, 1.0);
        }
        months.map(Mean::value)
    });
    let ratio = |month: usize| Some(observed[month] / estimated[month]).filter(|ratio| ratio.is_finite());
    Ok(std::array::from_fn(|month| ratio(month).map_or(f64::NAN, |ratio| ratio.clamp(0.5, 2.0))))
}

/// A coefficient of correction, or 1 where it is not known.
pub fn or_one(coefficient: f64) -> f64 {
    if coefficient.is_nan() { 1.0 } else { coefficient }
}

/// Each day's sum: of every hour, or with a cut-off of those above it.
fn daily_sums(measured: &Measured, hours: &[f64]) -> Vec<f64> {
    let day = |((hours, counts), total): ((&[f64], &[bool]), &f64)| {
        let counted = hours.iter().zip(counts).filter(|(_, counts)| **counts || measured.cutoff.is_none());
        if total.is_nan() { f64::NAN } else { counted.map(|(hour, _)| hour).sum() }
    };
    hours.chunks(24).zip(measured.counts.chunks(24)).zip(&measured.days.ghi).map(day).collect()
}

/// The daily totals, then the monthly means, of `estimated` and of `observed` hours. Both are of the same days.
pub fn days_and_months(measured: &Measured, estimated: &[f64], observed: &[f64]) -> [[Vec<f64>; 2]; 2] {
    let [mut estimated, observed] = [estimated, observed].map(|hours| daily_sums(measured, hours));
    estimated
        .iter_mut()
        .zip(&observed)
        .filter(|(_, observed)| observed.is_nan())
        .for_each(|(day, _)| *day = f64::NAN);
    let dates: Vec<_> = measured.dates().collect();
    let months = [&estimated, &observed].map(|days| {
        let mut days = days.iter().copied();
        dates
            .chunk_by(|a, b| a.month() == b.month())
            .map(|month| mean(days.by_ref().take(month.len())))
            .collect()
    });
    [[estimated, observed], months]
}

fn model_score(
    measured: &Measured,
    [name, label]: [String; 2],
    given: Given,
    estimated: &[f64],
    observed: &[f64],
) -> Result<ModelScore> {
    let [daily, monthly] = days_and_months(measured, estimated, observed)
        .map(|[estimated, observed]| compare(&estimated, &observed));
    let hourly = Some(compare(&measured.compared(estimated), observed)?);
    Ok(ModelScore { name, label, given, hourly, daily: daily?, monthly: monthly? })
}

/// Every model against the measured hours.
pub fn score(measured: &Measured) -> Result<Score> {
    let mut score = Score {
        days: measured.days.ghi.iter().filter(|total| !total.is_nan()).count(),
        correction: Some(measured_over_cpr(measured)?.map(or_one).into()),
        ..Score::default()
    };
    score.shift_minutes = shift::check(measured, &mut score.messages);
    score.messages.push(ScoreNote::HoursCompared { days: score.days, cutoff: measured.cutoff }.into());

    for model in Rebuild::all(measured)? {
        score.models.push(model.score(measured)?);
    }
    if measured.dhi.chunks(24).any(|day| day.iter().all(|hour| !hour.is_nan())) {
        score_splits(measured, &mut score)?;
    }
    Ok(score)
}

/// Beam and diffuse as each split finds them from hours and from days, and as Erbs's monthly relation does from
/// months. Days and months also get what `profile` gives by default: DIRINT's mean over the weather that they allow.
fn score_splits(measured: &Measured, score: &mut Score) -> Result<()> {
    let beam =
        |ghi: &[f64], dhi: &[f64]| -> Vec<f64> { ghi.iter().zip(dhi).map(|(ghi, dhi)| ghi - dhi).collect() };
    let measured_beam = beam(&measured.ghi, &measured.dhi);
    let mut add = |names: [&str; 2], given, ghi: &[f64], dhi: &[f64]| -> Result<()> {
        let names = || names.map(String::from);
        score.diffuse.push(model_score(measured, names(), given, dhi, &measured.dhi)?);
        score.beam.push(model_score(measured, names(), given, &beam(ghi, dhi), &measured_beam)?);
        Ok(())
    };
    let names = |split: Split| [split.name(), labels::of_split(split)];
    let rebuild = |fit| Rebuild { fit, shape: Shape::default(), correction: None };
    for &model in Split::ALL {
        let dhi = split::split_intervals(&measured.sky, measured.days.start.into(), 60, &measured.ghi, model);
        add(names(model), Given::Hours, &measured.ghi, &dhi)?;
    }
    for &model in Split::ALL {
        let hours = rebuild(None).hours(measured, model)?;
        add(names(model), Given::Days, &hours.ghi, &hours.dhi)?;
    }
    let expected = |fit| -> Result<Irradiance> {
        let (shaper, mut days) = rebuild(fit).prepare(measured)?;
        days.dhi.fill(f64::NAN);
        let expectation = Expectation::new(measured.sky.site(), &FITTED, days.are_means);
        Ok(expectation.hours(&measured.sky, &days, shaper.ghi(&days)))
    };
    let hours = expected(None)?;
    add(["default", labels::DEFAULT_SPLIT], Given::Days, &hours.ghi, &hours.dhi)?;

    let hours = rebuild(Some(FitMethod::default())).hours(measured, Split::FOR_DAYS)?;
    add(names(Split::Erbs), Given::Months, &hours.ghi, &hours.dhi)?;
    let hours = expected(Some(FitMethod::default()))?;
    add(names(Split::Dirint), Given::Months, &hours.ghi, &hours.dhi)
}
