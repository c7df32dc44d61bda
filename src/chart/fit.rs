//! The charts of a [`Fit`].

use super::{Axis, Figure, Mark, Series};
use crate::data::Hue;
use crate::data::calendar;
use crate::verbs::fit::{Curve, Fit};

/// Global, beam and diffuse through the year; then the daily coefficients and the noon irradiance.
pub fn figures(fit: &Fit) -> Vec<Figure> {
    let start = jiff::civil::date(fit.year, 1, 1);
    let year = |title: &str, y_axis, series| Figure {
        y_axis,
        series,
        ..Figure::over_days(title, start, fit.ghi.daily.len())
    };
    let months = calendar::months_of(start);
    let steps = |monthly: &[f64]| {
        months.iter().zip(monthly).flat_map(|(days, mean)| days.clone().map(move |_| mean / 1000.0)).collect()
    };
    let kilo = |daily: &[f64]| daily.iter().map(|total| total / 1000.0).collect();

    let totals = |title, curve: &Curve, hue| {
        let spread = curve.lowest.as_deref().zip(curve.highest.as_deref());
        let band = spread
            .map(|(lowest, highest)| Series::band("Range of the years", hue, steps(lowest), steps(highest)));
        let lines = [
            Series::new("Clear sky", Mark::Dashed, Hue::Muted, kilo(&curve.clear_sky)),
            Series::new("Monthly mean", Mark::Steps, Hue::Ink, steps(&curve.monthly)),
            Series::new("Fitted", Mark::Line, hue, kilo(&curve.daily)),
        ];
        year(title, Axis::new("Daily total", "kWh/m²"), band.into_iter().chain(lines).collect())
    };
    let (beam, diffuse) = (&fit.beam, &fit.diffuse);
    vec![
        totals("Global", &fit.ghi, Hue::Global),
        totals("Beam", beam, Hue::Beam),
        totals("Diffuse", diffuse, Hue::Diffuse),
        year(
            "Daily coefficient",
            Axis::new("Fitted ÷ clear sky", ""),
            vec![
                Series::new("Beam", Mark::Line, Hue::Beam, beam.perturbation.clone()),
                Series::new("Diffuse", Mark::Line, Hue::Diffuse, diffuse.perturbation.clone()),
            ],
        ),
        year(
            "Irradiance at solar noon",
            Axis::new("Irradiance", "W/m²"),
            vec![
                Series::new("Beam", Mark::Line, Hue::Beam, beam.noon.clone()),
                Series::new("Diffuse", Mark::Line, Hue::Diffuse, diffuse.noon.clone()),
                Series::new("Clear beam", Mark::Dashed, Hue::Beam, beam.clear_sky_noon.clone()),
                Series::new("Clear diffuse", Mark::Dashed, Hue::Diffuse, diffuse.clear_sky_noon.clone()),
            ],
        ),
    ]
}
