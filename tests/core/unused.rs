//! An option or a column that has no effect gets a note, and a refused option gets a way out.

use serde_json::{Value, json};
use suncurve::{
    CalibrateOptions, Clock, Family, Format, Learner, Message, Parameter, Profile, Record, ScoreOptions,
    Site, Timeline, Variable, calibrate, fit, profile, score, score_stations, write,
};

use crate::support::*;

fn with<T: serde::de::DeserializeOwned>(options: &Value) -> T {
    serde_json::from_value(options.clone()).unwrap()
}

/// Whether the note `code` lists `name`.
fn names(messages: &[Message], code: &str, name: &str) -> bool {
    let lists = |(_, value): &(_, Parameter)| matches!(value, Parameter::List(all) if all.contains(&Parameter::Text(name.into())));
    messages.iter().any(|message| message.code == code && message.parameters.iter().any(lists))
}

fn remedies(message: &Message) -> Vec<String> {
    message.remedies.iter().map(|remedy| format!("{}={}", remedy.option, remedy.value)).collect()
}

/// Months, days and hours, each without its diffuse part and with it.
fn records() -> Vec<Record> {
    let days = daily("2023-06-20", &[6000.0, 3000.0]);
    let hours = profile(&wien().0, &days, &options(|options| options.seed = Some(1))).unwrap();
    let timeline = Timeline::Intervals { start: hours.start, step_minutes: 60, clock: Clock::Local };
    let months = Record::new(Timeline::Climatology).with(Variable::Ghi, wien_ghi().into()).unwrap();
    let both = |record: Record| {
        let dhi = record.column(Variable::Ghi).unwrap().iter().map(|ghi| 0.6 * ghi).collect();
        [record.clone(), record.with(Variable::Dhi, dhi).unwrap()]
    };
    [months, days, Record::new(timeline).with(Variable::Ghi, hours.ghi).unwrap()]
        .into_iter()
        .flat_map(both)
        .collect()
}

/// Expected: the profile itself. No value here is one that a default stands for.
#[test]
fn an_option_is_named_exactly_where_it_changes_nothing() {
    let changes = json!({
        "fit": "step", "shape": "cprg", "split": "brl", "clearSky": "solis", "climate": "tropical", "seed": 2,
        "band": true, "azimuth": 100, "albedo": 0.6, "skyModel": "isotropic", "trackerAxis": 90, "trackerLimit": 10,
        "groundCover": 0.8, "horizon": "0 20\n90 20\n180 20\n270 20", "losses": 30, "dcAc": 4, "mounting": "roof",
    });
    let bits = |profile: &Profile| -> Vec<u64> {
        profile.columns().flat_map(|(_, values)| values).map(|value| value.to_bits()).collect()
    };
    let settings = [
        json!({}),
        json!({ "shape": "clear-sky", "tilt": 30, "pv": 1 }),
        json!({ "tracker": "single-axis", "seed": 1 }),
    ];
    for (record, setting) in
        records().iter().flat_map(|record| settings.iter().map(move |setting| (record, setting)))
    {
        let before = bits(&profile(&wien().0, record, &with(setting)).unwrap());
        for (key, value) in changes.as_object().unwrap() {
            let mut changed = setting.clone();
            changed[key] = value.clone();
            let after = profile(&wien().0, record, &with(&changed)).unwrap();
            let case = format!(
                "{key} in {changed} on {:?} with {} columns",
                record.timeline(),
                record.columns().count()
            );
            assert_eq!(names(&after.messages, "unused-options", key), bits(&after) == before, "{case}");
        }
    }
}

#[test]
fn the_other_verbs_name_their_unused_options_too() {
    let (site, record) = wien();
    let curves = fit(&site, &record, &with(&json!({ "clearSky": "solis", "climate": "tropical" }))).unwrap();
    assert!(names(&curves.messages, "unused-options", "climate"));

    let solar =
        profile(&Site::new(48.25).unwrap().with_utc_offset(1.0).unwrap(), &record, &options(|_| {})).unwrap();
    assert!(names(&solar.messages, "unused-options", "utcOffset"));
    let summary = write(&solar, &with(&json!({ "summary": true, "totals": "day" }))).unwrap();
    assert!(names(&summary.messages, "unused-options", "totals"));

    let sunshine: Vec<f64> = (0..60).map(|day| f64::from(day * 7 % 13)).collect();
    let totals: Vec<f64> = sunshine.iter().map(|hours| 2500.0 + 400.0 * hours).collect();
    let station = daily("2023-05-20", &totals).with(Variable::Sunshine, sunshine).unwrap();
    let mut asked = CalibrateOptions::default();
    (asked.only, asked.learner) = (
        Some("angstrom-prescott".into()),
        *Learner::ALL.iter().find(|other| **other != asked.learner).unwrap(),
    );
    assert!(names(&calibrate(&site, &station, &asked).unwrap().messages, "unused-options", "learner"));
    asked.family = Some(Family::ALL[0]);
    assert_eq!(remedies(calibrate(&site, &station, &asked).unwrap_err().detail()), ["family="]);
}

