//! What each format holds, and what it says it lacks.

use suncurve::{
    Format, Place, Profile, ProfileOptions, Quantity, Record, Severity, Site, Timeline, Variable,
    WriteOptions, Written, profile, write,
};

use crate::support::*;

/// Hours from `start` at UTC+1, each with a `ghi` of its number from 1.
fn numbered(start: &str, rows: usize) -> Profile {
    let mut profile = Profile::default();
    profile.site = Place {
        latitude: Some(48.25),
        longitude: Some(16.35),
        elevation: Some(203.0),
        utc_offset: Some(1.0),
    };
    (profile.start, profile.offset_minutes, profile.step_minutes) = (start.parse().unwrap(), Some(60), 60);
    profile.ghi = (1..=rows).map(|row| row as f64).collect();
    (profile.dhi, profile.dni) = (vec![0.5; rows], vec![0.25; rows]);
    profile
}

fn written(profile: &Profile, format: Format) -> Written {
    write(profile, &format.into()).unwrap()
}

fn into(profile: &Profile, template: &str) -> suncurve::Result<Written> {
    let mut options = WriteOptions::from(Format::Epw);
    options.epw_template = Some(template.to_owned());
    write(profile, &options)
}

#[test]
fn gaps_are_each_format_s_own_mark() {
    let mut profile = numbered("2023-06-21T11:00", 2);
    (profile.ghi[1], profile.dhi[1], profile.dni[1]) = (f64::NAN, f64::NAN, f64::NAN);
    let ends = [
        (Format::Csv, "time,ghi,dhi,dni\n2023-06-21T11:00+01:00,1,0.5,0.25\n2023-06-21T12:00+01:00,,,\n"),
        (Format::CsvSemicolon, "2023-06-21T11:00+01:00;1;0,5;0,25\n2023-06-21T12:00+01:00;;;\n"),
        (Format::Sam, "2023,6,21,11,30,1,0.25,0.5,,\n2023,6,21,12,30,,,,,\n"),
        (Format::Json, include_str!("../fixtures/profile-v1.json")),
    ];
    for (format, end) in ends {
        assert!(written(&profile, format).text.ends_with(end), "{}", written(&profile, format).text);
    }
    assert_column(&read(ends[3].1), Variable::Ghi, &[1.0, f64::NAN]);
    assert!(write(&profile, &Format::Homer.into()).unwrap_err().to_string().contains("less than a year"));
}

/// The fields and their marks are those of the EnergyPlus Auxiliary Programs manual.
#[test]
fn without_temperature_no_weather_is_invented() {
    let epw = written(&numbered("2023-06-21T23:00", 1), Format::Epw);
    let fields: Vec<&str> = epw.text.lines().nth(8).unwrap().split(',').collect();
    assert_eq!((fields.len(), &fields[..4]), (35, &["2023", "6", "21", "24"][..]));
    assert_eq!(
        [6, 8, 9, 13, 14, 15, 21].map(|at| fields[at]),
        ["99.9", "999", "999999", "1", "0.25", "0.5", "999"]
    );
    for file in [epw, written(&numbered("2023-06-21T23:00", 1), Format::Sam)] {
        assert_eq!((file.messages[0].code, file.messages[0].severity), ("no-temperature", Severity::Warning));
        assert!(file.text.contains("Simulators will accept it and give nonsense"));
    }
}

/// The profile of so many days from `start` in Wien, at 1000 m, after `change` to each day's total and mean temperature.
fn with_temperature(start: &str, days: usize, change: impl FnOnce(&mut [f64], &mut [f64])) -> Profile {
    let (mut totals, mut temperatures) =
        (vec![1500.0; days], (0..days).map(|day| (day % 9) as f64).collect::<Vec<_>>());
    change(&mut totals, &mut temperatures);
    let record =
        Record::new(Timeline::Days { start: start.parse().unwrap() }).with(Variable::Ghi, totals).unwrap();
    let site = Site::new(48.25).unwrap().with_longitude(16.35).unwrap().with_elevation(1000.0).unwrap();
    profile(&site, &record.with(Variable::Temperature, temperatures).unwrap(), &ProfileOptions::default())
        .unwrap()
}

/// The fields of each row after `header` lines.
fn rows_of(file: &Written, header: usize) -> Vec<Vec<&str>> {
    file.text.lines().skip(header).map(|line| line.split(',').collect()).collect()
}

fn codes(file: &Written) -> Vec<&str> {
    file.messages.iter().map(|message| message.code).collect()
}

