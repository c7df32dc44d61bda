//! A load as meters export it and people type it. Each is written from one known load, which must come back.

use jiff::ToSpan;
use jiff::civil::{DateTime, Weekday, date};
use suncurve::{Load, LoadUnit, Profile, ProfileOptions, Quantity, Result, TotalsBy, Unit, profile};

use crate::balance::home;
use crate::planes::support::{assert_within, says};
use crate::support::{column, monthly, options, site, wien_ghi};

/// The mean power in W of the hour that `time` is in, on standard time.
fn watts(time: DateTime) -> f64 {
    f64::from(
        200 + 20 * (i32::from(time.hour()) * 7 % 24)
            + 4 * i32::from(time.day())
            + 8 * i32::from(time.month()),
    )
}

fn run(text: &str, set: impl FnOnce(&mut ProfileOptions)) -> Result<Profile> {
    let options = options(|options| {
        home(options);
        options.load = Some(Load::File(text.into()));
        set(options);
    });
    profile(&site(48.25, 16.35, 1.0), &monthly(&wien_ghi(), Unit::WhPerDay), &options)
}

/// The hours that Wien's clocks are ahead of UTC at this standard time, by Directive 2000/84/EC.
fn offset(time: DateTime) -> i64 {
    let change =
        |month| date(time.year(), month, 1).nth_weekday_of_month(-1, Weekday::Sunday).unwrap().at(2, 0, 0, 0);
    1 + i64::from((change(3)..change(10)).contains(&time))
}

fn legal(time: DateTime) -> DateTime {
    time + (offset(time) - 1).hours()
}

fn stamp(time: DateTime) -> String {
    format!("{}+0{}:00", legal(time).strftime("%Y-%m-%dT%H:%M"), offset(time))
}

/// A line for each interval of so many `minutes` in the year from `start`, by its standard time and its power.
fn export(head: &str, start: &str, minutes: i64, mut line: impl FnMut(DateTime, f64) -> String) -> String {
    let times = start.parse::<DateTime>().unwrap().series(minutes.minutes()).take(525_600 / minutes as usize);
    times.fold(head.to_owned(), |text, time| text + "\n" + &line(time, watts(time)))
}

#[track_caller]
fn assert_comes_back(result: &Profile) {
    for (row, got) in column(result, Quantity::Load).iter().enumerate() {
        assert!((got - watts(result.time(row))).abs() < 1e-6, "{got} at {}", result.time(row));
    }
}

#[test]
fn a_meters_export_comes_back_on_the_profiles_clock() {
    let mut count = 51_234.0;
    let exports = [
        export("load_w", "2023-01-01", 60, |_, watts| watts.to_string()),
        export("Leistung", "2023-01-01", 30, |_, watts| (watts / 1000.0).to_string().replace('.', ","))
            .replace("Leistung", "Leistung (kW)"),
        export("time,Consumption (kWh),Cost", "2021-06-01", 30, |time, watts| {
            format!("{},{},0.3", stamp(time), watts / 2000.0)
        }),
        export("Zeit;Einspeisung (kWh);Bezug (kWh)", "2022-01-01", 15, |time, watts| {
            format!(
                "{};0,1;{}",
                legal(time).strftime("%d.%m.%Y %H:%M"),
                (watts / 4000.0).to_string().replace('.', ",")
            )
        }),
        export("time (UTC)\tpower", "2023-01-01", 60, |time, watts| {
            format!("{}\t{watts}", (time - 1.hour()).strftime("%Y-%m-%d %H:%M"))
        }),
        export("time,reading (kWh)", "2023-01-01", 60, |time, watts| {
            count += watts / 1000.0;
            format!("{},{:.3}", stamp(time), count - watts / 1000.0)
        }) + &format!("\n2024-01-01T00:00+01:00,{count:.3}"),
    ];
    for text in exports {
        assert_comes_back(&run(&text, |_| {}).unwrap_or_else(|error| panic!("{error}: {}", &text[..80])));
    }
}

#[test]
fn typed_hours_and_months_are_kept() {
    let hours: Vec<f64> = (0..24).map(|hour| f64::from(300 + hour * 70 % 240)).collect();
    let joined = |mark: &str, line: &dyn Fn(usize, f64) -> String| {
        hours.iter().enumerate().map(|(hour, watts)| line(hour, *watts)).collect::<Vec<_>>().join(mark)
    };
    let texts = [
        joined(" ", &|_, watts| watts.to_string()),
        joined(",", &|_, watts| (watts / 1000.0).to_string()),
        joined("\r\n", &|hour, watts| format!("{hour:02}:00 {watts}")),
        "hour,kW\n".to_owned() + &joined("\n", &|hour, watts| format!("{hour},{}", watts / 1000.0)),
    ];
    for text in texts {
        let result = run(&text, |_| {}).unwrap();
        column(&result, Quantity::Load)
            .iter()
            .zip(hours.iter().cycle())
            .for_each(|(got, watts)| assert_within(*got, *watts, 1e-9));
    }

    let bills = [450, 400, 380, 300, 280, 250, 240, 260, 290, 340, 400, 470];
    let dated = bills
        .iter()
        .zip(1..)
        .fold("month,kWh".to_owned(), |text, (kwh, month)| format!("{text}\n2022-{month:02},{kwh}"));
    for text in [bills.map(|kwh| kwh.to_string()).join(" "), dated] {
        let (_, months) = run(&text, |_| {})
            .unwrap()
            .totals(TotalsBy::Month)
            .columns
            .into_iter()
            .find(|(own, _)| *own == Quantity::Load)
            .unwrap();
        months.iter().zip(bills).for_each(|(got, kwh)| assert_within(*got, kwh.into(), 1e-9));
    }
}

#[test]
fn what_is_doubtful_is_asked_and_the_answer_mends_it() {
    let asked = |text: &str| {
        let error = run(text, |_| {}).unwrap_err();
        (error.detail().code, error.detail().remedies[0].option)
    };
    let no_unit =
        export("time,value", "2023-01-01", 15, |time, watts| format!("{},{}", stamp(time), watts / 4000.0));
    assert_eq!(asked(&no_unit), ("load-unit-unknown", "loadUnit"));
    assert_comes_back(&run(&no_unit, |options| options.load_unit = Some(LoadUnit::KilowattHours)).unwrap());

    let two =
        export("time,A (W),B (W)", "2023-01-01", 60, |time, watts| format!("{},7,{watts}", stamp(time)));
    assert_eq!(asked(&two), ("load-columns", "loadColumn"));
    assert_comes_back(&run(&two, |options| options.load_column = Some("3".into())).unwrap());

    let whole = export("time,load_w", "2023-01-01", 60, |time, watts| format!("{},{watts}", stamp(time)));
    let gapped: Vec<&str> = whole.lines().filter(|line| !line.starts_with("2023-02-10")).collect();
    assert_eq!(asked(&gapped.join("\n")), ("load-gaps", "fillGaps"));
    let filled = run(&gapped.join("\n"), |options| options.fill_gaps = true).unwrap();
    let load = column(&filled, Quantity::Load);
    assert!(says(&filled, "load-gaps-filled") && load[24 * 40..24 * 41] == load[24 * 33..24 * 34]);

    assert!(says(&run(&whole.replace("load_w", "load_kw"), |_| {}).unwrap(), "load-unlikely"));
    assert_eq!(asked(&whole.replacen(",212\n", ",-212\n", 1)).0, "load-negative");
    assert_eq!(asked("1 2 3").0, "load-count");
}
