//! Tables with one row for each month: the names of their months, and the dates that only look like theirs.

use super::unheaded::whole;
use crate::parse::time;
use crate::parse::words::month;
use crate::read::rows::Row;
use crate::read::vocabulary::months::MonthNames;
use crate::read::vocabulary::role::{Claim, Part, Rank, Role};

fn part(claim: Option<Claim>) -> Option<Part> {
    if let Role::When(part) = claim?.role { Some(part) } else { None }
}

/// The column whose rows run through twelve unknown names, once or again and again.
pub fn unknown_months(claims: &[Option<Claim>], sample: &[Row]) -> Option<(usize, MonthNames)> {
    let could_be = |column: &usize| {
        claims[*column].is_none()
            || matches!(part(claims[*column]), Some(Part::Month | Part::Date | Part::Time))
    };
    (0..claims.len().min(4)).filter(could_be).find_map(|column| {
        let cells: Vec<&str> = sample.iter().map(|row| row.cell(column)).collect();
        let (year, rest) = cells.split_at_checked(12)?;
        let names = MonthNames::new(year)?;
        let repeats = rest.iter().zip(year.iter().cycle()).all(|(cell, name)| cell == name);
        // A row for the whole year may follow, and then notes.
        let has_values = |row: &&Row| row.cells.len() == sample[0].cells.len();
        let is_year = match sample[12..].iter().filter(has_values).count() {
            0 => true,
            more => more <= 2 && (names.known >= 3 || part(claims[column]).is_some()),
        };
        // If a known month follows, the year began a row later.
        let runs_on = rest.iter().any(|cell| month(cell).is_some());
        (repeats || is_year && !runs_on).then_some((column, names))
    })
}

/// Where each row is the next month, a day, hour or year that jumps about dates an extreme, and not the row.
pub fn drop_dates_of_extremes(claims: &mut [Option<Claim>], sample: &[Row]) {
    let rows = &sample[..sample.len().min(12)];
    let months = |column: usize| {
        let is_headed = part(claims[column]) == Some(Part::Month);
        let number = |cell| whole(cell).filter(|_| is_headed).or_else(|| month(cell).map(i32::from));
        rows.iter().map(|row| number(row.cell(column))).collect::<Option<Vec<i32>>>()
    };
    let is_monthly =
        |months: &Vec<i32>| months.len() == 12 && months.windows(2).all(|pair| pair[1] == pair[0] % 12 + 1);
    let Some((column, months)) =
        (0..claims.len().min(4)).find_map(|column| Some((column, months(column).filter(is_monthly)?)))
    else {
        return;
    };
    let are_own_years = |years: Vec<Option<i32>>| {
        (1..12).all(|row| {
            years[row].is_none()
                || years[row - 1].is_none()
                || years[row] == years[row - 1].map(|year| year + i32::from(months[row] == 1))
        })
    };
    let has_year = claims.iter().any(|claim| part(*claim) == Some(Part::Year));
    for (other, claim) in claims.iter_mut().enumerate().filter(|(other, _)| *other != column) {
        let cells = || rows.iter().map(|row| row.cell(other));
        let dates = || cells().map(|cell| time::parse(cell).unwrap_or_default());
        let is_own = match part(*claim).filter(|_| claim.is_some_and(|claim| claim.rank < Rank::Chosen)) {
            None | Some(Part::Month) => true,
            _ if cells().all(|cell| cell == rows[0].cell(other)) => true,
            Some(Part::Year) => are_own_years(cells().map(whole).collect()),
            // Year, month and day side by side are a date.
            Some(Part::Day) => has_year && other.abs_diff(column) == 1,
            Some(Part::Date | Part::Time) => {
                dates().all(|date| date.year.is_some())
                    && are_own_years(dates().map(|date| date.year.map(i32::from)).collect())
                    && dates().all(|date| {
                        date.day.is_none_or(|day| day >= 28 || day == 1 || (14..=16).contains(&day))
                            || date.is_unordered()
                    })
            }
            Some(_) => false,
        };
        if !is_own {
            *claim = Some(Claim::new(Role::Other, Rank::Exact));
        }
    }
}
