//! A list whose values are numbered, as pandas and R write a series with no dates.

use crate::parse::number;
use crate::read::rows::{Row, Rows, Separator};
use crate::read::vocabulary::heading;

/// `text` with one value on each line, if its rows are a count from 0 or 1 and a value, under no heading for the count.
pub fn without_row_numbers(text: &str) -> Option<String> {
    Separator::ALL.into_iter().find_map(|separator| {
        let mut rows = Rows::new(text.trim_start_matches(['\n', '\r']), separator)
            .filter(|row| !row.cells.is_empty())
            .peekable();
        let count = |row: &Row| number::value(row.cell(0)).filter(|_| row.cells.len() <= 2);
        let is_top =
            |row: &Row| matches!(row.cells[..], ["", _]) || row.text.starts_with('"') && row.cells.len() == 1;
        let name = rows.next_if(is_top).and_then(|top| top.cells.last().copied());
        // Twelve numbered rows are months, which a table reads with the same result.
        let first = rows
            .peek()
            .filter(|row| row.cells.len() == 2)
            .and_then(count)
            .filter(|first| [0.0, 1.0].contains(first))?;
        let mut list = name
            .filter(|name| heading::claim(name).is_some())
            .map_or(String::new(), |name| format!("{name}\n"));
        let mut next = first;
        for row in rows {
            count(&row).filter(|count| *count == next)?;
            next += 1.0;
            list += Some(row.cell(1)).filter(|cell| !cell.is_empty()).unwrap_or("NaN");
            list.push('\n');
        }
        (next - first >= 12.0 && (first == 0.0 || next > 15.0)).then_some(list)
    })
}
