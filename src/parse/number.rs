//! Numbers as people type them into a field or after a flag.

use crate::message::{Error, ErrorCode, Result};

/// The value typed for `option`. Any number may have a decimal comma; a coordinate may be
/// `48°15′N`, and a UTC offset `+05:45`.
pub fn parse(option: &str, text: &str) -> Result<f64> {
    // ASCII alone, since Unicode's table of capitals would add 5 kB to the page.
    let plain = text.trim().replace(['−', '–'], "-").replace(',', ".").to_ascii_uppercase();
    let (value, expected) = match option {
        "latitude" => (coordinate(&plain, 'N', 'S'), "a latitude. Write it like 48.25, -33.9 or 48°15′N"),
        "longitude" => (coordinate(&plain, 'E', 'W'), "a longitude. Write it like 16.35, -70.7 or 16°21′E"),
        "utcOffset" => {
            let hours = plain.trim_start_matches("UTC").trim_start_matches("GMT").trim();
            (
                if hours.is_empty() { Some(0.0) } else { sexagesimal(hours) },
                "a UTC offset. Write it like 1, -8 or +05:45",
            )
        }
        // 1,689 is a height in thousands, not one to the millimetre.
        "elevation" => {
            let thousands =
                text.split_once(',').is_some_and(|(_, rest)| rest.trim_end_matches([' ', 'm']).len() == 3);
            let metres = if thousands { plain.replace('.', "") } else { plain };
            (decimal(metres.trim_end_matches('M')), "an elevation. Write it in metres, like 203")
        }
        _ => (decimal(plain.trim_end_matches('°')), "a number"),
    };
    let is_site = matches!(option, "latitude" | "longitude" | "utcOffset" | "elevation");
    let code = if is_site { ErrorCode::InvalidSite } else { ErrorCode::InvalidOption };
    value.ok_or_else(|| Error::new(code, format!("“{}” is not {expected}.", text.trim())))
}

fn decimal(text: &str) -> Option<f64> {
    crate::parse::decimal::parse(text.trim())
}

fn coordinate(text: &str, positive: char, negative: char) -> Option<f64> {
    for (letter, sign) in [(positive, 1.0), (negative, -1.0)] {
        if let Some(rest) = text.strip_suffix(letter).or_else(|| text.strip_prefix(letter)) {
            // "-33 S" says the hemisphere twice, and could mean either.
            return sexagesimal(rest.trim()).filter(|degrees| *degrees >= 0.0).map(|degrees| sign * degrees);
        }
    }
    sexagesimal(text)
}

/// Whole units, then sixtieths, then sixtieths of those. Only the last may have a fraction.
fn sexagesimal(text: &str) -> Option<f64> {
    let (sign, digits) =
        text.strip_prefix('-').map_or((1.0, text.trim_start_matches('+')), |rest| (-1.0, rest));
    let marks = ['°', 'º', '′', '\'', '’', '″', '"', '”', ':', ' '];
    let texts: Vec<&str> = digits.split(marks).filter(|part| !part.is_empty()).collect();
    let parts: Vec<f64> = texts
        .iter()
        .map(|part| decimal(part).filter(|value| value.is_sign_positive()))
        .collect::<Option<_>>()?;
    let (_, leading) = texts.split_last()?;
    let is_valid = parts.len() <= 3
        && leading.iter().all(|part| !part.contains('.'))
        && parts[1..].iter().all(|part| *part < 60.0);
    is_valid.then(|| sign * parts.iter().rev().fold(0.0, |smaller, part| part + smaller / 60.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_are_read() {
        let cases = [
            ("latitude", "48°15′N", 48.25),
            ("latitude", " s 33 52 30 ", -33.875),
            ("latitude", "−0°30'", -0.5),
            ("latitude", "48,25", 48.25),
            ("longitude", "10°15'00\" W", -10.25),
            ("longitude", "16.35E", 16.35),
            ("utcOffset", "UTC+05:45", 5.75),
            ("utcOffset", "-3:30", -3.5),
            ("elevation", "1,689 m", 1689.0),
            ("elevation", "12,5", 12.5),
            ("tilt", "35°", 35.0),
        ];
        for (option, text, value) in cases {
            assert_eq!(parse(option, text), Ok(value), "{text}");
        }
    }

    #[test]
    fn what_could_be_misread_is_refused() {
        for text in ["", "north", "48 E", "-33 S", "48°75′", "48.2 16.3", "48, 16", "NaN", "inf", "--4"] {
            assert_eq!(parse("latitude", text).unwrap_err().code(), ErrorCode::InvalidSite, "{text}");
        }
    }
}
