//! Text to rows of cells, borrowed from it.
//!
//! A CSV library takes a stray quote in a comment for the start of a cell and swallows the rest of
//! the file, and knows neither spaces before a quote nor columns aligned with spaces.

use memchr::memchr2;

/// How far a quoted cell may run before its quote is taken for an ordinary character.
const LONGEST_QUOTE: usize = 1000;

/// How many rows a table must begin within.
const HEAD_ROWS: usize = 1000;
/// How many bytes a table must begin within.
const HEAD_BYTES: usize = 200_000;

/// What stands between cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    /// One ASCII character.
    Mark(u8),
    /// Any run of white space.
    Spaces,
}

impl Separator {
    /// Those that mean it most surely come first.
    pub const ALL: [Self; 5] =
        [Self::Mark(b'\t'), Self::Mark(b';'), Self::Mark(b','), Self::Mark(b'|'), Self::Spaces];
}

/// One row, with its cells trimmed and unquoted.
#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    /// Empty cells at the end are left off.
    pub cells: Vec<&'a str>,
    /// Its text.
    pub text: &'a str,
    /// Its line, from 1.
    pub line: u32,
    /// Where it starts in the whole text.
    pub start: usize,
}

impl<'a> Row<'a> {
    /// The cell at `index`; empty past the end.
    pub fn cell(&self, index: usize) -> &'a str {
        self.cells.get(index).copied().unwrap_or_default()
    }

    /// Where each cell ends in the row's text.
    pub fn ends(&self) -> impl Iterator<Item = usize> {
        self.cells.iter().map(|cell| cell.as_ptr() as usize + cell.len() - self.text.as_ptr() as usize)
    }

    /// Moves the cells of a fixed-width row with blanks under the headings that end at `ends`.
    /// False if they do not stand under any.
    pub fn align(&mut self, ends: &[usize]) -> bool {
        let mut cells = vec![""; ends.len()];
        for (cell, end) in self.cells.iter().zip(self.ends()) {
            match ends.iter().position(|heading| heading.abs_diff(end) <= 1) {
                Some(column) if cells[column].is_empty() => cells[column] = cell,
                _ => return false,
            }
        }
        self.cells = cells;
        true
    }
}

/// The rows of a text, one after the other.
#[derive(Clone)]
pub struct Rows<'a> {
    text: &'a str,
    separator: Separator,
    at: usize,
    line: u32,
}

impl<'a> Rows<'a> {
    /// From the start of `text`.
    pub fn new(text: &'a str, separator: Separator) -> Self {
        Self { text, separator, at: 0, line: 1 }
    }

    /// From `row` on.
    pub fn from(self, row: &Row) -> Self {
        Self { at: row.start, line: row.line, ..self }
    }

    /// Reads the next row into `row`, whose memory is used again. False at the end.
    pub fn read(&mut self, row: &mut Row<'a>) -> bool {
        let bytes = self.text.as_bytes();
        if self.at >= bytes.len() {
            return false;
        }
        row.cells.clear();
        (row.start, row.line) = (self.at, self.line);
        let end = match self.separator {
            Separator::Mark(mark) => self.split_at_marks(mark, &mut row.cells),
            Separator::Spaces => self.split_at_spaces(&mut row.cells),
        };
        while row.cells.last().is_some_and(|cell| cell.is_empty()) {
            row.cells.pop();
        }
        row.text = &self.text[row.start..end];
        self.at = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
        self.line += 1;
        true
    }

    /// Gives the end of the row.
    fn split_at_marks(&mut self, mark: u8, cells: &mut Vec<&'a str>) -> usize {
        let (text, bytes) = (self.text, self.text.as_bytes());
        let (mut start, mut end) = (self.at, self.at);
        loop {
            end = next_stop(bytes, end, mark);
            match bytes.get(end).copied().unwrap_or(b'\n') {
                byte if byte == mark || byte == b'\n' || byte == b'\r' => {
                    cells.push(trimmed(&text[start..end]));
                    if byte != mark {
                        return end;
                    }
                    start = end + 1;
                }
                b'"' if bytes[start..end].iter().rev().all(|byte| *byte == b' ') => {
                    if let Some((close, after)) = quoted_cell(bytes, end, mark) {
                        let cell = &text[end + 1..close];
                        self.line += cell.matches('\n').count() as u32;
                        cells.push(trimmed(cell));
                        if bytes.get(after) != Some(&mark) {
                            return after;
                        }
                        (start, end) = (after + 1, after);
                    }
                }
                _ => {}
            }
            end += 1;
        }
    }