/// The limits are those of the EnergyPlus Auxiliary Programs manual; 89 875 Pa is the standard atmosphere at 1000 m.
#[test]
fn an_epw_with_temperature_has_all_that_energyplus_reads() {
    let epw = written(&with_temperature("2023-03-01", 20, |_, _| {}), Format::Epw);
    for row in rows_of(&epw, 8) {
        let [dry, dew, humidity, pressure, infrared, direction, wind, total, opaque, snow, rain] =
            [6, 7, 8, 9, 12, 20, 21, 22, 23, 30, 33].map(|at| row[at].parse::<f64>().unwrap());
        assert_eq!((row.len(), row[4], pressure, snow, rain), (35, "60", 89_875.0, 0.0, 0.0));
        assert!(dry < 70.0 && dew <= dry && humidity <= 100.0 && direction < 360.0 && wind < 40.0, "{row:?}");
        let black_body = 5.67e-8 * (dry + 273.15).powi(4);
        assert!(opaque <= total && total <= 10.0 && (0.7..1.0).contains(&(infrared / black_body)), "{row:?}");
    }
    let comment = epw.text.lines().nth(5).unwrap();
    assert!(epw.notes.len() == 9 && epw.notes.iter().all(|note| comment.contains(&note.replace(',', ";"))));
    assert!(comment.contains("temperature from daily values") && comment.matches(',').count() == 1);
}

/// By Kusuda and Achenbach, a yearly wave shrinks by exp(−z/d) and lags by z/d radians. This soil has d = 2.545 m.
#[test]
fn an_epw_of_a_year_has_ground_temperatures() {
    let wave = |days: f64, depth: f64| {
        10.0 - 10.0 * (-depth / 2.545).exp() * (std::f64::consts::TAU * days / 365.0 - depth / 2.545).cos()
    };
    let hours = with_temperature("2023-01-01", 365, |_, temperatures| {
        temperatures.iter_mut().zip(0..).for_each(|(day, number)| *day = wave(f64::from(number) + 0.5, 0.0));
    });
    let epw = written(&hours, Format::Epw);
    let fields = &rows_of(&epw, 3)[0];
    assert_eq!((fields.len(), fields[1]), (50, "3"));
    for layer in fields[2..].chunks(16) {
        for (month, field) in layer[4..].iter().enumerate() {
            let expected =
                wave(DAYS[..month].iter().sum::<f64>() + DAYS[month] / 2.0, layer[0].parse().unwrap());
            assert!((field.parse::<f64>().unwrap() - expected).abs() < 0.2, "{layer:?}");
        }
    }
}

#[test]
fn weather_files_read_back_and_then_assume_less() {
    let hours = with_temperature("2023-03-01", 20, |_, _| {});
    for format in [Format::Sam, Format::Epw] {
        let reading = read(written(&hours, format).text);
        let back =
            profile(&Site::try_from(reading.site).unwrap(), &reading.record, &ProfileOptions::default())
                .unwrap();
        assert_eq!(back.start, hours.start);
        let [ours, theirs] = [&hours, &back].map(|profile| profile.column(Quantity::Temperature).unwrap());
        assert!(ours.iter().zip(theirs).all(|(ours, theirs)| (ours - theirs).abs() < 0.0051), "{format:?}");
        assert_eq!(codes(&written(&back, Format::Sam)), ["sam-not-one-year"]);
    }
}

/// The standard atmosphere has 898.75 hPa at 1000 m.
#[test]
fn sea_level_pressure_is_brought_to_the_site() {
    let site = Site::new(48.25).unwrap().with_longitude(16.35).unwrap().with_elevation(1000.0).unwrap();
    for (given, expected) in [(1013.25, "898.75"), (905.0, "905")] {
        let record = read(format!(
            "date,ghi (Wh/m2),temp,pressure (hPa)\n2023-03-01,2000,5,{given}\n2023-03-02,2000,6,{given}"
        ))
        .record;
        let sam = written(&profile(&site, &record, &ProfileOptions::default()).unwrap(), Format::Sam);
        assert_eq!(rows_of(&sam, 3)[0].last(), Some(&expected));
    }
}

#[test]
fn a_year_from_july_is_written_january_first() {
    for (start, days) in [("2022-07-01", 365), ("2023-07-01", 366)] {
        let hours = with_temperature(start, days, |_, _| {});
        let (sam, epw) = (written(&hours, Format::Sam), written(&hours, Format::Epw));
        for (file, header, length) in [(&sam, 3, 8760), (&epw, 8, 24 * days)] {
            let rows = rows_of(file, header);
            assert_eq!(
                (rows.len(), &rows[0][1..3], &rows[length - 1][..3]),
                (length, &["1", "1"][..], &[&start[..4], "12", "31"][..])
            );
            assert!(codes(file).contains(&"january-first") && !codes(file).contains(&"sam-not-one-year"));
            assert!((read(&file.text).report.mean_daily_ghi.unwrap() - 1.5).abs() < 1e-3);
        }
        assert!(epw.text.contains(",1/1,12/31\n"));
    }
}

