//! The charts of a load and a battery.

use super::profile::over_day;
use super::{Axis, Figure, Mark, Pin, Series, short_month, time_span};
use crate::data::calendar::{format_date, minute_of_day, month_index};
use crate::data::totals::Coverage;
use crate::data::{Balance, Hue, Profile, Quantity, order};
use crate::load::Battery;
use crate::message::phrase::rounded;
use crate::verbs::profile::balance::Sizing;

/// The arrays of the sizing chart, in multiples of the one that was given.
const ARRAYS: [(f64, Hue); 5] =
    [(2.0, Hue::Beam), (1.5, Hue::Global), (1.0, Hue::Power), (0.75, Hue::Diffuse), (0.5, Hue::Plane)];

/// Its batteries lie in so many steps from none to the largest.
const STEPS: u32 = 20;

/// What imports and exports are called.
pub fn words(off_grid: bool) -> [&'static str; 2] {
    if off_grid { ["Unmet", "Spilled"] } else { ["Bought", "Sold"] }
}

/// What becomes of each month's load and yield. `None` if no month has a total.
pub fn months(profile: &Profile, coverage: &Coverage, balance: &Balance) -> Option<Figure> {
    let load = coverage.totals(Quantity::Load, profile.column(Quantity::Load)?).monthly;
    let covered: Vec<f64> =
        load.iter().zip(&balance.monthly_import_kwh).map(|(load, import)| load - import).collect();
    covered.iter().find(|kwh| !kwh.is_nan())?;
    let [import, export] = words(balance.off_grid);
    let series = vec![
        Series::new("Load covered", Mark::Bars, Hue::Global, covered),
        Series::new(import, Mark::Bars, Quantity::Import.info().hue, balance.monthly_import_kwh.clone()),
        Series::new(export, Mark::Bars, Quantity::Export.info().hue, balance.monthly_export_kwh.clone()),
    ];
    Some(Figure {
        y_axis: Axis::new("Electricity", "kWh"),
        series,
        ..Figure::over_months("Load and yield by month")
    })
}

/// Self-sufficiency, or off the grid the unmet load, over the size of the battery, for five arrays about one of `kwp`.
pub fn sizing(sizing: &Sizing, battery: Battery, kwp: f64, balance: &Balance) -> Figure {
    let &Balance { off_grid, target, smallest_battery_kwh: smallest, .. } = balance;
    let usual = sizing.daily_kwh() * if off_grid { 4.0 } else { 1.5 };
    let wanted =
        usual.max(1.5 * battery.kwh()).max(1.2 * smallest.unwrap_or(0.0).min(4.0 * usual)) / f64::from(STEPS);
    let decade = 10f64.powf(wanted.log10().floor());
    let step = decade * [1.0, 2.0, 2.5, 5.0].into_iter().find(|step| step * decade >= wanted).unwrap_or(10.0);
    let largest = step * f64::from(STEPS);
    let marked = [Some(battery.kwh()), smallest.filter(|kwh| *kwh <= largest)];
    let mut x: Vec<f64> = (0..=STEPS).map(|steps| step * f64::from(steps)).collect();
    x.retain(|kwh| marked.iter().flatten().all(|own| (own - kwh).abs() > 0.01 * step));
    x.extend(marked.into_iter().flatten());
    order::sort(&mut x);
    x.dedup();

    let shown = |percent: f64| if off_grid { 100.0 - percent } else { percent };
    let curve = |(scale, hue): (f64, Hue)| {
        let surplus = sizing.surplus(scale);
        let y = x.iter().map(|kwh| shown(sizing.self_sufficiency(&surplus, battery.of_size(*kwh)))).collect();
        Series::new(format!("{} kWp", rounded(scale * kwp)), Mark::Line, hue, y)
    };
    let mut series: Vec<Series> = ARRAYS.map(curve).into();
    let pin = |text: &str, name: &str, kwh: f64| {
        let y = series[2].y[x.partition_point(|own| *own < kwh)];
        Pin { x: kwh, y, text: text.to_owned(), name: name.to_owned() }
    };
    let smallest_pin = marked[1].map(|kwh| pin("B", "The smallest battery for the target", kwh));
    let pins: Vec<Pin> = smallest_pin.into_iter().chain([pin("A", "Your system", battery.kwh())]).collect();
    series.push(Series::new("Target", Mark::Dashed, Hue::Muted, vec![shown(target); x.len()]));
    let verdict = match smallest {
        Some(0.0) => format!("B: {} kWp cover {target} % of the load with no battery", rounded(kwp)),
        Some(kwh) => format!(
            "B: with {} kWp, a battery of {} kWh covers {target} % of the load",
            rounded(kwp),
            rounded(kwh)
        ),
        None => format!("To cover {target} % of the load takes more than {} kWp", rounded(kwp)),
    };
    // Off the grid it is the last few percent that decide.
    let most = (3.0 * shown(balance.self_sufficiency)).max(5.0 * shown(target)).clamp(5.0, 100.0);
    if off_grid {
        // A curve ends where it leaves the scale, so that it does not seem to level off there.
        series.iter_mut().flat_map(|series| &mut series.y).filter(|y| **y > most).for_each(|y| *y = f64::NAN);
    }
    Figure {
        title: "Sizes of array and battery".into(),
        caption: vec![format!("A: your system. {verdict}")],
        pins,
        x_axis: Axis::new("Battery", "kWh").between(0.0, largest),
        y_axis: Axis::new(if off_grid { "Unmet load" } else { "Self-sufficiency" }, "%")
            .between(0.0, if off_grid { most } else { 100.0 }),
        labels: x.iter().map(|kwh| format!("Battery of {} kWh", rounded(*kwh))).collect(),
        x,
        series,
        decimals: Some(1),
        ..Figure::default()
    }
}

