//! Bytes to a record. Data passes each stage once, in this order:
//!
//! 1. `text` brings any input to delimited text.
//! 2. `table` finds the table in it, and picks a column for each role.
//! 3. `cells` makes one pass over the rows.
//! 4. `time` puts the rows on a timeline.
//! 5. `judge` checks the columns and the clock against the sun's course.
//! 6. `values` converts the columns, and fills a record with them.
//!
//! `assemble` takes a table through the last four. Values with no table around them go through `lists`.
//! All stages share `vocabulary`, and `providers`, which holds what is particular to one source.

mod assemble;
mod cells;
mod faults;
pub mod horizon;
mod judge;
mod limits;
mod lists;
mod load;
mod options;
mod preview;
mod providers;
mod reading;
mod rows;
mod table;
mod text;
mod time;
mod unused;
mod values;
mod vocabulary;

use limits::MAX_BYTES;
pub use lists::field::{month_cells, monthly_values, plain_cells};
pub use lists::plain::twelve_numbers;
pub use load::{LoadUnit, LoadValues, load_values};
pub use options::{CloudUnit, DateOrder, ReadOptions, Stamp};
pub use preview::preview;
pub use reading::{Preview, PreviewColumn, Reading, Report, Station};
use table::Table;
use text::sections::{self, OneTable};
use text::workbook::Workbook;
use text::{Document, decode};
use unused::with_unused_options;

use crate::message::read::{TextError, TextNote};
use crate::message::{Error, ErrorCode, Message, Result};
pub use crate::parse::number::Decimal;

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
/// radiation only on a plane that is unknown or tracks the sun, or passes 200 MB or 5 million rows.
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
        return Err(TextError::FileTooLarge.into());
    }
    let reading =
        options.check().and_then(|()| read_bytes(bytes, options, &mut |share| progress(0.9 * share)));
    progress(1.0);
    let or_without = |error: Error| match error.code() {
        ErrorCode::InvalidOption => error.or_without(&options.keys_set()),
        _ => error,
    };
    Ok(with_unused_options(reading.map_err(or_without)?, options))
}

/// Is told the share that is done, from 0 to 1.
type Progress<'a> = &'a mut dyn FnMut(f64);

fn read_bytes(bytes: &[u8], options: &ReadOptions, progress: Progress) -> Result<Reading> {
    if let Some(workbook) = Workbook::open(bytes)? {
        return read_workbook(workbook, options, progress);
    }
    let mut notes = Vec::new();
    let text = decode::decode(bytes, options.encoding.as_deref(), &mut notes)?;
    read_text(&decode::unwrap(&text), false, options, notes, progress)
}

/// The first sheet with global radiation, or else the first that can be read.
fn read_workbook(mut workbook: Workbook, options: &ReadOptions, progress: Progress) -> Result<Reading> {
    let (all, mut outcomes) = (workbook.sheets(None)?, Vec::new());
    for sheet in workbook.sheets(options.sheet.as_deref())? {
        let is_a_choice = all.len() > 1 && options.sheet.is_none();
        let notes = is_a_choice
            .then(|| TextNote::SheetChosen { sheets: all.len(), sheet: sheet.clone() }.into())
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
    let mut reading = best.ok_or(TextError::NoSheets)?.1?;
    (reading.report.preview.sheets, reading.is_workbook) = (all, true);
    Ok(reading)
}

/// Reads the one table of `text` that has the radiation, where it has several.
fn read_text(
    text: &str,
    is_sheet: bool,
    options: &ReadOptions,
    mut notes: Vec<Message>,
    progress: Progress,
) -> Result<Reading> {
    let Some(OneTable { text, titles, note }) = sections::choose(text, is_sheet, options)? else {
        return read_table(text, is_sheet, options, notes, progress);
    };
    notes.extend(note);
    let mut reading = read_table(&text, is_sheet, options, notes, progress)?;
    reading.report.preview.sheets = titles;
    Ok(reading)
}

fn read_table(
    text: &str,
    is_typed: bool,
    options: &ReadOptions,
    notes: Vec<Message>,
    progress: Progress,
) -> Result<Reading> {
    if let Some(reading) = lists::typed::read(text, options) {
        return reading;
    }
    let document = Document::new(text, is_typed, options)?;
    match Table::find(&document, options) {
        Some(table) => assemble::read(&table, notes, progress),
        None => lists::bare::read(&document.text, options, notes),
    }
}
