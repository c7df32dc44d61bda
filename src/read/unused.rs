//! Options that had no effect on a reading.

use jiff::civil::Date;

use super::options::ReadOptions;
use super::reading::Reading;
use crate::data::Variable;
use crate::data::declared::declare_options;
use crate::message::Noted;
use crate::message::read::OptionNote;

/// What a sentence calls an option that has no effect, and the reason. `None` if it has one.
type Unused = Option<(&'static str, &'static str)>;

fn unless(is_unused: bool, label: &'static str, reason: &'static str) -> Unused {
    is_unused.then_some((label, reason))
}

declare_options! {
    ReadOptions, |options, reading: &Reading| -> Unused {
        unit("unit") => unless(reading.report.unit.is_none(), "unit", "the data has no radiation"),
        start("start") =>
            unless(options.start.is_some_and(|start| !reading.starts_on(start)), "first day", "the rows have dates of their own"),
        diffuse("diffuse") => unless(reading.report.unit.is_none(), "monthly diffuse", "the data has no radiation"),
        columns("columns") => unless(
            reading.is_list() && options.columns.keys().any(|role| !["ghi", "poa", "sunshine_h", "kt"].contains(&role.as_str())),
            "choice of columns",
            "a list holds radiation, clearness or sunshine alone",
        ),
        date_order("dateOrder") => unless(reading.report.date_order.is_none(), "date order", "no date can be read in two ways"),
        stamp("stamp") => unless(reading.has_months() || reading.is_list(), "stamp", "the rows have no times of day"),
        clock("clock") => unless(reading.has_months(), "clock", "the rows are months"),
        // Where no number has a mark, either choice reads the same.
        decimal("decimal") => None,
        encoding("encoding") => unless(reading.is_workbook, "encoding", "a workbook states its own"),
        cloud_unit("cloudUnit") => unless(reading.lacks(Variable::Cloud), "cloud unit", "the data has no cloud cover"),
        sheet("sheet") => unless(reading.report.preview.sheets.is_empty(), "sheet", "the data is no workbook, and has one table"),
        station("station") => unless(reading.is_list(), "station", "a list has no stations"),
        input_tilt("inputTilt") =>
            unless(options.input_tilt > Some(0.0) && reading.lacks(Variable::Poa), "input tilt", "no tilted values were needed"),
        input_azimuth("inputAzimuth") => unless(reading.lacks(Variable::Poa), "input azimuth", "no tilted values were read"),
        ; site: _, unit_multiple: _,
    }
}

impl Reading {
    fn is_list(&self) -> bool {
        self.report.format == "list"
    }

    fn has_months(&self) -> bool {
        self.record.timeline().is_monthly()
    }

    fn lacks(&self, variable: Variable) -> bool {
        self.record.column(variable).is_none()
    }

    /// Whether its first row is the day or the month of `date`.
    fn starts_on(&self, date: Date) -> bool {
        let date = if self.has_months() { date.first_of_month() } else { date };
        self.record.timeline().rows().next().is_some_and(|(first, _)| first.date() == date)
    }
}

/// Adds a note for each of `options` that does not apply to what was read.
pub fn with_unused_options(mut reading: Reading, options: &ReadOptions) -> Reading {
    for (option, unused) in options.uses(&reading) {
        let note =
            unused.map(|(label, reason)| OptionNote::ReadOptionUnused { option, label, reason }.into());
        reading.report.messages.extend(note);
    }
    reading.report = reading.report.after(&[]);
    reading
}
