//! The sun as the judge of columns, units and clocks. The right values are those of the made-up sky.

use jiff::ToSpan;
use jiff::civil::{DateTime, Weekday, date};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;
use suncurve::Variable::*;
use suncurve::{ErrorCode, ProfileOptions, Reading, Severity, Site, profile};

use crate::sky::*;
use crate::support::*;

#[track_caller]
fn at_wien(text: String) -> Reading {
    read_with(text, json!({"site": WIEN.site()}))
}

fn hours(heading: &str, days: i64, late: impl Fn(DateTime) -> i64) -> String {
    let rows =
        WIEN.rows("2023-01-02", days, 60, |start, ghi| format!("{},{ghi:.1}", start + late(start).minutes()));
    format!("{heading}\n{rows}")
}

/// Weather that has a daily and a yearly course, and is no sunlight: air pressure, temperature, humidity, wind
/// direction and net radiation.
fn decoy(kind: usize, start: DateTime, ghi: f64) -> f64 {
    let chance = noise(kind as u64, i64::from(start.day_of_year()) * 24 + i64::from(start.hour()));
    [
        955.0 + 12.0 * chance,
        4.0 + ghi / 40.0 + 6.0 * chance,
        95.0 - ghi / 20.0 - 20.0 * chance,
        360.0 * chance,
        0.7 * ghi - 70.0,
    ][kind]
}

#[test]
fn an_unknown_column_is_taken_only_if_it_behaves_like_sunlight() {
    for (days, step) in [(365, 1440), (5, 60)] {
        let table = |radiation: bool| {
            let rows = WIEN.rows("2023-01-01", days, step, |start, ghi| {
                let decoys: String = (0..3).map(|kind| format!("{:.1};", decoy(kind, start, ghi))).collect();
                format!("{start};{decoys}{}", if radiation { format!("{ghi:.1}") } else { "-".into() })
            });
            format!("time;k1;k2;k3;k4\n{rows}")
        };
        WIEN.assert_read(&at_wien(table(true)));
        let error = attempt(table(false), json!({"site": WIEN.site()})).unwrap_err();
        assert_eq!(
            (error.detail().code, &error.detail().remedies[0].value[..]),
            ("nothing-like-sunlight", "ghi=2")
        );
    }
}

#[test]
fn a_legend_names_a_code_and_its_unit() {
    let rows = WIEN.rows("2023-05-01", 3, 1440, |start, ghi| format!("{};7;{:.2}", start.date(), ghi * 8.64));
    let reading = at_wien(format!(
        "q17: Global radiation, daily sum (J/cm2)\nq04: Snow depth (cm)\n\ndate;q04;q17\n{rows}"
    ));
    WIEN.assert_read(&reading);
    assert!(!warns(&reading));
}

#[test]
fn what_is_hard_to_believe_is_doubted_under_any_heading() {
    let rows = WIEN.rows("2023-05-01", 3, 60, |start, ghi| format!("{start},{:.0}", 300.0 + ghi / 10.0));
    assert!(codes(&at_wien(format!("time,ghi\n{rows}"))).contains(&"not-like-sunlight"));

    // Hours of sunshine in a cloudy climate.
    let (typed, site) = ("55 70 110 160 195 180 165 155 130 100 70 50", json!({"latitude": 53.4}));
    let error = attempt(typed, json!({"site": site})).unwrap_err();
    assert!(error.detail().remedies.iter().any(|remedy| remedy.value == "sunshine_h=1"), "{error}");
    let sunshine = read_with(typed, json!({"site": site, "columns": {"sunshine_h": "1"}}));
    assert_eq!(sunshine.record.column(Sunshine).unwrap()[1], 2.5);
}

#[test]
fn a_known_convention_is_applied_and_anything_else_is_warned_of() {
    for (minutes, code) in [(60, "stamp-by-sun"), (-60, "clock-by-sun")] {
        let text = hours("time,ghi", 6, |_| minutes).replacen("2023-01-02T01:00:00,0.0\n", "", 1);
        let reading = at_wien(text);
        WIEN.assert_read(&reading);
        assert!(codes(&reading).contains(&code), "{:?}", reading.report.notes);
    }
    let stated = format!("# All times in UTC+1, start of the interval\n{}", hours("time,ghi", 6, |_| 180));
    let warning = at_wien(stated.clone()).report.messages.pop().unwrap();
    assert_eq!((warning.code, warning.remedies[0].option), ("off-noon", "clock"));
    WIEN.assert_read(&read_with(stated, json!({"site": WIEN.site(), "clock": warning.remedies[0].value})));
}

