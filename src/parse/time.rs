//! A date or a time as one cell spells it.

use jiff::civil::date;

use super::clock::{OFFSETS, utc_offset};
use super::number::{self, whole};
use super::words::{fold, month};
use crate::data::calendar::add_minutes;

/// What is still open about a date once its cell has been read.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Doubt {
    /// Nothing.
    #[default]
    None,
    /// The century, as the year had two digits.
    Century,
    /// The order: as in 01/02/03. The parts are held as if the day came first.
    Order,
    /// As `Order`, with dots, which nobody uses for month-first dates.
    DottedOrder,
    /// Whether the number in `Jan-23` is a day or a year. It is held as the day.
    DayOrYear,
}

/// As much of a date and time as was given, not yet checked against the calendar.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Moment {
    /// The year.
    pub year: Option<i16>,
    /// From 1.
    pub month: Option<i8>,
    /// Of the month, or of the year if there is no month.
    pub day: Option<i16>,
    /// Of the day, from 0 to 1440.
    pub minute: Option<i16>,
    /// Minutes ahead of UTC.
    pub offset: Option<i16>,
    /// What the rest of the column must settle.
    pub doubt: Doubt,
}

impl Moment {
    /// Whether it is more than a time of day.
    pub fn has_date(self) -> bool {
        self.month.is_some() || self.day.is_some()
    }

    /// Whether the order of its day and month is still open.
    pub fn is_unordered(self) -> bool {
        matches!(self.doubt, Doubt::Order | Doubt::DottedOrder)
    }

    /// That day, if each part is in range.
    pub(super) fn on(year: i64, month: i64, day: i64) -> Option<Self> {
        let is_valid = (1..=9999).contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day);
        is_valid.then(|| Self {
            year: Some(year as i16),
            month: Some(month as i8),
            day: Some(day as i16),
            ..Self::default()
        })
    }

    fn at(self, hour: i64, minute: i64) -> Option<Self> {
        let of_day = hour * 60 + minute;
        (minute <= 60 && of_day <= 1440).then_some(Self { minute: Some(of_day as i16), ..self })
    }

    /// So many minutes after the start of a day.
    fn after((year, month, day): (i16, i8, i8), minutes: f64) -> Option<Self> {
        let time = add_minutes(date(year, month, day).into(), minutes.round() as i64);
        Self::on(time.year().into(), time.month().into(), time.day().into())?
            .at(time.hour().into(), time.minute().into())
    }
}

/// The year that two digits stand for: 1936 to 2035.
pub fn full_year(two_digits: i16) -> i16 {
    two_digits + if two_digits <= 35 { 2000 } else { 1900 }
}

/// The date, the time of day or both that `cell` spells. Small bare numbers are neither.
#[inline]
pub fn parse(cell: &str) -> Option<Moment> {
    iso(cell).or_else(|| unusual(cell))
}

/// Whether `cell` is a date that nobody would take for a measurement.
pub fn is_plainly_a_date(cell: &str) -> bool {
    parse(cell).is_some_and(|moment| match (number::parse(cell), moment.year) {
        (Some(_), _) => cell.len() == 8 && moment.month.is_some() && moment.minute.is_none(),
        // Not `1.5,` or `1,5 2`.
        (None, None) => {
            moment.has_date()
                && (cell.contains(['/', ':']) || cell.ends_with('.') || cell.contains(char::is_alphabetic))
        }
        (None, Some(year)) => year >= 100 || !cell.contains([',', ' ']) || cell.contains(':'),
    })
}

#[cold]
fn unusual(cell: &str) -> Option<Moment> {
    let cell = fold(Some(cell).filter(|cell| cell.len() < 80)?);
    // Of an ISO 8601 interval, the start.
    let cell =
        cell.split_once('/').filter(|(start, _)| start.len() >= 10).map_or(&cell[..], |(start, _)| start);
    let cell = cell.trim_matches(['\'', ' ']);
    let digits = cell.bytes().take_while(u8::is_ascii_digit).count();
    if let (1, true, Some(number)) = (digits, cell.contains("e+0"), number::value(cell)) {
        // A spreadsheet's spelling of 20230621.
        return compact(&number.to_string(), "").filter(|_| cell.len() >= 13);
    }
    if digits >= 5 {
        compact(&cell[..digits], &cell[digits..])
    } else {
        ordinal(cell).or_else(|| spelled(cell))
    }
}

/// A year and a day of it, as in `2023-172`, perhaps with a time.
fn ordinal(cell: &str) -> Option<Moment> {
    let (year, rest) = leading_digits(cell);
    let (day, time) =
        Some(leading_digits(rest.strip_prefix(['-', '/', '_'])?)).filter(|(day, _)| day.len() == 3)?;
    let day = compact(&format!("{year}{day}"), "")
        .filter(|day| year.len() == 4 && (Some(1)..=Some(366)).contains(&day.day))?;
    if time.is_empty() { Some(day) } else { with_time(day, time.strip_prefix(['t', ' '])?) }
}

