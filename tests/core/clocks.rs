//! Named time zones. Expected offsets are the legal ones: Spain keeps UTC+1, and India UTC+5:30.

use suncurve::{Clock, Profile, Record, Site, Timeline, Unit, Variable, WriteOptions, profile, write};

use crate::support::{daily, monthly, options, site, wien_ghi};

fn madrid() -> Site {
    Site::new(40.4).unwrap().with_longitude(-3.7).unwrap()
}

fn in_zone(site: &Site, record: &Record, zone: &str, summer_time: bool) -> suncurve::Result<Profile> {
    let options =
        options(|options| (options.time_zone, options.summer_time) = (Some(zone.into()), summer_time));
    profile(site, record, &options)
}

#[test]
fn a_zone_gives_the_same_hours_as_its_standard_offset() {
    let record = monthly(&wien_ghi(), Unit::WhPerDay);
    for (latitude, longitude, zone, offset) in
        [(40.4, -3.7, "Europe/Madrid", 1.0), (18.5, 73.9, "Asia/Kolkata", 5.5)]
    {
        let bare = Site::new(latitude).unwrap().with_longitude(longitude).unwrap();
        let named = in_zone(&bare, &record, zone, false).unwrap();
        let fixed = profile(&site(latitude, longitude, offset), &record, &options(|_| {})).unwrap();
        assert_eq!(
            (named.offset_minutes, named.site, named.ghi),
            (fixed.offset_minutes, fixed.site, fixed.ghi)
        );
    }
}

#[test]
fn summer_time_skips_an_hour_in_spring_and_repeats_one_in_autumn() {
    let year = in_zone(&madrid(), &monthly(&wien_ghi(), Unit::WhPerDay), "Europe/Madrid", true).unwrap();
    let csv = write(&year, &WriteOptions::default()).unwrap().text;
    let times: Vec<&str> = csv.lines().skip(1).map(|line| &line[..22]).collect();
    assert_eq!(times.len(), 8760);
    for pair in [
        ["2023-03-26T01:00+01:00", "2023-03-26T03:00+02:00"],
        ["2023-10-29T02:00+02:00", "2023-10-29T02:00+01:00"],
    ] {
        assert!(times.windows(2).any(|times| times == pair), "{pair:?}");
    }
}

#[test]
fn hours_on_the_site_s_own_clock_are_moved_and_not_reread() {
    let timeline = Timeline::Intervals {
        start: "2023-06-21T12:00".parse().unwrap(),
        step_minutes: 60,
        clock: Clock::Local,
    };
    let record = Record::new(timeline).with(Variable::Ghi, vec![800.0, 700.0]).unwrap();
    let moved = in_zone(&madrid().with_utc_offset(0.0).unwrap(), &record, "Europe/Madrid", false).unwrap();
    assert_eq!((moved.start.hour(), moved.offset_minutes), (13, Some(60)));
    let read_in_zone = in_zone(&madrid(), &record, "Europe/Madrid", false).unwrap();
    assert_eq!((read_in_zone.start.hour(), read_in_zone.offset_minutes), (12, Some(60)));
}

#[test]
fn what_a_zone_cannot_do_without_is_asked_for() {
    let record = daily("2023-06-21", &[6000.0]);
    let code = |result: suncurve::Result<Profile>| result.unwrap_err().detail().code;
    assert_eq!(code(in_zone(&madrid(), &record, "Madrid", false)), "unknown-time-zone");
    assert_eq!(code(in_zone(&madrid(), &record, "auto", false)), "no-zone-map");
    assert_eq!(code(in_zone(&Site::new(40.4).unwrap(), &record, "Europe/Madrid", false)), "no-longitude");
    let summer_time = options(|options| options.summer_time = true);
    assert_eq!(code(profile(&madrid(), &record, &summer_time)), "summer-time-without-zone");
}
