//! The charts of a calibration and of an estimate.

use super::rows::{sets, unheaded};
use super::{Axis, Figure, FigureSet, Mark, Series, short_month};
use crate::data::Hue;
use crate::data::calendar::month_index;
use crate::data::{Record, Timeline, Unit, Variable};
use crate::verbs::calibrate::{Calibration, SkySpread};
use crate::weather::Seasons;

/// The best model against the measurements, then a and b through the year, or the loss under each sky.
pub fn of_calibration(calibration: &Calibration) -> Vec<Figure> {
    let (unit, scale) =
        if calibration.unit == Unit::Watts { ("W/m²", 1.0) } else { ("kWh/m²/day", 1000.0) };
    let [estimated, measured] = [&calibration.estimated, &calibration.measured]
        .map(|values| values.iter().map(|value| value / scale).collect::<Vec<_>>());
    let best = calibration.models.iter().find(|model| model.name == calibration.best);
    let label = best.map_or("", |model| &model.label);
    let scatter =
        Figure::scatter("Tested against measurements", label, unit, &estimated, &measured).named("tested");
    let skies = calibration.losses.iter().flatten().zip(["sunny", "cloudy", "rainy"]);
    let losses =
        skies.filter(|((estimated, _), _)| !estimated.is_empty()).map(|((estimated, measured), sky)| {
            Figure::scatter(format!("Loss in the air, {sky} hours"), label, unit, estimated, measured)
                .named("sky-losses")
        });
    std::iter::once(scatter).chain(calibration.seasons.as_ref().map(seasons)).chain(losses).collect()
}

/// How each factor is spread under each sky (Li et al. 2023, Fig. 8).
pub fn folded(calibration: &Calibration) -> Vec<FigureSet> {
    let boxes = |SkySpread { column, sunny, cloudy, rainy }: &SkySpread| {
        let (title, unit) =
            column.label().trim_end_matches(')').split_once(" (").unwrap_or((column.label(), ""));
        let skies = unheaded(["Sunny hours", "Cloudy hours", "Rainy hours"]);
        let frame =
            Figure::over_rows(format!("{title} under each sky"), "Sky", skies, Axis::new(title, unit));
        frame.with_boxes(&[*sunny, *cloudy, *rainy])
    };
    sets([(
        "factors-by-sky",
        "Charts of the factors under each sky",
        calibration.factors_by_sky.iter().map(boxes).collect(),
    )])
}

fn seasons(Seasons { monthly, smooth }: &Seasons) -> Figure {
    let both = |name: &str, hue, pick: fn(&(f64, f64)) -> f64| {
        let by_month = monthly.iter().map(|pair| pair.as_ref().map_or(f64::NAN, pick)).collect();
        [
            Series::new(name, Mark::Points, hue, by_month),
            Series::new(format!("{name}, smooth"), Mark::Line, hue, smooth.iter().map(pick).collect()),
        ]
    };
    Figure {
        y_axis: Axis::new("a and b of H/H₀ = a + b s", ""),
        series: [both("a", Hue::Diffuse, |(a, _)| *a), both("b", Hue::Global, |(_, b)| *b)]
            .into_iter()
            .flatten()
            .filter(|series| series.y.iter().any(|y| !y.is_nan()))
            .collect(),
        ..Figure::over_months("a and b through the year").named("seasons")
    }
}

/// The `estimated` radiation through time, with what `weather` has of the measured: day by day for up to
/// half a year, else month by month.
pub fn of_estimate(estimated: &Record, weather: &Record) -> Option<Figure> {
    let days = estimated.daily_totals(Variable::Ghi).filter(|(_, days)| days.len() <= 183);
    let (title, by_day) = ("The estimate through time", days.is_some());
    let is_one_year = estimated.timeline() == Timeline::Climatology;
    let totals = |record: &Record| -> Option<Vec<f64>> {
        let totals = match by_day {
            true => record.daily_totals(Variable::Ghi)?.1,
            false => record.monthly_means(Variable::Ghi)?.iter().map(|(_, mean)| mean.value()).collect(),
        };
        totals
            .iter()
            .any(|total| !total.is_nan())
            .then(|| totals.iter().map(|total| total / 1000.0).collect())
    };
    let frame = if let Some((start, days)) = &days {
        Figure::over_days(title, *start, days.len())
    } else if is_one_year {
        Figure::over_months(title)
    } else {
        let months: Vec<_> =
            estimated.monthly_means(Variable::Ghi)?.into_iter().map(|(date, _)| date).collect();
        let labels = months.iter().map(|date| format!("{} {}", short_month(month_index(*date)), date.year()));
        let mut frame = Figure::over_names(title, "Month", labels.collect());
        if months.len() > 48 {
            let januaries = months.iter().zip(&frame.x).filter(|(date, _)| date.month() == 1);
            frame.x_axis.ticks = januaries.map(|(date, x)| (*x, date.year().to_string())).collect();
        }
        frame
    };
    let measured = totals(weather).map(|totals| Series::new("Measured", Mark::Points, Hue::Ink, totals));
    let series = [Series::new(
        "Estimated",
        if is_one_year { Mark::Bars } else { Mark::Area },
        Hue::Global,
        totals(estimated)?,
    )]
    .into_iter()
    .chain(measured);
    let y_axis = Axis::new(if by_day { "Daily total" } else { "Mean daily total" }, "kWh/m²");
    Some(Figure { y_axis, series: series.collect(), ..frame.named("estimate") })
}
