//! What each format holds, and what it says it lacks.

use suncurve::{Format, Place, Profile, Variable, WriteOptions, Written, write};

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
    assert!(write(&profile, &Format::Homer.into()).unwrap_err().to_string().contains("8759 of the 8760"));
}

/// The fields and their marks are those of the EnergyPlus Auxiliary Programs manual.
#[test]
fn epw_invents_no_weather() {
    let epw = written(&numbered("2023-06-21T23:00", 1), Format::Epw);
    let fields: Vec<&str> = epw.text.lines().nth(8).unwrap().split(',').collect();
    assert_eq!((fields.len(), &fields[..4]), (35, &["2023", "6", "21", "24"][..]));
    assert_eq!(
        [6, 8, 9, 13, 14, 15, 21].map(|at| fields[at]),
        ["99.9", "999", "999999", "1", "0.25", "0.5", "999"]
    );
    assert!(has_note(&epw.notes, "marked as missing"));
    assert!(has_note(&written(&numbered("2023-06-21T23:00", 1), Format::Sam).notes, "left empty"));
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
