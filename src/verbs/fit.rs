//! The `fit` verb: monthly means to a curve over the year.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use crate::data::declared::{declare_options, unused_note};
use crate::data::{Record, Site, Variable, calendar};
use crate::message::{Message, Noted, Result, noted};
use crate::metrics::{self, Metrics};
use crate::monthly::{self, Component, FitMethod, Fitting, Months};
use crate::sun::{ClearSky, ClearSkyChoice, ClearSkyModel, Climate, Sky};
use crate::verbs::checked::{CheckedRecord, unused_columns};
use crate::verbs::profile::{ProfileOptions, recover};

/// Options of [`fit`].
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct FitOptions {
    /// How monthly means become daily values.
    pub fit: FitMethod,
    /// The harmonic at which the series stops, from 0 to 12. Fewer than six cannot keep the monthly totals.
    pub harmonics: Option<u32>,
    /// The year to lay them on. The default is 2023, which has 365 days.
    pub year: Option<i32>,
    /// The clear-sky model. The default is Hottel's up to 2500 m and Solis above.
    pub clear_sky: Option<ClearSkyModel>,
    /// Hottel's climate. The default follows the latitude.
    pub climate: Option<Climate>,
}

impl FitOptions {
    /// How to fit the months.
    pub(crate) fn fitting(&self) -> Result<Fitting> {
        Fitting::new(self.fit, self.harmonics)
    }
}

declare_options! {
    FitOptions, |options, model: ClearSkyModel| -> bool {
        fit("fit") => true,
        harmonics("harmonics") => options.fit != FitMethod::Step,
        year("year") => true,
        clear_sky("clearSky") => true,
        climate("climate") => model == ClearSkyModel::Hottel,
    }
}

/// One component of radiation through the year. Totals are in Wh/m²/day, and NaN is a gap.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Curve {
    /// For `cosine`, a0 to a12 of `Σ aᵢ cos(iπn/N)` on day n of N. Otherwise a0, a1, b1, … a12, b12
    /// of `a0 + Σ aᵢ cos(iθ) + bᵢ sin(iθ)` with `θ = 2π(n − ½)/N`: the first harmonics of `daily`.
    /// With `harmonics`, they end at that one.
    pub coefficients: Vec<f64>,
    /// The fitted total of each day.
    pub daily: Vec<f64>,
    /// The monthly means of `daily` against `monthly`.
    pub metrics: Metrics,
    /// The furthest that any month's fitted mean is from the given one, in percent.
    pub largest_miss: f64,
    /// The largest change from one day to the next, New Year included, in Wh/m²/day.
    pub largest_step: f64,
    /// The twelve means that were fitted.
    pub monthly: Vec<f64>,
    /// Each month's lowest mean in any year, if several years were given.
    pub lowest: Option<Vec<f64>>,
    /// Each month's highest mean in any year, if several years were given.
    pub highest: Option<Vec<f64>>,
    /// Each day's total under a clear sky.
    pub clear_sky: Vec<f64>,
    /// `daily` over `clear_sky`: the perturbation coefficient of Barbón et al. (2020), Eq. 27.
    pub perturbation: Vec<f64>,
    /// Clear-sky irradiance at solar noon, in W/m².
    pub clear_sky_noon: Vec<f64>,
    /// The same after the perturbation, in W/m².
    pub noon: Vec<f64>,
}

/// Global, beam and diffuse horizontal radiation through a year.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Fit {
    /// The method used.
    pub method: FitMethod,
    /// The clear-sky model used.
    pub clear_sky_model: ClearSkyModel,
    /// The year of the days.
    pub year: i16,
    /// Beam and diffuse together.
    pub ghi: Curve,
    /// What comes straight from the sun, on a horizontal plane.
    pub beam: Curve,
    /// What comes from the rest of the sky.
    pub diffuse: Curve,
    /// What was assumed, changed or left out.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
}

noted!(Fit);

impl Fit {
    /// The last harmonic that has coefficients.
    pub(crate) fn harmonics(&self) -> usize {
        (self.ghi.coefficients.len() - 1) / if self.method == FitMethod::Cosine { 1 } else { 2 }
    }

    /// The coefficients of a harmonic's cosine and sine.
    pub(crate) fn terms(&self, curve: &Curve, harmonic: usize) -> (f64, f64) {
        let at = |place: usize| curve.coefficients.get(place).copied().unwrap_or(0.0);
        match harmonic == 0 || self.method == FitMethod::Cosine {
            true => (at(harmonic), 0.0),
            false => (at(2 * harmonic - 1), at(2 * harmonic)),
        }
    }

    /// What a harmonic adds on the day with this index.
    pub(crate) fn wave(&self, curve: &Curve, harmonic: usize, day: usize) -> f64 {
        let (n, days) = (day as f64 + 1.0, curve.daily.len() as f64);
        let angle =
            if self.method == FitMethod::Cosine { PI * n / days } else { 2.0 * PI * (n - 0.5) / days };
        let ((a, b), (sin, cos)) = (self.terms(curve, harmonic), (harmonic as f64 * angle).sin_cos());
        a * cos + b * sin
    }
}

