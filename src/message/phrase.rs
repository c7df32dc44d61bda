//! Numbers and lists as messages write them.

/// "a, b and c", with `conjunction` before the last item.
pub fn list(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// "1 day", "3 days".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Three significant digits, or all of the whole ones, with no trailing zeros.
pub fn rounded(value: f64) -> String {
    if value.abs() >= 1e9 {
        return format!("{value:.2e}");
    }
    let decimals = (2.0 - value.abs().log10().floor()).clamp(0.0, 6.0) as usize;
    let text = format!("{value:.decimals$}");
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

/// "48.3° N".
pub fn latitude_words(latitude: f64) -> String {
    format!("{}° {}", rounded(latitude.abs()), if latitude < 0.0 { 'S' } else { 'N' })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_like_a_sentence() {
        assert_eq!(list(&["a"], "or"), "a");
        assert_eq!(list(&["a", "b", "c"], "or"), "a, b or c");
        assert_eq!([count(1, "day"), count(0, "day")], ["1 day", "0 days"]);
        assert_eq!([11.63, 1850.4, 0.5, 0.0, 100.0].map(rounded), ["11.6", "1850", "0.5", "0", "100"]);
    }
}
