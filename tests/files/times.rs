//! Dates, their order, and what a time of day stands for.

use jiff::ToSpan;
use jiff::civil::{DateTime, date};
use serde_json::json;
use suncurve::Variable::Ghi;
use suncurve::{Clock, ErrorCode, Timeline};

use crate::support::*;

fn table(heading: &str, times: impl Iterator<Item = DateTime>, spelling: &str) -> String {
    let rows = times.map(|time| format!("{};{}\n", time.strftime(spelling), 100 + time.hour() as i32));
    format!("{heading};ghi (W/m2)\n{}", rows.collect::<String>())
}

#[test]
fn days_in_the_usual_spellings() {
    let spellings = [
        "%F",
        "%Y/%-m/%-d",
        "%Y%m%d",
        "%d/%m/%Y",
        "%-m/%-d/%Y",
        "%d.%m.%Y",
        "%d.%m.%y",
        "%m/%d/%y",
        "%d-%b-%y",
        "%b %-d, %Y",
        "%A, %-d %B %Y",
        "%F 00:00:00",
        "%FT00:00:00.000Z",
        "%Y%j",
        "%Y年%-m月%-d日",
    ];
    let days = || date(2024, 2, 1).at(0, 0, 0, 0).series(1.day()).take(40);
    let split = [
        ("year;month;day", "%Y;%m;%d"),
        ("Day;Month;Year", "%d;%b;%Y"),
        ("year;doy", "%Y;%j"),
        ("Wann", "%d.%m.%Y"),
    ];
    for (heading, spelling) in spellings.map(|spelling| ("date", spelling)).into_iter().chain(split) {
        let reading = read(table(heading, days(), spelling));
        assert_eq!(
            (reading.record.timeline(), reading.record.rows()),
            (days_from("2024-02-01"), 40),
            "{spelling}"
        );
    }
    // Excel's day 45292 is 1 January 2024.
    assert_eq!(read("date,ghi_mj\n45292,3\n45293,4").record.timeline(), days_from("2024-01-01"));
}

#[test]
fn months_in_the_usual_spellings() {
    for spelling in ["%Y-%m", "%m/%Y", "%Y%m", "%b %Y", "%b-%y", "%F", "%d/%m/%Y", "%m/%d/%Y"] {
        let reading =
            read(table("month", date(2021, 11, 1).at(0, 0, 0, 0).series(1.month()).take(30), spelling));
        assert_eq!(
            (reading.record.timeline(), reading.record.rows()),
            (Timeline::Months { start: date(2021, 11, 1) }, 30),
            "{spelling}"
        );
    }
}

#[test]
fn dates_with_two_readings_are_asked_about() {
    let text = table("date", date(2023, 1, 1).at(0, 0, 0, 0).series(1.day()).take(12), "%d/%m/%Y");
    let error = refusal(&text);
    assert_eq!((error.code(), error.option()), (ErrorCode::Ambiguous, Some("dateOrder")));
    assert_eq!(read_with(&text, json!({"dateOrder": "dmy"})).report.step, "day");
    assert_eq!(read_with(&text, json!({"dateOrder": "mdy"})).report.step, "month");
}

#[test]
fn rows_are_sorted_and_repeats_must_agree() {
    let text = "date,ghi_kwh_m2\n2024-03-01,3\n2024-02-27,1\n2024-03-01,3\n2024-02-29,2\n";
    assert_column(&read(text), Ghi, &[1000.0, f64::NAN, 2000.0, 3000.0]);
    let message = refusal(format!("{text}2024-02-27,1.5")).to_string();
    assert!(message.contains("Line 6 gives 27 February 2024 again"), "{message}");
}

