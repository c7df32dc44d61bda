//! What came of reading: the record, and an account of what was understood.

use serde::Serialize;

use super::options::{DateOrder, Stamp};
use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{format_offset, minute_of_day};
use crate::data::{Clock, Place, Record, Timeline, Unit, Variable};
use crate::message::phrase::{count, rounded};
use crate::message::read::UnitNote;
use crate::message::{Error, Message, Noted, noted};

/// The result of [`read`](crate::read::read()).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The values. In a table of several stations, those of the chosen or else the first one.
    pub record: Record,
    /// The site: the options', with what they lack taken from the data.
    pub site: Place,
    /// Every station of a table that has several, unless one was chosen. Otherwise empty.
    pub stations: Vec<Station>,
    /// What was understood.
    pub report: Report,
    /// Weather columns left out of the record, each with the error to give if it is needed.
    pub(crate) set_aside: Vec<(Variable, Error)>,
    pub(super) is_workbook: bool,
}

/// One station's rows in a table of several.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Station {
    /// Its name or number.
    pub name: String,
    /// Its climate zone, if the table has such a column.
    pub zone: Option<String>,
    /// Its position: the table's, with what that lacks taken from the options.
    pub site: Place,
    /// Its values.
    pub record: Record,
}

/// What was understood of the data.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// The provider or kind of file: `pvgis`, `epw`, `table`, `list`, ….
    pub format: &'static str,
    /// What a row covers: `month`, `day`, `hour`, or such as `30 minutes`.
    pub step: String,
    /// As [`Reading::site`].
    pub site: Place,
    /// The number of rows, gaps included.
    pub rows: usize,
    /// What the record holds.
    pub columns: Vec<Variable>,
    /// Mean global horizontal radiation over the complete days, in kWh/m²/day. Values below zero count as 0.
    pub mean_daily_ghi: Option<f64>,
    /// What was assumed, changed or left out.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
    /// The gist in one line.
    pub summary: String,
    /// The unit that global radiation was read in.
    pub unit: Option<Unit>,
    /// The order that dates were read in, where they could have another.
    pub date_order: Option<DateOrder>,
    /// Which moment of its interval a time was taken to name, for rows shorter than a day.
    pub stamp: Option<Stamp>,
    /// The clock of rows shorter than a day, as [`ReadOptions::clock`](super::ReadOptions) spells it.
    pub clock: Option<String>,
    /// The names of the stations, in a table of several.
    pub stations: Vec<String>,
    /// The start of the table, and what was read from which column.
    pub preview: Preview,
}

/// The start of a table as the file has it.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Preview {
    /// Its columns; none for a bare list.
    pub columns: Vec<PreviewColumn>,
    /// The names of a workbook's sheets, or the titles of a text's tables if it has several.
    pub sheets: Vec<String>,
    /// The site that the file states.
    pub site: Place,
}

/// One column of a [`Preview`].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PreviewColumn {
    /// Its heading, with any unit beneath that.
    pub heading: String,
    /// What it was read as, by the names of [`ReadOptions::columns`](super::ReadOptions).
    pub role: Option<&'static str>,
    /// Its first cells, from dawn in a table that starts at night.
    pub cells: Vec<String>,
}

noted!(Report);

/// A kind of file.
#[derive(Clone, Copy, Debug)]
pub struct Source {
    /// As [`Report::format`].
    pub name: &'static str,
    /// What a person reads.
    pub label: &'static str,
}

impl Reading {
    pub(super) fn new(
        Source { name: format, label }: Source,
        record: Record,
        site: Place,
        notes: Vec<Message>,
    ) -> Self {
        let (step, clock) = match record.timeline() {
            Timeline::Climatology | Timeline::Months { .. } => ("month".to_owned(), None),
            Timeline::Days { .. } => ("day".to_owned(), None),
            Timeline::Intervals { step_minutes: 60, clock, .. } => ("hour".to_owned(), Some(clock)),
            Timeline::Intervals { step_minutes, clock, .. } => {
                (count(step_minutes as usize, "minute"), Some(clock))
            }
        };
        let mut report = Report {
            format,
            step,
            site,
            rows: record.rows(),
            columns: record.columns().map(|(variable, _)| variable).collect(),
            mean_daily_ghi: mean_daily_ghi(&record),
            messages: notes,
            unit: record.given_unit(),
            clock: clock.map(format_clock),
            ..Report::default()
        };
        let is_year = record
            .monthly_means(Variable::Ghi)
            .is_some_and(|months| months.iter().filter(|(_, mean)| mean.weight() > 0.0).count() >= 12);
        if report.mean_daily_ghi.is_some_and(|mean| mean > 14.0 || is_year && mean < 0.2) {
            report.messages.push(UnitNote::UnearthlyMean.into());
        }
        report.summary = format!("{label}: {}; {}.", extent(&record, &report), content(&report));
        Self {
            record,
            site,
            stations: Vec::new(),
            report: report.after(&[]),
            set_aside: Vec::new(),
            is_workbook: false,
        }
    }
}