#[test]
fn summer_time_is_found_wherever_and_however_it_changes() {
    let from = |first: DateTime, last: DateTime| {
        move |time: DateTime| if (first..last).contains(&time) { 60 } else { 0 }
    };
    let legal = from(date(2023, 3, 26).at(2, 0, 0, 0), date(2023, 10, 29).at(2, 0, 0, 0));
    let midweek = from(date(2023, 3, 22).at(0, 0, 0, 0), date(2023, 9, 21).at(23, 0, 0, 0));
    assert_eq!(date(2023, 3, 22).weekday(), Weekday::Wednesday);
    let once = |text: String| {
        let mut lines: Vec<&str> = text.lines().collect();
        lines.dedup();
        lines.join("\n")
    };
    for text in [
        hours("time,ghi", 360, legal),
        once(hours("time,ghi", 360, legal)),
        once(hours("time,ghi", 360, midweek)),
    ] {
        WIEN.assert_read(&at_wien(text));
    }
    let named = read_with(once(hours("time,ghi", 360, legal)), json!({"clock": "Europe/Vienna"}));
    WIEN.assert_read(&named);
    assert_eq!(named.report.clock.unwrap(), "UTC+01:00");
}

#[test]
fn a_running_total_and_direct_with_diffuse_give_global() {
    let total = std::cell::Cell::new(0.0);
    let rows = WIEN.rows("2023-05-01", 4, 60, |start, ghi| {
        total.set(if start.hour() == 0 { 0.0 } else { total.get() } + ghi);
        format!("{},{:.2}", start + 1.hour(), total.get())
    });
    WIEN.assert_read(&at_wien(format!("time,Global radiation (Wh/m2)\n{rows}")));

    let rows = WIEN.rows("2023-05-01", 2, 10, |start, ghi| {
        format!("{start},{:.2},{:.2}", 0.6 * ghi / WIEN.cos_zenith(start + 5.minutes()).max(1e-9), 0.4 * ghi)
    });
    assert!(WIEN.miss(&at_wien(format!("time,dni,dhi\n{rows}"))) < 0.01);
}

#[test]
fn a_measured_direct_normal_is_kept() {
    let rows = WIEN.rows("2023-05-02", 1, 60, |start, ghi| {
        let (dni, beam) =
            if ghi > 20.0 { (200.0, 200.0 * WIEN.cos_zenith(start + 30.minutes())) } else { (0.0, 0.0) };
        format!("{start},{ghi},{},{dni}", ghi - beam)
    });
    let reading = at_wien(format!("time,ghi,dhi,dni\n{rows}"));
    let made =
        profile(&Site::try_from(reading.site).unwrap(), &reading.record, &ProfileOptions::default()).unwrap();
    assert_column(&reading, Dni, &made.dni);
}

#[test]
fn a_few_bad_rows_become_gaps() {
    let good = hours("time,ghi", 20, |_| 0);
    let faults = [
        ("2023-01-05T12:00:00,", "2023-01-05T12:00:00,ERR"),
        ("2023-01-06T12:00:00", "2023-01-0\u{fffd}T12"),
        ("2023-01-07T12:00:00", "2023-02-30T12:00:00"),
        ("2023-01-08T12:00:00", "2023-01-08T12:23:00"),
        ("2023-01-09T12:00:00,", "2023-01-09T12:00:00,7\n2023-01-09T12:00:00,"),
        ("2023-01-10T12:00:00,", "2023-01-10T12:00:00,1,"),
    ];
    for (right, wrong) in faults {
        let reading = at_wien(good.replace(right, wrong));
        WIEN.assert_read(&reading);
        assert_eq!(
            reading.record.column(Ghi).unwrap().iter().filter(|value| value.is_nan()).count(),
            1,
            "{wrong}"
        );
        assert!(has_note(&reading.report.notes, "Left out 1 "), "{wrong}");
    }
}

