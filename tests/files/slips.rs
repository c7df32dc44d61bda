//! Slips of the pen are named, and our own files are read as they were written.

use jiff::ToSpan;
use suncurve::{
    Date, Format, Message, ProfileOptions, ReadOptions, Record, Severity, Site, Timeline, TotalsBy, Variable,
    WriteOptions, profile, write,
};

use crate::support::MONTHS;

/// A latitude, and a likely year there in kWh/m²/day: like Wien, Madrid, Singapore, Sydney and Bergen.
const CLIMATES: [(f64, [f64; 12]); 5] = [
    (48.25, [1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9]),
    (40.4, [2.1, 3.1, 4.4, 5.5, 6.6, 7.6, 7.8, 6.8, 5.1, 3.5, 2.3, 1.8]),
    (1.3, [4.5, 5.1, 4.9, 4.7, 4.4, 4.3, 4.4, 4.4, 4.6, 4.5, 4.0, 3.9]),
    (-33.9, [6.5, 5.7, 4.8, 3.7, 2.8, 2.4, 2.7, 3.6, 4.7, 5.7, 6.2, 6.7]),
    (60.4, [0.2, 0.7, 1.7, 3.3, 4.3, 4.9, 4.2, 3.3, 2.0, 0.9, 0.3, 0.12]),
];

fn at(site: &Site) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.site = site.place();
    options
}

/// The warnings or the refusal that a profile of `text` comes to.
fn objections(text: &str, options: &ReadOptions) -> Vec<String> {
    let made = suncurve::read(text.as_bytes(), options).and_then(|reading| {
        let made = profile(&reading.site.try_into()?, &reading.record, &ProfileOptions::default())?;
        Ok([reading.report.messages, made.messages].concat())
    });
    let messages: Vec<Message> = made.unwrap_or_else(|error| vec![error.detail().clone()]);
    messages
        .into_iter()
        .filter(|message| message.severity > Severity::Note)
        .map(|message| message.text)
        .collect()
}

#[test]
fn a_month_of_0_or_ten_times_off_is_named() {
    for (latitude, year) in CLIMATES {
        let typed = |values: [f64; 12], unit: &str| {
            objections(
                &format!("{values:?} {unit}").replace(['[', ']'], ""),
                &at(&Site::new(latitude).unwrap()),
            )
        };
        assert_eq!(typed(year, ""), [""; 0]);
        for (month, name) in MONTHS.iter().enumerate() {
            for (factor, unit) in
                [0.0, 0.1, 10.0].into_iter().flat_map(|factor| [(factor, ""), (factor, "kWh/m2/day")])
            {
                let mut values = year;
                values[month] = (1e4 * factor * year[month]).round() / 1e4;
                let said = typed(values, unit);
                assert!(
                    said.iter().any(|text| text.contains(name)),
                    "{values:?} {unit} at {latitude}: {said:?}"
                );
            }
        }
    }
}

#[test]
fn so_is_such_a_month_of_days_or_of_diffuse_light() {
    let wien = at(&Site::new(48.25).unwrap());
    let row = |(day, date): (usize, Date)| {
        let total = CLIMATES[0].1[date.month() as usize - 1] * [0.6, 1.0, 1.3][day % 3];
        format!("{date},{}\n", if date.month() == 7 { 0.0 } else { total })
    };
    let days: String = Date::constant(2023, 1, 1).series(1.day()).take(365).enumerate().map(row).collect();
    assert!(
        objections(&format!("date,ghi_kwh_m2\n{days}"), &wien).iter().any(|text| text.contains("July 2023"))
    );

    let mut options = wien;
    options.diffuse = Some("0.6 0.9 1.6 2.0 2.4 0.26 2.5 2.1 1.6 1.1 0.7 0.5".into());
    assert!(
        objections("1.0 1.6 3.4 4.6 5.5 5.6 6.0 4.9 3.6 2.3 1.1 0.9", &options)[0]
            .contains("diffuse radiation of June")
    );
}

#[test]
fn a_date_with_a_mistyped_year_is_named_and_left_out() {
    let days: Vec<String> = (1..=28).map(|day| format!("2023-06-{day:02}")).collect();
    let hours =
        days[..4].iter().flat_map(|date| (0..24).map(move |hour| format!("{date} {hour:02}:00"))).collect();
    let months = (0..24).map(|month| format!("{}-{:02}", 2022 + month / 12, month % 12 + 1)).collect();
    for stamps in [days, hours, months] {
        for (row, year) in [(11, "2203"), (0, "1923"), (stamps.len() - 1, "2032"), (13, "0223")] {
            let line = |(at, stamp): (usize, &String)| {
                format!("{}{},3\n", if at == row { year } else { &stamp[..4] }, &stamp[4..])
            };
            let text: String = stamps.iter().enumerate().map(line).collect();
            let reading =
                suncurve::read(format!("date,ghi (W/m2)\n{text}").as_bytes(), &ReadOptions::default())
                    .unwrap();
            let warning =
                reading.report.messages.iter().find(|message| message.code == "stray-dates").unwrap();
            assert!(
                warning.text.contains(year.trim_start_matches('0'))
                    && warning.text.contains(&format!("Line {}", row + 2)),
                "{warning}"
            );
            let values = reading.record.column(Variable::Ghi).unwrap();
            assert!(
                values.len() <= stamps.len()
                    && values.iter().filter(|value| !value.is_nan()).count() == stamps.len() - 1
            );
        }
    }
}

