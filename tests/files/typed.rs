//! Twelve values, typed or pasted.

use suncurve::{ErrorCode, ReadOptions, Reading, Result, Unit, Variable, read};

const WIEN: [&str; 12] = ["1.0", "1.6", "3.4", "4.6", "5.5", "5.6", "6.0", "4.9", "3.6", "2.3", "1.1", "0.9"];
const GERMAN: &str = "Jänner Feb. März April Mai Juni Juli Aug Sept Okt Nov Dez";

fn at_wien(text: &str, unit: Option<Unit>) -> Result<Reading> {
    let mut options = ReadOptions::default();
    (options.site.latitude, options.unit) = (Some(48.25), unit);
    read(text.as_bytes(), &options)
}

#[test]
fn every_usual_way_of_typing_gives_the_same_year() {
    let commas = WIEN.map(|value| value.replace('.', ","));
    let labelled = |labels: Vec<String>, gap: &str| -> Vec<String> {
        labels.iter().zip(WIEN).map(|(label, value)| format!("{label}{gap}{value}")).collect()
    };
    let names = || GERMAN.split(' ').map(str::to_owned).collect();
    let mut texts = vec![
        format!("[{}]", WIEN.join(", ")),
        format!("{GERMAN}\n{}", commas.join("\t")),
        format!("{GERMAN} Jahr\n{} 3.4", WIEN.join(" ")),
        format!("{} kWh/m²/day", WIEN.join(" ")),
        format!("{}kWh per day", WIEN.join("kWh ")),
        format!("J F M A M J J A S O N D\n{}", WIEN.join(" ")),
        labelled(names(), ": ").join(", "),
        labelled(names(), ",").into_iter().rev().collect::<Vec<_>>().join("\r\n"),
        labelled((1..=12).map(|month| month.to_string()).collect(), ",").join("\n"),
    ];
    texts.extend([" ", ",", ", ", ";", "\t", "\n", " | "].map(|gap| WIEN.join(gap)));
    texts.extend([" ", ", ", ";", "\n"].map(|gap| commas.join(gap)));
    for text in texts {
        let reading = at_wien(&text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
        let expected = WIEN.map(|value| value.parse::<f64>().unwrap() * 1000.0);
        assert_eq!(reading.record.column(Variable::Ghi).unwrap(), expected, "{text}");
    }
}

#[test]
fn a_wrong_count_or_a_negative_is_named() {
    let message = |text: &str| at_wien(text, Some(Unit::KwhPerDay)).unwrap_err().to_string();
    assert!(message(&WIEN[..11].join(" ")).contains("11 values"));
    assert!(message(&WIEN.join(" ").replace("3.4", "-3.4")).contains("March's value is -3.4"));
}

#[test]
fn two_believable_units_are_asked_about() {
    let error = at_wien("31 45 105 138 170 168 186 152 108 71 33 28", None).unwrap_err();
    assert_eq!((error.code(), error.option()), (ErrorCode::Ambiguous, Some("unit")));
    assert!(error.to_string().contains("kWh/m²/month or W/m²"), "{error}");
}
