//! Latitudes and longitudes, in decimal degrees or in degrees, minutes and seconds.

use super::number::{self, Spelling};

/// What can stand after degrees, minutes or seconds.
const MARKS: [char; 9] = ['°', '′', '\'', '’', '″', '"', '”', ':', ' '];

/// An angle as it is written at the start of a text.
#[derive(Clone, Copy, Debug)]
pub struct Angle<'a> {
    /// In degrees, with no sign.
    pub size: f64,
    /// Whether it has a minus sign.
    pub has_minus: bool,
    /// The word before or after it, which may name a hemisphere.
    pub word: &'a str,
    /// What follows it and that word.
    pub rest: &'a str,
}

impl<'a> Angle<'a> {
    /// Reads `-33.9`, `33.9 s`, `s 33 54`, `33:54:00` or `33°54′s` from text in lower case.
    pub fn leading(text: &'a str) -> Option<Self> {
        let before = text.get(..1).filter(|letter| "nsew".contains(letter));
        let text = text[before.map_or(0, str::len)..].trim_start();
        let (mut last, mut rest) = number::leading(text)?;
        let mut size = last.value.abs();
        for per_degree in [60.0, 3600.0] {
            let digits = rest.trim_start_matches(MARKS);
            match number::leading(digits).filter(|_| digits.starts_with(|first: char| first.is_ascii_digit()))
            {
                // Only the last part may have a fraction.
                Some((part, after)) if last.spelling == Spelling::Whole && part.value < 60.0 => {
                    (size, last, rest) = (size + part.value / per_degree, part, after);
                }
                _ => break,
            }
        }
        let rest = rest.trim_start_matches(MARKS);
        let (word, rest) = match before {
            Some(letter) => (letter, rest),
            None => rest.split_at(rest.find(|letter: char| !letter.is_alphabetic()).unwrap_or(rest.len())),
        };
        Some(Self { size, has_minus: text.starts_with('-'), word, rest })
    }

    /// In degrees north or east. `is_reversed` where a label says that south or west is positive.
    pub fn degrees(self, is_reversed: bool) -> Option<f64> {
        let is_negative = is_south_or_west(self.word) || is_reversed != self.has_minus;
        // "O" is west in Spanish and east in German.
        (self.word != "o").then_some(if is_negative { -self.size } else { self.size })
    }
}

/// Whether `word` names the southern or the western hemisphere.
pub fn is_south_or_west(word: &str) -> bool {
    "s w south west sur sul sud zuid oeste ouest ovest".split(' ').any(|name| name == word)
}
