//! Daily and monthly totals. Energy is kept, so the expected values are the totals that were given.

use jiff::ToSpan;
use serde_json::Value;
use suncurve::{
    Clock, DateTime, Format, Profile, Quantity, Record, Site, Timeline, TotalsBy, Unit, Variable,
    WriteOptions, Years, profile, write,
};

use crate::support::*;

fn by(totals: TotalsBy, format: Format) -> WriteOptions {
    let mut options = WriteOptions::from(format);
    options.totals = Some(totals);
    options
}

#[test]
fn months_come_back_as_given_at_any_step() {
    let given = [31.0, 45.0, 100.0, 138.0, 170.0, 168.0, 186.0, 152.0, 108.0, 71.0, 33.0, 28.0];
    for step in [60, 15] {
        let options =
            options(|options| (options.step, options.seed, options.band) = (Some(step), Some(1), true));
        let year = profile(&wien().0, &monthly(&given, Unit::KwhPerMonth), &options).unwrap();
        assert_all_near(&year.totals(TotalsBy::Month).columns[0].1, &given, 1e-6);
        let written = write(&year, &by(TotalsBy::Month, Format::Csv)).unwrap();
        assert!(written.text.starts_with("month,ghi_kwh_m2,dhi_kwh_m2,dni_kwh_m2\n2023-01,31,"));
        assert_eq!(written.messages[0].code, "no-band-in-totals");
    }
}

#[test]
fn a_gap_empties_its_day_and_its_month() {
    let days =
        profile(&wien().0, &daily("2023-06-20", &[6500.0, f64::NAN, 3000.0]), &options(|_| {})).unwrap();
    assert_all_near(&days.totals(TotalsBy::Day).columns[0].1, &[6.5, f64::NAN, 3.0], 1e-9);
    assert_all_near(&days.totals(TotalsBy::Month).columns[0].1, &[f64::NAN], 0.0);
    let written = write(&days, &by(TotalsBy::Day, Format::CsvSemicolon)).unwrap();
    assert!(written.text.contains("\n2023-06-20;6,5;") && written.text.contains("\n2023-06-21;;;\n"));
    assert_eq!(written.messages[0].code, "incomplete-totals");
    assert_eq!(write(&days, &by(TotalsBy::Day, Format::Epw)).unwrap_err().option(), Some("totals"));
}

/// So many hours from `start` in UTC: 100 W/m² while the sun is well up at `site`, and otherwise 0.
fn hours(site: &Site, start: &str, rows: usize) -> (Timeline, Vec<f64>) {
    let (start, in_utc): (DateTime, _) = (start.parse().unwrap(), site.with_utc_offset(0.0).unwrap());
    let ghi = start.series(1.hour()).take(rows).map(|time| {
        let from = f64::from(time.hour()) + f64::from(time.minute()) / 60.0;
        100.0 * f64::from(Sun::new(&in_utc, time.date()).cos_zenith(from, from + 1.0).0 > 0.15)
    });
    (Timeline::Intervals { start, step_minutes: 60, clock: Clock::Offset(0) }, ghi.collect())
}

fn made(site: &Site, (timeline, ghi): &(Timeline, Vec<f64>), fill_gaps: bool) -> Profile {
    let record = Record::new(*timeline).with(Variable::Ghi, ghi.clone()).unwrap();
    let options =
        options(|options| (options.fill_gaps, options.tilt, options.pv) = (fill_gaps, Some(20.0), Some(2.0)));
    profile(site, &record, &options).unwrap()
}

fn summary(profile: &Profile) -> Value {
    let mut options = WriteOptions::default();
    options.summary = true;
    serde_json::from_str(&write(profile, &options).unwrap().text).unwrap()
}

fn ghi_by(profile: &Profile, by: TotalsBy) -> Vec<f64> {
    profile.totals(by).columns.swap_remove(0).1
}

fn says(profile: &Profile, code: &str) -> bool {
    profile.messages.iter().any(|message| message.code == code)
}

/// The expected total is the sum of the given hours. The second and third site are in daylight at midnight UTC.
#[test]
fn whole_years_on_another_clock_keep_their_days_their_months_and_their_total() {
    let sites =
        [site(45.0, 8.0, 1.0), site(-33.9, 151.2, 10.0), site(21.3, -157.9, -10.0), site(28.6, 77.2, 5.5)];
    let spans = [
        ("2023-01-01T00:40", 365),
        ("2020-01-01", 366),
        ("2019-03-01", 366),
        ("2020-03-01", 365),
        ("2019-01-01", 731),
    ];
    for (place, site) in sites.iter().enumerate() {
        for (start, days) in spans {
            let given = hours(site, start, 24 * days);
            let (result, years, kwh) =
                (made(site, &given, false), days / 365, given.1.iter().sum::<f64>() / 1000.0);
            let (months, figures) = (result.totals(TotalsBy::Month), summary(&result));
            assert_eq!(
                (months.dates.len(), months.dates[0].to_string().as_str()),
                (12 * years, &start[..10])
            );
            assert_eq!(ghi_by(&result, TotalsBy::Day).len(), days);
            let [ghi, .., pv] =
                [0, 4].map(|column| months.columns[column].1.iter().sum::<f64>() / years as f64);
            let yearly =
                [&figures["totals"]["ghi_kwh_m2"], &figures["totals"]["pv_kwh"], &figures["pvYield"]["kwh"]];
            assert_all_near(&[ghi], &[kwh / years as f64], 1e-6);
            assert_all_near(&yearly.map(|total| total.as_f64().unwrap()), &[ghi, pv, pv], 1e-6);
            assert_eq!(says(&result, "ends-joined"), [1, 2].contains(&place), "{site:?} {start}");
        }
    }
}