#[test]
fn columns_that_are_not_used_or_not_written_are_named() {
    let (site, record) = wien();
    let record = record
        .with(Variable::Dni, wien_ghi().into())
        .unwrap()
        .with(Variable::Temperature, vec![9.0; 12])
        .unwrap();
    let year = profile(&site, &record, &with(&json!({ "tilt": 30 }))).unwrap();
    assert!(
        names(&year.messages, "unused-columns", "dni") && !names(&year.messages, "unused-columns", "temp")
    );
    assert!(names(&fit(&site, &record, &Default::default()).unwrap().messages, "unused-columns", "temp"));
    assert!(names(&write(&year, &Format::Epw.into()).unwrap().messages, "columns-not-written", "poa"));
    assert_eq!(
        remedies(write(&year, &Format::Csv.into()).unwrap().messages.last().unwrap()),
        ["weather=true"]
    );
}

#[test]
fn a_refused_option_comes_with_a_value_that_works_or_is_to_be_left_out() {
    let mut means = wien_ghi();
    means[3] = f64::NAN;
    let (months, days) = (monthly(&means, suncurve::Unit::WhPerDay), daily("2020-06-20", &[6000.0]));
    let high = wien().0.with_elevation(3000.0).unwrap();
    for (record, asked, expected) in [
        (&days, json!({ "years": 5 }), &["years="][..]),
        (&days, json!({ "year": 2031 }), &["year=2020", "year="]),
        (&days, json!({ "correction": "annual" }), &["shape=cpr", "correction="]),
        (&days, json!({ "tilt": 30, "tracker": "single-axis" }), &["tilt=", "tracker="]),
        (&days, json!({ "clearSky": "hottel" }), &["clearSky=solis"]),
        (&days, json!({ "step": 14 }), &["step=15"]),
        (&months, json!({ "fit": "cosine" }), &["fit=smooth"]),
        (&months, json!({ "years": 900, "seed": 1 }), &["years=603"]),
    ] {
        assert_eq!(remedies(profile(&high, record, &with(&asked)).unwrap_err().detail()), expected);
    }
}

#[test]
fn the_remedies_of_a_file_do_not_go_round() {
    let years =
        profile(&wien().0, &wien().1, &with(&json!({ "years": 3, "seed": 1, "year": 2025 }))).unwrap();
    let sam = write(&years, &Format::Sam.into()).unwrap();
    assert_eq!(
        remedies(sam.messages.iter().find(|message| message.code == "sam-not-one-year").unwrap()),
        ["years="]
    );

    for (days, expected) in [(365, &["fillGaps=true", "format=csv"][..]), (200, &["format=csv"])] {
        let mut totals = vec![4000.0; days];
        totals[100] = f64::NAN;
        let hours =
            profile(&Site::new(0.0).unwrap(), &daily("2023-01-01", &totals), &options(|_| {})).unwrap();
        assert_eq!(remedies(write(&hours, &Format::Homer.into()).unwrap_err().detail()), expected);
    }
}

#[test]
fn a_score_names_the_columns_and_options_that_it_does_not_use() {
    let with_more = |record: &Record| {
        let rows = record.rows();
        record
            .clone()
            .with(Variable::Dni, vec![0.0; rows])
            .unwrap()
            .with(Variable::Temperature, vec![9.0; rows])
            .unwrap()
    };
    let unused =
        |messages: &[Message]| ["dhi", "dni", "temp"].map(|name| names(messages, "unused-columns", name));
    let [_, months, _, days, _, hours] = &records()[..] else { panic!("there are six records") };
    let mut against_months = ScoreOptions::default();
    against_months.from = Some(wien().1);
    for (record, options, expected) in [
        (hours, &ScoreOptions::default(), [false, false, true]),
        (days, &ScoreOptions::default(), [false, true, true]),
        (months, &against_months, [true, true, true]),
    ] {
        assert_eq!(unused(&score(&wien().0, &with_more(record), options).unwrap().messages), expected);
    }

    let no_longitude = Site::new(48.25).unwrap().with_utc_offset(1.0).unwrap();
    let messages = |site: &Site| score(site, days, &ScoreOptions::default()).unwrap().messages;
    assert!(names(&messages(&no_longitude), "unused-options", "utcOffset"));
    assert!(messages(&wien().0).iter().all(|message| !message.code.starts_with("unused")));
}

#[test]
fn a_score_offers_to_leave_out_a_refused_option_where_that_works() {
    let [months, _, days, ..] = &records()[..] else { panic!("there are six records") };
    let ways =
        |record, options: &ScoreOptions| remedies(score(&wien().0, record, options).unwrap_err().detail());
    assert_eq!(ways(days, &with(&json!({ "cutoff": 60 }))), ["cutoff="]);

    // Two days make no month to compare.
    let mut options = ScoreOptions::default();
    options.from = Some(days.clone());
    assert_eq!(ways(days, &options), ["from="]);
    assert!(ways(months, &options).is_empty(), "months cannot be scored alone");
    assert_eq!(remedies(score_stations(&[], &options).unwrap_err().detail()), ["from="]);
}
