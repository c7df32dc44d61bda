//! What kinds of cell a row has, which tells headings from values.

use crate::parse::number;
use crate::parse::time::is_plainly_a_date;
use crate::read::rows::Row;
use crate::read::vocabulary::words::is_missing;

/// Columns past this one are not looked at.
pub const WIDEST: usize = 1000;

/// What kinds of cell a row has.
#[derive(Clone, Copy, Default)]
pub struct Census {
    pub numbers: usize,
    pub dates: usize,
    pub words: usize,
}

impl Census {
    pub fn of(row: &Row) -> Self {
        let mut census = Self::default();
        for cell in row.cells.iter().take(WIDEST) {
            match number::parse(cell) {
                _ if is_plainly_a_date(cell) => census.dates += 1,
                Some(_) => census.numbers += 1,
                None if cell.starts_with(|letter: char| letter.is_ascii_digit())
                    && cell.contains(['.', ',', ':']) =>
                {
                    census.numbers += 1
                }
                None => census.words += usize::from(!is_missing(cell)),
            }
        }
        census
    }

    pub fn is_values(self) -> bool {
        self.dates > 0 || self.numbers >= self.words.max(1)
    }
}
