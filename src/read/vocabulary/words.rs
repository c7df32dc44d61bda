//! Words that any kind of input can hold: totals, fractions and marks for a missing value.

use crate::parse::words::fold;

/// Whether `label` begins a row or heads a column that sums up the others.
pub fn is_total(label: &str) -> bool {
    are_totals(label).first() == Some(&true)
}

/// As [`is_total`], for a cell that could also be a name such as Grand Junction.
pub fn is_only_total(label: &str) -> bool {
    is_total(label) && !are_totals(label).contains(&false)
}

/// For each word of `label`, whether it speaks of a total.
fn are_totals(label: &str) -> Vec<bool> {
    const TOTALS: &str = "total totals sum year yearly annual ann annually mean average avg min max minimum \
        maximum grand subtotal overall summe gesamt gesamtergebnis jahr jahressumme mittel mittelwert durchschnitt \
        totaal jaar som gemiddelde annee annuel somme moyenne ano anual suma soma media promedio totale anno \
        annuale somma summa totalt razem rok итого год 合計 平均 年 합계 평균";
    let label = fold(label);
    let words = label.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    words.map(|word| TOTALS.split(' ').any(|total| total == word)).collect()
}

/// Whether `cell` says that there is no value.
pub fn is_missing(cell: &str) -> bool {
    #[rustfmt::skip]
    const MARKS: [&str; 24] = [
        "nan", "-nan", "na", "n/a", "n.a.", "n.a", "<na>", "null", "none", "nil", "missing", "nd", "n.d.",
        "n/d", "s/d", "k.a.", "m", "x", "\\n", "no data", "nodata", "unknown", "tbd", "(null)",
    ];
    cell.starts_with('#')
        || cell.chars().all(|mark| "-–—−./*?_× ".contains(mark))
        || MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// The fraction of a unit that `text`, which is folded, ends by naming: the 0.1 of `0.1 mm`.
pub fn fraction_at_end(text: &str) -> Option<f64> {
    const FRACTIONS: [(&str, f64); 3] = [
        ("0.1|0,1|1/10|tenths of", 0.1),
        ("0.01|0,01|1/100|hundredths of", 0.01),
        ("0.001|0,001|1/1000", 0.001),
    ];
    let is_named = |name: &str| {
        let before = text.trim_end_matches([' ', '°']).strip_suffix(name);
        before.is_some_and(|before| !before.ends_with(|last: char| last.is_ascii_digit()))
    };
    FRACTIONS.iter().find(|(names, _)| names.split('|').any(is_named)).map(|(_, fraction)| *fraction)
}

/// The words of `text` in lower case with no accents, with a space before and after each.
pub fn key(text: &str) -> String {
    let text = fold(text);
    let words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    words.fold(" ".to_owned(), |key, word| key + word + " ")
}

/// Whether `phrase` stands as whole words in `words`, which is a [`key`].
pub fn has_phrase(words: &str, phrase: &str) -> bool {
    words.contains(&format!(" {phrase} "))
}

/// `text` without what stands in brackets.
pub fn outside_brackets(text: &str) -> String {
    let mut depth = 0_usize;
    let is_outside = |letter: &char| {
        depth += usize::from("([（".contains(*letter));
        let is_outside = depth == 0;
        depth = depth.saturating_sub(usize::from(")]）".contains(*letter)));
        is_outside
    };
    text.chars().filter(is_outside).collect()
}

/// Whether `words` has one of `names`, which are joined by `|`.
pub fn has_any(words: &str, names: &str) -> bool {
    names.split('|').any(|name| has_phrase(words, name))
}