    /// Gives the end of the row.
    fn split_at_spaces(&self, cells: &mut Vec<&'a str>) -> usize {
        let rest = &self.text[self.at..];
        let line = &rest[..memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len())];
        cells.extend(
            line.split_whitespace()
                .filter(|word| !["@", "#"].contains(word))
                .map(|word| word.trim_matches('"')),
        );
        self.at + line.len()
    }
}

/// The first place from `at` on that holds `mark`, or a comma or anything below it, as quotes and
/// line ends are. Cells are too short for `memchr` to pay, so eight bytes are tested as one number.
fn next_stop(bytes: &[u8], mut at: usize, mark: u8) -> usize {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    // The lowest bit set is in the first byte that is below `limit`.
    let below = |word: u64, limit: u8| word.wrapping_sub(EACH * u64::from(limit)) & !word & (EACH * 0x80);
    while let Some(word) = bytes[at..].first_chunk().copied().map(u64::from_le_bytes) {
        let stops = below(word, b',' + 1) | below(word ^ (EACH * u64::from(mark)), 1);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    at + bytes[at..].iter().take_while(|byte| **byte > b',' && **byte != mark).count()
}

fn trimmed(cell: &str) -> &str {
    match cell.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] | [] => cell,
        _ => cell.trim(),
    }
}

/// The closing quote and the end of the cell whose quote opens at `start`, if it is a quoted cell.
fn quoted_cell(bytes: &[u8], start: usize, mark: u8) -> Option<(usize, usize)> {
    let close = closing_quote(bytes, start)?;
    let padding =
        bytes[close + 1..].iter().take_while(|byte| **byte != mark && b" \t".contains(byte)).count();
    let after = close + 1 + padding;
    bytes.get(after).is_none_or(|byte| [mark, b'\n', b'\r'].contains(byte)).then_some((close, after))
}

/// The quote that closes the one at `start`.
fn closing_quote(bytes: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    while at < bytes.len().min(start + LONGEST_QUOTE) {
        match (bytes[at], bytes.get(at + 1)) {
            (b'"', Some(b'"')) => at += 2,
            (b'"', _) => return Some(at),
            // Two lone quotation marks, as in ditto marks, must not join the rows between them into one cell.
            (b'\n', Some(next)) if next.is_ascii_digit() && at == start + 1 => return None,
            _ => at += 1,
        }
    }
    None
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        let mut row = Row::default();
        self.read(&mut row).then_some(row)
    }
}

/// The rows that a table must begin among, without those that hold nothing.
pub fn head(text: &str, separator: Separator) -> impl Iterator<Item = Row<'_>> {
    let length = (0..=text.len().min(HEAD_BYTES)).rfind(|at| text.is_char_boundary(*at)).unwrap_or(0);
    let is_empty = |row: &Row| row.cells.iter().all(|cell| cell.chars().all(|mark| "-:=_+* ".contains(mark)));
    Rows::new(&text[..length], separator).filter(move |row| !is_empty(row)).take(HEAD_ROWS)
}

/// Rows from all through `text`, which show what its first rows cannot: how far a column counts.
pub fn probe(text: &str, separator: Separator) -> Vec<Row<'_>> {
    const PLACES: usize = 61;
    const LONGEST_ROW: usize = 10_000;
    let row_after = |place: usize| {
        let from = text.len() / PLACES * place;
        let start = from + memchr2(b'\n', b'\r', &text.as_bytes()[from..])?;
        let end = (start..=text.len().min(start + LONGEST_ROW)).rfind(|end| text.is_char_boundary(*end))?;
        Rows::new(text[start..end].trim_start_matches(['\n', '\r']), separator).next()
    };
    (1..PLACES).filter_map(row_after).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_hold_separators_but_a_stray_one_holds_nothing() {
        let text = "a, \"b,\nc\" ,d,,\r\n\"stray,1\r2,3";
        let rows: Vec<_> = Rows::new(text, Separator::Mark(b',')).map(|row| (row.line, row.cells)).collect();
        assert_eq!(rows, [(1, vec!["a", "b,\nc", "d"]), (3, vec!["\"stray", "1"]), (4, vec!["2", "3"])]);
    }
}
