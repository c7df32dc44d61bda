//! The charts of a [`Fit`], and of the methods side by side.

use super::{Axis, Figure, Mark, Series};
use crate::data::{Hue, calendar};
use crate::message::phrase::count;
use crate::monthly::{FitMethod, Months, monthly_means};
use crate::verbs::fit::{Curve, Fit};

pub(super) fn over_year(fit: &Fit, title: impl Into<String>, y_axis: Axis, series: Vec<Series>) -> Figure {
    Figure {
        y_axis,
        series,
        ..Figure::over_days(title, jiff::civil::date(fit.year, 1, 1), fit.ghi.daily.len())
    }
}

pub(super) fn months_of(fit: &Fit) -> Months {
    calendar::months_of(jiff::civil::date(fit.year, 1, 1))
}

/// A value for each month, as one for each day.
pub(super) fn by_day(fit: &Fit, monthly: &[f64]) -> Vec<f64> {
    months_of(fit).into_iter().zip(monthly).flat_map(|(days, mean)| days.map(move |_| *mean)).collect()
}

fn kilo(daily: &[f64]) -> Vec<f64> {
    daily.iter().map(|total| total / 1000.0).collect()
}

fn monthly_steps(fit: &Fit, curve: &Curve) -> Series {
    Series::new("Monthly mean", Mark::Steps, Hue::Ink, kilo(&by_day(fit, &curve.monthly)))
}

/// `behind` is drawn first, and `reference` is a dashed line to hold the curve against.
fn totals(
    fit: &Fit,
    title: &str,
    curve: &Curve,
    hue: Hue,
    behind: Option<Series>,
    reference: Series,
) -> Figure {
    let steps = |monthly: &[f64]| kilo(&by_day(fit, monthly));
    let spread = curve.lowest.as_deref().zip(curve.highest.as_deref());
    let band = spread
        .map(|(lowest, highest)| Series::band("Range of the years", hue, steps(lowest), steps(highest)));
    let lines =
        [reference, monthly_steps(fit, curve), Series::new("Fitted", Mark::Line, hue, kilo(&curve.daily))];
    over_year(
        fit,
        title,
        Axis::new("Daily total", "kWh/m²"),
        band.into_iter().chain(behind).chain(lines).collect(),
    )
}

fn clear_sky(curve: &Curve) -> Series {
    Series::new("Clear sky", Mark::Dashed, Hue::Muted, kilo(&curve.clear_sky))
}

/// Global radiation over the data's own `days`. Beside it stands the fit `before` its last harmonic, or else the clear sky.
pub fn global(fit: &Fit, before: Option<&Fit>, days: Option<Vec<f64>>) -> Figure {
    let name = if fit.ghi.lowest.is_some() { "Mean of each date" } else { "Days" };
    let days = days.map(|days| Series::new(name, Mark::Points, Hue::Muted, kilo(&days)));
    let reference = before.map_or_else(
        || clear_sky(&fit.ghi),
        |before| {
            let name = format!("With {}", count(before.harmonics(), "harmonic"));
            Series::new(name, Mark::Dashed, Hue::Diffuse, kilo(&before.ghi.daily))
        },
    );
    totals(fit, "Global", &fit.ghi, Hue::Global, days, reference)
}

/// Beam and diffuse through the year; then the daily coefficients and the noon irradiance.
pub fn parts(fit: &Fit) -> Vec<Figure> {
    let (beam, diffuse) = (&fit.beam, &fit.diffuse);
    vec![
        totals(fit, "Beam", beam, Hue::Beam, None, clear_sky(beam)).named("beam-fit"),
        totals(fit, "Diffuse", diffuse, Hue::Diffuse, None, clear_sky(diffuse)).named("diffuse-fit"),
        over_year(
            fit,
            "Daily coefficient",
            Axis::new("Fitted ÷ clear sky", ""),
            vec![
                Series::new("Beam", Mark::Line, Hue::Beam, beam.perturbation.clone()),
                Series::new("Diffuse", Mark::Line, Hue::Diffuse, diffuse.perturbation.clone()),
            ],
        )
        .named("daily-coefficient"),
        over_year(
            fit,
            "Irradiance at solar noon",
            Axis::new("Irradiance", "W/m²"),
            vec![
                Series::new("Beam", Mark::Line, Hue::Beam, beam.noon.clone()),
                Series::new("Diffuse", Mark::Line, Hue::Diffuse, diffuse.noon.clone()),
                Series::new("Clear beam", Mark::Dashed, Hue::Beam, beam.clear_sky_noon.clone()),
                Series::new("Clear diffuse", Mark::Dashed, Hue::Diffuse, diffuse.clear_sky_noon.clone()),
            ],
        )
        .named("noon"),
    ]
}

fn of_method(fit: &Fit, mark: Mark, y: Vec<f64>) -> Series {
    let (name, hue) = match fit.method {
        FitMethod::Smooth => ("Smooth", Hue::Global),
        FitMethod::Cosine => ("Cosine", Hue::Diffuse),
        FitMethod::Step => ("Step", Hue::Plane),
    };
    Series::new(name, mark, hue, y)
}

/// The global curve of each method, over the months of the `chosen` one.
pub fn methods(chosen: &Fit, fits: &[Fit]) -> Figure {
    let curves = fits.iter().rev().map(|fit| of_method(fit, Mark::Line, kilo(&fit.ghi.daily)));
    let series = std::iter::once(monthly_steps(chosen, &chosen.ghi)).chain(curves).collect();
    over_year(chosen, "The three fits", Axis::new("Daily total", "kWh/m²"), series)
}

/// How far each method's mean of each month is from the given one. Those that keep every month are only named.
pub fn misses(fits: &[Fit]) -> Figure {
    let bars = |fit: &Fit| {
        let fitted = monthly_means(&fit.ghi.daily, &months_of(fit));
        let miss = |(fitted, given): (&f64, &f64)| {
            if *given > 0.0 { 100.0 * (fitted / given - 1.0) } else { f64::NAN }
        };
        of_method(fit, Mark::Bars, fitted.iter().zip(&fit.ghi.monthly).map(miss).collect())
    };
    let (series, exact): (Vec<_>, Vec<_>) =
        fits.iter().map(bars).partition(|series| series.y.iter().any(|miss| miss.abs() >= 0.05));
    let names =
        |series: &[Series]| series.iter().map(|each| each.name.as_str()).collect::<Vec<_>>().join(" and ");
    let caption = match (series.len(), exact.len()) {
        (_, 0) => Vec::new(),
        (1, _) => vec![format!("Only {} misses any.", names(&series))],
        (0, _) => vec!["No method misses any.".to_owned()],
        _ => vec![format!("{} misses none.", names(&exact))],
    };
    Figure { y_axis: Axis::new("Miss", "%"), series, caption, ..Figure::over_months("Miss in each month") }
}
