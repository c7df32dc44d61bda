//! A place's name, as the fields of a weather file.

use super::cells::inert;

/// EnergyPlus cuts a name at 100 characters, and a design day's adds to that of its town.
const MOST_LETTERS: usize = 60;

/// Each part is free of whatever ends a field, in a table or in EnergyPlus's input.
pub struct PlaceName {
    pub town: Option<String>,
    /// The region and the country as two fields, with a dash for one that is not given.
    pub region_and_country: String,
}

impl PlaceName {
    /// From `Town`, `Town, Country` or `Town, Region, Country`.
    pub fn new(name: &str) -> Self {
        let plain = |part: &str| {
            let words = part.split(|letter: char| {
                letter.is_whitespace() || letter.is_control() || ";!\"".contains(letter)
            });
            let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
            inert(&words.join(" ").chars().take(MOST_LETTERS).collect::<String>())
        };
        let mut parts = name.split(',').map(plain).filter(|part| !part.is_empty());
        let (town, country, region) = (parts.next(), parts.next_back(), parts.next_back());
        Self {
            town,
            region_and_country: [region, country]
                .map(|part| part.unwrap_or_else(|| "-".to_owned()))
                .join(","),
        }
    }
}
