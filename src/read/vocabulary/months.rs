//! The names of the months in a language that we do not know, which their order tells.

use super::heading;
use super::role::Rank;
use super::words::is_total;
use crate::parse::words::month;

/// Twelve names that are taken for those of the months.
#[derive(Clone, Debug)]
pub struct MonthNames {
    /// In the order that they came in.
    names: Vec<String>,
    /// The month of the first, from 0.
    first: usize,
    /// How many of them are that month's name in a language that we know.
    pub known: usize,
}

impl MonthNames {
    /// `None` unless `cells` are twelve different names, some of them unknown, that can be a year in order.
    pub fn new(cells: &[&str]) -> Option<Self> {
        let is_name = |(at, cell): (usize, &&str)| {
            let says_more =
                || is_total(cell) || heading::claim(cell).is_some_and(|claim| claim.rank > Rank::Guess);
            cell.starts_with(char::is_alphabetic)
                && cell.len() < 40
                && !cells[..at].contains(cell)
                && (month(cell).is_some() || !says_more())
        };
        if cells.len() != 12 || !cells.iter().enumerate().all(is_name) {
            return None;
        }
        let months: Vec<(usize, usize)> =
            (0..12).filter_map(|at| Some((at, month(cells[at])? as usize - 1))).collect();
        let agreeing = |first: usize| months.iter().filter(|(at, month)| (first + at) % 12 == *month).count();
        // Three known names can show that the year starts in another month. Two may be false friends.
        let first = (1..12).find(|first| agreeing(*first) >= 3).unwrap_or(0);
        let names = cells.iter().map(|cell| (*cell).to_owned()).collect();
        (months.len() < 12 && months.len() - agreeing(first) <= 2).then(|| Self {
            names,
            first,
            known: agreeing(first),
        })
    }

    /// The month, from 1, that `cell` names.
    pub fn month(&self, cell: &str) -> Option<i8> {
        self.names.iter().position(|name| name == cell).map(|at| ((self.first + at) % 12 + 1) as i8)
    }

    /// The name that stands for January.
    pub fn january(&self) -> &str {
        &self.names[(12 - self.first) % 12]
    }
}
