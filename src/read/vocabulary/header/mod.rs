//! What the lines above a table say: the site, the clock, units and the plane's slope.

mod clock;
mod plane;
mod site;

pub use plane::StatedPlane;

use crate::data::Place;
use crate::parse::angle::{Angle, is_south_or_west};
use crate::parse::number;
use crate::parse::words::fold;
use crate::read::rows::{Rows, Separator};
use crate::read::vocabulary::words::{key, outside_brackets};

const LATITUDE: &[&str] = &["latitude", "lat", "latitud", "latitudine", "breite", "breitengrad", "wthlat"];
const LONGITUDE: &[&str] =
    &["longitude", "long", "lon", "lng", "longitud", "longitudine", "lange", "langengrad", "wthlong"];
const ELEVATION: &[&str] = &[
    "lat/lon region",
    "elevation",
    "elev",
    "altitude",
    "alt",
    "station height",
    "hohe",
    "hoehenlage",
    "welev",
];

/// The text above a table, in lower case with no accents.
#[derive(Clone, Debug, Default)]
pub struct Header {
    lines: Vec<String>,
    /// The lines beneath the table, where a legend may stand.
    footer: Vec<String>,
    /// The table's headings, as [`key`] gives them.
    headings: Vec<String>,
}

impl Header {
    /// Reads `text`. Where its first line has no names, `first_line` gives them.
    pub fn new(text: &str, first_line: &str) -> Self {
        let mut header = Self::default();
        if !first_line.is_empty() {
            header.name_first_line(text, first_line);
        }
        for (names, values) in filled_lines(text).zip(filled_lines(text).skip(1)) {
            header.pair(names, values);
        }
        filled_lines(text).for_each(|line| header.add(line));
        header
    }

    /// Adds a line.
    pub fn add(&mut self, line: &str) {
        let line = fold(line).replace('_', " ");
        let line = line.trim_matches([' ', '#', '!', '"', '\t', ',', ';']);
        self.lines.push(position_apart(line).unwrap_or_else(|| line.to_owned()));
    }

    /// Adds the words at the end of `text`, after its last row of numbers.
    pub fn add_footer(&mut self, text: &str) {
        let is_words = |line: &&str| {
            line.len() < 500 && line.chars().filter(char::is_ascii_digit).count() * 4 <= line.len()
        };
        let lines = text.rsplit(['\n', '\r']).take(200).take_while(is_words);
        self.footer = lines.map(|line| fold(line.trim_matches([' ', '#', '"'])).replace('_', " ")).collect();
    }

    /// What `text` says of one of several stations, if it lists them beneath a row of names.
    pub fn of_station(text: &str, station: &str) -> Option<Self> {
        let is_its = |line: &&str| {
            line.trim_start_matches(['#', ' '])
                .strip_prefix(station)
                .is_some_and(|rest| rest.starts_with([':', ',', ';', ' ', '\t']))
        };
        let (values, mut header) = (filled_lines(text).find(is_its)?, Self::default());
        filled_lines(text).for_each(|names| header.pair(names, values));
        (!header.lines.is_empty()).then_some(header)
    }

    /// Tells it the table's headings.
    pub fn set_headings(&mut self, headings: &[String]) {
        self.headings = headings.iter().flat_map(|text| [key(text), key(&outside_brackets(text))]).collect();
    }

    fn name_first_line(&mut self, text: &str, names: &str) {
        for separator in Separator::ALL {
            let mut rows = Rows::new(text, separator).filter(|row| !row.text.starts_with('*'));
            let names: Vec<&str> = names.split(',').collect();
            let is_number = |name: &str, cell: &str| name.is_empty() || number::parse(cell).is_some();
            if let Some(row) =
                rows.find(|row| names.iter().enumerate().all(|(at, name)| is_number(name, row.cell(at))))
            {
                names.iter().zip(row.cells).for_each(|(name, value)| self.add(&format!("{name}: {value}")));
                return;
            }
        }
    }