#[test]
fn missing_hours_count_as_0_only_while_the_sun_is_down() {
    let site = site(45.0, 8.0, 1.0);
    let mut june = hours(&site, "2023-06-01", 30 * 24);
    let kwh = june.1.iter().sum::<f64>() / 1000.0;
    // It runs from 01:00 on 1 June to 01:00 on 1 July, and lacks an hour of one night.
    june.1[240] = f64::NAN;
    assert_all_near(&ghi_by(&made(&site, &june, false), TotalsBy::Month), &[kwh], 1e-9);
    june.1[250] = f64::NAN;
    assert_all_near(&ghi_by(&made(&site, &june, false), TotalsBy::Month), &[f64::NAN], 0.0);
}

#[test]
fn filling_gaps_completes_the_first_and_the_last_day() {
    let site = site(45.0, 8.0, 1.0);
    let given = hours(&site, "2023-06-20T11:00", 48);
    let whole_day = given.1[..24].iter().sum::<f64>() / 1000.0;
    assert_all_near(
        &ghi_by(&made(&site, &given, false), TotalsBy::Day),
        &[f64::NAN, whole_day, f64::NAN],
        1e-9,
    );
    let filled = made(&site, &given, true);
    assert_eq!(
        (filled.start.to_string().as_str(), &filled.ghi[12..60]),
        ("2023-06-20T00:00:00", &given.1[..])
    );
    assert_all_near(&ghi_by(&filled, TotalsBy::Day), &[whole_day; 3], 0.03);
    assert_eq!(
        filled.column(Quantity::Estimated).unwrap(),
        [&[1.0; 12][..], &[0.0; 48], &[1.0; 12]].concat()
    );
    // No filling gives June its other days, so the note offers days instead.
    let note = write(&filled, &by(TotalsBy::Month, Format::Csv)).unwrap().messages.remove(0);
    assert_eq!((note.code, note.remedies[0].value.as_str()), ("partly-covered-months", "day"));
}

#[test]
fn a_first_row_that_is_only_partly_covered_is_dark_or_a_gap() {
    for (start, expected) in [("2023-06-20T00:10", 0.0), ("2023-06-20T12:10", f64::NAN)] {
        let timeline =
            Timeline::Intervals { start: start.parse().unwrap(), step_minutes: 10, clock: Clock::Local };
        let record = Record::new(timeline)
            .with(Variable::Ghi, vec![if expected == 0.0 { 0.0 } else { 500.0 }; 11])
            .unwrap();
        let by_hour = |fill| {
            profile(
                &wien().0,
                &record,
                &options(|options| (options.step, options.fill_gaps) = (Some(60), fill)),
            )
            .unwrap()
        };
        assert_all_near(&by_hour(false).ghi[..1], &[expected], 0.0);
        assert_eq!(says(&by_hour(false), "partial-rows"), expected.is_nan());
        assert!(by_hour(true).ghi.iter().all(|ghi| ghi.is_finite()));
    }
}

/// Every day has 3 kWh/m², so any estimate of a gap is 3 too.
#[test]
fn a_month_with_a_gap_has_no_total_and_makes_the_year_an_estimate() {
    let of = |days: usize, fill_gaps: bool| {
        let mut totals = vec![3000.0; days];
        totals[155..175].fill(f64::NAN);
        profile(
            &Site::new(0.0).unwrap(),
            &daily("2021-01-01", &totals),
            &options(|options| options.fill_gaps = fill_gaps),
        )
        .unwrap()
    };
    // With two years, the other June is the average year's.
    for (days, june, is_estimate) in [(365, f64::NAN, true), (730, 90.0, false)] {
        let (result, figures) = (of(days, false), summary(&of(days, false)));
        let totals = [&figures["totals"]["ghi_kwh_m2"], &figures["monthly"]["ghi_kwh_m2"][5]];
        assert_all_near(&totals.map(|total| total.as_f64().unwrap_or(f64::NAN)), &[1095.0, june], 1e-6);
        assert_eq!([figures["isEstimate"] == true, says(&result, "year-estimated")], [is_estimate; 2]);
    }
    assert_eq!(summary(&of(365, true))["isEstimate"], true);
    assert_eq!(of(6 * 365 + 1, false).years.unwrap().years.len(), 5);
}

/// Closed form: every day of 8 °C is 10 K·day below the base.
#[test]
fn json_has_the_figures_and_29_february_counts_in_them() {
    let asked = options(|options| {
        (options.year, options.tilt, options.pv, options.seed) = (Some(2024), Some(30.0), Some(5.0), Some(1));
        options.years = Some(Years::Drawn(5));
    });
    let years = profile(&wien().0, &wien().1, &asked).unwrap();
    let json: Value = serde_json::from_str(&write(&years, &Format::Json.into()).unwrap().text).unwrap();
    let pv = &years.years.as_ref().unwrap().columns[2];
    let figures = [&json["pvYield"]["kwh"], &json["years"]["columns"][2]["year"]["p90"]];
    assert_all_near(&figures.map(|value| value.as_f64().unwrap()), &[mean(&pv.totals), pv.year.p90], 1e-6);

    let leap = daily("2024-01-01", &[3000.0; 366]).with(Variable::Temperature, vec![8.0; 366]).unwrap();
    let figures = summary(&profile(&Site::new(0.0).unwrap(), &leap, &options(|_| {})).unwrap());
    assert_all_near(&[figures["degreeDays"]["heating"].as_f64().unwrap()], &[3660.0], 1e-3);
    assert!(figures["ghi"].is_null() && figures["messages"].to_string().contains(r#""code":"solar-time""#));
}
