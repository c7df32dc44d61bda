//! Lines of a date and a value, with only spaces between them.

use crate::parse::time::is_plainly_a_date;
use crate::read::vocabulary::list::List;

/// Lines such as `21 June 2023: 5.6 kWh/m²`, where spaces do not tell the cells, with a tab after the date.
pub fn with_tabs_after_dates(text: &str) -> Option<String> {
    fn cut(line: &str) -> Option<(&str, &str)> {
        let mut cuts = line
            .match_indices(' ')
            .take(6)
            .map(|(at, _)| (line[..at].trim_end_matches([':', '=', ' ']), line[at..].trim()));
        cuts.find(|(date, rest)| {
            is_plainly_a_date(date)
                && List::split(rest, false)
                    .is_some_and(|list| list.numbers.len() == 1 && list.months.is_empty())
        })
    }
    let first = text
        .trim_start()
        .lines()
        .next()
        .filter(|line| line.len() < 80 && !line.contains(['\t', ';', '|']))?;
    cut(first).filter(|(date, _)| !date.ends_with(','))?;
    Some(
        text.lines()
            .map(|line| {
                cut(line.trim()).map_or(format!("{line}\n"), |(date, rest)| format!("{date}\t{rest}\n"))
            })
            .collect(),
    )
}
