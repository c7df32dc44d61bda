//! Bytes to a record, by one pipeline:
//!
//! 1. **Text.** `decode`, `workbook`, `json`, `blocks` and `grid` bring any input to delimited text.
//! 2. **Table.** `layout` finds it, `vocabulary` and `providers` name its columns, `header` reads
//!    what stands above it, and `columns` picks one for each role.
//! 3. **Cells.** `scan` makes one pass, with `number`, `moment` and `timing`.
//! 4. **Record.** `dates`, `timeline` and `intervals` place the rows; `values` converts and fills the columns.
//!
//! Values with no table around them take a short cut, through `typed` or `list`.

mod blocks;
mod columns;
mod conventions;
mod dates;
mod decode;
mod gaps;
mod grid;
mod header;
mod intervals;
mod json;
mod layout;
mod list;
mod moment;
mod number;
mod options;
mod providers;
mod radiation;
mod reading;
mod rows;
mod scan;
mod table;
mod timeline;
mod timing;
mod typed;
mod values;
mod vocabulary;
mod weather;
mod words;
mod workbook;

use std::borrow::Cow;

pub use options::{CloudUnit, DateOrder, Decimal, ReadOptions, Stamp};
pub use reading::{Preview, PreviewColumn, Reading, Report, Station};
use rows::Separator;
pub use typed::typed_months;
use workbook::Workbook;

use crate::data::record::MAX_ROWS;
use crate::message::{Error, ErrorCode, Result};

/// The most bytes that are read.
pub const MAX_BYTES: usize = 200_000_000;

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorCode::InvalidData, message).about("data")
}

fn too_large(cause: &str) -> Error {
    Error::new(ErrorCode::TooLarge, format!("{cause} Split it into shorter periods.")).about("data")
}

/// Reads a file, or text that was typed or pasted.
///
/// ```
/// use suncurve::{ReadOptions, Variable, read};
///
/// let table = "Datum;Globalstrahlung (MJ/m²)\n21.06.2023;18,0\n23.06.2023;27,0\n";
/// let reading = read(table.as_bytes(), &ReadOptions::default())?;
/// assert_eq!(reading.report.mean_daily_ghi, Some(6.25));
/// assert!(reading.record.column(Variable::Ghi).unwrap()[1].is_nan());
/// # Ok::<(), suncurve::Error>(())
/// ```
///
/// # Errors
///
/// If the data cannot be understood, has two readings that `options` does not choose between, has
/// radiation only on a tilted plane, or passes 200 MB or 5 million rows.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading> {
    read_with_progress(bytes, options, &mut |_| {})
}