#[test]
fn rows_that_nothing_tells_apart_are_asked_about() {
    let rows = WIEN
        .rows("2023-05-01", 3, 1440, |start, ghi| format!("{0},north,{ghi:.0}\n{0},south,9", start.date()));
    let text = format!("date,Feld,ghi (W/m2)\n{rows}");
    let error = refusal(&text);
    assert_eq!((error.code(), &error.detail().remedies[0].value[..]), (ErrorCode::Ambiguous, "station=2"));
    WIEN.assert_read(&read_with(text, json!({"columns": {"station": "2"}, "station": "NORTH"})));
}

const RADIATION: [&str; 9] =
    ["ghi", "Globalstrahlung", "SolarRad", "radiation", "gre000", "x7", "Q", "Irradiancia global", "strahl"];
/// Each with its size in Wh/m², or 0 for a mean power.
const UNITS: [(&str, f64); 6] = [
    ("W/m2", 0.0),
    ("Wh/m2", 1.0),
    ("kWh/m2", 1000.0),
    ("MJ/m2", 277.778),
    ("kJ/m2", 0.277_778),
    ("J/cm2", 2.777_78),
];
/// Headings and spellings of a time, with `|` between cells.
const TIMES: [(&str, &str); 7] = [
    ("time", "%F %H:%M"),
    ("Zeitpunkt", "%d.%m.%Y %H:%M"),
    ("stamp", "%Y%m%d%H%M%S"),
    ("date|ObsTime", "%F|%H:%M"),
    ("Datum|Uhrzeit", "%d.%m.%Y|%H.%M"),
    ("year|doy|LST", "%Y|%-j|%H%M"),
    ("YYYY|MM|DD|hh|mm", "%Y|%m|%d|%H|%M"),
];

proptest! {
    #![proptest_config(Config { cases: 120, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn a_known_sky_is_read_right_or_doubted_or_refused(
        (latitude, longitude, seed, first_day) in (-55.0..60.0, -170.0..170.0_f64, any::<u64>(), 0..300_i64),
        (step, days) in select(vec![(1440, 40), (1440, 365), (60, 4), (60, 35), (30, 6), (10, 4)]),
        (heading, (unit, watt_hours), states_unit) in (select(&RADIATION[..]), select(&UNITS[..]), any::<bool>()),
        ((time_heading, spelling), separator) in (select(&TIMES[..]), select(vec![",", ";", "\t"])),
        (is_utc, ends, states_clock) in any::<(bool, bool, bool)>(),
        decoys in subsequence(vec![0, 1, 2, 3, 4], 0..4),
    ) {
        let sky = Sky { latitude, longitude, zone: (longitude / 15.0).round() as i64 * 60, seed };
        let is_daily = step == 1440;
        // Ten minutes are less than the sun can tell, and `ghi` with no unit is W/m² by our own rule.
        let late = if is_daily { 0 } else { i64::from(ends && step > 10) * step - i64::from(is_utc) * sky.zone };
        let states_unit = states_unit || heading == "ghi";
        let first = (date(2022, 1, 1) + first_day.days()).to_string();
        let rows = sky.rows(&first, days, step, |start, ghi| {
            let value = if watt_hours == 0.0 { ghi } else { ghi * step as f64 / 60.0 / watt_hours };
            let others: String = decoys.iter().map(|kind| format!("|{:.1}", decoy(*kind, start, ghi))).collect();
            format!("{}{others}|{value:.5}", (start + late.minutes()).strftime(spelling))
        });
        let others: String = decoys.iter().map(|kind| format!("|k{kind}")).collect();
        let above = if is_utc && states_clock { "# Times are in UTC\n" } else { "" };
        let unit = if states_unit { format!(" ({unit})") } else { String::new() };
        let text = format!("{above}{time_heading}{others}|{heading}{unit}\n{rows}").replace('|', separator);

        let Ok(reading) = attempt(&text, json!({"site": sky.site()})) else {
            // What states its quantity and unit must not be refused.
            prop_assert!(!states_unit || !["ghi", "Globalstrahlung"].contains(&heading), "{}\n{text:.300}", refusal(&text));
            return Ok(());
        };
        if sky.miss(&reading) > 0.005 && !warns(&reading) {
            let made = profile(&Site::try_from(reading.site)?, &reading.record, &ProfileOptions::default());
            let is_doubted = made.map_or(true, |made| made.messages.iter().any(|message| message.severity == Severity::Warning));
            prop_assert!(is_doubted, "{} {:?}\n{text:.600}", reading.report.summary, reading.report.notes);
        }
    }
}
