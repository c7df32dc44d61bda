//! What a chart shows, with nothing of how it is drawn.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::data::Hue;
use crate::data::calendar::{self, MONTH_NAMES, month_index};

/// One chart. All its series share `x`.
#[derive(Clone, Debug, Default, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Figure {
    /// What the attribute `chart` calls it, where it comes in a list. The page names the others by their places.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    pub title: String,
    /// Short lines beneath the title, such as a model and its error.
    pub caption: Vec<String>,
    pub x_axis: Axis,
    pub y_axis: Axis,
    /// Ascending.
    pub x: Vec<f64>,
    /// What the readout calls each `x`. If empty, it shows the date or the number.
    pub labels: Vec<String>,
    /// The date of the first `x`, if they are days.
    #[serde(deserialize_with = "crate::parse::iso::optional_date")]
    #[tsify(type = "string | null")]
    pub first_day: Option<Date>,
    pub series: Vec<Series>,
    pub cells: Option<Cells>,
    /// Places that are pointed out.
    pub pins: Vec<Pin>,
    /// Makes it a square scatter with the 1:1 line. Its cells, if it has any, count the points in them.
    pub diagonal: bool,
    /// Makes each `x` a row, with its values running across. Only the engine makes and draws such figures.
    #[cfg(feature = "wasm-engine")]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rows: Option<Rows>,
    /// How many decimals its values are shown with, where about three digits would not do.
    #[cfg(feature = "wasm-engine")]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub decimals: Option<usize>,
}

/// The rows of a figure whose names are too long to stand beneath an axis.
///
/// [`Mark::Bars`] run from 0 and are labelled with their values, or else run from their `low` as boxes. A
/// [`Mark::Band`] is a pale bar, [`Mark::Points`] are dots, and any other mark is a stroke across the row.
#[cfg(feature = "wasm-engine")]
#[derive(Clone, Debug, Default, Serialize, Deserialize, Tsify)]
pub struct Rows {
    /// Each row's heading, which may be empty, and its name. Neighbours share a heading that is the same.
    pub names: Vec<(String, String)>,
    /// The rows that are best under their headings. If there are any, the bars of the others are grey.
    pub best: Vec<usize>,
}

/// Figures that stand together under a fold.
#[cfg(feature = "wasm-engine")]
#[derive(Serialize, Tsify)]
pub struct FigureSet {
    pub title: &'static str,
    pub figures: Vec<Figure>,
}

/// An axis. What is left out is taken from the data.
#[derive(Clone, Debug, Default, Serialize, Deserialize, Tsify)]
pub struct Axis {
    pub title: String,
    pub unit: String,
    pub range: Option<(f64, f64)>,
    /// Positions and their labels, thinned out where they would collide.
    pub ticks: Vec<(f64, String)>,
}

/// One value for each `x` of a figure; NaN is a gap.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Series {
    pub name: String,
    pub mark: Mark,
    pub hue: Hue,
    pub y: Vec<f64>,
    /// The lower edge of a [`Mark::Band`], or of a box.
    pub low: Vec<f64>,
}

/// How a series is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Mark {
    Line,
    /// A line with a tint beneath.
    Area,
    Dashed,
    Steps,
    Band,
    Points,
    /// Several series of bars stand side by side.
    Bars,
}

/// A heat map: one column of equal cells for each `x`, filling both axes' ranges.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Cells {
    /// What the colours stand for. A range that reaches below 0 gets colours that diverge from 0.
    pub scale: Axis,
    /// What the readout calls each row, from the bottom up.
    pub rows: Vec<String>,
    /// Column after column.
    pub values: Vec<f64>,
}

/// A labelled place on a chart, in the units of its axes.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Pin {
    pub x: f64,
    pub y: f64,
    /// One or two characters, drawn inside the mark.
    pub text: String,
    /// What the text alternative calls it.
    pub name: String,
}

impl Series {
    pub fn new(name: impl Into<String>, mark: Mark, hue: Hue, y: Vec<f64>) -> Self {
        Self { name: name.into(), mark, hue, y, low: Vec::new() }
    }

    /// Dots on those of `values` whose mark is above 0.
    pub fn estimates(values: &[f64], marks: &[f64]) -> Self {
        let y = values.iter().zip(marks).map(|(value, mark)| if *mark > 0.0 { *value } else { f64::NAN });
        Self::new("With estimates", Mark::Points, Hue::Ink, y.collect())
    }

    pub fn band(name: impl Into<String>, hue: Hue, low: Vec<f64>, high: Vec<f64>) -> Self {
        Self { low, ..Self::new(name, Mark::Band, hue, high) }
    }
}

impl Axis {
    pub fn new(title: impl Into<String>, unit: impl Into<String>) -> Self {
        Self { title: title.into(), unit: unit.into(), ..Self::default() }
    }

    pub fn between(self, least: f64, most: f64) -> Self {
        Self { range: Some((least, most)), ..self }
    }

    /// Midnight to midnight on a clock that is so many minutes ahead of UTC, or on solar time.
    pub fn hours(offset_minutes: Option<i32>) -> Self {
        let title = offset_minutes
            .map_or("Solar time".into(), |minutes| format!("Time, UTC{}", calendar::format_offset(minutes)));
        let ticks = (0..=24).step_by(3).map(|hour| (hour.into(), format!("{hour:02}:00"))).collect();
        Self { ticks, ..Self::new(title, "").between(0.0, 24.0) }
    }
}

impl Figure {
    pub fn named(self, name: &str) -> Self {
        Self { name: name.into(), ..self }
    }

    /// A figure with one `x` for each of so many days from `start`.
    pub fn over_days(title: impl Into<String>, start: Date, days: usize) -> Self {
        let x: Vec<f64> = (0..days).map(|day| day as f64 + 0.5).collect();
        let tick = |(date, x): (Date, &f64)| match days {
            ..=92 => Some((*x, short_date(date))),
            _ => (date.day() == 15).then(|| (*x, short_month(month_index(date)).to_owned())),
        };
        let ticks = calendar::days_from(start).zip(&x).filter_map(tick).collect();
        let x_axis = Axis { ticks, ..Axis::new("Date", "").between(0.0, days as f64) };
        Self { title: title.into(), x_axis, first_day: Some(start), x, ..Self::default() }
    }

    /// A figure with one `x` for each name.
    pub fn over_names(title: impl Into<String>, axis: &str, labels: Vec<String>) -> Self {
        let x: Vec<f64> = (0..labels.len()).map(|index| index as f64 + 0.5).collect();
        let ticks = x.iter().copied().zip(labels.iter().cloned()).collect();
        let x_axis = Axis { ticks, ..Axis::new(axis, "").between(0.0, x.len() as f64) };
        Self { title: title.into(), x_axis, labels, x, ..Self::default() }
    }

    /// A figure with one `x` for each month of the year.
    pub fn over_months(title: impl Into<String>) -> Self {
        Self::over_names(title, "Month", (0..12).map(|month| short_month(month).to_owned()).collect())
    }
}

/// "Jan" for 0.
pub fn short_month(month: usize) -> &'static str {
    &MONTH_NAMES[month][..3]
}

fn short_date(date: Date) -> String {
    format!("{} {}", date.day(), short_month(month_index(date)))
}

/// "06:00–07:00", from minutes after midnight.
pub fn time_span(start: u32, length: u32) -> String {
    let end = start + length;
    format!("{:02}:{:02}–{:02}:{:02}", start / 60, start % 60, end / 60, end % 60)
}
