//! Monthly values in a field or after a flag. They take every spelling that twelve values of radiation take.

use super::typed::{in_order, monthly_list};
use crate::data::calendar::MONTH_NAMES;
use crate::message::Result;
use crate::message::parse::ParseError;
use crate::message::read::TypedError;
use crate::parse::field;
use crate::read::vocabulary::words::is_missing;

/// The units that the options with twelve values are in.
const UNITS: [&str; 4] = ["°C", "℃", "°", "m/s"];

/// The values typed for `option`, with January first. How many it needs, and that a thirteenth is
/// left out, is for its verb to say.
pub fn monthly_values(option: &str, text: &str) -> Result<Vec<f64>> {
    if let Ok(value) = field::parse(option, text) {
        return Ok(vec![value]);
    }
    let bare = UNITS.iter().fold(text.to_owned(), |text, unit| text.replace(unit, " "));
    let Some(list) = monthly_list(&bare, None).filter(|list| list.stated.is_none()) else {
        let word = words(&bare).find(|word| *word != "-" && field::parse(option, word).is_err());
        return Err(match word.filter(|_| words(&bare).count() <= 12) {
            Some(word) => ParseError::Number { text: word.to_owned() }.into(),
            None => ParseError::List { text: text.chars().take(80).collect() }.into(),
        });
    };
    let values = in_order(&list, None)?.values;
    match MONTH_NAMES.iter().zip(&values).find(|(_, value)| value.is_nan()) {
        Some((month, _)) => Err(TypedError::MonthWithoutValue { month }.into()),
        None => Ok(values.into_iter().chain(list.total.map(|total| total.value)).collect()),
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|letter: char| letter.is_whitespace() || letter == ';');
    words.map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty())
}

/// The words of `text`, where `-` is an empty one, and whether each is a number or a mark for a gap.
fn cells_as_typed(text: &str) -> (Vec<String>, bool) {
    let typed: Vec<String> = words(text).map(|word| if word == "-" { "" } else { word }.to_owned()).collect();
    let is_plain = typed.iter().all(|word| is_missing(word) || field::parse("", word).is_ok());
    (typed, is_plain)
}

/// The cells of up to twelve plain values. The page's small module shows these itself.
pub fn plain_cells(text: &str) -> Option<Vec<String>> {
    let (typed, is_plain) = cells_as_typed(text);
    (is_plain && typed.len() <= 12).then_some(typed)
}

/// What to show of `text` in a cell for each month. `None` if cells cannot hold it.
pub fn month_cells(text: &str) -> Option<Vec<String>> {
    let (typed, is_plain) = cells_as_typed(text);
    let Some(list) = monthly_list(text, None).filter(|_| !is_plain || typed.len() > 12) else {
        return (typed.len() <= 12 && (is_plain || !text.trim().contains('\n'))).then_some(typed);
    };
    let values = in_order(&list, None).ok().filter(|_| list.stated.is_none() && list.total.is_none())?.values;
    let cell = |value: &f64| if value.is_nan() { String::new() } else { value.to_string() };
    (values.len() <= 12).then(|| values.iter().map(cell).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEMPERATURES: [f64; 12] = [-1.5, 2.0, 6.0, 11.0, 16.0, 19.0, 21.0, 20.0, 16.0, 10.0, 5.0, 1.0];

    #[test]
    fn every_spelling_of_twelve_values_is_read() {
        let plain = TEMPERATURES.map(|value| value.to_string());
        let named = |month: usize| format!("{}: {}", &MONTH_NAMES[month][..3], plain[month]);
        let spellings = [
            plain.join(" "),
            plain.join(","),
            plain.join("\r\n"),
            plain.join(";").replace('.', ","),
            plain.join(" | ").replace('-', "−"),
            format!("[{}]", plain.join(", ")),
            format!("{}°C", plain.join("°C ")),
            (6..18).map(|month| named(month % 12)).collect::<Vec<_>>().join("\n"),
        ];
        for text in spellings {
            assert_eq!(monthly_values("monthlyTemp", &text), Ok(TEMPERATURES.to_vec()), "{text}");
        }
        assert_eq!(monthly_values("albedo", "0,25"), Ok(vec![0.25]));
    }

    #[test]
    fn a_refusal_names_the_month_or_the_word() {
        let refusal = |text| monthly_values("monthlyTemp", text).unwrap_err().to_string();
        assert_eq!(refusal("0 2 - 11 16 19 21 20 16 10 5 1"), "March has no value. Give all 12 months.");
        assert_eq!(refusal("0 2 - warm 16"), "“warm” is not a number.");
    }

    #[test]
    fn cells_keep_what_was_typed_and_leave_a_table_alone() {
        assert_eq!(month_cells("1,10 - x"), Some(vec!["1,10".into(), String::new(), "x".into()]));
        let bracketed = format!("[{}]", TEMPERATURES.map(|value| value.to_string()).join(", "));
        assert_eq!(month_cells(&bracketed).unwrap()[..2], ["-1.5", "2"]);
        assert_eq!(month_cells("date,ghi\n2023-06-21,5\n"), None);
    }
}
