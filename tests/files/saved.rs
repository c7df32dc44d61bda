//! Tables as programs and people save them. The right values are those of the made-up year and sky.

use jiff::ToSpan;
use jiff::civil::DateTime;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;
use suncurve::Variable::*;
use suncurve::{ReadOptions, Reading, Timeline};

use crate::sky::*;
use crate::support::*;

const CZECH: &str = "leden únor březen duben květen červen červenec srpen září říjen listopad prosinec";
const CROATIAN: &str =
    "siječanj veljača ožujak travanj svibanj lipanj srpanj kolovoz rujan listopad studeni prosinac";
const INDONESIAN: &str =
    "Januari Februari Maret April Mei Juni Juli Agustus September Oktober Nopember Desember";
const THAI: &str = "ม.ค. ก.พ. มี.ค. เม.ย. พ.ค. มิ.ย. ก.ค. ส.ค. ก.ย. ต.ค. พ.ย. ธ.ค.";

#[track_caller]
fn at_wien(text: impl AsRef<[u8]>) -> Reading {
    read_with(text, json!({"site": WIEN.site()}))
}

fn named(names: &str, line: impl Fn(&str, f64) -> String) -> String {
    months(|month, _, daily| line(names.split(' ').nth(month - 1).unwrap(), daily))
}

fn grid(title: &str, scale: f64) -> String {
    format!("{title}\n{}\n{}\n\n", MONTHS.join(" "), year(scale, " "))
}

fn column(title: &str, scale: f64) -> String {
    format!("{title}\nMonth;Value\n{}\n", months(|_, name, daily| format!("{name};{}", daily * scale)))
}

