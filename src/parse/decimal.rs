//! Decimal notation to a number. The standard library's tables for this would be a twentieth of the page's download.

/// The finite number that `text` spells, as in `-12.5` or `1.25e3`.
///
/// It is the nearest `f64` for up to 15 digits with a power of ten up to 22, and otherwise good to 14 digits.
pub fn parse(text: &str) -> Option<f64> {
    let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (sign, digits) = match number.strip_prefix('-') {
        Some(digits) => (-1.0, digits),
        None => (1.0, number.strip_prefix('+').unwrap_or(number)),
    };
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let (mut significand, mut power) =
        (0_u64, i64::from(exponent.parse::<i32>().ok()?) - fraction.len() as i64);
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(10)?);
        if significand < 10_u64.pow(18) {
            significand = 10 * significand + digit;
        } else {
            power += 1;
        }
    }
    let scale = 10_f64.powi(power.abs().min(400) as i32);
    let value = if power < 0 { significand as f64 / scale } else { significand as f64 * scale };
    value.is_finite().then_some(sign * value)
}

/// Expected values are the standard library's.
#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn short_numbers_are_exact_and_the_same_texts_are_refused(text in "[-+]{0,2}[0-9]{0,7}[.x]{0,2}[0-9]{0,7}([eE][-+]?[0-9]?)?") {
            prop_assert_eq!(parse(&text), text.parse().ok());
        }

        #[test]
        fn long_numbers_are_good_to_14_digits(text in "[1-9][0-9]{0,25}\\.[0-9]{0,25}e-?[0-9]{1,2}") {
            prop_assert!((parse(&text).unwrap() / text.parse::<f64>().unwrap() - 1.0).abs() < 1e-14);
        }
    }
}