/// `2023-06-21`, perhaps with a time: the spelling of long files, read without allocating.
fn iso(cell: &str) -> Option<Moment> {
    let two = |tens: u8, ones: u8| {
        let (tens, ones) = (tens.wrapping_sub(b'0'), ones.wrapping_sub(b'0'));
        (tens < 10 && ones < 10).then(|| i64::from(tens * 10 + ones))
    };
    let &[c1, c2, y1, y2, b'-' | b'/', m1, m2, b'-' | b'/', d1, d2, ref rest @ ..] = cell.as_bytes() else {
        return None;
    };
    let day = Moment::on(two(c1, c2)? * 100 + two(y1, y2)?, two(m1, m2)?, two(d1, d2)?)?;
    let &[b'T' | b' ', h1, h2, b':', n1, n2, ref rest @ ..] = rest else {
        return rest.is_empty().then_some(day);
    };
    let offset = match *rest.strip_prefix(b":00").unwrap_or(rest) {
        [] => None,
        [b'Z'] => Some(0),
        [sign @ (b'+' | b'-'), h1, h2, b':', n1, n2] => {
            let minutes = (two(h1, h2)? * 60 + two(n1, n2)?) as i16;
            Some(
                Some(if sign == b'-' { -minutes } else { minutes })
                    .filter(|minutes| OFFSETS.contains(minutes))?,
            )
        }
        _ => return with_time(day, &cell[11..]),
    };
    Moment { offset, ..day }.at(two(h1, h2)?, two(n1, n2)?)
}

/// Splits the digits off the start of `text`.
fn leading_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Adds a time such as `12:00`, `1200 UTC`, `1:30:00 pm` or `12:00+01:00` to `day`.
pub fn with_time(day: Moment, text: &str) -> Option<Moment> {
    let (first, mut rest) = leading_digits(text.trim_start());
    let mut parts =
        [whole(first.get(..if first.len() > 2 { 2 - first.len() % 2 } else { first.len() })?)?, 0, 0];
    if first.len() > 2 {
        let after_hour = &first[2 - first.len() % 2..];
        parts[1] = whole(&after_hour[..2]).filter(|_| first.len() <= 6)?;
    } else {
        for part in &mut parts[1..] {
            let Some((digits, after)) = rest.strip_prefix([':', '.', 'h', '時']).map(leading_digits) else {
                break;
            };
            if digits.is_empty() && !rest.starts_with([':', '.']) {
                rest = after;
                break;
            }
            (*part, rest) = (whole(digits).filter(|_| digits.len() == 2 || rest.starts_with(':'))?, after);
        }
    }
    let [mut hour, minute, second] = parts;
    let mut rest = rest.strip_prefix(['.', ',']).map_or(rest, |fraction| leading_digits(fraction).1).trim();
    for (letter, hours) in [("a", 0), ("p", 12)] {
        let Some(after) = rest.strip_prefix(letter) else { continue };
        let ending = ["m", ".m.", ". m.", ".m"].iter().find_map(|ending| after.strip_prefix(ending));
        if let Some(after) = ending.or(after.is_empty().then_some(after)) {
            (hour, rest) = (hour % 12 + hours, after.trim());
        }
    }
    let offset = match rest {
        "" | "分" | "uhr" => None,
        zone => Some(utc_offset(zone)?),
    };
    Moment { offset, ..day }.at(hour, minute + i64::from(second >= 30)).filter(|_| second <= 60)
}

/// A date with no marks in it: by its length 45292 of a spreadsheet, 202401, 2024001, 20240101,
/// 2024010112 and longer, or the seconds or milliseconds since 1970.
fn compact(digits: &str, rest: &str) -> Option<Moment> {
    let part = |from: usize, to: usize| whole(digits.get(from..to)?);
    let number = || super::decimal::parse(&format!("{digits}{}", rest.replace(',', ".")));
    let rest = if rest.trim_end_matches('0') == "." { "" } else { rest };
    let year = part(0, 4).filter(|year| (1700..=2300).contains(year));
    let day = || Moment::on(year?, part(4, 6)?, part(6, 8)?);
    let since_1970 = |per_minute: f64| {
        Some(Moment {
            offset: Some(0),
            ..Moment::after((1970, 1, 1), number().filter(|_| rest.is_empty())? / per_minute)?
        })
    };
    match digits.len() {
        5 => {
            let serial = number().filter(|serial| (10_000.0..73_051.0).contains(serial))?;
            let moment = Moment::after((1899, 12, 30), serial * 1440.0)?;
            Some(Moment { minute: moment.minute.filter(|_| !rest.is_empty()), ..moment })
        }
        6 if rest.is_empty() => Some(Moment { day: None, ..Moment::on(year?, part(4, 6)?, 1)? }),
        7 if rest.is_empty() => {
            Some(Moment { year: Some(year? as i16), day: Some(part(4, 7)? as i16), ..Moment::default() })
        }
        8 if rest.is_empty() => day(),
        8 => with_time(day()?, rest.strip_prefix([':', 't', ' ', '_'])?),
        10 | 12 | 14 if year >= Some(1880) && day().is_some() => {
            with_time(day()?, &format!("{}{rest}", &digits[8..]))
        }
        9 | 10 => since_1970(60.0),
        12 | 13 => since_1970(60_000.0),
        _ => None,
    }
}