/// As [`ReadOptions::clock`](super::ReadOptions) spells it.
pub fn format_clock(clock: Clock) -> String {
    match clock {
        Clock::Offset(0) => "UTC".to_owned(),
        Clock::Offset(minutes) => format!("UTC{}", format_offset(minutes)),
        Clock::Local => "local".to_owned(),
        Clock::Solar => "solar".to_owned(),
    }
}

/// In kWh/m²/day, with each month weighted by its days.
fn mean_daily_ghi(record: &Record) -> Option<f64> {
    let watt_hours = match record.timeline() {
        Timeline::Intervals { step_minutes, .. } => {
            mean_of_intervals(record.column(Variable::Ghi)?, record.timeline(), step_minutes)
        }
        Timeline::Days { .. } => mean(record.column(Variable::Ghi)?.iter().copied()),
        _ => {
            let mut all = Mean::default();
            for (_, month) in record.monthly_means(Variable::Ghi)? {
                all.add(month.value(), month.weight());
            }
            all.value()
        }
    };
    Some((watt_hours * 1000.0).round() / 1e6).filter(|mean| mean.is_finite())
}

/// In Wh/m²/day, over the complete days. With none, they are counted from the first row and not from midnight.
fn mean_of_intervals(ghi: &[f64], timeline: Timeline, step_minutes: u32) -> f64 {
    let per_day = (1440 / step_minutes) as usize;
    let missed = timeline.rows().next().map_or(0, |(start, _)| minute_of_day(start) / step_minutes) as usize;
    // A sensor reads a little below zero at night.
    let total = |day: &[f64]| day.iter().map(|value| if *value < 0.0 { 0.0 } else { *value }).sum::<f64>();
    let from = |first: usize| {
        mean(ghi[first.min(ghi.len())..].chunks_exact(per_day).map(total)) * f64::from(step_minutes) / 60.0
    };
    Some(from((per_day - missed) % per_day)).filter(|mean| !mean.is_nan()).unwrap_or_else(|| from(0))
}

/// "228 months, January 2005 to December 2023".
fn extent(record: &Record, report: &Report) -> String {
    let (rows, timeline) = (record.rows(), record.timeline());
    let length = match timeline {
        Timeline::Climatology => return "12 months".to_owned(),
        Timeline::Intervals { step_minutes, .. } if step_minutes != 60 => {
            format!("{} of {}", count(rows, "row"), report.step)
        }
        _ => count(rows, &report.step),
    };
    let clock = match report.clock.as_deref() {
        Some(clock @ ("local" | "solar")) => format!(" {clock} time"),
        Some(clock) => format!(" {clock}"),
        None => String::new(),
    };
    match rows {
        0 | 1 => format!("{length}, {}{clock}", timeline.format_row(0)),
        _ => format!("{length}, {} to {}{clock}", timeline.format_row(0), timeline.format_row(rows - 1)),
    }
}

/// "global and diffuse radiation in kWh/m²/month, mean 3.62 kWh/m²/day".
fn content(report: &Report) -> String {
    let weather = report.columns.iter().filter(|variable| !variable.is_radiation()).count();
    let weather = (weather > 0).then(|| count(weather, "weather column"));
    let Some(unit) = report.unit else {
        return weather.map_or("no radiation".to_owned(), |weather| format!("no radiation, {weather}"));
    };
    let has = |variable| report.columns.contains(&variable);
    let kinds = if has(Variable::Poa) {
        "tilted"
    } else if has(Variable::Dhi) {
        "global and diffuse"
    } else {
        "global"
    };
    let mut text = format!("{kinds} radiation in {}", unit.label());
    if let Some(mean) = report.mean_daily_ghi {
        text += &format!(", mean {} kWh/m²/day", rounded(mean));
    }
    weather.map_or(text.clone(), |weather| format!("{text}; {weather}"))
}