/// Fits a curve over the year to the record's monthly means. Several years are averaged.
///
/// ```
/// use suncurve::{FitOptions, Record, Site, Timeline, Unit, Variable, fit};
///
/// let means = vec![1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9];
/// let record = Record::new(Timeline::Climatology).with_radiation(Variable::Ghi, means, Unit::KwhPerDay)?;
/// let year = fit(&Site::new(48.25)?, &record, &FitOptions::default())?;
/// let january = year.ghi.daily[..31].iter().sum::<f64>() / 31.0;
/// assert!((january - 1000.0).abs() < 1e-6);
/// # Ok::<(), suncurve::Error>(())
/// ```
///
/// # Errors
///
/// If the record has no global radiation, or values that are negative or impossible at the site; if
/// an option is out of range.
pub fn fit(site: &Site, record: &Record, options: &FitOptions) -> Result<Fit> {
    curves(site, record, options).map_err(|error| error.or_without(&options.keys_set()))
}

fn curves(site: &Site, record: &Record, options: &FitOptions) -> Result<Fit> {
    let clear_sky =
        ClearSky::new(site, ClearSkyChoice { model: options.clear_sky, climate: options.climate })?;
    let (FitOptions { fit, harmonics, year, clear_sky: model, climate }, mut notes) =
        (options.clone(), Vec::new());
    let as_profile =
        ProfileOptions { fit, harmonics, year, clear_sky: model, climate, ..ProfileOptions::default() };
    let horizontal = recover::horizontal(site, record, &as_profile, &mut notes)?;
    let (sky, mut input) = (Sky::new(site), CheckedRecord::new(site, horizontal.as_ref().unwrap_or(record))?);
    let year = input.year(&sky, calendar::new_year(options.year)?, options.fitting()?)?;

    let days = calendar::days_from(year.start).take(year.ghi.daily.len()).map(|date| sky.day(date));
    let clear: Vec<[ClearDay; 2]> = days
        .map(|day| {
            let hours = day.hours.map(|hour| clear_sky.mean(&day.sun, &hour));
            let noon = clear_sky.at(&day.sun, 0.0);
            [0, 1].map(|part| ClearDay { total: hours.iter().map(|hour| hour[part]).sum(), noon: noon[part] })
        })
        .collect();

    let beam = curve(year.beam(), &year.months, clear.iter().map(|[beam, _]| *beam), None)?;
    let diffuse = curve(
        year.diffuse,
        &year.months,
        clear.iter().map(|[_, diffuse]| *diffuse),
        input.spread(Variable::Dhi),
    )?;
    let both = clear.iter().map(|[a, b]| ClearDay { total: a.total + b.total, noon: a.noon + b.noon });
    let mut ghi = curve(year.ghi, &year.months, both, input.spread(Variable::Ghi))?;
    ghi.noon = beam.noon.iter().zip(&diffuse.noon).map(|(beam, diffuse)| beam + diffuse).collect();

    let (method, clear_sky_model) = (options.fit, clear_sky.model);
    let is_read = |variable| {
        matches!(variable, Variable::Ghi | Variable::Dhi) || variable == Variable::Poa && horizontal.is_some()
    };
    input.notes.extend(
        unused_note(options.uses(clear_sky_model)).into_iter().chain(unused_columns(record, &is_read)),
    );
    Ok(Fit {
        method,
        clear_sky_model,
        year: year.start.year(),
        ghi,
        beam,
        diffuse,
        notes: Vec::new(),
        messages: input.notes,
    }
    .after(&notes))
}

#[derive(Clone, Copy)]
struct ClearDay {
    total: f64,
    noon: f64,
}

fn curve(
    component: Component,
    months: &Months,
    clear: impl Iterator<Item = ClearDay>,
    spread: Option<[[f64; 12]; 2]>,
) -> Result<Curve> {
    let (clear_sky, clear_sky_noon): (Vec<f64>, Vec<f64>) = clear.map(|day| (day.total, day.noon)).unzip();
    let ratio = |(fitted, clear): (&f64, &f64)| if *clear > 1e-6 { fitted / clear } else { 0.0 * fitted };
    let perturbation: Vec<f64> = component.daily.iter().zip(&clear_sky).map(ratio).collect();
    let steps = component
        .daily
        .iter()
        .zip(component.daily.iter().cycle().skip(1))
        .map(|(today, next)| (next - today).abs());
    Ok(Curve {
        coefficients: component
            .coefficients
            .clone()
            .unwrap_or_else(|| monthly::fourier_coefficients(&component.daily)),
        metrics: metrics::compare(&monthly::monthly_means(&component.daily, months), &component.monthly)?,
        largest_miss: monthly::largest_miss(&component, months).1,
        largest_step: steps.fold(0.0, f64::max),
        monthly: component.monthly.into(),
        daily: component.daily,
        lowest: spread.map(|[lowest, _]| lowest.into()),
        highest: spread.map(|[_, highest]| highest.into()),
        noon: clear_sky_noon
            .iter()
            .zip(&perturbation)
            .map(|(noon, coefficient)| noon * coefficient)
            .collect(),
        clear_sky,
        perturbation,
        clear_sky_noon,
    })
}
