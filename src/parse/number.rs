//! Numbers with either decimal mark, and with or without marks between their thousands.

use super::decimal;
use super::words::fold;
use crate::data::choice::choices;

choices! {
    /// The mark before a number's decimals.
    pub enum Decimal for "decimal" {
        Point("point", "Point (1.5)"),
        Comma("comma", "Comma (1,5)"),
    }
}

/// What a number's spelling says about the decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spelling {
    /// Nothing: it is whole.
    Whole,
    /// The decimal mark is this one.
    Certain(Decimal),
    /// As in `1,234`, this mark stands before decimals or thousands. The value assumes decimals.
    Doubtful(Decimal),
}

/// A number, and how it was written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    /// NaN is a gap.
    pub value: f64,
    pub spelling: Spelling,
}

impl Number {
    /// A value whose spelling says nothing of the decimal mark.
    pub const fn exact(value: f64) -> Self {
        Self { value, spelling: Spelling::Whole }
    }

    /// Its value, with a comma as in `1,689` taken to separate thousands.
    pub fn grouped(self) -> f64 {
        if self.spelling == Spelling::Doubtful(Decimal::Comma) {
            (self.value * 1e3).round()
        } else {
            self.value
        }
    }
}

/// The finite number that `cell` spells.
#[inline]
pub fn parse(cell: &str) -> Option<Number> {
    plain(cell.as_bytes()).or_else(|| elaborate(cell))
}

/// The value of [`parse`].
pub fn value(cell: &str) -> Option<f64> {
    parse(cell).map(|number| number.value)
}

/// The number at the start of `text`, and the rest.
pub fn leading(text: &str) -> Option<(Number, &str)> {
    let digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(usize::from(text.starts_with(['-', '+'])));
    let has_fraction = text[whole..].starts_with(['.', ',']) && digits(whole + 1) > whole + 1;
    let (number, rest) = text.split_at(if has_fraction { digits(whole + 1) } else { whole });
    Some((parse(number)?, rest))
}

/// The value of up to 14 ASCII digits.
pub(super) fn whole(digits: &str) -> Option<i64> {
    let is_whole = (1..=14).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_whole.then(|| digits.bytes().fold(0, |value, digit| value * 10 + i64::from(digit - b'0')))
}

fn mark(byte: u8) -> Decimal {
    if byte == b',' { Decimal::Comma } else { Decimal::Point }
}

/// Up to 15 digits with a sign and one mark: nearly every cell, and exact in an `f64`.
#[inline]
pub fn plain(cell: &[u8]) -> Option<Number> {
    const TENS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    let (sign, digits) = match cell {
        [b'-', rest @ ..] => (-1.0, rest),
        _ => (1.0, cell),
    };
    if digits.len() > 15 || !digits.last()?.is_ascii_digit() {
        return None;
    }
    // Appends the digits from `at` on to `number`, and gives where they end.
    let run = |mut at: usize, mut number: i64| {
        while let Some(digit @ 0..=9) = digits.get(at).map(|byte| byte.wrapping_sub(b'0')) {
            (at, number) = (at + 1, number * 10 + i64::from(digit));
        }
        (at, number)
    };
    // Adding zero turns −0 into 0.
    let (at, whole) = run(0, 0);
    let Some(&byte) = digits.get(at) else { return Some(Number::exact(sign * whole as f64 + 0.0)) };
    let (end, all) = run(at + 1, whole);
    if end < digits.len() || !matches!(byte, b'.' | b',') {
        return None;
    }
    let decimals = end - at - 1;
    let spelling = match decimals == 3 && (1..=3).contains(&at) && digits[0] != b'0' {
        true => Spelling::Doubtful(mark(byte)),
        false => Spelling::Certain(mark(byte)),
    };
    Some(Number { value: sign * all as f64 / TENS[decimals] + 0.0, spelling })
}

/// Exponents, typeset signs, long fractions and grouped thousands.
#[cold]
fn elaborate(cell: &str) -> Option<Number> {
    if cell.is_empty() || cell.starts_with(|first: char| first.is_ascii_alphabetic()) {
        return None;
    }
    let cell = fold(cell);
    let cell =
        match cell.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).or(cell.strip_suffix('-')) {
            Some(inner) => format!("-{inner}"),
            None => cell.strip_prefix(['+', '\'']).unwrap_or(&cell).replace('’', "'"),
        };
    let last = cell.rfind(['.', ',']);
    let decimal_at = last.filter(|&at| cell.bytes().filter(|&byte| byte == cell.as_bytes()[at]).count() == 1);
    let (whole, fraction) = decimal_at.map_or((&cell[..], ""), |at| (&cell[..at], &cell[at + 1..]));
    let groups: Vec<&str> = whole.split(['.', ',', ' ', '\'']).collect();
    if let [first, .., last] = groups[..] {
        // Indian grouping has twos before the last three.
        let middle = groups[1..groups.len() - 1].iter().all(|group| matches!(group.len(), 2 | 3));
        if !(1..=3).contains(&first.trim_start_matches('-').len()) || last.len() != 3 || !middle {
            return None;
        }
    }
    let point = if decimal_at.is_some() { "." } else { "" };
    let value = decimal::parse(&format!("{}{point}{fraction}", groups.concat()))?;
    let spelling = match (decimal_at, last) {
        (Some(_), _) if groups.len() == 1 => plain(cell.as_bytes()).map(|number| number.spelling),
        (None, Some(at)) => Some(Spelling::Certain(other(mark(cell.as_bytes()[at])))),
        _ => None,
    };
    let by_mark = decimal_at.map_or(Spelling::Whole, |at| Spelling::Certain(mark(cell.as_bytes()[at])));
    Some(Number { value: value + 0.0, spelling: spelling.unwrap_or(by_mark) })
}

