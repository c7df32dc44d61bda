//! Minutes drawn within hours. How they compare with measurements is in docs/accuracy.md.

use suncurve::{
    Clock, Message, Parameter, Profile, ProfileOptions, Record, ScoreOptions, Site, Timeline, Variable,
};
use suncurve::{profile, score};

use crate::support::*;

const START: &str = "2023-06-01";

/// A month of days from dark to clear.
fn june(site: &Site) -> Record {
    let tops = tops(site, START.parse().unwrap(), 30);
    let total = |(day, top): (usize, &f64)| top * (0.1 + 0.06 * (day * 7 % 11) as f64);
    daily(START, &tops.iter().enumerate().map(total).collect::<Vec<_>>())
}

fn at_step(site: &Site, record: &Record, step: u32, seed: Option<u32>) -> Profile {
    profile(site, record, &options(|options| (options.step, options.seed) = (Some(step), seed))).unwrap()
}

fn means(values: &[f64], rows: usize) -> Vec<f64> {
    values.chunks(rows).map(mean).collect()
}

/// From the row before to each row with light.
fn ramps(ghi: &[f64]) -> impl Iterator<Item = (usize, f64)> {
    (1..ghi.len()).filter(|row| ghi[*row] > 0.0).map(|row| (row, (ghi[row] - ghi[row - 1]).abs()))
}

fn mean_ramp(ghi: &[f64]) -> f64 {
    mean(&ramps(ghi).map(|(_, ramp)| ramp).collect::<Vec<_>>())
}

fn said<'a>(messages: &'a [Message], code: &str) -> Option<&'a Message> {
    messages.iter().find(|message| message.code == code)
}

/// Identities, and the top of the atmosphere. The sites have polar day, twilight alone, and thin air.
#[test]
fn every_step_has_the_means_of_the_same_physical_minutes() {
    let summit = site(20.0, 85.0, 5.75).with_elevation(4500.0).unwrap();
    for site in [wien().0, site(80.0, 15.0, 1.0), site(-66.0, 110.0, 8.0), summit] {
        let days = june(&site);
        let minutes = at_step(&site, &days, 1, Some(3));
        for step in [5, 12, 30, 60] {
            let longer = at_step(&site, &days, step, Some(3));
            assert_all_near(&means(&minutes.ghi, step as usize), &longer.ghi, 1e-6);
            assert_all_near(&means(&minutes.dhi, step as usize), &longer.dhi, 1e-6);
        }
        for (row, ghi) in minutes.ghi.iter().enumerate() {
            let (time, dhi, dni) = (minutes.time(row), minutes.dhi[row], minutes.dni[row]);
            let (sun, hour) = (Sun::new(&site, time.date()), (row % 1440) as f64 / 60.0);
            let top = sun.dni_extra * sun.cos_zenith(hour, hour + 1.0 / 60.0).0;
            assert!(*ghi <= top + 2.0 && (0.0..=ghi + 1e-9).contains(&dhi), "{ghi} and {dhi} at {time}");
            assert!(dhi <= 0.75 * top + 30.0 && dni < 0.95 * sun.dni_extra, "{dhi} and {dni} at {time}");
        }
    }
}

#[test]
fn measured_rows_of_any_length_keep_their_means_and_their_gaps() {
    let site = wien().0;
    let minutes = at_step(&site, &june(&site), 1, Some(1));
    for (length, step) in [(60, 1), (10, 1), (20, 15), (90, 10), (180, 5)] {
        let mut given = means(&minutes.ghi, length);
        given[720 / length] = f64::NAN;
        let timeline =
            Timeline::Intervals { start: minutes.start, step_minutes: length as u32, clock: Clock::Local };
        let record = Record::new(timeline).with(Variable::Ghi, given.clone()).unwrap();
        let [drawn, other, smooth] = [Some(1), Some(2), None].map(|seed| at_step(&site, &record, step, seed));
        assert_all_near(&means(&drawn.ghi, 180 / step as usize), &means(&given, 180 / length), 1e-6);
        assert!(drawn.ghi[2160 / step as usize..] != other.ghi[2160 / step as usize..]);
        assert!(
            said(&drawn.messages, "minutes-drawn").is_some()
                && said(&drawn.messages, "unused-options").is_none()
        );
        assert_eq!(said(&smooth.messages, "smooth-steps").unwrap().remedies[0].option, "seed");
    }
}