#[test]
fn a_year_of_months_is_read_however_it_was_saved() {
    let dated = months(|month, _, daily| format!("2019-{month:02}-01,{daily}"));
    let report =
        months(|month, name, daily| format!("{name} {} {} {daily}", daily * DAYS[month - 1], daily * 9.0));
    let extremes = |day: usize| (day * 7) % 27 + 1;
    let texts = [
        format!(",0\n{dated}"),
        format!("\"\",\"x\"\n{}", months(|month, _, daily| format!("\"{month}\",{daily}"))),
        format!(",0\n{}", months(|month, _, daily| format!("{},{daily}", month - 1))),
        format!("Unnamed: 0,0\n{dated}"),
        format!("\"Index\",\"ghi\"\n{dated}"),
        format!(
            "\"month\" \"ghi\"\n{}",
            months(|month, name, daily| format!("\"{month}\" \"{name}\" {daily}"))
        ),
        format!("ghi,temp\n{}", months(|_, name, daily| format!("{name},{daily},12"))),
        format!("GlobHor GlobInc T_Amb\nkWh/m² kWh/m² °C\n{report}Year 1250 1400 9"),
        format!("GlobHor\tGlobInc\tT_Amb\nkWh/m²\tkWh/m²\t°C\n{}", report.replace(' ', "\t")),
        format!("GlobHor T_Amb\n{}", months(|_, name, daily| format!("{name}. 21 {daily} 9"))),
        format!("GlobHor T_Amb\n{}", months(|month, _, daily| format!("{month} {daily} 9"))),
        column("Tilted", 1.2).replace("Value", "Radiation")
            + &column("Horizontal", 1.0).replace("Value", "Radiation"),
        format!(
            "Temperature\n{}\nGlobal radiation\n{}\nWind\n{}",
            year(3.0, " "),
            year(1.0, " "),
            year(0.5, " ")
        ),
        format!("Wien\t{}\tAnnual\nGHI\t{}\t3.4", MONTHS.join("\t"), year(1.0, "\t")),
        format!("Seehöhe,4\n{}", months(|_, name, daily| format!("{name},{daily}"))),
        format!("Bulan,GHI\n{}Tahun,3.4", named(INDONESIAN, |name, daily| format!("{name},{daily}"))),
        format!("Měsíc;GHI\n{}", named(CZECH, |name, daily| format!("{name};{daily}"))),
        named(CROATIAN, |name, daily| format!("{name} {daily}")),
        format!("month\tghi\n{}", named(THAI, |name, daily| format!("{name}\t{daily}"))),
        format!("ghi\n{}", months(|month, _, daily| format!("Tháng {month},{daily}"))),
        format!("{}\n{}", INDONESIAN, year(1.0, " ")),
        format!(";{}\nGHI;{}", CZECH.replace(' ', ";"), year(1.0, ";")),
        format!(
            "Month,Max,Day,Hour,GHI\n{}",
            months(|month, name, daily| format!("{name},9,{},{},{daily}", extremes(month), 11 + month % 3))
        ),
        format!(
            "Month,GHI,Max,Year\n{}",
            months(|month, name, daily| format!("{name},{daily},9,{}", 1990 + extremes(month)))
        ),
        format!(
            ",{}\nHighest,{}\nDay,9,21,14,2,30,17,5,11,8,1,3,26\nGlobal,{}",
            MONTHS.join(","),
            year(1.4, ","),
            year(1.0, ",")
        ),
        format!(",{}\nGlobal,{}\nDate,9,21,14,2,30,17,5,11,8,1,3,26", MONTHS.join(","), year(1.0, ",")),
        grid("Insolation on a horizontal surface", 1.0) + &grid("Best angle (degrees)", 9.0),
        grid("Tilted radiation (MJ/m2)", 4.0)
            + &grid("Diffuse radiation", 0.5)
            + &grid("Global radiation", 1.0),
        column("Air temperature", 3.0)
            + &column("Global horizontal radiation", 1.0)
            + &column("Something", 2.0),
        format!("48.2 16.4 200\n{}", months(|_, name, daily| format!("{name} {daily}"))),
    ];
    let faults: Vec<String> = (texts.iter())
        .filter_map(|text| match attempt(text, json!({"site": WIEN.site()})) {
            Ok(reading) => {
                let ghi = reading.record.column(Ghi).unwrap_or_default();
                let is_right = ghi.len() == 12
                    && ghi.iter().zip(YEAR).all(|(ghi, daily)| (ghi - 1000.0 * daily).abs() < 0.01);
                (!is_right)
                    .then(|| format!("{text:.120}\n{} {:?}", reading.report.summary, reading.report.notes))
            }
            Err(error) => Some(format!("{text:.120}\n{error}")),
        })
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn twelve_names_that_say_otherwise_are_no_months() {
    let towns = format!("Town,GHI\n{}", named(CZECH, |name, daily| format!("{name},{daily}")));
    assert!(attempt(towns, json!({})).is_err());
    let shuffled =
        named("Jan Mar Feb May Apr Jul Jun Aug Sep Okt Nop Des", |name, daily| format!("{name},{daily}"));
    assert!(attempt(format!("month,ghi\n{shuffled}"), json!({})).is_err());
}

#[test]
fn one_of_several_tables_is_chosen_as_a_sheet_is() {
    let text =
        format!("Latitude: 48.2\n\n{}{}", grid("Global radiation, A", 0.9), grid("Global radiation, B", 1.0));
    let first = read(&text);
    let warning = first.report.messages.iter().find(|message| message.code == "first-of-tables").unwrap();
    assert_eq!(first.report.preview.sheets, ["Global radiation, A", "Global radiation, B"]);
    let second = read_with(&text, json!({"sheet": warning.remedies[0].value}));
    assert_year(&second);
    assert_eq!(second.site.latitude, Some(48.2));

    // A page's title and headings, or a remark, do not end a table.
    let page = |first| WIEN.rows(first, 15, 1440, |start, ghi| format!("{},{ghi:.1}", start.date()));
    for between in
        ["\nPage 2\ndate,ghi (W/m2)\n", "\nSensor error\n", "\nGlobal radiation\ndate,ghi (W/m2)\n"]
    {
        let text = format!(
            "Global radiation\ndate,ghi (W/m2)\n{}{between}{}",
            page("2023-06-01"),
            page("2023-06-16")
        );
        assert_eq!(at_wien(text).record.rows(), 30, "{between}");
    }
}

#[test]
fn a_site_is_taken_from_a_line_that_does_not_name_it() {
    let table = "date,ghi_mj\n2023-06-01,18";
    let lines = [
        ("723170,\"Some Valley\",NC,-5,36.1,-79.95,273", false),
        ("Some Valley;36,1;-79,95;-5;273", false),
        ("Some Valley 36°06'N 79.95 W", false),
        ("Some Valley,36.1,-79.95,273", true),
        ("36.1 -79.95", true),
    ];
    for (line, is_doubted) in lines {
        let reading = read(format!("{line}\n{table}"));
        let found = (reading.site.latitude, reading.site.longitude, warns(&reading));
        assert_eq!(found, (Some(36.1), Some(-79.95), is_doubted), "{line}");
    }
    for line in ["Version 2.1 1.5", "Mean,3.4,12.5", "2023,6,1,30"] {
        assert_eq!(read(format!("{line}\n{table}")).site.latitude, None, "{line}");
    }
    let elsewhere = read_with(format!("36.1 -79.95\n{table}"), json!({"site": {"latitude": 48}}));
    assert_eq!(elsewhere.site.longitude, None);
}

/// Six days of hours, with cells made from the global, the diffuse and the cosine of the zenith angle.
fn parts(headings: &str, cells: impl Fn(f64, f64, f64) -> String) -> String {
    let rows = WIEN.rows("2023-05-01", 6, 60, |start, ghi| {
        format!("{start},{}", cells(ghi, 0.3 * ghi, WIEN.cos_zenith(start + 30.minutes())))
    });
    format!("time,{headings}\n{rows}")
}

#[test]
fn like_columns_are_told_apart_or_doubted() {
    let both = |headings| at_wien(parts(headings, |ghi, dhi, _| format!("{ghi},{},{dhi}", 0.8 * dhi)));
    for headings in ["ghi,dif,difh", "ghi,diffuse,Diffuse horizontal", "Glo_H,Dif_T,Dif_H"] {
        let reading = both(headings);
        let [ghi, dhi] = [Ghi, Dhi].map(|variable| reading.record.column(variable).unwrap()[12]);
        assert!((dhi / ghi - 0.3).abs() < 1e-9 && !warns(&reading), "{headings}");
    }
    assert!(codes(&both("ghi,diffuse south,diffuse")).contains(&"part-with-rivals"));

    let beam = |ghi: f64, dhi: f64, _| format!("{dhi},{}", ghi - dhi);
    for headings in ["dhi,dirhi", "SWdif,SWdir", "dif,dir", "diffuse,direct"] {
        WIEN.assert_read(&at_wien(parts(headings, beam)));
    }
    let normal = parts("diffuse,direct", |ghi, dhi, sun| {
        format!("{dhi},{}", ((ghi - dhi) / sun.max(0.01)).min(900.0))
    });
    assert!(WIEN.miss(&at_wien(&normal)) < 0.02);
    assert_eq!(refusal(&normal).detail().remedies[0].value, "dni=3");

    let unknown = at_wien(parts("dhi,k7", beam));
    let remedies = unknown.report.messages.iter().flat_map(|message| &message.remedies);
    assert!(warns(&unknown) && remedies.into_iter().any(|remedy| remedy.value == "beam=3"));
}

#[test]
fn a_loggers_day_ends_at_its_stamp_without_the_time_too() {
    let reading = read("TIMESTAMP,RECORD,SlrMJ_Tot\nTS,RN,MJ/m^2\n,,Tot\n2022-06-09,1,18\n2022-06-10,2,9");
    assert_eq!(reading.record.timeline(), days_from("2022-06-08"));
}

#[test]
fn rows_for_the_daytime_alone_still_show_their_unit() {
    for hours in [3..22, 5..20, 7..17] {
        let rows = WIEN.rows("2023-04-01", 40, 60, |start, ghi| match hours.contains(&start.hour()) {
            true => format!("{start},{:.2}", 0.36 * ghi),
            false => String::new(),
        });
        let reading = at_wien(format!("time,global radiation\n{rows}"));
        WIEN.assert_read(&reading);
        assert_eq!(reading.report.mean_daily_ghi.is_some(), hours.start < 7, "{hours:?}");
    }
}

#[test]
fn a_bare_year_has_the_step_that_its_length_gives() {
    for step in [10, 30, 180] {
        let reading = at_wien(WIEN.rows("2023-01-01", 365, step, |_, ghi| format!("{:.4}", ghi / 1000.0)));
        assert!(
            matches!(reading.record.timeline(), Timeline::Intervals { step_minutes, .. } if i64::from(step_minutes) == step)
        );
        WIEN.assert_read(&reading);
    }
}

/// On the equator, the year's mean day has 10.0 kWh/m² above the atmosphere (Duffie and Beckman 2013, Table 1.10.1).
#[test]
fn clearness_indices_give_the_global_radiation() {
    let texts =
        ["0.5 ".repeat(12), format!("Month,Clearness index\n{}", months(|_, name, _| format!("{name},0.5")))];
    for text in texts {
        let reading = read_with(&text, json!({"site": {"latitude": 0}}));
        assert!((reading.report.mean_daily_ghi.unwrap() - 5.0).abs() < 0.03, "{text}");
        assert_eq!(refusal(&text).option(), Some("latitude"));
    }
    let both = months(|_, name, daily| format!("{name},0.5,{daily}"));
    assert_year(&read(format!("Month,Clearness Index,Daily Radiation (kWh/m2/day)\n{both}")));
}

#[test]
fn a_unit_may_have_a_multiple() {
    let units =
        [("0.01 MJ/m2/day", 360.0), ("1/10 kWh/m²/day", 10.0), ("10*kJ/m2/day", 360.0), ("0,1kWh/m2", 10.0)];
    let mut options = ReadOptions::default();
    for (unit, scale) in units {
        options.set_unit(unit).unwrap();
        let days =
            format!("date,ghi\n{}", months(|day, _, daily| format!("2023-06-{day:02},{}", daily * scale)));
        assert_year(&suncurve::read(days.as_bytes(), &options).unwrap());
    }
    for wrong in ["0 kWh/m2", "-1 W/m2", "10", "lux"] {
        assert_eq!(options.set_unit(wrong).unwrap_err().option(), Some("unit"), "{wrong}");
    }
}

/// Headings and spellings of a day, with `|` between cells, and the option that they need.
const DAYS_SPELLED: [(&str, &str, &str); 11] = [
    ("", "%F", ""),
    ("Index", "%F", ""),
    ("date", "%Y-%j", ""),
    ("k", "%Y/%j", ""),
    ("year|k", "%Y|%-j", ""),
    ("year|k", "%Y|%-j", "k"),
    ("n", "%-j", ""),
    ("Date", "%-j", ""),
    ("time", "%-j", ""),
    ("JJ|AAAA", "%-j|%Y", ""),
    ("month|day", "%-m|%-j", ""),
];
const ABOVE: [&str; 5] =
    ["", "365\n", "7|Some Valley|AT|1|48.2|16.4|200\n", "units 1\nsite_elevation 200\n", "1|2|3|4|5|6|7|8\n"];

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn a_year_of_days_is_read_however_it_was_saved(
        ((dates, spelling, doy), above) in (select(&DAYS_SPELLED[..]), select(&ABOVE[..])),
        (heading, separator, line_end) in (select(vec!["ghi", "0", "Globalstrahlung", "x"]), select(vec![",", ";", "\t", " "]), select(vec!["\n", "\r\n", "\r"])),
        (seed, has_wind) in any::<(u64, bool)>(),
    ) {
        let sky = Sky { seed, ..WIEN };
        let (wind, speed) = if has_wind && heading.len() > 1 { ("|wind", "|3.5") } else { ("", "") };
        let rows = sky.rows("2023-01-01", 365, 1440, |start: DateTime, ghi| format!("{}|{:.3}{speed}", start.strftime(spelling), ghi * 0.024));
        let text = format!("{above}{dates}|{heading}{wind}\n{rows}").replace('|', separator).replace('\n', line_end);
        let options = if doy.is_empty() { json!({"site": sky.site()}) } else { json!({"site": sky.site(), "columns": {"doy": "2"}}) };
        let reading = attempt(&text, options).map_err(|error| TestCaseError::fail(format!("{error}\n{text:.200}")))?;
        let is_whole = reading.record.rows() == 365 && reading.record.column(Wind).is_some() != wind.is_empty();
        prop_assert!(sky.miss(&reading) < 0.005 && is_whole, "{} {:?}\n{text:.200}", reading.report.summary, reading.report.notes);
    }
}