#[test]
fn a_few_gaps_are_filled_for_a_simulator_and_many_are_not() {
    let with_gaps = |days: std::ops::Range<usize>, temperature_days: std::ops::Range<usize>| {
        let hours = with_temperature("2023-01-01", 365, |totals, temperatures| {
            totals[days].fill(f64::NAN);
            temperatures[temperature_days].fill(f64::NAN);
        });
        written(&hours, Format::Sam)
    };
    let few = with_gaps(40..45, 360..365);
    assert!(rows_of(&few, 3).iter().flatten().all(|cell| cell.parse::<f64>().is_ok()));
    assert_eq!(codes(&few)[..2], ["weather-gaps-filled", "radiation-gaps-filled"]);
    assert!(codes(&with_gaps(40..140, 0..0)).contains(&"too-many-gaps-to-simulate"));
    assert_eq!(codes(&with_gaps(0..0, 40..140)), ["no-temperature"]);
}

#[test]
fn a_weather_file_finds_the_note_on_modelled_weather_by_its_code() {
    let mut hours = with_temperature("2023-01-01", 365, |_, _| {});
    let note = hours.messages.iter_mut().find(|message| message.code == "weather-modelled").unwrap();
    note.text = "Reworded.".to_owned();
    assert!(written(&hours, Format::Epw).text.contains("\nCOMMENTS 1,Reworded. Humidity"));
}

#[test]
fn nearly_a_year_becomes_one() {
    for (start, days) in [("2023-01-03", 363), ("2023-01-01", 366), ("2024-01-01", 365)] {
        let sam = written(&with_temperature(start, days, |_, _| {}), Format::Sam);
        let rows = rows_of(&sam, 3);
        assert_eq!(
            (rows.len(), &rows[0][1..4], codes(&sam)[0]),
            (8760, &["1", "1", "0"][..], "rounded-to-year")
        );
        assert!(rows.iter().flatten().all(|cell| cell.parse::<f64>().is_ok()));
    }
}

#[test]
fn sam_is_offered_one_year_of_a_longer_record() {
    let sam = written(&with_temperature("2021-11-01", 500, |_, _| {}), Format::Sam);
    let warning = sam.messages.iter().find(|message| message.code == "sam-not-one-year").unwrap();
    assert_eq!((warning.remedies[0].option, warning.remedies[0].value.as_str()), ("year", "2022"));
}

#[test]
fn a_template_keeps_its_weather_and_its_clock() {
    let template = written(&numbered("2020-01-01T00:00", 8784), Format::Epw).text;
    let template = template
        .replace(",?,99.9,", ",?,-3.5,")
        .replace("Site,-,-,suncurve,999999,48.25,16.35,1,", "=cmd(),-,-,X,1,48.25,16.35,2,");
    let epw = into(&numbered("2023-01-01T00:00", 8760), &template).unwrap();
    assert!(epw.text.starts_with("LOCATION,cmd(),-,"));
    let reading = read(&epw.text);
    assert_column(&reading, Variable::Temperature, &[-3.5; 8784]);
    // One hour later on the template's clock, with the year's last hour come round to its start.
    let ghi = reading.record.column(Variable::Ghi).unwrap();
    assert_eq!((&ghi[..3], ghi[59 * 24 + 12]), (&[8760.0, 1.0, 2.0][..], ghi[58 * 24 + 12]));
    assert_eq!(
        into(&numbered("2023-01-01T00:00", 24), "date,ghi").unwrap_err().option(),
        Some("epwTemplate")
    );
}

#[test]
fn simulation_years_have_8760_whole_hours() {
    let leap = numbered("2024-01-01T00:00", 8784);
    assert_eq!(
        [Format::Homer, Format::Sam].map(|format| written(&leap, format).text.lines().count()),
        [8760, 8763]
    );
    assert_eq!(written(&leap, Format::Homer).text.lines().nth(59 * 24), Some("1.441"));

    let late = written(&numbered("2023-01-01T00:45", 8760), Format::Homer);
    assert_eq!(late.text.lines().nth(1), Some("0.00125"));
    assert!(has_note(&late.notes, "did not start on the hour"));
}

#[test]
fn clock_formats_ask_for_the_longitude() {
    let mut profile = numbered("2023-01-01T00:00", 24);
    (profile.site.longitude, profile.offset_minutes) = (None, None);
    for format in [Format::Sam, Format::Epw] {
        assert_eq!(write(&profile, &format.into()).unwrap_err().option(), Some("longitude"));
    }
}
