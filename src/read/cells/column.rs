//! The cells of one column of measurements.

use crate::data::Variable;
use crate::parse::number::{self, Number, Numbers};
use crate::parse::time::{self, Moment};
use crate::read::table::columns::Pick;
use crate::read::vocabulary::role::Role;
use crate::read::vocabulary::unit::stated_in;
use crate::read::vocabulary::words::is_missing;

/// A column of measurements.
pub struct Column {
    /// Where it is, and what it holds.
    pub pick: Pick,
    /// One for each row.
    pub numbers: Numbers,
    /// The unit that its cells have after their numbers.
    pub suffix: Option<String>,
    /// The cells that were no number.
    pub unread: Option<Unread>,
}

/// The cells of a column that were no number.
pub struct Unread {
    /// How many there were.
    pub cells: usize,
    /// The first of them.
    pub first: String,
    /// Its line.
    pub line: u32,
}

impl Column {
    /// Adds the cell of one row.
    #[inline]
    pub fn push(&mut self, cell: &str, line: u32) {
        match number::parse(cell) {
            // `10-` is a symbol for cloud, though accountants write −10 so.
            Some(number) if cell != "10-" => self.numbers.push(number),
            _ => self.push_words(cell, line),
        }
    }

    /// Adds a cell that is more, or less, than a number.
    fn push_words(&mut self, cell: &str, line: u32) {
        let number = match (self.pick.claim.role, cell) {
            (_, "") => return self.numbers.push_gap(),
            // Observers' symbols, as Li et al. (2023) count them in Appendix Table 1.
            (Role::Value(Variable::Cloud), "0+") => Some(Number::exact(0.5)),
            (Role::Value(Variable::Cloud), "10-") => Some(Number::exact(9.5)),
            (Role::Value(Variable::Cloud | Variable::Precipitation), "--") => Some(Number::exact(0.0)),
            // A trace.
            (Role::Value(Variable::Precipitation), "T" | "Tr" | "tr" | "trace") => Some(Number::exact(0.0)),
            (Role::Value(Variable::Sunshine), _) if cell.contains(':') => {
                let minutes = time::with_time(Moment::default(), cell).and_then(|time| time.minute);
                minutes.map(|minutes| Number::exact(f64::from(minutes) / 60.0))
            }
            // A bracket closes a value from too few observations.
            _ if is_missing(cell) || cell.ends_with(']') => return self.numbers.push_gap(),
            _ => self.without_suffix(cell),
        };
        match number {
            Some(number) => self.numbers.push(number),
            None => {
                self.unread.get_or_insert_with(|| Unread { cells: 0, first: cell.to_owned(), line }).cells +=
                    1;
                self.numbers.push_gap();
            }
        }
    }

    /// The number in `5.6 kWh/m²`, if the column's other cells have no other unit.
    fn without_suffix(&mut self, cell: &str) -> Option<Number> {
        let (digits, suffix) =
            cell.split_at(cell.find(|letter: char| letter.is_alphabetic() || "%°℃)*#".contains(letter))?);
        let number = number::parse(digits.trim())?;
        if [")", "*", "#"].contains(&suffix) {
            return Some(number);
        }
        let is_unit =
            !self.pick.claim.role.is_radiation() || self.suffix.is_some() || stated_in(suffix).is_some();
        (is_unit && self.suffix.get_or_insert_with(|| suffix.to_owned()) == suffix).then_some(number)
    }
}
