//! The charts of measured hours at several stations, as Kambezidis (2025) draws them.

use super::rows::{HUES, sets, unheaded};
use super::{Axis, Figure, FigureSet, Mark, Series};
use crate::data::{Hue, order};
use crate::metrics::{Metrics, Regression};
use crate::verbs::score::{ByLatitude, StationScore, StationScores};

/// A fitted curve has a point at least every so many degrees.
const CURVE_STEP: f64 = 5.0;

/// Each station's coefficients of correction about their mean (Fig. 7).
pub fn of_corrections(scores: &StationScores) -> Option<Figure> {
    let correction = scores.correction.as_ref()?;
    let edge = |sign: f64| -> Vec<f64> {
        correction
            .monthly
            .iter()
            .zip(&correction.deviation)
            .map(|(mean, deviation)| mean + sign * deviation)
            .collect()
    };
    let stations = scores.stations.iter().zip(&correction.stations).zip(HUES[..4].iter().copied().cycle());
    let series: Vec<Series> =
        std::iter::once(Series::band("One standard deviation", Hue::Muted, edge(-1.0), edge(1.0)))
            .chain(
                stations
                    .map(|((station, own), hue)| Series::new(&station.name, Mark::Points, hue, own.clone())),
            )
            .chain([Series::new("Mean", Mark::Line, Hue::Ink, correction.monthly.clone())])
            .collect();
    let (caption, y_axis) = (vec!["Monthly global radiation".into()], ratio_axis(&series));
    Some(Figure {
        caption,
        y_axis,
        series,
        decimals: Some(3),
        ..Figure::over_months("Coefficients of correction").named("corrections")
    })
}

/// An axis that holds 1 and every coefficient of correction in `series`.
fn ratio_axis(series: &[Series]) -> Axis {
    let values = || series.iter().flat_map(|series| series.y.iter().chain(&series.low)).copied();
    let (least, most) = (values().fold(1.0, f64::min), values().fold(1.0, f64::max));
    Axis::new("Measured ÷ CPR", "").between(least - 0.005, most + 0.005)
}

/// Figs. 6 and 8 to 10.
pub fn folded(StationScores { correction, stations, .. }: &StationScores) -> Vec<FigureSet> {
    let Some(correction) = correction else { return Vec::new() };
    let mean = by_latitude("Mean correction by latitude", stations, &correction.mean_by_latitude);
    let deviation =
        by_latitude("Spread of the correction by latitude", stations, &correction.deviation_by_latitude);
    let over_latitude = vec![
        Figure { y_axis: ratio_axis(&mean.series), ..mean },
        Figure { y_axis: Axis::new("Standard deviation of the months", ""), ..deviation },
    ];
    sets([
        ("correction-by-latitude", "Charts of the correction by latitude", over_latitude),
        (
            "station-means",
            "Charts of each station's mean and error",
            vec![means(stations), propagated_errors(stations)],
        ),
    ])
}

fn over_stations(title: &str, stations: &[StationScore], values: &str, series: Vec<Series>) -> Figure {
    let names = unheaded(stations.iter().map(|station| &station.name));
    let caption = vec!["Hourly global radiation, over the hours that are compared".into()];
    Figure { caption, series, ..Figure::over_rows(title, "Station", names, Axis::new(values, "W/m²")) }
}

/// A series of bars for each of `models`, which are given by name and label.
fn bars(
    stations: &[StationScore],
    models: &[(&str, &str)],
    value: fn(&StationScore, &Metrics) -> Option<f64>,
) -> Vec<Series> {
    let series = |((name, label), hue): (&(&str, &str), Hue)| {
        let at = |station: &StationScore| {
            value(station, station.score.models.iter().find(|model| model.name == *name)?.hourly.as_ref()?)
        };
        Series::new(
            *label,
            Mark::Bars,
            hue,
            stations.iter().map(|station| at(station).unwrap_or(f64::NAN)).collect(),
        )
    };
    models.iter().zip(HUES).map(series).collect()
}

/// Fig. 6.
fn propagated_errors(stations: &[StationScore]) -> Figure {
    let series =
        bars(stations, &[("cpr", "CPR"), ("cprg", "CPRG")], |_, metrics| Some(metrics.propagated_error));
    over_stations("Propagated error", stations, "Propagated error", series)
}

/// Fig. 8.
fn means(stations: &[StationScore]) -> Figure {
    let models = [
        ("cpr", "CPR"),
        ("cpr+annual", "Annual correction"),
        ("cpr+monthly", "Monthly correction"),
        ("cpr+site", "Site's own correction"),
    ];
    let measured = stations.iter().map(|station| station.mean_ghi.unwrap_or(f64::NAN)).collect();
    let mut series = vec![Series::new("Measured", Mark::Bars, Hue::Muted, measured)];
    series.extend(bars(stations, &models, |station, metrics| Some(station.mean_ghi? + metrics.mbe)));
    over_stations("Mean before and after correction", stations, "Mean irradiance", series)
}

/// Figs. 9 and 10. The curve runs only as far as the stations do.
fn by_latitude(
    title: &str,
    stations: &[StationScore],
    ByLatitude { latitudes, values, fit }: &ByLatitude,
) -> Figure {
    let known = stations.iter().zip(latitudes).zip(values).filter(|(_, value)| !value.is_nan());
    let mut points: Vec<(f64, String, f64)> =
        known.map(|((station, at), value)| (*at, format!("{}, {at:.1}°", station.name), *value)).collect();
    let (least, most) =
        points.iter().fold((90.0f64, 0.0f64), |(least, most), (at, ..)| (least.min(*at), most.max(*at)));
    let between = (1..18)
        .map(|step| CURVE_STEP * f64::from(step))
        .filter(|at| fit.is_some() && least < *at && *at < most);
    points.extend(between.map(|at| (at, format!("{at}°"), f64::NAN)));
    order::sort_by(&mut points, |(at, ..)| *at);
    // Stations may share a latitude, and a curve needs its x to ascend.
    let x: Vec<f64> = points.iter().zip(0..).map(|((at, ..), place)| at + 1e-6 * f64::from(place)).collect();

    let mut series = vec![Series::new(
        "Stations",
        Mark::Points,
        Hue::Diffuse,
        points.iter().map(|point| point.2).collect(),
    )];
    series.extend(fit.as_ref().map(|fit| {
        let curve = x.iter().map(|at| fit.coefficients.iter().rev().fold(0.0, |sum, c| sum * at + c));
        Series::new("Quadratic fit", Mark::Line, Hue::Ink, curve.collect())
    }));
    let about_fit =
        fit.as_ref().map_or("A curve needs four stations, at three latitudes or more".into(), equation);
    let range = ((least - 3.0).max(-1.0), most + 3.0);
    Figure {
        title: title.into(),
        caption: vec!["Of each station's monthly coefficients for global radiation".into(), about_fit],
        x_axis: Axis::new("Latitude φ, north or south", "°").between(range.0, range.1),
        labels: points.into_iter().map(|(_, label, _)| label).collect(),
        x,
        series,
        decimals: Some(4),
        ..Figure::default()
    }
}

fn equation(Regression { coefficients: c, r_squared, p_value }: &Regression) -> String {
    let term = |value: f64| format!("{} {:.2e}", if value < 0.0 { '−' } else { '+' }, value.abs());
    let significance = if *p_value < 0.001 { "p < 0.001".into() } else { format!("p = {p_value:.3}") };
    format!("{:.4} {} φ {} φ², r² = {r_squared:.2}, {significance}", c[0], term(c[1]), term(c[2]))
        .replace('-', "−")
}
