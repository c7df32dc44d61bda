//! An .xlsx workbook's sheets as tab-separated text.

use std::fmt::Write;
use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx};

use crate::message::read::{TextError, offering};
use crate::message::{Error, Result};
use crate::read::limits::MAX_BYTES;

/// An open workbook.
pub struct Workbook<'a>(Xlsx<Cursor<&'a [u8]>>);

fn damaged(_: impl std::error::Error) -> Error {
    TextError::DamagedWorkbook.into()
}

/// Which of `names` is `wanted`, by name or by number from 1.
pub fn chosen_sheet(names: &[String], wanted: &str) -> Result<usize> {
    let by_name = names.iter().position(|name| name.to_lowercase() == wanted.to_lowercase());
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|place| *place < names.len());
    by_name.or_else(by_number).ok_or_else(|| {
        offering(TextError::NoSuchSheet { sheet: wanted.to_owned(), sheets: names.to_vec() }, "sheet", names)
    })
}

impl<'a> Workbook<'a> {
    /// `None` if `bytes` are no zip archive.
    pub fn open(bytes: &'a [u8]) -> Result<Option<Self>> {
        if !bytes.starts_with(b"PK\x03\x04") {
            return Ok(None);
        }
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if archive.index_for_name("xl/workbook.xml").is_none() {
            return Err(TextError::OtherArchive.into());
        }
        let mut unzipped = 0_u64;
        for index in 0..archive.len() {
            unzipped = unzipped.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
        }
        if unzipped > MAX_BYTES as u64 {
            return Err(TextError::WorkbookTooLarge.into());
        }
        Ok(Some(Self(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?)))
    }

    /// The names of its sheets, or only the one that is `wanted` by name or number.
    pub fn sheets(&self, wanted: Option<&str>) -> Result<Vec<String>> {
        let names = self.0.sheet_names();
        let Some(wanted) = wanted else { return Ok(names) };
        Ok(vec![names[chosen_sheet(&names, wanted)?].clone()])
    }

    /// One line for each row of `sheet`. Cells are streamed, as one stray cell in a far corner would
    /// make a dense range of gigabytes.
    pub fn text(&mut self, sheet: &str) -> Result<String> {
        let mut cells = self.0.worksheet_cells_reader(sheet).map_err(damaged)?;
        let (mut text, mut at) = (String::new(), (0, 0));
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            if *cell.get_value() == DataRef::Empty {
                continue;
            }
            if (row, column) < at || text.len() + row as usize + column as usize > MAX_BYTES {
                return Err(TextError::DisorderedSheet.into());
            }
            let first = if row > at.0 { 0 } else { at.1 };
            text.extend((at.0..row).map(|_| '\n').chain((first..column).map(|_| '\t')));
            at = (row, column);
            push_cell(&mut text, cell.get_value());
        }
        Ok(text)
    }
}

fn push_cell(text: &mut String, cell: &DataRef) {
    let mut push_words = |words: &str| match words.contains(['\t', '\n', '\r']) {
        true => write!(text, "\"{}\"", words.replace(['\n', '\r', '"'], " ")),
        false => text.write_str(words),
    };
    // Writing to a string cannot fail.
    _ = match cell {
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => {
            push_words(words)
        }
        DataRef::SharedString(words) => push_words(words),
        DataRef::Int(number) => write!(text, "{number}"),
        DataRef::Float(number) => write!(text, "{number}"),
        DataRef::Bool(truth) => write!(text, "{truth}"),
        DataRef::DateTime(time) if (0.0..=1.0).contains(&time.as_f64()) => {
            let minutes = (time.as_f64() * 1440.0).round() as u32;
            write!(text, "{:02}:{:02}", minutes / 60, minutes % 60)
        }
        DataRef::DateTime(time) if (1.0..2_958_465.0).contains(&time.as_f64()) => {
            match time.to_ymd_hms_milli() {
                (year, month, day, 0, 0, 0, _) => write!(text, "{year:04}-{month:02}-{day:02}"),
                (year, month, day, hour, minute, second, _) => {
                    write!(text, "{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
                }
            }
        }
        DataRef::DateTime(_) | DataRef::Error(_) => text.write_str("#N/A"),
        DataRef::Empty => Ok(()),
    };
}
