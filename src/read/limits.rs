//! How much the reader takes.

use crate::data::record::MAX_ROWS;
use crate::message::Result;
use crate::message::read::TextError;

/// The most bytes that are read.
pub const MAX_BYTES: usize = 200_000_000;

/// The most bytes on one line, outside JSON. Fifty years of hourly values fit.
const LONGEST_LINE: usize = 4_000_000;

/// The number of lines in `text`.
///
/// # Errors
///
/// If they are too many, or one is too long.
pub fn count_lines(text: &str) -> Result<usize> {
    let is_unbroken = |part: &[u8]| memchr::memchr2(b'\n', b'\r', part).is_none();
    // A line of twice the limit covers one of these parts, so only shorter ones slip through.
    if text.as_bytes().chunks_exact(LONGEST_LINE).any(is_unbroken) {
        return Err(TextError::LineTooLong.into());
    }
    let [feeds, returns] = [b'\n', b'\r'].map(|end| memchr::memchr_iter(end, text.as_bytes()).count());
    // Headings and legends take lines too.
    if feeds.max(returns) > MAX_ROWS + 1000 {
        Err(TextError::TooManyLines.into())
    } else {
        Ok(feeds.max(returns))
    }
}

/// Refuses a list, or an array in JSON, with more numbers than a record has rows.
pub fn check_run_of_numbers(text: &str) -> Result<()> {
    let (mut numbers, mut is_inside) = (0, false);
    for byte in text.bytes() {
        let was_inside = std::mem::replace(&mut is_inside, matches!(byte, b'0'..=b'9' | b'.' | b'-' | b':'));
        numbers = if matches!(byte, b'[' | b'{' | b'"') {
            0
        } else {
            numbers + usize::from(is_inside && !was_inside)
        };
        if numbers > MAX_ROWS {
            return Err(TextError::TooManyValues.into());
        }
    }
    Ok(())
}
