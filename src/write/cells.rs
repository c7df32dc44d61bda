//! Numbers, times and words as the cells of a file. Millions of rows pass through here, so numbers and times are
//! appended without allocating.

use jiff::civil::{Date, DateTime};

/// Appends `number` with at least `width` digits.
pub fn push_whole(text: &mut String, mut number: u64, width: usize) {
    let (mut digits, mut length) = ([b'0'; 20], 0);
    while number > 0 {
        digits[length] = b'0' + (number % 10) as u8;
        number /= 10;
        length += 1;
    }
    digits[..length.max(width)].iter().rev().for_each(|digit| text.push(char::from(*digit)));
}

/// Appends `value` to five significant digits, which keeps the total of the dimmest month as well
/// as that of the brightest. A gap appends nothing.
pub fn push_number(text: &mut String, value: f64, decimal_mark: char) {
    if !value.is_finite() {
        return;
    }
    let (mut scale, mut decimals) = (1_u64, 0);
    while value != 0.0 && value.abs() * (scale as f64) < 10_000.0 && decimals < 9 {
        (scale, decimals) = (scale * 10, decimals + 1);
    }
    let digits = (value.abs() * scale as f64 + 0.5) as u64;
    if value < 0.0 && digits > 0 {
        text.push('-');
    }
    push_whole(text, digits / scale, 1);
    let mut fraction = digits % scale;
    if fraction > 0 {
        while fraction.is_multiple_of(10) {
            (fraction, decimals) = (fraction / 10, decimals - 1);
        }
        text.push(decimal_mark);
        push_whole(text, fraction, decimals);
    }
}

/// Appends `value` rounded to so many `decimals`, with no trailing zeros.
pub fn push_rounded(text: &mut String, value: f64, decimals: i32) {
    let scale = 10f64.powi(decimals);
    push_number(text, (value * scale).round() / scale, '.');
}

/// Appends `2023-06-21`.
pub fn push_date(text: &mut String, date: Date) {
    push_whole(text, date.year().unsigned_abs().into(), 4);
    for part in [date.month(), date.day()] {
        text.push('-');
        push_whole(text, part as u64, 2);
    }
}

/// Appends `2023-06-21T12:00`.
pub fn push_time(text: &mut String, time: DateTime) {
    push_date(text, time.date());
    for (mark, part) in [('T', time.hour()), (':', time.minute())] {
        text.push(mark);
        push_whole(text, part as u64, 2);
    }
}

/// `notes` as one field of a weather file, which has no way to quote a comma.
pub fn comments(notes: &[String]) -> String {
    inert(
        &notes
            .join(" ")
            .replace(',', ";")
            .replace(|letter: char| !letter.is_ascii() || letter.is_control(), " "),
    )
}

/// A user's `text` without any start that a spreadsheet would take for a formula's. Numbers stay as they are.
///
/// Some spreadsheets part a line at semicolons or tabs, so what follows one of those is a start too.
pub fn inert(text: &str) -> String {
    const STARTS: [char; 4] = ['=', '+', '-', '@'];
    let inert_cell = |cell: &str| {
        let value = cell.trim_end_matches(';').trim();
        let bare = cell.trim_start_matches(|letter: char| {
            STARTS.contains(&letter) || letter == '"' || letter.is_whitespace()
        });
        let is_harmless =
            value == "-" || value.parse::<f64>().is_ok() || !cell[..cell.len() - bare.len()].contains(STARTS);
        if is_harmless { cell.to_owned() } else { bare.replace('"', "") }
    };
    text.split_inclusive([';', '\t']).map(inert_cell).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The starts are those that OWASP lists for CSV injection.
    #[test]
    fn no_text_begins_a_formula() {
        let texts = ["=1+2", " \"@SUM(A1)\"", "Wien;=1+2", "a\t+b", "-3.5", "-", "Baden-Baden"];
        assert_eq!(texts.map(inert), ["1+2", "SUM(A1)", "Wien;1+2", "a\tb", "-3.5", "-", "Baden-Baden"]);
    }

    #[test]
    fn keeps_five_digits_at_any_size() {
        let spell = |value| {
            let mut text = String::new();
            push_number(&mut text, value, '.');
            text
        };
        let values = [0.0, -0.0, 1234.567, 523.456, 0.000_123_456, 99.999_9, -2.05, 123_456.7, f64::NAN];
        assert_eq!(
            values.map(spell),
            ["0", "0", "1234.6", "523.46", "0.00012346", "100", "-2.05", "123457", ""]
        );
    }
}