/// One part of a spelled date.
#[derive(Clone, Copy)]
enum Part {
    Year(i64),
    /// A number of one or two digits.
    Small(i64),
    Named(i64),
}

/// Words that stand in dates and say nothing more. Weekdays that begin like a month are left out.
const FILLERS: &str = "st nd rd th er de del of 年 月 日 년 월 일 г mon tue wed thu fri sat sun monday tuesday wednesday \
                       thursday friday saturday sunday mo di mi do fr sa so";

/// Dates with marks or words between their parts, and times by themselves.
fn spelled(cell: &str) -> Option<Moment> {
    let (mut parts, mut rest) = (Vec::with_capacity(3), cell);
    let is_mark = |letter: char| " -/.,_'".contains(letter);
    loop {
        rest = rest.trim_start_matches(is_mark);
        let (digits, after) = leading_digits(rest);
        let is_time = after.starts_with([':', '時'])
            || digits.len() < 3 && (after.starts_with('h') || ["am", "pm"].contains(&after.trim()));
        if rest.is_empty() || parts.len() == 3 || is_time {
            break;
        }
        if digits.is_empty() {
            let (word, after) =
                rest.split_at(rest.find(|letter: char| !letter.is_alphabetic()).unwrap_or(rest.len()));
            match month(word) {
                Some(month) => parts.push(Part::Named(month.into())),
                None if !word.is_empty() && FILLERS.split(' ').any(|filler| filler == word) => {}
                None => return None,
            }
            rest = after;
        } else {
            let number = whole(digits)?;
            parts.push(match digits.len() {
                4 => Part::Year(number),
                1 | 2 if parts.is_empty() && after.starts_with(['月', '월']) => Part::Named(number),
                1 | 2 => Part::Small(number),
                _ => return None,
            });
            rest = after;
        }
    }
    let day = from_parts(&parts, cell.contains('.') && !cell.contains('/'))?;
    match rest.trim_start_matches(['t', '日', '일', ' ']) {
        "" => Some(day).filter(|day| day.has_date()),
        time => with_time(day, time),
    }
}

fn from_parts(parts: &[Part], is_dotted: bool) -> Option<Moment> {
    use Part::{Named, Small, Year};
    let unordered = |first: i64, second: i64, year: Option<i64>| {
        let doubt = if is_dotted { Doubt::DottedOrder } else { Doubt::Order };
        let (year, month, day) = (year.map(|year| year as i16), Some(second as i8), Some(first as i16));
        Some(Moment { year, month, day, doubt, ..Moment::default() }).filter(|_| (1..=31).contains(&second))
    };
    match *parts {
        [] => Some(Moment::default()),
        [Named(month)] => Some(Moment { year: None, day: None, ..Moment::on(1, month, 1)? }),
        [Year(year), Small(month) | Named(month)] | [Small(month) | Named(month), Year(year)] => {
            Some(Moment { day: None, ..Moment::on(year, month, 1)? })
        }
        [Named(month), Small(number)] | [Small(number), Named(month)] => Some(Moment {
            year: None,
            day: Some(number as i16),
            doubt: Doubt::DayOrYear,
            ..Moment::on(1, month, 1)?
        }),
        [Small(first), Small(second)] => unordered(first, second, None),
        [Year(year), Small(month) | Named(month), Small(day)]
        | [Small(day), Named(month), Year(year)]
        | [Named(month), Small(day), Year(year)] => Moment::on(year, month, day),
        [Small(day), Named(month), Small(year)] | [Named(month), Small(day), Small(year)] => {
            Some(Moment { doubt: Doubt::Century, ..Moment::on(full_year(year as i16).into(), month, day)? })
        }
        [Small(first), Small(second), Year(year) | Small(year)] => unordered(first, second, Some(year)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_moment_in_many_spellings() {
        let cells = [
            "2023-06-21T13:30",
            "2023/6/21 13:30:00",
            "2023-06-21 13:29:59.9",
            "20230621:1330",
            "202306211330",
            "2023062113:30",
            "21 June 2023 1:30 PM",
            "Wed, 21. Juni 2023 13.30",
            "June 21st, 2023 13h30",
            "2023年6月21日13時30分",
            "45098.5625",
            "2023-06-21T13:30:00.0/2023-06-21T14:30:00.0",
        ];
        for cell in cells {
            assert_eq!(parse(cell), Moment::on(2023, 6, 21).unwrap().at(13, 30), "{cell}");
        }
    }

    #[test]
    fn zones_are_minutes_ahead_of_utc() {
        let cells = ["2023-06-21T13:30Z", "2023-06-21 13:30-0330", "2023-06-21 13:30 UTC+5.75", "1687354200"];
        assert_eq!(cells.map(|cell| parse(cell).unwrap().offset), [0, -210, 345, 0].map(Some));
        assert_eq!(parse("2023-06-21 13:30 IST"), None);
    }
}