#[test]
fn hours_in_the_usual_spellings() {
    let spellings = [
        ("time", "%F %H:%M"),
        ("Timestamp", "%m/%d/%Y %-I:%M:%S %p"),
        ("date;time", "%d.%m.%Y;%H:%M"),
        ("date;hour", "%F;%-H"),
        ("date;time", "%F 00:00;%H%M"),
        ("time", "%Y%m%d%H"),
        ("date;hour", "%F;%H:00-%H:59"),
        ("time;hour", "%F %H:%M;7"),
    ];
    for (heading, spelling) in spellings {
        let reading =
            read(table(heading, date(2024, 2, 28).at(0, 0, 0, 0).series(1.hour()).take(72), spelling));
        assert_eq!(
            (reading.record.timeline(), reading.record.rows()),
            (hours_from("2024-02-28T00:00", Clock::Local), 72),
            "{spelling}"
        );
    }
    let spaced = read("time ghi dhi\n2024-02-28 10:00 300 100\n2024-02-28 11:00 400 100");
    assert_eq!(spaced.record.timeline(), hours_from("2024-02-28T10:00", Clock::Local));
}

#[test]
fn ends_of_hours_are_told_from_starts() {
    let from =
        |minutes: i32| (date(2024, 2, 28).at(0, 0, 0, 0) + minutes.minutes()).series(1.hour()).take(48);
    let numbered: String = (1..=24).map(|hour| format!("2024-02-28,{hour},100\n")).collect();
    let texts = [
        format!("date,hour,ghi\n{numbered}"),
        table("time", from(60), "%F %H:%M"),
        table("period_end", from(60).take(30), "%F %H:%M"),
        table("Date/Time", from(30), "%F %H:%M"),
    ];
    for text in texts {
        assert_eq!(read(&text).record.timeline(), hours_from("2024-02-28T00:00", Clock::Local), "{text:.60}");
    }
    let chosen = read_with(table("time", from(0), "%F %H:%M"), json!({"stamp": "end", "clock": "+05:30"}));
    assert_eq!(chosen.record.timeline(), hours_from("2024-02-27T23:00", Clock::Offset(330)));
    assert_eq!(read(table("Time (UTC-3)", from(0), "%F %H:%M")).report.clock.unwrap(), "UTC-03:00");
}

/// In the European Union, summer time ended at 01:00 UTC on 29 October 2023.
#[test]
fn summer_time_is_taken_out() {
    let rows = [("01:00", 2), ("02:00", 2), ("02:00", 1), ("03:00", 1)];
    for has_offsets in [true, false] {
        let offset = |hours| if has_offsets { format!("+0{hours}:00") } else { String::new() };
        let rows: String = (1..)
            .zip(rows)
            .map(|(value, (time, hours))| format!("2023-10-29 {time}{},{value}\n", offset(hours)))
            .collect();
        let reading = read(format!("time,ghi (W/m2)\n{rows}"));
        assert_column(&reading, Ghi, &[1.0, 2.0, 3.0, 4.0]);
        assert_eq!(
            reading.record.timeline(),
            hours_from("2023-10-29T00:00", if has_offsets { Clock::Offset(60) } else { Clock::Local })
        );
    }
}

#[test]
fn a_typical_year_is_put_in_one_year() {
    let hours = date(2023, 1, 1).at(0, 0, 0, 0).series(1.hour()).take(8760);
    let mixed = hours.map(|time| time.with().year(2001 + i16::from(time.month()) * 7 % 11).build().unwrap());
    let reading = read(table("time", mixed, "%F %H:%M"));
    assert_eq!(
        (reading.record.timeline(), reading.record.rows()),
        (hours_from("2023-01-01T00:00", Clock::Local), 8760)
    );
}

#[test]
fn radiation_far_from_noon_is_doubted() {
    let hours = date(2023, 4, 1).at(0, 0, 0, 0).series(1.hour()).take(720);
    let rows: String = hours
        .map(|time| format!("{time}Z,{}\n", if (8..16).contains(&time.hour()) { 400 } else { 0 }))
        .collect();
    let notes = |longitude| {
        read_with(format!("time,ghi\n{rows}"), json!({"site": {"latitude": 45, "longitude": longitude}}))
            .report
            .notes
    };
    assert!(has_note(&notes(15), "minutes after solar noon"));
    assert_eq!(notes(0), [""; 0]);
}
