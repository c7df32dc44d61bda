//! Reference years, and one year of many months. The expected values are those of the records that are made here.

use jiff::civil::{Date, date};
use suncurve::{
    Parameter, Profile, ProfileOptions, Quantity, Record, ReferenceYear, Timeline, TotalsBy, Variable, Years,
    profile,
};

use crate::support::*;

/// How bright each year from 2001 is. Their mean is 1, and one in ten lies below 0.92.
const FACTORS: [f64; 11] = [0.9, 1.1, 0.92, 1.0, 1.08, 0.94, 1.06, 0.96, 1.04, 0.98, 1.02];

fn factor(day: Date) -> f64 {
    FACTORS[day.year() as usize - 2001]
}

fn dates() -> impl Iterator<Item = Date> {
    date(2001, 1, 1).series(jiff::Span::new().days(1)).take_while(|day| day.year() < 2012)
}

fn total(day: Date) -> f64 {
    wien_ghi()[day.month() as usize - 1] * factor(day) * (0.7 + 0.04 * f64::from(day.day() * 3 % 14))
}

/// Days whose temperature is 100 K for each unit of their year's factor.
fn days(total: impl Fn(Date) -> f64) -> Record {
    let temperatures = dates().map(|day| 100.0 * factor(day) - 90.0).collect();
    daily("2001-01-01", &dates().map(total).collect::<Vec<_>>())
        .with(Variable::Temperature, temperatures)
        .unwrap()
}

fn months() -> Record {
    let means = FACTORS.iter().flat_map(|factor| wien_ghi().map(|mean| mean * factor)).collect();
    Record::new(Timeline::Months { start: date(2001, 1, 1) }).with(Variable::Ghi, means).unwrap()
}

fn reference(
    record: &Record,
    kind: ReferenceYear,
    set: impl FnOnce(&mut ProfileOptions),
) -> suncurve::Result<Profile> {
    let mut options = options(set);
    options.reference_year = Some(kind);
    profile(&wien().0, record, &options)
}

/// The year that each month is from, as its note says.
fn years_of(profile: &Profile) -> Vec<i16> {
    let note = profile.messages.iter().find(|message| message.code == "reference-year").unwrap();
    let Some(Parameter::List(years)) = note.parameter("years") else { panic!("{note:?}") };
    years.iter().map(|year| if let Parameter::Number(year) = year { *year as i16 } else { 0 }).collect()
}

#[test]
fn the_typical_year_of_days_months_and_hours_is_the_average_one() {
    let all_hours = hourly(&profile(&wien().0, &days(total), &ProfileOptions::default()).unwrap());
    for record in [days(total), months(), all_hours] {
        let year = reference(&record, ReferenceYear::Typical, |_| {}).unwrap();
        assert_eq!((year.start.to_string().as_str(), year.ghi.len()), ("2023-01-01T00:00:00", 8760));
        // The February of 2004 loses its brightest day, which a dark month may make up for.
        assert_eq!(years_of(&year)[..11], [2004; 11]);
        assert!(year.years.is_none() && year.messages.iter().all(|message| message.code != "too-few-years"));
    }
}

/// 2004 is a leap year, so its sun is a day ahead from March on.
#[test]
fn its_days_are_the_record_s_and_a_level_plane_gets_all_their_light() {
    let year = reference(&days(total), ReferenceYear::Typical, |options| {
        (options.seed, options.tilt) = (Some(1), Some(0.0))
    });
    let year = year.unwrap();
    let given: Vec<f64> =
        dates().filter(|day| day.year() == 2004 && day.day_of_year() != 60).map(total).collect();
    assert_all_near(&day_totals(&year, &year.ghi), &given, 1e-6);
    assert_all_near(year.poa.as_ref().unwrap(), &year.ghi, 1e-3);
}

#[test]
fn the_p90_year_has_the_p90_of_all_the_years() {
    for (record, years) in [(days(total), None), (wien().1, Some(Years::Drawn(20)))] {
        let set = |options: &mut ProfileOptions| (options.years, options.seed) = (years, Some(1));
        let p90 = profile(&wien().0, &record, &options(set)).unwrap().years.unwrap().columns[0].year.p90;
        let year = reference(&record, ReferenceYear::P90, set).unwrap();
        assert!((year.ghi.iter().sum::<f64>() / 1000.0 / p90 - 1.0).abs() < 0.003);
    }
}

#[test]
fn a_month_with_a_gap_is_passed_over_and_the_weather_is_smoothed_beside_it() {
    let record = days(|day| if day == date(2004, 6, 9) { f64::NAN } else { total(day) });
    let year = reference(&record, ReferenceYear::Typical, |_| {}).unwrap();
    assert!(years_of(&year)[5] != 2004 && year.ghi.iter().all(|ghi| !ghi.is_nan()));
    assert!(year.messages.iter().all(|message| message.code != "gaps"));

    // That June is 2 K off, which is spread over 17 steps of an hour.
    let all = profile(&wien().0, &record, &ProfileOptions::default()).unwrap();
    let row_of = |day: Date| 24 * dates().position(|own| own == day).unwrap();
    let [may, june] =
        [(4, 5, 31), (5, 6, 1)].map(|(at, month, day)| row_of(date(years_of(&year)[at], month, day)));
    let (unsmoothed, smoothed) = (column(&all, Quantity::Temperature), column(&year, Quantity::Temperature));
    let (step, join) = (unsmoothed[june] - unsmoothed[may + 23], 151 * 24);
    assert!(step.abs() > 0.5);
    assert_all_near(&[smoothed[join] - smoothed[join - 1]], &[step / 17.0], 1e-9);
    assert_eq!(smoothed[join + 8..join + 48], unsmoothed[june + 8..june + 48]);
}

#[test]
fn too_few_years_are_refused_with_a_way_on() {
    let first_remedy = |record: &Record, year| {
        let error = reference(record, ReferenceYear::Typical, |options| options.year = year).unwrap_err();
        assert_eq!(error.detail().code, "too-few-years-for-reference");
        let remedy = &error.detail().remedies[0];
        format!("{}={}", remedy.option, remedy.value)
    };
    assert_eq!(first_remedy(&wien().1, None), "years=30");
    assert_eq!(first_remedy(&days(total), Some(2005)), "year=");
    assert_eq!(first_remedy(&daily("2001-01-01", &[500.0; 1000]), None), "referenceYear=");
}

#[test]
fn one_year_of_dated_months_can_be_kept() {
    let in_2002 = |years| {
        profile(&wien().0, &months(), &options(|options| (options.year, options.years) = (Some(2002), years)))
    };
    let (kept, averaged) = (in_2002(Some(Years::Given)).unwrap(), in_2002(None).unwrap());
    let july =
        |profile: &Profile| 1000.0 * profile.totals(TotalsBy::Month).columns[0].1[6] / 31.0 / wien_ghi()[6];
    assert_all_near(&[july(&kept), july(&averaged)], &[1.1, 1.0], 1e-6);
    assert_eq!((kept.start.year(), kept.ghi.len()), (2002, 8760));
    let note = averaged.messages.iter().find(|message| message.code == "years-averaged").unwrap();
    assert_eq!(note.remedies[0].value, "given");
}
