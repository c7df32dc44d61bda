//! A run of numbers, with the names of months and a unit among them.

use super::unit::{Stated, stated_in};
use super::words::{is_missing, is_total};
use crate::data::aggregate::ends_with_annual;
use crate::parse::number::{self, Decimal, Number, Numbers, Settled};
use crate::parse::words::month;

/// Numbers, and whatever words stood among them.
#[derive(Default)]
pub struct List {
    /// The numbers in turn; NaN for a missing one.
    pub numbers: Vec<Number>,
    /// The months named, from 1.
    pub months: Vec<i8>,
    /// The unit, if one was named.
    pub stated: Option<Stated>,
    /// The thirteenth number, once it has been taken off.
    pub total: Option<Number>,
    has_total: bool,
}

impl List {
    /// `None` if `text` has words that a list does not.
    pub fn split(text: &str, commas_separate: bool) -> Option<Self> {
        let mut list = Self::default();
        let (mut unit, mut times) = (String::new(), String::new());
        let is_gap = |letter: char| {
            (letter.is_whitespace() && letter != '\u{202f}')
                || ";|:=[](){}\"\u{feff}，、".contains(letter)
                || (commas_separate && letter == ',')
        };
        for word in text.split(is_gap).map(|word| word.trim_end_matches(',').trim_matches('\'')) {
            if word.is_empty() || (word == "-" && !list.months.is_empty()) {
                continue;
            } else if let Some(number) = number::parse(word) {
                list.numbers.push(number);
            } else if let Some(month) = month(word) {
                list.months.push(month);
            } else if word == "/" {
                continue;
            } else if is_missing(word) && word != "m" {
                list.numbers.push(Number::exact(f64::NAN));
            } else if let Some((number, own)) = with_unit(word) {
                if !unit.is_empty() && unit != own {
                    return None;
                }
                list.numbers.extend(number);
                own.clone_into(&mut unit);
            } else if !unit.is_empty() && ["per", "a", "day", "month", "m2", "m²"].contains(&word) {
                times = times + " " + word;
            } else if list.months.len() == 12 && is_total(word) {
                list.has_total = true;
            } else {
                return None;
            }
        }
        list.stated = stated_in(&(unit + &times));
        Some(list).filter(|list| !list.numbers.is_empty())
    }

    /// The numbers, with their marks settled.
    pub fn settle(&self, decimal: Option<Decimal>) -> Settled {
        let mut numbers = Numbers::default();
        self.numbers.iter().for_each(|number| numbers.push(*number));
        numbers.settle(decimal, None)
    }

    /// Drops the numbers 1 to 12 where they label the values, down a column or along a row.
    pub fn drop_month_numbers(&mut self) -> bool {
        let counts = |step: usize| (0..12).all(|at| self.numbers[at * step].value == at as f64 + 1.0);
        match self.numbers.len() {
            24 if counts(2) => self.numbers = self.numbers.iter().copied().skip(1).step_by(2).collect(),
            24 if counts(1) => self.numbers = self.numbers.split_off(12),
            _ => return false,
        }
        true
    }

    /// Takes off a thirteenth number that is the sum or the mean of the twelve.
    pub fn drop_total(&mut self) {
        let values: Vec<f64> = self.numbers.iter().map(|number| number.value).collect();
        if values.len() == 13 && self.has_total || ends_with_annual(&values) {
            self.total = self.numbers.pop();
        }
    }
}

/// The number, if any, and the unit of a word such as `5.6kWh`.
fn with_unit(word: &str) -> Option<(Option<Number>, &str)> {
    let (digits, unit) = word.split_at(word.find(char::is_alphabetic)?);
    stated_in(unit)?;
    Some((if digits.is_empty() { None } else { Some(number::parse(digits)?) }, unit))
}
