//! Times of day in a column of their own. How they are spelled is judged for the whole column.

use crate::parse::number;
use crate::parse::time::{self, Moment};
use crate::parse::words::fold;

/// How a number stands for a time of day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HourSpelling {
    /// 13.5 is half past one.
    Hours,
    /// 13.30 is.
    Dotted,
    /// 1330 is, and 5 is five past midnight.
    Joined,
    /// 133000 is.
    JoinedWithSeconds,
    /// 810 is.
    Minutes,
    /// 0.5625 is, as a spreadsheet holds it.
    DayFraction,
}

impl HourSpelling {
    /// The likeliest come first.
    const ALL: [Self; 6] =
        [Self::Hours, Self::Dotted, Self::Joined, Self::JoinedWithSeconds, Self::Minutes, Self::DayFraction];

    /// The minute of the day that `cell` is in this spelling.
    fn minute(self, cell: &str) -> Option<i16> {
        let value = number::value(cell).filter(|value| *value >= 0.0)?;
        let joined = |value: f64| {
            Some((value / 100.0).floor() * 60.0 + value % 100.0)
                .filter(|_| value % 100.0 <= 60.0 && value.fract() == 0.0)
        };
        let is_padded = cell.len() > 2 && cell.bytes().all(|byte| byte.is_ascii_digit());
        let minute = match self {
            Self::Hours => Some(value * 60.0).filter(|_| !is_padded),
            Self::Dotted => joined((value * 1e4).round() / 100.0).filter(|_| !is_padded),
            Self::Joined => joined(value),
            Self::JoinedWithSeconds => joined((value / 100.0).floor()),
            Self::Minutes => Some(value).filter(|value| value.fract() == 0.0),
            Self::DayFraction => Some(value * 1440.0),
        };
        minute.filter(|minute| *minute <= 1440.0).map(|minute| minute.round() as i16)
    }

    /// The spelling in which `cells` follow each other most evenly, if they are numbers.
    pub fn of(cells: &[&str]) -> Option<Self> {
        let numbers: Vec<&str> = cells.iter().copied().filter(|cell| number::parse(cell).is_some()).collect();
        let evenness = |spelling: Self| {
            let minutes: Vec<i16> = numbers.iter().filter_map(|cell| spelling.minute(cell)).collect();
            let steps =
                minutes.windows(2).map(|pair| (pair[1] - pair[0]).rem_euclid(1440)).filter(|step| *step > 0);
            let mut counts = [0_usize; 1440];
            steps.for_each(|step| counts[step.min(1440 - step) as usize] += 1);
            // A mistyped cell or two must not overturn the rest.
            ((numbers.len() - minutes.len()) * 50 <= numbers.len()).then(|| counts.into_iter().max())
        };
        let fitting =
            Self::ALL.into_iter().rev().filter_map(|spelling| Some((spelling, evenness(spelling)?)));
        fitting
            .max_by_key(|(_, evenness)| *evenness)
            .map(|(spelling, _)| spelling)
            .filter(|_| !numbers.is_empty())
    }
}

/// A number in `spelling`, or `13:30`, or a span such as `13:00-14:00`, which starts then.
pub fn time_of_day(cell: &str, spelling: Option<HourSpelling>) -> Option<Moment> {
    if number::parse(cell).is_some() {
        let minute = match spelling {
            Some(spelling) => spelling.minute(cell),
            None => HourSpelling::ALL.into_iter().find_map(|spelling| spelling.minute(cell)),
        };
        return Some(Moment { minute: Some(minute?), ..Moment::default() });
    }
    let is_span = |(start, end): &(&str, &str)| {
        let [start, end] =
            [start, end].map(|time| time::with_time(Moment::default(), time).and_then(|time| time.minute));
        start.zip(end).is_some_and(|(start, end)| (1..=60).contains(&(end - start).rem_euclid(1440)))
    };
    let cell = fold(cell);
    time::with_time(Moment::default(), cell.split_once('-').filter(is_span).map_or(&cell, |(start, _)| start))
}

/// Whether `cells` are times that run through each of the `days` beside them.
pub fn run_through_days(cells: &[&str], days: &[Moment]) -> bool {
    let spelling = HourSpelling::of(cells);
    let minutes: Vec<Option<i16>> = cells.iter().map(|cell| time_of_day(cell, spelling)?.minute).collect();
    let known = || minutes.iter().flatten().copied();
    // Stations numbered from 1 also count up within a date, but seldom to 20.
    let least_span = if spelling.is_some() { 19 * 60 } else { 1 };
    let span = known().max().unwrap_or(0) - known().min().unwrap_or(0);
    let steps: Vec<i16> = (1..cells.len())
        .filter(|row| days[*row] == days[row - 1])
        .map(|row| minutes[row].zip(minutes[row - 1]).map_or(0, |(minute, before)| minute - before))
        .collect();
    let is_usual = |step: &&i16| {
        **step != 0 && steps.iter().filter(|other| other == step).count() * 3 >= steps.len() * 2
    };
    span >= least_span && steps.iter().take(5).any(|step| is_usual(&step))
}

#[cfg(test)]
mod tests {
    use super::HourSpelling::*;
    use super::*;

    #[test]
    fn the_whole_column_settles_the_spelling() {
        let columns = [
            ("0 1 2 3", Hours),
            ("12 12.5 13 13.5", Hours),
            ("12.25 12.50 12.75 13.00", Hours),
            ("12 12.2 12.4 13 13.2", Dotted),
            ("12 12.3 13 13.3", Dotted),
            ("10 20 30 40 50 100 110", Joined),
            ("0000 0010 0020", Joined),
            ("30 60 90 120", Minutes),
            ("113000 120000 123000", JoinedWithSeconds),
        ];
        for (cells, spelling) in columns {
            assert_eq!(HourSpelling::of(&cells.split(' ').collect::<Vec<_>>()), Some(spelling), "{cells}");
        }
    }
}
