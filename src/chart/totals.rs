//! The charts of a profile's days, months and years.

use super::{Axis, Figure, Mark, Series};
use crate::data::totals::{Coverage, Tally};
use crate::data::{ColumnYears, Hue, Profile, Quantity, TotalsBy, YearStatistics};
use crate::message::phrase::list;

/// Bars for January to December, side by side for each column that `is_shown`. `None` if there is no bar.
///
/// Where gaps were filled, one more bar shows how much of the first is estimated.
pub fn months(
    profile: &Profile,
    coverage: &Coverage,
    noun: &str,
    y_axis: Axis,
    is_shown: &dyn Fn(Quantity) -> bool,
) -> Option<Figure> {
    let columns = || profile.columns().filter(|(quantity, _)| is_shown(*quantity));
    let monthly = |quantity, values: &[f64]| coverage.totals(quantity, values).monthly.to_vec();
    let bars = |(quantity, values): (Quantity, _)| {
        Series::new(quantity.info().label, Mark::Bars, quantity.info().hue, monthly(quantity, values))
    };
    let mut series: Vec<Series> = columns().map(bars).collect();
    series.first()?.y.iter().find(|total| !total.is_nan())?;
    if let Some((marks, (quantity, values))) = profile.estimates().zip(columns().next()) {
        let filled: Vec<f64> = values.iter().zip(marks).map(|(value, mark)| value * mark).collect();
        let name = format!("{}, estimated part", quantity.info().label);
        series.push(Series::new(name, Mark::Bars, Hue::Muted, monthly(quantity, &filled)));
    }
    let gaps = coverage.months_with_gaps();
    let caption =
        (!gaps.is_empty()).then(|| format!("No total for {}: some hours are missing", list(&gaps, "or")));
    let title =
        format!("{} {noun}", if coverage.tally.days.count > 366 { "Mean monthly" } else { "Monthly" });
    Some(Figure { y_axis, series, caption: caption.into_iter().collect(), ..Figure::over_months(title) })
}

/// An empty figure with one `x` for each day of `tally`, and with its year after the `title`.
pub fn over_year(title: &str, tally: &Tally) -> Figure {
    Figure::over_days(format!("{title} {}", tally.days.first.year()), tally.days.first, tally.days.count)
}

/// For each day, the share of its rows that are estimates; `None` if the profile has no estimate.
pub fn estimated_days(profile: &Profile, tally: &Tally) -> Option<Vec<f64>> {
    profile.estimates().map(|marks| tally.totals(Quantity::Estimated, marks, TotalsBy::Day))
}

/// Each day's total on the ground and on each plane, for a profile of up to a year.
pub fn days(year: &Profile) -> Figure {
    let tally = &year.tally();
    let curve = |(quantity, values): (Quantity, &[f64])| {
        let mark = if quantity == Quantity::Ghi { Mark::Area } else { Mark::Line };
        Series::new(
            quantity.info().label,
            mark,
            quantity.info().hue,
            tally.totals(quantity, values, TotalsBy::Day),
        )
    };
    let mut series: Vec<Series> =
        year.columns().filter(|(quantity, _)| quantity.is_global()).map(curve).collect();
    series.extend(estimated_days(year, tally).map(|shares| Series::estimates(&series[0].y, &shares)));
    Figure { y_axis: Axis::new("Daily total", "kWh/m²"), series, ..over_year("Daily totals,", tally) }
}

/// Each day's mean temperature between its lowest and highest, for a profile of up to a year.
pub fn temperature(year: &Profile, tally: &Tally) -> Option<Figure> {
    let values = year.column(Quantity::Temperature)?;
    let means = tally.totals(Quantity::Temperature, values, TotalsBy::Day);
    let slots = tally.slots(Quantity::Temperature, values);
    // A day with gaps may lack its extremes, so it has no range either.
    let extremes = |pick: fn(f64, f64) -> f64| {
        let of_day = |(day, mean): (&[f64], &f64)| {
            if mean.is_nan() { *mean } else { day.iter().copied().fold(*mean, pick) }
        };
        slots.chunks(tally.days.rows.per_day()).zip(&means).map(of_day).collect()
    };
    Some(Figure {
        y_axis: Axis::new("Temperature", "°C"),
        series: vec![
            Series::band("Lowest to highest", Hue::Air, extremes(f64::min), extremes(f64::max)),
            Series::new("Daily mean", Mark::Line, Hue::Air, means),
        ],
        ..over_year("Air temperature,", tally)
    })
}

/// Each year's total, beside the totals that half of the years, and nine in ten, reach.
pub fn years(YearStatistics { years, estimated, .. }: &YearStatistics, column: &ColumnYears) -> Figure {
    let info = column.quantity.info();
    let level = |name, mark, total| Series::new(name, mark, Hue::Ink, vec![total; years.len()]);
    let mut series = vec![
        Series::new(info.label, Mark::Bars, info.hue, column.totals.clone()),
        level("P50", Mark::Line, column.year.p50),
        level("P90", Mark::Dashed, column.year.p90),
    ];
    if !estimated.is_empty() {
        let marks: Vec<f64> = years.iter().map(|year| f64::from(estimated.contains(year))).collect();
        series.push(Series::estimates(&column.totals, &marks));
    }
    let names = years.iter().map(i16::to_string).collect();
    Figure {
        y_axis: Axis::new("Year's total", column.unit),
        series,
        ..Figure::over_names("Year by year", "Year", names)
    }
}
