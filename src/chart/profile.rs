//! The charts of a [`Profile`].

use super::{Axis, Cells, Figure, Mark, Series, time_span};
use crate::data::order;

use crate::data::aggregate::Mean;
use crate::data::calendar::{self, minute_of_day};
use crate::data::{Hue, Profile, Quantity, Summing};

/// An empty figure with one `x` for each row of a profile that lies within one day.
pub fn over_day(day: &Profile, peak: f64) -> Figure {
    let starts = (0..day.ghi.len()).map(|row| minute_of_day(day.time(row)));
    Figure {
        title: calendar::format_date(day.start.date()),
        x_axis: Axis::hours(day.offset_minutes),
        y_axis: Axis::new("Irradiance", "W/m²").between(0.0, 1.04 * peak.max(1.0)),
        x: starts
            .clone()
            .map(|start| (f64::from(start) + f64::from(day.step_minutes) / 2.0) / 60.0)
            .collect(),
        labels: starts.map(|start| time_span(start, day.step_minutes)).collect(),
        ..Figure::default()
    }
}

/// The curves of a profile of one day, on a scale up to `peak` so that days can be compared.
pub fn day(day: &Profile, peak: f64) -> Figure {
    let band = day.ghi_p10.clone().zip(day.ghi_p90.clone());
    let band = band.map(|(low, high)| Series::band("80 % range", Hue::Global, low, high));
    let curve = |(quantity, values): (Quantity, &[f64])| {
        let mark = match quantity {
            Quantity::Ghi if day.ghi_p10.is_none() => Mark::Area,
            Quantity::Dni => Mark::Dashed,
            _ => Mark::Line,
        };
        Series::new(quantity.info().label, mark, quantity.info().hue, values.to_vec())
    };
    let curves =
        day.columns().filter(|(quantity, _)| quantity.info().summing == Summing::Irradiation).map(curve);
    Figure { series: band.into_iter().chain(curves).collect(), ..over_day(day, peak) }
}

/// The AC power of a profile of one day, on a scale up to `peak` watts.
pub fn power(day: &Profile, peak: f64) -> Figure {
    let kilowatts = day.column(Quantity::Pv).unwrap_or_default().iter().map(|watts| watts / 1000.0).collect();
    Figure {
        title: format!("Power on {}", calendar::format_date(day.start.date())),
        y_axis: Axis::new("AC power", "kW").between(0.0, 1.04 * peak.max(1.0) / 1000.0),
        series: vec![Series::new("AC power", Mark::Area, Hue::Power, kilowatts)],
        ..over_day(day, peak)
    }
}

/// Global irradiance by day and hour, for a profile of up to a year.
pub fn year(year: &Profile) -> Figure {
    let days = year.days();
    let mut hours = vec![Mean::default(); 24 * days];
    for (row, ghi) in year.ghi.iter().enumerate() {
        hours[(minute_of_day(year.start) as usize + row * year.step_minutes as usize) / 60].add(*ghi, 1.0);
    }
    let cells = Cells {
        scale: Axis::new("Global", "W/m²"),
        rows: (0..24).map(|hour| time_span(60 * hour, 60)).collect(),
        values: hours.into_iter().map(Mean::value).collect(),
    };
    let title = format!("Every hour of {}", year.start.year());
    Figure {
        y_axis: Axis::hours(year.offset_minutes),
        cells: Some(cells),
        ..Figure::over_days(title, year.start.date(), days)
    }
}

/// For how many hours each irradiance is passed, in a profile of up to a year.
pub fn duration(year: &Profile) -> Figure {
    let global = year.columns().filter(|(quantity, _)| quantity.is_global());
    let columns: Vec<_> =
        global.map(|(quantity, values)| (quantity.info().label, quantity.info().hue, values)).collect();
    duration_curves(
        format!("Duration curve, {}", year.start.year()),
        &columns,
        f64::from(year.step_minutes) / 60.0,
    )
}

/// Each column sorted from its highest value down, with each row counting for `hours_per_row`.
pub fn duration_curves(title: String, columns: &[(&str, Hue, &[f64])], hours_per_row: f64) -> Figure {
    const POINTS: usize = 160;
    let sorted = |(_, _, values): &(&str, Hue, &[f64])| {
        let mut lit: Vec<f64> = values.iter().copied().filter(|value| *value > 0.0).collect();
        order::sort(&mut lit);
        lit
    };
    let sorted: Vec<Vec<f64>> = columns.iter().map(sorted).collect();
    let longest = sorted.iter().map(Vec::len).max().unwrap_or(0);
    let ranks: Vec<usize> = (0..longest).step_by(longest.div_ceil(POINTS).max(1)).chain([longest]).collect();
    let series = |((name, hue, _), sorted): (&(&str, Hue, &[f64]), &Vec<f64>)| {
        let y = ranks.iter().map(|rank| sorted.iter().rev().nth(*rank).copied().unwrap_or(0.0)).collect();
        Series::new(*name, if columns.len() == 1 { Mark::Area } else { Mark::Line }, *hue, y)
    };
    Figure {
        title,
        x_axis: Axis::new("Time above", "h"),
        y_axis: Axis::new("Irradiance", "W/m²"),
        x: ranks.iter().map(|rank| *rank as f64 * hours_per_row).collect(),
        series: columns.iter().zip(&sorted).map(series).collect(),
        ..Figure::default()
    }
}
