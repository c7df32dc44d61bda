//! No input makes a reader panic or hang, and what we write we read back.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;
use suncurve::{
    Clock, Format, ProfileOptions, Record, Site, Timeline, Unit, Variable, profile, record_csv, write,
};

use crate::support::*;
use crate::workbooks::workbook;

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Pieces that lead deep into the readers.
const PIECES: &str = "\n|\n|\n|\r|,|,|;|\t| |\"|:|-|.|/|(|)|[|]|{|}|0|1|12|24|60|1,5|1.234|-999|1e308|99999999999999999999|2023|9999|0001|\
    2023-06-21|9999-12-31|01/02/03|20230621|T23:59|24:00|+14:00|Z|Jan|Feb|Mar|Year|Total|month|date|time|hour|minute|day|ghi|dhi|Kd|\
    beam|cloud|station|unit|kWh/m2|W/m2|Latitude|Slope|é|年|月|時|−|\u{feff}|null";

fn samples() -> Vec<Vec<u8>> {
    let texts = [
        year(1.0, " "),
        format!("Latitude: 48\nyear\t\tmonth\t\tH(h)_m\t\tKd\n{}", months(|_, name, daily| format!("2021\t\t{name}\t\t{}\t\t0.4", daily * 30.0))),
        format!("Year,{}\n2020,{}\n2021,{}", MONTHS.join(","), year(1.0, ","), year(1.0, ",")),
        "station;date;ghi_mj;cloud\nA;01/02/23;1,5;3\nB;13/02/23;2,5;10\nTotal;;4".into(),
        "time,ghi,dhi\n2023-06-21T22:00+01:00,100,50\n2023-06-21T23:00+01:00,,\n2023-06-22T00:00+01:00,0,0".into(),
        "Source,Location ID,Latitude,Longitude,Time Zone\nX,1,60,10,1\nYear,Month,Day,Hour,Minute,GHI\n2020,1,1,0,0,0\n2020,1,1,12,0,0".into(),
        "@ INSI LAT LONG\n  ABCD 29.6 -82.3\n@DATE  SRAD  TMAX\n82001   5.9  24.4\n82002        22.2".into(),
        include_str!("../fixtures/profile-v1.json").into(),
        r#"{"a": {"ghi": {"JAN": 1, "FEB": 2}}, "b": [{"date": "2023-01-01", "ghi": 1}], "c": [[1, 2]]}"#.into(),
    ];
    texts
        .into_iter()
        .map(String::into_bytes)
        .chain([workbook(&["date|ghi_mj\n@45292|9\n@45293|8"])])
        .collect()
}

fn piece() -> impl Strategy<Value = Vec<u8>> {
    let known = select(PIECES.split('|').map(|piece| piece.as_bytes().to_vec()).collect::<Vec<_>>());
    prop_oneof![9 => known, 1 => prop::collection::vec(any::<u8>(), 0..3)]
}

fn survives(bytes: &[u8]) {
    let corrected = json!({"start": "2024-02-28", "unit": "W/m2", "stamp": "middle", "site": {"latitude": 80, "longitude": 0}});
    for options in [json!({}), corrected] {
        match attempt(bytes, options) {
            Ok(reading) => {
                assert!(reading.record.rows() > 0 && reading.report.mean_daily_ghi.is_none_or(f64::is_finite))
            }
            Err(error) => assert!(error.to_string().ends_with('.'), "{error}"),
        }
    }
}

fn assert_close(found: &[f64], expected: &[f64]) {
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.iter().zip(expected) {
        assert!(
            (found - expected).abs() <= 1e-4 * expected.abs() + 1e-6 || found.is_nan() && expected.is_nan(),
            "{found} is not {expected}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_jumble_panics(pieces in prop::collection::vec(piece(), 0..60)) {
        survives(&pieces.concat());
    }

    #[test]
    fn no_damaged_file_panics(
        mut bytes in select(samples()),
        edits in prop::collection::vec((any::<Index>(), 0..6_usize, piece()), 1..4),
    ) {
        for (at, length, piece) in edits {
            let at = at.index(bytes.len());
            // An archive is read only if its offsets still hold.
            let length = if bytes.starts_with(b"PK") { piece.len() } else { length };
            bytes.splice(at..bytes.len().min(at + length), piece);
        }
        survives(&bytes);
    }

    #[test]
    fn a_tidy_table_reads_back(
        kind in 0..6_usize,
        day in 0..40_000_i32,
        step_minutes in select(vec![1_u32, 10, 30, 60, 180]),
        values in prop::collection::vec(prop::option::weighted(0.9, 7.0..998.0), 12),
    ) {
        let start = jiff::civil::date(1950, 1, 1) + jiff::Span::new().days(day);
        let intervals = |clock| Timeline::Intervals { start: start.at(6, 0, 0, 0), step_minutes, clock };
        let timeline = [
            Timeline::Climatology,
            Timeline::Months { start: start.first_of_month() },
            Timeline::Days { start },
            intervals(Clock::Offset(345)),
            intervals(Clock::Solar),
            intervals(Clock::Local),
        ][kind];
        let values: Vec<f64> = values.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect();
        let wind = values.iter().map(|value| value / 100.0).collect();
        let record = Record::new(timeline).with(Variable::Ghi, values)?.with(Variable::Wind, wind)?;
        let back = read(record_csv(&record)).record;
        prop_assert_eq!(back.timeline(), timeline);
        record.columns().for_each(|(variable, values)| assert_close(back.column(variable).unwrap(), values));
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn every_format_reads_back(latitude in -90.0..=90.0, zone in -44..=48, step in select(vec![60, 30, 15])) {
        let (longitude, offset) = (f64::from(zone) * 3.75, f64::from(zone) / 4.0);
        let site = Site::new(latitude)?.with_longitude(longitude)?.with_utc_offset(offset)?;
        // Twilight all year, and 6 kWh/m² a day at midsummer.
        let summer = if latitude < 0.0 { 0..30 } else { 140..200 };
        let ghi = (0..365).map(|day| if summer.contains(&day) { 6000.0 } else { 29.0 }).collect();
        let days = Record::new(days_from("2023-01-01")).with_radiation(Variable::Ghi, ghi, Unit::WhPerDay)?;
        let options: ProfileOptions = serde_json::from_value(json!({"step": step})).unwrap();
        let hours = profile(&site, &days, &options)?;
        let mean = hours.ghi.iter().sum::<f64>() / hours.ghi.len() as f64 * 0.024;

        for &format in Format::ALL.iter().filter(|format| **format != Format::Ddy) {
            let back = read(write(&hours, &format.into())?.text);
            prop_assert!((back.report.mean_daily_ghi.unwrap() / mean - 1.0).abs() < 1e-4, "{format:?}");
            let keeps_rows = !matches!(format, Format::MonthByHour | Format::Homer | Format::Epw) || step == 60 && format == Format::Epw;
            if keeps_rows {
                let clock = Clock::Offset(zone * 15);
                prop_assert_eq!(back.record.timeline(), Timeline::Intervals { start: hours.start, step_minutes: step, clock });
                for (variable, values) in [(Variable::Ghi, &hours.ghi), (Variable::Dhi, &hours.dhi), (Variable::Dni, &hours.dni)] {
                    assert_close(back.record.column(variable).unwrap(), values);
                }
            }
        }
    }
}
