//! The charts and headline figures of a [`Profile`].

use jiff::civil::Date;
use serde::Serialize;
use tsify::Tsify;

use super::{Axis, Cells, Figure, Hue, Mark, Series, time_span};
use crate::Profile;
use crate::aggregate::{Mean, mean};
use crate::calendar::{self, minute_of_day};

/// What the Profile view says of the whole series.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    #[tsify(type = "string")]
    pub first_day: Date,
    /// The number of dates that it touches.
    pub days: usize,
    /// Whether the totals are for an average year; otherwise they are for the rows with values.
    pub per_year: bool,
    pub columns: Vec<ColumnOverview>,
}

/// One column in figures.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ColumnOverview {
    pub name: &'static str,
    /// In kWh/m².
    pub total: f64,
    /// In kWh/m²/day.
    pub daily: f64,
    /// In W/m².
    pub peak: f64,
    /// Twelve rows of 24 means, in W/m².
    pub month_by_hour: Vec<Vec<f64>>,
}

impl Overview {
    pub fn new(profile: &Profile) -> Self {
        let (first_day, hours_per_row) = (profile.start.date(), f64::from(profile.step_minutes) / 60.0);
        let days = days_in(profile);
        let tables: Vec<_> = profile.columns().map(|(_, values)| profile.month_by_hour(values)).collect();
        // Month by month, so that gaps or a part year do not tilt the total towards a season.
        let per_year = days >= 365 && tables[0].as_flattened().iter().all(|mean| !mean.is_nan());
        let months = calendar::months_of(if days <= 366 {
            first_day
        } else {
            jiff::civil::date(calendar::COMMON_YEAR, 1, 1)
        });
        let column = |((name, values), table): ((&'static str, &[f64]), &[[f64; 24]; 12])| {
            let known = || values.iter().copied().filter(|value| !value.is_nan());
            let (total, daily) = if per_year {
                let year: f64 = table
                    .iter()
                    .zip(&months)
                    .map(|(hours, days)| hours.iter().sum::<f64>() * days.len() as f64)
                    .sum();
                (year, year / months[11].end as f64)
            } else {
                (known().sum::<f64>() * hours_per_row, daily_mean(profile, values))
            };
            let (peak, month_by_hour) =
                (known().fold(0.0, f64::max), table.iter().map(|hours| hours.to_vec()).collect());
            ColumnOverview { name, total: total / 1000.0, daily: daily / 1000.0, peak, month_by_hour }
        };
        Self { first_day, days, per_year, columns: profile.columns().zip(&tables).map(column).collect() }
    }
}

/// In Wh/m², over complete days if there is one: gaps fall more often by day than by night.
fn daily_mean(profile: &Profile, values: &[f64]) -> f64 {
    let per_day = (1440 / profile.step_minutes) as usize;
    let before_midnight =
        (per_day - (minute_of_day(profile.start) / profile.step_minutes) as usize) % per_day;
    let days = values.get(before_midnight..).unwrap_or_default().chunks_exact(per_day);
    let of_days = mean(days.map(|day| day.iter().sum::<f64>() / per_day as f64));
    24.0 * if of_days.is_nan() { mean(values.iter().copied()) } else { of_days }
}

fn days_in(profile: &Profile) -> usize {
    (minute_of_day(profile.start) as usize + profile.ghi.len() * profile.step_minutes as usize).div_ceil(1440)
}

/// An empty figure with one `x` for each row of a profile that lies within one day.
pub fn over_day(day: &Profile, peak: f64) -> Figure {
    let starts = (0..day.ghi.len()).map(|row| minute_of_day(day.time(row)));
    Figure {
        title: calendar::spell(day.start.date()),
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
    let series = [
        band.map(|(low, high)| Series::band("80 % range", Hue::Global, low, high)),
        Some(Series::new(
            "Global",
            if day.ghi_p10.is_some() { Mark::Line } else { Mark::Area },
            Hue::Global,
            day.ghi.clone(),
        )),
        Some(Series::new("Diffuse", Mark::Line, Hue::Diffuse, day.dhi.clone())),
        Some(Series::new("Direct normal", Mark::Dashed, Hue::Beam, day.dni.clone())),
        day.poa.clone().map(|poa| Series::new("Tilted plane", Mark::Line, Hue::Plane, poa)),
    ];
    Figure { series: series.into_iter().flatten().collect(), ..over_day(day, peak) }
}

/// Global irradiance by day and hour, for a profile of up to a year.
pub fn year(year: &Profile) -> Figure {
    let days = days_in(year);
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
    let columns = [("Global", Hue::Global, Some(&year.ghi)), ("Tilted plane", Hue::Plane, year.poa.as_ref())];
    let columns: Vec<_> =
        columns.into_iter().filter_map(|(name, hue, values)| Some((name, hue, values?.as_slice()))).collect();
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
        lit.sort_unstable_by(f64::total_cmp);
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