/// The PV power, the load, and what is imported and exported, in kW.
fn flows(profile: &Profile, off_grid: bool) -> Vec<Series> {
    let [import, export] = words(off_grid);
    let all = [
        (Quantity::Pv, "PV", Mark::Area),
        (Quantity::Export, export, Mark::Line),
        (Quantity::Import, import, Mark::Line),
        (Quantity::Load, "Load", Mark::Line),
    ];
    all.map(|(quantity, name, mark)| Series::new(name, mark, quantity.info().hue, kilo(profile, quantity)))
        .into()
}

fn kilo(profile: &Profile, quantity: Quantity) -> Vec<f64> {
    profile.column(quantity).unwrap_or_default().iter().map(|value| value / 1000.0).collect()
}

/// The flows of a profile of one day, on a scale up to `peak` watts.
pub fn day(day: &Profile, peak: f64, off_grid: bool) -> Figure {
    let mut series = flows(day, off_grid);
    if day.column(Quantity::Battery).is_some() {
        let taken = |row: usize| series[0].y[row] - series[1].y[row] + series[2].y[row] - series[3].y[row];
        let part =
            |sign: f64| (0..day.ghi.len()).map(|row| (sign * taken(row)).clamp(0.0, f64::MAX)).collect();
        let parts =
            [("Into the battery", Hue::Global, part(1.0)), ("From the battery", Hue::Diffuse, part(-1.0))];
        series.extend(parts.map(|(name, hue, y)| Series::new(name, Mark::Dashed, hue, y)));
    }
    Figure {
        title: format!("Power on {}", format_date(day.start.date())),
        y_axis: Axis::new("AC power", "kW").between(0.0, 1.04 * peak.max(1.0) / 1000.0),
        series,
        ..over_day(day, peak)
    }
}

/// The flows of a profile of up to a week, and what its battery of `kwh` holds.
pub fn week(week: &Profile, off_grid: bool, kwh: f64) -> [Option<Figure>; 2] {
    let (step, first) = (week.step_minutes, week.start.date());
    let days =
        |row: usize| (f64::from(minute_of_day(week.start)) + (row as f64 + 0.5) * f64::from(step)) / 1440.0;
    let label = |row: usize| {
        let time = week.time(row);
        format!(
            "{} {}, {}",
            time.day(),
            short_month(month_index(time.date())),
            time_span(minute_of_day(time), step)
        )
    };
    let rows = 0..week.ghi.len();
    let over_week = |title: &str, y_axis, series| Figure {
        x: rows.clone().map(days).collect(),
        labels: rows.clone().map(label).collect(),
        first_day: None,
        y_axis,
        series,
        ..Figure::over_days(
            format!("{title} from {}", format_date(first)),
            first,
            days(rows.end.saturating_sub(1)).ceil() as usize,
        )
    };
    let held = || vec![Series::new("Battery", Mark::Area, Hue::Diffuse, kilo(week, Quantity::Battery))];
    [
        Some(over_week("The week", Axis::new("AC power", "kW"), flows(week, off_grid))),
        (kwh > 0.0)
            .then(|| over_week("The battery", Axis::new("Held", "kWh").between(0.0, 1.04 * kwh), held())),
    ]
}