/// The five stations of docs/accuracy.md have mean ramps of 13 to 34 W/m², and minutes well above the clear sky.
#[test]
fn spells_run_on_across_the_hour_and_edges_are_bright() {
    let site = wien().0;
    let [minutes, hours] = [1, 60].map(|step| at_step(&site, &june(&site), step, Some(1)));
    let ordinary = mean_ramp(&minutes.ghi);
    let across: Vec<f64> =
        ramps(&minutes.ghi).filter(|(row, _)| row % 60 == 0).map(|(_, ramp)| ramp).collect();
    assert!(
        (13.0..34.0).contains(&ordinary) && mean(&across) < 1.6 * ordinary,
        "{ordinary} {}",
        mean(&across)
    );
    assert!(highest(&minutes.ghi) > 1.1 * highest(&hours.ghi));
}

/// At those stations, steady clear hours and dark ones change by under 1 % of the clear sky in a minute.
#[test]
fn clear_and_overcast_days_stay_calm() {
    let site = wien().0;
    for clearness in [0.72, 0.1] {
        let totals: Vec<f64> =
            tops(&site, START.parse().unwrap(), 30).iter().map(|top| clearness * top).collect();
        let hours = hourly(&at_step(&site, &daily(START, &totals), 60, None));
        let ramp = mean_ramp(&at_step(&site, &hours, 1, Some(1)).ghi);
        assert!(ramp < 5.0, "{ramp} W/m² at a clearness of {clearness}");
    }
}

/// Clipping is convex in the power, so by Jensen's inequality means hide some of it.
#[test]
fn a_small_inverter_is_offered_the_minutes_that_it_clips() {
    let site = wien().0;
    let run = |dc_ac: f64, step: u32| {
        let set = |options: &mut ProfileOptions| {
            (options.tilt, options.pv, options.dc_ac) = (Some(30.0), Some(5.0), Some(dc_ac));
            (options.step, options.seed) = (Some(step), Some(1));
        };
        profile(&site, &june(&site), &options(set)).unwrap()
    };
    let [hours, minutes] = [60, 1].map(|step| run(1.5, step));
    assert_eq!(said(&hours.messages, "pv-hidden-clipping").unwrap().remedies[0].value, "1");
    assert!(said(&run(2.0, 60).messages, "pv-much-hidden-clipping").unwrap().is_caveat);
    for quiet in [&minutes, &run(1.2, 60)] {
        assert!(!quiet.messages.iter().any(|message| message.code.ends_with("hidden-clipping")));
    }
    let [hidden, shown] = [hours, minutes].map(|made| made.pv_yield.unwrap().stages.last().unwrap().percent);
    assert!(shown < hidden - 0.5, "{shown} % and {hidden} %");
}

/// The measured minutes here are drawn ones, so the two should agree to within the luck of a month.
#[test]
fn a_score_of_minutes_compares_their_ramps() {
    let site = wien().0;
    let [minutes, hours] = [1, 60].map(|step| at_step(&site, &june(&site), step, Some(7)));
    let messages = |rows: &Profile| score(&site, &hourly(rows), &ScoreOptions::default()).unwrap().messages;
    assert!(said(&messages(&hours), "ramps-compared").is_none());
    let note = said(&messages(&minutes), "ramps-compared").unwrap().clone();
    let [measured, drawn] = ["measured_mean", "drawn_mean"].map(|name| match note.parameter(name) {
        Some(Parameter::Number(value)) => *value,
        other => panic!("{other:?} in {note:?}"),
    });
    assert!((measured / mean_ramp(&minutes.ghi) - 1.0).abs() < 0.01 && (drawn / measured - 1.0).abs() < 0.2);
}
