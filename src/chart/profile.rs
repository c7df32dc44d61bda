//! The charts of a [`Profile`].

use super::totals::{estimated_days, over_year};
use super::{Axis, Cells, Figure, Mark, Series, time_span};
use crate::data::calendar::{self, minute_of_day};
use crate::data::order;
use crate::data::share::sum;
use crate::data::totals::Tally;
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
    let estimates = day.estimates().map(|marks| Series::estimates(&day.ghi, marks));
    Figure { series: band.into_iter().chain(curves).chain(estimates).collect(), ..over_day(day, peak) }
}

/// The AC power of a profile of one day, on a scale up to `peak` watts.
pub fn power(day: &Profile, peak: f64) -> Figure {
    let kilowatts: Vec<f64> =
        day.column(Quantity::Pv).unwrap_or_default().iter().map(|watts| watts / 1000.0).collect();
    let estimates = day.estimates().map(|marks| Series::estimates(&kilowatts, marks));
    Figure {
        title: format!("Power on {}", calendar::format_date(day.start.date())),
        y_axis: Axis::new("AC power", "kW").between(0.0, 1.04 * peak.max(1.0) / 1000.0),
        series: std::iter::once(Series::new("AC power", Mark::Area, Hue::Power, kilowatts))
            .chain(estimates)
            .collect(),
        ..over_day(day, peak)
    }
}

/// Global irradiance by day and hour, for a profile of up to a year.
pub fn year(year: &Profile, tally: &Tally) -> Figure {
    let cells = Cells {
        scale: Axis::new("Global", "W/m²"),
        rows: (0..24).map(|hour| time_span(60 * hour, 60)).collect(),
        values: tally.hours(Quantity::Ghi, &year.ghi).into_owned(),
    };
    let mut figure = Figure {
        y_axis: Axis::hours(year.offset_minutes),
        cells: Some(cells),
        ..over_year("Every hour of", tally)
    };
    if let Some(shares) = estimated_days(year, tally) {
        // Blue is no colour of the map, in either theme.
        figure
            .series
            .push(Series { hue: Hue::Diffuse, ..Series::estimates(&vec![0.5; shares.len()], &shares) });
        figure.caption.push("Dots mark the days with estimates".to_owned());
    }
    figure
}

/// For how many hours each irradiance is passed, in a profile of up to a year.
pub fn duration(year: &Profile) -> Figure {
    let global = year.columns().filter(|(quantity, _)| quantity.is_global());
    let columns: Vec<_> =
        global.map(|(quantity, values)| (quantity.info().label, quantity.info().hue, values)).collect();
    let hours_per_row = f64::from(year.step_minutes) / 60.0;
    let gaps = year.ghi.iter().filter(|ghi| ghi.is_nan()).count() as f64;
    let doubts = [(gaps, "missing"), (year.estimates().map_or(0.0, sum), "estimated")];
    let doubts = doubts.into_iter().filter(|(rows, _)| *rows > 0.0);
    Figure {
        caption: doubts
            .map(|(rows, word)| format!("Hours {word}: {:.0}", (rows * hours_per_row).ceil()))
            .collect(),
        ..duration_curves(format!("Duration curve, {}", year.start.year()), &columns, hours_per_row)
    }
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