/// As [`read`], telling `progress` the share that is done, from 0 to 1.
pub fn read_with_progress(
    bytes: &[u8],
    options: &ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading> {
    if bytes.len() > MAX_BYTES {
        return Err(too_large("This file passes the limit of 200 MB."));
    }
    options.site.check()?;
    let mut most_of_it = |share: f64| progress(0.9 * share);
    let reading = match Workbook::open(bytes)? {
        Some(workbook) => read_workbook(workbook, options, &mut most_of_it),
        None => {
            let mut notes = Vec::new();
            let text = decode::decode(bytes, options.encoding.as_deref(), &mut notes)?;
            read_text(&decode::unwrap(&text), false, options, notes, &mut most_of_it)
        }
    };
    progress(1.0);
    reading
}

/// The first sheet with global radiation, or else the first that can be read.
fn read_workbook(
    mut workbook: Workbook,
    options: &ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading> {
    let (all, mut outcomes) = (workbook.sheets(None)?, Vec::new());
    for sheet in workbook.sheets(options.sheet.as_deref())? {
        let is_a_choice = all.len() > 1 && options.sheet.is_none();
        let notes = is_a_choice
            .then(|| format!("Of {} sheets, {} was read.", all.len(), words::quoted(&sheet)))
            .into_iter()
            .collect();
        let outcome = workbook
            .text(&sheet)
            .and_then(|text| read_text(&decode::unwrap(&text), true, options, notes, progress));
        let worth = match &outcome {
            Ok(reading) => 2 + usize::from(reading.report.unit.is_some()),
            Err(error) => usize::from(error.code() != ErrorCode::InvalidData),
        };
        outcomes.push((worth, outcome));
        if worth == 3 {
            break;
        }
    }
    let best = outcomes.into_iter().rev().max_by_key(|(worth, _)| *worth);
    let mut reading = best.ok_or_else(|| invalid("This workbook has no sheets. Save it again."))?.1?;
    reading.report.preview.sheets = all;
    Ok(reading)
}

fn read_text(
    text: &str,
    is_typed: bool,
    options: &ReadOptions,
    notes: Vec<String>,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading> {
    if let Some(reading) = typed_months(text, options) {
        return reading;
    }
    let document = Document::new(text, is_typed)?;
    match table::find(&document.text, options) {
        Some(table) => table.read(&document, options, notes, progress),
        None => list::read(&document.text, options, notes),
    }
}

/// The first rows of the table in `bytes`, as far as it can be found. It serves where reading fails.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> Preview {
    let of_text = |text: &str| {
        let document = Document::new(text, false).ok()?;
        table::find(&document.text, options).map(|table| table.preview(&table.claimed()))
    };
    let preview = match Workbook::open(bytes) {
        Ok(Some(mut workbook)) => {
            let sheets = workbook.sheets(options.sheet.as_deref()).unwrap_or_default();
            let preview = sheets.iter().find_map(|sheet| of_text(&workbook.text(sheet).ok()?));
            Some(Preview { sheets: workbook.sheets(None).unwrap_or_default(), ..preview.unwrap_or_default() })
        }
        _ => decode::decode(bytes, options.encoding.as_deref(), &mut Vec::new())
            .ok()
            .and_then(|text| of_text(&decode::unwrap(&text))),
    };
    preview.unwrap_or_default()
}

/// Text in which a table, if there is one, has a row for each time.
struct Document<'a> {
    text: Cow<'a, str>,
    /// About how many lines the file has.
    lines: usize,
    /// Whether its lines are no longer those of the file.
    is_rewritten: bool,
    /// Whether its numbers were numbers in the file, so that we spelled them.
    is_typed: bool,
}

impl<'a> Document<'a> {
    fn new(text: &'a str, is_typed: bool) -> Result<Self> {
        let start = text.trim_start();
        if start.is_empty() {
            return Err(invalid(
                "There is no data. Give 12 monthly values, or a table with dates and radiation.",
            ));
        } else if start.starts_with('<') {
            return Err(invalid("This is a web page or XML, not a table. Download the data again as CSV."));
        }
        let is_json = json::is_json(text);
        let lines = [b'\n', b'\r'].map(|end| memchr::memchr_iter(end, text.as_bytes()).count());
        let lines = if is_json { 0 } else { lines[0].max(lines[1]) };
        // Headings and legends take lines too.
        if lines > MAX_ROWS + 1000 {
            return Err(too_large("This file passes the limit of 5 million rows."));
        }
        let text = if is_json { json::flatten(text)?.into() } else { Cow::Borrowed(text) };
        let text = blocks::join(&text)?.map_or(text, Cow::Owned);
        let text = grid::unfold(&text)?.map_or(text, Cow::Owned);
        let is_rewritten = matches!(text, Cow::Owned(_));
        let text = list::with_tabs_after_dates(&text).map_or(text, Cow::Owned);
        Ok(Self { lines, is_rewritten, is_typed: is_typed || is_json, text })
    }

    /// A line as a message begins with it.
    fn format_line(&self, line: u32) -> String {
        if self.is_rewritten { "A row".to_owned() } else { format!("Line {line}") }
    }

    /// The decimal mark that its kind implies.
    fn decimal(&self, separator: Separator) -> Option<Decimal> {
        (self.is_typed || separator == Separator::Mark(b',')).then_some(Decimal::Point)
    }
}
