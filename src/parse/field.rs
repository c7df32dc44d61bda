//! Numbers as people type them into a field or after a flag.

use super::angle::Angle;
use super::words::fold;
use super::{clock, number};
use crate::message::Result;
use crate::message::parse::ParseError;

/// The value typed for `option`. Any number may have a decimal comma; a coordinate may be
/// `48°15′N`, and a UTC offset `+05:45`.
pub fn parse(option: &str, text: &str) -> Result<f64> {
    let (plain, text) = (fold(text.trim()), text.trim().to_owned());
    let value = match option {
        "latitude" => coordinate(&plain, ["n", "s"]).ok_or(ParseError::Latitude { text }),
        "longitude" => coordinate(&plain, ["e", "w"]).ok_or(ParseError::Longitude { text }),
        // Hours are left for the site to check, whose message gives their range.
        "utcOffset" => number::value(&plain)
            .or_else(|| clock::offset(&plain).map(|minutes| f64::from(minutes) / 60.0))
            .ok_or(ParseError::UtcOffset { text }),
        // 1,689 is a height in thousands, not one to the millimetre.
        "elevation" => number::parse(plain.trim_end_matches(['m', ' ']))
            .map(number::Number::grouped)
            .ok_or(ParseError::Elevation { text }),
        "tilt" | "azimuth" if could_be_two_angles(&plain) => Err(ParseError::TwoAngles { text }),
        _ => single(plain.trim_end_matches(['°', ' '])).ok_or(ParseError::Number { text }),
    };
    Ok(value?)
}

/// One number. In a field, `90 180 270` or `90,180,270` is a list and not a number with thousands.
fn single(text: &str) -> Option<f64> {
    number::value(text).filter(|_| !text.contains(' ') && text.matches(['.', ',']).count() <= 1)
}

/// As `90,270` and `20 30` could be, and `32,5` could not.
fn could_be_two_angles(text: &str) -> bool {
    text.split_once([',', ';', ' ', '/']).is_some_and(|(first, second)| {
        number::leading(first).is_some() && second.trim().bytes().take_while(u8::is_ascii_digit).count() > 1
    })
}

/// The whole of `text` as an angle, with one of these `hemispheres` or none.
fn coordinate(text: &str, hemispheres: [&str; 2]) -> Option<f64> {
    let angle = Angle::leading(text).filter(|angle| {
        // "-33 S" says the hemisphere twice, and could mean either.
        angle.rest.is_empty()
            && (angle.word.is_empty() || hemispheres.contains(&angle.word) && !angle.has_minus)
    });
    angle.map_or_else(|| single(text), |angle| angle.degrees(false))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::ErrorCode;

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
            ("tilt", "32,5", 32.5),
        ];
        for (option, text, value) in cases {
            assert_eq!(parse(option, text), Ok(value), "{text}");
        }
    }

    #[test]
    fn two_angles_are_not_one() {
        for text in ["90,270", "20,30", "90, 270", "20 30"] {
            assert_eq!(parse("azimuth", text).unwrap_err().detail().code, "two-angles", "{text}");
        }
    }

    #[test]
    fn what_could_be_misread_is_refused() {
        for text in ["", "north", "48 E", "-33 S", "48°75′", "48.2 16.3", "48, 16", "NaN", "inf", "--4"] {
            assert_eq!(parse("latitude", text).unwrap_err().code(), ErrorCode::InvalidSite, "{text}");
        }
    }
}
