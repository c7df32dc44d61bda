//! Options that had no effect on a reading.

use super::options::ReadOptions;
use super::reading::Reading;
use crate::data::{Timeline, Variable};
use crate::message::Noted;
use crate::message::read::OptionNote;

/// Adds a note for each of `options` that does not apply to what was read.
pub fn with_unused_options(mut reading: Reading, options: &ReadOptions) -> Reading {
    let (record, report) = (&reading.record, &reading.report);
    let (is_list, is_workbook) = (report.format == "list", !report.preview.sheets.is_empty());
    let are_months = matches!(record.timeline(), Timeline::Climatology | Timeline::Months { .. });
    let lacks = |variable| record.column(variable).is_none();
    let names_list_columns =
        options.columns.keys().any(|role| !["ghi", "poa", "sunshine_h"].contains(&role.as_str()));
    let starts_elsewhere = |start: jiff::civil::Date| {
        record.timeline().rows().next().is_some_and(|(first, _)| {
            first.date().first_of_month() != start.first_of_month() || !are_months && first.date() != start
        })
    };
    #[rustfmt::skip]
    let checks = [
        (options.unit.is_some() && report.unit.is_none(), "unit", "unit", "the data has no radiation"),
        (options.start.is_some_and(starts_elsewhere), "start", "first day", "the rows have dates of their own"),
        (options.diffuse.is_some() && report.unit.is_none(), "diffuse", "monthly diffuse", "the data has no radiation"),
        (is_list && names_list_columns, "columns", "choice of columns", "a list holds radiation or sunshine alone"),
        (options.date_order.is_some() && report.date_order.is_none(), "dateOrder", "date order", "no date can be read in two ways"),
        (options.stamp.is_some() && (are_months || is_list), "stamp", "stamp", "the rows have no times of day"),
        (options.clock.is_some() && are_months, "clock", "clock", "the rows are months"),
        (options.encoding.is_some() && is_workbook, "encoding", "encoding", "a workbook states its own"),
        (options.cloud_unit.is_some() && lacks(Variable::Cloud), "cloudUnit", "cloud unit", "the data has no cloud cover"),
        (options.sheet.is_some() && !is_workbook, "sheet", "sheet", "the data is no workbook"),
        (options.station.is_some() && is_list, "station", "station", "a list has no stations"),
        (options.input_tilt > Some(0.0) && lacks(Variable::Poa), "inputTilt", "input tilt", "no tilted values were needed"),
        (options.input_azimuth.is_some() && lacks(Variable::Poa), "inputAzimuth", "input azimuth", "no tilted values were read"),
    ];
    for (_, option, label, reason) in checks.into_iter().filter(|(is_unused, ..)| *is_unused) {
        reading.report.messages.push(OptionNote::ReadOptionUnused { option, label, reason }.into());
    }
    reading.report = reading.report.after(&[]);
    reading
}
