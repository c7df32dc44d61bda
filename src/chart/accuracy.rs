//! The charts of one model against measurements.

use super::profile::{duration_curves, over_day};
use super::{Axis, Figure, Mark, Series, time_span};
use crate::data::aggregate::Mean;
use crate::data::calendar::{self, month_index};
use crate::data::{Hue, Profile};
use crate::monthly::Year;
use crate::verbs::score::Bias;
use crate::verbs::score::days::DateMeans;
use crate::verbs::score::measured::Measured;

/// The bias and the RMSE of each of `groups` classes of residual.
fn residuals(groups: usize, residuals: impl Iterator<Item = (usize, f64)>) -> Vec<Series> {
    let mut means = vec![[Mean::default(); 2]; groups];
    for (group, residual) in residuals {
        means[group][0].add(residual, 1.0);
        means[group][1].add(residual * residual, 1.0);
    }
    vec![
        Series::new("Bias", Mark::Bars, Hue::Global, means.iter().map(|[bias, _]| bias.value()).collect()),
        Series::new(
            "RMSE",
            Mark::Line,
            Hue::Ink,
            means.iter().map(|[_, square]| square.value().sqrt()).collect(),
        ),
    ]
}

fn by_month(unit: &str, errors: impl Iterator<Item = (usize, f64)>) -> Figure {
    let (y_axis, series) = (Axis::new("Estimated − measured", unit), residuals(12, errors));
    Figure { y_axis, series, ..Figure::over_months("Residuals by month").named("month-residuals") }
}

/// The residuals by hour and by month.
pub fn of_hours(measured: &Measured, estimated: &[f64]) -> Vec<Figure> {
    let estimated = measured.compared(estimated);
    let errors = || estimated.iter().zip(&measured.ghi).map(|(estimated, measured)| estimated - measured);
    let months = measured.dates().flat_map(|date| [month_index(date); 24]);
    let by_hour = Figure {
        title: "Residuals by hour".into(),
        x_axis: Axis::hours(measured.sky.offset_minutes()),
        y_axis: Axis::new("Estimated − measured", "W/m²"),
        x: (0..24).map(|hour| f64::from(hour) + 0.5).collect(),
        labels: (0..24).map(|hour| time_span(60 * hour, 60)).collect(),
        series: residuals(24, (0..24).cycle().zip(errors())),
        ..Figure::default()
    };
    vec![by_hour.named("hour-residuals"), by_month("W/m²", months.zip(errors()))]
}

/// How often each irradiance is passed: as measured, by a smooth model, and with weather drawn about it.
pub fn distribution(measured: &Measured, smooth: &[f64], drawn: &[f64]) -> Figure {
    let [real, smooth, drawn] = [&measured.ghi, smooth, drawn].map(|hours| measured.compared(hours));
    let columns = [
        ("Measured", Hue::Ink, &*real),
        ("Mean day", Hue::Diffuse, &*smooth),
        ("Realistic year", Hue::Global, &*drawn),
    ];
    duration_curves("Distribution, modelled against measured".into(), &columns, 1.0).named("distribution")
}

/// One day's measured and estimated curves.
pub fn day(measured: &Profile, estimated: &Profile, peak: f64) -> Figure {
    let series = vec![
        Series::new("Estimated", Mark::Area, Hue::Global, estimated.ghi.clone()),
        Series::new("Measured", Mark::Steps, Hue::Ink, measured.ghi.clone()),
    ];
    Figure { series, ..over_day(measured, peak) }
}

/// Each component's fitted curve among the measured dates, and the residuals of global.
/// `parts` is the fit to the measured beam and diffuse.
pub fn of_days(dates: &DateMeans, year: &Year, parts: Option<Year>) -> Vec<Figure> {
    let curve = |title, hue, fitted: &[f64], measured: &[f64]| Figure {
        y_axis: Axis::new("Daily total", "kWh/m²"),
        series: vec![
            Series::new("Measured mean of the date", Mark::Points, Hue::Muted, kilo(measured)),
            Series::new("Fitted", Mark::Line, hue, kilo(fitted)),
        ],
        ..Figure::over_days(title, year.start, fitted.len())
    };
    let (fitted, measured) = (&year.ghi.daily, &dates.ghi);
    let errors = fitted.iter().zip(measured).map(|(fitted, measured)| fitted - measured);
    let mut figures = vec![
        curve("Global", Hue::Global, fitted, measured).named("measured-days"),
        Figure {
            caption: vec!["Daily global radiation".into()],
            ..by_month("Wh/m²/day", calendar::days_from(year.start).map(month_index).zip(errors))
        },
    ];
    if let Some(([beam, diffuse], parts)) = dates.parts.as_ref().zip(parts) {
        figures.push(curve("Beam", Hue::Beam, &parts.beam().daily, beam).named("measured-parts"));
        figures.push(curve("Diffuse", Hue::Diffuse, &parts.diffuse.daily, diffuse).named("measured-parts"));
    }
    figures
}

/// Totals in Wh/m² as kWh/m².
fn kilo(totals: &[f64]) -> Vec<f64> {
    totals.iter().map(|total| total / 1000.0).collect()
}

/// A scatter of daily totals or monthly means, which `rows` names.
pub fn scatter_of_totals(rows: &str, model: &str, estimated: &[f64], measured: &[f64]) -> Figure {
    let title = format!("{rows}, estimated against measured");
    Figure::scatter(title, model, "kWh/m²/day", &kilo(estimated), &kilo(measured)).named("scatter")
}

/// Another source's monthly means beside the measured ones.
pub fn of_bias(bias: &Bias) -> Figure {
    let series = vec![
        Series::new("Measured", Mark::Bars, Hue::Muted, kilo(&bias.measured)),
        Series::new("Other source", Mark::Bars, Hue::Global, kilo(&bias.source)),
        Series::new("Corrected", Mark::Bars, Hue::Diffuse, kilo(&bias.corrected)),
    ];
    let y_axis = Axis::new("Mean daily total", "kWh/m²");
    Figure { y_axis, series, ..Figure::over_months("Measured and other source").named("other-source") }
}
