//! The start of a table, for a user who must point at its columns because reading failed.

use super::options::ReadOptions;
use super::reading::{Preview, PreviewColumn};
use super::rows::{Row, Separator, head};
use super::table::Table;
use super::text::workbook::Workbook;
use super::text::{Document, decode, sections};
use super::vocabulary::header::Header;
use crate::parse::number;

/// The first rows of the table in `bytes`, as far as it can be found.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> Preview {
    let preview = match Workbook::open(bytes) {
        Ok(Some(mut workbook)) => {
            let sheets = workbook.sheets(options.sheet.as_deref()).unwrap_or_default();
            let preview = sheets.iter().find_map(|sheet| of_text(&workbook.text(sheet).ok()?, true, options));
            Some(Preview { sheets: workbook.sheets(None).unwrap_or_default(), ..preview.unwrap_or_default() })
        }
        _ => decode::decode(bytes, options.encoding.as_deref(), &mut Vec::new())
            .ok()
            .and_then(|text| of_text(&decode::unwrap(&text), false, options)),
    };
    preview.unwrap_or_default()
}

fn of_text(text: &str, is_sheet: bool, options: &ReadOptions) -> Option<Preview> {
    match sections::choose(text, is_sheet, options) {
        Ok(Some(one)) => {
            Some(Preview { sheets: one.titles, ..of_table(&one.text, options).unwrap_or_default() })
        }
        _ => of_table(text, options),
    }
}

fn of_table(text: &str, options: &ReadOptions) -> Option<Preview> {
    let Ok(document) = Document::new(text, false, options) else { return of_any_rows(text) };
    match Table::find(&document, options) {
        Some(table) => Some(table.preview(&table.claimed())),
        None => of_any_rows(&document.text),
    }
}

/// The longest run of rows with the same number of cells, where no table was recognised.
fn of_any_rows(text: &str) -> Option<Preview> {
    let longest_run = |separator| {
        let rows: Vec<Row> = head(text, separator).take(100).collect();
        let runs = rows.chunk_by(|a, b| a.cells.len() == b.cells.len());
        runs.filter(|run| run.len() > 1 && run[0].cells.len() > 1)
            .max_by_key(|run| run.len())
            .map(<[Row]>::to_vec)
    };
    let run = Separator::ALL.into_iter().rev().filter_map(longest_run).max_by_key(Vec::len)?;
    let is_headed = run[0].cells.iter().all(|cell| number::parse(cell).is_none());
    let (headings, rows) = run.split_at(usize::from(is_headed));
    let column = |column: usize| PreviewColumn {
        heading: headings.first().map_or("", |row| row.cell(column)).to_owned(),
        role: None,
        cells: rows.iter().take(5).map(|row| row.cell(column).chars().take(40).collect()).collect(),
    };
    Some(Preview {
        columns: (0..run[0].cells.len().min(200)).map(column).collect(),
        site: Header::new(&text[..run[0].start], "").place(),
        ..Preview::default()
    })
}