    /// Adds `name: value` lines, if `names` has the latitude's name above a number in `values`.
    fn pair(&mut self, names: &str, values: &str) {
        for separator in Separator::ALL {
            let [names, values] =
                [names, values].map(|line| Rows::new(line, separator).next().unwrap_or_default());
            let is_latitude = |name: &&str| LATITUDE.contains(&key(&outside_brackets(name)).trim());
            let at = names.cells.iter().position(is_latitude);
            let are_names = names.cells.iter().all(|name| number::parse(name).is_none());
            if are_names && at.is_some_and(|at| number::parse(values.cell(at)).is_some()) {
                names
                    .cells
                    .iter()
                    .zip(values.cells)
                    .for_each(|(name, value)| self.add(&format!("{name}: {value}")));
                return;
            }
        }
    }

    /// Every line.
    pub fn lines(&self) -> impl Iterator<Item = &str> + Clone {
        self.lines.iter().map(String::as_str)
    }

    /// Whether any line holds `phrase`.
    pub fn mentions(&self, phrase: &str) -> bool {
        self.lines().any(|line| line.contains(phrase))
    }

    /// Whether the table has a column of this name.
    pub fn mentions_column(&self, name: &str) -> bool {
        self.headings.iter().any(|heading| heading.trim() == name)
    }

    /// Wherever one of `names` stands: what follows it in brackets, and the value after that.
    fn values<'a>(&'a self, names: &'a [&str]) -> impl Iterator<Item = (&'a str, &'a str)> {
        let after = move |line: &'a str| {
            names.iter().flat_map(move |name| line.match_indices(name)).filter_map(move |(at, name)| {
                let (before, rest) = (&line[..at], &line[at + name.len()..]);
                let is_word =
                    !before.ends_with(char::is_alphanumeric) && !rest.starts_with(char::is_alphanumeric);
                let bracketed =
                    rest.trim_start().strip_prefix(['(', '[']).and_then(|rest| rest.split_once([')', ']']));
                let (brackets, rest) = bracketed.unwrap_or(("", rest));
                let value = rest.trim_start_matches([' ', '\t', ':', '=', ';', ',', '"']);
                (is_word && !before.ends_with("local ")).then_some((brackets, value))
            })
        };
        self.lines().flat_map(after)
    }

    /// The first number that follows one of `names`.
    pub fn number(&self, names: &[&str]) -> Option<f64> {
        self.values(names).find_map(|(_, value)| leading_number(value))
    }

    /// The position, as far as it is given and possible.
    pub fn place(&self) -> Place {
        let angle = |names| self.values(names).find_map(|(brackets, value)| degrees(brackets, value));
        let height = self.values(ELEVATION).find_map(|(brackets, value)| {
            // In a height such as 5,280 the comma separates thousands.
            let (height, unit) = number::leading(value)?;
            let height = if height.value < 30.0 { height.grouped() } else { height.value };
            let in_feet =
                [brackets, unit.trim()].iter().any(|unit| unit.starts_with("ft") || unit.starts_with("feet"));
            Some(if in_feet { (height * 0.3048).round() } else { height })
        });
        let zone = self.number(&["local time zone", "site utcoffset"]);
        possible(Place {
            latitude: angle(LATITUDE),
            longitude: angle(LONGITUDE),
            elevation: height,
            utc_offset: zone,
        })
    }

    /// The words that a legend gives for a code such as `gre000d0`.
    pub fn entry(&self, heading: &str) -> Option<&str> {
        let name = fold(heading).replace('_', " ");
        self.lines.iter().chain(&self.footer).filter(|_| !name.is_empty()).find_map(|line| {
            let rest = line.trim_start_matches(['*', '-', ' ']).strip_prefix(&name)?;
            // One space is enough after a code, but not after a letter or a word.
            let is_code = name.contains(|letter: char| letter.is_ascii_digit());
            let is_entry = rest.trim_start_matches(' ').starts_with([':', '=', '\t', ';', ',', '-'])
                || rest.starts_with("  ")
                || is_code && rest.starts_with(' ');
            is_entry.then(|| rest.trim_start_matches([' ', ':', '=', '\t', ';', ',', '-']))
        })
    }

    /// What a legend says of the column under `heading`.
    pub fn legend(&self, heading: &str) -> Option<&str> {
        let name = fold(heading).replace('_', " ");
        self.lines().filter(|_| name.len() > 1).find_map(|line| {
            let (before, rest) = line.split_once(name.as_str())?;
            let is_entry = before.is_empty() || before.ends_with("units ") || before == "parameters ";
            // `t2m max (c)` is no entry for `t2m`, but has the same unit.
            let rest = Some(rest).filter(|rest| is_entry && rest.starts_with([' ', ':', '\t']))?;
            let in_brackets = rest.rsplit_once('(').and_then(|(_, unit)| Some(unit.split_once(')')?.0));
            let stated = rest
                .strip_prefix(" units: ")
                .or(rest.strip_prefix(": ").filter(|_| before.ends_with("units ")));
            stated.or(in_brackets.filter(|_| before.is_empty()))
        })
    }
}

fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).filter(|line| !line.trim().is_empty())
}

/// `lat, lon: 1, 2` with each value beside its name; empty if the two cannot be told apart.
fn position_apart(line: &str) -> Option<String> {
    let (names, values) = line.rsplit_once([':', '='])?;
    let names = key(&outside_brackets(names));
    let mut names = names.split_whitespace().rev().filter(|word| *word != "and");
    let (second, first) = (names.next()?, names.next()?);
    let is_pair = |a, b| LATITUDE.contains(a) && LONGITUDE.contains(b);
    if !is_pair(&first, &second) && !is_pair(&second, &first) {
        return None;
    }
    let values = values.trim_matches([' ', '\t', ',', ';', '"', '(', ')']);
    let halves = |mark: &str| values.split_once(mark).filter(|(_, rest)| !rest.contains(mark));
    let halves = [";", "\t", "/", ", ", " "]
        .into_iter()
        .find_map(halves)
        .or(halves(",").filter(|_| values.contains('.')));
    let both = halves.filter(|(_, rest)| leading_number(rest.trim()).is_some());
    Some(both.map(|(a, b)| format!("{first}: {a}; {second}: {}", b.trim())).unwrap_or_default())
}

/// `place` without what is out of range, which is a mark for "unknown" more often than a position.
pub fn possible(place: Place) -> Place {
    Place {
        latitude: place.latitude.filter(|degrees| degrees.abs() <= 90.0),
        longitude: (place.longitude.filter(|degrees| (-180.0..=360.0).contains(degrees)))
            .map(|degrees| if degrees > 180.0 { degrees - 360.0 } else { degrees }),
        elevation: place.elevation.filter(|metres| (-500.0..=9000.0).contains(metres) && *metres != -99.0),
        utc_offset: place.utc_offset.filter(|hours| (-12.0..=14.0).contains(hours)),
    }
}

/// The number at the start of `text`.
fn leading_number(text: &str) -> Option<f64> {
    number::leading(text).map(|(number, _)| number.value)
}

/// An angle such as `-33.9`, `33.9 S` or `48°15'N`. Its hemisphere may also stand in `brackets`.
pub fn degrees(brackets: &str, text: &str) -> Option<f64> {
    let is_reversed = key(brackets).split_whitespace().last().is_some_and(is_south_or_west)
        && !brackets.contains("negative");
    Angle::leading(text)?.degrees(is_reversed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_position_however_it_is_written() {
        let headers = [
            "Latitude (decimal degrees):\t-33.5\nLongitude (decimal degrees):\t-70.25",
            "Location: Latitude  -33.5   Longitude -70.25",
            "LATITUDE:;-33,5\nLONGITUDE:;-70,25",
            "\"Lat (deg S):\",\"33.5\"\n\"Long (deg W):\",\"70.25\"",
            "Lat: 33°30'0\" South, Lon: 70°15′W",
            "\"Location:\",\"Lat, Lon: -33.5, -70.25\"",
            "Longitude/Latitude: 70.25 W / 33.5 S",
            "Latitud: 33,5 Sur\nLongitud: 70,25 Oeste",
            "Latitude: 33:30:00 S\nLongitude: W 70:15",
            "@ INSI LAT LONG\n  ABCD -33.5 289.75",
        ];
        for text in headers {
            let place = Header::new(text, "").place();
            assert_eq!((place.latitude, place.longitude), (Some(-33.5), Some(-70.25)), "{text}");
        }
    }

    #[test]
    fn what_has_two_readings_is_not_taken() {
        for text in ["Longitud: 70 O", "Lat, Lon: 33 30 70 15", "Lat/Lon: 33,5"] {
            assert_eq!(Header::new(text, "").place(), Place::default(), "{text}");
        }
        assert_eq!(Header::new("Elevation: 5,280 ft", "").place().elevation, Some(1609.0));
    }
}
