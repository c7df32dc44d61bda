//! What cannot be read is refused, with the cause.

use serde_json::json;
use suncurve::ErrorCode::*;

use crate::support::*;

#[test]
fn each_fault_is_named() {
    let eleven: String = (1..=11).map(|month| format!("{month},3\n")).collect();
    let cases = [
        ("", InvalidData, "no data"),
        ("<!DOCTYPE html><p>Blocked", InvalidData, "web page"),
        ("%PDF-1.7", InvalidData, "PDF"),
        ("{\"outputs\": [", InvalidData, "cut short"),
        ("date,ghi\n", InvalidData, "no values"),
        ("date,ghi_mj\n2023-06-01,18\n2023-06-02,about 9", InvalidData, "Line 3 has “about 9”"),
        ("date,ghi_mj\n2023-06-01,18\n2023-06-02,inf", InvalidData, "“inf”"),
        (
            "date,ghi_mj\n2023-02-28,18\n2023-02-30,9",
            InvalidData,
            "Line 3 has a date that is not in the calendar",
        ),
        ("date,ghi_mj\n2023-06-01,18\nyesterday,9\n2023-06-03,9", InvalidData, "“yesterday”"),
        ("date,ghi_mj\n2023-13-45,18\n2023-06-02,9", InvalidData, "Line 2"),
        ("date,ghi_mj\n2023-06-01,18,5\n2023-06-02,9,5", InvalidData, "decimal commas"),
        (
            "date ghi_mj temp\n2023-06-01 18 20\n2023-06-02 20\n2023-06-03 18 20",
            InvalidData,
            "Line 3 has 2 cells",
        ),
        ("date,ghi\n2023-06-01,5 kWh\n2023-06-02,900 Wh", InvalidData, "“900 Wh”"),
        (&format!("month,ghi_kwh_m2_day\n{eleven}"), InvalidData, "December is not among"),
        ("year,ghi\n2020,1200\n2021,1250", InvalidData, "no column was recognised as months"),
        ("time,ghi\n2023-06-01T10:00,1\n2023-06-01T10:07,1\n2023-06-01T10:14,1", InvalidData, "regular step"),
        (&"3.5\n".repeat(40), InvalidData, "40 values with no dates"),
        ("date,roof,lawn\n2023-06-01,4,5", Ambiguous, "“roof” or “lawn”"),
        ("date,ghi_measured,ghi_model\n2023-06-01,4,5", Ambiguous, "Several columns"),
        ("date,poa_global,temp\n2023-06-01,4,5", NotHorizontal, "tilted"),
        ("Irradiation on the inclined plane\ndate,kWh/m2\n2023-06-01,4", NotHorizontal, "tilted"),
        ("date,roof,ghi_mj\n1st,4,5\n2nd,4,5", InvalidData, "Line 2"),
        ("Wann,ghi_mj\nW1-a,5\nW2-a,5", InvalidData, "“Wann” holds the date"),
        (&"7 1000 0.5 30 2\n8 990 0.1 40 3\n".repeat(9), InvalidData, "5 columns of numbers"),
        ("date,Energy (kWh)\n2023-06-01,4", NoRadiation, "“Energy (kWh)”"),
        ("time,ghi\n10:00,400\n10:30,450", InvalidData, "times of day but no dates"),
        ("date,clearsky_ghi\n2023-06-01,4", NoRadiation, "“clearsky_ghi”"),
        (&format!("Monthly rainfall\n{}", year(20.0, "\n")), NoRadiation, "title"),
        ("time,ghi\n1000-01-01T00:00,1\n1000-01-01T01:00,1\n2023-01-01T00:00,1", TooLarge, "5 million"),
    ];
    for (text, code, words) in cases {
        let error = refusal(text);
        assert!(
            error.code() == code && error.to_string().contains(words),
            "{text:.80}\n{:?}: {error}",
            error.code()
        );
    }
}

#[test]
fn a_wrong_option_is_named() {
    let cases = [
        ("columns", json!({"ghi": "Q"})),
        ("columns", json!({"sunburn": "2"})),
        ("clock", json!("Mars")),
        ("encoding", json!("morse")),
        ("station", json!("B")),
        ("diffuse", json!(year(0.5, " "))),
    ];
    for (option, value) in cases {
        let error = attempt("station,date,ghi_mj\nA,2023-06-01,18", json!({option: value})).unwrap_err();
        assert_eq!((error.code(), error.option()), (InvalidOption, Some(option)));
    }
}

#[test]
fn the_limits_are_refused_before_reading() {
    assert!(refusal(vec![0; 200_000_001]).to_string().contains("200 MB"));
    assert_eq!(refusal("1\n".repeat(5_002_000)).code(), TooLarge);
    assert_eq!(refusal("1.5 ".repeat(2_000_000)).detail().code, "line-too-long");
}

#[test]
fn a_remedy_that_is_offered_works() {
    let cases = [
        ("date,ghi_mj,dhi_mj\n2023-06-01,18,broken\n2023-06-02,9,4", json!({})),
        ("k,ghi_mj\n152,18\n153,9", json!({})),
        ("date,ghi_mj\n13/06/2023,18\n14/06/2023,9", json!({"dateOrder": "mdy"})),
        (
            "time,diffuse,direct\n2023-06-01T11:00,100,500\n2023-06-01T12:00,100,500",
            json!({"site": {"latitude": 48}, "clock": "solar", "columns": {"sun": "1"}}),
        ),
    ];
    for (text, mut options) in cases {
        let error = attempt(text, options.clone()).unwrap_err();
        let remedy = error.detail().remedies.first().unwrap_or_else(|| panic!("{error}"));
        match remedy.value.split_once('=') {
            Some((role, column)) => options["columns"] = json!({role: column}),
            None => _ = options.as_object_mut().unwrap().remove(remedy.option),
        }
        read_with(text, options);
    }
}

#[test]
fn a_limit_that_was_passed_is_named() {
    let rows: String =
        (1..=20).map(|day| format!("2023-06-{day:02},{}\n", if day < 4 { "broken" } else { "9" })).collect();
    assert!(
        refusal(format!("date,ghi_mj\n{rows}"))
            .to_string()
            .contains("3 of 20 rows have such a fault. At most one in fifty")
    );
    let far_down = format!("{}date,ghi_mj\n2023-06-01,18", "A remark\n".repeat(1100));
    assert!(refusal(far_down).to_string().contains("within 1000 lines"));
}
