//! The charts of a profile's days, months and years.

use super::{Axis, Figure, Mark, Series};
use crate::data::calendar::minute_of_day;
use crate::data::{ColumnYears, Hue, Profile, Quantity, TotalsBy};

/// Bars for January to December, side by side for each of `columns`.
pub fn months(title: &str, y_axis: Axis, columns: impl IntoIterator<Item = (Quantity, Vec<f64>)>) -> Figure {
    let bars = |(quantity, totals): (Quantity, _)| {
        Series::new(quantity.info().label, Mark::Bars, quantity.info().hue, totals)
    };

    Figure { y_axis, series: columns.into_iter().map(bars).collect(), ..Figure::over_months(title) }
}

/// Each day's total on the ground and on each plane, for a profile of up to a year.
pub fn days(year: &Profile) -> Figure {
    let curve = |(quantity, values): (Quantity, &[f64])| {
        let mark = if quantity == Quantity::Ghi { Mark::Area } else { Mark::Line };
        Series::new(
            quantity.info().label,
            mark,
            quantity.info().hue,
            year.totals_of(quantity, values, TotalsBy::Day),
        )
    };
    Figure {
        y_axis: Axis::new("Daily total", "kWh/m²"),
        series: year.columns().filter(|(quantity, _)| quantity.is_global()).map(curve).collect(),
        ..Figure::over_days(format!("Daily totals, {}", year.start.year()), year.start.date(), year.days())
    }
}

/// Each day's mean temperature between its lowest and highest, for a profile of up to a year.
pub fn temperature(year: &Profile) -> Option<Figure> {
    let values = year.column(Quantity::Temperature)?;
    let (mut lowest, mut highest) = (vec![f64::NAN; year.days()], vec![f64::NAN; year.days()]);
    for (row, value) in values.iter().enumerate() {
        let day = (minute_of_day(year.start) as usize + row * year.step_minutes as usize) / 1440;
        (lowest[day], highest[day]) = (lowest[day].min(*value), highest[day].max(*value));
    }
    let means = year.totals_of(Quantity::Temperature, values, TotalsBy::Day);
    Some(Figure {
        y_axis: Axis::new("Temperature", "°C"),
        series: vec![
            Series::band("Lowest to highest", Hue::Air, lowest, highest),
            Series::new("Daily mean", Mark::Line, Hue::Air, means),
        ],
        ..Figure::over_days(format!("Air temperature, {}", year.start.year()), year.start.date(), year.days())
    })
}

/// Each year's total, beside the totals that half of the years, and nine in ten, reach.
pub fn years(years: &[i16], column: &ColumnYears) -> Figure {
    let info = column.quantity.info();
    let level = |name, mark, total| Series::new(name, mark, Hue::Ink, vec![total; years.len()]);
    let names = years.iter().map(i16::to_string).collect();
    Figure {
        y_axis: Axis::new("Year's total", column.unit),
        series: vec![
            Series::new(info.label, Mark::Bars, info.hue, column.totals.clone()),
            level("P50", Mark::Line, column.year.p50),
            level("P90", Mark::Dashed, column.year.p90),
        ],
        ..Figure::over_names("Year by year", "Year", names)
    }
}