#[test]
fn a_station_that_was_down_for_years_keeps_all_its_rows() {
    let rows =
        [2015, 2021].map(|year| (1..=28).map(|day| format!("{year}-06-{day:02},4\n")).collect::<String>());
    let reading =
        suncurve::read(format!("date,ghi_kwh_m2\n{}", rows.concat()).as_bytes(), &ReadOptions::default())
            .unwrap();
    assert_eq!(
        reading.record.column(Variable::Ghi).unwrap().iter().filter(|value| !value.is_nan()).count(),
        56
    );
    assert!(reading.report.messages.iter().all(|message| message.code != "stray-dates"));
}

#[test]
fn columns_that_are_not_read_are_named() {
    let text = "date,ghi_kwh_m2,battery (V),tmax,remark\n2023-06-01,4,12.1,20,ok\n2023-06-02,5,12.3,22,ok\n";
    let notes = suncurve::read(text.as_bytes(), &ReadOptions::default()).unwrap().report.notes;
    assert_eq!(notes, ["In the table but not used: “battery (V)” and “remark”."]);
}

/// Expected: the mean of the days that the profile was made from, in Wh/m².
#[test]
fn every_format_is_read_back_under_a_dull_sky_in_polar_winter_and_at_the_poles() {
    let year = |months: [f64; 12]| {
        Date::constant(2023, 1, 1)
            .series(1.day())
            .take(365)
            .map(|date| months[date.month() as usize - 1])
            .collect()
    };
    let by_months =
        |months: [f64; 12]| Record::new(Timeline::Climatology).with(Variable::Ghi, months.into()).unwrap();
    let by_days = |start: &str, totals: &Vec<f64>| {
        Record::new(Timeline::Days { start: start.parse().unwrap() })
            .with(Variable::Ghi, totals.clone())
            .unwrap()
    };
    let south = [9300.0, 5600.0, 1000.0, 0.0, 0.0, 0.0, 0.0, 0.0, 100.0, 3600.0, 8200.0, 10_300.0];
    let north = [0.0, 0.0, 200.0, 3000.0, 6000.0, 7000.0, 5500.0, 3000.0, 600.0, 0.0, 0.0, 0.0];
    let dull: Vec<f64> = (0..59).map(|day| 900.0 + 100.0 * f64::from(day % 5)).collect();
    let winter: Vec<f64> = (0..61).map(|day| 150.0 - 2.0 * f64::from(day)).collect();
    let cases = [
        (29.6, by_days("2023-01-01", &dull), dull),
        (64.0, by_days("2023-11-01", &winter), winter),
        (-90.0, by_months(south), year(south)),
        (90.0, by_months(north), year(north)),
    ];
    for (latitude, record, days) in cases {
        let site = Site::new(latitude).unwrap().with_longitude(106.5).unwrap();
        let mut asked = ProfileOptions::default();
        (asked.tilt, asked.pv) = (Some(30.0), Some(5.0));
        let hours = profile(&site, &record, &asked).unwrap();
        let mut files: Vec<WriteOptions> = Format::ALL
            .iter()
            .filter(|format| **format != Format::Ddy)
            .map(|format| (*format).into())
            .collect();
        for (totals, summary) in [(Some(TotalsBy::Day), false), (Some(TotalsBy::Month), false), (None, true)]
        {
            let mut options = WriteOptions::default();
            (options.totals, options.summary) = (totals, summary);
            files.push(options);
        }
        // These two have no form for less than a year.
        files.retain(|file| days.len() == 365 || !matches!(file.format, Format::Homer | Format::MonthByHour));
        for file in files {
            let reading = suncurve::read(write(&hours, &file).unwrap().text.as_bytes(), &at(&site));
            let mean = reading
                .unwrap_or_else(|error| panic!("{file:?} at {latitude}: {error}"))
                .report
                .mean_daily_ghi;
            let ratio = 1000.0 * mean.unwrap() * days.len() as f64 / days.iter().sum::<f64>();
            assert!((ratio - 1.0).abs() < 1e-3, "{file:?} at {latitude} comes back {ratio} times as high");
        }
    }
}
