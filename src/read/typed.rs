//! Values typed or pasted with no table around them. The page's small module reads these itself.

use super::number::{self, Numbers, Settled, Spelling};
use super::radiation::{Stated, settle_unit, stated_in};
use super::words::{is_missing, is_total, month, quoted};
use super::{Decimal, ReadOptions, Reading};
use crate::data::calendar::MONTH_NAMES;
use crate::data::{Record, Timeline, Variable};
use crate::message::phrase::{count, rounded};
use crate::message::{Error, ErrorCode, Result};

/// Longer text is not twelve values.
const LONGEST: usize = 2000;

/// Numbers, and whatever words stood among them.
#[derive(Default)]
pub struct List {
    /// The numbers in turn; NaN for a missing one.
    pub numbers: Vec<(f64, Spelling)>,
    /// The months named, from 1.
    pub months: Vec<i8>,
    /// The unit, if one was named.
    pub stated: Option<Stated>,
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
                list.numbers.push((f64::NAN, Spelling::Whole));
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
    fn drop_month_numbers(&mut self) -> bool {
        let counts = |step: usize| (0..12).all(|at| self.numbers[at * step].0 == at as f64 + 1.0);
        match self.numbers.len() {
            24 if counts(2) => self.numbers = self.numbers.iter().copied().skip(1).step_by(2).collect(),
            24 if counts(1) => self.numbers = self.numbers.split_off(12),
            _ => return false,
        }
        true
    }

    /// Drops a thirteenth number that is the sum or the mean of the twelve.
    fn drop_total(&mut self) -> bool {
        let Some(((last, _), twelve)) = self.numbers.split_last().filter(|(_, rest)| rest.len() == 12) else {
            return false;
        };
        let sum: f64 = twelve.iter().map(|(value, _)| value).sum();
        let is_total =
            self.has_total || [sum, sum / 12.0].iter().any(|total| (last / total - 1.0).abs() < 0.01);
        self.numbers.truncate(if is_total { 12 } else { 13 });
        is_total
    }
}

/// The number, if any, and the unit of a word such as `5.6kWh`.
fn with_unit(word: &str) -> Option<(Option<(f64, Spelling)>, &str)> {
    let (digits, unit) = word.split_at(word.find(char::is_alphabetic)?);
    stated_in(unit)?;
    Some((if digits.is_empty() { None } else { Some(number::parse(digits)?) }, unit))
}

/// Twelve monthly values in a row or a column, with or without month names. `None` for other text.
pub fn typed_months(text: &str, options: &ReadOptions) -> Option<Result<Reading>> {
    let mut notes = Vec::new();
    let list = monthly_list(text, options.decimal, &mut notes)?;
    if options.start.is_some() && list.months.is_empty() {
        return None;
    }
    Some(year_of(&list, options.decimal).and_then(|ghi| {
        let site = options.site.check()?;
        let stated =
            settle_unit((Timeline::Climatology, &ghi), (options.unit, list.stated), site, &mut notes)?;
        let record = Record::new(Timeline::Climatology).with_stated(Variable::Ghi, ghi.values, stated)?;
        Ok(Reading::new(("list", "Typed values"), with_typed_diffuse(record, stated, options)?, site, notes))
    }))
}

/// The reading of `text` that is likeliest to be a year, whichever job its commas have.
fn monthly_list(text: &str, decimal: Option<Decimal>, notes: &mut Vec<String>) -> Option<List> {
    if text.len() > LONGEST {
        return None;
    }
    let mut separated =
        List::split(text, true).filter(|_| decimal != Some(Decimal::Comma) || !text.contains(','));
    if separated.as_mut().is_some_and(List::drop_month_numbers) {
        return separated;
    }
    // "Jan,1,5" has both kinds of comma.
    let spaced: String = (text.chars().scan(' ', |before, letter| {
        let follows_word = std::mem::replace(before, letter).is_alphabetic();
        Some(if letter == ',' && follows_word { ' ' } else { letter })
    }))
    .collect();
    let mut lists: Vec<List> = List::split(&spaced, false).into_iter().chain(separated).collect();
    let distance = |list: &List| list.numbers.len().abs_diff(12);
    lists.iter_mut().for_each(|list| _ = list.drop_month_numbers());
    let mut list = lists.into_iter().min_by_key(distance)?;
    if list.drop_total() {
        notes.push("The thirteenth value sums up the year, and was left out.".to_owned());
    }
    // More is a table, or days.
    let has_dates = list.numbers.iter().any(|(value, _)| *value > 1.8e7) && list.numbers.len() != 12
        || (1..=list.numbers.len() / 2).contains(&list.months.len());
    (list.numbers.len() < 24 && list.months.len() <= 12 && !has_dates).then_some(list)
}

/// January to December.
fn year_of(list: &List, decimal: Option<Decimal>) -> Result<Settled> {
    let invalid = |message: String| Err(Error::new(ErrorCode::InvalidData, message).about("data"));
    let mut year = list.settle(decimal);
    let absent = (1..=12).find(|month| !list.months.is_empty() && !list.months.contains(month));
    if let Some(month) = absent {
        let month = MONTH_NAMES[month as usize - 1];
        return invalid(format!("{month} is not among the months. A year needs 12 values, one for each."));
    }
    if year.values.len() != 12 {
        let found = count(year.values.len(), "value");
        return invalid(format!(
            "Found {found}, but a year needs 12, January to December. For daily totals, give the date of the first."
        ));
    }
    for (month, value) in list.months.iter().zip(year.values.clone()) {
        year.values[*month as usize - 1] = value;
    }
    match MONTH_NAMES.iter().zip(&year.values).find(|(_, value)| value.is_nan() || **value < 0.0) {
        Some((month, value)) if value.is_nan() => {
            invalid(format!("{month} has no value. Give all 12 months."))
        }
        Some((month, value)) => invalid(format!(
            "{month}'s value is {value}, but radiation cannot be negative. Correct that value."
        )),
        None => Ok(year),
    }
}

/// Adds [`ReadOptions::diffuse`] to a monthly record whose global values were in `stated`.
pub fn with_typed_diffuse(record: Record, stated: Stated, options: &ReadOptions) -> Result<Record> {
    let Some(text) = options.diffuse.as_deref().filter(|text| !text.trim().is_empty()) else {
        return Ok(record);
    };
    let invalid = |message: String| Error::invalid_option("diffuse", message);
    let first = match record.timeline() {
        Timeline::Climatology => 0,
        Timeline::Months { start } => crate::data::calendar::month_index(start),
        _ => return Err(invalid("Monthly diffuse values go with monthly data only. Leave them out.".into())),
    };
    let list = monthly_list(text, options.decimal, &mut Vec::new())
        .ok_or_else(|| invalid(format!("{} is not a list of 12 monthly diffuse values.", quoted(text))))?;
    let year =
        year_of(&list, options.decimal).map_err(|error| invalid(format!("Diffuse values: {error}")))?;
    let values = year.values.iter().copied().cycle().skip(first).take(record.rows()).collect();
    let record = record.with_stated(Variable::Dhi, values, stated)?;
    let [ghi, dhi] =
        [Variable::Ghi, Variable::Dhi].map(|variable| record.climatology(variable).unwrap_or_default());
    match (0..12).find(|&month| dhi[month] > ghi[month] * 1.001) {
        Some(month) => Err(invalid(format!(
            "{}'s diffuse value, {}, is more than its global one. Diffuse is a part of global: give both in one unit.",
            MONTH_NAMES[month],
            rounded(year.values[month])
        ))),
        None => Ok(record),
    }
}