fn other(mark: Decimal) -> Decimal {
    if mark == Decimal::Comma { Decimal::Point } else { Decimal::Comma }
}

/// A column of numbers, whose doubtful marks are settled once all of it has been seen.
#[derive(Clone, Debug, Default)]
pub struct Numbers {
    values: Vec<f64>,
    /// By [`Decimal`]: whether a number had it for certain.
    certain: [bool; 2],
    /// By [`Decimal`]: the rows where it is in doubt.
    doubtful: [Vec<u32>; 2],
    largest_whole: f64,
}

/// [`Numbers`] with their marks settled.
#[derive(Clone, Debug, Default)]
pub struct Settled {
    /// NaN is a gap.
    pub values: Vec<f64>,
    /// Whether every value but zero is like `1,234`, so that all could be a thousand times larger.
    pub could_be_thousands: bool,
}

impl Numbers {
    /// With room for so many rows.
    pub fn with_capacity(rows: usize) -> Self {
        Self { values: Vec::with_capacity(rows), ..Self::default() }
    }

    /// Adds what [`parse`] gave.
    #[inline]
    pub fn push(&mut self, Number { value, spelling }: Number) {
        match spelling {
            Spelling::Whole if value > self.largest_whole => self.largest_whole = value,
            Spelling::Whole => {}
            Spelling::Certain(mark) => self.certain[mark as usize] = true,
            Spelling::Doubtful(mark) => self.doubtful[mark as usize].push(self.values.len() as u32),
        }
        self.values.push(value);
    }

    /// Adds a gap.
    pub fn push_gap(&mut self) {
        self.values.push(f64::NAN);
    }

    /// The decimal mark that the column shows for certain.
    pub fn decimal(&self) -> Option<Decimal> {
        match self.certain {
            [true, false] => Some(Decimal::Point),
            [false, true] => Some(Decimal::Comma),
            _ => None,
        }
    }

    /// Settles the marks by the one `given`, or else by the column itself, or else by the mark
    /// that the columns `beside` it have.
    pub fn settle(mut self, given: Option<Decimal>, beside: Option<Decimal>) -> Settled {
        let mut could_be_thousands = false;
        for mark in [Decimal::Point, Decimal::Comma] {
            let rows = &self.doubtful[mark as usize];
            let largest = rows.iter().map(|&row| self.values[row as usize]).fold(0.0, f64::max);
            let is_thousands = match given.or(self.decimal()).or(beside) {
                Some(decimal) => decimal != mark,
                None if self.certain[mark as usize] => false,
                // Beside 950, 1,023 is no fraction.
                None if self.largest_whole >= (3.0 * largest).max(100.0) => true,
                None => {
                    could_be_thousands |= !rows.is_empty() && self.largest_whole == 0.0;
                    false
                }
            };
            if is_thousands {
                rows.iter()
                    .for_each(|&row| self.values[row as usize] = (self.values[row as usize] * 1e3).round());
            }
        }
        Settled { values: self.values, could_be_thousands }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_usual_spellings() {
        let spellings =
            ["1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1’234.5", "+1234.5", "1.2345E+3"];
        for cell in spellings {
            assert_eq!(parse(cell).unwrap().value, 1234.5, "{cell}");
        }
        assert_eq!(
            [",6", "−.8", "5.", "1,234,567"].map(|cell| parse(cell).unwrap().value),
            [0.6, -0.8, 5.0, 1234567.0]
        );
        for cell in [
            "",
            "-",
            ".",
            "inf",
            "nan",
            "1e999",
            "1.2.3",
            "1 2",
            "1,2,3",
            "12:30",
            "2023-01-01",
            "01.02.2023",
        ] {
            assert_eq!(parse(cell), None, "{cell}");
        }
    }

    #[test]
    fn a_column_settles_its_doubtful_marks() {
        let settle = |cells: &[&str]| {
            let mut numbers = Numbers::default();
            cells.iter().for_each(|cell| numbers.push(parse(cell).unwrap()));
            numbers.settle(None, None).values
        };
        assert_eq!(settle(&["1,023", "950"]), [1023.0, 950.0]);
        assert_eq!(settle(&["1,023", "0,95"]), [1.023, 0.95]);
        assert_eq!(settle(&["1.023", "950,5"]), [1023.0, 950.5]);
        assert_eq!(settle(&["123.456", "100"]), [123.456, 100.0]);
    }
}
